package graunt.stats;

import graunt.compute.Internal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.util.CombinatoricsUtils;
import org.hipparchus.util.MathArrays;
import org.hipparchus.util.ResizableDoubleArray;

/**
 * Poisson regression with a log link that minimises deviance + θᵀPθ, by Newton's steps θ ← (XᵀWX +
 * P)⁻¹ Xᵀ(Wη + D - μ). Number the parameters so that those which meet lie near each other, with any
 * that meet all last: the system is then solved as a band with a border.
 */
@Internal
public final class PenalisedPoisson {
  private static final int MOST_STEPS = 60;

  /** The fall of the objective that is still to be had at which the fit stops. */
  private static final double TOLERANCE = 1e-10;

  /** Constraints may be all that determines some direction; this keeps each step solvable. */
  private static final double CONSTRAINED_DAMPING = 1e-10;

  private final int size;
  private final SparseRows design = new SparseRows();
  private final ResizableDoubleArray deaths = new ResizableDoubleArray();
  private final ResizableDoubleArray exposures = new ResizableDoubleArray();
  private final SparseRows penalties = new SparseRows();
  private final List<double[]> constraints = new ArrayList<>();

  public PenalisedPoisson(int parameters) {
    size = parameters;
  }

  /**
   * A count with mean exposure exp(Σ values θ(columns)).
   *
   * @param exposure above 0
   * @param columns rising
   */
  public PenalisedPoisson observe(double count, double exposure, int[] columns, double[] values) {
    design.add(columns, values);
    deaths.addElement(count);
    exposures.addElement(exposure);
    return this;
  }

  /** Adds λ Σ (Δⁿθ)² over {@code count} parameters that lie {@code stride} apart. */
  public PenalisedPoisson penalise(int from, int count, int stride, int order, double lambda) {
    double[] difference = new double[order + 1];
    Arrays.setAll(
        difference,
        k ->
            Math.sqrt(lambda)
                * (k % 2 == 0 ? 1 : -1)
                * CombinatoricsUtils.binomialCoefficientDouble(order, k));
    for (int i = 0; i + order < count; i++) {
      penalties.add(
          IntStream.rangeClosed(i, i + order).map(k -> from + k * stride).toArray(), difference);
    }
    return this;
  }

  /** Holds Σ weights θ = 0. */
  public PenalisedPoisson constrain(double[] weights) {
    constraints.add(weights);
    return this;
  }

  /** Empty if the data does not determine every parameter, or there is no finite optimum. */
  public Optional<Solution> solve() {
    int[] first = IntStream.range(0, size).toArray();
    design.widen(first);
    penalties.widen(first);
    Solution fit = new Solution(new Skyline(first));
    return fit.maximise() ? Optional.of(fit) : Optional.empty();
  }

  /** The optimum. Its variances are those of (XᵀWX + P)⁻¹, for a fit with no constraints. */
  public final class Solution {
    private final Skyline information;
    private final double[] counts = deaths.getElements();
    private final double[] exposure = exposures.getElements();
    private final double[] means = new double[counts.length];
    private double[] theta = new double[size];
    private double deviance;
    private double penalty;

    private Solution(Skyline information) {
      this.information = information;
    }

    private boolean maximise() {
      // The first step is weighted least squares on the log of the counts, as if θ fitted them.
      double[] score = new double[size];
      for (int i = 0; i < counts.length; i++) {
        means[i] = counts[i] + 0.1;
        design.addTo(score, i, means[i] * Math.log(means[i] / exposure[i]) - 0.1);
      }
      if (!factor()) {
        return false;
      }
      double objective = evaluate(step(score));
      for (int steps = 0; steps < MOST_STEPS && Double.isFinite(objective) && factor(); steps++) {
        double[] from = theta;
        score = score();
        double[] step = step(score);
        double gain = MathArrays.linearCombination(score, step);
        double before = objective + 1e-10 * (1 + objective);
        double share = 1;
        while (!((objective = evaluate(moved(from, share, step))) <= before) && share > 1e-6) {
          share /= 2;
        }
        if (gain < TOLERANCE * (1 + objective)) {
          // Where a parameter runs to minus infinity the gain dies away, but the step does not.
          return Arrays.stream(step).allMatch(change -> Math.abs(change) < 0.1) && factor();
        }
      }
      return false;
    }

