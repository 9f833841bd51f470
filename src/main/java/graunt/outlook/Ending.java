package graunt.outlook;

import graunt.data.AgeGroup;
import graunt.lifetable.Closure;
import graunt.lifetable.LifeTable;
import graunt.lifetable.LifeTablePlan;
import graunt.lifetable.OldAges;
import java.util.List;
import java.util.Optional;

/**
 * Judges how far an expectancy rests on the closure of its table, and not on data. The limits come
 * from cutting national tables short: see docs/life-tables.md.
 */
final class Ending {
  /** From ages that stop before this, a curve may add only a small part of an expectancy. */
  private static final int LEAST_END = 75;

  /** No curve can be carried from fewer years of age than this, unless they reach OLD. */
  private static final int LEAST_SPAN = 10;

  private static final int OLD = 85;

  /** An open group from this age has about the rate of its table, whatever its age structure. */
  private static final int TRUSTED_OPEN_GROUP = 80;

  /** Shares of the years of life that lie past the data. */
  private static final double NOTICEABLE = 0.01;

  private static final double LARGE = 0.15;
  private static final double MOST = 0.25;

  private static final String REMEDY =
      " Choose ages up to 89 or more, or the closure \"truncate\".";

  private Ending() {}

  /** The share of the expectancy that is lived past the data. */
  static Quote of(LifeTable table, int age) {
    LifeTablePlan plan = table.plan();
    List<AgeGroup> known = plan.oldAges().known();
    AgeGroup top = known.get(known.size() - 1);
    if (!plan.isOpenEnded()) {
      boolean whole =
          known.size() == plan.ages().size()
              || plan.ages().get(known.size()).isOpen()
              || shareFrom(table, age, top.end()) == 0;
      return whole
          ? Gate.statistic(0)
          : Quote.withheld(
              "Life expectancy is withheld: there are no rates after age %s. Choose ages that end there."
                  .formatted(top));
    }
    boolean held = plan.closure() == Closure.OPEN && plan.ownRows() == plan.ages().size();
    int end = held ? top.start() : plan.ages().get(plan.ownRows()).start();
    int reach = top.isOpen() ? top.start() : top.end();
    double share = shareFrom(table, age, end);
    OldAges.Flaw flaw = plan.oldAges().flaw();
    boolean unsound = flaw == OldAges.Flaw.FEW_DEATHS || flaw == OldAges.Flaw.TOO_LOW;
    if (held && top.isOpen()) {
      return Gate.statistic(0)
          .doubted(share > NOTICEABLE ? heldGroup(plan).stream().toList() : List.of());
    }
    int first = known.get(0).start();
    boolean tooFew = reach < OLD && reach - first < LEAST_SPAN;
    if (tooFew || (reach < LEAST_END && (held || share > MOST))) {
      return Quote.withheld(
          "Life expectancy is withheld: ages %d-%d are too few, or too far from the end of life, to close a life table.%s"
              .formatted(first, reach - 1, REMEDY));
    }
    Quote figure = Gate.statistic(share).marked(false, share > NOTICEABLE);
    if (share <= NOTICEABLE) {
      return figure;
    }
    if (!held
        && unsound
        && Closure.suiting(known) == Closure.OPEN
        && top.isOpen()
        && end == reach) {
      return figure.doubted(repair(plan).stream().toList());
    }
    if (held ? reach < OLD || share > LARGE : end < OLD) {
      return figure.doubted(
          List.of(
              "Life expectancy rests on extrapolation: from age %d it %s. Its interval does not allow for that.%s"
                  .formatted(
                      end,
                      held
                          ? "holds the last rate for life, which overstates it"
                          : "follows a fitted curve, not data",
                      held || end == reach ? REMEDY : "")));
    }
    return figure;
  }

  /** What is wrong with the open group whose rate a plan holds for life. */
  private static Optional<String> heldGroup(LifeTablePlan plan) {
    AgeGroup top = plan.ages().get(plan.ages().size() - 1);
    OldAges.Flaw flaw = plan.oldAges().flaw();
    return Optional.of(
            "The rate of the open group %s %s, and is held for life. The closure \"kannisto\" does not rest on it."
                .formatted(
                    top,
                    flaw == OldAges.Flaw.NONE ? "depends on the ages of those in it" : why(flaw)))
        .filter(text -> plan.closure() == Closure.OPEN && top.isOpen())
        .filter(text -> flaw != OldAges.Flaw.NONE || top.start() < TRUSTED_OPEN_GROUP);
  }

  /** Which of the data's oldest rates are unsound, and what was done about it. */
  static Optional<String> repair(LifeTablePlan plan) {
    List<AgeGroup> ages = plan.dataAges();
    OldAges.Flaw flaw = plan.oldAges().flaw();
    if (plan.ownRows() == ages.size()) {
      return heldGroup(plan);
    }
    if (flaw == OldAges.Flaw.NONE) {
      return Optional.empty();
    }
    AgeGroup from = ages.get(plan.ownRows());
    String curve = "a logistic curve through the ages below";
    if (from.isOpen()) {
      return Optional.of(
          "The rate of the open group %s %s, so %s stands in for it."
              .formatted(from, why(flaw), curve));
    }
    String cause =
        switch (flaw) {
          case MISSING -> "The oldest ages have no death rates";
          case TOO_LOW -> "The rate of the open group " + why(flaw);
          default ->
              "The oldest ages, with any open group, have too few deaths to end a life table";
        };
    return Optional.of(
        "%s. From age %d the rates are graduated: they follow %s."
            .formatted(cause, from.start(), curve));
  }

  private static String why(OldAges.Flaw flaw) {
    return switch (flaw) {
      case MISSING -> "is not given";
      case TOO_LOW -> "is too low for its age, as when its population is overstated";
      default -> "rests on too few deaths";
    };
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
