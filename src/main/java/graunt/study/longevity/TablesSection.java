package graunt.study.longevity;

import graunt.forecast.Path;
import graunt.lifetable.LifeTable;
import graunt.outlook.Gate;
import graunt.outlook.Quote;
import graunt.report.Column;
import graunt.report.Section;
import graunt.report.Table;
import graunt.study.lifetable.LifeTableRows;
import graunt.study.modelling.QuotedRows;
import graunt.valuation.Life;
import graunt.valuation.Remaining;

/** The life tables of the forecast. They have no rows where life expectancy is withheld. */
final class TablesSection {
  private TablesSection() {}

  static Section of(Analysis analysis) {
    int year = analysis.year();
    String cohort =
        "Cohort life table: aged %d at the start of %d".formatted(analysis.asked().age(), year);
    return Section.of("tables", "Life tables")
        .add(
            table("cohort-life-table", cohort, analysis, 0)
                .caption(
                    LifeTableRows.CAPTION
                        + " Past the fitted ages, e rests on the closure and has no interval.")
                .build())
        .add(table("life-table", "Period life table for " + year, analysis, 1).build())
        .add(projected(analysis))
        .build();
  }

  private static Table.Builder table(String id, String title, Analysis analysis, int which) {
    Table.Builder table =
        Table.of(
            id,
            title,
            LifeTableRows.columns(
                Column.decimals("ex_lower_95", "e, 95% from", 2),
                Column.decimals("ex_upper_95", "to", 2),
                Column.reason()));
    if (!analysis.tables().isEmpty()) {
      Remaining.Table life = analysis.tables().get(which);
      for (int x = 0; x < life.rows().size(); x++) {
        Quote e = life.rows().get(x);
        table.row(
            QuotedRows.of(
                life.central(), x, Gate.rate(life.central(), x), e, e.lower(), e.upper()));
      }
      table.show(row -> LifeTableRows.isUseful(life.central(), row));
    }
    return table;
  }

  private static Table projected(Analysis analysis) {
    Table.Builder table =
        Table.of(
                "projected-q",
                "Projected q by age and year",
                Column.label("age", "Age"),
                Column.label("year", "Year"),
                Column.decimals("qx", "q", 6),
                Column.decimals("mx", "m", 6),
                Column.reason())
            .caption(
                "The central forecast, closed at old ages. A cohort's table is a diagonal of it.")
            .downloadOnly();
    if (analysis.tables().isEmpty()) {
      return table.build();
    }
    Life life = analysis.life().orElseThrow();
    Path central = life.central();
    int last =
        life.plan()
            .lastCohortYear(life.age(), life.year() + analysis.asked().settings().horizon() - 1);
    for (int year = life.year(); year <= last; year++) {
      LifeTable rates = life.plan().table(life.rates(central, year));
      for (int x = 0; x < rates.size(); x++) {
        Quote m = Gate.rate(rates, x);
        table.row(
            rates.ages().get(x),
            year,
            m.isWithheld() ? null : rates.q(x),
            m.value(),
            m.whyWithheld());
      }
    }
    return table.build();
  }
}
