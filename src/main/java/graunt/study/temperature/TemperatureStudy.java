package graunt.study.temperature;

import graunt.compute.Work;
import graunt.data.InputException;
import graunt.data.Period;
import graunt.data.Range;
import graunt.data.Surface;
import graunt.report.Report;
import graunt.report.Section;
import graunt.seasons.SeasonalRates;
import graunt.stats.Fluctuations;
import graunt.study.Limits;
import graunt.study.Study;
import graunt.study.form.Form;
import graunt.study.form.Population;
import graunt.study.modelling.ForecastFields;
import graunt.study.series.Season;
import graunt.study.series.SeriesGrid;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Whether temperature improves a mortality model, after Fratoni (2018). */
public final class TemperatureStudy implements Study<TemperatureParameters> {
  /** With the placebos and every threshold that is searched. */
  private static final int MOST_FITS = 5 * Limits.GRID;

  private static final int MOST_THRESHOLDS = 41;
  private static final long MOST_SIMULATED_YEARS = 200_000_000;

  @Override
  public String id() {
    return "temperature";
  }

  @Override
  public String title() {
    return "Mortality and temperature";
  }

  @Override
  public String summary() {
    return "Do death rates move with temperature, over the year and in its cold and warm months? And does the Seklecka model, which builds temperature in, fit and forecast better than Lee-Carter, Plat and O'Hare-Li?";
  }

  @Override
  public List<Example> examples() {
    List<String> columns = List.of("temperature_anomaly", "land_temperature_anomaly");
    return List.of(
        new Example(
            "Danish mortality and world temperature, by season",
            Map.of(
                "dataset",
                "denmark",
                "series",
                "world-climate",
                "columns",
                columns,
                "seasonalDeaths",
                "denmark-weekly",
                "sexes",
                List.of("male", "female"),
                "clipCohorts",
                3)),
        new Example(
            "The best threshold age for Danish men",
            Map.of(
                "dataset",
                "denmark",
                "series",
                "world-climate",
                "columns",
                columns.subList(0, 1),
                "sexes",
                List.of("male"),
                "threshold",
                "55-65",
                "clipCohorts",
                3)));
  }

  @Override
  public TemperatureParameters parameters(Form form) {
    return TemperatureParameters.read(form);
  }

  @Override
  public void check(TemperatureParameters asked) {
    checkSize(asked);
    for (Population population : asked.grid()) {
      Surface annual = SeriesGrid.surface(population);
      checkWindows(asked, population, annual);
      checkThresholds(asked.thresholds(), annual);
      for (Season season : asked.seasons().chosen()) {
        Sample sample = Sample.of(population, season, asked);
        if (season != Season.ALL
            && sample.rates().origin() == SeasonalRates.Origin.ANNUAL
            && asked.columns().stream().allMatch(column -> column.isYearly(population))) {
          throw new InputException(
              "seasons",
              "The deaths and the temperatures are both by year, so there are no seasons to tell apart. Choose only the whole year, or add seasonal deaths (seasonalDeaths) or monthly temperatures.");
        }
      }
    }
  }

  private static void checkSize(TemperatureParameters asked) {
    int columns = asked.columns().size();
    int baselines = Contender.baselines().size();
    long samples = (long) asked.grid().size() * asked.seasons().chosen().size();
    long windows = samples * asked.lastYears().size();
    String fewer = "Choose fewer areas, seasons, columns or last years.";
    Limits.require("areas", windows * (baselines + columns), Limits.GRID, "fits", fewer);
    Limits.require(
        "threshold",
        asked.thresholds().size(),
        MOST_THRESHOLDS,
        "threshold ages",
        "Narrow the range.");
    long fits = windows * (baselines + (columns + 1L) * asked.thresholds().size());
    Limits.require(
        "threshold", fits, MOST_FITS, "fits in the search", "Narrow the range, or the grid.");
    Surface first = SeriesGrid.surface(asked.grid().get(0));
    Limits.requireGrid(samples, first);
    long refits =
        Math.min(Showcase.MOST, asked.grid().size()) * (long) asked.settings().replicates();
    Limits.requireFits("areas", fits + refits, first, "areas, thresholds, replicates");
    Limits.require(
        "areas",
        windows * columns * first.ages().size(),
        Limits.TABLE_ROWS,
        "correlations by age",
        fewer);
    long steps = samples * (baselines + columns) * asked.settings().horizon();
    Limits.require(
        "horizon", 3 * steps, Limits.TABLE_ROWS, "forecast rates", "Shorten the horizon.");
    Limits.require(
        "paths",
        steps * asked.paths(),
        MOST_SIMULATED_YEARS,
        "simulated years",
        "Ask for fewer paths or a shorter horizon.");
  }

  private static void checkWindows(
      TemperatureParameters asked, Population population, Surface annual) {
    List<Period> periods = annual.periods();
    Range allowed =
        new Range(
            periods.get(Fluctuations.FEWEST_TIMES - 1).lastYear(),
            population.selection().years().last());
    List<Integer> outside =
        asked.lastYears().stream().filter(year -> !allowed.contains(year)).toList();
    if (!outside.isEmpty()) {
      throw new InputException(
          "lastYears",
          "A fitting window cannot end in %s. Choose last years within %s, or widen the years."
              .formatted(Range.runs(outside), allowed));
    }
    ForecastFields.check(
        asked.settings(),
        annual.filterPeriods(p -> p.lastYear() <= asked.shortestLastYear()),
        asked.paths());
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

  @Override
  public Report run(TemperatureParameters asked, Work work) {
    Results results = Results.of(asked, work.part(0.65));
    List<Showcase> showcases = Showcase.of(results, work.part(0.15));
    List<Projected> forecasts = Projected.all(results, work.part(0.2));
    List<Section> sections = new ArrayList<>();
    sections.add(Finding.section(results));
    sections.add(DataSection.of(results));
    sections.add(UnitRootSection.of(results));
    sections.add(CorrelationSection.of(results));
    sections.add(AgeCorrelationSection.of(results));
    sections.add(ComparisonSection.of(results));
    if (!showcases.isEmpty()) {
      sections.add(SekleckaSection.of(showcases));
    }
    sections.add(ForecastSection.of(forecasts, asked));
    sections.add(MethodSection.of(results));
    return new Report(SeriesGrid.subject(asked.grid()), sections);
  }
}
