package graunt.model;

import java.util.Arrays;

/**
 * A symmetric matrix, as its upper triangle, whose leading block is a band and whose last rows are
 * dense. Cohorts meet only if they share a row of the surface, which gives the band; Cholesky's
 * factor keeps it, so the work grows in proportion to the number of cohorts.
 */
final class BorderedBand {
  /**
   * Vectors taken together, so that one pass does four multiplications a cell. The JIT vectorises
   * no longer loop body.
   */
  static final int PANEL = 4;

  /** A gap of fewer zeros between the band and the border costs less than a second loop. */
  private static final int SHORT_GAP = 32;

  final double[][] rows;
  private final int size;
  private final int border;
  private final int bandwidth;
  private final double[] zeros;
  private final double[] inverseDiagonal;

  /** Row i of the band reaches to i + bandwidth - 1; the dense border starts at {@code border}. */
  BorderedBand(int size, int border, int bandwidth) {
    this.size = size;
    this.border = border;
    this.bandwidth = bandwidth;
    rows = Vectors.matrix(size, size);
    zeros = new double[size];
    inverseDiagonal = new double[size];
  }

  void clear() {
    for (int i = 0; i < size; i++) {
      Arrays.fill(rows[i], i, Math.max(i, bandEnd(i)), 0);
      Arrays.fill(rows[i], Math.max(i, border), size, 0);
    }
  }

  /**
   * Up to four vectors from {@code first} on. In the band they are zero, or are not to be read,
   * outside [from, to).
   */
  Panel panel(double[][] vectors, int first, int from, int to) {
    return new Panel(vectors, first, from, to);
  }

  final class Panel {
    private final double[] u0;
    private final double[] u1;
    private final double[] u2;
    private final double[] u3;
    private final int count;
    private final int from;
    private final int to;
    private final boolean gap;

    private Panel(double[][] vectors, int first, int from, int to) {
      count = Math.min(PANEL, vectors.length - first);
      u0 = vectors[first];
      u1 = count > 1 ? vectors[first + 1] : zeros;
      u2 = count > 2 ? vectors[first + 2] : zeros;
      u3 = count > 3 ? vectors[first + 3] : zeros;
      this.from = from;
      this.to = to;
      gap = border - to >= SHORT_GAP;
    }

    /** Subtracts each u u' from the matrix. */
    void subtractOuter() {
      for (int i = from; i < to; i++) {
        subtractFrom(rows[i], u0[i], u1[i], u2[i], u3[i], i);
      }
      for (int i = Math.max(from, border); i < size; i++) {
        subtract(rows[i], u0[i], u1[i], u2[i], u3[i], i, size);
      }
    }

    /** Subtracts from the values each vector times its weight, which are at {@code at} in them. */
    void subtractWeighted(double[] values, int at) {
      double a1 = count > 1 ? values[at + 1] : 0;
      double a2 = count > 2 ? values[at + 2] : 0;
      double a3 = count > 3 ? values[at + 3] : 0;
      subtractFrom(values, values[at], a1, a2, a3, from);
    }

    private void subtractFrom(double[] y, double a0, double a1, double a2, double a3, int start) {
      if (gap) {
        subtract(y, a0, a1, a2, a3, start, to);
      }
      subtract(y, a0, a1, a2, a3, gap ? border : start, size);
    }

    private void subtract(
        double[] y, double a0, double a1, double a2, double a3, int start, int end) {
      BorderedBand.subtract(y, u0, u1, u2, u3, a0, a1, a2, a3, start, end);
    }

    /** Subtracts each vector's product with the values from the values at {@code at}. */
    void subtractProducts(double[] values, int at) {
      subtractProducts(values, at, from, to);
      subtractProducts(values, at, Math.max(from, border), size);
    }

    private void subtractProducts(double[] values, int at, int start, int end) {
      double s0 = 0;
      double s1 = 0;
      double s2 = 0;
      double s3 = 0;
      for (int j = start; j < end; j++) {
        double value = values[j];
        s0 += u0[j] * value;
        s1 += u1[j] * value;
        s2 += u2[j] * value;
        s3 += u3[j] * value;
      }
      for (int p = 0; p < count; p++) {
        values[at + p] -= p == 0 ? s0 : p == 1 ? s1 : p == 2 ? s2 : s3;
      }
    }
  }

  private static void subtract(
      double[] y,
      double[] u0,
      double[] u1,
      double[] u2,
      double[] u3,
      double a0,
      double a1,
      double a2,
      double a3,
      int start,
      int end) {
    for (int j = start; j < end; j++) {
      y[j] -= (a0 * u0[j] + a1 * u1[j]) + (a2 * u2[j] + a3 * u3[j]);
    }
  }

  /** Replaces the matrix by R, with R'R the matrix. False if it is not positive definite. */
  boolean factor() {
    for (int first = 0; first < size; first += PANEL) {
      int end = Math.min(first + PANEL, size);
      for (int i = first; i < end; i++) {
        for (int k = first; k < i; k++) {
          addScaled(rows[i], -rows[k][i], rows[k], i, bandEnd(k));
        }
        if (!(rows[i][i] > 0)) {
          return false;
        }
        inverseDiagonal[i] = 1 / Math.sqrt(rows[i][i]);
        scale(rows[i], inverseDiagonal[i], i, bandEnd(i));
      }
      beyond(first, end).subtractOuter();
    }
    return true;
  }

  /** Solves in place, on the first {@code size} values, once factored. */
  void solve(double[] values) {
    for (int first = 0; first < size; first += PANEL) {
      int end = Math.min(first + PANEL, size);
      for (int i = first; i < end; i++) {
        for (int k = first; k < i; k++) {
          values[i] -= rows[k][i] * values[k];
        }
        values[i] *= inverseDiagonal[i];
      }
      beyond(first, end).subtractWeighted(values, first);
    }
    for (int first = (size - 1) / PANEL * PANEL; first >= 0 && size > 0; first -= PANEL) {
      int end = Math.min(first + PANEL, size);
      beyond(first, end).subtractProducts(values, first);
      for (int i = end - 1; i >= first; i--) {
        for (int k = i + 1; k < end; k++) {
          values[i] -= rows[i][k] * values[k];
        }
        values[i] *= inverseDiagonal[i];
      }
    }
  }

  /** The rows [first, end), to the right of their own square. */
  private Panel beyond(int first, int end) {
    return panel(rows, first, end, bandEnd(end - 1));
  }

  private int bandEnd(int row) {
    return Math.min(border, row + bandwidth);
  }

  /** y += a x from {@code from} on, for an x that in the band is zero from {@code to} on. */
  void addScaled(double[] y, double a, double[] x, int from, int to) {
    boolean gap = border - to >= SHORT_GAP;
    if (gap) {
      Vectors.addScaled(y, a, x, from, to);
    }
    Vectors.addScaled(y, a, x, gap ? border : from, size);
  }

  /** y *= a, likewise. */
  void scale(double[] y, double a, int from, int to) {
    boolean gap = border - to >= SHORT_GAP;
    if (gap) {
      Vectors.scale(y, a, from, to);
    }
    Vectors.scale(y, a, gap ? border : from, size);
  }
}
