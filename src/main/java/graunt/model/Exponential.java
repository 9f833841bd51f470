package graunt.model;

import java.util.stream.IntStream;

/**
 * exp(x) to 3 units in the last place, in a form that the JIT inlines: the call to Math.exp was a
 * third of a fit. With x = n ln 2 / 256 + r, it is 2^(n / 256) from a table, times a series in r.
 */
final class Exponential {
  private static final int BITS = 8;
  private static final int STEPS = 1 << BITS;
  private static final double[] POWERS =
      IntStream.range(0, STEPS).mapToDouble(i -> StrictMath.pow(2, (double) i / STEPS)).toArray();

  /** ln 2 / 256 in two parts, the first so short that its product with any n is exact. */
  private static final double STEP = 0x1.62e42feep-1 / STEPS;

  private static final double STEP_REST = 0x1.a39ef35793c76p-33 / STEPS;

  /** Adding this rounds to a whole number, which is then in the sum's lowest bits. */
  private static final double ROUNDER = 0x1.8p52;

  private Exponential() {}

  static double of(double x) {
    if (!(Math.abs(x) < 700)) {
      return Math.exp(x);
    }
    double sum = x * (1 / (STEP + STEP_REST)) + ROUNDER;
    long n = Double.doubleToRawLongBits(sum);
    double whole = sum - ROUNDER;
    double r = (x - whole * STEP) - whole * STEP_REST;
    long bits = Double.doubleToRawLongBits(POWERS[(int) n & (STEPS - 1)]) + (n >> BITS << 52);
    double power = Double.longBitsToDouble(bits);
    return power + power * (r + r * r * (0.5 + r * (1 / 6.0 + r * (1 / 24.0))));
  }
}
