package graunt.covariate;

import graunt.stats.Estimate;
import graunt.stats.Quantiles;

/** A central value with its 95% interval. */
record Band(double central, double lower, double upper) {

  /** Between the two edges of an interval, or the 95% of simulated values. */
  static Band around(double central, double[] values) {
    double[] ends = values.length == 2 ? values : Quantiles.of(values, 0.025, 0.975);
    return spanning(central, ends[0], ends[1]);
  }

  /** The gap that a model gives for a departure of z, in the interval that the effect allows. */
  static Band ofGap(double gap, Estimate effect, double departure) {
    return departure == 0
        ? new Band(gap, gap, gap)
        : spanning(gap, effect.lower95() * departure, effect.upper95() * departure);
  }

  private static Band spanning(double central, double one, double other) {
    return new Band(
        central, Math.min(central, Math.min(one, other)), Math.max(central, Math.max(one, other)));
  }

  /** Whether both edges of the walk lie on one side of its centre. */
  boolean isOneSided() {
    return lower < upper && (central == lower || central == upper);
  }

  /** With an independent error added, side by side in quadrature. */
  Band widenedBy(Band error) {
    return new Band(
        central,
        central - Math.hypot(central - lower, error.central - error.lower),
        central + Math.hypot(upper - central, error.upper - error.central));
  }

  Band exp() {
    return new Band(Math.exp(central), Math.exp(lower), Math.exp(upper));
  }
}
