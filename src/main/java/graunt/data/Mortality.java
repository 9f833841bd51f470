package graunt.data;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.IntStream;

/**
 * Deaths, exposure, population and rates by period, age, sex, area and cause, one row a cell.
 *
 * <p>A dimension that the data lacks has one level: {@link AgeGroup#ALL}, {@link Sex#TOTAL}, {@link
 * Area#NONE} or {@link #ALL_CAUSES}. A missing number is NaN. The rows of one cell's causes each
 * repeat its exposure.
 */
public final class Mortality implements Dataset {
  /** The one cause of data that is not split by cause. */
  public static final String ALL_CAUSES = "";

  /** Where a row belongs. */
  public record Cell(Period period, AgeGroup age, Sex sex, Area area, String cause) {}

  final Dimension<Period> periods;
  final Dimension<AgeGroup> ages;
  final Dimension<Sex> sexes;
  final Dimension<Area> areas;
  final Dimension<String> causes;
  private final int size;
  private final Measure deaths;
  private final Measure exposure;
  private final Measure population;
  private final Measure rate;
  private final boolean lifeTable;
  private final Grouping grouping;

  private Mortality(Mortality data, Grouping grouping) {
    size = data.size;
    periods = data.periods;
    ages = data.ages;
    sexes = data.sexes;
    areas = data.areas;
    causes = data.causes;
    deaths = data.deaths;
    exposure = data.exposure;
    population = data.population;
    rate = data.rate;
    lifeTable = data.lifeTable;
    this.grouping = grouping;
  }

  private Mortality(Builder rows) {
    grouping = Grouping.AREA;
    size = rows.size;
    periods = rows.periods.build(size, Comparator.naturalOrder());
    ages = rows.ages.build(size, Comparator.naturalOrder());
    sexes = rows.sexes.build(size, Comparator.naturalOrder());
    areas = rows.areas.build(size, Comparator.naturalOrder());
    causes = rows.causes.build(size, Comparator.naturalOrder());
    deaths = rows.deaths;
    exposure = rows.exposure;
    population = rows.population;
    rate = rows.rate;
    lifeTable = rows.lifeTable;
    List.of(deaths, exposure, population, rate).forEach(measure -> measure.trim(size));
  }

  @Override
  public Kind kind() {
    return Kind.MORTALITY;
  }

  public int size() {
    return size;
  }

  public List<Period> periods() {
    return periods.levels();
  }

  public List<AgeGroup> ages() {
    return ages.levels();
  }

  public List<Sex> sexes() {
    return sexes.levels();
  }

  public List<Area> areas() {
    return areas.levels();
  }

  /** What the areas are. */
  public Grouping grouping() {
    return grouping;
  }

  public Mortality groupedBy(Grouping other) {
    return new Mortality(this, other);
  }

  public List<String> causes() {
    return causes.levels();
  }

  public Cell cell(int row) {
    return new Cell(
        periods.get(row), ages.get(row), sexes.get(row), areas.get(row), causes.get(row));
  }

  /** The rows in order of area, sex, period, age and cause. */
  public int[] sortedRows() {
    int[] rows = IntStream.range(0, size).toArray();
    for (Dimension<?> dimension : List.of(causes, ages, periods, sexes, areas)) {
      rows = dimension.sort(rows);
    }
    return rows;
  }

  /** As given, else rate times exposure. */
  public double deaths(int row) {
    double given = deaths.get(row);
    return Double.isNaN(given) ? rate.get(row) * exposure(row) : given;
  }

  /**
   * Person-years: as given, else deaths over rate. Only data with no exposure at all takes it from
   * the population, as the mean over the period.
   */
  public double exposure(int row) {
    double given = exposure.get(row);
    if (!Double.isNaN(given)) {
      return given;
    }
    if (rate.get(row) > 0 && deaths.get(row) > 0) {
      return deaths.get(row) / rate.get(row);
    }
    boolean fromPopulation = !exposure.isPresent() && (deaths.isPresent() || rate.isPresent());
    return fromPopulation ? population.get(row) * periods.get(row).length() : Double.NaN;
  }

  public double population(int row) {
    return population.get(row);
  }

  /** The central death rate m, a year: as given, else deaths over exposure. */
  public double rate(int row) {
    double given = rate.get(row);
    if (!Double.isNaN(given)) {
      return given;
    }
    double personYears = exposure(row);
    return personYears > 0 ? deaths.get(row) / personYears : Double.NaN;
  }

