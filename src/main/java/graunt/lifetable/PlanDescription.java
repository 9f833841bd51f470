package graunt.lifetable;

import graunt.data.AgeGroup;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts the choices behind a life table into words. */
final class PlanDescription {
  private PlanDescription() {}

  static String of(LifeTablePlan plan, @Nullable KannistoTail tail) {
    return separation(plan) + " " + (tail == null ? closure(plan) : closure(plan, tail));
  }

  private static String separation(LifeTablePlan plan) {
    List<AgeGroup> ages = plan.ages();
    String half = "those who die in an age group live half of it";
    if (plan.separation() == Separation.HALF) {
      return "Separation is \"half\": " + half + ".";
    }
    String text = "Separation is \"standard\": " + half;
    if (ages.get(0).equals(AgeGroup.single(0))) {
      text +=
          ", but infants follow Andreev and Kingkade's rule, as in the Human Mortality Database";
    }
    if (ages.stream().anyMatch(age -> age.width() > 1)) {
      text +=
          ("; groups wider than a year have a constant force of mortality from age %d, and move to"
                  + " one at younger ages as width times rate rises from 1 to 2")
              .formatted(Separation.OLD_AGE);
    }
    return text + ".";
  }

  private static String closure(LifeTablePlan plan, KannistoTail tail) {
    List<AgeGroup> ages = plan.ages();
    return ("Closure is \"%s\": rates from age %d follow a logistic curve fitted to each"
            + " year's rates at ages %s, up to an open group %s.")
        .formatted(
            plan.closure() == Closure.OPEN ? "open" : "kannisto",
            ages.get(plan.ownRows()).start(),
            tail.fittedAges(),
            ages.get(ages.size() - 1));
  }

  private static String closure(LifeTablePlan plan) {
    int row = plan.ages().size() - 1;
    AgeGroup last = plan.ages().get(row);
    if (plan.closure() == Closure.OPEN) {
      boolean early = Closure.suiting(plan.ages()) != Closure.OPEN || last.start() < 80;
      return "Closure is \"open\": the rate at age %s holds for the rest of life%s."
          .formatted(last, early ? ", which overstates life expectancy if rates go on rising" : "");
    }
    return ("Closure is \"%s\": no years are counted from age %d on, so the expectancy is that of"
            + " life before this age.")
        .formatted(
            plan.closure() == Closure.TRUNCATE ? "truncate" : "drop-open",
            last.start() + plan.width(row));
  }
}
