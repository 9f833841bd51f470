package graunt.study.claims;

/**
 * What became of one claim.
 *
 * @param figure what was computed, or NaN. A claim that is not checked may have one, as a guide
 *     from stand-in data or a part of its own.
 */
public record Score(Claim claim, double figure, Verdict verdict, Reason reason) {
  /** The reason is dropped if the figure matches. */
  public static Score of(Claim claim, double reproduced, Reason reason) {
    Verdict verdict = claim.verdict(reproduced);
    return new Score(claim, reproduced, verdict, verdict == Verdict.MATCHES ? Reason.NONE : reason);
  }

  public static Score notChecked(Claim claim, Reason reason) {
    return indicative(claim, Double.NaN, reason);
  }

  public static Score indicative(Claim claim, double figure, Reason reason) {
    return new Score(claim, figure, Verdict.NOT_CHECKED, reason);
  }

  public boolean checked() {
    return verdict != Verdict.NOT_CHECKED;
  }

  public boolean hasFigure() {
    return !Double.isNaN(figure);
  }

  double difference() {
    return figure - claim.published().value();
  }
}
