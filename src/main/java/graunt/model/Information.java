package graunt.model;

import static graunt.model.BorderedBand.PANEL;

import graunt.model.Predictor.Product;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The information matrix of all parameters, factored by block elimination.
 *
 * <p>The parameters of one row meet those of no other, so each row has a tiny block L L'. With C
 * the row's cross terms with the kept parameters and U = L⁻¹ C, the Schur complement is the kept
 * parameters' own information less Σ U'U. No design matrix is formed. Once factored, it may solve
 * on many threads.
 */
final class Information {
  /** Scales the diagonal of a parameter that must not move. */
  private static final double PINNED = 1e12;

  private final int rows;
  private final int perRow;
  private final int kept;
  private final double[][] blocks;
  private final double[][] cross;
  private final int[] bandFrom;
  private final int[] bandTo;
  private final BorderedBand schur;
  private final BorderedBand.Panel[] panels;
  private final @Nullable HeldTrend heldTrend;

  /**
   * @param penalty v, where the objective holds (v · shared)²; or empty
   */
  Information(Predictor predictor, double[] penalty) {
    rows = predictor.rows;
    perRow = predictor.perRow;
    kept = predictor.kept;
    blocks = Vectors.matrix(rows, perRow * perRow);
    cross = Vectors.matrix(rows * perRow, kept);
    bandFrom = new int[rows];
    bandTo = new int[rows];
    int groups = predictor.shared.length;
    int span =
        Math.abs(predictor.columnGroup[0] - predictor.columnGroup[predictor.columns - 1]) + 1;
    int least = Math.min(predictor.columnGroup[0], predictor.columnGroup[predictor.columns - 1]);
    for (int r = 0; groups > 0 && r < rows; r++) {
      bandFrom[r] = predictor.rowGroup[r] + least;
      bandTo[r] = bandFrom[r] + span;
    }
    schur = new BorderedBand(kept, groups, span);
    heldTrend = penalty.length > 0 ? new HeldTrend(penalty, kept) : null;
    panels = new BorderedBand.Panel[(cross.length + PANEL - 1) / PANEL];
    for (int i = 0; i < panels.length; i++) {
      int r = i * PANEL / perRow;
      int last = Math.min(rows - 1, (i * PANEL + PANEL - 1) / perRow);
      int from = Math.min(bandFrom[r], bandFrom[last]);
      panels[i] = schur.panel(cross, i * PANEL, from, Math.max(bandTo[r], bandTo[last]));
    }
  }

  /** Roughly what a factorisation costs, counted in steps that reuse it. */
  double costInSteps() {
    return kept / 16.0;
  }

  /**
   * Factors at the likelihood's last weights. False if the matrix is not positive definite.
   *
   * @param damping the share by which the diagonal is raised; a little makes up for the directions
   *     in which the parameters can move without changing any rate
   * @param exact add the products' second derivatives (Newton), or leave them out (Fisher scoring)
   * @param pins positions of parameters to hold still
   */
  boolean factor(
      Predictor predictor, Likelihood likelihood, double damping, boolean exact, int[] pins) {
    schur.clear();
    addKept(predictor, likelihood.weights);
    double[] raise = Vectors.filled(predictor.size(), 1 + damping);
    for (int pin : pins) {
      raise[pin] = PINNED;
    }
    for (int i = 0; i < kept; i++) {
      schur.rows[i][i] = raised(schur.rows[i][i], raise[i]);
    }
    if (heldTrend != null) {
      heldTrend.stiffen(schur);
    }
    double[][] regressors = Vectors.matrix(perRow, predictor.columns);
    double[][] weighted = Vectors.matrix(perRow, predictor.columns);
    for (int p = 0; p < predictor.rowFree.length; p++) {
      regressors[p] = predictor.rowFree[p].byColumn();
    }
    for (int r = 0; r < rows; r++) {
      if (predictor.freeRowWeight) {
        predictor.sharedAlong(r, 1, regressors[perRow - 1]);
      }
      for (int p = 0; p < perRow; p++) {
        multiply(likelihood.weights[r], regressors[p], weighted[p]);
        setCross(predictor, r, p, weighted[p]);
        if (exact) {
          subtractCurvature(predictor, r, p, likelihood.residuals[r]);
        }
      }
      if (!eliminate(r, regressors, weighted, raise)) {
        return false;
      }
    }
    for (BorderedBand.Panel panel : panels) {
      panel.subtractOuter();
    }
    return schur.factor() && (heldTrend == null || heldTrend.prepare(schur));
  }

  /** A parameter that touches no cell has no score either, so any positive diagonal holds it. */
  private static double raised(double diagonal, double factor) {
    return diagonal > 0 ? diagonal * factor : 1;
  }

  private static void multiply(double[] x, double[] y, double[] product) {
    for (int c = 0; c < product.length; c++) {
      product[c] = x[c] * y[c];
    }
  }

