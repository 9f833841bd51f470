package graunt.ingest.assembly;

import graunt.ingest.cells.Axis;
import graunt.ingest.cells.Cells;
import graunt.ingest.cells.Quantity;
import graunt.ingest.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Finds the areas or causes that are the sum of others in every cell, whatever their labels. Each
 * is compared through a sketch: its values, hashed into a fixed number of weighted sums.
 */
final class Subtotals {
  private static final double ROUNDING = 1e-7;

  /** Up to so many levels, a sum of any of them is found; past it, only one of neighbours. */
  private static final int MOST_SOLVED = 400;

  private static final int MOST_LEVELS = 5000;

  /** With fewer cells or counts than these, a sum can agree by chance. */
  private static final int ENOUGH_CELLS = 6;

  private static final int ENOUGH_COUNT = 100;

  private static final class Level {
    final int number;
    final String name;
    final double[] sketch;
    final double size;

    Level(int number, String name, double[] sketch) {
      this.number = number;
      this.name = name;
      this.sketch = sketch;
      size = Arrays.stream(sketch).sum();
    }
  }

  /** The levels not yet found to be inside another, in the order of their rows. */
  private final List<Level> roots;

  private final boolean few;
  private final BitSet found = new BitSet();
  private final boolean counts;

  private Subtotals(List<Level> levels, boolean counts) {
    roots = new ArrayList<>(levels);
    few = levels.size() <= MOST_SOLVED;
    this.counts = counts;
  }

  /**
   * @param names the levels to look among, by number
   */
  static BitSet find(Cells cells, Axis axis, Map<Integer, String> names, List<Quantity> amounts) {
    if (names.size() < 3 || names.size() > MOST_LEVELS || amounts.isEmpty()) {
      return new BitSet();
    }
    int width = names.size() <= 2 * MOST_SOLVED ? 512 : 32;
    double[][] sketches = new double[Collections.max(names.keySet()) + 1][0];
    names.keySet().forEach(level -> sketches[level] = new double[width]);
    for (Quantity amount : amounts) {
      long salt = Cells.mix(amount.name().hashCode());
      cells
          .rows()
          .forEach(
              row -> {
                int level = cells.level(axis, row);
                double value = cells.get(amount, row);
                if (value > 0 && level < sketches.length && sketches[level].length > 0) {
                  long hash = Cells.mix(axis.with(cells.keyAt(row), 0) + salt);
                  sketches[level][(int) (hash >>> 54) % width] +=
                      value * (1 + ((hash >>> 34) & 0xfffff) / 1048576.0);
                }
              });
    }
    List<Level> levels =
        new TreeMap<>(names)
            .entrySet().stream()
                .map(e -> new Level(e.getKey(), Words.fold(e.getValue()), sketches[e.getKey()]))
                .filter(level -> level.size > 0)
                .toList();
    Subtotals search = new Subtotals(levels, !amounts.get(0).isRate());
    List<Level> rising =
        levels.stream().sorted(Comparator.comparingDouble(level -> level.size)).toList();
    rising.forEach(search::byNameOrPlace);
    if (levels.size() - search.found.cardinality() <= MOST_SOLVED) {
      search.byElimination(
          rising.stream().filter(level -> !search.found.get(level.number)).toList());
    }
    return search.found;
  }

  /** The parts bear its name, as "Diabetes type 1" does, or follow one another. */
  private void byNameOrPlace(Level whole) {
    if (few && whole.name.length() > 3) {
      List<Level> named =
          roots.stream()
              .filter(part -> part.number != whole.number && part.name.contains(whole.name))
              .toList();
      if (addsUp(whole, named)) {
        settle(whole, named);
        return;
      }
    }
    if (!isRich(whole)) {
      return;
    }
    List<Level> others = new ArrayList<>(roots);
    others.remove(whole);
    double sum = 0;
    for (int from = 0, to = 0; to < others.size(); ) {
      sum += others.get(to++).size;
      while (sum > whole.size * (1 + ROUNDING) && from < to) {
        sum -= others.get(from++).size;
      }
      if (sum > whole.size * (1 - ROUNDING)) {
        List<Level> run = others.subList(from, to);
        if (addsUp(whole, run) && differInShape(whole, run)) {
          settle(whole, run);
          return;
        }
      }
    }
  }

  private void settle(Level whole, List<Level> parts) {
    found.set(whole.number);
    roots.removeAll(new HashSet<>(parts));
  }

  /** Gaussian elimination: a level that the smaller ones span, each taken once or not at all. */
  private void byElimination(List<Level> rising) {
    List<double[]> basis = new ArrayList<>();
    List<Integer> pivots = new ArrayList<>();
    for (int i = 0; i < rising.size(); i++) {
      Level whole = rising.get(i);
      int width = whole.sketch.length;
      // After the sketch, how much of each level the row is made of.
      double[] row = Arrays.copyOf(whole.sketch, width + rising.size());
      row[width + i] = 1;
      for (int b = 0; b < basis.size(); b++) {
        double[] base = basis.get(b);
        double factor = row[pivots.get(b)] / base[pivots.get(b)];
        Arrays.setAll(row, c -> row[c] - factor * base[c]);
      }
      int pivot =
          IntStream.range(0, width)
              .reduce((a, b) -> Math.abs(row[b]) > Math.abs(row[a]) ? b : a)
              .orElse(0);
      if (Math.abs(row[pivot]) > ROUNDING * whole.size) {
        basis.add(row);
        pivots.add(pivot);
        continue;
      }
      List<Level> parts =
          IntStream.range(0, i).filter(p -> row[width + p] < -0.5).mapToObj(rising::get).toList();
      if (isRich(whole) && addsUp(whole, parts) && differInShape(whole, parts)) {
        found.set(whole.number);
      }
    }
  }

  private boolean isRich(Level level) {
    return Arrays.stream(level.sketch).filter(sum -> sum > 0).count() >= ENOUGH_CELLS
        && (!counts || level.size >= ENOUGH_COUNT);
  }

  private static boolean addsUp(Level whole, List<Level> parts) {
    return parts.size() > 1
        && IntStream.range(0, whole.sketch.length)
            .allMatch(
                c ->
                    Math.abs(whole.sketch[c] - parts.stream().mapToDouble(p -> p.sketch[c]).sum())
                        <= ROUNDING * whole.size);
  }

  /** Among multiples of one pattern, a sum shows nothing. */
  private static boolean differInShape(Level whole, List<Level> parts) {
    return parts.stream()
        .anyMatch(
            part ->
                IntStream.range(0, whole.sketch.length)
                    .anyMatch(
                        c ->
                            Math.abs(part.sketch[c] / part.size - whole.sketch[c] / whole.size)
                                > 1e-5));
  }
}
