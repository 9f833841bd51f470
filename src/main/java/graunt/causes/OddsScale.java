package graunt.causes;

import graunt.data.AgeGroup;
import graunt.data.InputException;
import graunt.lifetable.Closure;
import graunt.lifetable.LifeTablePlan;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * Turns an age group's death rate m into the odds q / p of dying in it, and back. An open group has
 * no such odds, since all die in it: there the rate itself stands in their place.
 */
public final class OddsScale {
  private final LifeTablePlan plan;
  private final boolean[] constantForce;

  private OddsScale(LifeTablePlan plan, boolean[] constantForce) {
    this.plan = plan;
    this.constantForce = constantForce;
  }

  /** By the plan's separation, but a constant force at ages where that gives q of 1 or more. */
  public static OddsScale of(LifeTablePlan plan, CauseDeaths data) {
    double[] highest = new double[data.ages().size()];
    for (int x = 0; x < highest.length; x++) {
      for (int t = 0; t < data.periods().size(); t++) {
        highest[x] = data.rate(x, t) > highest[x] ? data.rate(x, t) : highest[x];
      }
    }
    return of(plan, highest);
  }

  static OddsScale of(LifeTablePlan plan, double[] highestRates) {
    OddsScale scale = new OddsScale(plan, new boolean[highestRates.length]);
    for (int x = 0; x < highestRates.length; x++) {
      double m = highestRates[x];
      scale.constantForce[x] = !scale.isOpen(x) && scale.share(x, m) * scale.width(x) * m >= 1;
    }
    return scale;
  }

  public LifeTablePlan plan() {
    return plan;
  }

  public List<AgeGroup> ages() {
    return plan.dataAges();
  }

  /** The groups in which the plan's separation left nobody alive. */
  public List<AgeGroup> overflowing() {
    return IntStream.range(0, constantForce.length)
        .filter(x -> constantForce[x])
        .mapToObj(ages()::get)
        .toList();
  }

  /** Whether the rates give a life table: one whose last group nobody dies in has no end. */
  public boolean ends(double[] rates) {
    return plan.closure() != Closure.OPEN || rates[rates.length - 1] > 1e-6;
  }

  /** NaN where the rates give no life table. */
  public double expectancy(double[] rates, int age) {
    try {
      return ends(rates) ? plan.expectancy(rates, age) : Double.NaN;
    } catch (InputException e) {
      return Double.NaN;
    }
  }

  /** The row of the group that holds an age; the last for any older. */
  public int rowOf(int age) {
    int x = ages().size() - 1;
    while (x > 0 && ages().get(x).start() > age) {
      x--;
    }
    return x;
  }

  boolean isOpen(int x) {
    return width(x) == 0;
  }

  private int width(int x) {
    return ages().get(x).width();
  }

  private double share(int x, double m) {
    return plan.separation().share(ages().get(x).start(), width(x), plan.sex(), m);
  }

  /** q / p = n m / (1 - a n m). */
  double odds(int x, double m) {
    if (isOpen(x)) {
      return m;
    }
    double hazard = width(x) * m;
    return constantForce[x] ? Math.expm1(hazard) : hazard / (1 - share(x, m) * hazard);
  }

  double rate(int x, double odds) {
    if (isOpen(x) || odds == 0) {
      return odds;
    }
    double constant = Math.log1p(odds) / width(x);
    if (constantForce[x]) {
      return constant;
    }
    // The share a depends on m, but nearly always one of these two is already the answer.
    double half = rateWith(x, odds, 0.5);
    if (share(x, half) == 0.5) {
      return half;
    }
    if (odds > 1e6 || Math.abs(rateWith(x, odds, share(x, constant)) / constant - 1) < 1e-13) {
      return constant;
    }
    return new BrentSolver(1e-15, 1e-18, 0)
        .solve(200, m -> m - rateWith(x, odds, share(x, m)), half / 2, 2 * constant);
  }

  private double rateWith(int x, double odds, double share) {
    return odds / (width(x) * (1 + share * odds));
  }
}
