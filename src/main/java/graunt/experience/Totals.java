package graunt.experience;

import graunt.compute.Internal;
import graunt.outlook.Gate;
import graunt.outlook.Quote;
import graunt.stats.PoissonLimits;

/** The exposure and the deaths of some lives, with H the table's hazard and w a life's pension. */
@Internal
public final class Totals {
  /** The deaths for full credibility: within 5%, with 95% confidence. */
  private static final double FULLY_CREDIBLE = 1537;

  double exposure;
  double actual;
  double expected;

  /** Σ w d, Σ w H and Σ w² H. */
  double actualAmount;

  double expectedAmount;
  double squares;

  void live(double years, double hazard, double amount) {
    exposure += years;
    expected += hazard;
    expectedAmount += amount * hazard;
    squares += amount * amount * hazard;
  }

  void die(double deaths, double amount) {
    actual += deaths;
    actualAmount += amount;
  }

  Totals add(Totals other) {
    exposure += other.exposure;
    actual += other.actual;
    expected += other.expected;
    actualAmount += other.actualAmount;
    expectedAmount += other.expectedAmount;
    squares += other.squares;
    return this;
  }

  /** In person-years. */
  public double exposure() {
    return exposure;
  }

  public double actual() {
    return actual;
  }

  /** NaN without a table. */
  public double expected() {
    return expected;
  }

  /** Actual over expected by lives, with exact Poisson limits. */
  public Quote ratio() {
    PoissonLimits limits = PoissonLimits.of(actual);
    return Gate.statistic(actual / expected, limits.lower() / expected, limits.upper() / expected);
  }

  /** By amounts, with the Poisson limits of the count that has the same relative variance. */
  public Quote ratioByAmounts() {
    double mean = squares / expectedAmount;
    if (!(mean > 0)) {
      return Gate.statistic(Double.NaN);
    }
    PoissonLimits limits = PoissonLimits.of(actualAmount / mean);
    return Gate.statistic(
        actualAmount / expectedAmount,
        limits.lower() * mean / expectedAmount,
        limits.upper() * mean / expectedAmount);
  }

  public boolean hasAmounts() {
    return expectedAmount > 0;
  }

  /**
   * The deaths of equal weight that would say as much: A / (1 + the squared coefficient of
   * variation).
   */
  public double effectiveDeaths(boolean byAmounts) {
    return byAmounts ? actual * expectedAmount * expectedAmount / (squares * expected) : actual;
  }

  /** Limited-fluctuation credibility Z. */
  public double credibility(boolean byAmounts) {
    return Math.min(1, Math.sqrt(effectiveDeaths(byAmounts) / FULLY_CREDIBLE));
  }
}
