package graunt.ingest.layout;

import graunt.data.AgeGroup;
import graunt.data.Mortality;
import graunt.data.Sex;
import graunt.ingest.cells.Axis;
import graunt.ingest.cells.Cells;
import graunt.ingest.cells.Levels;
import graunt.ingest.cells.Store;
import graunt.ingest.grid.Row;
import graunt.ingest.input.Role;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns the labels of a row and of a column into the key of a cell. Each label is read once. */
final class Keys {
  /** The cell is a total over periods or over a column that is added up, or a summary of ages. */
  static final long TOTAL = -1;

  /** Its age, sex or period is not stated. */
  static final long UNKNOWN = -2;

  private static final Map<Axis, List<Role>> ROLES =
      Map.of(
          Axis.PERIOD, Role.TIMES,
          Axis.AGE, List.of(Role.AGE, Role.AGE_END, Role.AGE_WIDTH),
          Axis.SEX, List.of(Role.SEX),
          Axis.AREA, List.of(Role.AREA, Role.AREA_NAME),
          Axis.CAUSE, List.of(Role.CAUSE, Role.VARIABLE));

  private final Layout layout;
  private final Labels labels;
  private final Store store;
  private final boolean byCause;
  private final List<Reader> readers;

  /**
   * @param byCause false for a store of exposure and population, which causes share
   */
  Keys(Layout layout, Labels labels, Store store, boolean byCause) {
    this.layout = layout;
    this.labels = labels;
    this.store = store;
    this.byCause = byCause;
    store.areas().nextTable();
    readers =
        Stream.of(Axis.PERIOD, Axis.AGE, Axis.SEX, Axis.AREA, Axis.CAUSE).map(Reader::new).toList();
  }

  Cells cells() {
    return store.cells();
  }

  /** The key, or {@link #TOTAL} or {@link #UNKNOWN}. */
  public long of(Row row, Column column) {
    long key = 0;
    for (Reader reader : readers) {
      int level = reader.level(row, column);
      if (level < 0) {
        return level;
      }
      key = reader.axis.with(key, level);
    }
    return key;
  }

  /** Forgets what was read under a constant that has changed. */
  void reset() {
    readers.forEach(reader -> reader.known.clear());
    readers.forEach(reader -> reader.line = -1);
  }

  private final class Reader {
    final Axis axis;
    final List<Role> roles;
    final List<Column> keyColumns;

    /** Columns with the same facets on this axis share a number, and so their cache. */
    final int[] facetsOf;

    final Map<String, int[]> known = new HashMap<>();
    final int variants;
    long line = -1;
    String last = "";
    int[] levels = {};

    Reader(Axis axis) {
      this.axis = axis;
      roles = ROLES.getOrDefault(axis, List.of());
      keyColumns = layout.columns.with(roles.toArray(Role[]::new));
      Levels<List<String>> facets = new Levels<>();
      facetsOf =
          layout.columns.all().stream()
              .mapToInt(
                  c -> facets.add(roles.stream().map(r -> c.facets.getOrDefault(r, "")).toList()))
              .toArray();
      variants = facets.size();
    }

    int level(Row row, Column column) {
      // Most rows repeat a label of the row before.
      if (row.line() != line
          && keyColumns.size() == 1
          && !last.isEmpty()
          && last.equals(row.get(keyColumns.get(0).index))
          && line >= 0) {
        line = row.line();
      } else if (row.line() != line) {
        line = row.line();
        String text = keyColumns.isEmpty() ? "" : row.get(keyColumns.get(0).index);
        for (int c = 1; c < keyColumns.size(); c++) {
          text = text + '\t' + row.get(keyColumns.get(c).index);
        }
        // Whether a blank is a total depends on the rest of its row, so it is not remembered.
        boolean blank = !keyColumns.isEmpty() && text.isBlank();
        last = text;
        levels = blank ? new int[variants] : known.computeIfAbsent(text, t -> new int[variants]);
      }
      // Stored plus three, so that 0 is "not read yet" and the negative marks fit.
      int variant = facetsOf[column.index];
      if (levels[variant] == 0) {
        levels[variant] = read(row, column) + 3;
      }
      return levels[variant] - 3;
    }

    private int read(Row row, Column column) {
      Labels.At at = labels.at(row, column);
      Cells cells = store.cells();
      if (axis != Axis.AREA
          && axis != Axis.CAUSE
          && !(layout.isSeries() && axis != Axis.PERIOD)
          && at.isUnknown(roles)) {
        return (int) UNKNOWN;
      }
      return switch (axis) {
        case PERIOD -> at.period().map(cells.periods::add).orElse((int) TOTAL);
        case AGE ->
            (layout.isSeries() ? Optional.of(AgeGroup.ALL) : at.age())
                .map(cells.ages::add)
                .orElse((int) TOTAL);
        case SEX -> Axis.SEX.of(Cells.withSex(0, layout.isSeries() ? Sex.TOTAL : at.sex()));
        case AREA -> store.add(at.area());
        case CAUSE ->
            cells.causes.add(
                layout.isSeries() ? at.variable() : byCause ? at.cause() : Mortality.ALL_CAUSES);
      };
    }
  }
}
