package graunt.study.temperature;

import graunt.data.Period;
import graunt.data.Surface;
import graunt.forecast.Fan;
import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Section;
import graunt.report.Table;
import graunt.study.modelling.FanCharts;
import graunt.study.temperature.Projected.Fans;
import java.util.List;

/** Fan charts of each model at 65, 75 and 85. */
final class ForecastSection {
  private static final int MOST_CHARTS = 18;

  private ForecastSection() {}

  static Section of(List<Projected> all, Parameters asked) {
    Section.Builder section =
        Section.of("forecast", "Forecasts")
            .text(
                "Each model is fitted to %d. Points are observed rates, and the fans hold 50, 80 and 95%% of the simulated paths. They take the model as right, so observed rates will fall outside them more often than that. The Seklecka model needs no future temperature and so cannot respond to one: for a forecast under a stated climate path, run the covariate study on the same series."
                    .formatted(asked.longestLastYear()));
    all.stream()
        .filter(p -> p.window().sample().season() == asked.seasons().first())
        .flatMap(p -> p.attempt().result().map(fans -> chart(p, fans)).stream())
        .limit(MOST_CHARTS)
        .forEach(section::add);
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
                    Column.label("flag", "Flag")))
            .downloadOnly();
    all.forEach(p -> p.attempt().result().ifPresent(fans -> addRows(table, p, fans)));
    all.stream()
        .map(p -> p.attempt().reason())
        .filter(reason -> !reason.isEmpty())
        .distinct()
        .forEach(reason -> section.warning("A forecast is missing. " + reason));
    if (all.isEmpty()) {
      section.warning("No model could be fitted, so there is no forecast.");
    }
    return section.add(table.build()).build();
  }

  private static Chart chart(Projected projected, Fans fans) {
    Sample sample = projected.window().sample();
    Surface data = sample.surface();
    Chart.Builder chart =
        Chart.of(
                sample.name() + ": " + projected.contender().name(), FanCharts.YEAR, FanCharts.RATE)
            .caption(
                fans.faults().isEmpty() ? "" : "Implausible. " + String.join(" ", fans.faults()));
    int[] ages = sample.fanAges();
    double[] times = fans.forecast().times();
    for (int i = 0; i < ages.length; i++) {
      String colour = Chart.shade(i, ages.length);
      Fan fan = fans.byAge().get(i);
      Fan.LEVELS.forEach(
          level -> chart.band("", colour, times, fan.lower(level), fan.upper(level)));
      chart
          .line(
              "Age " + data.ages().get(ages[i]),
              colour,
              times,
              FanCharts.central(fans.forecast(), ages[i]))
          .points("", Chart.OBSERVED, data.times(), FanCharts.positive(data.ratesAt(ages[i])));
    }
    return chart.build();
  }

  private static void addRows(Table.Builder table, Projected projected, Fans fans) {
    Sample sample = projected.window().sample();
    int[] ages = sample.fanAges();
    List<Period> years = fans.forecast().periods();
    for (int i = 0; i < ages.length; i++) {
      double[] central = FanCharts.central(fans.forecast(), ages[i]);
      double[] lower = fans.byAge().get(i).lower(95);
      double[] upper = fans.byAge().get(i).upper(95);
      for (int h = 0; h < years.size(); h++) {
        table.row(
            sample.row(
                projected.contender().id(),
                sample.surface().ages().get(ages[i]),
                years.get(h),
                central[h],
                lower[h],
                upper[h],
                fans.faults().isEmpty() ? "" : Outcome.IMPLAUSIBLE));
      }
    }
  }
}
