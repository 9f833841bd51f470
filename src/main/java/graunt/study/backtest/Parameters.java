package graunt.study.backtest;

import graunt.data.Area;
import graunt.data.InputException;
import graunt.data.Mortality;
import graunt.data.Period;
import graunt.data.Surface;
import graunt.forecast.ForecastSettings;
import graunt.forecast.Forecaster;
import graunt.model.Attempt;
import graunt.outlook.Contest;
import graunt.outlook.Hindcast;
import graunt.outlook.ShockRule;
import graunt.study.Limits;
import graunt.study.form.CommonFields;
import graunt.study.form.Form;
import graunt.study.form.Population;
import graunt.study.modelling.ForecastFields;
import graunt.study.modelling.ModelChoice;
import graunt.study.modelling.ShockFields;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Which models to try, from which origins.
 *
 * @param models for each population
 * @param window the years fitted up to each origin; 0 for all
 */
record Parameters(
    List<Population> populations,
    List<Integer> excludeYears,
    List<ModelChoice> models,
    List<Integer> origins,
    int window,
    ShockRule shocks,
    ForecastSettings settings,
    int paths) {

  private static final int USUAL_WINDOW = 30;
  private static final int USUAL_HORIZON = 10;
  private static final int USUAL_ORIGINS = 4;

  /** Scored cells times paths: each is a Poisson draw. */
  private static final long MOST_DRAWS = 2_000_000_000L;

  private static final int MOST_AREAS = 100;
  private static final int MOST_SCORED = 1_000_000;
  private static final int MOST_REFITS = 50_000;

  static Parameters read(Form form) {
    Population whole = CommonFields.population(form, CommonFields.ADULTS, CommonFields.ALL_YEARS);
    List<Population> populations = populations(form, whole);
    Population population = populations.get(0);
    List<Integer> excluded = ForecastFields.excludeYears(form);
    List<String> usual = List.of("lee-carter", "apc", "plat", "naive", "ensemble");
    List<ModelChoice> models = ModelChoice.severalEach(form.group("Models"), populations, usual);

    List<Period> periods =
        Attempt.of(() -> population.surface().periods())
            .result()
            .orElse(List.of(Period.ofYear(population.selection().years().last())));
    int first = periods.get(0).year();
    int last = periods.get(periods.size() - 1).lastYear();
    int horizon =
        form.group("Test")
            .ask("horizon", "Years ahead", "How far each forecast is followed.")
            .followsData()
            .integer(
                Math.max(1, Math.min(USUAL_HORIZON, (last - first + 1) / 3)), 1, Limits.HORIZON);
    List<Integer> origins =
        form.ask("origins", "Origins", "The last fitted year of each forecast.")
            .followsData()
            .years(usualOrigins(periods, last - horizon), "1995, 2000-2002");
    int seen = origins.isEmpty() ? 0 : origins.get(0) - first + 1;
    boolean yearly = periods.size() == last - first + 1;
    int window =
        form.ask("window", "Fitting window", "The years fitted up to each origin; 0 takes all.")
            .followsData()
            .integer(
                yearly ? Math.max(0, Math.min(USUAL_WINDOW, seen)) : 0, 0, CommonFields.ALL_YEARS);
    ShockRule shocks = ShockFields.read(form.group("Forecast"), populations, excluded);
    int paths = ForecastFields.paths(form, 2000);
    return new Parameters(
        populations,
        excluded,
        models,
        origins,
        window,
        shocks,
        ForecastFields.settings(form, horizon),
        paths);
  }

  private static List<Population> populations(Form form, Population whole) {
    Mortality data = whole.source().data();
    List<Area> chosen =
        CommonFields.areaQuestion(
                form.ask(
                        "areas",
                        "Or several areas",
                        "Each is forecast on its own, and the scores are pooled.")
                    .advanced(),
                data)
            .anyOf(CommonFields.areaChoices(data), List.of());
    boolean all =
        form.ask("allAreas", "Every area", "Forecast each area on its own, and pool the scores.")
            .flag(false);
    List<Area> areas = all ? data.areas() : chosen;
    if (areas.size() > MOST_AREAS) {
      form.reject(
          all ? "allAreas" : "areas",
          "A backtest takes at most " + MOST_AREAS + " areas. Choose some of them.");
    }
    return areas.isEmpty() || areas.size() > MOST_AREAS
        ? List.of(whole)
        : areas.stream()
            .map(area -> new Population(whole.source(), whole.selection().withArea(area)))
            .toList();
  }

  /**
   * The latest that leaves a full horizon, and every second period before it, in the later half of
   * the data.
   */
  private static List<Integer> usualOrigins(List<Period> periods, int latest) {
    int end =
        (int)
            Math.max(0, periods.stream().filter(period -> period.lastYear() <= latest).count() - 1);
    return IntStream.range(0, USUAL_ORIGINS)
        .map(back -> end - 2 * back)
        .filter(t -> t == end || t >= Math.max(USUAL_HORIZON, periods.size() / 2))
        .mapToObj(t -> periods.get(t).lastYear())
        .sorted()
        .toList();
  }

  List<Contest.Field> fields() {
    return IntStream.range(0, populations.size())
        .mapToObj(
            i ->
                new Contest.Field(
                    populations.get(i).selection().area(),
                    hindcast(i),
                    models.get(i).forecasters()))
        .toList();
  }

  private Hindcast hindcast(int population) {
    return new Hindcast(
        populations.get(population).surface(),
        excludeYears,
        shocks,
        window,
        models.get(0).clipCohorts(),
        settings,
        paths);
  }

  /** "Finland, males, ages 40-89, 1970-2021". */
  String describe(Surface used) {
    Population first = populations.get(0);
    String all = first.describe(used);
    return populations.size() == 1
        ? all
        : first.source().name()
            + ", each of "
            + populations.size()
            + " areas"
            + all.substring(first.selection().area().name().length());
  }

  /** The origins are checked on the first population; in another, one that fails is a gap. */
  void check() {
    if (origins.isEmpty()) {
      throw new InputException(
          "origins", "There is no origin. Give at least one year, or leave the field empty.");
    }
    Hindcast backtest = hindcast(0);
    Limits.requireYears(backtest.surface());
    long trials = (long) populations.size() * models.get(0).forecasters().size() * origins.size();
    long cells = trials * backtest.surface().ages().size() * settings.horizon();
    String fewer = "Choose fewer origins, models or areas.";
    Limits.require("origins", trials * Contest.WINDOWS, Limits.GRID, "fits", fewer);
    Limits.require(
        "origins",
        cells,
        populations.size() > 1 ? MOST_SCORED : Limits.TABLE_ROWS,
        "scored cells",
        fewer);
    Limits.require("paths", cells * paths, MOST_DRAWS, "simulated cells", "Ask for fewer paths.");
    Limits.require(
        "bootstrap",
        trials * settings.replicates(),
        MOST_REFITS,
        "refits",
        "Ask for fewer replicates.");
    origins.forEach(origin -> checkOrigin(backtest, origin));
    Limits.requireFits(
        "origins",
        trials * (Contest.WINDOWS + settings.replicates()),
        backtest.seenAt(origins.get(origins.size() - 1)),
        "origins, models, replicates");
  }

  private void checkOrigin(Hindcast backtest, int origin) {
    List<Period> periods = backtest.surface().periods();
    int first = periods.get(0).year();
    if (periods.stream()
        .noneMatch(p -> p.year() > origin && p.year() <= origin + settings.horizon())) {
      throw new InputException(
          "origins",
          "The data (%d-%d) has no year within the horizon after the origin %d, so there is nothing to score. Choose another origin, or a longer horizon."
              .formatted(first, periods.get(periods.size() - 1).lastYear(), origin));
    }
    Surface seen = backtest.seenAt(origin);
    for (Forecaster forecaster : models.get(0).forecasters()) {
      int needed = forecaster.periodsNeeded(settings);
      if (seen.periods().size() < needed) {
        boolean narrow = window > 0 && origin - window >= first;
        throw new InputException(
            narrow ? "window" : "origins",
            "With these settings %s needs at least %d years up to each origin, and %d has %d. Choose a %s."
                .formatted(
                    forecaster.id(),
                    needed,
                    origin,
                    seen.periods().size(),
                    narrow ? "longer window" : "later origin"));
      }
    }
    if (origin - window + 1 < first) {
      throw new InputException(
          "window",
          "A window of %d years up to %d needs data from %d, and it starts in %d. Choose a window of at most %d, or an origin from %d on."
              .formatted(
                  window,
                  origin,
                  origin - window + 1,
                  first,
                  origin - first + 1,
                  first + window - 1));
    }
    models.get(0).check(backtest.historyAt(origin));
    ForecastFields.check(
        settings,
        models.get(0).cells(backtest.historyAt(origin).fitted(), settings).surface(),
        paths);
  }
}