  /** Whether any cell has both deaths and exposure. */
  public boolean hasCounts() {
    return IntStream.range(0, size).anyMatch(row -> exposure(row) > 0 && deaths(row) >= 0);
  }

  public boolean hasDeaths() {
    return IntStream.range(0, size).anyMatch(row -> deaths(row) >= 0);
  }

  public boolean hasRates() {
    return IntStream.range(0, size).anyMatch(row -> rate(row) >= 0);
  }

  /** Whether the data was given as q or l, so that each rate stands for a {@link #probability}. */
  public boolean isLifeTable() {
    return lifeTable;
  }

  /** The rate kept for a q: -ln(1 - q) / n, but 2 / n for q = 1. NaN in an open group. */
  public static double rate(AgeGroup age, double q) {
    return age.isOpen() ? Double.NaN : (q == 1 ? 2 : Math.abs(Math.log1p(-q))) / age.width();
  }

  /** The q that {@link #rate(AgeGroup, double)} keeps as this rate. */
  public static double probability(AgeGroup age, double rate) {
    return Math.abs(rate * age.width() - 2) < 1e-12 ? 1 : -Math.expm1(-rate * age.width());
  }

  public boolean hasPopulation() {
    return population.isPresent();
  }

  /** From the latest first year to the earliest last year of these areas, or of all if none. */
  public Optional<Range> sharedYears(Collection<Area> chosen) {
    int[] first = new int[areas().size()];
    int[] last = new int[first.length];
    Arrays.fill(first, Integer.MAX_VALUE);
    for (int row = 0; row < size; row++) {
      int area = areas.code(row);
      first[area] = Math.min(first[area], periods.code(row));
      last[area] = Math.max(last[area], periods.code(row));
    }
    int from = 0;
    int to = periods().size() - 1;
    for (int area = 0; area < first.length; area++) {
      if (chosen.isEmpty() || chosen.contains(areas().get(area))) {
        from = Math.max(from, first[area]);
        to = Math.min(to, last[area]);
      }
    }
    return from > to
        ? Optional.empty()
        : Optional.of(new Range(periods().get(from).year(), periods().get(to).lastYear()));
  }

  /**
   * The chosen cells by age and period, summed over all that the selection leaves open. Where the
   * age groups differ between years or areas, counts are added up to groups that all share.
   */
  public Surface surface(Selection selection) {
    return Tabulation.of(this, selection).surface();
  }

  /**
   * Each chosen area's cells, in one pass and all on the same ages and periods. Data of population
   * alone gives its person-years as exposure.
   */
  public SortedMap<Area, Surface> surfacesByArea(Selection selection) {
    return Tabulation.of(this, selection).byArea();
  }

  /** Collects rows, each cell once; it is spent once built. */
  public static final class Builder {
    private final Dimension.Builder<Period> periods;
    private final Dimension.Builder<AgeGroup> ages;
    private final Dimension.Builder<Sex> sexes;
    private final Dimension.Builder<Area> areas;
    private final Dimension.Builder<String> causes;
    private final Measure deaths;
    private final Measure exposure;
    private final Measure population;
    private final Measure rate;
    private int size;
    private boolean lifeTable;

    public Builder() {
      this(0);
    }

    /** With the number of rows known, no array is copied as it grows. */
    public Builder(int expectedRows) {
      periods = new Dimension.Builder<>(expectedRows);
      ages = new Dimension.Builder<>(expectedRows);
      sexes = new Dimension.Builder<>(expectedRows);
      areas = new Dimension.Builder<>(expectedRows);
      causes = new Dimension.Builder<>(expectedRows);
      deaths = new Measure(expectedRows);
      exposure = new Measure(expectedRows);
      population = new Measure(expectedRows);
      rate = new Measure(expectedRows);
    }

    public Builder add(Cell cell, double deaths, double exposure, double population, double rate) {
      periods.set(size, cell.period());
      ages.set(size, cell.age());
      sexes.set(size, cell.sex());
      areas.set(size, cell.area());
      causes.set(size, cell.cause());
      this.deaths.set(size, deaths);
      this.exposure.set(size, exposure);
      this.population.set(size, population);
      this.rate.set(size, rate);
      size++;
      return this;
    }

    /** See {@link Mortality#isLifeTable}. */
    public Builder lifeTable(boolean given) {
      lifeTable = given;
      return this;
    }

    public Mortality build() {
      return new Mortality(this);
    }
  }
}
