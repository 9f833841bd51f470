package graunt.lifetable;

import graunt.compute.Internal;
import graunt.data.AgeGroup;
import graunt.data.Area;
import graunt.data.CalendarYears;
import graunt.data.InputException;
import graunt.data.Mortality;
import graunt.data.Period;
import graunt.data.Range;
import graunt.data.Selection;
import graunt.data.Sex;
import graunt.data.Surface;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * National data or a published table, as a force of mortality for each sex, whole age and year. A
 * table of one period holds for all years, and one without sexes for both. It is for one thread.
 */
@Internal
public final class StandardTable {
  /** Nobody outlives this age. */
  public static final int OLDEST = 130;

  /** So few pass this age that a table which reaches it may keep its last rate. */
  private static final int NEARLY_ALL_DEAD = 109;

  private static final int CURVE_FROM = 50;

  private final String parameter;
  private final String name;
  private final Mortality data;
  private final Area area;
  private final boolean extend;
  private final Map<Sex, Surface> surfaces = new EnumMap<>(Sex.class);
  private final Map<List<Object>, double[]> byYear = new HashMap<>();

  /**
   * @param parameter the field that chose it
   * @param extend whether Kannisto's curve supplies older ages, and the nearest year other years
   */
  public StandardTable(String parameter, String name, Mortality data, Area area, boolean extend) {
    this.parameter = parameter;
    this.name = name;
    this.data = data;
    this.area = area;
    this.extend = extend;
  }

  /** The data's sex that stands for this one. */
  public static Sex sexIn(Mortality data, Sex sex) {
    return data.sexes().equals(List.of(Sex.TOTAL)) ? Sex.TOTAL : sex;
  }

  public Surface surface(Sex sex) {
    return surfaces.computeIfAbsent(
        sexIn(data, sex),
        own -> {
          if (!data.sexes().contains(own)
              && !(own == Sex.TOTAL && data.hasCounts() && data.sexes().size() > 1)) {
            throw refusal(
                "has no rates for %s. Join it to a table that has, or choose another."
                    .formatted(own.people()));
          } else if (!data.hasRates() || data.ages().size() < 2) {
            throw refusal(
                "has no death rates by age. Choose a table, or deaths with their exposure.");
          }
          return CalendarYears.of(data.surface(Selection.ALL.withSex(own).withArea(area)));
        });
  }

  public Range years(Sex sex) {
    List<Period> periods = surface(sex).periods();
    return new Range(periods.get(0).year(), periods.get(periods.size() - 1).lastYear());
  }

  public boolean holdsForAllYears(Sex sex) {
    return surface(sex).periods().size() == 1;
  }

  /**
   * By age up to {@link #OLDEST}, with NaN where it has none. Rates run straight across missing
   * years.
   */
  public double[] forces(Sex sex, int year) {
    return byYear.computeIfAbsent(
        List.of(sex, year),
        key -> {
          List<Period> periods = surface(sex).periods();
          int after = (int) periods.stream().filter(period -> period.lastYear() < year).count();
          boolean outside = !years(sex).contains(year);
          if (outside && !extend && !holdsForAllYears(sex)) {
            return DoubleStream.generate(() -> Double.NaN).limit(OLDEST + 1).toArray();
          } else if (outside || periods.get(after).year() <= year) {
            return byAge(sex, Math.min(after, periods.size() - 1));
          }
          double share =
              (year + 0.5 - periods.get(after - 1).time())
                  / (periods.get(after).time() - periods.get(after - 1).time());
          double[] before = byAge(sex, after - 1);
          double[] next = byAge(sex, after);
          return IntStream.rangeClosed(0, OLDEST)
              .mapToDouble(x -> (1 - share) * before[x] + share * next[x])
              .toArray();
        });
  }

