package graunt.study.reproduction;

import graunt.study.claims.Reason;
import java.util.List;
import java.util.Map;

/**
 * What is known about the figures at some coordinates.
 *
 * @param when one region of coordinates, or several
 * @param needs a role without which they are not checked, or ""
 * @param anyData whether that role only lets the study run, so that a stand-in does as well
 * @param follows the {@link Deduction} that gives them from other printed figures, or ""
 * @param with its constants
 * @param label with {@code text}, how they follow, or why they may not match; or ""
 */
record Rule(
    List<Map<String, List<String>>> when,
    String needs,
    boolean anyData,
    String follows,
    Map<String, Double> with,
    String label,
    String text) {
  boolean covers(Figure figure) {
    return when.stream().anyMatch(figure::liesIn);
  }

  Reason reason() {
    return new Reason(label, text);
  }
}
