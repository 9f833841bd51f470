package graunt.study.causes;

import graunt.causes.CauseDeaths;
import graunt.causes.CauseForecast;
import graunt.causes.CauseOutlook;
import graunt.causes.Decrements;
import graunt.causes.HoldOut;
import graunt.data.Period;
import graunt.outlook.Course;
import graunt.outlook.Quote;
import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Numbers;
import graunt.report.Section;
import graunt.report.Table;
import graunt.study.causes.Analysis.Track;
import graunt.study.modelling.FanCharts;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The forecast of each cause and of life expectancy. */
final class ForecastSection {
  private static final int DRAWN = 6;

  private final Setting setting;
  private final CauseOutlook future;
  private final CauseDeaths deaths;
  private final List<Period> years;

  /** The row of the chosen age. */
  private final int x;

  private ForecastSection(Setting setting, CauseOutlook future) {
    this.future = future;
    this.setting = setting;
    deaths = setting.deaths();
    years = future.periods();
    x = deaths.surfaces().get(0).indexOfAge(setting.parameters().tables().age());
  }

  static Section of(Analysis analysis) {
    Section.Builder section = Section.of("forecast", "Forecasts by cause");
    analysis
        .future()
        .ifPresentOrElse(
            future ->
                new ForecastSection(analysis.setting(), future).fill(section, analysis.tracks()),
            () ->
                section.note(
                    "There is no forecast. Its intervals need %d periods to judge how trends vary, and the data has %d."
                        .formatted(
                            CauseForecast.LEAST_PERIODS,
                            analysis.setting().deaths().periods().size())));
    return section.build();
  }

  private void fill(Section.Builder section, List<Track> tracks) {
    section.text(
        ("Each cause carries on its trend from its %s level. The bands are 95%%"
                + " intervals for the underlying probabilities; counts vary about those by chance as well.")
            .formatted(
                setting.parameters().forecasting().fromObserved() ? "last observed" : "fitted"));
    for (Track track : tracks) {
      Chart.Builder chart =
          Chart.of(setting.expectancyName(track.age()), Axis.year("Year"), Axis.linear("Years"));
      FanCharts.past(chart, track.observed());
      section.add(fan(chart, setting.leadColour(), future.expectancy(track.age())).build());
    }
    setting.byToll().stream().limit(DRAWN).forEach(c -> section.add(causeChart(c)));
    section.add(probabilities()).add(expectancies());
    if (future.isChecked()) {
      section.add(checks());
    } else {
      section.note(
          "The intervals could not be tried on held-out years: that needs more periods or more"
              + " counted deaths.");
    }
  }

  private static Chart.Builder fan(Chart.Builder chart, String colour, Course course) {
    double[] times = course.times();
    return times.length > 1
        ? chart
            .band("95% interval", colour, times, course.lower(), course.upper())
            .dashed("Forecast", colour, times, course.values())
        : chart
            .range("95% interval", colour, times, course.lower(), course.upper())
            .points("Forecast", colour, times, course.values());
  }

  private Chart causeChart(int c) {
    String cause = deaths.causes().get(c);
    double[] observed =
        IntStream.range(0, deaths.periods().size())
            .mapToDouble(
                t ->
                    deaths.isKnown(x, t)
                        ? Decrements.observed(setting.scale(), deaths, t).crude(x, c)
                        : Double.NaN)
            .toArray();
    double[] fitted =
        Arrays.stream(deaths.times()).map(t -> future.model().at(t).crude(x, c)).toArray();
    return fan(
            Chart.of(
                    cause + " at age " + deaths.ages().get(x),
                    Axis.year("Year"),
                    Axis.linear("Probability of dying of it in the age group"))
                .points("Observed", Chart.OBSERVED, deaths.times(), observed),
            cause,
            Course.of(years, step -> future.probability(step, x, c)))
        .line("Fitted", cause, deaths.times(), fitted)
        .build();
  }

