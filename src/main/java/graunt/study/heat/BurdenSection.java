package graunt.study.heat;

import graunt.outlook.Quote;
import graunt.report.Column;
import graunt.report.Numbers;
import graunt.report.Section;
import graunt.report.Table;
import java.util.List;
import java.util.function.IntFunction;

/** The deaths due to cold and to heat, today and after the warming. */
final class BurdenSection {
  static final List<String> CAUSES = List.of("cold", "heat", "net");

  private BurdenSection() {}

  static Section of(Analysis analysis) {
    String warmer =
        "Change with every day " + Numbers.exact(analysis.asked().warming()) + "° warmer";
    return Section.of("deaths", "Deaths from cold and from heat")
        .add(
            table(
                "attribution",
                "Deaths below and above the safest temperature",
                analysis,
                2,
                analysis::share))
        .add(table("warming", warmer, analysis, CAUSES.size(), analysis::change))
        .build();
  }

  private static Table table(
      String id, String title, Analysis analysis, int causes, IntFunction<Quote> figure) {
    Table.Builder table =
        Table.of(
            id,
            title,
            Column.label("cause", "Cause"),
            Column.decimals("percent", "Percent of all deaths", 2),
            Column.decimals("lower_95", "Lower 95%", 2),
            Column.decimals("upper_95", "Upper 95%", 2),
            Column.count("deaths_a_year", "Deaths a year"),
            Column.reason());
    for (int cause = 0; cause < causes; cause++) {
      Quote percent = figure.apply(cause);
      table.row(
          CAUSES.get(cause),
          percent.value(),
          percent.lower(),
          percent.upper(),
          analysis.aYear(percent).value(),
          percent.whyWithheld());
    }
    return table.build();
  }
}
