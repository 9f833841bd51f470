package graunt.outlook;

import graunt.compute.Internal;
import graunt.data.AgeGroup;
import graunt.data.InputException;
import graunt.data.Period;
import graunt.forecast.Fan;
import graunt.lifetable.LifeTable;
import graunt.lifetable.LifeTablePlan;
import graunt.lifetable.RateSurface;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An outlook's life expectancy at each age and step, by period and by cohort. Where it is withheld
 * at the main age, it is withheld at all.
 *
 * @param last the period table of the last step
 */
@Internal
public record Expectancies(
    Map<Integer, Course> period, Map<Integer, Course> cohort, LifeTable last) {
  private static final int PENSION_AGE = 65;

  /**
   * @param fans the intervals of period expectancy, at the ages that have them
   * @throws graunt.data.InputException if the central rates give no life table
   */
  public static Expectancies of(Outlook outlook, LifeTablePlan plan, Map<Integer, Fan> fans) {
    List<Period> periods = outlook.periods();
    List<LifeTable> tables =
        IntStream.range(0, periods.size()).mapToObj(h -> outlook.table(plan, h)).toList();
    int lastYear =
        plan.lastCohortYear(plan.ages().get(0).start(), periods.get(outlook.lastStep()).year());
    Outlook far = outlook.centralTo(lastYear - periods.get(0).year() + 1);
    RateSurface rates = far.closedRates(plan);
    LifeTablePlan closed = plan.forClosedRates();

    Course main = period(outlook, tables, mainAge(plan), fans);
    Map<Integer, Course> period = new LinkedHashMap<>();
    Map<Integer, Course> cohort = new LinkedHashMap<>();
    for (int age : ages(plan)) {
      Course own = period(outlook, tables, age, fans);
      Course both = Course.of(periods, h -> main.at(h).isWithheld() ? main.at(h) : own.at(h));
      period.put(age, both);
      cohort.put(
          age,
          Course.of(
              periods,
              h -> cohort(far, closed, rates, age, periods.get(h).year()).restingOn(both.at(h))));
    }
    return new Expectancies(period, cohort, tables.get(outlook.lastStep()));
  }

  private static Course period(
      Outlook outlook, List<LifeTable> tables, int age, Map<Integer, Fan> fans) {
    Fan fan = fans.get(age);
    double[] none = DoubleStream.generate(() -> Double.NaN).limit(tables.size()).toArray();
    double[] lower = fan == null ? none : fan.lower(95);
    double[] upper = fan == null ? none : fan.upper(95);
    List<Period> periods = outlook.periods();
    return Course.of(
        periods,
        h -> outlook.expectancy(tables.get(h), age, periods.get(h).year(), lower[h], upper[h]));
  }

  private static Quote cohort(
      Outlook far, LifeTablePlan closed, RateSurface rates, int age, int year) {
    try {
      double value = closed.cohortExpectancy(rates, age, year);
      return far.judge(
          Gate.expectancy(age, Gate.cohortYear(age, year), value, Double.NaN, Double.NaN));
    } catch (InputException e) {
      return Quote.withheld(e.getMessage());
    }
  }

  /** The first ages of the data's groups that are rows of the table too. */
  private static List<Integer> ages(LifeTablePlan plan) {
    return plan.dataAges().stream().map(AgeGroup::start).filter(plan::hasRowAt).toList();
  }

  /** The age that a finding speaks of: 65 if the data has it, else its first. */
  public static int mainAge(LifeTablePlan plan) {
    return ages(plan).contains(PENSION_AGE) ? PENSION_AGE : plan.ages().get(0).start();
  }

  /** The ages that get a fan: the main one, and birth. */
  public static List<Integer> keyAges(LifeTablePlan plan) {
    return Stream.of(mainAge(plan), 0).distinct().filter(plan::hasRowAt).toList();
  }

  /** "life expectancy at 65", or what stands for it in a table that stops early. */
  public static String name(LifeTablePlan plan, int age) {
    AgeGroup top = plan.dataAges().get(plan.dataAges().size() - 1);
    if (!plan.isOpenEnded() && !top.isOpen()) {
      return "time lived between ages " + age + " and " + top.end();
    }
    return age == 0 ? "life expectancy at birth" : "life expectancy at " + age;
  }

  public Course periodAt(int age) {
    return Objects.requireNonNull(period.get(age));
  }

  public Course cohortAt(int age) {
    return Objects.requireNonNull(cohort.get(age));
  }
}
