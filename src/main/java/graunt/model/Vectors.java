package graunt.model;

import graunt.compute.Internal;
import java.util.Arrays;

/** The inner loops of the fitter. Each runs over one index, the form that the JIT vectorises. */
@Internal
public final class Vectors {
  private Vectors() {}

  /** y += a x on [from, to). */
  static void addScaled(double[] y, double a, double[] x, int from, int to) {
    for (int i = from; i < to; i++) {
      y[i] += a * x[i];
    }
  }

  public static void addScaled(double[] y, double a, double[] x) {
    addScaled(y, a, x, 0, y.length);
  }

  static void scale(double[] y, double a, int from, int to) {
    for (int i = from; i < to; i++) {
      y[i] *= a;
    }
  }

  static void scale(double[] y, double a) {
    scale(y, a, 0, y.length);
  }

  /** In four running sums, since the JIT may not reorder one. */
  static double dot(double[] x, double[] y, int from, int to) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = from;
    for (; i < to - 3; i += 4) {
      s0 += x[i] * y[i];
      s1 += x[i + 1] * y[i + 1];
      s2 += x[i + 2] * y[i + 2];
      s3 += x[i + 3] * y[i + 3];
    }
    for (; i < to; i++) {
      s0 += x[i] * y[i];
    }
    return (s0 + s1) + (s2 + s3);
  }

  public static double dot(double[] x, double[] y) {
    return dot(x, y, 0, x.length);
  }

  static double sum(double[] x) {
    double sum = 0;
    for (double value : x) {
      sum += value;
    }
    return sum;
  }

  /** Subtracts the mean, and returns it. */
  static double centre(double[] x) {
    double mean = sum(x) / x.length;
    for (int i = 0; i < x.length; i++) {
      x[i] -= mean;
    }
    return mean;
  }

  static double[] filled(int length, double value) {
    double[] x = new double[length];
    Arrays.fill(x, value);
    return x;
  }

  /** A matrix as its rows; the JIT allocates these faster than a two-dimensional array. */
  static double[][] matrix(int rows, int columns) {
    double[][] matrix = new double[rows][];
    for (int i = 0; i < rows; i++) {
      matrix[i] = new double[columns];
    }
    return matrix;
  }
}
