package graunt.covariate;

import graunt.compute.Internal;
import graunt.stats.Estimate;
import java.util.function.IntToDoubleFunction;

/** A central value with its 95% interval. */
@Internal
public record Band(double central, double lower, double upper) {
  /** From its values at the centre (0) and at the two ends (-1, 1), in either order. */
  public static Band of(IntToDoubleFunction atSide) {
    return spanning(atSide.applyAsDouble(0), atSide.applyAsDouble(-1), atSide.applyAsDouble(1));
  }

  /** The gap that a model gives for a departure of z, in the interval that the effect allows. */
  public static Band ofGap(double gap, Estimate effect, double departure) {
    return departure == 0
        ? new Band(gap, gap, gap)
        : spanning(gap, effect.lower95() * departure, effect.upper95() * departure);
  }

  private static Band spanning(double central, double one, double other) {
    return new Band(
        central, Math.min(central, Math.min(one, other)), Math.max(central, Math.max(one, other)));
  }

  /** With an independent error added, side by side in quadrature. */
  public Band widenedBy(Band error) {
    return new Band(
        central,
        central - Math.hypot(central - lower, error.central - error.lower),
        central + Math.hypot(upper - central, error.upper - error.central));
  }

  public Band exp() {
    return new Band(Math.exp(central), Math.exp(lower), Math.exp(upper));
  }
}
