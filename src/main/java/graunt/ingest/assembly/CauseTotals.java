package graunt.ingest.assembly;

import graunt.data.InputException;
import graunt.data.Mortality;
import graunt.ingest.cells.Axis;
import graunt.ingest.cells.Cells;
import graunt.ingest.cells.Quantity;
import graunt.ingest.input.Notes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/**
 * Makes causes add up to all deaths. A cause that is given beside its parts gives way to what the
 * parts leave of it, so that no death is lost or counted twice.
 */
final class CauseTotals {
  static final String REST = "Rest of ";

  private static final String OTHERS = "All other causes";

  /** The shares of a total by which its parts may miss it through rounding, below and above. */
  private static final double ROUNDING = 1e-4;

  private static final double OVERLAP = 5e-3;

  private final Cells cells;
  private final Quantity amount;
  private final int[] parent;
  private final Set<String> understated = new TreeSet<>();

  private CauseTotals(Cells cells, Map<Integer, IcdRange> ranges) {
    this.cells = cells;
    amount = amount(cells);
    BitSet used = cells.used(Axis.CAUSE);
    int all = cells.causes.find(Mortality.ALL_CAUSES);
    int root = all >= 0 && used.get(all) ? all : -1;

    List<Map.Entry<Integer, IcdRange>> wide =
        ranges.entrySet().stream()
            .filter(e -> e.getValue().codes().cardinality() > 1)
            .sorted(Comparator.comparingInt(e -> e.getValue().codes().cardinality()))
            .toList();
    parent = new int[cells.causes.size()];
    Arrays.setAll(parent, cause -> cause == root || !used.get(cause) ? -1 : root);
    ranges.forEach(
        (cause, range) ->
            wide.stream()
                .filter(e -> e.getValue().holds(range))
                .findFirst()
                .ifPresent(e -> parent[cause] = e.getKey()));
  }

  static void resolve(Cells cells, boolean shortlist, Notes notes) {
    Map<Integer, String> labels = new TreeMap<>();
    cells.used(Axis.CAUSE).stream().forEach(cause -> labels.put(cause, cells.causes.get(cause)));
    if (labels.size() < 2) {
      return;
    }
    boolean chapters =
        !shortlist && labels.values().stream().anyMatch(label -> label.matches("[A-Z]\\d\\d.*"));
    Map<Integer, IcdRange> ranges = new TreeMap<>();
    labels.forEach(
        (cause, label) ->
            IcdRange.of(label, shortlist)
                .or(() -> IcdRange.chapter(label).filter(c -> chapters))
                .ifPresent(range -> ranges.put(cause, range)));
    labels.entrySet().removeIf(e -> e.getValue().isEmpty() || ranges.containsKey(e.getKey()));
    BitSet sums = Subtotals.find(cells, Axis.CAUSE, labels, List.of(amount(cells)));
    leaveOut(cells, sums, "Left out as totals that their parts add up to: %s.", notes);
    BitSet overlapping = new CauseTotals(cells, ranges).overlapping(ranges, shortlist, notes);
    leaveOut(
        cells,
        overlapping,
        "Left out %s, whose codes overlap those of another cause, so that each death counts once.",
        notes);
    ranges.keySet().removeIf(overlapping::get);
    new CauseTotals(cells, ranges).resolve(notes);
  }

  private static Quantity amount(Cells cells) {
    return cells.has(Quantity.DEATHS) ? Quantity.DEATHS : Quantity.RATE;
  }

  private static void leaveOut(Cells cells, BitSet causes, String note, Notes notes) {
    if (!causes.isEmpty()) {
      cells.removeIf(row -> causes.get(cells.level(Axis.CAUSE, row)));
      notes.dropped(
          note.replace("%s", Notes.list(causes.stream().mapToObj(cells.causes::get).toList())));
    }
  }

  /**
   * Of two causes that share some codes, the one that starts later. Outside Eurostat's list it goes
   * only if a total keeps its deaths.
   */
  private BitSet overlapping(Map<Integer, IcdRange> ranges, boolean shortlist, Notes notes) {
    List<Map.Entry<Integer, IcdRange>> wide =
        ranges.entrySet().stream()
            .filter(e -> !e.getValue().remainder() && e.getValue().codes().cardinality() > 10)
            .sorted(Comparator.comparingInt(e -> e.getValue().codes().nextSetBit(0)))
            .toList();
    BitSet later = new BitSet();
    for (int i = 0; i < wide.size(); i++) {
      for (Map.Entry<Integer, IcdRange> earlier : wide.subList(0, i)) {
        int cause = wide.get(i).getKey();
        if (later.get(earlier.getKey()) || !earlier.getValue().straddles(wide.get(i).getValue())) {
          continue;
        }
        if (shortlist || parent[cause] >= 0) {
          later.set(cause);
        } else {
          notes.warn(
              "The causes %s and %s share codes, so some deaths may count twice."
                  .formatted(Notes.quote(name(earlier.getKey())), Notes.quote(name(cause))));
        }
      }
    }
    return later;
  }

