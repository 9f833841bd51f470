package graunt.data;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Sums the rows of a selection into a surface.
 *
 * <p>A cell is known only if every population in the sum (a sex in an area) has it, so that a gap
 * in one never passes for a change in mortality. A cause with no row in a cell had no deaths there.
 */
final class Tabulation {
  private static final int MOST_CELLS = 5_000_000;

  private final Mortality data;
  private final Selection selection;

  private Tabulation(Mortality data, Selection selection) {
    this.data = data;
    this.selection = selection;
  }

  /** Where age groups differ between years or areas, counts go into the groups that all share. */
  static Tabulation of(Mortality data, Selection selection) {
    if (!Regrouping.common(data.ages()).equals(data.ages())
        && (data.hasCounts() || !data.hasRates())) {
      int[] rows = new Tabulation(data, selection.withAges(Selection.ALL.ages())).rows();
      List<AgeGroup> ages = used(data.ages, positions(data.ages, rows));
      List<AgeGroup> common = Regrouping.common(ages);
      if (!common.equals(ages)) {
        return new Tabulation(Regrouping.ages(data, common, rows), selection);
      }
    }
    return new Tabulation(data, selection);
  }

  Surface surface() {
    Grid grid = new Grid();
    Sums sums = new Sums(grid.size(), data::exposure);
    for (long key : byPopulation(grid.rows)) {
      sums.add((int) (key >> 32), grid.cell((int) key), (int) key);
    }
    sums.requireAddable();
    return sums.surface(grid.ages, grid.periods);
  }

  /** One surface for each area that has rows, all on the same ages and periods. */
  SortedMap<Area, Surface> byArea() {
    Grid grid = new Grid();
    boolean populationAlone = data.hasPopulation() && !data.hasRates();
    IntToDoubleFunction exposure =
        populationAlone
            ? row -> data.population(row) * data.periods.get(row).length()
            : data::exposure;
    long[] keys = byPopulation(grid.rows);
    SortedMap<Area, Surface> surfaces = new TreeMap<>();
    boolean addable = false;
    for (int i = 0; i < keys.length; ) {
      int area = data.areas.code((int) keys[i]);
      Sums sums = new Sums(grid.size(), exposure);
      for (; i < keys.length && data.areas.code((int) keys[i]) == area; i++) {
        sums.add((int) (keys[i] >> 32), grid.cell((int) keys[i]), (int) keys[i]);
      }
      addable = addable || sums.requireAddable();
      surfaces.put(data.areas().get(area), sums.surface(grid.ages, grid.periods));
    }
    return surfaces;
  }

  /** The chosen rows, and the ages and periods that they use. */
  private final class Grid {
    final int[] rows = rows();
    final int[] ageAt = positions(data.ages, rows);
    final int[] periodAt = positions(data.periods, rows);
    final List<AgeGroup> ages = List.copyOf(used(data.ages, ageAt));
    final List<Period> periods = List.copyOf(used(data.periods, periodAt));

    Grid() {
      if (rows.length == 0) {
        throw new InputException(
            "dataset",
            "The data has no cells for this sex and area at these ages and years."
                + " Its page shows what it covers.");
      }
      if ((long) ages.size() * periods.size() > MOST_CELLS) {
        throw new InputException(
            "years", "These ages and years make over 5 million cells. Choose fewer of either.");
      }
    }

    int size() {
      return ages.size() * periods.size();
    }

    int cell(int row) {
      return ageAt[data.ages.code(row)] * periods.size() + periodAt[data.periods.code(row)];
    }
  }

  /**
   * Those that start in the chosen years. Of rolling periods, such as 2017-2019 and 2018-2020: the
   * last that ends in them, and before it those that do not overlap.
   */
  private Set<Period> periods() {
    List<Period> chosen =
        data.periods().stream().filter(p -> selection.years().contains(p.year())).toList();
    boolean rolling =
        chosen.stream()
                .allMatch(
                    p ->
                        p.unit() == Period.Unit.YEAR
                            && p.length() > 1
                            && p.length() == chosen.get(0).length())
            && IntStream.range(1, chosen.size())
                .anyMatch(t -> chosen.get(t).year() == chosen.get(t - 1).year() + 1);
    if (!rolling) {
      return new HashSet<>(chosen);
    }
    Set<Period> apart = new HashSet<>();
    int last = Math.max(selection.years().last(), chosen.get(0).lastYear());
    for (int t = chosen.size() - 1; t >= 0; t--) {
      if (chosen.get(t).lastYear() <= last) {
        apart.add(chosen.get(t));
        last = chosen.get(t).year() - 1;
      }
    }
    return apart;
  }

