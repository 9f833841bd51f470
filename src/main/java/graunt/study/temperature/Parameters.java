package graunt.study.temperature;

import graunt.compute.Seed;
import graunt.covariate.Scenario;
import graunt.data.InputException;
import graunt.data.Mortality;
import graunt.data.Period;
import graunt.data.Range;
import graunt.data.Surface;
import graunt.forecast.ForecastSettings;
import graunt.outlook.History;
import graunt.outlook.ShockRule;
import graunt.seasons.SeasonalRates;
import graunt.stats.Fluctuations;
import graunt.study.Limits;
import graunt.study.form.Choice;
import graunt.study.form.CommonFields;
import graunt.study.form.Field;
import graunt.study.form.Form;
import graunt.study.form.Population;
import graunt.study.form.Source;
import graunt.study.form.Values;
import graunt.study.modelling.ForecastFields;
import graunt.study.modelling.ShockFields;
import graunt.study.scenario.ScenarioField;
import graunt.study.series.Covariate;
import graunt.study.series.Season;
import graunt.study.series.SeriesFields;
import graunt.study.series.SeriesGrid;
import graunt.temperature.Contender;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What the temperature study is asked.
 *
 * @param thresholds the ages to try; one for a fixed threshold
 * @param byMape whether one threshold is chosen for all data sets, or one for each by deviance
 * @param lastYears the end of each fitting window, rising
 */
