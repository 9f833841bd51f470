package graunt.valuation;

import graunt.compute.Internal;
import graunt.stats.Quantiles;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.stat.StatUtils;

/** The simulated values of one contract. With none, every statistic is NaN. */
@Internal
public final class Sample {
  /** Solvency II's one in 200. */
  static final double SOLVENCY = 0.995;

  private final double[] values;

  /** One column of rows that each hold every contract's value. */
  public Sample(List<double[]> rows, int column) {
    values = rows.stream().mapToDouble(row -> row[column]).toArray();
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
