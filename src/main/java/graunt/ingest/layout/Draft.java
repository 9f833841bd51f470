package graunt.ingest.layout;

import graunt.data.Area;
import graunt.data.InputException;
import graunt.ingest.cells.Cells;
import graunt.ingest.cells.Quantity;
import graunt.ingest.cells.Store;
import graunt.ingest.grid.Profile;
import graunt.ingest.grid.Row;
import graunt.ingest.input.ImportLimits;
import graunt.ingest.input.Notes;
import graunt.ingest.input.Role;
import graunt.ingest.text.Numerals;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Gathers the cells of all tables of an import, and refuses one that is given twice. */
public final class Draft {

  /** A row with so many values does not equal another by chance. */
  private static final int WIDE = 6;

  private static final int MOST_CATEGORIES = 200;

  /** Deaths, rates and series, with any exposure that came beside them. */
  public final Store events = Store.of(new Cells());

  /** Exposure and population that came apart, perhaps by other ages or periods. */
  public final Store people = Store.of(new Cells());

  private final List<Layout> read = new ArrayList<>();

  public void add(Layout layout, Notes notes) {
    read.add(layout);
    (layout.columns.has(Role.DEATHS, Role.RATE, Role.Q, Role.VALUE) ? events : people)
        .cells()
        .expect(layout.table.rows());
    events.cells().outlived |= layout.settings.is("tableEnds", "false");
    Sums sums = layout.columns.has(Role.SUM) ? new Sums(layout, this, notes) : null;
    boolean repeatsPeople = layout.columns.has(Role.CAUSE);
    boolean wide = layout.columns.values().size() >= WIDE && layout.columns.has(Role.AREA);
    int[] before = {events.cells().size(), people.cells().size()};
    Set<Area> repeated = new TreeSet<>();
    new TableReader(layout, this, notes)
        .read(
            (cells, key, quantity, value, row) -> {
              if (layout.isSeries() && Double.isNaN(value)) {
                return;
              }
              boolean ofPeople = cells.equals(people.cells());
              int at = cells.row(key);
              double held = cells.get(quantity, at);
              boolean own = at >= before[ofPeople ? 1 : 0];
              if (sums != null && (Double.isNaN(held) || own)) {
                sums.add(cells, at, quantity, value, row);
              } else if (Double.isNaN(held)) {
                cells.set(quantity, at, value);
              } else if (wide && own && held == value) {
                repeated.add(cells.cell(key).area());
              } else if (!Double.isNaN(value) && !(ofPeople && repeatsPeople && held == value)) {
                throw givenTwice(layout, cells, key, quantity, row);
              }
              requireRoom(cells);
            });
    if (sums != null) {
      Sums.finish(events.cells());
      Sums.finish(people.cells());
    }
    if (!repeated.isEmpty()) {
      notes.dropped(
          "%s gives the same values twice for %s. They are read once."
              .formatted(layout.origin(), Notes.list(repeated)));
    }
  }

  static void requireRoom(Cells cells) {
    if (cells.size() > ImportLimits.CELLS) {
      throw ImportLimits.tooManyCells();
    }
  }

  private record Place(Layout layout, Row row) {}

  private InputException givenTwice(
      Layout layout, Cells cells, long key, Quantity quantity, Row row) {
    Place first = firstPlace(cells, key, quantity).orElse(new Place(layout, row));
    boolean sameTable = first.layout.equals(layout);
    String text =
        "%s gives the %s for %s a second time; the first is in %s."
            .formatted(
                layout.table.origin().line(row.line()),
                quantity.word,
                Cells.describe(cells.cell(key)),
                first.layout.table.origin().line(first.row.line()));
    if (sameTable && first.row.line() == row.line()) {
      List<List<Column>> sets = sideBySide(layout);
      return sets.size() > 1
          ? layout
              .asker()
              .ofRoles()
              .whichColumns(text, sets, layout.columns.covers(Role.SEX) || layout.isSeries())
          : new InputException(
              text
                  + " Two columns have labels that mean the same. Give each its own under \"columns\".");
    }
    if (!sameTable && cells.cell(key).area().equals(Area.NONE)) {
      return layout.asker().whichAreas(text, read.stream().map(l -> l.table.origin()).toList());
    }
    return layout.columns.all().stream()
        .filter(
            c ->
                sameTable
                    && (c.isUnused() || c.is(Role.UNIT))
                    && isCategory(c.profile)
                    && !row.get(c.index).equals(first.row.get(c.index)))
        .min(Comparator.comparing((Column c) -> c.isMetadata() || c.profile.isNumeric()))
        .<InputException>map(
            column ->
                layout
                    .asker()
                    .ofRoles()
                    .whatTellsApart(
                        text,
                        column,
                        layout.isSeries(),
                        quantity == Quantity.DEATHS || quantity.isDenominator()))
        .orElse(
            new InputException(
                text
                    + (sameTable
                        ? " If the rows are for different people, add a column that says which. If one only repeats the other, remove it."
                        : " If the tables are for different sexes or years, say so for each under \"files\". If one only repeats the other, leave it out.")));
  }

  /** The first column of each measure and labels, then the second, and so on. */
  private static List<List<Column>> sideBySide(Layout layout) {
    Map<List<Object>, Integer> seen = new HashMap<>();
    List<List<Column>> sets = new ArrayList<>();
    for (Column column : layout.columns.values()) {
      int set =
          seen.merge(
              List.of(Objects.requireNonNull(column.role), TableReader.cellsOf(column)),
              1,
              Integer::sum);
      if (set > sets.size()) {
        sets.add(new ArrayList<>());
      }
      sets.get(set - 1).add(column);
    }
    // A measure that is given once belongs to no one set.
    sets.get(0)
        .removeIf(
            column ->
                seen.getOrDefault(
                        List.of(Objects.requireNonNull(column.role), TableReader.cellsOf(column)),
                        0)
                    == 1);
    return sets;
  }

  private static boolean isCategory(Profile cells) {
    return !cells.isNumeric()
        || (cells.labels().size() <= MOST_CATEGORIES
            && cells.count(Numerals.Shape.WHOLE) == cells.filled());
  }

  /** Reads the tables again: keeping every cell's line for this message would cost too much. */
  private Optional<Place> firstPlace(Cells cells, long key, Quantity quantity) {
    List<Place> places = new ArrayList<>();
    for (int t = 0; t < read.size() && places.isEmpty(); t++) {
      Layout layout = read.get(t);
      try {
        new TableReader(layout, this, new Notes())
            .read(
                (c, k, q, value, row) -> {
                  if (k == key
                      && q == quantity
                      && c.equals(cells)
                      && !Double.isNaN(value)
                      && places.isEmpty()) {
                    places.add(new Place(layout, row));
                  }
                });
      } catch (InputException laterFault) {
        break;
      }
    }
    return places.stream().findFirst();
  }
}
