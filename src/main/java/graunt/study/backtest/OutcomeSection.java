package graunt.study.backtest;

import graunt.data.Surface;
import graunt.forecast.Trial;
import graunt.forecast.Trial.Outcome;
import graunt.outlook.Contest;
import graunt.outlook.Contest.Run;
import graunt.outlook.Contest.Standing;
import graunt.outlook.Hindcast;
import graunt.outlook.Quote;
import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Section;
import graunt.report.Table;
import graunt.study.modelling.FanCharts;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Each model's forecasts drawn over what happened. */
final class OutcomeSection {
  private OutcomeSection() {}

  static Section of(Contest contest, Surface shown) {
    Section.Builder section =
        Section.of("outcomes", "Forecast against outcome")
            .text(
                "Each line is the central forecast from one origin. The band is the 95% interval for observed rates from the latest.");
    for (Standing standing : contest.standings()) {
      section.heading(standing.forecaster().name());
      List<Trial> trials =
          contest.runsOf(standing.forecaster()).stream()
              .flatMap(run -> run.trial().result().stream())
              .toList();
      for (int x : FanCharts.tellingAges(shown)) {
        section.add(chart(shown, x, trials, standing.forecaster().id()));
      }
    }
    return section.add(table(contest)).build();
  }

  private static Chart chart(Surface shown, int x, List<Trial> trials, String colour) {
    Chart.Builder chart =
        Chart.of("Death rate at age " + shown.ages().get(x), FanCharts.YEAR, FanCharts.RATE);
    for (int i = trials.size() - 1; i >= 0; i--) {
      List<Outcome> outcomes =
          trials.get(i).outcomes().stream()
              .filter(o -> o.age().equals(shown.ages().get(x)))
              .toList();
      double[] times = values(outcomes, o -> o.period().time());
      boolean latest = i == trials.size() - 1;
      if (latest) {
        chart.band(
            "95%",
            colour,
            times,
            values(outcomes, o -> Math.max(Hindcast.quote(o).lower(), o.floor())),
            values(outcomes, o -> Hindcast.quote(o).upper()));
      }
      chart.add(
          outcomes.size() == 1 ? Chart.Mark.POINTS : Chart.Mark.LINE,
          latest ? "Forecast" : "",
          colour,
          times,
          values(outcomes, o -> Hindcast.quote(o).value()));
    }
    return chart
        .points("Observed", Chart.OBSERVED, shown.times(), FanCharts.positive(shown.ratesAt(x)))
        .build();
  }

  private static double[] values(List<Outcome> outcomes, ToDoubleFunction<Outcome> value) {
    return outcomes.stream().mapToDouble(value).toArray();
  }

  private static Table table(Contest contest) {
    Table.Builder table =
        Table.of(
                "forecast",
                "Every forecast and its outcome",
                Column.label("model", "Model"),
                Column.label("origin", "Origin"),
                Column.label("age", "Age"),
                Column.label("year", "Year"),
                Column.significant("rate", "Forecast", 3),
                Column.significant("lower_95", "Lower 95%", 3),
                Column.significant("upper_95", "Upper 95%", 3),
                Column.significant("observed", "Observed", 3),
                Column.reason())
            .downloadOnly();
    for (Run run : contest.runs()) {
      for (Outcome o : run.trial().result().map(Trial::outcomes).orElse(List.of())) {
        Quote rate = Hindcast.quote(o);
        table.row(
            run.forecaster().id(),
            run.origin(),
            o.age(),
            o.period(),
            rate.value(),
            rate.lower(),
            rate.upper(),
            o.observed(),
            rate.whyWithheld());
      }
    }
    return table.build();
  }
}
