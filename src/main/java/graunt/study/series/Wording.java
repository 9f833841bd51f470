package graunt.study.series;

import graunt.compute.Internal;
import graunt.report.Numbers;
import graunt.stats.Estimate;
import graunt.study.finding.Unit;
import graunt.study.series.Association.Basis;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/** The sentences that the studies of a series share. */
public final class Wording {
  public static final String BEYOND_TREND =
      "The effect beyond the trend is the slope of the log death rate on the series, in a regression with a linear trend whose errors may be anything from white noise to a random walk with a wandering drift. How much they persist is estimated by restricted likelihood, and the doubt about it widens the interval.";

  @Internal public static final Unit P = new Unit(Wording::p, "");

  @Internal
  public static final Unit SIGNED_PERCENT = new Unit(percent -> signed(percent, 1) + "%", "");

  @Internal public static final Unit CORRELATION = Unit.decimals(2, "");

  @Internal
  public static final String WITHOUT_SHOCKS =
      "A shock that meets an odd value of the series would pass for its effect, so the tests, effects and correlations above leave the shock years out. The tables of fits and correlations below keep them.";

  private Wording() {}

  /** "p = 0.034" or "p < 0.001". */
  public static String p(double p) {
    return (p < 0.001 ? "p " : "p = ") + Numbers.pValue(p);
  }

  /** "+1.2" or "-1.2". */
  public static String signed(double value, int decimals) {
    return (value >= 0.5 * Math.pow(10, -decimals) ? "+" : "") + Numbers.decimals(value, decimals);
  }

  /** "0.81", or "0.62 to 0.81" for several. */
  public static String span(DoubleStream values, int decimals) {
    DoubleSummaryStatistics all = values.filter(Double::isFinite).summaryStatistics();
    String least = Numbers.decimals(all.getMin(), decimals);
    String most = Numbers.decimals(all.getMax(), decimals);
    return least.equals(most) ? least : least + " to " + most;
  }

  /** The change in death rates, in percent, when the series rises by {@code step}. */
  public static double percent(double effect, double step) {
    return 100 * Math.expm1(effect * step);
  }

  /** "-1.2% to +0.4%". */
  public static String interval(Estimate effect, double step) {
    return signed(percent(effect.lower95(), step), 1)
        + "% to "
        + signed(percent(effect.upper95(), step), 1)
        + "%";
  }

  /** The same, for an effect that is quoted as the strongest of {@code cases}. */
  public static String pickedInterval(Estimate effect, double step, int cases) {
    return "95% interval "
        + interval(effect, step)
        + (cases > 1 ? ", not allowing for that choice" : "");
  }

  /** What the correlations say in levels, and what is left of that in yearly changes. */
  public static String correlations(String series, List<Association> all) {
    String levels =
        "The mortality index and %s correlate at %s in levels"
            .formatted(
                series, span(all.stream().mapToDouble(a -> a.pearson(Basis.LEVELS).estimate()), 2));
    if (all.stream().allMatch(a -> Double.isNaN(a.pearson(Basis.DIFFERENCES).estimate()))) {
      return levels + ". One of them is a straight line, so this shows a shared trend and no more.";
    }
    String changes =
        span(all.stream().mapToDouble(a -> a.pearson(Basis.DIFFERENCES).estimate()), 2);
    long significant = all.stream().filter(a -> a.pearson(Basis.LEVELS).p() < 0.05).count();
    long vanishing = all.stream().filter(Association::vanishesInChanges).count();
    String both = levels + " and at " + changes + " in yearly changes. ";
    if (significant == 0) {
      return both + "The correlation in levels is not significant.";
    }
    if (vanishing == 0) {
      return both + "Where it is significant in levels, it is so in changes too.";
    }
    return both
        + "The correlation vanishes in yearly changes"
        + (vanishing == all.size()
            ? ""
            : vanishing == significant
                ? " wherever it is significant in levels"
                : " in %d of the %d cases where it is significant"
                    .formatted(vanishing, significant))
        + ": any two series that trend would correlate so, and it is no evidence of a cause.";
  }
}
