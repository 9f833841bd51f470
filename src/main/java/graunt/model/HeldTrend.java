package graunt.model;

import java.util.Arrays;

/**
 * Solves with A + v v', where v v' holds the trend of γ, and keeps the band of A.
 *
 * <p>A alone need not be positive definite, since the trend is its weakest direction. So it is
 * factored with two cohorts stiffened. The first only fixes the level of γ, which a(x) can take
 * over. The formula of Sherman and Morrison then adds v v', and takes the second's μ e e' away.
 */
final class HeldTrend {
  private final double[] v;
  private final double[] added;
  private final double[] removed;
  private int second;
  private double mu;
  private double addedWeight;
  private double removedWeight;

  HeldTrend(double[] v, int kept) {
    this.v = v;
    added = new double[kept];
    removed = new double[kept];
  }

  /** Before the elimination, while the diagonal is the information of each cohort alone. */
  void stiffen(BorderedBand matrix) {
    second = 0;
    for (int c = 0; c < v.length; c++) {
      if (leverage(matrix, c) > leverage(matrix, second)) {
        second = c;
      }
    }
    // The cohort whose level Pins holds too.
    int first = v.length / 2;
    matrix.rows[first][first] *= 2;
    mu = matrix.rows[second][second];
    matrix.rows[second][second] += mu;
  }

  private double leverage(BorderedBand matrix, int c) {
    return matrix.rows[c][c] * v[c] * v[c];
  }

  /** After the factorisation. False if A + v v' is not positive definite. */
  boolean prepare(BorderedBand factored) {
    Arrays.fill(added, 0);
    System.arraycopy(v, 0, added, 0, v.length);
    factored.solve(added);
    addedWeight = -1 / (1 + Vectors.dot(v, added));
    Arrays.fill(removed, 0);
    removed[second] = 1;
    factored.solve(removed);
    Vectors.addScaled(removed, addedWeight * added[second], added);
    double rest = 1 - mu * removed[second];
    removedWeight = mu / rest;
    return rest > 0;
  }

  void solve(BorderedBand factored, double[] values) {
    double alongAdded = addedWeight * Vectors.dot(added, values);
    double alongRemoved = removedWeight * Vectors.dot(removed, values);
    factored.solve(values);
    Vectors.addScaled(values, alongAdded, added, 0, added.length);
    Vectors.addScaled(values, alongRemoved, removed, 0, removed.length);
  }
}
