package graunt.temperature;

import graunt.compute.Internal;
import graunt.stats.Trends;
import graunt.stats.UnitRoots;
import graunt.stats.UnitRoots.Critical;
import java.util.Optional;

/**
 * Three tests of whether a series returns to a line or a level, with their critical values.
 *
 * @param lags of Phillips-Perron and KPSS
 */
@Internal
public record UnitRootTests(
    double phillipsPerron,
    double kpss,
    double adf,
    int lags,
    Critical ofPhillipsPerron,
    Critical ofKpss,
    double ofAdf) {
  /** ADF with a trend has four coefficients, and loses two years. */
  public static final int FEWEST_YEARS = 8;

  /** Empty if the years are too few, or unevenly spaced. */
  public static Optional<UnitRootTests> of(double[] series, double[] times, boolean trend) {
    int n = series.length;
    if (n < FEWEST_YEARS || !Trends.isConstant(Trends.differences(times))) {
      return Optional.empty();
    }
    return Optional.of(
        new UnitRootTests(
            UnitRoots.phillipsPerron(series, trend, UnitRoots.shortLags(n - 1)),
            UnitRoots.kpss(series, trend, UnitRoots.shortLags(n)),
            UnitRoots.adf(series, trend, 1),
            UnitRoots.shortLags(n),
            UnitRoots.dickeyFullerCritical(trend, n - 1),
            UnitRoots.kpssCritical(trend),
            UnitRoots.dickeyFullerCritical(trend, n - 2).five()));
  }

  /** Whether Phillips-Perron rejects a unit root at 5%. */
  public boolean returns() {
    return phillipsPerron < ofPhillipsPerron.five();
  }

  /** Whether KPSS rejects stationarity at 5%. */
  public boolean wanders() {
    return kpss > ofKpss.five();
  }
}
