package graunt.causes;

import graunt.compute.Internal;
import java.util.Arrays;
import java.util.List;

/**
 * Valter's (2019) response: q(i) / p, where each cause has its own q(i) = n m(i) / (1 + n m(i) / 2)
 * and p = 1 - Σq(i). These q(i) add up to more than the q of all causes, so p may be negative.
 */
@Internal
public final class OwnOdds {
  /** His open group's log-odds are those of the group before it plus this, by his Table 3.4. */
  static final double OPEN_GROUP_STEP = 0.1;

  private OwnOdds() {}

  /** From the causes' rates in a group n years wide; NaN where p is not positive. */
  static double[] of(double[] rates, int n) {
    double[] q = Arrays.stream(rates).map(m -> n * m / (1 + n * m / 2)).toArray();
    double p = 1 - Arrays.stream(q).sum();
    return Arrays.stream(q).map(one -> p > 0 ? one / p : Double.NaN).toArray();
  }

  /**
   * The table that such odds stand for, once the shocks have struck them: each q(i) is turned back
   * into a rate, and the rates are added.
   *
   * @param odds by age group and cause; in an open group, the rates
   */
  public static Decrements table(OddsScale scale, double[][] odds, List<Shock> shocks, int age) {
    Decrements own = Shock.apply(shocks, new Decrements(scale, odds), age);
    double[][] rates = new double[odds.length][own.causeCount()];
    for (int x = 0; x < rates.length; x++) {
      int n = scale.ages().get(x).width();
      for (int c = 0; c < rates[x].length; c++) {
        double q = own.crude(x, c);
        rates[x][c] = scale.isOpen(x) ? own.odds(x, c) : q / (n * (1 - q / 2));
      }
    }
    return Decrements.ofRates(scale, rates);
  }
}
