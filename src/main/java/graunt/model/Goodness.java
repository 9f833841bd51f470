package graunt.model;

import graunt.data.Surface;
import java.util.Arrays;
import org.hipparchus.special.Gamma;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;

/**
 * How well rates fit, on one Poisson likelihood whatever the model, so that models can be ranked.
 * With rates alone only the errors and the log residuals are known, and the rest is NaN.
 *
 * @param mape mean absolute percentage error of the rates, over the cells with deaths
 * @param mapeLog the same of the log rates
 * @param residuals [x][t]: deviance residuals scaled by the dispersion, or with rates alone log
 *     observed less log fitted; NaN in a cell with no weight
 */
public record Goodness(
    int cells,
    int parameters,
    double poissonDeviance,
    double logLikelihood,
    double mape,
    double mapeLog,
    double[][] residuals) {

  public static Goodness of(Fit fit) {
    return of(fit.cells(), fit.rates(), fit.parameterCount());
  }

  public static Goodness of(Cells cells, double[][] fitted, int parameters) {
    Surface data = cells.surface();
    double deviance = 0;
    double logLikelihood = 0;
    Mean error = new Mean();
    Mean logError = new Mean();
    double[][] residuals = new double[cells.ages()][cells.periods()];
    for (int x = 0; x < residuals.length; x++) {
      Arrays.fill(residuals[x], Double.NaN);
      for (int t = 0; t < residuals[x].length; t++) {
        if (!cells.isUsed(x, t)) {
          continue;
        }
        double logRatio = Math.log(data.rate(x, t) / fitted[x][t]);
        error.add(Math.abs(fitted[x][t] / data.rate(x, t) - 1));
        logError.add(Math.abs(logRatio / Math.log(data.rate(x, t))));
        double deaths = data.deaths(x, t);
        double expected = data.exposure(x, t) * fitted[x][t];
        double unit = unitDeviance(deaths, expected);
        deviance += unit;
        logLikelihood +=
            (deaths > 0 ? deaths * Math.log(expected) : 0) - expected - logFactorial(deaths);
        double residual =
            cells.hasCounts() ? Math.copySign(Math.sqrt(unit), deaths - expected) : logRatio;
        residuals[x][t] = Double.isFinite(residual) ? residual : Double.NaN;
      }
    }
    double scale = Math.sqrt(deviance / (cells.count() - parameters));
    if (scale > 0 && Double.isFinite(scale)) {
      Arrays.stream(residuals).forEach(row -> Arrays.setAll(row, t -> row[t] / scale));
    }
    return new Goodness(
        cells.count(),
        parameters,
        deviance,
        logLikelihood,
        error.percent(),
        logError.percent(),
        residuals);
  }

  /**
   * The same with the model's own likelihood, for AIC and BIC as StMoMo gives them: under a logit
   * link it is binomial on E + D/2. Models of different links cannot be ranked by it.
   */
  public static Goodness own(Fit fit) {
    Goodness g = of(fit);
    if (fit.model().link() == Link.LOG || !fit.cells().hasCounts()) {
      return g;
    }
    double sum = 0;
    for (int x = 0; x < fit.cells().ages(); x++) {
      for (int t = 0; t < fit.cells().periods(); t++) {
        if (fit.cells().isUsed(x, t)) {
          double deaths = fit.surface().deaths(x, t);
          double lives = Math.max(fit.surface().exposure(x, t) + deaths / 2, deaths);
          double eta = fit.predictor(x, t);
          // The binomial coefficient is of whole lives and deaths.
          sum +=
              deaths * eta
                  - lives * Math.log1p(Math.exp(eta))
                  + logFactorial(Math.rint(lives))
                  - logFactorial(Math.rint(deaths))
                  - logFactorial(Math.rint(lives) - Math.rint(deaths));
        }
      }
    }
    return new Goodness(
        g.cells, g.parameters, g.poissonDeviance, sum, g.mape, g.mapeLog, g.residuals);
  }

  /**
   * Li and Lee's explanation ratio: the R² of the log rates about each age's mean, over the cells
   * with deaths.
   */
  public static double explained(Surface data, double[][] fitted) {
    double total = 0;
    double left = 0;
    for (int x = 0; x < fitted.length; x++) {
      double[] rates = data.ratesAt(x);
      double mean = Arrays.stream(rates).filter(m -> m > 0).map(Math::log).average().orElse(0);
      for (int t = 0; t < rates.length; t++) {
        if (rates[t] > 0) {
          total += Math.pow(Math.log(rates[t]) - mean, 2);
          left += Math.pow(Math.log(rates[t] / fitted[x][t]), 2);
        }
      }
    }
    return total > 0 ? 1 - left / total : 1;
  }

  /** Of log observed less log fitted, over the cells with deaths. */
  public static double logResidualSd(Fit fit) {
    DescriptiveStatistics residuals = new DescriptiveStatistics();
    for (int x = 0; x < fit.cells().ages(); x++) {
      for (int t = 0; t < fit.cells().periods(); t++) {
        if (fit.cells().isUsed(x, t) && fit.surface().rate(x, t) > 0) {
          residuals.addValue(Math.log(fit.surface().rate(x, t) / fit.rate(x, t)));
        }
      }
    }
    return residuals.getStandardDeviation();
  }

  /** 2 (D log(D / D̂) - (D - D̂)); a cell with no deaths adds 2 D̂. */
  public static double unitDeviance(double deaths, double expected) {
    double saturated = deaths > 0 ? deaths * Math.log(deaths / expected) : 0;
    return Math.max(0, 2 * (saturated - deaths + expected));
  }

  private static double logFactorial(double deaths) {
    return Gamma.logGamma(deaths + 1);
  }

  public double aic() {
    return 2.0 * parameters - 2 * logLikelihood;
  }

  public double bic() {
    return Math.log(cells) * parameters - 2 * logLikelihood;
  }

  /** Deviance per degree of freedom: 1 if deaths vary as Poisson counts do. */
  public double dispersion() {
    return cells > parameters ? poissonDeviance / (cells - parameters) : Double.NaN;
  }

  /** The mean of the finite values. */
  private static final class Mean {
    private double sum;
    private int count;

    void add(double value) {
      if (Double.isFinite(value)) {
        sum += value;
        count++;
      }
    }

    double percent() {
      return 100 * sum / count;
    }
  }
}
