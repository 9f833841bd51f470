package graunt.outlook;

import graunt.compute.Internal;
import graunt.data.InputException;
import graunt.data.Surface;
import graunt.lifetable.LifeTable;
import graunt.lifetable.LifeTablePlan;
import java.util.Optional;

/** Figures from the rates of each past year. */
@Internal
public final class Observed {
  private Observed() {}

  /** Period life expectancy, by a plan for the surface's ages. */
  public static Course expectancy(Surface surface, LifeTablePlan plan, int age) {
    return Course.of(surface.periods(), t -> expectancy(surface, t, plan, age));
  }

  public static Quote expectancy(Surface surface, int t, LifeTablePlan plan, int age) {
    try {
      int year = surface.periods().get(t).year();
      return Gate.expectancy(table(surface, t, plan), age, year, Double.NaN, Double.NaN);
    } catch (InputException e) {
      return Quote.withheld(e.getMessage());
    }
  }

  /** The table of period t, whose closure allows for that period's deaths. */
  public static LifeTable table(Surface surface, int t, LifeTablePlan plan) {
    return plan.forPeriod(surface, t).table(surface.ratesIn(t));
  }

  /** Which of the data's oldest rates are unsound, and what was done about it. */
  public static Optional<String> note(LifeTablePlan plan) {
    return Ending.repair(plan);
  }
}
