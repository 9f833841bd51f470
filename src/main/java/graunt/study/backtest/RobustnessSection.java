package graunt.study.backtest;

import graunt.forecast.Forecaster;
import graunt.outlook.Contest.Rank;
import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Section;
import graunt.report.Table;
import java.util.List;
import java.util.Map;

/** The ranking again with shorter fitting windows, by the central forecasts alone. */
final class RobustnessSection {
  private RobustnessSection() {}

  static Section of(Analysis analysis) {
    Map<Integer, List<Rank>> byWindow = analysis.byWindow();
    Table.Builder table =
        Table.of(
                "robustness",
                "Ranking by fitting window",
                Column.count("window", "Years fitted"),
                Column.label("model", "Model"),
                Column.decimals("mape", "MAPE, %", 2),
                Column.count("rank", "Rank"))
            .caption(
                "The same origins, with fewer years before each. A ranking that changes with the window is weak evidence.");
    byWindow.forEach(
        (window, ranks) -> {
          for (int i = 0; i < ranks.size(); i++) {
            table.row(window, ranks.get(i).forecaster().id(), ranks.get(i).mape(), i + 1);
            if (i == 0) {
              table.mark("mape");
            }
          }
        });
    Section.Builder section = Section.of("robustness", "Does the fitting window matter?");
    if (byWindow.size() < 2) {
      return section
          .text("There are too few years to try a shorter window.")
          .add(table.build())
          .build();
    }
    Chart.Builder chart =
        Chart.of("Error by fitting window", Axis.linear("Years fitted"), Axis.linear("MAPE, %"));
    double[] windows = byWindow.keySet().stream().mapToDouble(window -> window).toArray();
    for (Forecaster forecaster : analysis.contest().forecasters()) {
      chart.line(
          forecaster.name(),
          forecaster.id(),
          windows,
          byWindow.values().stream().mapToDouble(ranks -> mape(ranks, forecaster)).toArray());
    }
    return section.add(chart.build()).add(table.build()).build();
  }

  private static double mape(List<Rank> ranks, Forecaster forecaster) {
    return ranks.stream()
        .filter(s -> s.forecaster().id().equals(forecaster.id()))
        .mapToDouble(Rank::mape)
        .findFirst()
        .orElse(Double.NaN);
  }
}