  private void resolve(Notes notes) {
    dropTotalsWithNoParts(notes);
    // The sum of each total's known parts goes in its spare column.
    cells.rows().forEach(this::addToTotal);
    cells.rows().filter(row -> !cells.has(amount, row)).forEach(this::leaveInTotal);
    if (!understated.isEmpty()) {
      notes.warn(
          "Some causes are missing in cells whose total is known. There they count as zero, and any deaths from them fall under the rest of that total: "
              + Notes.list(understated)
              + ".");
    }
    BitSet totals = new BitSet();
    Arrays.stream(parent).filter(cause -> cause >= 0).forEach(totals::set);
    Map<Integer, List<Integer>> rows =
        cells
            .rows()
            .filter(row -> totals.get(cells.level(Axis.CAUSE, row)))
            .boxed()
            .collect(
                Collectors.groupingBy(
                    row -> cells.level(Axis.CAUSE, row), TreeMap::new, Collectors.toList()));
    List<String> implied = new ArrayList<>();
    List<String> reduced = new ArrayList<>();
    rows.forEach((cause, its) -> (replace(cause, its) ? reduced : implied).add(name(cause)));
    cells.drop(Quantity.VALUE);
    if (!implied.isEmpty()) {
      notes.dropped("Left out as totals that their parts add up to: " + Notes.list(implied) + ".");
    }
    if (!reduced.isEmpty()) {
      notes.derived(
          "These causes came with only some of their parts: %s. What the parts leave of each is kept as \"%s\" or \"%s…\", so that every death counts once."
              .formatted(Notes.list(reduced), OTHERS, REST));
    }
  }

  private void dropTotalsWithNoParts(Notes notes) {
    int all = cells.causes.find(Mortality.ALL_CAUSES);
    IntFunction<Long> population = row -> Axis.CAUSE.with(Axis.AGE.with(cells.keyAt(row), 0), 0);
    if (all >= 0) {
      Set<Long> split =
          cells
              .rows()
              .filter(row -> cells.level(Axis.CAUSE, row) != all)
              .mapToObj(population)
              .collect(Collectors.toSet());
      int dropped = cells.removeIf(row -> !split.contains(population.apply(row)));
      if (dropped > 0) {
        notes.dropped(
            "Left out "
                + Notes.count(dropped, "cell")
                + " for all causes, in years, sexes or areas that have no causes.");
      }
    }
  }

  /** The nearest total over the row that has a value, or -1. */
  private int totalOver(int row) {
    for (int cause = parent[cells.level(Axis.CAUSE, row)]; cause >= 0; cause = parent[cause]) {
      int total = cells.find(Axis.CAUSE.with(cells.keyAt(row), cause));
      if (cells.has(amount, total)) {
        return total;
      }
    }
    return -1;
  }

  private void addToTotal(int row) {
    int total = totalOver(row);
    if (total >= 0 && cells.has(amount, row)) {
      cells.set(Quantity.VALUE, total, parts(total) + cells.get(amount, row));
    }
  }

  /** The deaths of a missing part stay in what is left of its total, so that all causes add up. */
  private void leaveInTotal(int row) {
    int total = totalOver(row);
    if (total >= 0) {
      if (rest(total) > ROUNDING * cells.get(amount, total)) {
        understated.add(cells.causes.get(cells.level(Axis.CAUSE, row)));
      }
      cells.set(amount, row, 0);
      cells.set(Quantity.VALUE, row, 0);
    }
  }

  private double parts(int total) {
    return cells.has(Quantity.VALUE, total) ? cells.get(Quantity.VALUE, total) : 0;
  }

  private double rest(int total) {
    return cells.get(amount, total) - parts(total);
  }

  /** Returns whether anything is left of the cause. */
  private boolean replace(int cause, List<Integer> rows) {
    List<Integer> known = rows.stream().filter(row -> cells.has(amount, row)).toList();
    double total = known.stream().mapToDouble(row -> cells.get(amount, row)).sum();
    if (-known.stream().mapToDouble(row -> Math.min(0, rest(row))).sum() > OVERLAP * total) {
      throw new InputException(
          "The causes within %s add up to more than it, so some of them overlap. Keep causes that do not, with \"where\" in the mapping."
              .formatted(Notes.quote(name(cause))));
    }
    if (known.stream().mapToDouble(row -> Math.max(0, rest(row))).sum() <= ROUNDING * total) {
      rows.forEach(cells::remove);
      return false;
    }
    String label = cells.causes.get(cause).isEmpty() ? OTHERS : REST + cells.causes.get(cause);
    cells.causes.rename(cause, cells.causes.find(label) < 0 ? label : REST + "all causes");
    for (int row : known) {
      double rest = Math.max(0, rest(row));
      cells.set(Quantity.RATE, row, cells.get(Quantity.RATE, row) * rest / cells.get(amount, row));
      cells.set(amount, row, rest);
    }
    return true;
  }

  private String name(int cause) {
    return cells.causes.get(cause).isEmpty() || cells.causes.get(cause).equals(OTHERS)
        ? "all causes"
        : cells.causes.get(cause).replace(REST, "");
  }
}
