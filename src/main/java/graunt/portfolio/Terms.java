package graunt.portfolio;

import graunt.compute.Internal;
import graunt.lifetable.Spouse;
import graunt.lifetable.YieldCurve;

/**
 * How pensions are paid and discounted.
 *
 * @param escalation the rise on each anniversary of the valuation, in deferment too
 * @param frequency payments a year
 */
@Internal
public record Terms(
    YieldCurve curve, double escalation, boolean inAdvance, int frequency, Spouse spouse) {
  /** The part of a year after which its payment number j falls due. */
  double part(int j) {
    return (inAdvance ? j : j + 1.0) / frequency;
  }

  /** Of 1 a year at the valuation, in year k. */
  double payment(int k) {
    return Math.pow(1 + escalation, k) / frequency;
  }

  public Terms withEscalation(double other) {
    return new Terms(curve, other, inAdvance, frequency, spouse);
  }

  public Terms withCurve(YieldCurve other) {
    return new Terms(other, escalation, inAdvance, frequency, spouse);
  }
}
