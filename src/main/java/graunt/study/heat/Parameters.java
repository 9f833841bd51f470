package graunt.study.heat;

import graunt.compute.Seed;
import graunt.data.InputException;
import graunt.data.Mortality;
import graunt.data.Period;
import graunt.data.Surface;
import graunt.heat.LagModel;
import graunt.report.Words;
import graunt.study.Limits;
import graunt.study.form.Choice;
import graunt.study.form.CommonFields;
import graunt.study.form.Form;
import graunt.study.form.Population;
import graunt.study.series.Covariate;
import graunt.study.series.SeriesFields;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.stream.IntStream;

/**
 * Whose daily deaths to set against which temperature.
 *
 * @param missingDays how many days may lack deaths or a temperature
 */
record Parameters(
    Population population,
    Covariate temperature,
    int missingDays,
    double warming,
    int draws,
    Seed seed) {
  /** Each season must come round twice, to be told from the temperature. */
  private static final int FEWEST_DAYS = 730;

  private static final int MOST_DAYS = 40_000;

  /** The days that both series span, with NaN where one has no value. */
  record Days(LocalDate first, double[] deaths, double[] temperatures) {
    LocalDate last() {
      return first.plusDays(deaths.length - 1L);
    }
  }

  static Parameters read(Form form) {
    Population population =
        CommonFields.population(
            form,
            CommonFields.dataset(form, Mortality::hasDeaths),
            CommonFields.ALL_AGES,
            CommonFields.ALL_YEARS);
    Covariate temperature = SeriesFields.temperature(form, "The mean temperature of each day.");
    int missing =
        form.ask(
                "missingDays",
                "Missing days",
                "How many days may be missing. Each costs the three weeks after it.")
            .advanced()
            .integer(0, 0, MOST_DAYS);
    double warming =
        form.group("Warming")
            .ask("warming", "Warming", "Degrees added to every day, in the unit of the series.")
            .number(2, -10, 20);
    int draws =
        form.ask("draws", "Draws", "Of the curve, behind the intervals of the deaths.")
            .advanced()
            .integer(1000, 100, 10_000);
    return new Parameters(
        population, temperature, missing, warming, draws, CommonFields.seed(form));
  }

  /** Refuses what the model cannot take. */
  Days days() {
    Surface surface = population.source().data().surface(population.selection());
    NavigableMap<Period, Double> series =
        temperature.source().data().values(temperature.column(), temperature.areaFor(population));
    if (surface.periods().get(0).unit() != Period.Unit.DAY) {
      throw new InputException(
          "dataset",
          "This study needs deaths by day, and these are by "
              + Choice.idOf(surface.periods().get(0).unit())
              + ". Choose daily deaths, or use the temperature study.");
    }
    if (series.isEmpty() || series.firstKey().unit() != Period.Unit.DAY) {
      throw new InputException(
          "series", "This study needs a temperature for each day. Choose a daily series.");
    }
    List<Period> periods = surface.periods();
    LocalDate first = Collections.max(List.of(periods.get(0), series.firstKey())).start();
    LocalDate last =
        Collections.min(List.of(periods.get(periods.size() - 1), series.lastKey())).start();
    int count = (int) Math.max(0, ChronoUnit.DAYS.between(first, last) + 1);
    if (count < FEWEST_DAYS) {
      throw new InputException(
          "years",
          "The model needs at least %d days with both deaths and a temperature, and there are %d. Use more years."
              .formatted(FEWEST_DAYS, count));
    }
    Limits.require("years", count, MOST_DAYS, "days", "Choose fewer years.");
    Days days = new Days(first, new double[count], new double[count]);
    Arrays.fill(days.deaths, Double.NaN);
    for (int t = 0; t < periods.size(); t++) {
      long day = ChronoUnit.DAYS.between(first, periods.get(t).start());
      int period = t;
      if (day >= 0 && day < count) {
        days.deaths[(int) day] =
            IntStream.range(0, surface.ages().size())
                .mapToDouble(x -> surface.deaths(x, period))
                .sum();
      }
    }
    Arrays.setAll(
        days.temperatures,
        day -> series.getOrDefault(Period.ofDay(first.plusDays(day)), Double.NaN));
    requireWhole("dataset", "deaths", days.deaths, first);
    requireWhole("series", "temperature", days.temperatures, first);
    LagModel.knots(days.temperatures);
    return days;
  }

  private void requireWhole(String parameter, String what, double[] values, LocalDate first) {
    List<LocalDate> gaps =
        IntStream.range(0, values.length)
            .filter(day -> Double.isNaN(values[day]))
            .mapToObj(first::plusDays)
            .toList();
    if (gaps.size() > Math.min(missingDays, values.length / 10)) {
      throw new InputException(
          parameter,
          "There is a gap: no %s for %s. Fill it, choose other years, or allow up to a tenth of the days to be missing (missingDays)."
              .formatted(what, Words.list(gaps)));
    }
  }
}
