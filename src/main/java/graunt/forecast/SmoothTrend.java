package graunt.forecast;

import graunt.data.Period;
import graunt.data.Surface;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * A straight line through each age's log rates, with slopes smoothed over age and the past
 * discounted.
 */
final class SmoothTrend {
  /** How much the true yearly change of the log rate differs from one age to the next. */
  private static final double SLOPE_ROUGHNESS = 0.0005;

  /** The variance that a log rate has about a line, beyond Poisson noise. */
  private static final double SCATTER = 0.03 * 0.03;

  /** A fit's lasting error: the half-life of its evidence in years, its roughness and its size. */
  private static final double ERROR_MEMORY = 1;

  private static final double ERROR_ROUGHNESS = 0.02;
  private static final double ERROR_SIZE = 0.1;

  private static final int ROUNDS = 4;

  /** A log rate by age and period. */
  @FunctionalInterface
  interface Fitted {
    double logRate(int x, int t);
  }

  private final Surface surface;
  private final double[] before;
  private final double[] level;
  private double[] slope;

  private SmoothTrend(Surface surface) {
    this.surface = surface;
    double[] times = surface.times();
    before = Arrays.stream(times).map(time -> time - times[times.length - 1]).toArray();
    level = new double[surface.ages().size()];
    slope = new double[level.length];
    Arrays.setAll(level, this::meanLogRate);
  }

  /**
   * [x][step].
   *
   * @param memory the half-life of a year's weight, or a period's where periods are longer
   */
  static double[][] logRates(Surface surface, double memory, List<Period> periods) {
    SmoothTrend trend = new SmoothTrend(surface);
    for (int round = 0; round < ROUNDS; round++) {
      trend.improve(memory);
    }
    double[] shift = recentError(surface, trend::logRate);
    double last = surface.periods().get(surface.periods().size() - 1).time();
    double[][] logRates = new double[shift.length][periods.size()];
    for (int x = 0; x < shift.length; x++) {
      for (int h = 0; h < periods.size(); h++) {
        logRates[x][h] =
            trend.level[x] + shift[x] + trend.slope[x] * (periods.get(h).time() - last);
      }
    }
    return logRates;
  }

  private double meanLogRate(int x) {
    double mean = Arrays.stream(surface.ratesAt(x)).filter(rate -> rate >= 0).average().orElse(0);
    if (mean == 0) {
      throw LogRates.tooFew(surface, x);
    }
    return Math.log(mean);
  }

  private double logRate(int x, int t) {
    return level[x] + slope[x] * before[t];
  }

  /** One round of iteratively reweighted least squares. */
  private void improve(double memory) {
    double[] own = new double[level.length];
    double[] precisions = new double[level.length];
    double[] meanTime = new double[level.length];
    for (int x = 0; x < level.length; x++) {
      double total = 0;
      double time = 0;
      double value = 0;
      double squares = 0;
      double products = 0;
      for (int t = 0; t < before.length; t++) {
        double weight = weight(surface, x, t, logRate(x, t), before[t], memory);
        double working = weight > 0 ? logRate(x, t) + error(surface, x, t, logRate(x, t)) : 0;
        total += weight;
        time += weight * before[t];
        value += weight * working;
        squares += weight * before[t] * before[t];
        products += weight * before[t] * working;
      }
      meanTime[x] = time / total;
      level[x] = value / total;
      precisions[x] = Math.max(0, squares - time * meanTime[x]);
      own[x] = (products - value * meanTime[x]) / precisions[x];
    }
    slope =
        Whittaker.smooth(
            own, precisions, surface.ageMiddles(), SLOPE_ROUGHNESS, Double.POSITIVE_INFINITY);
    Arrays.setAll(level, x -> level[x] - slope[x] * meanTime[x]);
  }

  private static double weight(
      Surface surface, int x, int t, double fitted, double before, double memory) {
    double precision = Double.isNaN(fitted) ? 0 : LogRates.precision(surface, x, t, fitted);
    double length = surface.periods().get(t).length();
    return Math.pow(2, before / (memory * Math.max(1, length)))
        * precision
        / (1 + SCATTER * precision);
  }

  /** The step towards the observed log rate, which unlike the log ratio is finite at no deaths. */
  private static double error(Surface surface, int x, int t, double fitted) {
    double ratio = surface.rate(x, t) / Math.exp(fitted);
    return surface.isCounted(x, t) ? Math.min(ratio - 1, 3) : Math.log(ratio);
  }

  /** The errors of log rates by age in a surface of one period, of any size, less their noise. */
  static double[] lastError(Surface one, IntToDoubleFunction logRate) {
    double[] errors = new double[one.ages().size()];
    double[] precisions = new double[errors.length];
    for (int x = 0; x < errors.length; x++) {
      double fitted = logRate.applyAsDouble(x);
      precisions[x] = weight(one, x, 0, fitted, 0, ERROR_MEMORY);
      errors[x] = precisions[x] > 0 ? one.rate(x, 0) / Math.exp(fitted) : 0;
    }
    double[] ratios =
        Whittaker.smooth(
            errors, precisions, one.ageMiddles(), ERROR_ROUGHNESS, Double.POSITIVE_INFINITY);
    return Arrays.stream(ratios).map(ratio -> ratio > 0 ? Math.log(ratio) : 0).toArray();
  }

  /** The part of a fit's latest errors that is not noise: a smoothed jump-off. */
  static double[] recentError(Surface surface, Fitted fitted) {
    double[] times = surface.times();
    double[] errors = new double[surface.ages().size()];
    double[] precisions = new double[errors.length];
    for (int x = 0; x < errors.length; x++) {
      for (int t = 0; t < times.length; t++) {
        double logRate = fitted.logRate(x, t);
        double weight =
            weight(surface, x, t, logRate, times[t] - times[times.length - 1], ERROR_MEMORY);
        errors[x] += weight > 0 ? weight * error(surface, x, t, logRate) : 0;
        precisions[x] += weight;
      }
      errors[x] /= precisions[x];
    }
    return Whittaker.smooth(errors, precisions, surface.ageMiddles(), ERROR_ROUGHNESS, ERROR_SIZE);
  }
}
