package graunt.causes;

import graunt.compute.Internal;
import graunt.data.AgeGroup;
import graunt.data.Sex;
import graunt.lifetable.Closure;
import graunt.lifetable.LifeTablePlan;
import graunt.lifetable.Separation;
import java.util.List;

/**
 * Valter's model from its coefficients alone: the log of {@link OwnOdds} is the intercept plus the
 * terms of cause, time and age.
 *
 * @param byCause in the order of {@link CauseCategory}
 * @param byAge for each of the ages, whose last is open
 */
@Internal
public record PrintedRegression(
    List<AgeGroup> ages, double intercept, double[] byCause, double[] byAge) {

  /**
   * With deaths in the middle of each group and no years lived in the open one, as he has it.
   *
   * @param time the time term, with its coefficient
   * @param scenarios that strike from this age; none for the central table
   */
  public double expectancy(double time, int age, List<Scenario> scenarios) {
    LifeTablePlan plan = LifeTablePlan.of(ages, Sex.TOTAL, Separation.HALF, Closure.DROP_OPEN);
    double[][] odds = new double[byAge.length][byCause.length];
    for (int x = 0; x < odds.length; x++) {
      for (int c = 0; c < byCause.length; c++) {
        odds[x][c] = Math.exp(intercept + byCause[c] + time + byAge[x]);
      }
    }
    List<Shock> shocks =
        scenarios.stream()
            .flatMap(scenario -> scenario.shocks(List.of(CauseCategory.values())).stream())
            .toList();
    OddsScale scale = OddsScale.of(plan, new double[byAge.length]);
    return plan.expectancy(OwnOdds.table(scale, odds, shocks, age).rates(), age);
  }
}
