package graunt.study.backtest;

import graunt.data.AgeGroup;
import graunt.forecast.Forecaster;
import graunt.forecast.Score;
import graunt.forecast.Trial.Outcome;
import graunt.outlook.Contest;
import graunt.outlook.Contest.Run;
import graunt.outlook.Contest.Standing;
import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Section;
import graunt.report.Table;
import graunt.study.modelling.FanCharts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The scores: overall, by origin, by horizon and by age. */
final class ScoreSection {

  private ScoreSection() {}

  static Section ranking(Contest contest, List<Standing> standings) {
    Table.Builder ranking =
        table("ranking", "Ranking", Column.count("rank", "Rank"))
            .caption(
                "MAPE is the mean error of the central forecast; bias is its mean percentage error, and forecast over actual compares the deaths of all cells together. Coverage is the share of observed rates inside the 95% interval. The interval score charges for both width and misses: lower is better.");
    double bestInterval =
        standings.stream().mapToDouble(s -> s.score().intervalScore()).min().orElse(0);
    for (int i = 0; i < standings.size(); i++) {
      Score score = standings.get(i).score();
      addRow(ranking, standings.get(i).forecaster().id(), i + 1, standings.get(i).outcomes());
      if (i == 0) {
        ranking.mark("mape");
      }
      if (score.intervalScore() == bestInterval) {
        ranking.mark("interval_score");
      }
    }
    Table.Builder scores =
        table("scores", "Scores by origin", Column.label("origin", "Origin"), Column.reason());
    Table.Builder areas =
        table("scores-by-area", "Scores by area", Column.label("area", "Area"), Column.reason());
    for (Forecaster forecaster : contest.forecasters()) {
      addRows(scores, contest.runsOf(forecaster), Run::origin);
      addRows(areas, contest.runsOf(forecaster), run -> run.area().code());
    }
    Section.Builder section =
        Section.of("scores", "Scores").add(ranking.build()).add(scores.build());
    return (contest.fields().size() > 1 ? section.add(areas.build()) : section).build();
  }

  private static void addRows(Table.Builder table, List<Run> runs, Function<Run, Object> key) {
    runs.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (at, part) -> {
              addRow(table, part.get(0).forecaster().id(), at, Contest.outcomes(part));
              part.stream()
                  .filter(Run::failed)
                  .findFirst()
                  .ifPresent(run -> table.set("reason", run.result().reason()));
            });
  }

  /** A way to split the scored cells. */
  private record Split<K extends Comparable<K>>(
      String by, Axis axis, Function<Outcome, K> key, ToDoubleFunction<K> position) {
    Map<K, List<Outcome>> of(Standing standing) {
      return standing.outcomes().stream()
          .collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList()));
    }

    Chart.Builder chart(
        String title, String unit, List<Standing> standings, ToDoubleFunction<Score> figure) {
      Chart.Builder chart = Chart.of(title + " by " + by, axis, Axis.linear(unit));
      for (Standing standing : standings) {
        Map<K, List<Outcome>> parts = of(standing);
        chart.line(
            standing.forecaster().name(),
            standing.forecaster().id(),
            parts.keySet().stream().mapToDouble(position).toArray(),
            parts.values().stream().map(Score::of).mapToDouble(figure).toArray());
      }
      return chart;
    }

    Chart errors(List<Standing> standings) {
      return chart("Error", "MAPE, %", standings, Score::mape).build();
    }

    Chart coverage(List<Standing> standings) {
      double[] x = of(standings.get(0)).keySet().stream().mapToDouble(position).toArray();
      return chart("Coverage", "Inside the 95% interval, %", standings, s -> 100 * s.coverage())
          .guide(x[0], 95, x[x.length - 1], 95)
          .build();
    }

    Table scores(List<Standing> standings) {
      Table.Builder table =
          table("scores-by-" + by, "Scores by " + by, Column.label(by, axis.label()))
              .downloadOnly();
      for (Standing standing : standings) {
        of(standing).forEach((at, part) -> addRow(table, standing.forecaster().id(), at, part));
      }
      return table.build();
    }
  }

  private static final Split<Integer> HORIZON =
      new Split<>("horizon", Axis.linear("Years ahead"), Outcome::ahead, ahead -> ahead);
  private static final Split<AgeGroup> AGE =
      new Split<>("age", FanCharts.AGE, Outcome::age, AgeGroup::middle);

  static Chart errorByHorizon(List<Standing> standings) {
    return HORIZON.errors(standings);
  }

  static Section byHorizonAndAge(List<Standing> standings) {
    Section.Builder section = Section.of("errors", "Where the errors lie");
    if (!standings.isEmpty()) {
      section
          .add(HORIZON.coverage(standings))
          .add(AGE.errors(standings))
          .add(AGE.coverage(standings));
    }
    return section.add(HORIZON.scores(standings)).add(AGE.scores(standings)).build();
  }

  private static Table.Builder table(String id, String title, Column key, Column... more) {
    List<Column> columns =
        new ArrayList<>(
            List.of(
                Column.label("model", "Model"),
                key,
                Column.decimals("mape", "MAPE, %", 2),
                Column.decimals("coverage_95", "Coverage", 3),
                Column.decimals("log_width_95", "Log width", 3),
                Column.decimals("interval_score", "Interval score", 3),
                Column.decimals("bias", "Bias, %", 2),
                Column.count("cells", "Cells")));
    columns.addAll(List.of(more));
    columns.add(Column.decimals("forecast_to_actual", "Forecast over actual", 4));
    return Table.of(id, title, columns);
  }

  private static void addRow(
      Table.Builder table, String model, Object key, List<Outcome> outcomes) {
    Score score = Score.of(outcomes);
    table
        .row(
            model,
            key,
            score.mape(),
            score.coverage(),
            score.logWidth(),
            score.intervalScore(),
            score.bias(),
            score.cells())
        .set("forecast_to_actual", Score.forecastToActual(outcomes).value());
  }
}
