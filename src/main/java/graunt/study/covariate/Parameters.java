package graunt.study.covariate;

import graunt.compute.Seed;
import graunt.covariate.Scenario;
import graunt.data.InputException;
import graunt.data.Mortality;
import graunt.data.Surface;
import graunt.outlook.History;
import graunt.outlook.ShockRule;
import graunt.stats.Fluctuations;
import graunt.study.Limits;
import graunt.study.form.Choice;
import graunt.study.form.CommonFields;
import graunt.study.form.Form;
import graunt.study.form.Population;
import graunt.study.form.Source;
import graunt.study.modelling.ForecastFields;
import graunt.study.modelling.ShockFields;
import graunt.study.scenario.ScenarioField;
import graunt.study.series.Covariate;
import graunt.study.series.Season;
import graunt.study.series.SeriesFields;
import graunt.study.series.SeriesGrid;
import graunt.study.series.Transform;
import java.util.Arrays;
import java.util.List;

/**
 * What the covariate study is asked.
 *
 * @param strata the groups of populations that each get one stratified fit
 * @param scenarioModel the id of the model that is forecast, or {@link #BEST}
 * @param horizon in years
 */
record Parameters(
    List<Population> grid,
    Covariate covariate,
    List<Strata> strata,
    boolean artificialStrata,
    List<Scenario> scenarios,
    String scenarioModel,
    ShockRule shocks,
    int horizon,
    Seed seed) {
  static final String BEST = "best";

  /** Lee-Carter, two effect models and their placebos. */
  private static final int FITS_EACH = 5;

  private static final double MOST_LEVEL = 1e9;
  private static final int MOST_CELLS = 1_500_000;

  private static final List<Choice<String>> SCENARIO_MODELS =
      List.of(
          Choice.of(BEST, "The one with the lower BIC", BEST),
          Choice.of("common-effect", "Common effect", "common-effect"),
          Choice.of("age-specific-effect", "Age-specific effect", "age-specific-effect"),
          Choice.of("plat", "Plat, whose indices follow the series", "plat"));

  static Parameters read(Form form) {
    Source<Mortality> source = CommonFields.dataset(form);
    Covariate covariate =
        SeriesFields.covariate(
            form,
            "Such as emissions, temperature or GDP. Months, weeks and days are averaged to years.");
    List<Population> grid = SeriesGrid.read(form, source, List.of(covariate), CommonFields.ADULTS);
    form.group("Strata");
    List<Strata> strata = Strata.read(form, grid);
    boolean artificial =
        form.ask(
                "artificialStrata",
                "Artificial strata",
                "Repeats Chembe's simulated strata, which give that paper's deviances and age effects. They test nothing about the series.")
            .flag(false);
    form.group("Forecast");
    return new Parameters(
        grid,
        covariate,
        strata,
        artificial,
        ScenarioField.read(form, "Futures of the series", "held"),
        form.ask("scenarioModel", "Model", "The model that is forecast.")
            .advanced()
            .choice(SCENARIO_MODELS, BEST),
        ShockFields.read(form, grid, List.of()),
        ForecastFields.horizon(form, 20, grid.get(0)),
        CommonFields.seed(form));
  }

  void check() {
    long fits =
        (long) grid.size() * FITS_EACH + strata.stream().mapToInt(s -> s.members().size()).sum();
    Limits.require("areas", fits, Limits.GRID, "fits", "Choose fewer areas or sexes.");
    Limits.requireGrid(grid.size(), SeriesGrid.surface(grid.get(0)));
    long rows = 0;
    for (Population population : grid) {
      rows += checkedForecastRows(population);
    }
    Limits.require(
        "horizon",
        rows,
        Limits.TABLE_ROWS,
        "forecast rates",
        "Shorten the horizon, or choose fewer scenarios, ages or areas.");
  }

  private long checkedForecastRows(Population population) {

    Surface surface = SeriesGrid.surface(population);
    covariate.values(population, surface.periods());
    if (artificialStrata) {
      checkArtificial(surface, covariate.means(population, surface.periods(), Season.ALL));
    }
    History history = history(population);
    ScenarioField.check(
        scenarios, history, covariate.values(population, history.trend().periods()), isLogged());
    return (long) surface.ages().size() * history.periodsAhead(horizon).size() * scenarios.size();
  }

  History history(Population population) {
    return History.of(SeriesGrid.surface(population), List.of(), shocks)
        .leaving(Fluctuations.FEWEST_TIMES);
  }

  boolean isLogged() {
    return covariate.transform() == Transform.LOG;
  }

  /** {@code levels} are in the series' own unit. */
  private static void checkArtificial(Surface surface, double[] levels) {
    if (Arrays.stream(levels).anyMatch(level -> level <= 0 || level > MOST_LEVEL)) {
      throw new InputException(
          "artificialStrata",
          "Artificial strata take the series as Poisson means, so it must stay above zero and below a billion. Choose another series, or turn them off.");
    }
    long cells = (long) surface.ages().size() * levels.length * (levels.length + 1);
    Limits.require("artificialStrata", cells, MOST_CELLS, "simulated cells", "Choose fewer years.");
  }
}
