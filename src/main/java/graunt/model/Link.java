package graunt.model;

import graunt.compute.Internal;
import graunt.stats.Powers;

/** How the predictor η gives the central death rate m, and so how deaths are distributed. */
public enum Link {
  /** η = log m; deaths are Poisson on the exposure E. */
  LOG,
  /** η = logit q with m = q / (1 - q/2); deaths are binomial on E + D/2. */
  LOGIT;

  public double rate(double predictor) {
    return this == LOG ? Math.exp(predictor) : 1 / (Math.exp(-predictor) + 0.5);
  }

  /** {@link #rate} in place, for many predictors of one cell. */
  @Internal
  public void toRates(double[] values) {
    Powers.exp(values);
    for (int i = 0; this == LOGIT && i < values.length; i++) {
      values[i] = 1 / (1 / values[i] + 0.5);
    }
  }

  /** The inverse of {@link #rate}: not finite for m = 0, or for m of 2 or more under LOGIT. */
  public double predictor(double rate) {
    return this == LOG ? Math.log(rate) : -Math.log(1 / rate - 0.5);
  }
}
