package graunt.study.temperature;

import graunt.data.Period;
import graunt.data.Surface;
import graunt.forecast.ForecastSettings;
import graunt.model.Fit;
import graunt.report.Column;
import graunt.seasons.Months;
import graunt.seasons.SeasonalRates;
import graunt.stats.Trends;
import graunt.study.form.Choice;
import graunt.study.form.Population;
import graunt.study.modelling.FanCharts;
import graunt.study.series.Association;
import graunt.study.series.Covariate;
import graunt.study.series.Season;
import graunt.study.series.SeriesGrid;
import graunt.temperature.Showing;
import graunt.temperature.Temperature;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One population in one season: its rates, and the temperatures of the same months. */
record Sample(
    Population population,
    Season season,
    SeasonalRates rates,
    String note,
    List<Temperature> temperatures) {
  /** The thesis's ages for fan charts. */
  private static final int[] FAN_AGES = {65, 75, 85};

  /** Refuses temperatures with gaps, and those that are constant in the shortest window. */
  static Sample of(Population population, Season season, Parameters asked) {
    SeasonalRates rates = asked.seasons().rates(population, season);
    List<Period> years = rates.surface().periods();
    List<Period> fewest =
        years.stream().filter(p -> p.lastYear() <= asked.shortestLastYear()).toList();
    return new Sample(
        population,
        season,
        rates,
        season == Season.ALL ? "" : asked.seasons().describe(population, rates.origin()),
        asked.columns().stream()
            .map(column -> read(column, population, asked.seasons().months(season), years, fewest))
            .toList());
  }

  private static Temperature read(
      Covariate column,
      Population population,
      Months season,
      List<Period> years,
      List<Period> fewest) {
    double[] means = column.values(population, years, season);
    if (Trends.isConstant(Arrays.copyOf(means, fewest.size()))) {
      // Refuses it, naming these years.
      column.values(population, fewest, season);
    }
    return new Temperature(column.column(), years, means);
  }

  Surface surface() {
    return rates.surface();
  }

  /** The years up to and including {@code lastYear}. */
  Showing.Ground ground(int lastYear, Parameters asked) {
    return new Showing.Ground(
        asked.history(surface(), lastYear), surface(), asked.clipCohorts(), asked.settings());
  }

  /** Of each temperature with the Lee-Carter index of some of the years. */
  List<Association> associations(Surface years) {
    Fit fit = SeriesGrid.leeCarter(years).requireConverged();
    return temperatures.stream()
        .map(t -> Association.of(fit, t.values(fit.surface().periods())))
        .toList();
  }

  /** The cells area, sex and season. */
  List<String> key() {
    return List.of(population.areaId(), population.selection().sex().id(), Choice.idOf(season));
  }

  /** The columns area, sex and season, and then these. */
  static List<Column> columns(Column... more) {
    return Stream.concat(
            SeriesGrid.columns(Column.label("season", "Season")).stream(), Stream.of(more))
        .toList();
  }

  /** A row for {@link #columns}. */
  Object[] row(Object... more) {
    return Stream.concat(key().stream(), Stream.of(more)).toArray();
  }

  /** "Lazio, males, cold months". */
  String name() {
    return population.name() + (season == Season.ALL ? "" : ", " + season.label());
  }

  /** The positions of 65, 75 and 85, or of other ages if the data has none of those. */
  int[] fanAges() {
    int[] usual =
        IntStream.of(FAN_AGES).map(surface()::indexOfAge).filter(x -> x >= 0).distinct().toArray();
    return usual.length > 0 ? usual : FanCharts.tellingAges(surface());
  }

  int middleAge() {
    return fanAges()[fanAges().length / 2];
  }

  /** With a stream of its own, by name, so that the rest of the grid does not change its paths. */
  ForecastSettings settings(Parameters asked) {
    return asked.settings().withSeed(asked.settings().seed().branch(String.join("/", key())));
  }

  /** Whether it is the whole year over again: one level apart, beside the same temperatures. */
  private boolean repeatsWholeYear(Parameters asked) {
    return rates.origin() == SeasonalRates.Origin.SCALED
        && asked.columns().stream().allMatch(column -> column.isYearly(population));
  }

  /** Whether its deaths were counted in its own months. */
  boolean hasOwnDeaths() {
    return season == Season.ALL
        || rates.origin() == SeasonalRates.Origin.OWN
        || rates.origin() == SeasonalRates.Origin.SHARED;
  }

  /** False for a season that only repeats the first, and so would count its evidence again. */
  boolean isDistinct(Parameters asked) {
    return season == asked.seasons().first() || !repeatsWholeYear(asked);
  }
}
