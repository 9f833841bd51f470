package graunt.portfolio;

import graunt.compute.Internal;
import graunt.data.Scale;
import graunt.data.Sex;
import graunt.lifetable.StandardTable;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** For each sex and starting age, the chance of dying in each year from the valuation. */
@Internal
public final class Basis {
  /** An open group that starts below this age is too coarse for those who are in it. */
  private static final int FINE_UP_TO = 90;

  /** How far q at an age has moved from one year to another, as a factor. */
  @FunctionalInterface
  public interface Improvement {
    double factor(Sex sex, int age, int from, int to);

    static Improvement flat(double rate) {
      return (sex, age, from, to) -> Math.pow(1 - rate, to - from);
    }

    /** Π (1 - scale) over the years after the first, or its inverse going back. */
    static Improvement of(Scale scale) {
      return (sex, age, from, to) -> {
        double factor = 1;
        for (int year = Math.min(from, to) + 1; year <= Math.max(from, to); year++) {
          factor *= 1 - scale.improvement(sex, age, year);
        }
        return to < from ? 1 / factor : factor;
      };
    }
  }

  /** A new q for a sex, an age and a year from the valuation. */
  @FunctionalInterface
  public interface Factor {
    double at(Sex sex, int age, int k);
  }

  /** By sex, starting age and year. Ages that nobody starts at have no years. */
  private final double[][][] q;

  private Basis(double[][][] q) {
    this.q = q;
  }

  /**
   * A year that starts within a calendar year takes its share of both. A table with years of its
   * own gives those, and is improved from its last.
   *
   * @param baseYear the year of the table's last rates
   * @throws InputException if the table lacks an age or a year
   */
  public static Basis of(
      StandardTable table,
      int baseYear,
      Improvement improvement,
      LocalDate date,
      Map<Sex, NavigableSet<Integer>> ages) {
    double late = (date.getDayOfYear() - 1.0) / date.lengthOfYear();
    double[][][] q = new double[2][StandardTable.OLDEST + 1][0];
    ages.forEach(
        (sex, starts) -> {
          Set<Integer> lacking = new HashSet<>();
          Set<Integer> years = new HashSet<>();
          int last = table.years(sex).last();
          ToDoubleBiFunction<Integer, Integer> survival =
              (age, year) -> {
                boolean own = year < last && !table.holdsForAllYears(sex);
                double force = table.forces(sex, own ? year : last)[age];
                if (!(force > 0 || (force == 0 && age < FINE_UP_TO))
                    || (table.openFrom(sex) < FINE_UP_TO && age >= table.openFrom(sex))) {
                  lacking.add(age);
                  years.add(own ? year : last);
                }
                return 1
                    - times(table.q(force), own ? 1 : improvement.factor(sex, age, baseYear, year));
              };
          for (int start : starts) {
            q[sex.index()][start] =
                IntStream.rangeClosed(start, StandardTable.OLDEST)
                    .mapToDouble(
                        age -> {
                          int year = date.getYear() + age - start;
                          return age == StandardTable.OLDEST
                              ? 1
                              : 1
                                  - Math.pow(survival.applyAsDouble(age, year), 1 - late)
                                      * (late == 0
                                          ? 1
                                          : Math.pow(survival.applyAsDouble(age, year + 1), late));
                        })
                    .toArray();
          }
          table.requireNone(
              sex,
              lacking,
              years,
              "You can also choose a table that runs from the youngest member or spouse to the end of life.");
        });
    return new Basis(q);
  }

  /** A q of 1 ends the table, and stays. */
  private static double times(double q, double factor) {
    return q == 1 || q * factor > 1 ? 1 : q * factor;
  }

  public Basis times(double factor) {
    return times((sex, age, k) -> factor);
  }

  public Basis times(Factor factor) {
    double[][][] changed = new double[2][][];
    for (Sex sex : List.of(Sex.MALE, Sex.FEMALE)) {
      double[][] own = q[sex.index()].clone();
      for (int start = 0; start < own.length; start++) {
        own[start] = own[start].length == 0 ? own[start] : own[start].clone();
        for (int k = 0; k < own[start].length; k++) {
          own[start][k] = times(own[start][k], factor.at(sex, start + k, k));
        }
      }
      changed[sex.index()] = own;
    }
    return new Basis(changed);
  }

  /** It ends with a q of 1. The array is the basis's own. */
  public double[] q(Sex sex, int start) {
    return q[sex.index()][start];
  }

  /** The complete expectancy of a cohort. */
  public double expectancy(Sex sex, int start) {
    double years = 0.5;
    double alive = 1;
    for (double dying : q(sex, start)) {
      alive *= 1 - dying;
      years += alive;
    }
    return years;
  }
}
