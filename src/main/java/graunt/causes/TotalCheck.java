package graunt.causes;

import graunt.compute.Internal;
import graunt.data.InputException;
import graunt.data.Surface;
import graunt.text.Phrases;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;

/** Compares the sum of the causes with the total that the data gives for all causes. */
@Internal
public final class TotalCheck {
  private static final double ROUNDING = 0.001;

  private final Surface sum;
  private final Surface total;
  private final boolean counts;

  /** Each of the counts may have been rounded by a half. */
  private final double slack;

  public TotalCheck(Surface sum, Surface total, int causes) {
    this.sum = sum;
    this.total = total;
    counts = sum.hasCounts();
    slack = counts ? 0.5 * Math.sqrt(causes) : 0;
  }

  private double value(Surface surface, int x, int t) {
    return counts ? surface.deaths(x, t) : surface.rate(x, t);
  }

  /** The total less the sum. A total with no row reads as 0, and is taken as not given. */
  private double gap(int x, int t) {
    return value(total, x, t) > 0 ? value(total, x, t) - value(sum, x, t) : 0;
  }

  /** Where the causes fall short of the total. Causes that pass it overlap, and are refused. */
  public Optional<String> shortfall() {
    Optional<String> excess = describe(-1);
    if (excess.isPresent()) {
      throw new InputException(
          "causeGroups",
          excess.get()
              + " Some causes overlap. Put those that lie inside others in the group \"leave-out\".");
    }
    return describe(1);
  }

  private Optional<String> describe(int sign) {
    int cells = 0;
    int worstX = 0;
    int worstT = 0;
    double worst = 0;
    for (int x = 0; x < sum.ages().size(); x++) {
      for (int t = 0; t < sum.periods().size(); t++) {
        double gap = sign * gap(x, t);
        if (gap > slack + ROUNDING * value(total, x, t)) {
          cells++;
          if (gap > worst) {
            worst = gap;
            worstX = x;
            worstT = t;
          }
        }
      }
    }
    return cells == 0
        ? Optional.empty()
        : Optional.of(
            "The causes add up to %s than the given total in %s: at age %s in %s, %s against %s."
                .formatted(
                    sign > 0 ? "less" : "more",
                    Phrases.count(cells, "cell"),
                    sum.ages().get(worstX),
                    sum.periods().get(worstT),
                    rounded(value(sum, worstX, worstT)),
                    rounded(value(total, worstX, worstT))));
  }

  private String rounded(double value) {
    return counts
        ? Long.toString(Math.round(value))
        : BigDecimal.valueOf(value).round(new MathContext(3)).toPlainString();
  }

  public Surface remainder() {
    double[][] rest = new double[sum.ages().size()][sum.periods().size()];
    for (int x = 0; x < rest.length; x++) {
      for (int t = 0; t < rest[x].length; t++) {
        rest[x][t] = Math.max(0, gap(x, t));
      }
    }
    return counts ? sum.withDeaths(rest) : Surface.ofRates(sum.ages(), sum.periods(), rest);
  }
}
