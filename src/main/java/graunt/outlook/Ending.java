package graunt.outlook;

import graunt.data.AgeGroup;
import graunt.lifetable.Closure;
import graunt.lifetable.LifeTable;
import graunt.lifetable.LifeTablePlan;
import java.util.List;

/** Judges how far an expectancy rests on the closure of its table, and not on data. */
final class Ending {
  /** A curve cannot be carried to the end of life from ages that stop before this. */
  private static final int LEAST_END = 75;

  /** Nor from fewer years of age than this, unless they reach {@link #OLD}. */
  private static final int LEAST_SPAN = 10;

  private static final int OLD = 85;

  /** Shares of the years of life that lie past the data. */
  private static final double NOTICEABLE = 0.01;

  private static final double LARGE = 0.15;

  private Ending() {}

  /** The share of the expectancy that is lived past the data. */
  static Quote of(LifeTable table, int age) {
    LifeTablePlan plan = table.plan();
    List<AgeGroup> ages = plan.dataAges();
    AgeGroup top = ages.get(ages.size() - 1);
    boolean held = plan.closure() == Closure.OPEN;
    if (!plan.isOpenEnded() || (held && top.isOpen())) {
      return Gate.statistic(0);
    }
    int end = top.isOpen() ? top.start() : top.end();
    String remedy =
        " Choose ages up to %d or more, or the closure \"truncate\".".formatted(OLD + 4);
    if (end < LEAST_END || (end < OLD && end - ages.get(0).start() < LEAST_SPAN)) {
      return Quote.withheld(
          "Life expectancy is withheld: ages %d-%d are too few, or too far from the end of life, to close a life table.%s"
              .formatted(ages.get(0).start(), end - 1, remedy));
    }
    double share = shareFrom(table, age, held ? top.start() : end);
    String how = held ? "holds the last rate for life, which overstates it" : "is a fitted curve";
    return Gate.statistic(share)
        .marked(false, share > NOTICEABLE)
        .doubted(
            end < OLD && share > NOTICEABLE || held && share > LARGE
                ? List.of(
                    "Life expectancy rests on extrapolation: the ages end at %d, and what follows %s. Its interval does not allow for that.%s"
                        .formatted(end - 1, how, remedy))
                : List.of());
  }

  private static double shareFrom(LifeTable table, int age, int end) {
    int from = table.rowAt(age);
    int past = from;
    while (past < table.size() - 1 && table.start(past) < end) {
      past++;
    }
    double all = table.personYearsAbove(from);
    return all > 0 ? table.personYearsAbove(past) / all : 0;
  }
}
