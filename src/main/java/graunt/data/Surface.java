package graunt.data;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * One population's deaths, exposure and central death rates, by age group x and period t. A missing
 * number is NaN. Arrays are [x][t]; the factories keep those they are given.
 */
public final class Surface {
  private final List<AgeGroup> ages;
  private final List<Period> periods;
  private final double[][] deaths;
  private final double[][] exposure;
  private final double[][] rates;

  Surface(
      List<AgeGroup> ages,
      List<Period> periods,
      double[][] deaths,
      double[][] exposure,
      double[][] rates) {
    this.ages = List.copyOf(ages);
    this.periods = List.copyOf(periods);
    this.deaths = deaths;
    this.exposure = exposure;
    this.rates = rates;
    for (int x = 1; x < ages.size(); x++) {
      if (ages.get(x).start() < ages.get(x - 1).end()) {
        throw overlap("ages", ages.get(x - 1), ages.get(x));
      }
    }
    for (int t = 1; t < periods.size(); t++) {
      if (periods.get(t).start().isBefore(periods.get(t - 1).end())) {
        throw overlap("years", periods.get(t - 1), periods.get(t));
      }
    }
  }

  private static InputException overlap(String what, Object first, Object second) {
    return new InputException(
        what,
        ("The %s %s and %s overlap in this data. Choose an area and a range with one grouping,"
                + " or regroup the data set.")
            .formatted(what, first, second));
  }

  public static Surface ofCounts(
      List<AgeGroup> ages, List<Period> periods, double[][] deaths, double[][] exposure) {
    double[][] rates = new double[ages.size()][periods.size()];
    for (int x = 0; x < rates.length; x++) {
      for (int t = 0; t < rates[x].length; t++) {
        rates[x][t] = ratio(deaths[x][t], exposure[x][t]);
      }
    }
    return new Surface(ages, periods, deaths, exposure, rates);
  }

  public static Surface ofRates(List<AgeGroup> ages, List<Period> periods, double[][] rates) {
    double[][] missing = new double[ages.size()][periods.size()];
    Arrays.stream(missing).forEach(row -> Arrays.fill(row, Double.NaN));
    return new Surface(ages, periods, missing, missing, rates);
  }

  static double ratio(double deaths, double exposure) {
    return exposure > 0 ? deaths / exposure : Double.NaN;
  }

  public List<AgeGroup> ages() {
    return ages;
  }

  public List<Period> periods() {
    return periods;
  }

  /** The middle of each age group, for an axis or a formula. */
  public double[] ageMiddles() {
    return ages.stream().mapToDouble(AgeGroup::middle).toArray();
  }

  /** The middle of each period, in years. */
  public double[] times() {
    return periods.stream().mapToDouble(Period::time).toArray();
  }

  public double deaths(int x, int t) {
    return deaths[x][t];
  }

  public double exposure(int x, int t) {
    return exposure[x][t];
  }

  public double rate(int x, int t) {
    return rates[x][t];
  }

  /** One period's rates, by age. */
  public double[] ratesIn(int t) {
    return Arrays.stream(rates).mapToDouble(row -> row[t]).toArray();
  }

  /** One age group's rates, by period. */
  public double[] ratesAt(int x) {
    return rates[x].clone();
  }

  /** Whether the cell has deaths and some exposure, and so can enter a likelihood. */
  public boolean isCounted(int x, int t) {
    return exposure[x][t] > 0 && deaths[x][t] >= 0;
  }

  /** False for data with rates alone. */
  public boolean hasCounts() {
    return IntStream.range(0, ages.size())
        .anyMatch(x -> IntStream.range(0, periods.size()).anyMatch(t -> isCounted(x, t)));
  }

  /** The position of the group that holds the age, or -1. */
  public int indexOfAge(int age) {
    return first(ages.size(), x -> ages.get(x).contains(age));
  }

  /** The position of the first period that reaches into the year, or -1. */
  public int indexOfYear(int year) {
    return first(
        periods.size(), t -> periods.get(t).year() <= year && year <= periods.get(t).lastYear());
  }

  private static int first(int size, IntPredicate test) {
    return IntStream.range(0, size).filter(test).findFirst().orElse(-1);
  }

  /** The same exposure with other deaths, as in a bootstrap. */
  public Surface withDeaths(double[][] otherDeaths) {
    return ofCounts(ages, periods, otherDeaths, exposure);
  }

  /**
   * On other age groups, each of which must be one of this surface's or, with counts, a run of
   * them.
   *
   * @throws InputException if one is not
   */
  public Surface onAges(List<AgeGroup> groups) {
    double[][] d = new double[groups.size()][];
    double[][] e = new double[groups.size()][];
    double[][] m = new double[groups.size()][];
    for (int g = 0; g < d.length; g++) {
      AgeGroup group = groups.get(g);
      int from = indexOfAge(group.start());
      int to = from;
      while (from >= 0
          && to + 1 < ages.size()
          && ages.get(to).end() < group.end()
          && ages.get(to).end() == ages.get(to + 1).start()) {
        to++;
      }
      if (from < 0
          || ages.get(from).start() != group.start()
          || ages.get(to).end() != group.end()
          || (to > from && !hasCounts())) {
        throw new InputException(
            "ages", "The data has no rates for age " + group + ". Choose other ages.");
      }
      d[g] = sum(deaths, from, to);
      e[g] = sum(exposure, from, to);
      m[g] = to == from ? rates[from] : new double[periods.size()];
      for (int t = 0; to > from && t < periods.size(); t++) {
        m[g][t] = ratio(d[g][t], e[g][t]);
      }
    }
    return new Surface(groups, periods, d, e, m);
  }

  private static double[] sum(double[][] rows, int from, int to) {
    double[] sum = rows[from].clone();
    for (int x = from + 1; x <= to; x++) {
      for (int t = 0; t < sum.length; t++) {
        sum[t] += rows[x][t];
      }
    }
    return sum;
  }

  public Surface filterAges(Predicate<AgeGroup> keep) {
    return part(keep, period -> true);
  }

  public Surface filterPeriods(Predicate<Period> keep) {
    return part(age -> true, keep);
  }

  private Surface part(Predicate<AgeGroup> keepAge, Predicate<Period> keepPeriod) {
    int[] xs = IntStream.range(0, ages.size()).filter(x -> keepAge.test(ages.get(x))).toArray();
    int[] ts =
        IntStream.range(0, periods.size()).filter(t -> keepPeriod.test(periods.get(t))).toArray();
    return new Surface(
        ages.stream().filter(keepAge).toList(),
        periods.stream().filter(keepPeriod).toList(),
        pick(deaths, xs, ts),
        pick(exposure, xs, ts),
        pick(rates, xs, ts));
  }

  private static double[][] pick(double[][] values, int[] xs, int[] ts) {
    return Arrays.stream(xs)
        .mapToObj(x -> Arrays.stream(ts).mapToDouble(t -> values[x][t]).toArray())
        .toArray(double[][]::new);
  }
}
