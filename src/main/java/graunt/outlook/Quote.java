package graunt.outlook;

import graunt.compute.Internal;
import java.util.Collection;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * A figure that has passed the {@link Gate}: sound, doubtful with reasons, or withheld with
 * reasons. A withheld one is NaN throughout, which a table leaves empty and a chart leaves out.
 */
@Internal
public final class Quote {
  /** How far a figure can be trusted, best first. */
  public enum Standing {
    SOUND,
    DOUBTFUL,
    WITHHELD
  }

  private final double value;
  private final double lower;
  private final double upper;
  private final List<String> reasons;
  private final boolean withinChance;
  private final boolean extrapolated;

  private Quote(
      double value,
      double lower,
      double upper,
      List<String> reasons,
      boolean withinChance,
      boolean extrapolated) {
    this.value = value;
    this.lower = lower;
    this.upper = upper;
    this.reasons = reasons;
    this.withinChance = withinChance;
    this.extrapolated = extrapolated;
  }

  static Quote sound(double value, double lower, double upper) {
    return new Quote(value, lower, upper, List.of(), false, false);
  }

  /** The reason names the cause and a remedy, and never the figure. */
  public static Quote withheld(String reason) {
    return new Quote(Double.NaN, Double.NaN, Double.NaN, List.of(reason), false, false);
  }

  /** With more reasons for doubt. A withheld figure keeps the reason why it is withheld. */
  public Quote doubted(Collection<String> doubts) {
    if (isWithheld() || doubts.isEmpty()) {
      return this;
    }
    List<String> all = Stream.concat(reasons.stream(), doubts.stream()).distinct().toList();
    return new Quote(value, lower, upper, all, withinChance, extrapolated);
  }

  /** No better than the figures that it was worked out from. */
  public Quote restingOn(Quote... bases) {
    Quote result = this;
    for (Quote basis : bases) {
      if (basis.isWithheld()) {
        return basis;
      }
      result = result.doubted(basis.reasons).marked(withinChance, basis.extrapolated);
    }
    return result;
  }

  Quote marked(boolean chance, boolean beyondData) {
    return isWithheld()
        ? this
        : new Quote(value, lower, upper, reasons, chance, extrapolated || beyondData);
  }

  /** On another scale, by a function that only rises or only falls, as from a share to percent. */
  public Quote map(DoubleUnaryOperator monotone) {
    if (isWithheld()) {
      return this;
    }
    double one = monotone.applyAsDouble(lower);
    double other = monotone.applyAsDouble(upper);
    return new Quote(
        monotone.applyAsDouble(value),
        Math.min(one, other),
        Math.max(one, other),
        reasons,
        withinChance,
        extrapolated);
  }

  public Standing standing() {
    return isWithheld()
        ? Standing.WITHHELD
        : reasons.isEmpty() ? Standing.SOUND : Standing.DOUBTFUL;
  }

  public boolean isWithheld() {
    return Double.isNaN(value);
  }

  public double value() {
    return value;
  }

  /** Of the 95% interval; NaN if there is none. */
  public double lower() {
    return lower;
  }

  public double upper() {
    return upper;
  }

  public boolean hasInterval() {
    return Double.isFinite(lower) && Double.isFinite(upper);
  }

  /** Why it is doubtful or withheld, in whole sentences. */
  public List<String> reasons() {
    return reasons;
  }

  /** For the {@code reason} column of a row: why its cells are empty, or "". */
  public String whyWithheld() {
    return isWithheld() ? String.join(" ", reasons) : "";
  }

  /** Whether it is a change that chance alone could give. */
  public boolean isWithinChance() {
    return withinChance;
  }

  /** Whether it rests in part on ages past the data, and so may not be called observed. */
  public boolean isExtrapolated() {
    return extrapolated;
  }
}
