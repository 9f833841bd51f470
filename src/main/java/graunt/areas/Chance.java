package graunt.areas;

import graunt.compute.Internal;
import graunt.outlook.Gate;
import graunt.outlook.Quote;
import graunt.stats.PoissonLimits;
import org.hipparchus.distribution.continuous.NormalDistribution;

/**
 * How far chance in the number of deaths alone could move the areas' rates. With rates alone that
 * is unknown.
 */
@Internal
public record Chance(AreaRates rates, AreaModel model) {
  private static final NormalDistribution NORMAL = new NormalDistribution();

  /** An area's rate over all periods, standardised if there are ages, with Dobson's limits. */
  public Quote level(int g) {
    double rate = rates.standardised(g);
    double deaths = rates.deaths(g);
    if (!(deaths > 0)) {
      return Gate.statistic(rate);
    }
    PoissonLimits limits = PoissonLimits.dobson(rate, rates.variance(g), deaths);
    return Gate.statistic(rate, limits.lower(), limits.upper());
  }

  /**
   * The highest area's rate less the lowest's, allowing for all the pairs that they were picked
   * from.
   */
  public Quote gap(int high, int low) {
    double[] levels = rates.standardised();
    int areas = Spread.ranked(levels).size();
    double gap = levels[high] - levels[low];
    double margin =
        picked(areas * (areas - 1) / 2.0) * Math.sqrt(rates.variance(high) + rates.variance(low));
    return Gate.change(gap, gap - margin, gap + margin);
  }

  /**
   * By how many percent the average area's rate is above its usual level, in a period that was
   * picked from all.
   */
  public Quote aboveUsual(int t) {
    double variance = 0;
    for (int g : rates.modelled()) {
      variance +=
          Double.isFinite(rates.logRates(g)[t])
              ? 1 / Math.max(0.5, rates.panel().places().get(g).deathsIn(t))
              : 0;
    }
    double margin =
        rates.panel().content() == Panel.Content.COUNTS
            ? picked(model.k().length) * Math.sqrt(variance) / model.areas()
            : Double.NaN;
    double mean = model.k()[t] / model.areas();
    return Gate.change(mean, mean - margin, mean + margin).map(log -> 100 * Math.expm1(log));
  }

  /** Bonferroni's two-sided 5% point. */
  private static double picked(double cases) {
    return NORMAL.inverseCumulativeProbability(1 - 0.025 / Math.max(1, cases));
  }
}
