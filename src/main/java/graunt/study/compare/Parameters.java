package graunt.study.compare;

import graunt.data.Range;
import graunt.forecast.ForecastSettings;
import graunt.forecast.Pooled;
import graunt.lifetable.Closure;
import graunt.lifetable.Separation;
import graunt.model.Cells;
import graunt.outlook.History;
import graunt.outlook.LongRun;
import graunt.outlook.Relative;
import graunt.outlook.ShockRule;
import graunt.study.Limits;
import graunt.study.form.CommonFields;
import graunt.study.form.Form;
import graunt.study.form.Population;
import graunt.study.lifetable.LifeTableFields;
import graunt.study.modelling.Borrowing;
import graunt.study.modelling.ForecastFields;
import graunt.study.modelling.ModelChoice;
import graunt.study.modelling.ShockFields;
import java.util.ArrayList;
import java.util.List;

/** What to compare, on which cells, and how to forecast it. */
record Parameters(
    Population population,
    List<Integer> excludeYears,
    ModelChoice models,
    boolean referencesAtHand,
    ShockRule shocks,
    ForecastSettings settings,
    int paths,
    Closure closure,
    Separation separation) {

  private static final int RECENT_YEARS = 50;

  /** Models times cells, which bounds the residual figures on the page. */
  private static final int MOST_FITTED_CELLS = 400_000;

  /** Every replicate's parameters are kept until the report is written. */
  private static final int MOST_REPLICATE_VALUES = 1_500_000;

  static Parameters read(Form form) {
    Population population = CommonFields.population(form, CommonFields.ADULTS, RECENT_YEARS);
    List<Integer> excluded = ForecastFields.excludeYears(form);
    int horizon = ForecastFields.horizon(form.group("Forecast"), 20, population);
    ShockRule shocks = ShockFields.read(form, List.of(population), excluded);
    int paths = ForecastFields.paths(form, 10_000);
    ForecastSettings settings = ForecastFields.settings(form, horizon);
    Closure closure = LifeTableFields.closure(form, population);
    Separation separation = LifeTableFields.separation(form);
    Borrowing references = Borrowing.read(form.group("Models"), population);
    boolean pools = (horizon > LongRun.YEARS || references.isStated()) && references.canPool();
    List<String> usual = new ArrayList<>(List.of("lee-carter", "apc", "plat", "ensemble"));
    if (pools) {
      usual.add(Pooled.ID);
    } else if (references.isStated()) {
      usual.add(Relative.ID);
    }
    ModelChoice models = ModelChoice.several(form, usual, references);
    return new Parameters(
        population, excluded, models, pools, shocks, settings, paths, closure, separation);
  }

  History history() {
    return ForecastFields.history(population, excludeYears, shocks, settings.horizon());
  }

  void check() {
    History history = history();
    Cells cells = models.cells(history.fitted(), settings);
    ForecastFields.check(settings, cells.surface(), paths);
    models.check(history);
    long curves = (long) models.forecasters().size() * history.observed().ages().size();
    Limits.require(
        "models",
        curves * cells.periods(),
        MOST_FITTED_CELLS,
        "fitted cells",
        "Choose fewer models, ages or years.");
    Limits.require(
        "horizon",
        curves * settings.horizon(),
        Limits.TABLE_ROWS / 2,
        "forecast rates",
        "Choose fewer models or a shorter horizon.");
    long refits =
        models.forecasters().stream().filter(f -> f.model().isPresent()).count()
            * settings.replicates();
    Limits.requireFits("bootstrap", refits, cells.surface(), "replicates, models");
    Limits.require(
        "bootstrap",
        refits * (cells.ages() + cells.periods()),
        MOST_REPLICATE_VALUES,
        "bootstrap values (replicates times models times the sum of ages and years)",
        "Choose fewer replicates or models.");
  }

  /** The years that were asked to be left out and lie in the range. */
  String excludedRuns() {
    return Range.runs(
        excludeYears.stream().filter(population.selection().years()::contains).toList());
  }
}
