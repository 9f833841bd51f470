package graunt.ingest.layout;

import graunt.data.InputException;
import graunt.ingest.cells.Cells;
import graunt.ingest.cells.Quantity;
import graunt.ingest.grid.Row;
import graunt.ingest.input.Notes;
import graunt.ingest.input.Role;
import graunt.ingest.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Adds a table's rows up over the columns that are no key. One that splits the deaths but not the
 * people repeats their number on each row, and they are counted once.
 */
final class Sums {
  /** It stands for a part that is missing, and survives further addition. */
  private static final double SPOILT = Double.POSITIVE_INFINITY;

  /** So many equal populations are no accident. */
  private static final int ENOUGH_REPEATS = 3;

  private final Layout layout;
  private final Notes notes;
  private final List<Column> over;

  /** The columns whose labels are for different people. */
  private final List<Column> splitting;

  private final Cells counted = new Cells();

  Sums(Layout layout, Draft draft, Notes notes) {
    this.layout = layout;
    this.notes = notes;
    over = layout.columns.with(Role.SUM);
    if (layout.columns.values().stream()
        .anyMatch(c -> c.is(Role.RATE, Role.Q, Role.L, Role.SERIES, Role.IMPROVEMENT))) {
      throw ratesRefusal();
    }
    splitting = new ArrayList<>(over);
    if (!layout.settings.is("people", "split")) {
      splitting.removeAll(repeating(draft));
    }
  }

  private InputException ratesRefusal() {
    return new InputException(
        "%s has rates by %s, and rates cannot be added up. Import deaths and exposure, or keep one value of that column with \"where\"."
            .formatted(layout.origin(), Notes.list(over)));
  }

  /** The columns over whose labels no population differs. */
  private List<Column> repeating(Draft draft) {
    if (!layout.columns.has(Role.EXPOSURE, Role.INITIAL_EXPOSURE, Role.POPULATION, Role.MEASURE)) {
      return List.of();
    }
    Map<Column, List<Column>> others = new LinkedHashMap<>();
    over.forEach(
        column ->
            others.put(column, over.stream().filter(other -> !other.equals(column)).toList()));
    Map<Column, Integer> repeats = new LinkedHashMap<>();
    Cells seen = new Cells();
    new TableReader(layout, draft, new Notes())
        .read(
            (cells, key, quantity, value, row) -> {
              if (quantity.isDenominator() && value > 0) {
                others
                    .entrySet()
                    .removeIf(
                        column -> {
                          int at =
                              seen.row(
                                  identity(key, quantity, column.getValue(), row)
                                      + column.getKey().index);
                          double before = seen.get(Quantity.VALUE, at);
                          seen.set(Quantity.VALUE, at, value);
                          repeats.merge(column.getKey(), before == value ? 1 : 0, Integer::sum);
                          return !Double.isNaN(before) && before != value;
                        });
                Draft.requireRoom(seen);
              }
            });
    List<Column> repeating =
        others.keySet().stream().filter(column -> repeats.getOrDefault(column, 0) > 0).toList();
    for (Column column : repeating) {
      if (repeats.getOrDefault(column, 0) < ENOUGH_REPEATS
          && !layout.settings.is("people", "repeated")) {
        throw layout.asker().whetherRepeated(column);
      }
      notes.derived(
          "%s splits the deaths but not the people, so their number is counted once. If each label has its own, set \"people\" to \"split\"."
              .formatted(column));
    }
    return repeating;
  }

  /** A hash of 64 bits for a cell and some labels of its row. */
  private static long identity(long key, Quantity quantity, List<Column> columns, Row row) {
    long hash = Cells.mix(Cells.mix(key) + quantity.name().hashCode());
    for (Column column : columns) {
      for (char c : (row.get(column.index) + '\t').toCharArray()) {
        hash = Cells.mix(hash + c);
      }
    }
    return hash;
  }

  void add(Cells cells, int at, Quantity quantity, double value, Row row) {
    if (quantity.isRate() || quantity == Quantity.L) {
      throw ratesRefusal();
    } else if (quantity.isDenominator()
        && Double.isNaN(value)
        && (splitting.isEmpty()
            || splitting.stream().anyMatch(c -> Words.means(row.get(c.index), "unknown")))) {
      // Those whose group was not recorded at death were counted, alive, in one of the others.
      if (layout.columns.values().stream()
          .anyMatch(c -> !c.is(Role.DEATHS) && c.profile.hasNumbers())) {
        notes.read(
            "Deaths whose %s is not stated have no population of their own, and are added to the others."
                .formatted(Notes.list(over)));
      }
      return;
    } else if (quantity.isDenominator() && splitting.size() < over.size() && !Double.isNaN(value)) {
      int before = counted.size();
      if (counted.row(identity(cells.keyAt(at), quantity, splitting, row)) < before) {
        return;
      }
    }
    double held = cells.get(quantity, at);
    cells.set(
        quantity, at, (Double.isNaN(held) ? 0 : held) + (Double.isNaN(value) ? SPOILT : value));
  }

  /** A sum that lacks a part is missing. */
  static void finish(Cells cells) {
    for (Quantity quantity : cells.quantities()) {
      cells
          .rows()
          .filter(row -> cells.get(quantity, row) == SPOILT)
          .forEach(row -> cells.set(quantity, row, Double.NaN));
    }
  }
}
