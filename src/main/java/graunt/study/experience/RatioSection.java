package graunt.study.experience;

import graunt.experience.Breakdown;
import graunt.experience.Totals;
import graunt.outlook.Quote;
import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Section;
import graunt.report.Table;
import graunt.report.Words;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Actual against expected deaths, in all and by each factor. */
final class RatioSection {
  private static final int MOST_CHARTS = 6;
  private static final int MOST_DRAWN = 60;

  private RatioSection() {}

  static Section of(Analysis analysis) {
    boolean table = analysis.hasTable();
    boolean amounts = analysis.all().hasAmounts();
    Table.Builder groups =
        Table.of(
                "groups",
                "By each factor",
                columns(
                    table, amounts, Column.text("factor", "Factor"), Column.text("level", "Level")))
            .caption(
                analysis.asked().lives().isEmpty()
                    ? ""
                    : "Levels of fewer than five lives are merged. A band of amounts includes its lower end.");
    for (Breakdown by : analysis.breakdowns()) {
      for (int i = 0; i < by.levels().size(); i++) {
        groups.row(row(by.totals().get(i), by.factor(), by.levels().get(i)));
      }
    }
    Section.Builder section =
        Section.of("deaths", table ? "Actual against expected" : "Deaths and exposure")
            .add(
                Table.of("summary", "In all", columns(table, amounts))
                    .row(row(analysis.all()))
                    .build());
    if (table) {
      section.add(basis(analysis));
      analysis.breakdowns().stream()
          .skip(1)
          .filter(by -> by.levels().size() > 1 && by.levels().size() <= MOST_DRAWN)
          .limit(MOST_CHARTS)
          .map(RatioSection::chart)
          .forEach(section::add);
    }
    return section.add(groups.build()).build();
  }

  private static List<Column> columns(boolean table, boolean amounts, Column... keys) {
    return Stream.concat(
            Stream.of(keys),
            Stream.of(
                Column.count("exposure", "Years of exposure"),
                Column.count("actual", "Deaths"),
                Column.decimals("expected", table ? "Expected" : "", 1),
                Column.decimals("ratio", table ? "Ratio" : "", 3),
                Column.decimals("lower_95", table ? "95% from" : "", 3),
                Column.decimals("upper_95", table ? "to" : "", 3),
                Column.decimals("ratio_amounts", amounts ? "By amounts" : "", 3),
                Column.decimals("amounts_lower_95", amounts ? "95% from" : "", 3),
                Column.decimals("amounts_upper_95", amounts ? "to" : "", 3)))
        .toList();
  }

  private static Object[] row(Totals totals, Object... keys) {
    Quote lives = totals.ratio();
    Quote amounts = totals.ratioByAmounts();
    return Stream.concat(
            Stream.of(keys),
            Stream.of(
                totals.exposure(),
                totals.actual(),
                totals.expected(),
                lives.value(),
                lives.lower(),
                lives.upper(),
                amounts.value(),
                amounts.lower(),
                amounts.upper()))
        .toArray();
  }

  private static Table basis(Analysis analysis) {
    boolean oneYear =
        analysis.asked().hasCalendar()
            && analysis
                .asked()
                .expected()
                .orElseThrow()
                .table()
                .holdsForAllYears(analysis.sexes().get(0));
    Table.Builder table =
        Table.of(
                "basis",
                "The percentage to use",
                Column.text("weight", "By"),
                Column.decimals("credibility", "Credibility", 2),
                Column.decimals("percent", "Percent of the table", 1),
                Column.decimals("level_error", "Standard error, as a fraction", 3),
                Column.label("base_year", oneYear ? "Holds in" : ""))
            .caption(
                "The last row is the one to value pensions with."
                    + (oneYear
                        ? " It holds in the middle of the period, so improvements count from there."
                        : ""));
    for (boolean amounts : analysis.all().hasAmounts() ? List.of(false, true) : List.of(false)) {
      table.row(
          amounts ? "amounts" : "lives",
          analysis.credibility(amounts).value(),
          analysis.percentToUse(amounts).value(),
          analysis.levelError(amounts),
          oneYear ? Integer.toString(analysis.middleYear()) : "");
    }
    return table.build();
  }

  static Chart chart(Breakdown by) {
    double[] x = IntStream.range(0, by.levels().size()).asDoubleStream().toArray();
    // A level with hardly any expected deaths would set the scale.
    double most = by.totals().stream().mapToDouble(Totals::expected).max().orElseThrow();
    List<Quote> ratios =
        by.totals().stream()
            .map(
                level ->
                    level
                        .ratio()
                        .map(
                            ratio ->
                                level.expected() < Math.min(2, most) ? Double.NaN : 100 * ratio))
            .toList();
    return Chart.of(
            "Actual over expected deaths by " + by.factor(),
            Axis.categories(Words.capitalised(by.factor()), by.levels()),
            Axis.linear("Percent of expected"))
        .caption(
            "By lives, with 95% intervals. Levels with under two expected deaths are not drawn.")
        .guide(0, 100, x.length - 1, 100)
        .range(
            "",
            "ratio",
            x,
            ratios.stream().mapToDouble(Quote::lower).toArray(),
            ratios.stream().mapToDouble(Quote::upper).toArray())
        .points("", "ratio", x, ratios.stream().mapToDouble(Quote::value).toArray())
        .build();
  }
}
