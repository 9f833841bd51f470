package graunt.covariate;

import graunt.model.Fit;
import java.util.Arrays;

/** The Poisson score and information about an effect of a series z, around a fit of a + b k. */
final class EffectInformation {

  private final double[][] expected;
  private final double[][] residuals;

  /** At each age, k less its weighted mean, with a weighted length of one. */
  private final double[][] index;

  private final double[] totals;

  /** The falls in deviance that a series promises: as one effect, and as one for each age. */
  record Gains(double common, double byAge) {}

  EffectInformation(Fit fit) {
    int ages = fit.cells().ages();
    expected = new double[ages][fit.cells().periods()];
    residuals = new double[ages][fit.cells().periods()];
    index = new double[ages][];
    totals = new double[ages];

    double[] k = fit.parameters().periods().get(0).index();
    for (int x = 0; x < ages; x++) {
      for (int t = 0; t < k.length; t++) {
        if (fit.cells().isUsed(x, t)) {
          expected[x][t] = fit.rate(x, t) * fit.surface().exposure(x, t);
          residuals[x][t] = fit.surface().deaths(x, t) - expected[x][t];
        }
      }
      totals[x] = Arrays.stream(expected[x]).sum();
      index[x] = standardised(k, x);
    }
  }

  private double[] standardised(double[] k, int x) {
    double mean = 0;
    for (int t = 0; t < k.length; t++) {
      mean += expected[x][t] * k[t] / totals[x];
    }
    double[] centred = new double[k.length];
    for (int t = 0; t < k.length; t++) {
      centred[t] = k[t] - mean;
    }
    double length = Math.sqrt(squares(centred, x));
    return Arrays.stream(centred).map(value -> length > 0 ? value / length : 0).toArray();
  }

  /** Score statistics with k held fixed. The series should be centred. */
  Gains gains(double[] z) {
    double score = 0;
    double information = 0;
    double byAge = 0;
    for (int x = 0; x < totals.length; x++) {
      double own = 0;
      for (int t = 0; t < z.length; t++) {
        own += residuals[x][t] * z[t];
      }
      double known = information(z, x);
      score += own;
      information += known;
      byAge += known > 0 ? own * own / known : 0;
    }
    return new Gains(information > 0 ? score * score / information : 0, byAge);
  }

  /** About θ(x): the weighted squares of z that a(x) and b(x) leave at this age. */
  double information(double[] z, int x) {
    double sum = 0;
    double along = 0;
    double squares = 0;
    for (int t = 0; t < z.length; t++) {
      double weighted = expected[x][t] * z[t];
      sum += weighted;
      along += weighted * index[x][t];
      squares += weighted * z[t];
    }
    double left = squares - sum * sum / totals[x] - along * along;
    return left > 1e-12 * squares ? left : 0;
  }

  private double squares(double[] row, int x) {
    double sum = 0;
    for (int t = 0; t < row.length; t++) {
      sum += expected[x][t] * row[t] * row[t];
    }
    return sum;
  }
}
