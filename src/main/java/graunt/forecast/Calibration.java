package graunt.forecast;

import graunt.compute.Work;
import graunt.data.InputException;
import graunt.data.Period;
import graunt.data.Surface;
import graunt.model.Attempt;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The size and shape of the ensemble's errors, from forecasts made at earlier origins inside the
 * data. Their variance beyond Poisson noise is taken to be s(x) g(h), with g a fixed growth.
 */
final class Calibration {
  /** A small error of level, a random walk, and an error of trend that overtakes it in time. */
  private static final ErrorField.Growth GROWTH = new ErrorField.Growth(1, 1, 0.5);

  /** In years of age: how far errors are pooled, and how far they move together. */
  private static final double NEARBY = 10;

  /**
   * The s(x) that is usual in national data, and its weight against errors free of noise. It keeps
   * a quiet past, or one hidden in noise, from giving intervals of no width.
   */
  private static final double USUAL_SCALE = 0.015 * 0.015;

  private static final double USUAL_WEIGHT = 0.15;

  /** With fewer expected deaths, the log of the count is too skewed to serve as an error. */
  private static final double MANY_DEATHS = 30;

  private static final int ROUNDS = 12;

  /**
   * A miss of the log rate, {@code ahead} years from its origin, of which {@code noise} is Poisson
   * variance.
   */
  private record Miss(double ahead, double error, double noise) {}

  private final double[] ages;
  private final int origins;

  /** Each forecast period's misses, by age. */
  private final List<Miss[]> misses;

  private final double[][] nearness;
  private final double[] scale;

  private Calibration(double[] ages, int origins, List<Miss[]> misses) {
    this.ages = ages;
    this.origins = origins;
    this.misses = misses;
    nearness = nearness(ages, NEARBY);
    scale = new double[ages.length];
    Arrays.fill(scale, USUAL_SCALE);
    for (int round = 0; round < ROUNDS; round++) {
      improve();
    }
  }

  static Calibration of(Surface surface, int origins, Work work) {
    int last = surface.periods().size() - 1;
    List<List<Miss[]>> made =
        work.map(origins, back -> Attempt.of(() -> missesFrom(surface, last - 1 - back))).stream()
            .flatMap(attempt -> attempt.result().stream())
            .toList();
    if (made.isEmpty()) {
      throw new InputException(
          "The ensemble could make no forecast from an earlier year, so it cannot measure its errors. Fit more years, or group the ages.");
    }
    return new Calibration(
        surface.ageMiddles(), made.size(), made.stream().flatMap(List::stream).toList());
  }

  private static List<Miss[]> missesFrom(Surface surface, int origin) {
    List<Period> periods = surface.periods();
    Period from = periods.get(origin);
    int horizon = periods.get(periods.size() - 1).lastYear() - from.lastYear();
    double[][] forecast =
        Blend.of(surface.filterPeriods(p -> p.compareTo(from) <= 0), horizon).logRates();
    List<Miss[]> misses = new ArrayList<>();
    for (int t = origin + 1; t < periods.size(); t++) {
      int step = (int) ((periods.get(t).year() - from.lastYear() - 1) / from.length());
      double ahead = periods.get(t).time() - from.time();
      Miss[] byAge = new Miss[forecast.length];
      for (int x = 0; x < byAge.length; x++) {
        double precision = LogRates.precision(surface, x, t, forecast[x][step]);
        double error =
            precision > MANY_DEATHS || !surface.isCounted(x, t)
                ? LogRates.at(surface, x, t) - forecast[x][step]
                : surface.deaths(x, t) / precision - 1;
        byAge[x] =
            precision > 0
                ? new Miss(ahead, error, 1 / precision)
                : new Miss(ahead, 0, Double.POSITIVE_INFINITY);
      }
      misses.add(byAge);
    }
    return misses;
  }

  /** One step of Fisher scoring for s(x), pooled over nearby ages. */
  private void improve() {
    double[] excess = new double[ages.length];
    double[] weights = new double[ages.length];
    for (Miss[] byAge : misses) {
      for (int x = 0; x < ages.length; x++) {
        Miss miss = byAge[x];
        double growth = GROWTH.variance(miss.ahead);
        double signal = scale[x] * growth / (scale[x] * growth + miss.noise);
        if (signal > 0) {
          weights[x] += signal * signal;
          excess[x] += signal * signal * (miss.error * miss.error - miss.noise) / growth;
        }
      }
    }
    for (int x = 0; x < ages.length; x++) {
      double sum = 0;
      double total = 0;
      double all = 0;
      for (int other = 0; other < ages.length; other++) {
        double kernel = nearness[x][other];
        sum += kernel * excess[other];
        total += kernel * weights[other];
        all += kernel * misses.size();
      }
      scale[x] =
          (Math.max(0, sum) + USUAL_WEIGHT * all * USUAL_SCALE) / (total + USUAL_WEIGHT * all);
    }
  }

  int origins() {
    return origins;
  }

  /** The longest forecast that was checked, in years. */
  long reach() {
    return Math.round(misses.stream().mapToDouble(byAge -> byAge[0].ahead).max().orElseThrow());
  }

  /** Of the true log rate about the forecast. */
  double variance(int x, double ahead) {
    return scale[x] * GROWTH.variance(ahead);
  }

  /** Nearby ages err together, and all share a part as large as they did in the past. */
  ErrorField field() {
    return new ErrorField(correlation(nearness, sharedPart()), GROWTH);
  }

  /** A Gaussian kernel between the ages, 1 on its diagonal. */
  static double[][] nearness(double[] ages, double bandwidth) {
    return Arrays.stream(ages)
        .mapToObj(
            age ->
                Arrays.stream(ages)
                    .map(other -> Math.exp(-0.5 * Math.pow((other - age) / bandwidth, 2)))
                    .toArray())
        .toArray(double[][]::new);
  }

  static double[][] correlation(double[][] nearness, double shared) {
    return Arrays.stream(nearness)
        .map(row -> Arrays.stream(row).map(near -> shared + (1 - shared) * near).toArray())
        .toArray(double[][]::new);
  }

  private double sharedPart() {
    double products = 0;
    double squares = 0;
    for (Miss[] byAge : misses) {
      double[] standard = new double[ages.length];
      double[] signal = new double[ages.length];
      for (int x = 0; x < ages.length; x++) {
        double variance = variance(x, byAge[x].ahead);
        standard[x] = byAge[x].error / Math.sqrt(variance + byAge[x].noise);
        signal[x] = Math.sqrt(variance / (variance + byAge[x].noise));
        for (int other = 0; other < x; other++) {
          double near = nearness[x][other];
          double both = signal[x] * signal[other];
          products += both * (1 - near) * (standard[x] * standard[other] - both * near);
          squares += both * both * (1 - near) * (1 - near);
        }
      }
    }
    return Math.min(0.9, Math.max(0.25, squares > 0 ? products / squares : 0));
  }
}
