package graunt.valuation;

import graunt.compute.Internal;
import graunt.compute.Work;
import graunt.data.AgeGroup;
import graunt.data.Period;
import graunt.forecast.Fan;
import graunt.forecast.Path;
import graunt.lifetable.LifeTable;
import graunt.lifetable.LifeTablePlan;
import graunt.outlook.Course;
import graunt.outlook.Gate;
import graunt.outlook.Outlook;
import graunt.outlook.Quote;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Period and cohort life expectancy at a life's age, for each year from valuation.
 *
 * @param paths behind the intervals
 */
@Internal
public record Remaining(int paths, Course period, Course cohort, Fan periodFan, Fan cohortFan) {
  /** Enough for a 95% interval; each path here costs a life table a year. */
  private static final int MOST_PATHS = 2_000;

  /** The expectancies along one path. */
  private record Along(double[] period, double[] cohort) {}

  public static Remaining of(Life life, int years, int mostPaths, Work work) {
    int paths = Math.min(mostPaths, MOST_PATHS);
    LifeTablePlan closed = life.plan().forClosedRates();
    List<Along> all = life.onPaths(paths, path -> along(life, closed, years, path), work);
    Fan periodFan = Fan.of(all, years, (along, h) -> along.period[h], work.nested());
    Fan cohortFan = Fan.of(all, years, (along, h) -> along.cohort[h], work.nested());
    double[] cohorts = along(life, closed, years, life.central()).cohort;

    Outlook outlook = life.outlook();
    int age = life.age();
    List<Period> periods =
        IntStream.range(0, years).mapToObj(h -> Period.ofYear(life.year() + h)).toList();
    Course period =
        Course.of(
            periods,
            h ->
                outlook.expectancy(
                    life.plan().table(life.rates(life.central(), life.year() + h)),
                    age,
                    life.year() + h,
                    periodFan.lower(95)[h],
                    periodFan.upper(95)[h]));
    Quote first = life.expectancy(cohortFan.lower(95)[0], cohortFan.upper(95)[0]);
    Course cohort =
        Course.of(
            periods,
            h ->
                Gate.expectancy(
                        age,
                        Gate.cohortYear(age, life.year() + h),
                        cohorts[h],
                        cohortFan.lower(95)[h],
                        cohortFan.upper(95)[h])
                    .restingOn(first));
    return new Remaining(paths, period, cohort, periodFan, cohortFan);
  }

  private static Along along(Life life, LifeTablePlan closedPlan, int years, Path path) {
    int first = life.year();
    double[][] closed = new double[life.plan().lastCohortYear(life.age(), years)][];
    Arrays.setAll(closed, h -> life.plan().close(life.rates(path, first + h)));
    Along along = new Along(new double[years], new double[years]);
    for (int h = 0; h < years; h++) {
      along.period[h] = closedPlan.expectancy(closed[h], life.age());
      along.cohort[h] =
          closedPlan.cohortExpectancy((x, year) -> closed[year - first][x], life.age(), first + h);
    }
    return along;
  }

  /** A table of the life on the central path, with the expectancy of each row. */
  public record Table(LifeTable central, List<Quote> rows) {}

  /** Past the fitted ages the doubt is about the closure, which no path varies: no interval. */
  public Table table(Life life, Function<Path, LifeTable> of, int year, Work work) {
    LifeTable central = of.apply(life.central());
    List<double[]> expectancies =
        life.onPaths(
            paths,
            of.andThen(t -> IntStream.range(0, t.size()).mapToDouble(t::expectancy).toArray()),
            work);
    Fan fan = Fan.of(expectancies, central.size(), (e, x) -> e[x], work.nested());
    List<AgeGroup> fitted = life.outlook().history().fitted().ages();
    List<Quote> rows = new ArrayList<>();
    for (int x = 0; x < central.size(); x++) {
      boolean past = central.start(x) > fitted.get(fitted.size() - 1).start();
      double lower = past ? Double.NaN : fan.lower(95)[x];
      double upper = past ? Double.NaN : fan.upper(95)[x];
      rows.add(
          Gate.expectancy(central.start(x), year, central.expectancy(x), lower, upper)
              .restingOn(cohort.at(0)));
    }
    return new Table(central, rows);
  }
}
