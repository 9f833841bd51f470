package graunt.study.modelling;

import graunt.compute.Internal;
import graunt.compute.Seed;
import graunt.data.InputException;
import graunt.data.Sex;
import graunt.data.Surface;
import graunt.forecast.ForecastSettings;
import graunt.forecast.IndexModel;
import graunt.forecast.JumpOff;
import graunt.model.Attempt;
import graunt.outlook.History;
import graunt.outlook.LongRun;
import graunt.outlook.ShockRule;
import graunt.report.Words;
import graunt.study.Limits;
import graunt.study.form.Choice;
import graunt.study.form.CommonFields;
import graunt.study.form.Field;
import graunt.study.form.Form;
import graunt.study.form.Population;
import graunt.study.form.Values;
import java.util.List;
import java.util.Optional;

/** The parameters of a forecast. */
public final class ForecastFields {
  private static final int LEAST_PATHS = 10;

  private ForecastFields() {}

  public static List<Integer> excludeYears(Form form) {
    return form.ask(
            "excludeYears", "Years to leave out", "Wars or a pandemic, which would bend the trend.")
        .followsData()
        .years(List.of(), "1914-1918, 2020-2021");
  }

  /** The surface without the periods that hold any of the years. */
  public static Surface without(Surface surface, List<Integer> years) {
    return History.without(surface, years);
  }

  /** The population's history, beside that of its other sex where a long horizon needs it. */
  @Internal
  public static History history(
      Population population, List<Integer> excluded, ShockRule shocks, int horizon) {
    History history = History.of(population.surface(), excluded, shocks);
    Sex other = population.selection().sex().other();
    if (horizon <= LongRun.YEARS
        || other == Sex.TOTAL
        || !population.source().data().sexes().contains(other)) {
      return history;
    }
    Population partner = new Population(population.source(), population.selection().withSex(other));
    return Attempt.of(() -> History.of(partner.surface(), excluded, shocks))
        .result()
        .map(history::beside)
        .orElse(history);
  }

  public static int horizon(Form form, int fallback) {
    return form.ask("horizon", "Years ahead", "How far to forecast.")
        .integer(fallback, 1, Limits.HORIZON);
  }

  /** Reads horizon and toYear, and gives the years from the end of the population's data. */
  @Internal
  public static int horizon(Form form, int fallback, Population population) {
    int last =
        Attempt.of(() -> History.of(population.surface(), List.of(), ShockRule.KEEP).last())
            .result()
            .map(period -> period.lastYear())
            .orElse(population.selection().years().last());
    return horizon(form, fallback, last);
  }

  /** The same for data that ends in this year. */
  @Internal
  public static int horizon(Form form, int fallback, int lastYear) {
    int horizon = horizon(form, fallback);
    Optional<Integer> toYear =
        form.ask(
                "toYear",
                "Or up to the year",
                "The last forecast year, in place of the years ahead.")
            .followsData()
            .optionalInteger(lastYear + 1, lastYear + Limits.HORIZON);
    return toYear.map(year -> year - lastYear).orElse(horizon);
  }

  public static int paths(Form form, int fallback) {
    return form.ask("paths", "Simulated paths", "More paths give steadier intervals.")
        .advanced()
        .integer(fallback, LEAST_PATHS, Limits.PATHS);
  }

  /** Reads jumpOff, periodModel, cohortModel, driftUncertainty, lookBack, bootstrap and seed. */
  public static ForecastSettings settings(Form form, int horizon) {
    return settings(form, ForecastSettings.standard(horizon, new Seed(1)));
  }

