package graunt.heat;

import graunt.compute.Internal;
import graunt.compute.Seed;
import graunt.data.InputException;
import graunt.stats.Estimate;
import graunt.stats.PenalisedPoisson;
import graunt.stats.PenalisedPoisson.Solution;
import graunt.stats.Quantiles;
import graunt.stats.Splines;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.hipparchus.util.MathArrays;

/**
 * Quasi-Poisson regression of daily deaths on the temperatures of the last three weeks (Gasparrini
 * and others 2015): log μ(t) = Σ η(j, k) Σ B(j, T(t - l)) C(k, l) + weekday + a spline of time.
 */
@Internal
public final class LagModel {
  public static final int LAGS = 21;

  private static final int DEGREES_A_YEAR = 8;
  private static final int WEEKDAYS = 6;

  /** The functions of temperature, and of lag. */
  private static final int CURVES = 5;

  private static final int SHAPES = 5;

  /** C, [l][k]: natural splines with three knots spaced evenly in the log of the lag. */
  private static final double[][] BY_LAG = lagShapes();

  private final double[] temperatures;
  private final double[] knots;
  private final Splines curves;
  private final int size;
  private final Solution solution;

  /**
   * @param deaths of days that follow each other; NaN where missing
   * @param temperatures likewise
   * @throws InputException if the temperatures or the deaths do not determine the model
   */
  public LagModel(double[] deaths, double[] temperatures) {
    this.temperatures = temperatures;
    knots = knots(temperatures);
    curves = new Splines(2, knots);
    int degrees = (int) Math.round(DEGREES_A_YEAR * deaths.length / 365.25);
    Splines season =
        new Splines(
            3,
            IntStream.rangeClosed(0, degrees)
                .mapToDouble(i -> i * (deaths.length - 1.0) / degrees)
                .toArray());
    // The splines of time form a band, with the weekdays and then η as its border.
    int weekdayAt = degrees + 1;
    size = weekdayAt + WEEKDAYS + CURVES * SHAPES;
    double[][] basis = Arrays.stream(temperatures).mapToObj(this::basis).toArray(double[][]::new);
    PenalisedPoisson regression = new PenalisedPoisson(size);
    for (int t = LAGS; t < deaths.length; t++) {
      double[] cross = cross(basis, t);
      if (deaths[t] >= 0 && !Double.isNaN(cross[0])) {
        Splines.Values time = season.naturalAt(t);
        int smooth = time.values().length;
        int weekday = t % 7 == WEEKDAYS ? 0 : 1;
        int[] columns = new int[smooth + weekday + cross.length];
        double[] values = Arrays.copyOf(time.values(), columns.length);
        for (int i = 0; i < columns.length; i++) {
          columns[i] = i < smooth ? time.first() + i : size - columns.length + i;
        }
        if (weekday == 1) {
          columns[smooth] = weekdayAt + t % 7;
          values[smooth] = 1;
        }
        System.arraycopy(cross, 0, values, smooth + weekday, cross.length);
        regression.observe(deaths[t], 1, columns, values);
      }
    }
    solution =
        regression
            .solve()
            .orElseThrow(
                () ->
                    new InputException(
                        "These days do not determine the model: there are too few deaths, or the temperature only follows the season. Use a larger area or more years, and measured temperatures."));
  }

  /**
   * The least, the 10th, 75th and 90th percentiles, and the greatest.
   *
   * @throws InputException if two are the same
   */
  public static double[] knots(double[] temperatures) {
    double[] knots = percentiles(temperatures, 0, 10, 75, 90, 100);
    if (Arrays.stream(knots).distinct().count() < knots.length) {
      throw new InputException(
          "column",
          "The temperature is constant, or takes too few values, so it gives no curve of risk. Choose a column of measured daily temperatures.");
    }
    return knots;
  }

  static double[] percentiles(double[] values, int... percents) {
    return Quantiles.of(
        Arrays.stream(values).filter(Double::isFinite).toArray(),
        IntStream.of(percents).mapToDouble(p -> p / 100.0).toArray());
  }

  private static double[][] lagShapes() {
    double[] knots = {0, 0, 0, 0, LAGS};
    for (int i = 1; i < knots.length - 1; i++) {
      knots[i] = Math.exp(i * (1 + Math.log(LAGS)) / 4 - 1);
    }
    Splines splines = new Splines(3, knots);
    return IntStream.rangeClosed(0, LAGS)
        .mapToObj(l -> splines.naturalAt(l).dense(SHAPES))
        .toArray(double[][]::new);
  }

  private static double[] cross(double[][] basis, int t) {
    double[] cross = new double[CURVES * SHAPES];
    for (int l = 0; l <= LAGS; l++) {
      for (int j = 0; j < CURVES; j++) {
        for (int k = 0; k < SHAPES; k++) {
          cross[j * SHAPES + k] += basis[t - l][j] * BY_LAG[l][k];
        }
      }
    }
    return cross;
  }

  /**
   * B, without its intercept. Past the temperatures that were seen, it goes on as a straight line.
   */
  double[] basis(double temperature) {
    double inside = Math.max(knots[0], Math.min(knots[knots.length - 1], temperature));
    double[] values = seen(inside);
    if (Double.isNaN(temperature)) {
      Arrays.fill(values, Double.NaN);
    } else if (inside != temperature) {
      double step = Math.copySign(1e-6, temperature - inside);
      double[] near = seen(inside - step);
      Arrays.setAll(values, j -> values[j] + (values[j] - near[j]) * (temperature - inside) / step);
    }
    return values;
  }

  private double[] seen(double temperature) {
    return Arrays.copyOfRange(curves.at(temperature).dense(CURVES + 1), 1, CURVES + 1);
  }

  double[] temperatures() {
    return temperatures;
  }

  public double deviance() {
    return solution.deviance();
  }

  public double dispersion() {
    return solution.dispersion();
  }

  /** The log of the risk at one temperature over that at another, summed over some lags. */
  public Estimate logRisk(double temperature, double reference, int firstLag, int lastLag) {
    double[] contrast = MathArrays.ebeSubtract(basis(temperature), basis(reference));
    double[] weights = new double[size];
    for (int l = firstLag; l <= lastLag; l++) {
      for (int i = 0; i < CURVES * SHAPES; i++) {
        weights[size - CURVES * SHAPES + i] += contrast[i / SHAPES] * BY_LAG[l][i % SHAPES];
      }
    }
    return Estimate.normal(
        MathArrays.linearCombination(weights, solution.parameters()),
        Math.sqrt(dispersion() * solution.variance(weights)));
  }

  /** The coefficients of B over all the lags: at the estimate, and then in each of some draws. */
  List<double[]> curves(int draws, Seed seed) {
    double[] theta = solution.parameters();
    double scale = Math.sqrt(dispersion());
    NormalizedGaussianSampler normal = ZigguratSampler.NormalizedGaussian.of(seed.stream());
    List<double[]> all = new ArrayList<>();
    for (int draw = 0; draw <= draws; draw++) {
      double[] error =
          draw == 0 ? new double[size] : solution.error(normal.samples(size).toArray());
      double[] curve = new double[CURVES];
      for (int i = 0, at = size - CURVES * SHAPES; i < CURVES * SHAPES; i++) {
        for (double[] shapes : BY_LAG) {
          curve[i / SHAPES] += (theta[at + i] + scale * error[at + i]) * shapes[i % SHAPES];
        }
      }
      all.add(curve);
    }
    return all;
  }
}
