package graunt.study.portfolio;

import graunt.outlook.Quote;
import graunt.portfolio.Simulation;
import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Section;
import graunt.report.Table;
import graunt.report.Words;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The value on each basis, the parts of the capital, the sensitivities and the cash flows. */
final class ValueSection {
  private ValueSection() {}

  static Section capital(Analysis analysis) {
    Map<String, Quote> bases = new LinkedHashMap<>();
    bases.put("best-estimate", analysis.quote(analysis.best().value()));
    bases.put("standard-formula", analysis.stressed());
    bases.put("run-off", analysis.solvent(Simulation::runOff));
    bases.put("one-year", analysis.oneYear());
    return Section.of("capital", "Value and capital")
        .add(
            table(
                    analysis,
                    "value",
                    "The value on each basis",
                    Column.label("basis", "Basis"),
                    "capital",
                    bases)
                .caption(
                    "Capital is the value less the best estimate. The run-off basis pays every pension in 199 of 200 futures. The one-year basis meets one year's deaths, and the new forecast that they lead to.")
                .build())
        .add(
            table(
                    analysis,
                    "capital-parts",
                    "Run-off capital for each risk alone",
                    Column.label("part", "Risk"),
                    "capital",
                    analysis.risks())
                .caption(
                    "The trend of the nation, a misjudged level, and the luck of who dies when. They seldom strike together, so they add up to more than the whole.")
                .build())
        .build();
  }

  static Section details(Analysis analysis) {
    Table.Builder flows =
        Table.of(
                "cash-flows",
                "Expected payments",
                Column.label("year", "Year"),
                Column.decimals("payments", "Payments", 2))
            .caption(
                "Undiscounted, for the twelve months that start in each year on the valuation's anniversary.")
            .downloadOnly();
    double[] payments = analysis.cashFlows();
    for (int k = 0; k < payments.length; k++) {
      flows.row(analysis.asked().date().getYear() + k, payments[k]);
    }
    return Section.of("sensitivities", "Sensitivities and cash flows")
        .add(
            table(
                    analysis,
                    "sensitivities",
                    "The best estimate after one change",
                    Column.text("change", "Change"),
                    "difference",
                    new TreeMap<>(analysis.sensitivities()))
                .build())
        .add(
            Table.of(
                    "scheme",
                    "The scheme",
                    Column.count("members", "Members"),
                    Column.count("amount", "Pensions a year"),
                    Column.decimals("duration", "Duration (years)", 2),
                    Column.decimals("level_error", "Error of the level", 3))
                .row(
                    analysis.members().members(),
                    analysis.members().amount(),
                    analysis.duration().value(),
                    analysis.levelError())
                .build())
        .add(flows.build())
        .build();
  }

  private static Table.Builder table(
      Analysis analysis,
      String id,
      String title,
      Column key,
      String excess,
      Map<String, Quote> values) {
    int decimals = analysis.members().amount() < 100 ? 3 : 0;
    boolean simulated = id.equals("value");
    Table.Builder table =
        Table.of(
            id,
            title,
            key,
            Column.decimals("value", "Value", decimals),
            Column.decimals(excess, Words.capitalised(excess), decimals),
            Column.decimals(excess + "_percent", "In percent", 2),
            Column.decimals(
                excess + "_lower_95", simulated ? "Simulation error: from" : "", decimals),
            Column.decimals(excess + "_upper_95", simulated ? "to" : "", decimals),
            Column.reason());
    values.forEach(
        (name, value) -> {
          Quote more = analysis.capital(value);
          table.row(
              name,
              value.value(),
              more.value(),
              analysis.percent(value).value(),
              simulated ? more.lower() : null,
              simulated ? more.upper() : null,
              value.whyWithheld());
        });
    return table;
  }

  static Optional<Chart> chart(Analysis analysis) {
    double[] all = analysis.cashFlows();
    double most = Arrays.stream(all).max().orElse(0);
    int years =
        IntStream.range(0, all.length).filter(k -> all[k] > most / 500).max().orElse(-1) + 1;
    double[] x =
        IntStream.range(0, years).mapToDouble(k -> analysis.asked().date().getYear() + k).toArray();
    return years == 0
        ? Optional.empty()
        : Optional.of(
            Chart.of("Expected payments by year", Axis.year("Year"), Axis.linear("Payments"))
                .caption("On the best estimate, with escalation and undiscounted.")
                .add(Chart.Mark.BARS, "", "payments", x, Arrays.copyOf(all, years))
                .build());
  }
}
