package graunt.ingest.cells;

import graunt.compute.Internal;
import graunt.data.AgeGroup;
import graunt.data.Area;
import graunt.data.Mortality;
import graunt.data.Period;
import graunt.data.Series;
import graunt.data.Sex;
import graunt.ingest.input.ImportLimits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The cells of a data set in the making: a hash table from key to row, and a column for each
 * quantity in use. Columns grow in blocks, so that memory stays in step with the data.
 */
public final class Cells {
  private static final int BLOCK_BITS = 12;
  private static final int BLOCK = 1 << BLOCK_BITS;
  private static final List<Quantity> QUANTITIES = List.of(Quantity.values());
  private static final List<Sex> SEXES = List.of(Sex.values());

  public final Levels<Period> periods = new Levels<>();
  public final Levels<AgeGroup> ages = new Levels<>();
  public final Levels<Area> areas = new Levels<>();

  /** In a series, the variables. */
  public final Levels<String> causes = new Levels<>();

  /** Whether every rate was given as q or l. */
  public boolean lifeTable;

  /** Whether some of the survivors at the last age are known to outlive it. */
  @Internal public boolean outlived;

  /**
   * The deaths that were left out for want of an age, a sex or a date, and that totals may hold.
   */
  @Internal public double unstatedDeaths;

  private final List<long[]> keys = new ArrayList<>();
  private final Map<Quantity, List<double[]>> columns = new EnumMap<>(Quantity.class);
  private final BitSet removed = new BitSet();

  /** Row numbers plus one, by open addressing. */
  private int[] index = new int[1 << 8];

  private int size;

  public static Cells of(Mortality data) {
    Cells cells = new Cells();
    for (int r = 0; r < data.size(); r++) {
      int row = cells.row(cells.key(data.cell(r)));
      cells.set(Quantity.DEATHS, row, data.deaths(r));
      cells.set(Quantity.EXPOSURE, row, data.exposure(r));
      cells.set(Quantity.POPULATION, row, data.population(r));
      cells.set(Quantity.RATE, row, data.rate(r));
    }
    return cells;
  }

  public long key(Mortality.Cell cell) {
    long key = Axis.AGE.with(0, ages.add(cell.age()));
    key = Axis.PERIOD.with(key, periods.add(cell.period()));
    key = Axis.AREA.with(key, areas.add(cell.area()));
    return withSex(Axis.CAUSE.with(key, causes.add(cell.cause())), cell.sex());
  }

  public static long withSex(long key, Sex sex) {
    return Axis.SEX.with(key, SEXES.indexOf(sex));
  }

  public Mortality.Cell cell(long key) {
    return new Mortality.Cell(
        periods.get(Axis.PERIOD.of(key)),
        ages.get(Axis.AGE.of(key)),
        SEXES.get(Axis.SEX.of(key)),
        areas.get(Axis.AREA.of(key)),
        causes.get(Axis.CAUSE.of(key)));
  }

  public long keyAt(int row) {
    return keys.get(row >> BLOCK_BITS)[row & (BLOCK - 1)];
  }

  public Period period(int row) {
    return periods.get(Axis.PERIOD.of(keyAt(row)));
  }

  public AgeGroup age(int row) {
    return ages.get(Axis.AGE.of(keyAt(row)));
  }

  public Sex sex(int row) {
    return SEXES.get(Axis.SEX.of(keyAt(row)));
  }

  public int level(Axis axis, int row) {
    return axis.of(keyAt(row));
  }

  /** The key's row, or -1. */
  public int find(long key) {
    int row = index[slot(key)] - 1;
    return row < 0 || removed.get(row) ? -1 : row;
  }

  /** The key's row, which is added if there is none. */
  public int row(long key) {
    // The values of a row come one after another.
    if (size > 0 && keyAt(size - 1) == key && !removed.get(size - 1)) {
      return size - 1;
    }
    int slot = slot(key);
    if (index[slot] > 0) {
      removed.clear(index[slot] - 1);
      return index[slot] - 1;
    }
    if ((size & (BLOCK - 1)) == 0) {
      keys.add(new long[BLOCK]);
    }
    keys.get(size >> BLOCK_BITS)[size & (BLOCK - 1)] = key;
    index[slot] = ++size;
    if (size > index.length / 3 * 2) {
      reindex(2 * index.length);
    }
    return size - 1;
  }

  /**
   * Makes room at once for about so many more rows, which saves filing them all again and again.
   */
  @Internal
  public void expect(long rows) {
    int slots = 2 * Integer.highestOneBit((int) Math.min(ImportLimits.CELLS, size + rows) / 2 * 3);
    if (slots > index.length) {
      reindex(slots);
    }
  }

  private void reindex(int slots) {
    index = new int[slots];
    for (int row = 0; row < size; row++) {
      index[slot(keyAt(row))] = row + 1;
    }
  }

  /** Fibonacci hashing, twice: the axes make keys that differ only in a few distant bits. */
  @Internal
  public static long mix(long key) {
    long mixed = key * 0x9E3779B97F4A7C15L;
    return (mixed ^ (mixed >>> 32)) * 0x9E3779B97F4A7C15L;
  }

