package graunt.outlook;

import graunt.data.Surface;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Whether a population has the years and the deaths to show a trend of its own. */
final class Support {
  private static final int FEW_PERIODS = 10;

  /** With fewer deaths in the mean cell, the trend of each age is mostly noise. */
  private static final double FEW_DEATHS = 10;

  /**
   * The 95% margin that chance alone puts on the yearly change of all rates together. National
   * rates fall by 1 to 3% a year, so the first margin leaves a trend unclear and the second,
   * unknown.
   */
  private static final double UNCLEAR = 0.01;

  private static final double UNKNOWN = 0.03;

  private static final String NATIONAL =
      " Choose the model \"relative\" with a national data set as its reference: it takes the national trend at this population's own level.";

  private Support() {}

  static Optional<String> doubt(Surface trend) {
    if (refusal(trend).isPresent()) {
      return refusal(trend);
    }
    if (isThin(trend)) {
      return Optional.of(
          "With %s, this population is too small to show a trend of its own: much of the forecast may be chance.%s"
              .formatted(size(trend), NATIONAL));
    }
    int periods = trend.periods().size();
    return periods < FEW_PERIODS
        ? Optional.of(
            "The trend rests on only %d points in time, so the intervals are themselves very uncertain and probably too narrow. Use more years if there are any."
                .formatted(periods))
        : Optional.empty();
  }

  /** Why no forecast figure may be quoted. */
  static Optional<String> refusal(Surface trend) {
    return trend.hasCounts() && margin(trend) > UNKNOWN
        ? Optional.of(
            "The forecast is withheld: with %s over %d points in time, chance alone could give any trend.%s"
                .formatted(size(trend), trend.periods().size(), NATIONAL))
        : Optional.empty();
  }

  private static boolean isThin(Surface trend) {
    if (!trend.hasCounts()) {
      return false;
    }
    double perCell = meanDeaths(trend) / trend.ages().size();
    return perCell < FEW_DEATHS || margin(trend) > UNCLEAR;
  }

  private static String size(Surface trend) {
    return String.format(
        Locale.ROOT,
        "about %,.0f deaths a year",
        meanDeaths(trend) / trend.periods().get(0).length());
  }

  private static double meanDeaths(Surface surface) {
    return IntStream.range(0, surface.periods().size())
        .mapToDouble(t -> deaths(surface, t))
        .average()
        .orElse(0);
  }

  /** 1.96 / √(Σ D (t - t̄)²). */
  private static double margin(Surface surface) {
    double[] times = surface.times();
    double total = 0;
    double sum = 0;
    double squares = 0;
    for (int t = 0; t < times.length; t++) {
      double deaths = deaths(surface, t);
      double time = times[t] - times[0];
      total += deaths;
      sum += deaths * time;
      squares += deaths * time * time;
    }
    return total > 0
        ? 1.96 / Math.sqrt(Math.max(0, squares - sum * sum / total))
        : Double.POSITIVE_INFINITY;
  }

  private static double deaths(Surface surface, int t) {
    return IntStream.range(0, surface.ages().size())
        .filter(x -> surface.isCounted(x, t))
        .mapToDouble(x -> surface.deaths(x, t))
        .sum();
  }
}
