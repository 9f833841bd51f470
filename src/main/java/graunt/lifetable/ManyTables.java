package graunt.lifetable;

import graunt.compute.Internal;
import graunt.stats.Powers;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * The period expectancy of many sets of rates at once, as {@link LifeTablePlan#expectancy} gives it
 * for one. The loops run over the sets, where the JIT vectorises them.
 */
@Internal
public final class ManyTables {
  private ManyTables() {}

  /**
   * @param rates at an age group, in each set; all above 0
   */
  public static double[] expectancies(LifeTablePlan plan, int age, IntFunction<double[]> rates) {
    int from = plan.rowAt(age);
    int groups = plan.dataAges().size();
    KannistoTail curve = plan.curve();
    double[][] old = new double[groups][0];
    for (int x = curve == null ? groups - 1 : curve.firstRow(); x < groups; x++) {
      old[x] = rates.apply(x);
    }
    double[] e = new double[old[groups - 1].length];
    int x = groups - 1;
    if (curve != null && plan.closure() != Closure.KANNISTO) {
      Arrays.setAll(old, row -> row < from || old[row].length > 0 ? old[row] : rates.apply(row));
      Arrays.setAll(
          e,
          p ->
              plan.expectancy(
                  Arrays.stream(old).mapToDouble(m -> m.length == 0 ? 1 : m[p]).toArray(), age));
      return e;
    } else if (curve != null) {
      x = Math.max(curve.kept(), from) - 1;
      alongCurve(plan, curve, old, x, e);
    }
    for (; x >= from; x--) {
      double[] m = old[x].length > 0 ? old[x] : rates.apply(x);
      int row = x;
      if (isPlain(plan, x)) {
        // With a = 1/2, L / l = 1 / (1 + m / 2), or 1 / m where q would pass 1.
        for (int p = 0; p < e.length; p++) {
          double inverse = Math.max(1 + m[p] * 0.5, m[p]);
          e[p] = (1 + (inverse - m[p]) * e[p]) / inverse;
        }
      } else {
        Arrays.setAll(e, p -> plan.earlier(row, m[p], e[p]));
      }
    }
    return e;
  }

  private static boolean isPlain(LifeTablePlan plan, int x) {
    return plan.width(x) == 1 && plan.ages().get(x).start() > 0 && x < plan.ages().size() - 1;
  }

  /** Down to the row after {@code stop}. */
  private static void alongCurve(
      LifeTablePlan plan, KannistoTail tail, double[][] rates, int stop, double[] e) {
    double[] level = new double[e.length];
    double[] slope = new double[e.length];
    for (int p = 0; p < e.length; p++) {
      int set = p;
      KannistoTail.Curve curve = tail.fit((x, year) -> rates[x][set], 0);
      level[p] = curve.level();
      slope[p] = curve.slope();
    }
    int last = plan.ages().size() - 1;
    double[] odds = new double[e.length];
    double[] down = new double[e.length];
    double gap = 0;
    Arrays.setAll(odds, p -> Math.min(level[p] + slope[p] * tail.middle(last), 30));
    Powers.exp(odds);
    Arrays.setAll(e, p -> 1 + 1 / odds[p]);
    for (int x = last - 1; x > stop; x--) {
      double years = tail.middle(x + 1) - tail.middle(x);
      if (years != gap) {
        gap = years;
        Arrays.setAll(down, p -> -slope[p] * years);
        Powers.exp(down);
      }
      for (int p = 0; p < e.length; p++) {
        odds[p] *= down[p];
      }
      int row = x;
      if (isPlain(plan, x)) {
        for (int p = 0; p < e.length; p++) {
          e[p] = (2 + 2 * odds[p] + (2 + odds[p]) * e[p]) / (2 + 3 * odds[p]);
        }
      } else {
        Arrays.setAll(e, p -> plan.earlier(row, odds[p] / (1 + odds[p]), e[p]));
      }
    }
  }
}
