package graunt.valuation;

import graunt.compute.Internal;
import graunt.stats.Quantiles;
import graunt.text.Phrases;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hipparchus.stat.StatUtils;

/** The simulated values of one contract. With none, every statistic is NaN. */
@Internal
public final class Sample {
  /** Solvency II's one in 200. */
  static final double SOLVENCY = 0.995;

  /** Fewer paths leave under five beyond that quantile. */
  private static final int FEW_PATHS = 1_000;

  private final double[] values;

  /** One column of rows that each hold every contract's value. */
  public Sample(List<double[]> rows, int column) {
    values = rows.stream().mapToDouble(row -> row[column]).toArray();
  }

  /** The caution that so many paths call for, if any. */
  public static Optional<String> tooFew(int paths) {
    return paths >= FEW_PATHS
        ? Optional.empty()
        : Optional.of(
            Phrases.count(paths, "path")
                + " are too few for a 99.5% quantile, so the run-off capital is likely too low. Use at least 1,000.");
  }

  public int size() {
    return values.length;
  }

  public double mean() {
    return values.length == 0 ? Double.NaN : StatUtils.mean(values);
  }

  public double standardDeviation() {
    return values.length == 0 ? Double.NaN : Math.sqrt(StatUtils.variance(values));
  }

  public double quantile(double probability) {
    return values.length == 0 ? Double.NaN : Quantiles.of(values, probability)[0];
  }

  public double solvencyValue() {
    return quantile(SOLVENCY);
  }

  /**
   * An edge of the 95% interval of {@link #solvencyValue}, from the binomial spread of its rank.
   */
  public double solvencyEdge(int side) {
    double spread = 1.96 * Math.sqrt(SOLVENCY * (1 - SOLVENCY) / values.length);
    return quantile(Math.min(1, SOLVENCY + side * spread));
  }

  /** The share of values at or below a limit. */
  public double shareUpTo(double limit) {
    return (double) Arrays.stream(values).filter(value -> value <= limit).count() / values.length;
  }
}
