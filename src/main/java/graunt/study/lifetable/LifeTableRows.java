package graunt.study.lifetable;

import graunt.compute.Internal;
import graunt.data.AgeGroup;
import graunt.lifetable.Abridged;
import graunt.lifetable.Closure;
import graunt.lifetable.LifeTable;
import graunt.lifetable.LifeTablePlan;
import graunt.report.Column;
import graunt.report.Numbers;
import graunt.report.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A life table as a table of a report: age, mx, ax, qx, lx, dx, Lx, Tx, ex, then a study's own. */
public final class LifeTableRows {
  /** How to read the columns. */
  public static final String CAPTION =
      "m is the death rate, a the share of the age group lived by those who die in it (years, in an"
          + " open group), q the chance of dying, l the survivors of 100,000, d their deaths, L and"
          + " T the years lived in and above the group, and e the years still to live.";

  private static final int ROWS_SHOWN_IN_FULL = 30;

  private static final int FEW_PERCENT = 10;

  private static final int VERY_OLD = 95;

  private LifeTableRows() {}

  public static List<Column> columns(Column... more) {
    List<Column> columns =
        new ArrayList<>(
            List.of(
                Column.label("age", "Age"),
                Column.decimals("mx", "m", 5),
                Column.decimals("ax", "a", 2),
                Column.decimals("qx", "q", 5),
                Column.count("lx", "l"),
                Column.count("dx", "d"),
                Column.count("Lx", "L"),
                Column.count("Tx", "T"),
                Column.decimals("ex", "e", 2)));
    columns.addAll(List.of(more));
    return columns;
  }

  /** The cells of row x, followed by those of the study's own columns. */
  public static @Nullable Object[] row(LifeTable table, int x, @Nullable Object... more) {
    @Nullable Object[] cells = new Object[9 + more.length];
    cells[0] = table.ages().get(x).toString();
    cells[1] = table.m(x);
    cells[2] = table.a(x);
    cells[3] = table.q(x);
    cells[4] = table.survivors(x);
    cells[5] = table.deaths(x);
    cells[6] = table.personYears(x);
    cells[7] = table.personYearsAbove(x);
    cells[8] = table.expectancy(x);
    System.arraycopy(more, 0, cells, 9, more.length);
    return cells;
  }

  /** The same for a run of rows. */
  @Internal
  public static @Nullable Object[] row(LifeTable table, Abridged group, @Nullable Object... more) {
    @Nullable Object[] cells = row(table, group.firstRow(), more);
    cells[0] = group.age().toString();
    cells[1] = group.m();
    cells[2] = group.a();
    cells[3] = group.q();
    cells[5] = group.deaths();
    cells[6] = group.personYears();
    return cells;
  }

  /** The age after which a plan counts no years, if that is before 95. */
  private static Optional<Integer> end(LifeTablePlan plan) {
    int last = plan.ages().size() - 1;
    AgeGroup top = plan.ages().get(last);
    boolean widened = plan.closure() == Closure.TRUNCATE && last > 0;
    int width = widened ? plan.ages().get(last - 1).width() : 0;
    return Optional.of(top.isOpen() ? top.start() + width : top.end())
        .filter(end -> end < VERY_OLD && !plan.isOpenEnded());
  }

  /** The same for a table, unless nobody lives to its end anyway. */
  static Optional<Integer> end(LifeTable table) {
    return end(table.plan()).filter(end -> !table.isCapped(table.size() - 1));
  }

  /** Whether the plan's tables leave out many years of life. */
  @Internal
  public static boolean isCutShort(LifeTablePlan plan) {
    return end(plan).isPresent();
  }

  /** "Life expectancy at birth", or "Life expectancy between 20 and 65" in a table cut short. */
  @Internal
  public static String expectancyName(LifeTablePlan plan, int age) {
    return expectancyName(end(plan), age);
  }

  static String expectancyName(LifeTable table, int age) {
    return expectancyName(end(table), age);
  }

  private static String expectancyName(Optional<Integer> end, int age) {
    String from = age == 0 ? "birth" : "" + age;
    return "Life expectancy "
        + end.map(to -> "between " + from + " and " + to).orElse("at " + from);
  }

  /** Whether a page should show the row: all of a short table, every fifth age of a long one. */
  public static boolean isUseful(LifeTable table, Table.Row row) {
    int age = Integer.parseInt(row.text("age").replaceFirst("\\D.*", ""));
    return table.size() <= ROWS_SHOWN_IN_FULL
        || age % 5 == 0
        || age == 1
        || age == table.start(0)
        || age == table.start(table.size() - 1);
  }

  /** Why the table's closure matters to its figures, if it does. */
  public static Optional<String> closureWarning(LifeTable table) {
    LifeTablePlan plan = table.plan();
    AgeGroup top = plan.dataAges().get(plan.dataAges().size() - 1);
    int row =
        plan.hasRowAt(top.start()) && top.start() > table.start(0) ? table.rowAt(top.start()) : 0;
    double reaching = 100 * table.survivors(row) / LifeTable.RADIX;
    boolean measured = plan.closure() == Closure.OPEN && top.isOpen() && top.start() >= 80;
    if (measured || !plan.hasRowAt(top.start()) || reaching < FEW_PERCENT) {
      return Optional.empty();
    }
    String effect =
        switch (plan.closure()) {
          case KANNISTO -> "Their later years come from a fitted curve, not from data.";
          case OPEN -> "The last rate is held for the rest of their lives, which overstates them.";
          case TRUNCATE, DROP_OPEN -> "Their later years are not counted.";
        };
    return Optional.of(
        "The ages used end at %s, which %s of those aged %d reach. %s"
            .formatted(top, Numbers.percent(reaching, 0), table.start(0), effect));
  }

  /** One life table with no further columns. */
  public static Table table(String id, String title, LifeTable table) {
    Table.Builder rows =
        Table.of(id, title, columns()).caption(CAPTION).show(row -> isUseful(table, row));
    for (int x = 0; x < table.size(); x++) {
      rows.row(row(table, x));
    }
    return rows.build();
  }
}
