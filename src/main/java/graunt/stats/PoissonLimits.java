package graunt.stats;

import graunt.compute.Internal;
import org.hipparchus.distribution.continuous.GammaDistribution;

/** The exact 95% interval of the mean of a count, and intervals that are built on it. */
@Internal
public record PoissonLimits(double lower, double upper) {
  /** χ²(2.5%; 2 D) / 2 to χ²(97.5%; 2 D + 2) / 2. */
  public static PoissonLimits of(double count) {
    return new PoissonLimits(count > 0 ? gamma(count, 0.025) : 0, gamma(count + 1, 0.975));
  }

  private static double gamma(double shape, double probability) {
    // For so many, Wilson and Hilferty's cube is exact to nine digits, and much quicker.
    if (shape > 1e4) {
      double z = Math.copySign(1.959963984540054, probability - 0.5);
      return shape * Math.pow(1 - 1 / (9 * shape) + z / (3 * Math.sqrt(shape)), 3);
    }
    return new GammaDistribution(shape, 1).inverseCumulativeProbability(probability);
  }

  /**
   * Dobson's limits of a weighted sum of counts, such as a standardised rate: R + √(V/O) (O* - O).
   *
   * @param variance Σ w² D / E²
   * @param deaths O, in all
   */
  public static PoissonLimits dobson(double rate, double variance, double deaths) {
    if (!(deaths > 0)) {
      return new PoissonLimits(Double.NaN, Double.NaN);
    }
    PoissonLimits counts = of(deaths);
    double scale = Math.sqrt(variance / deaths);
    return new PoissonLimits(
        Math.max(0, rate + scale * (counts.lower - deaths)),
        rate + scale * (counts.upper - deaths));
  }
}
