package graunt.lifetable;

import graunt.data.AgeGroup;
import graunt.data.Surface;
import java.util.List;

/** How a life table ends. */
public enum Closure {
  /** The last rate holds for the rest of life: q = 1 and L = l / m. */
  OPEN,
  /** A logistic curve through the top ages carries the rates on to an open group at 110. */
  KANNISTO,
  /** Nobody outlives the last group, so e counts only the years lived within the table. */
  TRUNCATE,
  /** No years are lived in the open group. With no such group it is TRUNCATE. */
  DROP_OPEN;

  private static final int TRUSTED_OPEN_GROUP = 80;

  /** Ages that stop here or before say nothing of old age. */
  private static final int WORKING_AGES = 65;

  /**
   * The closure that suits these ages. An open group from 80 or later has a rate of its own, and
   * few outlive a table that passes 100: both are OPEN. A table that stops earlier would overstate
   * e if its last rate held for life, so it takes KANNISTO. One that stops at 65 or before gives
   * only the years lived within its closed groups: TRUNCATE, or DROP_OPEN.
   */
  public static Closure suiting(List<AgeGroup> ages) {
    if (ages.isEmpty()) {
      return OPEN;
    }
    AgeGroup last = ages.get(ages.size() - 1);
    int reach = last.isOpen() ? last.start() : last.end();
    if (last.isOpen() ? reach >= TRUSTED_OPEN_GROUP : reach > KannistoTail.TRUSTED_BELOW) {
      return OPEN;
    }
    if (reach - 1 > WORKING_AGES && KannistoTail.canExtend(ages)) {
      return KANNISTO;
    }
    return !last.isOpen() ? TRUNCATE : ages.size() > 1 ? DROP_OPEN : OPEN;
  }

  /**
   * The closure that suits the ages with a rate, but KANNISTO in place of OPEN where the last rate
   * is missing, rests on few deaths or is too low for its age.
   */
  public static Closure suiting(Surface surface) {
    OldAges old = new OldAges(surface);
    Closure byAges = suiting(old.known());
    boolean flawed = old.flaw() != OldAges.Flaw.NONE;
    return byAges == OPEN && flawed && KannistoTail.canExtend(old.known()) ? KANNISTO : byAges;
  }
}