record Parameters(
    List<Population> grid,
    List<Covariate> columns,
    Seasons seasons,
    Range thresholds,
    boolean byMape,
    List<Integer> lastYears,
    int clipCohorts,
    ShockRule shocks,
    List<Scenario> scenarios,
    ForecastSettings settings,
    int paths) {
  private static final Range THESIS_AGES = new Range(20, 85);
  private static final int THESIS_THRESHOLD = 58;

  private static final int SHORTEST_USUAL_WINDOW = 15;
  private static final int USUAL_REPLICATES = 200;

  /** With the placebos and every threshold that is searched. */
  private static final int MOST_FITS = 5 * Limits.GRID;

  private static final int MOST_THRESHOLDS = 41;
  private static final long MOST_SIMULATED_YEARS = 200_000_000;

  static Parameters read(Form form) {
    Source<Mortality> source = CommonFields.dataset(form);
    List<Covariate> columns =
        SeriesFields.temperatures(
            form, "Temperatures by month, week or day. Yearly ones stand for every season.");
    Optional<Source<Mortality>> seasonal = Seasons.readDeaths(form);
    List<Population> grid = SeriesGrid.read(form, source, columns, usualAges(source.data()));
    Seasons seasons = Seasons.read(form, source.data(), seasonal);
    form.group("Models");
    Range thresholds = thresholds(form, grid.get(0).selection().ages());
    boolean byMape =
        form.ask("thresholdBy", "Threshold chosen by", "How a range of threshold ages is searched.")
            .advanced()
            .choice(
                List.of(
                    Choice.of("deviance", "Deviance, in each data set", false),
                    Choice.of("mape", "MAPE, over all data sets, as in the thesis", true)),
                false);
    List<Integer> lastYears = lastYears(form, source.data(), grid.get(0).selection().years());
    int clip =
        form.ask(
                "clipCohorts",
                "Cohorts to clip",
                "The earliest and latest cohorts have few cells; this many at each end get no weight. The thesis clips none.")
            .advanced()
            .integer(0, 0, 20);
    form.group("Forecast");
    ShockRule shocks = ShockFields.read(form, grid, List.of());
    List<Scenario> scenarios =
        ScenarioField.read(
            form, "For Plat's model: futures of the first temperature in the first season", "");
    int lastYear = lastYears.get(lastYears.size() - 1);
    ForecastSettings usual =
        ForecastSettings.standard(ForecastFields.horizon(form, 20, lastYear), new Seed(1))
            .withReplicates(source.data().hasCounts() ? USUAL_REPLICATES : 0);
    return new Parameters(
        grid,
        columns,
        seasons,
        thresholds,
        byMape,
        lastYears,
        clip,
        shocks,
        scenarios,
        ForecastFields.settings(form, usual),
        ForecastFields.paths(form, 1000));
  }

  /** The thesis's, short of an open group, which has no cohorts. */
  private static Range usualAges(Mortality data) {
    return data.ages().stream()
        .filter(
            age ->
                age.isOpen()
                    && THESIS_AGES.contains(age.start() - 1)
                    && THESIS_AGES.contains(age.start()))
        .findFirst()
        .map(open -> new Range(THESIS_AGES.first(), open.start() - 1))
        .orElse(THESIS_AGES);
  }

  private static Range thresholds(Form form, Range ages) {
    int usual =
        ages.last() > THESIS_THRESHOLD + 5 ? THESIS_THRESHOLD : (ages.first() + ages.last()) / 2;
    return form.ask(
            "threshold",
            "Threshold age",
            "Temperature acts above this age. Give a range, such as 55-65, to search it.")
        .followsData()
        .read(
            new Field.Line("58, or 55-65", List.of("58", "55-65")),
            new Range(usual, usual),
            Values::range,
            Range::toString);
  }

  /** By default the last year, and 5, 10 and 15 years before it. */
  private static List<Integer> lastYears(Form form, Mortality data, Range years) {
    int[] observed =
        data.periods().stream().mapToInt(Period::year).distinct().filter(years::contains).toArray();
    List<Integer> usual =
        IntStream.of(15, 10, 5, 0)
            .filter(
                back ->
                    back == 0
                        || IntStream.of(observed).filter(y -> y <= years.last() - back).count()
                            >= SHORTEST_USUAL_WINDOW)
            .mapToObj(back -> years.last() - back)
            .toList();
    List<Integer> chosen =
        form.ask(
                "lastYears",
                "Last fitted years",
                "Each ends one fitting window. The years after it test that window's forecast.")
            .followsData()
            .years(usual, "2001, 2006, 2011");
    return chosen.isEmpty() ? usual : chosen;
  }

  /** Up to and including a year. Shocks are found from what was known then. */
  History history(Surface all, int lastYear) {
    return History.of(all.filterPeriods(period -> period.lastYear() <= lastYear), List.of(), shocks)
        .leaving(Fluctuations.FEWEST_TIMES);
  }

  boolean searches() {
    return thresholds.size() > 1;
  }

  boolean hasScenarios() {
    return scenarios.size() > 1;
  }

  /** The past of the temperature that the scenarios state. */
  double[] stated(Population population, Surface years) {
    return columns.get(0).values(population, years.periods(), seasons.months(seasons.first()));
  }

  int shortestLastYear() {
    return lastYears.get(0);
  }

  int longestLastYear() {
    return lastYears.get(lastYears.size() - 1);
  }

  void check() {
    checkSize();
    for (Population population : grid) {
      Surface annual = SeriesGrid.surface(population);
      checkWindows(population, annual);
      checkThresholds(thresholds, annual);
      if (hasScenarios()) {
        History history = history(annual, longestLastYear());
        ScenarioField.check(scenarios, history, stated(population, history.trend()), false);
      }
      for (Season season : seasons.chosen()) {
        Sample sample = Sample.of(population, season, this);
        if (season != Season.ALL
            && sample.rates().origin() == SeasonalRates.Origin.ANNUAL
            && columns.stream().allMatch(column -> column.isYearly(population))) {
          throw new InputException(
              "seasons",
              "The deaths and the temperatures are both by year, so there are no seasons to tell apart. Choose only the whole year, or add seasonal deaths (seasonalDeaths) or monthly temperatures.");
        }
      }
    }
  }

  private void checkSize() {
    int temperatures = columns.size();
    int baselines = Contender.baselines().size();
    long samples = (long) grid.size() * seasons.chosen().size();
    long windows = samples * lastYears.size();
    String fewer = "Choose fewer areas, seasons, columns or last years.";
    Limits.require("areas", windows * (baselines + temperatures), Limits.GRID, "fits", fewer);
    Limits.require(
        "threshold", thresholds.size(), MOST_THRESHOLDS, "threshold ages", "Narrow the range.");
    long fits = windows * (baselines + (temperatures + 1L) * thresholds.size());
    Limits.require(
        "threshold", fits, MOST_FITS, "fits in the search", "Narrow the range, or the grid.");
    Surface first = SeriesGrid.surface(grid.get(0));
    Limits.requireGrid(samples, first);
    long refits = Math.min(Showcase.MOST, grid.size()) * (long) settings.replicates();
    Limits.requireFits("areas", fits + refits, first, "areas, thresholds, replicates");
    Limits.require(
        "areas",
        windows * temperatures * first.ages().size(),
        Limits.TABLE_ROWS,
        "correlations by age",
        fewer);
    long steps = samples * (baselines + temperatures) * settings.horizon();
    Limits.require(
        "horizon",
        3 * steps
            + (hasScenarios()
                ? (long) grid.size() * scenarios.size() * first.ages().size() * settings.horizon()
                : 0),
        Limits.TABLE_ROWS,
        "forecast rates",
        "Shorten the horizon.");
    Limits.require(
        "paths",
        steps * paths,
        MOST_SIMULATED_YEARS,
        "simulated years",
        "Ask for fewer paths or a shorter horizon.");
  }

  private void checkWindows(Population population, Surface annual) {
    List<Period> periods = annual.periods();
    Range allowed =
        new Range(
            periods.get(Fluctuations.FEWEST_TIMES - 1).lastYear(),
            population.selection().years().last());
    List<Integer> outside = lastYears.stream().filter(year -> !allowed.contains(year)).toList();
    if (!outside.isEmpty()) {
      throw new InputException(
          "lastYears",
          "A fitting window cannot end in %s. Choose last years within %s, or widen the years."
              .formatted(Range.runs(outside), allowed));
    }
    ForecastFields.check(
        settings, annual.filterPeriods(p -> p.lastYear() <= shortestLastYear()), paths);
  }

  private static void checkThresholds(Range thresholds, Surface annual) {
    double top = annual.ageMiddles()[annual.ages().size() - 1];
    if (thresholds.last() >= top && annual.ages().size() > 1) {
      throw new InputException(
          "threshold",
          "Temperature acts only above the threshold, and no age is above %d. Choose a threshold below %d, or add older ages."
              .formatted(thresholds.last(), (int) Math.ceil(top)));
    }
  }
}
