package graunt.stats;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A symmetric matrix whose row i is zero before column first[i], as its lower triangle. Cholesky's
 * factor keeps that outline, so a band, with or without a dense border last, costs only its size.
 */
final class Skyline {
  private final int[] first;
  private final double[][] rows;

  Skyline(int[] first) {
    this.first = first;
    rows = new double[first.length][];
    Arrays.setAll(rows, i -> new double[i - first[i] + 1]);
  }

  void clear() {
    Arrays.stream(rows).forEach(row -> Arrays.fill(row, 0));
  }

  /** Adds weight v vᵀ, for the entries of v from {@code from} to {@code to}, by rising column. */
  void addOuter(double weight, int[] columns, double[] values, int from, int to) {
    for (int a = from; a < to; a++) {
      double[] row = rows[columns[a]];
      int start = first[columns[a]];
      double scaled = weight * values[a];
      for (int b = from; b <= a; b++) {
        row[columns[b] - start] += scaled * values[b];
      }
    }
  }

  /** Multiplies the diagonal. */
  void raise(double factor) {
    for (double[] row : rows) {
      row[row.length - 1] *= factor;
    }
  }

  /** Replaces the matrix by L, with L Lᵀ the matrix. False if it is singular, or nearly so. */
  boolean factor() {
    for (int i = 0; i < rows.length; i++) {
      double[] row = rows[i];
      for (int j = first[i]; j <= i; j++) {
        int from = Math.max(first[i], first[j]);
        double entry = row[j - first[i]];
        double rest = entry - dot(row, from - first[i], rows[j], from - first[j], j - from);
        if (j == i && !(rest > 1e-13 * entry)) {
          return false;
        }
        row[j - first[i]] = j == i ? Math.sqrt(rest) : rest / diagonal(j);
      }
    }
    return true;
  }

  private static double dot(double[] x, int atX, double[] y, int atY, int count) {
    double even = 0;
    double odd = 0;
    for (int k = 1; k < count; k += 2) {
      even += x[atX + k - 1] * y[atY + k - 1];
      odd += x[atX + k] * y[atY + k];
    }
    return even + odd + (count % 2 == 1 ? x[atX + count - 1] * y[atY + count - 1] : 0);
  }

  private double diagonal(int i) {
    return rows[i][rows[i].length - 1];
  }

  /** L⁻¹ v, in place. */
  double[] forward(double[] v) {
    for (int i = 0; i < v.length; i++) {
      v[i] = (v[i] - dot(rows[i], 0, v, first[i], i - first[i])) / diagonal(i);
    }
    return v;
  }

  /** L⁻ᵀ v, in place. */
  double[] backward(double[] v) {
    for (int i = v.length - 1; i >= 0; i--) {
      v[i] /= diagonal(i);
      for (int j = first[i]; j < i; j++) {
        v[j] -= rows[i][j - first[i]] * v[i];
      }
    }
    return v;
  }

  double logDeterminant() {
    return 2 * IntStream.range(0, rows.length).mapToDouble(i -> Math.log(diagonal(i))).sum();
  }
}
