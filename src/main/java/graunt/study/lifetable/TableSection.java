package graunt.study.lifetable;

import graunt.lifetable.Abridged;
import graunt.lifetable.LifeTable;
import graunt.outlook.Quote;
import graunt.report.Column;
import graunt.report.Section;
import graunt.report.Table;

/** The life table itself: as the data groups it, and abridged if that is by single ages. */
final class TableSection {
  private TableSection() {}

  static Section of(PeriodTable chosen) {
    Section.Builder section = Section.of("table", "The life table").add(full(chosen));
    LifeTable table = chosen.table();
    if (table.size() > 5 && table.ages().stream().allMatch(age -> age.width() <= 1)) {
      Table.Builder rows =
          Table.of(
              "abridged-life-table",
              "The same table in five-year groups",
              LifeTableRows.columns(Column.reason()));
      for (Abridged group : Abridged.of(table, x -> false)) {
        rows.row(LifeTableRows.row(table, group));
        withhold(rows, chosen.expectancy(group.firstRow()), group.age().isOpen());
      }
      section.add(rows.downloadOnly().build());
    }
    return section.build();
  }

  private static Table full(PeriodTable chosen) {
    LifeTable table = chosen.table();
    boolean intervals = chosen.error().isPresent();
    Table.Builder rows =
        Table.of(
                "life-table",
                "Period life table: " + chosen.name(),
                LifeTableRows.columns(
                    Column.decimals("ex_lower_95", intervals ? "e, 95% from" : "", 2),
                    Column.decimals("ex_upper_95", intervals ? "to" : "", 2),
                    Column.decimals("ex_curtate", "Curtate e", 2),
                    Column.decimals("ex_se", "", 3),
                    Column.label("mx_source", ""),
                    Column.reason()))
            .caption(LifeTableRows.CAPTION + " The curtate expectancy counts whole years only.")
            .show(row -> LifeTableRows.isUseful(table, row));
    for (int x = 0; x < table.size(); x++) {
      int row = x;
      Quote e = chosen.expectancy(x);
      rows.row(
          LifeTableRows.row(
              table,
              x,
              e.lower(),
              e.upper(),
              e.isWithheld() ? null : table.curtateExpectancy(x),
              e.isWithheld() ? null : chosen.standardError(x),
              !chosen.isObserved(x)
                  ? "supplied"
                  : chosen
                          .smoothed()
                          .filter(own -> own.ages().contains(table.ages().get(row)))
                          .isPresent()
                      ? "graduated"
                      : "observed"));
      withhold(rows, e, table.isOpen(x));
    }
    return rows.build();
  }

  /** Empties the cells of the last row that would give a withheld expectancy away. */
  private static void withhold(Table.Builder rows, Quote expectancy, boolean open) {
    if (expectancy.isWithheld()) {
      rows.set("ex", null).set("Tx", null).set("reason", expectancy.whyWithheld());
      if (open) {
        rows.set("ax", null).set("Lx", null);
      }
    }
  }
}
