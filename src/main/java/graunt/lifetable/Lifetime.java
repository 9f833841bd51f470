package graunt.lifetable;

import graunt.compute.Internal;
import java.util.Arrays;

/** One person's future: a chance of dying in each coming year, then one chance for good. */
public final class Lifetime {
  private final double[] yearly;
  private final double thereafter;

  Lifetime(double[] yearly, double thereafter) {
    this.yearly = yearly;
    this.thereafter = thereafter;
  }

  /** The chance of dying in year k, counted from 0, for one who has reached it. */
  public double q(int k) {
    return k < yearly.length ? yearly[k] : thereafter;
  }

  /** The year from which q no longer changes. */
  int steadyFrom() {
    return yearly.length;
  }

  /** With every q multiplied by a factor, up to 1. A q of 1 ends the table, and stays. */
  public Lifetime stressed(double factor) {
    return new Lifetime(
        Arrays.stream(yearly).map(q -> stressed(q, factor)).toArray(),
        stressed(thereafter, factor));
  }

  /** Until the first of two independent lives ends. */
  @Internal
  public Lifetime jointWith(Lifetime other) {
    double[] both = new double[Math.max(yearly.length, other.yearly.length)];
    Arrays.setAll(both, k -> 1 - (1 - q(k)) * (1 - other.q(k)));
    return new Lifetime(both, 1 - (1 - thereafter) * (1 - other.thereafter));
  }

  /** With the q of the first year raised by this much. */
  Lifetime withFirstYearPlus(double addition) {
    double[] raised = Arrays.copyOf(yearly, Math.max(1, yearly.length));
    raised[0] = Math.min(1, q(0) + addition);
    return new Lifetime(raised, thereafter);
  }

  private static double stressed(double q, double factor) {
    return q == 1 ? 1 : Math.min(1, q * factor);
  }

  /** The value of 1 a year for life, paid in advance, at a flat rate of interest. */
  public double annuityDue(double interest) {
    return new Valuation(Contract.LIFE_ANNUITY_DUE, YieldCurve.flat(interest)).of(this);
  }
}