  /** The information among the kept parameters. */
  private void addKept(Predictor predictor, double[][] weights) {
    Product[] factors = predictor.columnFree;
    double[] sum = new double[predictor.columns];
    for (int q = 0; q < factors.length; q++) {
      for (int other = q; other < factors.length; other++) {
        Arrays.fill(sum, 0);
        for (int r = 0; r < rows; r++) {
          Vectors.addScaled(sum, factors[q].byRow()[r] * factors[other].byRow()[r], weights[r]);
        }
        for (int c = 0; c < sum.length; c++) {
          schur.rows[predictor.offset(q) + c][predictor.offset(other) + c] = sum[c];
        }
      }
    }
    for (int r = 0; predictor.shared.length > 0 && r < rows; r++) {
      for (int c = 0; c < sum.length; c++) {
        int group = predictor.rowGroup[r] + predictor.columnGroup[c];
        double slope = predictor.rowWeight[r] * predictor.columnWeight[c];
        double[] row = schur.rows[group];
        row[group] += weights[r][c] * slope * slope;
        for (int q = 0; q < factors.length; q++) {
          row[predictor.offset(q) + c] += weights[r][c] * slope * factors[q].byRow()[r];
        }
      }
    }
  }

  /** The expected cross terms of a row's parameter p with the kept parameters. */
  private void setCross(Predictor predictor, int r, int p, double[] weighted) {
    double[] u = cross[r * perRow + p];
    Arrays.fill(u, bandFrom[r], bandTo[r], 0);
    predictor.addToGroups(r, weighted, u);
    for (int q = 0; q < predictor.columnFree.length; q++) {
      int at = predictor.offset(q);
      System.arraycopy(weighted, 0, u, at, weighted.length);
      Vectors.scale(u, predictor.columnFree[q].byRow()[r], at, at + weighted.length);
    }
  }

  /** Where two parameters multiply each other, their cross term holds the residual too. */
  @SuppressWarnings("ReferenceEquality") // The same product, not an equal one.
  private void subtractCurvature(Predictor predictor, int r, int p, double[] residuals) {
    double[] u = cross[r * perRow + p];
    if (p == predictor.rowFree.length) {
      for (int c = 0; c < residuals.length; c++) {
        u[predictor.rowGroup[r] + predictor.columnGroup[c]] -= residuals[c];
      }
      return;
    }
    for (int q = 0; q < predictor.columnFree.length; q++) {
      if (predictor.columnFree[q] == predictor.rowFree[p]) {
        for (int c = 0, at = predictor.offset(q); c < residuals.length; c++) {
          u[at + c] -= residuals[c];
        }
      }
    }
  }

  /** Factors the row's block, and turns its cross terms C into U = L⁻¹ C. */
  private boolean eliminate(int r, double[][] regressors, double[][] weighted, double[] raise) {
    double[] block = blocks[r];
    for (int p = 0; p < perRow; p++) {
      double[] u = cross[r * perRow + p];
      double diagonal =
          raised(Vectors.dot(weighted[p], regressors[p]), raise[kept + r * perRow + p]);
      for (int k = 0; k < p; k++) {
        double value = Vectors.dot(weighted[p], regressors[k]);
        for (int j = 0; j < k; j++) {
          value -= block[p * perRow + j] * block[k * perRow + j];
        }
        value /= block[k * perRow + k];
        block[p * perRow + k] = value;
        diagonal -= value * value;
        schur.addScaled(u, -value, cross[r * perRow + k], bandFrom[r], bandTo[r]);
      }
      if (!(diagonal > 0)) {
        return false;
      }
      block[p * perRow + p] = Math.sqrt(diagonal);
      schur.scale(u, 1 / block[p * perRow + p], bandFrom[r], bandTo[r]);
    }
    return true;
  }

  /** Replaces a vector of all parameters by the inverse information times it. */
  void solve(double[] values) {
    for (int r = 0; r < rows; r++) {
      double[] block = blocks[r];
      for (int p = 0, at = kept + r * perRow; p < perRow; p++) {
        for (int k = 0; k < p; k++) {
          values[at + p] -= block[p * perRow + k] * values[at + k];
        }
        values[at + p] /= block[p * perRow + p];
      }
    }
    for (int i = 0; i < panels.length; i++) {
      panels[i].subtractWeighted(values, kept + i * PANEL);
    }
    if (heldTrend == null) {
      schur.solve(values);
    } else {
      heldTrend.solve(schur, values);
    }
    for (int i = 0; i < panels.length; i++) {
      panels[i].subtractProducts(values, kept + i * PANEL);
    }
    for (int r = 0; r < rows; r++) {
      double[] block = blocks[r];
      for (int p = perRow - 1, at = kept + r * perRow; p >= 0; p--) {
        for (int k = p + 1; k < perRow; k++) {
          values[at + p] -= block[k * perRow + p] * values[at + k];
        }
        values[at + p] /= block[p * perRow + p];
      }
    }
  }
}