  private Table probabilities() {
    String year = future.last().toString();
    String age = deaths.ages().get(x).toString();
    Table.Builder rows =
        Table.of(
                "forecast",
                "Forecast for age %s in %s".formatted(age, year),
                Column.label("year", ""),
                Column.label("age", ""),
                Column.text("cause", "Outcome"),
                Column.significant("probability", "Probability", 3),
                Column.significant("lower_95", "Lower 95%", 3),
                Column.significant("upper_95", "Upper 95%", 3),
                Column.significant("rate", "", 3),
                Column.reason())
            .caption("The causes and survival sum to one. The download has every age and year.")
            .show(row -> row.text("year").equals(year) && row.text("age").equals(age));
    for (int step = 0; step < years.size(); step++) {
      for (int at = 0; at < deaths.ages().size(); at++) {
        addRows(rows, step, at);
      }
    }
    return rows.build();
  }

  private void addRows(Table.Builder rows, int step, int at) {
    Decrements centre = future.years().get(step).centre();
    String period = years.get(step).toString();
    String age = deaths.ages().get(at).toString();
    for (int c = 0; c <= deaths.causes().size(); c++) {
      Quote chance = future.probability(step, at, c);
      boolean cause = c < deaths.causes().size();
      rows.row(
          period,
          age,
          cause ? deaths.causes().get(c) : "survival",
          chance.value(),
          chance.lower(),
          chance.upper(),
          cause && !chance.isWithheld() ? centre.rate(at) * centre.share(at, c) : Double.NaN,
          chance.whyWithheld());
    }
  }

  private Table expectancies() {
    List<String> shown =
        IntStream.range(0, years.size())
            .filter(i -> years.size() <= 5 || i == 0 || i % 5 == 4 || i == years.size() - 1)
            .mapToObj(i -> years.get(i).toString())
            .toList();
    Table.Builder rows =
        Table.of(
                "life-expectancy-forecast",
                "Forecast life expectancy",
                Column.label("year", "Year"),
                Column.label("age", "Age"),
                Column.decimals("expectancy", "Years", 2),
                Column.decimals("lower_95", "Lower 95%", 2),
                Column.decimals("upper_95", "Upper 95%", 2),
                Column.reason())
            .caption(
                "A sum of forecasts by cause leans to the gloomy side, as the causes that fall"
                    + " slowest come to dominate it. Price annuities on an all-cause model.")
            .show(row -> shown.contains(row.text("year")));
    for (int age : setting.trackedAges()) {
      Course course = future.expectancy(age);
      for (int step = 0; step < years.size(); step++) {
        Quote e = course.at(step);
        rows.row(years.get(step), age, e.value(), e.lower(), e.upper(), e.whyWithheld());
      }
    }
    return rows.build();
  }

  private Table checks() {
    List<Period> fitted = future.model().data().periods();
    Period origin = fitted.get(fitted.size() - future.checks().size() - 1);
    Table.Builder rows =
        Table.of(
                "forecast-check",
                "The forecast tried on held-out years",
                Column.label("year", "Year"),
                Column.count("cells", "Cells"),
                Column.decimals("coverage_95", "In the 95% interval (%)", 1),
                Column.decimals("error", "Absolute error (% of deaths)", 1),
                Column.decimals("expectancy_error", "Error in life expectancy (years)", 2),
                Column.reason())
            .caption(
                ("The model is refitted up to %s. A cell is a cause in an age group with %s or more"
                        + " expected deaths, and its interval includes their chance variation.")
                    .formatted(origin, Numbers.exact(HoldOut.LEAST_DEATHS)));
    for (HoldOut check : future.checks()) {
      Quote miss = setting.miss(check);
      rows.row(
          check.period(),
          check.cells(),
          100.0 * check.covered() / check.cells(),
          100 * check.error(),
          miss.value(),
          miss.whyWithheld());
    }
    return rows.build();
  }
}
