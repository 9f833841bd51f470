package graunt.web.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import graunt.report.Column;
import graunt.report.Numbers;
import graunt.report.Table;
import graunt.report.Words;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The part of a table that a page shows, as text.
 *
 * @param extent how much of the table that is, or "" if it is all
 */
public record TableView(
    String id,
    int number,
    String title,
    String caption,
    List<Cell> headings,
    List<Row> rows,
    String extent) {
  private static final int SHORT_TEXT = 24;
  private static final int MOST_GAPS = 2;
  private static final Pattern FRACTION = Pattern.compile("\\.\\d+$");

  /** A cell, with its CSS classes and the blank digits that line up its decimal point. */
  public record Cell(String text, String style, String pad) {}

  /** A row. A gap is marked where a few runs of rows are shown, such as the top and the bottom. */
  public record Row(boolean afterGap, List<Cell> cells) {}

  static TableView of(Table table, int number) {
    List<Integer> columns =
        IntStream.range(0, table.columns().size()).filter(c -> isShown(table, c)).boxed().toList();
    return new TableView(
        table.id(),
        number,
        table.title(),
        table.caption(),
        columns.stream().map(table.columns()::get).map(TableView::heading).toList(),
        rows(table.shown(), columns.stream().map(c -> cells(table, c)).toList()),
        extent(table));
  }

  private static List<Row> rows(List<Integer> shown, List<List<Cell>> columns) {
    List<Integer> gaps =
        IntStream.range(1, shown.size())
            .filter(i -> shown.get(i) > shown.get(i - 1) + 1)
            .boxed()
            .toList();
    boolean runs = gaps.size() <= MOST_GAPS && shown.size() > 3 * gaps.size();
    return IntStream.range(0, shown.size())
        .mapToObj(
            i ->
                new Row(
                    runs && gaps.contains(i), columns.stream().map(cells -> cells.get(i)).toList()))
        .toList();
  }

  /** A value as pages write it, with a true minus sign. */
  public static String format(Column column, @Nullable Object value) {
    if (!column.holdsNumbers()) {
      String text = value == null ? "" : value.toString();
      return column.format() == Column.Format.PRINTED
          ? text.replace('-', '−')
          : Names.of(column, text);
    }
    double number = value instanceof Double real ? real : Double.NaN;
    String text =
        switch (column.format()) {
          case SIGNIFICANT -> Numbers.significant(number, column.digits());
          case P_VALUE -> Numbers.pValue(number);
          default -> Numbers.decimals(number, column.digits());
        };
    return text.replace('-', '−');
  }

  /** The address of its CSV, relative to the report's page. */
  public String download() {
    return "?table=" + URLEncoder.encode(id, UTF_8);
  }

  /** A text column with nothing in it, such as the reasons when no fit failed, is left off. */
  private static boolean isShown(Table table, int c) {
    Column column = table.columns().get(c);
    return !column.heading().isEmpty()
        && table.shown().stream()
            .anyMatch(r -> !format(column, table.rows().get(r).get(c)).isEmpty());
  }

  private static Cell heading(Column column) {
    return new Cell(column.heading(), style(column, ""), "");
  }

  private static String style(Column column, String text) {
    return switch (column.format()) {
      case TEXT -> text.length() > SHORT_TEXT ? "prose" : "text";
      case LABEL -> "text";
      case VERDICT -> ("text verdict " + text).strip();
      default -> "num";
    };
  }

  private static List<Cell> cells(Table table, int c) {
    Column column = table.columns().get(c);
    Set<Table.Mark> marked = Set.copyOf(table.marked());
    List<String> texts =
        table.shown().stream().map(r -> format(column, table.rows().get(r).get(c))).toList();
    int longest = texts.stream().mapToInt(TableView::fractionLength).max().orElse(0);
    List<Cell> cells = new ArrayList<>();
    for (String text : texts) {
      String style = style(column, text);
      boolean stressed = marked.contains(new Table.Mark(table.shown().get(cells.size()), c));
      boolean padded =
          column.format() == Column.Format.SIGNIFICANT && !text.contains("e") && longest > 0;
      String pad = padded ? ("." + "0".repeat(longest - 1)).substring(fractionLength(text)) : "";
      cells.add(new Cell(text, stressed ? style + " marked" : style, pad));
    }
    return cells;
  }

  private static int fractionLength(String number) {
    Matcher fraction = FRACTION.matcher(number);
    return fraction.find() ? fraction.group().length() : 0;
  }

  private static String extent(Table table) {
    int shown = table.shown().size();
    String all = Words.count(table.rows().size(), "row");
    if (shown == 0) {
      return all;
    }
    return shown == table.rows().size() ? "" : shown + " of " + all + " shown";
  }
}
