package graunt.areas;

import graunt.compute.Internal;
import graunt.data.Period;
import graunt.data.Surface;
import graunt.forecast.Shocks;
import graunt.forecast.Shocks.Shock;
import graunt.outlook.ShockRule;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The periods of a test: first the fitted, then the held-out.
 *
 * @param shocks among the fitted periods, found from those alone
 * @param skipped the positions of those that no forecast takes anything from
 * @param later the shocks among the held-out periods
 */
@Internal
public record Timeline(
    double[] times,
    int fitted,
    List<Shock> shocks,
    List<Integer> skipped,
    double halfLife,
    List<Shock> later) {
  /** From the rates of all the areas together. With too few other periods, the shocks stay in. */
  public static Timeline of(Surface nation, int fitted, ShockRule rule) {
    List<Period> past = nation.periods().subList(0, fitted);
    List<Shock> shocks = find(nation.filterPeriods(past::contains), rule);
    boolean skips = !rule.keep() && fitted - shocks.size() >= Panel.FEWEST_PERIODS;
    return new Timeline(
        nation.times(),
        fitted,
        shocks,
        skips ? shocks.stream().map(shock -> past.indexOf(shock.period())).toList() : List.of(),
        rule.halfLife(),
        find(nation, rule).stream().filter(shock -> !past.contains(shock.period())).toList());
  }

  private static List<Shock> find(Surface surface, ShockRule rule) {
    return rule.years().isEmpty() ? Shocks.find(surface) : Shocks.in(surface, rule.years());
  }

  /** The positions of all but the skipped. */
  int[] kept() {
    return IntStream.range(0, times.length).filter(t -> !skipped.contains(t)).toArray();
  }

  /** The share of the last fitted period's excess that is left at a time. */
  double left(double time) {
    return skipped.contains(fitted - 1) ? Math.pow(0.5, (time - times[fitted - 1]) / halfLife) : 0;
  }
}