    private double[] moved(double[] from, double share, double[] step) {
      return IntStream.range(0, size).mapToDouble(j -> from[j] + share * step[j]).toArray();
    }

    private double evaluate(double[] values) {
      theta = values;
      deviance = 0;
      for (int i = 0; i < counts.length; i++) {
        means[i] = exposure[i] * Math.exp(design.dot(i, theta));
        deviance +=
            2
                * ((counts[i] > 0 ? counts[i] * Math.log(counts[i] / means[i]) : 0)
                    - counts[i]
                    + means[i]);
      }
      penalty = 0;
      for (int i = 0; i < penalties.size(); i++) {
        penalty += Math.pow(penalties.dot(i, theta), 2);
      }
      return deviance + penalty;
    }

    private double[] score() {
      double[] score = new double[size];
      for (int i = 0; i < counts.length; i++) {
        design.addTo(score, i, counts[i] - means[i]);
      }
      for (int i = 0; i < penalties.size(); i++) {
        penalties.addTo(score, i, -penalties.dot(i, theta));
      }
      return score;
    }

    private boolean factor() {
      information.clear();
      for (int i = 0; i < counts.length; i++) {
        design.addOuterTo(information, i, means[i]);
      }
      for (int i = 0; i < penalties.size(); i++) {
        penalties.addOuterTo(information, i, 1);
      }
      information.raise(constraints.isEmpty() ? 1 : 1 + CONSTRAINED_DAMPING);
      return information.factor();
    }

    /** Newton's step, onto the constraints C by Lagrange's multipliers: with U = L⁻¹Cᵀ. */
    private double[] step(double[] score) {
      double[] half = information.forward(score.clone());
      if (constraints.isEmpty()) {
        return information.backward(half);
      }
      RealMatrix c = new Array2DRowRealMatrix(constraints.toArray(double[][]::new));
      RealMatrix u =
          new Array2DRowRealMatrix(
              constraints.stream()
                  .map(row -> information.forward(row.clone()))
                  .toArray(double[][]::new));
      RealVector off = new ArrayRealVector(MathArrays.ebeAdd(u.operate(half), c.operate(theta)));
      RealVector multipliers =
          new LUDecomposition(u.multiplyTransposed(u), 0).getSolver().solve(off);
      return information.backward(
          MathArrays.ebeSubtract(half, u.preMultiply(multipliers.toArray())));
    }

    public double[] parameters() {
      return theta.clone();
    }

    /** The fitted mean of an observation, by the order in which they were given. */
    public double mean(int observation) {
      return means[observation];
    }

    public double deviance() {
      return deviance;
    }

    /** θᵀPθ. */
    public double penalty() {
      return penalty;
    }

    /** Pearson's statistic over the observations less the parameters, as in a quasi-Poisson fit. */
    public double dispersion() {
      double pearson = 0;
      for (int i = 0; i < counts.length; i++) {
        pearson += (counts[i] - means[i]) * (counts[i] - means[i]) / means[i];
      }
      return pearson / (counts.length - size);
    }

    /** Of Σ weights θ, at a dispersion of 1. */
    public double variance(double[] weights) {
      return Math.pow(MathArrays.safeNorm(information.forward(weights.clone())), 2);
    }

    /** An error of θ with that covariance, from a standard normal draw for each parameter. */
    public double[] error(double[] normals) {
      return information.backward(normals.clone());
    }

    /** log |XᵀWX + P|. */
    public double logDeterminant() {
      return information.logDeterminant();
    }
  }
}
