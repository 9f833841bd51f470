package graunt.study.series;

import graunt.covariate.Effects;
import graunt.model.Fit;
import graunt.stats.Correlation;
import graunt.stats.Estimate;
import graunt.stats.Trends;

/**
 * How a series moves with a population's mortality.
 *
 * @param index the Lee-Carter k
 * @param effect on the log of the death rate at all ages, of one unit of the series beyond its
 *     trend
 */
public record Association(double[] times, double[] index, double[] series, Estimate effect) {
  /** What is correlated. Two series that trend always correlate in levels. */
  public enum Basis {
    LEVELS("levels", ""),
    DIFFERENCES("yearly changes", "_differences"),
    DETRENDED("detrended", "_detrended");

    private final String label;
    private final String suffix;

    Basis(String label, String suffix) {
      this.label = label;
      this.suffix = suffix;
    }

    public String label() {
      return label;
    }

    /** Of its columns in a table. */
    public String suffix() {
      return suffix;
    }
  }

  public static Association of(Fit leeCarter, double[] series) {
    double[] times = leeCarter.surface().times();
    return new Association(
        times,
        leeCarter.parameters().periods().get(0).index(),
        series,
        Effects.overall(leeCarter, series));
  }

  public Correlation correlation(Correlation.Method method, Basis basis) {
    return Correlation.of(method, on(basis, index), on(basis, series));
  }

  public Correlation pearson(Basis basis) {
    return correlation(Correlation.Method.PEARSON, basis);
  }

  public double[] on(Basis basis, double[] values) {
    return switch (basis) {
      case LEVELS -> values;
      case DIFFERENCES -> Trends.changes(values, times);
      case DETRENDED -> Trends.detrended(values, times);
    };
  }

  /** Significant at 5% in levels, and not with the same sign in yearly changes. */
  public boolean vanishesInChanges() {
    Correlation levels = pearson(Basis.LEVELS);
    Correlation changes = pearson(Basis.DIFFERENCES);
    return levels.p() < 0.05 && !(changes.p() < 0.05 && levels.estimate() * changes.estimate() > 0);
  }
}
