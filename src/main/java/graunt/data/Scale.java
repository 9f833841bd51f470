package graunt.data;

import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * An improvement scale: the fraction by which the probability of death at each age falls from the
 * year before. A negative improvement is a rise.
 */
public final class Scale implements Dataset {
  /** One cell. A scale without sexes has {@link Sex#TOTAL}. */
  public record Row(Sex sex, int year, int age, double improvement) {}

  /** By sex, age and year. */
  private final Map<Sex, NavigableMap<Integer, NavigableMap<Integer, Double>>> values =
      new EnumMap<>(Sex.class);

  private final List<Row> rows;

  /**
   * @throws InputException if there are no rows, a cell is given twice, or a value is no fraction
   */
  public Scale(Collection<Row> rows) {
    if (rows.isEmpty()) {
      throw new InputException("The scale has no values. Check the file.");
    }
    this.rows =
        rows.stream()
            .sorted(
                Comparator.comparing(Row::sex)
                    .thenComparingInt(Row::year)
                    .thenComparingInt(Row::age))
            .toList();
    for (Row row : this.rows) {
      if (!(Math.abs(row.improvement) < 1)) {
        throw refusal(
            row, "is " + row.improvement + ", which is no fraction. Write 1.5% as 0.015.");
      }
      NavigableMap<Integer, Double> years =
          values
              .computeIfAbsent(row.sex, sex -> new TreeMap<>())
              .computeIfAbsent(row.age, age -> new TreeMap<>());
      if (years.put(row.year, row.improvement) != null) {
        throw refusal(row, "is given twice. Give each age, year and sex one value.");
      }
    }
  }

  private static InputException refusal(Row row, String fault) {
    return new InputException(
        "The improvement at age %s in %s %s".formatted(row.age, row.year, fault));
  }

  @Override
  public Kind kind() {
    return Kind.SCALE;
  }

  /** In order of sex, year and age. */
  public List<Row> rows() {
    return rows;
  }

  public List<Sex> sexes() {
    return List.copyOf(values.keySet());
  }

  public List<Integer> years() {
    return rows.stream().map(Row::year).distinct().sorted().toList();
  }

  public List<Integer> ages() {
    return rows.stream().map(Row::age).distinct().sorted().toList();
  }

  /**
   * The improvement from the year before. An age or a year that the scale lacks takes the one below
   * it, else the first, so the last year holds afterwards. A scale without sexes holds for both.
   *
   * @throws InputException if the scale is by sex, and lacks this one
   */
  public double improvement(Sex sex, int age, int year) {
    NavigableMap<Integer, NavigableMap<Integer, Double>> ages =
        values.getOrDefault(sex, values.get(Sex.TOTAL));
    if (ages == null) {
      throw new InputException(
          "scale",
          "The scale has no values for %s. Import the scales of the sexes together, or join them."
              .formatted(sex.people()));
    }
    return held(held(ages, age), year);
  }

  private static <T> T held(NavigableMap<Integer, T> values, int at) {
    return Objects.requireNonNullElse(values.floorEntry(at), values.firstEntry()).getValue();
  }
}
