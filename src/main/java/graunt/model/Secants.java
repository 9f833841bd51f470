package graunt.model;

import java.util.ArrayList;
import java.util.List;

/**
 * What the steps since a factorisation have shown of the true curvature. It corrects the next step
 * by the limited-memory BFGS recursion, so that an old factorisation goes much further.
 */
final class Secants {
  private static final int MOST = 8;

  /** A step s, the fall y in the score over it, and s · y. */
  private record Secant(double[] step, double[] fall, double curvature) {}

  private final List<Secant> secants = new ArrayList<>();

  void clear() {
    secants.clear();
  }

  /** Keeps both arrays. */
  void add(double[] step, double[] fall) {
    double curvature = Vectors.dot(step, fall);
    if (curvature > 0) {
      secants.add(new Secant(step, fall, curvature));
      if (secants.size() > MOST) {
        secants.remove(0);
      }
    }
  }

  /** Replaces a score by its step. */
  void solve(Information information, double[] values) {
    double[] shares = new double[secants.size()];
    for (int i = shares.length - 1; i >= 0; i--) {
      Secant secant = secants.get(i);
      shares[i] = Vectors.dot(secant.step, values) / secant.curvature;
      Vectors.addScaled(values, -shares[i], secant.fall);
    }
    information.solve(values);
    for (int i = 0; i < shares.length; i++) {
      Secant secant = secants.get(i);
      double found = Vectors.dot(secant.fall, values) / secant.curvature;
      Vectors.addScaled(values, shares[i] - found, secant.step);
    }
  }
}
