package graunt.outlook;

import graunt.compute.Internal;
import graunt.data.Period;
import graunt.data.Range;
import graunt.data.Sex;
import graunt.data.Surface;
import graunt.forecast.Forecast;
import graunt.forecast.Path;
import graunt.lifetable.LifeTablePlan;
import graunt.model.Attempt;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.interpolation.LinearInterpolator;
import org.hipparchus.stat.regression.SimpleRegression;

/** What shows only over decades: gains without precedent, lasting decline, and sexes that cross. */
@Internal
public final class LongRun {
  /** A horizon is long if it passes this many years. */
  public static final int YEARS = 20;

  /**
   * Years of life gained a year, by age, where the record is held: a quarter at birth (Oeppen and
   * Vaupel 2002).
   */
  private static final UnivariateFunction RECORD_PACE =
      new LinearInterpolator()
          .interpolate(new double[] {0, 40, 65, 80, 130}, new double[] {0.25, 0.22, 0.15, 0.08, 0});

  /** A forecast may run this many years of that pace ahead, and at least a year of life. */
  private static final int LEAD = 8;

  /** A loss of life expectancy, in years, that is more than a standstill. */
  private static final double DECLINE = 0.5;

  /** The share of the ages at which the sexes may cross by chance. */
  private static final double FEW_AGES = 0.05;

  private static final int RECENT_PERIODS = 5;
  private static final int CLEAR_DEATHS = 10;

  private LongRun() {}

  /** Of life expectancy at the first age, over the steps up to {@code last}. */
  static Optional<String> expectancy(Surface trend, Forecast forecast, int last) {
    Optional<LifeTablePlan> standard =
        Attempt.of(() -> LifeTablePlan.standard(trend, Sex.TOTAL))
            .result()
            .filter(LifeTablePlan::isOpenEnded);
    return standard
        .flatMap(plan -> Attempt.of(() -> expectancy(trend, forecast, last, plan)).result())
        .flatMap(fault -> fault);
  }

  private static Optional<String> expectancy(
      Surface trend, Forecast forecast, int last, LifeTablePlan plan) {
    int age = trend.ages().get(0).start();
    Course past = Observed.expectancy(trend, plan, age);
    SimpleRegression own = new SimpleRegression();
    for (int t = 0; t < past.periods().size(); t++) {
      if (!past.at(t).isWithheld()) {
        own.addData(past.periods().get(t).time(), past.at(t).value());
      }
    }
    if (own.getN() < 2) {
      return Optional.empty();
    }
    Path central = forecast.central();
    double gain =
        plan.expectancy(central.rates(last, trend.ages().size()), age)
            - plan.expectancy(central.rates(0, trend.ages().size()), age);
    Period end = forecast.periods().get(last);
    double years = end.time() - forecast.periods().get(0).time();
    double record = RECORD_PACE.value(age);
    String name = Expectancies.name(plan, age);
    if (gain > Math.max(record, own.getSlope()) * years + Math.max(1, LEAD * record)) {
      return Optional.of(
          String.format(
              Locale.ROOT,
              "Up to %s, %s gains %.1f years a decade: far past this population's own trend of %.1f, and the %.1f at which the world record has risen.",
              end,
              name,
              10 * gain / years,
              10 * own.getSlope(),
              10 * record));
    }
    return gain < -DECLINE
        ? Optional.of(
            "Up to %s, %s falls for decades, which no population has shown in peace without recovering."
                .formatted(end, name))
        : Optional.empty();
  }

  /** Of two forecasts on the same first ages, in one year. */
  static Optional<String> crossing(
      Surface own, Forecast forecast, Surface other, Forecast theirs, Period when) {
    int ages = Math.min(own.ages().size(), other.ages().size());
    int step = theirs.stepOf(when.year());
    if (step < 0 || step >= theirs.periods().size()) {
      return Optional.empty();
    }
    Path one = forecast.central();
    Path two = theirs.central();
    double before =
        IntStream.range(0, ages)
            .mapToDouble(x -> Math.signum(recent(own, x) - recent(other, x)))
            .sum();
    List<Integer> crossed =
        IntStream.range(0, ages)
            .filter(x -> isClear(own, x) && isClear(other, x))
            .filter(x -> before * (recent(own, x) - recent(other, x)) > 0)
            .filter(
                x -> before * (one.rate(x, forecast.stepOf(when.year())) - two.rate(x, step)) < 0)
            .mapToObj(x -> own.ages().get(x).start())
            .toList();
    return crossed.size() > Math.max(1, FEW_AGES * ages)
        ? Optional.of(
            "The sexes cross: forecast in the same way, by %s men's and women's rates change places at ages %s."
                .formatted(when, Range.runs(crossed)))
        : Optional.empty();
  }

  /** Where few die, the order of the sexes is chance, and matters to no figure. */
  private static boolean isClear(Surface surface, int x) {
    return !(surface.deaths(x, surface.periods().size() - 1) < CLEAR_DEATHS);
  }

  private static double recent(Surface surface, int x) {
    double[] rates = surface.ratesAt(x);
    return Arrays.stream(rates)
        .skip(Math.max(0, rates.length - RECENT_PERIODS))
        .filter(rate -> rate >= 0)
        .average()
        .orElse(0);
  }
}
