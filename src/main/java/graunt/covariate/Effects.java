package graunt.covariate;

import graunt.compute.Internal;
import graunt.data.Surface;
import graunt.model.Fit;
import graunt.outlook.Gate;
import graunt.outlook.Quote;
import graunt.stats.Estimate;
import graunt.stats.Fluctuations;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The effect of a series on log death rates, beyond the trends of both. */
@Internal
public final class Effects {
  private Effects() {}

  /** At all ages together, around a Lee-Carter fit. */
  public static Estimate overall(Fit leeCarter, double[] z) {
    return new Fluctuations(leeCarter.surface().times()).slope(logLevel(leeCarter), z);
  }

  public static List<Estimate> byAge(Surface surface, double[] z) {
    Fluctuations fluctuations = new Fluctuations(surface.times());
    return IntStream.range(0, surface.ages().size())
        .mapToObj(x -> fluctuations.slope(logRates(surface, x), z))
        .toList();
  }

  /**
   * The change in death rates when the series rises by a step, in percent. A factor of two is past
   * belief.
   */
  public static Quote percent(Estimate effect, double step) {
    return Gate.between(
        "The effect on death rates",
        Gate.change(effect).map(slope -> 100 * Math.expm1(slope * step)),
        -50,
        100);
  }

  /** Observed deaths over those at the rates exp a(x); with rates alone, the mean of b k. */
  private static double[] logLevel(Fit fit) {
    Surface data = fit.surface();
    if (!data.hasCounts()) {
      double[] k = fit.parameters().periods().get(0).index();
      return Arrays.stream(k).map(value -> value / data.ages().size()).toArray();
    }
    double[] level = new double[data.periods().size()];
    for (int t = 0; t < level.length; t++) {
      double deaths = 0;
      double standard = 0;
      for (int x = 0; x < data.ages().size(); x++) {
        if (data.isCounted(x, t)) {
          deaths += data.deaths(x, t);
          standard += data.exposure(x, t) * Math.exp(fit.parameters().level()[x]);
        }
      }
      level[t] = Math.log(deaths / standard);
    }
    return level;
  }

  /** Half a death is added to each count, so that a zero has a log. */
  private static double[] logRates(Surface surface, int x) {
    return IntStream.range(0, surface.periods().size())
        .mapToDouble(
            t ->
                surface.isCounted(x, t)
                    ? (surface.deaths(x, t) + 0.5) / surface.exposure(x, t)
                    : surface.rate(x, t))
        .map(Math::log)
        .toArray();
  }
}