  private int slot(long key) {
    int slot = (int) (mix(key) >>> 36) & (index.length - 1);
    while (index[slot] > 0 && keyAt(index[slot] - 1) != key) {
      slot = (slot + 1) & (index.length - 1);
    }
    return slot;
  }

  /** NaN where nothing was given, and for the row -1. */
  public double get(Quantity quantity, int row) {
    List<double[]> blocks = columns.get(quantity);
    return blocks == null || row < 0 || row >> BLOCK_BITS >= blocks.size()
        ? Double.NaN
        : blocks.get(row >> BLOCK_BITS)[row & (BLOCK - 1)];
  }

  public boolean has(Quantity quantity, int row) {
    return !Double.isNaN(get(quantity, row));
  }

  public boolean has(Quantity quantity) {
    return columns.containsKey(quantity);
  }

  public boolean isEmpty(int row) {
    for (Quantity quantity : QUANTITIES) {
      if (has(quantity, row)) {
        return false;
      }
    }
    return true;
  }

  public Set<Quantity> quantities() {
    return Set.copyOf(columns.keySet());
  }

  public void set(Quantity quantity, int row, double value) {
    if (Double.isNaN(value) && !has(quantity, row)) {
      return;
    }
    List<double[]> blocks = columns.computeIfAbsent(quantity, q -> new ArrayList<>());
    while (blocks.size() <= row >> BLOCK_BITS) {
      double[] block = new double[BLOCK];
      Arrays.fill(block, Double.NaN);
      blocks.add(block);
    }
    blocks.get(row >> BLOCK_BITS)[row & (BLOCK - 1)] = value;
  }

  public void drop(Quantity quantity) {
    columns.remove(quantity);
  }

  public void remove(int row) {
    columns.keySet().forEach(quantity -> set(quantity, row, Double.NaN));
    removed.set(row);
  }

  /** Gives a row's values another key, and returns their new row. */
  public int move(int row, long key) {
    int moved = row(key);
    quantities().forEach(quantity -> set(quantity, moved, get(quantity, row)));
    remove(row);
    return moved;
  }

  /** Removes the rows that pass the test, and returns their number. */
  public int removeIf(IntPredicate test) {
    BitSet doomed = new BitSet();
    rows().filter(test).forEach(doomed::set);
    doomed.stream().forEach(this::remove);
    return doomed.cardinality();
  }

  /** The rows there are now; those added during the walk are not met. */
  public IntStream rows() {
    return IntStream.range(0, size).filter(row -> !removed.get(row));
  }

  /** All rows ever added. */
  public int size() {
    return size;
  }

  /** The numbers of the levels that some row uses. */
  public BitSet used(Axis axis) {
    BitSet used = new BitSet();
    rows().forEach(row -> used.set(level(axis, row)));
    return used;
  }

  public List<AgeGroup> usedAges() {
    return used(Axis.AGE).stream().mapToObj(ages::get).sorted().toList();
  }

  /** Spends the cells: each block is let go once it is copied. */
  public Mortality toMortality() {
    Mortality.Builder data = new Mortality.Builder(size - removed.cardinality());
    drain(
        row ->
            data.add(
                cell(keyAt(row)),
                get(Quantity.DEATHS, row),
                get(Quantity.EXPOSURE, row),
                get(Quantity.POPULATION, row),
                get(Quantity.RATE, row)));
    return data.lifeTable(lifeTable).build();
  }

  /** Spends the cells, as {@link #toMortality} does. */
  public Series toSeries() {
    Series.Builder data = new Series.Builder();
    BitSet known = new BitSet();
    rows()
        .filter(row -> has(Quantity.VALUE, row))
        .forEach(row -> known.set(level(Axis.CAUSE, row)));
    known.stream()
        .forEach(variable -> data.add(causes.get(variable), Area.NONE, periods.get(0), Double.NaN));
    drain(
        row -> {
          Mortality.Cell cell = cell(keyAt(row));
          if (has(Quantity.VALUE, row)) {
            data.add(cell.cause(), cell.area(), cell.period(), get(Quantity.VALUE, row));
          }
        });
    return data.build();
  }

  private void drain(IntConsumer visitor) {
    index = new int[1];
    for (int block = 0; block < keys.size(); block++) {
      IntStream.range(block * BLOCK, Math.min(size, (block + 1) * BLOCK))
          .filter(row -> !removed.get(row))
          .forEach(visitor);
      keys.set(block, new long[0]);
      for (List<double[]> blocks : columns.values()) {
        if (block < blocks.size()) {
          blocks.set(block, new double[0]);
        }
      }
    }
  }

  public static String describe(Mortality.Cell cell) {
    return Stream.of(
            cell.period().toString(),
            cell.age().equals(AgeGroup.ALL) ? "" : "age " + cell.age(),
            cell.sex() == Sex.TOTAL ? "" : cell.sex().people(),
            cell.area().name(),
            cell.cause())
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "));
  }
}
