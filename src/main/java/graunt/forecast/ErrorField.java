package graunt.forecast;

import graunt.model.Parameters.Factor;
import graunt.model.Svd;
import graunt.model.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.hipparchus.util.MathArrays;

/**
 * Forecast errors of unit variance that are coherent over ages and years. A few patterns over age
 * each follow a lasting error of level, a random walk and an error of trend.
 */
final class ErrorField {
  private static final int PATTERNS = 6;

  /** The variance h years ahead is level + walk h + trend h². */
  record Growth(double level, double walk, double trend) {
    double variance(double years) {
      return level + years * (walk + years * trend);
    }
  }

  private final double[][] patterns;
  private final Growth growth;

  /** The leading eigenvectors of the correlation between ages, scaled up to all of the variance. */
  ErrorField(double[][] correlation, Growth growth) {
    this.growth = growth;
    List<Factor> eigen = Svd.factors(correlation);
    patterns = new double[correlation.length][Math.min(PATTERNS, eigen.size())];
    for (int j = 0; j < patterns[0].length; j++) {
      double root = Math.sqrt(MathArrays.safeNorm(eigen.get(j).index()));
      for (int x = 0; x < patterns.length; x++) {
        patterns[x][j] = root * eigen.get(j).loading()[x];
      }
    }
    for (double[] row : patterns) {
      double length = MathArrays.safeNorm(row);
      Arrays.setAll(row, j -> length > 0 ? row[j] / length : 0);
    }
  }

  /** The strength of each pattern in each step of {@code length} years, step after step. */
  double[] draw(DoubleSupplier normal, int steps, double length) {
    int count = patterns[0].length;
    double[] value = Normals.draw(normal, count);
    double[] slope = Normals.draw(normal, count);
    double[] strengths = new double[steps * count];
    Arrays.setAll(value, j -> value[j] * Math.sqrt(growth.level));
    double trend = Math.sqrt(growth.trend) * length;
    double walk = Math.sqrt(growth.walk * length);
    for (int h = 0; h < steps; h++) {
      double scale = 1 / Math.sqrt(growth.variance((h + 1) * length));
      for (int j = 0; j < count; j++) {
        value[j] += trend * slope[j] + walk * normal.getAsDouble();
        strengths[h * count + j] = scale * value[j];
      }
    }
    return strengths;
  }

  /** Adds spread × {@link #at} for many draws, which are the columns of the strengths. */
  void addTo(double[] eta, double spread, int x, int step, double[][] strengths) {
    for (int j = 0; j < patterns[x].length; j++) {
      Vectors.addScaled(eta, spread * patterns[x][j], strengths[step * patterns[x].length + j]);
    }
  }

  double at(int x, int step, double[] strengths) {
    double[] row = patterns[x];
    double sum = 0;
    for (int j = 0, at = step * row.length; j < row.length; j++) {
      sum += row[j] * strengths[at + j];
    }
    return sum;
  }
}
