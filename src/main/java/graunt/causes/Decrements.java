package graunt.causes;

import graunt.lifetable.Closure;
import graunt.lifetable.LifeTable;
import graunt.lifetable.LifeTablePlan;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One period's multiple-decrement table. The net and partial probabilities are Chiang's (1968):
 * causes act independently, and their forces keep one proportion within an age group.
 */
public final class Decrements {
  private final OddsScale scale;
  private final double[][] odds;
  private final double[] total;

  /** Keeps the array: Q / p by age and cause, or the rate in an open group. */
  Decrements(OddsScale scale, double[][] odds) {
    this.scale = scale;
    this.odds = odds;
    total = new double[odds.length];
    for (int x = 0; x < odds.length; x++) {
      for (double part : odds[x]) {
        total[x] += part;
      }
    }
  }

  /** As observed in a period that is {@link CauseDeaths#isComplete complete}. */
  public static Decrements observed(OddsScale scale, CauseDeaths data, int t) {
    double[][] rates = new double[data.ages().size()][data.causes().size()];
    for (int age = 0; age < rates.length; age++) {
      int x = age;
      Arrays.setAll(rates[x], c -> data.rate(x, t, c));
    }
    return ofRates(scale, rates);
  }

  /** From the rates by age group and cause. */
  static Decrements ofRates(OddsScale scale, double[][] rates) {
    double[][] odds = new double[rates.length][];
    for (int x = 0; x < odds.length; x++) {
      double m = Arrays.stream(rates[x]).sum();
      double perRate = m == 0 ? 0 : scale.odds(x, m) / m;
      odds[x] = Arrays.stream(rates[x]).map(rate -> perRate * rate).toArray();
    }
    return new Decrements(scale, odds);
  }

  /** With the force of all causes multiplied by each age group's factor. */
  Decrements times(double[] factors) {
    if (Arrays.stream(factors).allMatch(factor -> factor == 1)) {
      return this;
    }
    double[][] scaled = new double[odds.length][causeCount()];
    for (int age = 0; age < scaled.length; age++) {
      int x = age;
      double all = scale.isOpen(x) ? factors[x] * total[x] : Math.expm1(factors[x] * hazard(x));
      Arrays.setAll(scaled[x], c -> all * share(x, c));
    }
    return new Decrements(scale, scaled);
  }

  /**
   * With a Kannisto closure's ages as rows of their own, shared among the causes as at the oldest
   * data. A change to one cause then acts on the closed rates, and cannot bend the fitted curve.
   */
  public Decrements closed() {
    LifeTablePlan plan = scale.plan();
    if (plan.closure() != Closure.KANNISTO) {
      return this;
    }
    double[] rates = plan.close(rates());
    OddsScale longer =
        OddsScale.of(
            LifeTablePlan.of(plan.ages(), plan.sex(), plan.separation(), Closure.OPEN), rates);
    double[][] extended = new double[rates.length][causeCount()];
    for (int x = 0; x < rates.length; x++) {
      int source = scale.rowOf(plan.ages().get(x).start());
      while (source > 0 && total[source] == 0) {
        source--;
      }
      for (int c = 0; c < causeCount(); c++) {
        extended[x][c] = longer.odds(x, rates[x]) * share(source, c);
      }
    }
    return new Decrements(longer, extended);
  }

  public OddsScale scale() {
    return scale;
  }

  public int causeCount() {
    return odds[0].length;
  }

  double odds(int x, int c) {
    return odds[x][c];
  }

  /** p: the chance of living through the group. */
  public double survival(int x) {
    return scale.isOpen(x) ? 0 : 1 / (1 + total[x]);
  }

  /** q = ΣQ. */
  public double death(int x) {
    return scale.isOpen(x) ? 1 : total[x] / (1 + total[x]);
  }

  /** Q / q: the cause's part of the group's deaths. */
  public double share(int x, int c) {
    return total[x] > 0 ? odds[x][c] / total[x] : 0;
  }

  /** Q: death from the cause, with all the others at work. */
  public double crude(int x, int c) {
    return share(x, c) * death(x);
  }

  /**
   * The chance that one who has reached an age dies of the cause. Those who outlive a table that
   * ends in a closed group die of the causes of that group.
   */
  public double eventualShare(int c, int age) {
    double share = share(total.length - 1, c);
    for (int x = total.length - 1; x >= 0 && scale.ages().get(x).start() >= age; x--) {
      share = crude(x, c) + survival(x) * share;
    }
    return share;
  }

  /** 1 - p^(Q/q): death if the cause were the only one. */
  public double net(int x, int c) {
    return deathFrom(x, share(x, c));
  }

  /** 1 - p^((q - Q)/q): death if the cause were eliminated. */
  public double netWithout(int x, int c) {
    return deathFrom(x, shareWithout(x, c));
  }

  /** Death from cause c once another is eliminated. */
  public double partialCrude(int x, int c, int eliminated) {
    double left = shareWithout(x, eliminated);
    return c == eliminated || left == 0 ? 0 : share(x, c) / left * deathFrom(x, left);
  }

  private double shareWithout(int x, int c) {
    return total[x] > 0 ? (total[x] - odds[x][c]) / total[x] : 0;
  }

  private double deathFrom(int x, double share) {
    return scale.isOpen(x) ? Math.signum(share) : -Math.expm1(-share * hazard(x));
  }

  /** -ln p; in an open group, the force of mortality. */
  double hazard(int x) {
    return scale.isOpen(x) ? total[x] : Math.log1p(total[x]);
  }

  /** The central death rate from all causes. */
  public double rate(int x) {
    return scale.rate(x, total[x]);
  }

  public double[] rates() {
    return IntStream.range(0, total.length).mapToDouble(this::rate).toArray();
  }

  public LifeTable lifeTable() {
    return scale.plan().table(rates());
  }

  /** The rates from all causes once the force of one is multiplied by a factor; 0 eliminates it. */
  public double[] ratesWith(int c, double factor) {
    double[] rates = new double[total.length];
    Arrays.setAll(rates, x -> rateOf(x, hazard(x) * (shareWithout(x, c) + factor * share(x, c))));
    return rates;
  }

  /** The rate that goes with another {@link #hazard}. */
  double rateOf(int x, double hazard) {
    return scale.isOpen(x) ? hazard : scale.rate(x, Math.expm1(hazard));
  }
}
