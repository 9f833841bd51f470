package graunt.study.heat;

import static graunt.study.heat.Analysis.COLD;
import static graunt.study.heat.Analysis.HEAT;

import graunt.heat.LagModel;
import graunt.outlook.Quote;
import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Numbers;
import graunt.report.Section;
import graunt.report.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The risk by temperature and by lag. */
final class RiskSection {
  private static final Axis RISK = Axis.linear("Deaths over those at the safest temperature");

  private RiskSection() {}

  static Section of(Analysis analysis) {
    Section.Builder section = Section.of("risk", "The risk, and when it falls");
    Table.Builder lags =
        table(
                "lags",
                "Risk by lag",
                Column.label("cause", "Cause"),
                Column.label("lag", "Days after"))
            .downloadOnly();
    for (int cause : new int[] {COLD, HEAT}) {
      double temperature = analysis.extreme(cause);
      String name = BurdenSection.CAUSES.get(cause);
      List<Quote> risks =
          IntStream.rangeClosed(0, LagModel.LAGS)
              .mapToObj(l -> analysis.risk(temperature, l, l))
              .toList();
      String title =
          "After a %s day of %s°"
              .formatted(cause == COLD ? "cold" : "hot", Numbers.decimals(temperature, 1));
      double[] days = IntStream.rangeClosed(0, LagModel.LAGS).asDoubleStream().toArray();
      section.add(
          chart(title, Axis.linear("Days after"), name, days, risks)
              .caption(
                  "A risk below 1 in the days after a peak suggests deaths that were only brought forward.")
              .build());
      for (int l = 0; l < risks.size(); l++) {
        Quote risk = risks.get(l);
        lags.row(name, l, risk.value(), risk.lower(), risk.upper(), risk.whyWithheld());
      }
    }
    Table.Builder curve =
        table(
                "risk",
                "Risk over three weeks, by temperature",
                Column.decimals("temperature", "Temperature", 1))
            .caption("At each whole percentile of the days; the page shows some.");
    double[] percentiles = analysis.burden().percentiles();
    for (double temperature : percentiles) {
      Quote risk = analysis.risk(temperature, 0, LagModel.LAGS);
      curve.row(temperature, risk.value(), risk.lower(), risk.upper(), risk.whyWithheld());
    }
    List<Double> shown =
        IntStream.of(1, 5, 25, 50, 75, 95, 99).mapToObj(p -> percentiles[p - 1]).toList();
    return section
        .add(curve.show(row -> shown.contains(row.number("temperature"))).build())
        .add(lags.build())
        .build();
  }

  static Chart curve(Analysis analysis) {
    double[] temperatures = analysis.burden().percentiles();
    List<Quote> risks =
        Arrays.stream(temperatures).mapToObj(t -> analysis.risk(t, 0, LagModel.LAGS)).toList();
    return chart(
            "Risk of death by the day's temperature",
            Axis.linear("Mean temperature of the day, °"),
            "risk",
            temperatures,
            risks)
        .caption("Over that day and the next 21, from the 1st to the 99th percentile of the days.")
        .build();
  }

  private static Chart.Builder chart(
      String title, Axis axis, String colour, double[] x, List<Quote> risks) {
    return Chart.of(title, axis, RISK)
        .guide(x[0], 1, x[x.length - 1], 1)
        .band(
            "95%",
            colour,
            x,
            risks.stream().mapToDouble(Quote::lower).toArray(),
            risks.stream().mapToDouble(Quote::upper).toArray())
        .line("", colour, x, risks.stream().mapToDouble(Quote::value).toArray());
  }

  private static Table.Builder table(String id, String title, Column... keys) {
    List<Column> columns = new ArrayList<>(List.of(keys));
    columns.addAll(
        List.of(
            Column.decimals("risk", "Risk", 3),
            Column.decimals("lower_95", "Lower 95%", 3),
            Column.decimals("upper_95", "Upper 95%", 3),
            Column.reason()));
    return Table.of(id, title, columns);
  }
}
