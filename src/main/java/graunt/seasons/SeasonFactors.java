package graunt.seasons;

import graunt.compute.Internal;
import graunt.data.AgeGroup;
import graunt.data.CalendarYears;
import graunt.data.Period;
import graunt.data.Surface;
import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A season's death rate over the year's, from any run of months, weeks or days. */
@Internal
public record SeasonFactors(Surface fine) {
  private static final Period ANY_YEAR = Period.ofYear(2001);

  /** With fewer deaths an age group's own factor would be off by 5% or more. */
  private static final double ENOUGH_DEATHS = 400;

  /** One for each of these ages; NaN if a month is never seen. */
  public double[] at(List<AgeGroup> ages, Months season) {
    int[] everyAge = IntStream.range(0, fine.ages().size()).toArray();
    double overall = factor(everyAge, season);
    double[] byGroup =
        IntStream.of(everyAge).mapToDouble(x -> ownFactor(x, season, overall)).toArray();
    return ages.stream()
        .mapToInt(AgeGroup::start)
        .map(fine::indexOfAge)
        .mapToDouble(x -> x < 0 ? overall : byGroup[x])
        .toArray();
  }

  private double ownFactor(int x, Months season, double overall) {
    double deaths =
        IntStream.range(0, fine.periods().size())
            .mapToDouble(t -> fine.deaths(x, t))
            .filter(Double::isFinite)
            .sum();
    double own = deaths < ENOUGH_DEATHS ? overall : factor(new int[] {x}, season);
    return own > 0 ? own : overall;
  }

  /** The season's deaths a day over the mean of the two seasons'; NaN if a month is never seen. */
  private double factor(int[] ages, Months season) {
    double[] daily = dailyDeathsByMonth(ages);
    return 2 * mean(daily, season) / (mean(daily, Months.COLD) + mean(daily, Months.WARM));
  }

  private static double mean(double[] daily, Months season) {
    List<Period> months = season.of(ANY_YEAR);
    return months.stream()
            .mapToDouble(month -> daily[month.month() - 1] * (double) month.days())
            .sum()
        / months.stream().mapToDouble(Period::days).sum();
  }

  /** By calendar month, so that a part of a year does not tilt the seasons. */
  private double[] dailyDeathsByMonth(int[] ages) {
    double[] deaths = new double[Month.values().length];
    double[] days = new double[deaths.length];
    for (int t = 0; t < fine.periods().size(); t++) {
      Period period = fine.periods().get(t);
      double daily = 0;
      for (int x : ages) {
        daily += fine.deaths(x, t) / (double) period.days();
      }
      Period month = Period.ofMonth(period.year(), period.month());
      for (; Double.isFinite(daily) && month.start().isBefore(period.end()); month = month.next()) {
        double shared = (double) CalendarYears.sharedDays(period, month);
        deaths[month.month() - 1] += daily * shared;
        days[month.month() - 1] += shared;
      }
    }
    Arrays.setAll(deaths, month -> deaths[month] / days[month]);
    return deaths;
  }
}
