package graunt.study.temperature;

import graunt.data.Surface;
import graunt.forecast.Fan;
import graunt.model.Models;
import graunt.outlook.Course;
import graunt.outlook.Quote;
import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Section;
import graunt.report.Table;
import graunt.seasons.SeasonalRates;
import graunt.study.form.Population;
import graunt.study.modelling.FanCharts;
import graunt.study.series.SeriesGrid;
import graunt.study.temperature.Projected.Rates;
import graunt.temperature.Showing;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Fan charts of each model at 65, 75 and 85, and the seasons and populations side by side. */
final class ForecastSection {
  private static final int MOST_CHARTS = 18;

  private ForecastSection() {}

  static Section of(Analysis analysis) {
    Parameters asked = analysis.asked();
    List<Projected> all = analysis.forecasts();
    Section.Builder section =
        Section.of("forecast", "Forecasts")
            .text(
                "Each model is fitted to %d. Points are observed rates, and the fans hold 50, 80 and 95%% of the simulated paths. They take the model as right, so observed rates will fall outside them more often than that. The Seklecka model needs no future temperature and so cannot respond to one%s."
                    .formatted(
                        asked.longestLastYear(),
                        asked.hasScenarios()
                            ? ""
                            : ": for a forecast under a stated path of temperature, give a scenario"));
    List<Projected> drawn =
        all.stream()
            .filter(
                p ->
                    p.attempt()
                        .result()
                        .filter(rates -> !rates.byAge().stream().allMatch(Course::isWithheld))
                        .isPresent())
            .toList();
    drawn.stream()
        .filter(p -> p.sample().season() == asked.seasons().first())
        .limit(MOST_CHARTS)
        .forEach(p -> section.add(chart(p)));
    sideBySide(
        asked,
        drawn.stream().filter(p -> p.contender().id().equals(Models.LEE_CARTER.id())).toList(),
        section);
    all.stream()
        .map(p -> p.attempt().reason())
        .filter(reason -> !reason.isEmpty())
        .distinct()
        .forEach(reason -> section.warning("A forecast is missing. " + reason));
    all.stream()
        .flatMap(p -> p.attempt().result().stream())
        .flatMap(rates -> rates.byAge().stream())
        .flatMap(course -> course.quotes().stream())
        .filter(Quote::isWithheld)
        .map(Quote::whyWithheld)
        .distinct()
        .limit(SeriesGrid.DRAWN)
        .forEach(
            reason ->
                section.warning("Some rates are left out of the charts and the table. " + reason));
    if (all.isEmpty()) {
      section.warning("No model could be fitted, so there is no forecast.");
    }
    return section.add(table(all)).build();
  }

  private static Chart chart(Projected projected) {
    Rates rates = projected.attempt().result().orElseThrow();
    Sample sample = projected.sample();
    Surface data = sample.surface();
    Chart.Builder chart =
        Chart.of(
                sample.name() + ": " + projected.contender().name(), FanCharts.YEAR, FanCharts.RATE)
            .caption(
                rates.faults().isEmpty() ? "" : "Implausible. " + String.join(" ", rates.faults()));
    int[] ages = sample.fanAges();
    for (int i = 0; i < ages.length; i++) {
      String colour = Chart.shade(i, ages.length);
      Course course = rates.byAge().get(i);
      Fan fan = rates.fans().get(i);
      Fan.LEVELS.forEach(
          level ->
              chart.band(
                  "",
                  colour,
                  course.times(),
                  course.mask(fan.lower(level)),
                  course.mask(fan.upper(level))));
      chart
          .line("Age " + data.ages().get(ages[i]), colour, course.times(), course.values())
          .points("", Chart.OBSERVED, data.times(), FanCharts.positive(data.ratesAt(ages[i])));
    }
    return chart.build();
  }

  /** As in the thesis's Figures 4.3 and 4.4. */
  private static void sideBySide(
      Parameters asked, List<Projected> leeCarter, Section.Builder section) {
    for (Population who : asked.grid().stream().limit(SeriesGrid.DRAWN).toList()) {
      overlay(
              who.name() + ": by season",
              leeCarter.stream().filter(p -> p.sample().population().equals(who)).toList(),
              sample -> sample.season().label())
          .ifPresent(section::add);
    }
    overlay(
            "By population",
            leeCarter.stream()
                .filter(p -> p.sample().season() == asked.seasons().first())
                .limit(SeriesGrid.DRAWN)
                .toList(),
            Sample::name)
        .ifPresent(section::add);
  }

  /** Nothing unless they differ. */
  private static Optional<Chart> overlay(
      String title, List<Projected> some, Function<Sample, String> naming) {
    if (some.size() < 2
        || some.stream()
            .allMatch(
                p ->
                    p.sample().population().equals(some.get(0).sample().population())
                        && p.sample().rates().origin() == SeasonalRates.Origin.ANNUAL)) {
      return Optional.empty();
    }
    Sample first = some.get(0).sample();
    Chart.Builder chart =
        Chart.of(
                title + ", the death rate at " + first.surface().ages().get(first.middleAge()),
                FanCharts.YEAR,
                FanCharts.RATE)
            .caption("Each year's rate, then Lee-Carter's forecast with its 95% interval.");
    for (Projected projected : some) {
      Sample sample = projected.sample();
      String name = naming.apply(sample);
      Course course =
          projected.attempt().result().orElseThrow().byAge().get(sample.fanAges().length / 2);
      chart
          .band("", name, course.times(), course.lower(), course.upper())
          .points(
              "",
              name,
              sample.surface().times(),
              FanCharts.positive(sample.surface().ratesAt(sample.middleAge())))
          .line(name, name, course.times(), course.values());
    }
    return Optional.of(chart.build());
  }

  private static Table table(List<Projected> all) {
    Table.Builder table =
        Table.of(
                "forecast",
                "Forecast rates for every population, season and model",
                Sample.columns(
                    Column.label("model", "Model"),
                    Column.label("age", "Age"),
                    Column.label("year", "Year"),
                    Column.significant("rate", "Rate", 3),
                    Column.significant("lower_95", "Lower 95%", 3),
                    Column.significant("upper_95", "Upper 95%", 3),
                    Column.label("flag", "Flag"),
                    Column.text("reason", "")))
            .downloadOnly();
    all.forEach(p -> p.attempt().result().ifPresent(rates -> addRows(table, p, rates)));
    return table.build();
  }

  private static void addRows(Table.Builder table, Projected projected, Rates rates) {
    Sample sample = projected.sample();
    int[] ages = sample.fanAges();
    for (int i = 0; i < ages.length; i++) {
      Course course = rates.byAge().get(i);
      for (int h = 0; h < course.periods().size(); h++) {
        Quote rate = course.at(h);
        table.row(
            sample.row(
                projected.contender().id(),
                sample.surface().ages().get(ages[i]),
                course.periods().get(h),
                rate.value(),
                rate.lower(),
                rate.upper(),
                rates.faults().isEmpty() ? "" : Showing.IMPLAUSIBLE,
                rate.whyWithheld()));
      }
    }
  }
}