  private int[] rows() {
    boolean[] area =
        mask(data.areas, a -> selection.areas().isEmpty() || selection.areas().contains(a));
    boolean[] age = mask(data.ages, a -> selection.ages().contains(a.start()));
    boolean[] period = mask(data.periods, periods()::contains);
    // As bits, since a data set can have millions of rows.
    BitSet rows = new BitSet();
    BitSet hasTotal = new BitSet();
    for (int row = 0; row < data.size(); row++) {
      if (area[data.areas.code(row)]
          && age[data.ages.code(row)]
          && period[data.periods.code(row)]) {
        rows.set(row);
        if (data.sexes.get(row) == Sex.TOTAL) {
          hasTotal.set(data.areas.code(row));
        }
      }
    }
    for (int row = rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(row + 1)) {
      // An area that stores its total is read from that; any other is the sum of its sexes.
      boolean summed = selection.sex() == Sex.TOTAL && !hasTotal.get(data.areas.code(row));
      if (!summed && data.sexes.get(row) != selection.sex()) {
        rows.clear(row);
      }
    }
    return rows.stream().toArray();
  }

  /** The rows in order of population: its number in the high half, the row in the low. */
  private long[] byPopulation(int[] rows) {
    int sexes = data.sexes().size();
    long[] keys =
        Arrays.stream(rows)
            .mapToLong(
                row -> ((long) data.areas.code(row) * sexes + data.sexes.code(row)) << 32 | row)
            .toArray();
    Arrays.sort(keys);
    return keys;
  }

  private static <T> boolean[] mask(Dimension<T> dimension, Predicate<T> wanted) {
    boolean[] mask = new boolean[dimension.levels().size()];
    for (int code = 0; code < mask.length; code++) {
      mask[code] = wanted.test(dimension.levels().get(code));
    }
    return mask;
  }

  /** Each level's place among those that the rows use, or -1. */
  private static int[] positions(Dimension<?> dimension, int[] rows) {
    int[] at = new int[dimension.levels().size()];
    for (int row : rows) {
      at[dimension.code(row)] = 1;
    }
    int next = 0;
    for (int code = 0; code < at.length; code++) {
      at[code] = at[code] == 1 ? next++ : -1;
    }
    return at;
  }

  private static <T> List<T> used(Dimension<T> dimension, int[] at) {
    return IntStream.range(0, at.length)
        .filter(code -> at[code] >= 0)
        .mapToObj(dimension.levels()::get)
        .toList();
  }

  private final class Sums {
    private final IntToDoubleFunction exposureOf;
    private final double[] deaths;
    private final double[] exposure;
    private final double[] rate;
    private final int[] parts;
    private final int[] lastPart;
    private final int[] exposedParts;
    private final BitSet exposed = new BitSet();
    private final boolean[] cause =
        mask(data.causes, c -> selection.causes().isEmpty() || selection.causes().contains(c));
    private int populations;
    private int current = -1;

    Sums(int cells, IntToDoubleFunction exposureOf) {
      this.exposureOf = exposureOf;
      deaths = new double[cells];
      exposure = new double[cells];
      rate = new double[cells];
      parts = new int[cells];
      lastPart = new int[cells];
      exposedParts = new int[cells];
    }

    void add(int population, int cell, int row) {
      if (population != current) {
        current = population;
        populations++;
        exposed.clear();
      }
      // Causes share one exposure, so it is taken from the first row that has it.
      if (!exposed.get(cell) && !Double.isNaN(exposureOf.applyAsDouble(row))) {
        exposed.set(cell);
        exposure[cell] += exposureOf.applyAsDouble(row);
        exposedParts[cell]++;
      }
      if (lastPart[cell] != populations) {
        lastPart[cell] = populations;
        parts[cell]++;
      }
      if (cause[data.causes.code(row)]) {
        deaths[cell] += data.deaths(row);
        rate[cell] += data.rate(row);
      }
    }

    /** Returns whether there was anything to add. */
    boolean requireAddable() {
      if (populations > 1 && !data.hasCounts() && data.hasRates()) {
        throw new InputException(
            selection.sex() == Sex.TOTAL && data.sexes().size() > 1 ? "sex" : "area",
            "This data has rates but no exposure, so its sexes and areas cannot be added up."
                + " Choose one sex and one area.");
      }
      return populations > 1;
    }

    Surface surface(List<AgeGroup> ages, List<Period> periods) {
      double[][] d = new double[ages.size()][periods.size()];
      double[][] e = new double[ages.size()][periods.size()];
      double[][] m = new double[ages.size()][periods.size()];
      for (int x = 0, cell = 0; x < ages.size(); x++) {
        for (int t = 0; t < periods.size(); t++, cell++) {
          boolean whole = parts[cell] == populations;
          d[x][t] = whole ? deaths[cell] : Double.NaN;
          e[x][t] = exposedParts[cell] == populations ? exposure[cell] : Double.NaN;
          m[x][t] = whole && populations == 1 ? rate[cell] : Surface.ratio(d[x][t], e[x][t]);
        }
      }
      return new Surface(ages, periods, d, e, m);
    }
  }
}
