package graunt.lifetable;

import graunt.compute.Internal;
import graunt.data.Sex;

/**
 * A pension that goes on to a spouse of the other sex. The two lives are independent.
 *
 * @param share of the member's pension; 0 for none
 * @param younger the years by which a wife is younger, and a husband older
 */
@Internal
public record Spouse(double share, int younger) {
  public int age(Sex member, int age) {
    return Math.max(
        0, Math.min(StandardTable.OLDEST, member == Sex.FEMALE ? age + younger : age - younger));
  }
}