  /** The same with a study's own defaults. */
  public static ForecastSettings settings(Form form, ForecastSettings usual) {
    JumpOff jumpOff =
        form.ask(
                "jumpOff",
                "Jump-off",
                "Observed rates avoid a step in the first year, but carry their noise forward.")
            .advanced()
            .choice(
                Choice.ofEnum(JumpOff.values(), j -> Words.capitalised(Choice.idOf(j)) + " rates"),
                usual.jumpOff());
    IndexModel period =
        indexModel(form, "periodModel", "Model for the period indices", usual.periodModel());
    IndexModel cohort =
        indexModel(form, "cohortModel", "Model for the cohort index", usual.cohortModel());
    boolean drift =
        form.ask(
                "driftUncertainty",
                "Include the drift's uncertainty",
                "The trend is only an estimate; this widens long forecasts most.")
            .advanced()
            .flag(usual.driftUncertainty());
    int lookBack =
        form.ask(
                "lookBack",
                "Look-back window",
                "Take the trend from only this many last years; 0 takes all.")
            .advanced()
            .integer(usual.lookBack(), 0, CommonFields.ALL_YEARS);
    int replicates =
        form.ask(
                "bootstrap",
                "Bootstrap replicates",
                "Refits on resampled deaths add the parameters' uncertainty; 500 is usual.")
            .advanced()
            .integer(usual.replicates(), 0, Limits.REPLICATES);
    return new ForecastSettings(
        usual.horizon(),
        jumpOff,
        period,
        cohort,
        drift,
        lookBack,
        replicates,
        CommonFields.seed(form));
  }

  private static IndexModel indexModel(Form form, String name, String label, IndexModel fallback) {
    List<String> usual =
        List.of(IndexModel.RANDOM_WALK.id(), IndexModel.AUTO_ARIMA.id(), "1,1,0", "0,1,1", "1,0,0");
    return form.ask(name, label, "random-walk, auto-arima, or an ARIMA order p,d,q.")
        .advanced()
        .read(
            new Field.Line(fallback.id(), usual),
            fallback,
            given -> IndexModel.parse(String.join(",", Values.items(given))),
            IndexModel::id);
  }

  /** Refuses too few or too many years, a bootstrap with no deaths, or too many paths. */
  public static void check(ForecastSettings settings, Surface fitted, int paths) {
    Limits.requireYears(fitted);
    int needed = settings.periodModel().observationsNeeded();
    int all = fitted.periods().size();
    int seen = all - settings.lookBackStart(fitted);
    if (seen < needed) {
      boolean simplest = settings.periodModel().equals(IndexModel.RANDOM_WALK);
      throw new InputException(
          all >= needed ? "lookBack" : simplest ? "years" : "periodModel",
          "A forecast by %s needs at least %d years of data, and would have %d. Use more years%s."
              .formatted(
                  settings.periodModel().id(),
                  needed,
                  seen,
                  simplest ? "" : ", or a simpler model"));
    }
    if (settings.replicates() > 0 && !fitted.hasCounts()) {
      throw new InputException(
          "bootstrap",
          "The bootstrap draws deaths, and this data has rates alone. Set it to 0, or add the exposure.");
    }
    Limits.require(
        "paths",
        (long) paths * settings.periodsAfter(fitted).size(),
        Limits.PATH_STEPS,
        "simulated years (paths times years ahead)",
        "Ask for fewer paths or a shorter horizon.");
  }

  /** How the models' forecasts were made, for a report's method. */
  public static String describe(ForecastSettings settings) {
    return "Period indices follow %s%s, with correlated innovations, and cohort indices %s. Forecasts set out from the %s rates of the last year. The intervals %s the uncertainty of the drift, and %s."
        .formatted(
            describe(settings.periodModel()),
            settings.lookBack() == 0
                ? ""
                : " fitted to the last " + Words.count(settings.lookBack(), "year"),
            describe(settings.cohortModel()),
            Choice.idOf(settings.jumpOff()),
            settings.driftUncertainty() ? "include" : "leave out",
            settings.replicates() == 0
                ? "leave out that of the fitted parameters"
                : "include that of the fitted parameters, from "
                    + Words.count(settings.replicates(), "bootstrap refit")
                    + " on Poisson draws of the observed deaths");
  }

  private static String describe(IndexModel model) {
    if (model.order() != null) {
      return model.order().toString();
    }
    return model.equals(IndexModel.RANDOM_WALK)
        ? "a random walk with drift"
        : "an ARIMA model chosen by KPSS and AICc";
  }
}
