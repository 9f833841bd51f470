package graunt.forecast;

import graunt.data.Surface;
import graunt.stats.Quantiles;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The level of mortality in each period, over all ages: a chain of Mantel-Haenszel rate ratios from
 * one period to the next, which neither ageing nor cells with no deaths disturb.
 *
 * @param logs the log of the level, from 0 in the first period
 * @param noise its Poisson variance, 1 / deaths; 0 for rates alone
 */
record Levels(double[] times, double[] logs, double[] noise) {
  static Levels of(Surface data) {
    int count = data.periods().size();
    boolean counted = data.hasCounts();
    double[] logs = new double[count];
    double[] noise = new double[count];
    for (int t = 0; t < count; t++) {
      double deaths = 0;
      for (int x = 0; x < data.ages().size(); x++) {
        deaths += data.isCounted(x, t) ? data.deaths(x, t) : 0;
      }
      noise[t] = counted ? 1 / Math.max(0.5, deaths) : 0;
      logs[t] = t == 0 ? 0 : logs[t - 1] + change(data, t, counted);
    }
    return new Levels(data.times(), logs, noise);
  }

  /** Rates alone are weighed by the years that a life table spends at each age. */
  private static double change(Surface data, int t, boolean counted) {
    double before = 0;
    double now = 0;
    double alive = 1;
    for (int x = 0; x < data.ages().size(); x++) {
      double mean = (data.rate(x, t - 1) + data.rate(x, t)) / 2;
      if (mean > 0) {
        int width = data.ages().get(x).width();
        double dying = width == 0 ? 1 : -Math.expm1(-width * mean);
        double weight =
            counted
                ? 1 / (1 / data.exposure(x, t - 1) + 1 / data.exposure(x, t))
                : alive * dying / mean;
        alive *= 1 - dying;
        before += weight > 0 ? weight * data.rate(x, t - 1) : 0;
        now += weight > 0 ? weight * data.rate(x, t) : 0;
      }
    }
    return before > 0 && now > 0 ? Math.log(now / before) : 0;
  }

  int size() {
    return times.length;
  }

  /** The same with time running backwards. */
  Levels reversed() {
    return new Levels(
        Arrays.stream(backwards(times)).map(time -> -time).toArray(),
        backwards(logs),
        backwards(noise));
  }

  private static double[] backwards(double[] values) {
    return IntStream.range(0, values.length)
        .mapToDouble(t -> values[values.length - 1 - t])
        .toArray();
  }

  /** The median yearly change. */
  double drift() {
    return median(
        IntStream.range(1, size())
            .mapToDouble(t -> (logs[t] - logs[t - 1]) / (times[t] - times[t - 1]))
            .toArray());
  }

  /** How far period t lies above where the drift would have taken an earlier one. */
  double rise(int from, int t, double drift) {
    return logs[t] - logs[from] - drift * (times[t] - times[from]);
  }

  /** The median absolute deviation of the changes. */
  double spread(double drift) {
    return median(
        IntStream.range(1, size()).mapToDouble(t -> Math.abs(rise(t - 1, t, drift))).toArray());
  }

  /** How far period t lies above the least-squares line through two or more others. */
  double above(int[] others, int t) {
    double time = Arrays.stream(others).mapToDouble(s -> times[s]).average().orElseThrow();
    double level = Arrays.stream(others).mapToDouble(s -> logs[s]).average().orElseThrow();
    double products = 0;
    double squares = 0;
    for (int s : others) {
      products += (times[s] - time) * (logs[s] - level);
      squares += (times[s] - time) * (times[s] - time);
    }
    return logs[t] - level - products / squares * (times[t] - time);
  }

  private static double median(double[] values) {
    return Quantiles.of(values, 0.5)[0];
  }
}
