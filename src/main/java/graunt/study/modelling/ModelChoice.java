package graunt.study.modelling;

import graunt.compute.Internal;
import graunt.compute.Seed;
import graunt.data.InputException;
import graunt.data.Surface;
import graunt.forecast.Converging;
import graunt.forecast.ForecastSettings;
import graunt.forecast.Forecaster;
import graunt.forecast.Pooled;
import graunt.model.Cells;
import graunt.model.Cohorts;
import graunt.model.Link;
import graunt.model.Model;
import graunt.model.Models;
import graunt.outlook.History;
import graunt.outlook.Relative;
import graunt.report.Words;
import graunt.study.form.Choice;
import graunt.study.form.Form;
import graunt.study.form.Population;
import graunt.study.series.Covariate;
import graunt.study.series.SeriesFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The models that a user chose, with their options.
 *
 * @param parameter the field that holds the choice
 */
public record ModelChoice(
    String parameter,
    Population population,
    List<Forecaster> forecasters,
    int clipCohorts,
    Optional<Covariate> covariate) {

  private static final int USUAL_THRESHOLD = 58;
  private static final List<String> WITH_COVARIATE =
      List.of("seklecka", "common-effect", "age-specific-effect");

  private static final List<Choice<String>> CHOICES =
      List.of(
          choice("lee-carter", "Lee-Carter", "One trend, felt differently at each age."),
          choice(
              "lee-carter-svd",
              "Lee-Carter (SVD)",
              "The 1992 fit to log rates; it needs no exposure."),
          choice(
              "lee-carter-2", "Two-factor Lee-Carter", "A second trend for ages that move apart."),
          choice("renshaw-haberman", "Renshaw-Haberman", "Lee-Carter with a cohort effect."),
          choice("apc", "Age-period-cohort", "One effect each for age, year and year of birth."),
          choice(
              "cbd", "Cairns-Blake-Dowd", "A straight line in age each year, for ages above 55."),
          choice("m6", "M6", "CBD with a cohort effect."),
          choice("m7", "M7", "CBD with curvature and a cohort effect."),
          choice("m8", "M8", "CBD with a cohort effect that fades with age."),
          choice("plat", "Plat", "Level, slope, young ages and cohort."),
          choice("reduced-plat", "Reduced Plat", "Plat without its young ages, for ages above 55."),
          choice("ohare-li", "O'Hare-Li", "Plat with curvature at young ages."),
          choice("seklecka", "Seklecka", "Plat with temperature at old ages; needs a series."),
          choice("common-effect", "Common effect", "Lee-Carter with a covariate; needs a series."),
          choice(
              "age-specific-effect",
              "Age-specific effect",
              "The covariate acts by age; needs a series."),
          choice("naive", "Naive", "Each age its own random walk: the baseline to beat."),
          choice("ensemble", "Ensemble", "A blend, with intervals as wide as its past errors."),
          choice(
              "pooled",
              "Pooled",
              "For decades ahead: gives way to leading countries' trend; needs references."),
          choice(
              "apci",
              "APCI",
              "Smoothed improvements that converge to a long-term rate that you state."),
          choice("relative", "Relative", "A small population on the trend of a large reference."));

  /** The name of the model with this id. */
  @Internal
  public static Optional<String> nameOf(String id) {
    return CHOICES.stream().filter(model -> model.id().equals(id)).map(Choice::label).findFirst();
  }

  private static Choice<String> choice(String id, String label, String help) {
    return new Choice<>(id, label, help, id);
  }

  /**
   * Reads {@code models} and their options. The default is those of {@code usual} that suit the
   * data.
   */
  public static ModelChoice several(Form form, Population population, List<String> usual) {
    return several(form, usual, Borrowing.read(form, population));
  }

  @Internal
  public static ModelChoice several(Form form, List<String> usual, Borrowing references) {
    return several(form, usual, List.of(references)).get(0);
  }

  /** The same choice for each population. The first decides the default. */
  @Internal
  public static List<ModelChoice> severalEach(
      Form form, List<Population> populations, List<String> usual) {
    return several(form, usual, Borrowing.read(form, populations));
  }

  private static List<ModelChoice> several(
      Form form, List<String> usual, List<Borrowing> borrowers) {
    List<String> ids =
        form.ask("models", "Models", "")
            .followsData()
            .someOf(CHOICES, suiting(borrowers.get(0).population(), usual));
    return withOptions(form, "models", ids, borrowers);
  }

  /**
   * Reads {@code model} and its options. The default is the first of {@code usual} that suits the
   * data.
   */
  public static ModelChoice one(Form form, Population population, List<String> usual) {
    return one(form, usual, Borrowing.read(form, population));
  }

  @Internal
  public static ModelChoice one(Form form, List<String> usual, Borrowing references) {
    String id =
        form.ask("model", "Model", "")
            .followsData()
            .choice(CHOICES, suiting(references.population(), usual).get(0));
    return withOptions(form, "model", List.of(id), List.of(references)).get(0);
  }

  /**
   * Reads {@code model} and its options, and gives that choice for each population, or none if it
   * is left empty. Each borrows from its own data set.
   */
  @Internal
  public static List<ModelChoice> optionalEach(Form form, List<Population> populations) {
    Optional<String> id =
        form.ask("model", "Model", "Its forecast of the reference data improves the table.")
            .optionalChoice(CHOICES);
    List<ModelChoice> choices =
        withOptions(
            form,
            "model",
            id.stream().toList(),
            populations.stream().map(Borrowing::within).toList());
    return id.isPresent() ? choices : List.of();
  }

  private static List<String> suiting(Population population, List<String> usual) {
    Surface surface;
    try {
      surface = population.surface();
    } catch (InputException e) {
      // The study's check names the fault.
      return usual;
    }
    Variants plain = new Variants(false, false, false, USUAL_THRESHOLD, Optional.empty());
    List<String> kept =
        usual.stream()
            .map(id -> id.equals("lee-carter") && !surface.hasCounts() ? "lee-carter-svd" : id)
            .distinct()
            .filter(
                id ->
                    id.equals(Pooled.ID)
                        || id.equals(Relative.ID)
                        || suits(plain.forecaster(id, periods -> new double[0]), surface))
            .toList();
    return kept.isEmpty() ? usual.subList(0, 1) : kept;
  }

  private static boolean suits(Forecaster forecaster, Surface surface) {
    boolean cohorts =
        Cohorts.obstacle(surface).isEmpty()
            && surface.ages().size() > 2 * Cells.USUAL_CLIP
            && surface.periods().size() > 2 * Cells.USUAL_CLIP;
    return surface.periods().size()
            >= forecaster.periodsNeeded(ForecastSettings.standard(1, new Seed(0)))
        && (cohorts || !forecaster.hasCohorts())
        && (surface.hasCounts() || forecaster.model().filter(Model::needsCounts).isEmpty());
  }

  private static List<ModelChoice> withOptions(
      Form form, String parameter, List<String> ids, List<Borrowing> borrowers) {
    Optional<Covariate> covariate =
        SeriesFields.optional(form, "Only for the models that need a series, such as temperature.");
    List<String> needing = ids.stream().filter(WITH_COVARIATE::contains).toList();
    if (covariate.isEmpty() && !needing.isEmpty()) {
      form.reject("series", "Choose a series for " + Words.list(needing) + ", or another model.");
    }
    Variants variants =
        new Variants(
            form.ask(
                    "secondStage",
                    "SVD: match each year's deaths",
                    "Solves k again, as Lee and Carter did.")
                .advanced()
                .flag(false),
            form.ask(
                    "cohortLoading",
                    "Renshaw-Haberman: cohort effect by age",
                    "Estimates b0(x); this is harder to fit.")
                .advanced()
                .flag(false),
            form.ask(
                    "leastSquares",
                    "CBD: fit by least squares",
                    "On logit q, as in the 2006 paper.")
                .advanced()
                .flag(false),
            form.ask("threshold", "Seklecka: threshold age", "Temperature acts above this age.")
                .advanced()
                .integer(USUAL_THRESHOLD, 0, 110),
            form.ask("link", "Link", "For all fitted models. Left empty, each has its own.")
                .advanced()
                .optionalChoice(
                    List.of(
                        Choice.of("log", "log m, with Poisson deaths", Link.LOG),
                        Choice.of("logit", "logit q, with binomial deaths", Link.LOGIT))));
    Converging apci =
        new Converging(
            form.ask(
                    "longTermRate",
                    "APCI: long-term rate",
                    "The yearly improvement in the long run: 0.015 is 1.5%.")
                .advanced()
                .number(0.015, -0.05, 0.1),
            form.ask(
                    "periodSmoothing",
                    "APCI: period smoothing",
                    "Higher follows the last years less.")
                .advanced()
                .number(7, 0, 12));
    List<List<Forecaster>> forecasters = new ArrayList<>();
    for (Borrowing references : borrowers) {
      graunt.model.Covariate z =
          periods -> covariate.orElseThrow().values(references.population(), periods);
      forecasters.add(
          ids.stream()
              .map(
                  id ->
                      switch (id) {
                        case Pooled.ID -> references.pooled(form);
                        case Relative.ID -> references.relative();
                        case Converging.ID -> apci;
                        default -> variants.forecaster(id, z);
                      })
              .toList());
    }
    int clip =
        form.ask(
                "clipCohorts",
                "Cohorts to clip",
                "The earliest and latest cohorts have few cells, and get no weight in any model.")
            .advanced()
            .followsData()
            .integer(
                forecasters.get(0).stream().anyMatch(Forecaster::hasCohorts) ? Cells.USUAL_CLIP : 0,
                0,
                50);
    return IntStream.range(0, borrowers.size())
        .mapToObj(
            i ->
                new ModelChoice(
                    parameter,
                    borrowers.get(i).population(),
                    forecasters.get(i),
                    clip,
                    needing.isEmpty() ? Optional.empty() : covariate))
        .toList();
  }

  private record Variants(
      boolean secondStage,
      boolean cohortLoading,
      boolean leastSquares,
      int threshold,
      Optional<Link> link) {
    Forecaster forecaster(String id, graunt.model.Covariate z) {
      return switch (id) {
        case "naive" -> Forecaster.naive();
        case "ensemble" -> Forecaster.ensemble();
        default -> Forecaster.of(link.map(model(id, z)::on).orElse(model(id, z)));
      };
    }

    private Model model(String id, graunt.model.Covariate z) {
      return switch (id) {
        case "lee-carter-svd" ->
            secondStage
                ? Models.LEE_CARTER_SVD.by(Model.Estimator.SVD_MATCHING_DEATHS)
                : Models.LEE_CARTER_SVD;
        case "renshaw-haberman" ->
            cohortLoading ? Models.RENSHAW_HABERMAN_LOADED : Models.RENSHAW_HABERMAN;
        case "cbd" -> leastSquares ? Models.CBD.by(Model.Estimator.LEAST_SQUARES) : Models.CBD;
        case "seklecka" -> Models.seklecka(z, threshold);
        case "common-effect" -> Models.commonEffect(z);
        case "age-specific-effect" -> Models.ageSpecificEffect(z);
        default ->
            Models.STANDARD.stream()
                .filter(model -> model.id().equals(id))
                .findFirst()
                .orElseThrow();
      };
    }
  }

  /** Refuses a history that a model lacks the references or the ages for. */
  @Internal
  public void check(History history) {
    forecasters.forEach(forecaster -> forecaster.check(history.trend()));
  }

  /** The cells to fit. Refuses cohorts that the surface cannot have, and a series with gaps. */
  public Cells cells(Surface surface, ForecastSettings settings) {
    List<String> withCohorts =
        forecasters.stream().filter(Forecaster::hasCohorts).map(Forecaster::id).toList();
    Cohorts.obstacle(surface)
        .ifPresent(
            reason -> {
              if (!withCohorts.isEmpty()) {
                throw new InputException(
                    parameter, reason + " Or leave out " + Words.list(withCohorts) + ".");
              }
              if (clipCohorts > 0) {
                throw new InputException("clipCohorts", reason + " Or clip no cohorts.");
              }
            });
    Cells cells = Cells.of(surface, clipCohorts);
    if (clipCohorts > 0
        && clipCohorts >= Math.min(cells.ages(), cells.periods()) * cells.cohorts().ageWidth()) {
      throw new InputException(
          "clipCohorts",
          "Clipping %d cohorts leaves an age or a year with no cells. Clip fewer, or widen the ages and years."
              .formatted(clipCohorts));
    }
    int needed = settings.cohortModel().observationsNeeded();
    if (!withCohorts.isEmpty() && cells.cohorts().count() - 2 * clipCohorts < needed) {
      throw new InputException(
          "cohortModel",
          "The cohort model %s needs at least %d cohorts after clipping. Widen the ages or years, or choose a simpler one."
              .formatted(settings.cohortModel().id(), needed));
    }
    covariate.ifPresent(series -> series.values(population, cells.surface().periods()));
    return cells;
  }
}
