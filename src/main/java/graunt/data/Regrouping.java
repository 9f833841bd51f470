package graunt.data;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Adds cells up into wider age groups, larger areas or broader causes. A sum that lacks one of its
 * ages or areas is missing, never too small.
 */
public final class Regrouping {
  /** Stands for the end of an open group when widths are added. */
  private static final int NO_END = 10_000;

  private record Part(Area area, AgeGroup age) {}

  private final Mortality data;
  private final Dimension<AgeGroup> ages;
  private final Dimension<Area> areas;
  private final Dimension<String> causes;
  private final Map<Area, Integer> members = new HashMap<>();

  private Regrouping(
      Mortality data,
      UnaryOperator<AgeGroup> age,
      UnaryOperator<Area> area,
      UnaryOperator<String> cause) {
    this.data = data;
    ages = data.ages.map(age, Comparator.naturalOrder());
    areas = data.areas.map(area, Comparator.naturalOrder());
    causes = data.causes.map(cause, Comparator.naturalOrder());
    data.areas().forEach(member -> members.merge(area.apply(member), 1, Integer::sum));
  }

  /** Each age goes to the group that holds it; one that no group holds stays as it is. */
  public static Mortality ages(Mortality data, List<AgeGroup> groups) {
    return ages(data, groups, IntStream.range(0, data.size()).toArray());
  }

  static Mortality ages(Mortality data, List<AgeGroup> groups, int[] rows) {
    UnaryOperator<AgeGroup> holder =
        age ->
            groups.stream()
                .filter(group -> group.start() <= age.start() && age.end() <= group.end())
                .findFirst()
                .orElse(age);
    return new Regrouping(data, holder, area -> area, cause -> cause).sum(rows);
  }

  public static Mortality areas(Mortality data, UnaryOperator<Area> group) {
    return new Regrouping(data, age -> age, group, cause -> cause).sum(data.sortedRows());
  }

  public static Mortality causes(Mortality data, UnaryOperator<String> group) {
    return new Regrouping(data, age -> age, area -> area, group).sum(data.sortedRows());
  }

  /** The narrowest groups that each of these fits into: 85+ for 85-89, 90+ and 85+. */
  public static List<AgeGroup> common(Collection<AgeGroup> ages) {
    List<AgeGroup> groups = new ArrayList<>();
    for (AgeGroup age : ages.stream().sorted().toList()) {
      int last = groups.size() - 1;
      if (last < 0 || groups.get(last).end() <= age.start()) {
        groups.add(age);
      } else if (groups.get(last).end() < age.end()) {
        int start = groups.get(last).start();
        groups.set(last, age.isOpen() ? AgeGroup.open(start) : AgeGroup.of(start, age.end() - 1));
      }
    }
    return groups;
  }

  private Mortality sum(int[] unsorted) {
    List<Dimension<?>> order = List.of(ages, data.periods, data.sexes, areas);
    int[] rows = unsorted;
    for (Dimension<?> dimension : order) {
      rows = dimension.sort(rows);
    }
    Mortality.Builder sums = new Mortality.Builder();
    for (int from = 0, to = 1; to <= rows.length; to++) {
      if (to == rows.length || differ(order, rows[from], rows[to])) {
        add(sums, rows, from, to);
        from = to;
      }
    }
    return sums.build().groupedBy(data.grouping());
  }

  private static boolean differ(List<Dimension<?>> dimensions, int one, int other) {
    return dimensions.stream().anyMatch(d -> d.code(one) != d.code(other));
  }

  /** Adds up the rows of one new cell, with all its causes. */
  private void add(Mortality.Builder sums, int[] rows, int from, int to) {
    Map<Part, Integer> parts = new HashMap<>();
    Map<String, double[]> deathsAndRate = new TreeMap<>();
    for (int i = from; i < to; i++) {
      int row = rows[i];
      // Causes share one exposure, so it is taken from the first row that has it.
      parts.merge(
          new Part(data.areas.get(row), data.ages.get(row)),
          row,
          (first, next) -> Double.isNaN(data.exposure(first)) ? next : first);
      double[] sum = deathsAndRate.computeIfAbsent(causes.get(row), cause -> new double[2]);
      sum[0] += data.deaths(row);
      sum[1] += data.rate(row);
    }
    int first = rows[from];
    long covered = parts.keySet().stream().mapToLong(part -> width(part.age)).sum();
    boolean whole = covered == width(ages.get(first)) * members.getOrDefault(areas.get(first), 1);
    double known = whole ? 1 : Double.NaN;
    int[] people = parts.values().stream().mapToInt(row -> row).sorted().toArray();
    double exposure = known * IntStream.of(people).mapToDouble(data::exposure).sum();
    double population = known * IntStream.of(people).mapToDouble(data::population).sum();
    boolean ratesAdd = whole && people.length == 1;
    deathsAndRate.forEach(
        (cause, sum) ->
            sums.add(
                new Mortality.Cell(
                    data.periods.get(first),
                    ages.get(first),
                    data.sexes.get(first),
                    areas.get(first),
                    cause),
                known * sum[0],
                exposure,
                population,
                ratesAdd && !(exposure > 0) ? sum[1] : Double.NaN));
  }

  private static long width(AgeGroup age) {
    return (long) Math.min(age.end(), NO_END) - age.start();
  }
}
