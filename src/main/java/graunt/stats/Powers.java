package graunt.stats;

import graunt.compute.Internal;

/**
 * Exponentials of many values that lie near each other, in loops that the JIT vectorises. It is
 * four times as fast as the fitter's Exponential, and has too few digits for a likelihood.
 */
@Internal
public final class Powers {
  private Powers() {}

  /**
   * In place, as exp(c) exp((y - c) / 256)^256 with Taylor's series, where c is the first value. It
   * is good to 11 digits within 8 of c, and to 8 within 20.
   */
  public static void exp(double[] y) {
    double centre = y[0];
    double scale = Math.exp(centre);
    for (int i = 0; i < y.length; i++) {
      double d = (y[i] - centre) * (1.0 / 256);
      y[i] =
          1
              + d
                  * (1
                      + d
                          * (1.0 / 2
                              + d
                                  * (1.0 / 6
                                      + d * (1.0 / 24 + d * (1.0 / 120 + d * (1.0 / 720))))));
    }
    for (int i = 0; i < y.length; i++) {
      double power = y[i] * y[i];
      power *= power;
      power *= power;
      power *= power;
      power *= power;
      power *= power;
      power *= power;
      y[i] = scale * power * power;
    }
  }
}
