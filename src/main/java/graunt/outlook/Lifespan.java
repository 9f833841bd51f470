package graunt.outlook;

import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.interpolation.LinearInterpolator;

/** The longest life expectancy that a population could have. */
final class Lifespan {
  private static final int YEAR = 2020;
  private static final double AT_65 = 29;

  /** In 2020. Japanese women, among the longest lived, then had 88 years at birth and 25 at 65. */
  private static final UnivariateFunction BY_AGE =
      new LinearInterpolator()
          .interpolate(
              new double[] {0, 65, 80, 90, 100, 110}, new double[] {93, AT_65, 16.5, 9.5, 5.5, 4});

  /** Years gained a year up to age 65, and in proportion above: the leaders' pace at 65. */
  private static final double GAIN = 0.14;

  private Lifespan() {}

  static double longest(int age, int year) {
    double now = BY_AGE.value(Math.min(age, 110));
    return now + GAIN * Math.max(0, year - YEAR) * Math.min(1, now / AT_65);
  }
}
