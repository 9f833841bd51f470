package graunt.data;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Records of single lives, which are personal data. A person's records follow each other and do not
 * overlap. Times are days since 1970, and NaN is unknown.
 */
public final class Lives implements Dataset {
  public static final double DAYS_A_YEAR = 365.25;

  /** No figure of a report describes fewer people, except the whole. */
  public static final int FEWEST_SHOWN = 5;

  /** What a record may hold. ID is a running number, and never the file's own. */
  public enum Field {
    ID,
    BIRTH,
    ENTRY,
    EXIT,
    ENTRY_YEAR,
    ENTRY_AGE,
    EXIT_AGE,
    AGE,
    DIED,
    AMOUNT,
    PENSION_AGE,
    DEFERRED;

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** Its place in a record's values. */
    @SuppressWarnings("EnumOrdinal") // It is never stored.
    public int index() {
      return ordinal();
    }

    public boolean isDate() {
      return this == BIRTH || this == ENTRY || this == EXIT;
    }
  }

  /** A risk factor: each record's position among the labels, of which "" is unknown. */
  public record Factor(String name, List<String> labels, int[] codes) {
    public String label(int record) {
      return labels.get(codes[record]);
    }
  }

  private final boolean[] female;
  private final double[][] columns;
  private final List<Factor> factors;

  private Lives(boolean[] female, double[][] columns, List<Factor> factors) {
    this.female = female;
    this.columns = columns;
    this.factors = factors;
  }

  @Override
  public Kind kind() {
    return Kind.LIVES;
  }

  /** Records, not people. */
  public int size() {
    return female.length;
  }

  public int people() {
    return (int) IntStream.range(0, size()).filter(i -> !continues(i)).count();
  }

  /** Whether it is of the same person as the record before. */
  public boolean continues(int record) {
    return record > 0 && get(Field.ID, record) == get(Field.ID, record - 1);
  }

  public Sex sex(int record) {
    return female[record] ? Sex.FEMALE : Sex.MALE;
  }

  public List<Sex> sexes() {
    return Stream.of(Sex.MALE, Sex.FEMALE)
        .filter(sex -> IntStream.range(0, size()).anyMatch(i -> sex(i) == sex))
        .toList();
  }

  public boolean has(Field field) {
    return columns[field.index()].length > 0;
  }

  public List<Field> fields() {
    return Arrays.stream(Field.values()).filter(this::has).toList();
  }

  public double get(Field field, int record) {
    return has(field) ? columns[field.index()][record] : Double.NaN;
  }

  public List<Factor> factors() {
    return factors;
  }

  public boolean died(int record) {
    return get(Field.DIED, record) == 1;
  }

  /** Whether its times are real ones. Ages alone are placed as if all had entered on day 0. */
  public boolean hasCalendar() {
    return has(Field.BIRTH) || has(Field.ENTRY_YEAR);
  }

  public double birth(int record) {
    return has(Field.BIRTH)
        ? get(Field.BIRTH, record)
        : entry(record) - DAYS_A_YEAR * get(Field.ENTRY_AGE, record);
  }

  public double entry(int record) {
    if (has(Field.BIRTH) || !has(Field.ENTRY_AGE)) {
      return get(Field.ENTRY, record);
    }
    // The mean year of the calendar keeps a year's fraction within a day of its date.
    return has(Field.ENTRY_YEAR) ? (get(Field.ENTRY_YEAR, record) - 1970) * 365.2425 + 0.5 : 0;
  }

  /** The first moment that is not lived. NaN for one who is still there. */
  public double exit(int record) {
    return has(Field.BIRTH)
        ? get(Field.EXIT, record)
        : birth(record) + DAYS_A_YEAR * get(Field.EXIT_AGE, record);
  }

  /** The first and last times of entry or exit that it holds. */
  public DoubleSummaryStatistics span() {
    return DoubleStream.concat(
            IntStream.range(0, size()).mapToDouble(this::entry),
            IntStream.range(0, size()).mapToDouble(this::exit))
        .filter(Double::isFinite)
        .summaryStatistics();
  }

  public static LocalDate date(double time) {
    return LocalDate.ofEpochDay((long) Math.floor(time));
  }

  /** Takes one record after another. A field or factor that none has is not kept. */
  public static final class Builder {
    private final List<String> names;
    private final List<Map<String, Integer>> labels = new ArrayList<>();
    private final List<IntStream.Builder> codes = new ArrayList<>();
    private final double[][] columns = new double[Field.values().length][0];
    private final BitSet female = new BitSet();
    private int size;

    public Builder(List<String> factors) {
      names = factors;
      for (int f = 0; f < factors.size(); f++) {
        labels.add(new LinkedHashMap<>());
        codes.add(IntStream.builder());
      }
    }

    /**
     * @param values by the order of {@link Field}
     * @param levels the label of each factor, by its position
     */
    public Builder add(Sex sex, double[] values, IntFunction<String> levels) {
      female.set(size, sex == Sex.FEMALE);
      for (int c = 0; c < columns.length; c++) {
        if (!Double.isNaN(values[c])) {
          columns[c] =
              size < columns[c].length ? columns[c] : resized(columns[c], size + size / 2 + 16);
          columns[c][size] = values[c];
        }
      }
      for (int f = 0; f < names.size(); f++) {
        Map<String, Integer> known = labels.get(f);
        codes.get(f).add(known.computeIfAbsent(levels.apply(f), label -> known.size()));
      }
      size++;
      return this;
    }

    private static double[] resized(double[] column, int length) {
      double[] copy = Arrays.copyOf(column, length);
      Arrays.fill(copy, Math.min(length, column.length), length, Double.NaN);
      return copy;
    }

    public Lives build() {
      boolean[] women = new boolean[size];
      female.stream().forEach(i -> women[i] = true);
      Arrays.setAll(columns, c -> columns[c].length == 0 ? columns[c] : resized(columns[c], size));
      return new Lives(
          women,
          columns,
          IntStream.range(0, names.size())
              .mapToObj(
                  f ->
                      new Factor(
                          names.get(f),
                          List.copyOf(labels.get(f).keySet()),
                          codes.get(f).build().toArray()))
              .filter(factor -> !factor.labels.equals(List.of("")))
              .toList());
    }
  }
}
