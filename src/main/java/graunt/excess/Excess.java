package graunt.excess;

import graunt.compute.Internal;
import graunt.compute.Work;
import graunt.stats.Estimate;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Observed against expected deaths in a window, or any weighted sum of them.
 *
 * @param byPeriod the excess of each period
 * @param cumulated that of all periods up to each
 */
@Internal
public record Excess(
    double[] observed, double[] expected, List<Estimate> byPeriod, List<Estimate> cumulated) {
  /** Late deaths are looked for in so many last days of the data. */
  private static final int LATE_DAYS = 56;

  /** A fall of observed over expected deaths that chance and the end of a wave seldom explain. */
  private static final double LATE_FALL = 0.9;

  /** The ways to say what to expect. */
  public enum Method {
    BY_AGE,
    LINEAR,
    MEAN
  }

  /** One method, fitted to a baseline. */
  public interface Baseline {
    Excess of(ToDoubleFunction<Tally.Stratum> weight);

    static Baseline fit(Method method, Tally tally, Window window, Work work) {
      return method == Method.BY_AGE
          ? new ByAge(tally, window, work)
          : new SameWeeks(tally, window, method == Method.LINEAR);
    }
  }

  public Estimate total() {
    return cumulated.get(cumulated.size() - 1);
  }

  public double observedInAll() {
    return Arrays.stream(observed).sum();
  }

  public double expectedInAll() {
    return Arrays.stream(expected).sum();
  }

  /** Whether the interval of the total holds zero. */
  public boolean isOrdinary() {
    return total().lower95() <= 0 && 0 <= total().upper95();
  }

  /**
   * How many of the window's last periods look short of deaths that are yet to be registered: they
   * end the data, and lie below their interval or well below the periods before.
   */
  public int late(Tally tally, Window window) {
    LocalDate recent = tally.periods().get(tally.periods().size() - 1).end().minusDays(LATE_DAYS);
    int settled =
        (int)
            IntStream.of(window.periods())
                .filter(t -> !tally.periods().get(t).end().isAfter(recent))
                .count();
    double before =
        IntStream.range(Math.max(0, settled - 2), settled)
            .mapToDouble(i -> observed[i] / expected[i])
            .average()
            .orElse(1);
    int from = observed.length;
    while (from > settled
        && (byPeriod.get(from - 1).upper95() < 0
            || observed[from - 1] + byPeriod.get(from - 1).margin95()
                < LATE_FALL * before * expected[from - 1])) {
      from--;
    }
    return observed.length - from;
  }

  static double[] weighted(Tally tally, ToDoubleFunction<Tally.Stratum> weight, int[] periods) {
    double[] sums = new double[periods.length];
    for (Tally.Stratum stratum : tally.strata()) {
      double w = weight.applyAsDouble(stratum);
      for (int i = 0; w != 0 && i < sums.length; i++) {
        sums[i] += w * stratum.deaths()[periods[i]];
      }
    }
    return sums;
  }
}
