package graunt.study.claims;

import graunt.compute.Internal;
import graunt.study.form.Choice;
import java.util.List;

/** How a reproduced figure stands to the published one. */
public enum Verdict {
  MATCHES("Match"),
  CLOSE("Close"),
  DIFFERS("Differ"),
  NOT_CHECKED("Not checked"),
  /** As near as two random draws are, where the paper printed one. */
  WITHIN_NOISE("Within noise");

  @Internal
  public static final List<Verdict> BEST_FIRST =
      List.of(MATCHES, WITHIN_NOISE, CLOSE, DIFFERS, NOT_CHECKED);

  private final String heading;

  Verdict(String heading) {
    this.heading = heading;
  }

  public String id() {
    return Choice.idOf(this);
  }

  /** Over a count of claims. */
  public String heading() {
    return heading;
  }
}
