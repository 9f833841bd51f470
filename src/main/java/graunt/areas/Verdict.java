package graunt.areas;

import graunt.compute.Internal;
import java.util.Arrays;
import org.hipparchus.distribution.discrete.BinomialDistribution;

/**
 * Whether the clustered model forecast the national rates better than the national one.
 *
 * @param national with {@code clustered}, the root mean square of the held-out log errors
 * @param closer the number of ages at which the clustered model was the closer
 * @param p of a two-sided sign test over the ages
 */
@Internal
public record Verdict(double national, double clustered, int closer, int ages, double p) {
  /** A change in the error that is worth a more complex model. */
  private static final double MATERIAL = 0.05;

  private static final double SIGNIFICANT = 0.05;

  public enum Outcome {
    HELPED,
    HURT,
    UNCLEAR
  }

  /** From the two models' held-out residuals, [age][period]. */
  public static Verdict of(double[][] national, double[][] clustered) {
    int closer = 0;
    int ages = 0;
    for (int x = 0; x < national.length; x++) {
      double gain =
          Spread.of(Arrays.stream(national[x])).rms()
              - Spread.of(Arrays.stream(clustered[x])).rms();
      closer += gain > 0 ? 1 : 0;
      ages += Math.abs(gain) > 0 ? 1 : 0;
    }
    double tail =
        new BinomialDistribution(ages, 0.5).cumulativeProbability(Math.min(closer, ages - closer));
    return new Verdict(
        Spread.of(national).rms(), Spread.of(clustered).rms(), closer, ages, Math.min(1, 2 * tail));
  }

  /** The share of the national model's error that clustering removed. */
  public double improvement() {
    return national > 0 ? 1 - clustered / national : 0;
  }

  public Outcome outcome() {
    boolean sameWay = (improvement() > 0) == (2 * closer > ages);
    if (Math.abs(improvement()) < MATERIAL || isWithinChance() || !sameWay) {
      return Outcome.UNCLEAR;
    }
    return improvement() > 0 ? Outcome.HELPED : Outcome.HURT;
  }

  /** Whether chance could give the count of closer ages. */
  public boolean isWithinChance() {
    return p >= SIGNIFICANT;
  }
}
