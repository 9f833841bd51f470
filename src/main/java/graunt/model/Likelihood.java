package graunt.model;

import graunt.data.Surface;
import java.util.Arrays;

/** The cells in a predictor's layout, with their weights and residuals at its last values. */
final class Likelihood {
  /** Stands in for no deaths wherever a logarithm is needed. */
  static final double HALF_A_DEATH = 0.5;

  /** The variance of each cell's deaths: its weight in the information matrix. */
  final double[][] weights;

  /** Observed less fitted deaths. */
  final double[][] residuals;

  private final Link link;
  private final double[][] deaths;
  private final double[][] exposure;
  private final double[][] observed;
  private final double[] eta;
  private double saturated;

  /** A cell with no weight has no deaths and no exposure here. */
  Likelihood(Link link, Cells cells, boolean rowsAreAges) {
    this.link = link;
    int rows = rowsAreAges ? cells.ages() : cells.periods();
    int columns = rowsAreAges ? cells.periods() : cells.ages();
    deaths = Vectors.matrix(rows, columns);
    exposure = Vectors.matrix(rows, columns);
    observed = Vectors.matrix(rows, columns);
    weights = Vectors.matrix(rows, columns);
    residuals = Vectors.matrix(rows, columns);
    eta = new double[columns];
    Surface surface = cells.surface();
    for (int r = 0; r < rows; r++) {
      for (int c = 0; c < columns; c++) {
        int x = rowsAreAges ? r : c;
        int t = rowsAreAges ? c : r;
        if (cells.isUsed(x, t)) {
          set(r, c, surface.deaths(x, t), surface.exposure(x, t));
        }
      }
    }
  }

  private void set(int r, int c, double d, double personYears) {
    deaths[r][c] = d;
    double some = d > 0 ? d : HALF_A_DEATH;
    if (link == Link.LOG) {
      exposure[r][c] = personYears;
      observed[r][c] = Math.log(some / personYears);
      return;
    }
    // Those alive at the start, who cannot be fewer than those who died.
    double lives = Math.max(personYears + d / 2, d);
    double survivors = lives - d;
    exposure[r][c] = lives;
    observed[r][c] = Math.log(some / (survivors > 0 ? survivors : HALF_A_DEATH));
    saturated +=
        (d > 0 ? d * Math.log(d / lives) : 0)
            + (survivors > 0 ? survivors * Math.log(survivors / lives) : 0);
  }

  double totalDeaths() {
    return Arrays.stream(deaths).mapToDouble(Vectors::sum).sum();
  }

  /** Sets the weights and residuals, and returns the deviance. */
  double evaluate(Predictor predictor) {
    double half = saturated;
    for (int r = 0; r < deaths.length; r++) {
      predictor.row(r, eta);
      half += link == Link.LOG ? poisson(r) : binomial(r);
    }
    return 2 * half;
  }

  private double poisson(int r) {
    double[] d = deaths[r];
    double[] e = exposure[r];
    double[] z = observed[r];
    double[] fitted = weights[r];
    double[] residual = residuals[r];
    double sum = 0;
    for (int c = 0; c < d.length; c++) {
      fitted[c] = e[c] > 0 ? e[c] * Exponential.of(eta[c]) : 0;
      residual[c] = d[c] - fitted[c];
      sum += d[c] * (z[c] - eta[c]) - residual[c];
    }
    return sum;
  }

  private double binomial(int r) {
    double sum = 0;
    for (int c = 0; c < eta.length; c++) {
      double lives = exposure[r][c];
      double odds = lives > 0 ? Exponential.of(eta[c]) : 0;
      double fitted = lives * odds / (1 + odds);
      weights[r][c] = fitted / (1 + odds);
      residuals[r][c] = deaths[r][c] - fitted;
      sum += lives * Math.log1p(odds) - deaths[r][c] * eta[c];
    }
    return sum;
  }

  /**
   * Sets the weights and residuals of least squares on the link of the observed rates.
   *
   * @param byDeaths weigh by the inverse variance, as a start for the likelihood; else equally
   */
  void leastSquares(Predictor predictor, boolean byDeaths) {
    for (int r = 0; r < deaths.length; r++) {
      predictor.row(r, eta);
      for (int c = 0; c < eta.length; c++) {
        double d = deaths[r][c];
        double variance = link == Link.LOG ? d : d * (1 - d / exposure[r][c]);
        double weight = !byDeaths ? 1 : variance > 0 ? variance : HALF_A_DEATH;
        weights[r][c] = exposure[r][c] > 0 ? weight : 0;
        residuals[r][c] = weights[r][c] * (observed[r][c] - eta[c]);
      }
    }
  }
}
