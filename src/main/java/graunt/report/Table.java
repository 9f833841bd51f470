package graunt.report;

import graunt.compute.Checkpoint;
import graunt.compute.Internal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Typed rows, for the page and for download.
 *
 * @param rows a cell is a String, a finite Double, or null where the value is missing
 * @param shown the rows that the page shows; the download has all
 * @param marked the cells that the page stresses, such as the best of a column
 */
public record Table(
    String id,
    String title,
    String caption,
    List<Column> columns,
    List<List<@Nullable Object>> rows,
    List<Integer> shown,
    List<Mark> marked)
    implements Block {
  private static final int MOST_SHOWN = 120;
  private static final int ROWS_TO_A_CHECKPOINT = 1024;

  /** A cell, by position. */
  public record Mark(int row, int column) {}

  public static Builder of(String id, String title, Column... columns) {
    return new Builder(id, title, List.of(columns));
  }

  public static Builder of(String id, String title, List<Column> columns) {
    return new Builder(id, title, List.copyOf(columns));
  }

  /** The rows whose cells read as given, in pairs of column and text: "model", "apc". */
  public List<Row> where(String... columnsAndValues) {
    return rows.stream()
        .map(cells -> new Row(columns, cells))
        .filter(
            row ->
                IntStream.range(0, columnsAndValues.length / 2)
                    .allMatch(
                        i -> row.text(columnsAndValues[2 * i]).equals(columnsAndValues[2 * i + 1])))
        .toList();
  }

  private static int indexOf(List<Column> columns, String name) {
    for (int i = 0; i < columns.size(); i++) {
      if (columns.get(i).name().equals(name)) {
        return i;
      }
    }
    throw new IllegalArgumentException("No column " + name);
  }

  /** One row, read by column name. */
  public record Row(List<Column> columns, List<@Nullable Object> cells) {
    /** NaN where the value is missing. */
    public double number(String column) {
      String text = text(column);
      return text.isEmpty() ? Double.NaN : Double.parseDouble(text);
    }

    /** The cell as a download has it. */
    public String text(String column) {
      return text(indexOf(columns, column));
    }

    /** The same by position. */
    @Internal
    public String text(int column) {
      Object cell = cells.get(column);
      return cell instanceof Double number
          ? Numbers.exact(number)
          : cell == null ? "" : cell.toString();
    }
  }

  /** Collects rows. */
  public static final class Builder {
    private final String id;
    private final String title;
    private final List<Column> columns;
    private final List<List<@Nullable Object>> rows = new ArrayList<>();
    private final List<Mark> marked = new ArrayList<>();
    private String caption = "";
    private Predicate<Row> show = row -> true;

    private Builder(String id, String title, List<Column> columns) {
      this.id = id;
      this.title = title;
      this.columns = columns;
    }

    public Builder caption(String text) {
      caption = text;
      return this;
    }

    /** Adds a row. Null, NaN and infinity are missing, as are cells left off at the end. */
    public Builder row(@Nullable Object... values) {
      if (values.length > columns.size()) {
        throw new IllegalArgumentException("Too many cells for table " + id);
      }
      @Nullable Object[] cells = new Object[columns.size()];
      for (int i = 0; i < values.length; i++) {
        cells[i] = cell(columns.get(i), values[i]);
      }
      rows.add(Collections.unmodifiableList(Arrays.asList(cells)));
      if (rows.size() % ROWS_TO_A_CHECKPOINT == 0) {
        Checkpoint.pass();
      }
      return this;
    }

    private static @Nullable Object cell(Column column, @Nullable Object value) {
      if (value instanceof Number number) {
        double real = number.doubleValue();
        return !Double.isFinite(real)
            ? null
            : column.holdsNumbers() ? (Object) real : Numbers.exact(real);
      }
      if (value != null && column.holdsNumbers()) {
        throw new IllegalArgumentException(value + " in the number column " + column.name());
      }
      return value == null ? null : value.toString();
    }

    /** Fills in one cell of the row added last. */
    public Builder set(String column, @Nullable Object value) {
      int c = indexOf(columns, column);
      List<@Nullable Object> cells = new ArrayList<>(rows.remove(rows.size() - 1));
      cells.set(c, cell(columns.get(c), value));
      rows.add(Collections.unmodifiableList(cells));
      return this;
    }

    /** Stresses a cell of the row added last. */
    public Builder mark(String column) {
      marked.add(new Mark(rows.size() - 1, indexOf(columns, column)));
      return this;
    }

    /** Shows only the useful part of a long table on the page. */
    public Builder show(Predicate<Row> useful) {
      show = useful;
      return this;
    }

    public Builder downloadOnly() {
      return show(row -> false);
    }

    private static boolean isBlank(@Nullable Object cell) {
      return cell == null || cell.equals("");
    }

    public Table build() {
      List<Integer> shown =
          IntStream.range(0, rows.size())
              .filter(i -> show.test(new Row(columns, rows.get(i))))
              .limit(MOST_SHOWN)
              .boxed()
              .toList();
      List<Column> onPage = new ArrayList<>(columns);
      int reason = columns.indexOf(Column.reason());
      if (reason >= 0 && shown.stream().allMatch(i -> isBlank(rows.get(i).get(reason)))) {
        onPage.set(reason, Column.text("reason", ""));
      }
      return new Table(
          id, title, caption, List.copyOf(onPage), List.copyOf(rows), shown, List.copyOf(marked));
    }
  }
}
