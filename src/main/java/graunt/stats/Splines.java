package graunt.stats;

import graunt.compute.Internal;
import java.util.Arrays;

/** Bases of splines, each value as the few functions that are not zero there. */
@Internal
public final class Splines {
  /** The functions from number {@code first} on. */
  public record Values(int first, double[] values) {
    public double[] dense(int size) {
      double[] all = new double[size];
      System.arraycopy(values, 0, all, first, values.length);
      return all;
    }
  }

  private final int degree;
  private final double[] knots;

  /** B-splines that sum to 1 between the first and last of some rising knots. */
  public Splines(int degree, double[] distinct) {
    this.degree = degree;
    knots = new double[distinct.length + 2 * degree];
    Arrays.setAll(knots, i -> distinct[Math.max(0, Math.min(distinct.length - 1, i - degree))]);
  }

  public int size() {
    return knots.length - degree - 1;
  }

  /** By de Boor's recursion. */
  public Values at(double x) {
    int span = degree;
    while (span < size() - 1 && x >= knots[span + 1]) {
      span++;
    }
    double[] values = new double[degree + 1];
    values[0] = 1;
    for (int d = 1; d <= degree; d++) {
      double carried = 0;
      for (int j = 0; j < d; j++) {
        double right = knots[span + j + 1] - x;
        double left = x - knots[span + 1 - d + j];
        double share = values[j] / (right + left);
        values[j] = carried + right * share;
        carried = left * share;
      }
      values[d] = carried;
    }
    return new Values(span - degree, values);
  }

  /**
   * Of cubic splines, those with no curvature at either end: two fewer. The outermost function is
   * shared out between its two neighbours so as to cancel their curvature.
   */
  public Values naturalAt(double x) {
    Values b = at(x);
    double[] v = b.values;
    int last = knots.length - 1;
    int from = 0;
    int to = v.length;
    if (b.first == 0) {
      double ratio = (knots[4] - knots[0]) / (knots[5] - knots[0]);
      v[1] += (1 + ratio) * v[0];
      v[2] -= ratio * v[0];
      from = 1;
    }
    if (b.first + v.length == size()) {
      double ratio = (knots[last] - knots[last - 4]) / (knots[last] - knots[last - 5]);
      v[2] += (1 + ratio) * v[3];
      v[1] -= ratio * v[3];
      to = 3;
    }
    return new Values(b.first + from - 1, Arrays.copyOfRange(v, from, to));
  }
}
