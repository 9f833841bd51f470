package graunt.ingest.assembly;

import graunt.data.Range;
import graunt.ingest.cells.Axis;
import graunt.ingest.cells.Cells;
import graunt.ingest.input.Notes;
import java.util.BitSet;
import java.util.Set;
import java.util.TreeSet;

/** Makes one area of Eurostat's two codes for Germany and for France, and names their changes. */
final class Borders {
  private static final int REUNITED = 1991;

  private Borders() {}

  /** After each code has met its own population, so that a rate is never of two territories. */
  static void resolve(Cells cells, boolean keepBoth, Notes notes) {
    int west = find(cells, "DE");
    int whole = find(cells, "DE_TOT");
    if (west >= 0 && whole >= 0 && !keepBoth) {
      cells.removeIf(
          row -> cells.level(Axis.AREA, row) == west && cells.period(row).year() < REUNITED);
      fill(cells, whole, west);
      notes.dropped(
          "Germany is DE_TOT, the whole country in all years. DE is left out: until 1990 it is West Germany alone.");
    } else if (west >= 0
        && cells
            .rows()
            .anyMatch(
                row ->
                    cells.level(Axis.AREA, row) == west && cells.period(row).year() < REUNITED)) {
      notes.warn(
          "The borders of DE change: until 1990 it is West Germany alone. DE_TOT is the whole country in all years.");
    }
    int france = find(cells, "FR");
    int metropolitan = find(cells, "FX");
    if (france >= 0 && metropolitan >= 0 && !keepBoth) {
      Set<Integer> years = fill(cells, france, metropolitan);
      notes.dropped("FX, France without its overseas parts, is left out in the years that FR has.");
      if (!years.isEmpty()) {
        notes.warn(
            "The borders of France change: in %s, which FR lacks, it is FX, without the overseas parts."
                .formatted(Range.runs(years)));
      }
    }
  }

  private static int find(Cells cells, String code) {
    return cells.used(Axis.AREA).stream()
        .filter(area -> cells.areas.get(area).code().equals(code))
        .findFirst()
        .orElse(-1);
  }

  /** Gives an area the other's rows in the periods that it lacks, and returns their years. */
  private static Set<Integer> fill(Cells cells, int area, int other) {
    BitSet held = new BitSet();
    cells
        .rows()
        .filter(row -> cells.level(Axis.AREA, row) == area && !cells.isEmpty(row))
        .forEach(row -> held.set(cells.level(Axis.PERIOD, row)));
    Set<Integer> years = new TreeSet<>();
    for (int row : cells.rows().filter(r -> cells.level(Axis.AREA, r) == other).toArray()) {
      if (held.get(cells.level(Axis.PERIOD, row))) {
        cells.remove(row);
      } else {
        years.add(cells.period(row).year());
        cells.move(row, Axis.AREA.with(cells.keyAt(row), area));
      }
    }
    return years;
  }
}
