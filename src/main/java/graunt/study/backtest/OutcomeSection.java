package graunt.study.backtest;

import graunt.data.Area;
import graunt.data.Surface;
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
import graunt.study.Limits;
import graunt.study.modelling.FanCharts;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Each model's forecasts drawn over what happened. */
final class OutcomeSection {
  private OutcomeSection() {}

  static Section of(Analysis analysis) {
    Contest contest = analysis.contest();
    Area first = contest.fields().get(0).area();
    Surface shown = analysis.used();
    Section.Builder section =
        Section.of(
                "outcomes",
                "Forecast against outcome"
                    + (contest.fields().size() > 1 ? ": " + first.name() : ""))
            .text(
                "Each line is the central forecast from one origin. The band is the 95% interval for observed rates from the latest.");
    for (Standing standing : analysis.standings()) {
      section.heading(standing.forecaster().name());
      List<Run> runs =
          contest.runsOf(standing.forecaster()).stream()
              .filter(run -> run.area().equals(first) && !run.failed())
              .toList();
      for (int x : FanCharts.tellingAges(shown)) {
        section.add(chart(shown, x, runs, standing.forecaster().id()));
      }
    }
    return section.add(table(contest, first)).build();
  }

  private static Chart chart(Surface shown, int x, List<Run> runs, String colour) {
    Chart.Builder chart =
        Chart.of("Death rate at age " + shown.ages().get(x), FanCharts.YEAR, FanCharts.RATE);
    for (int i = runs.size() - 1; i >= 0; i--) {
      List<Outcome> outcomes =
          runs.get(i).outcomes().stream().filter(o -> o.age().equals(shown.ages().get(x))).toList();
      double[] times = values(outcomes, o -> o.period().time());
      boolean latest = i == runs.size() - 1;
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

  private static Table table(Contest contest, Area first) {
    boolean all =
        contest.runs().stream().mapToInt(run -> run.outcomes().size()).sum() <= Limits.TABLE_ROWS;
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
                Column.reason(),
                Column.label("area", "Area"))
            .caption(
                all
                    ? ""
                    : "All areas would be too many rows, so this holds " + first.name() + " alone.")
            .downloadOnly();
    for (Run run : contest.runs()) {
      for (Outcome o : all || run.area().equals(first) ? run.outcomes() : List.<Outcome>of()) {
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
            rate.whyWithheld(),
            run.area().code());
      }
    }
    return table.build();
  }
}