  private double[] byAge(Sex sex, int t) {
    Surface surface = surface(sex);
    double[] forces = new double[OLDEST + 1];
    Arrays.fill(forces, Double.NaN);
    fill(forces, surface.ages(), surface.ratesIn(t), 0);
    int top = IntStream.rangeClosed(0, OLDEST).filter(x -> forces[x] >= 0).max().orElse(0);
    if (q(forces[top]) == 1 || (top >= NEARLY_ALL_DEAD && (data.isLifeTable() || !extend))) {
      Arrays.fill(forces, top, forces.length, forces[top]);
    } else if (extend) {
      Surface old =
          surface
              .filterPeriods(surface.periods().get(t)::equals)
              .filterAges(age -> age.start() >= CURVE_FROM);
      try {
        LifeTablePlan plan = LifeTablePlan.of(old, sex, Separation.STANDARD, Closure.KANNISTO);
        fill(forces, plan.ages(), plan.close(old.ratesIn(0)), plan.ownRows());
      } catch (InputException e) {
        throw refusal("cannot be extended. " + e.getMessage());
      }
    }
    return forces;
  }

  private static void fill(double[] forces, List<AgeGroup> ages, double[] rates, int from) {
    for (int x = from; x < rates.length && ages.get(x).start() <= OLDEST; x++) {
      Arrays.fill(
          forces,
          ages.get(x).start(),
          ages.get(x).isOpen() ? forces.length : Math.min(forces.length, ages.get(x).end()),
          rates[x]);
    }
  }

  /** The chance of dying within a year at this force. Only a given life table has a q of 1. */
  public double q(double force) {
    return data.isLifeTable()
        ? Mortality.probability(AgeGroup.single(0), force)
        : -Math.expm1(-force);
  }

  /** The age from which one open group's rate stands for all, if no curve replaces it. */
  public int openFrom(Sex sex) {
    List<AgeGroup> ages = surface(sex).ages();
    AgeGroup last = ages.get(ages.size() - 1);
    return last.isOpen() && !extend ? last.start() : OLDEST;
  }

  /**
   * Over an age group in a year, weighted by the table's exposure, or else by its survivors. NaN if
   * it lacks an age.
   */
  public double meanForce(Sex sex, AgeGroup group, int year) {
    double[] forces = forces(sex, year);
    Surface surface = surface(sex);
    int t = surface.indexOfYear(year);
    double sum = 0;
    double weights = 0;
    double alive = 1;
    for (int age = group.start(); age < Math.min(group.end(), OLDEST + 1); age++) {
      int at = age;
      int x =
          t < 0 || !data.hasCounts() || group.width() == 1
              ? -1
              : IntStream.range(0, surface.ages().size())
                  .filter(i -> surface.ages().get(i).contains(at))
                  .findFirst()
                  .orElse(-1);
      double weight = alive * Math.exp(-forces[age] / 2);
      if (x >= 0 && surface.exposure(x, t) >= 0) {
        AgeGroup own = surface.ages().get(x);
        weight = surface.exposure(x, t) / (Math.min(own.end(), OLDEST + 1) - own.start());
      }
      sum += weight == 0 ? 0 : weight * forces[age];
      weights += weight;
      alive *= Math.exp(-forces[age]);
    }
    return sum / weights;
  }

  /** Says which of the ages and years it lacks, if any, and how it could be extended. */
  public void requireNone(Sex sex, Set<Integer> ages, Set<Integer> years, String otherRemedy) {
    List<Integer> outside =
        years.stream()
            .filter(year -> !extend && !holdsForAllYears(sex) && !years(sex).contains(year))
            .sorted()
            .toList();
    if (!outside.isEmpty()) {
      throw refusal(
          "covers the years %s, and lacks %s. Set \"extend\" to use its nearest year, join it to data for those years, or choose other dates."
              .formatted(years(sex), Range.runs(outside)));
    } else if (!ages.isEmpty()) {
      throw refusal(
          "has no usable rates for %s at ages %s. %s%s"
              .formatted(
                  sex.people(),
                  Range.runs(ages.stream().sorted().toList()),
                  extend || Collections.max(ages) < CURVE_FROM
                      ? ""
                      : "Set \"extend\" to carry its oldest rates on by Kannisto's curve. ",
                  otherRemedy));
    }
  }

  private InputException refusal(String fault) {
    return new InputException(parameter, "The table \"" + name + "\" " + fault);
  }
}
