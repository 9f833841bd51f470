package graunt.forecast;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.hipparchus.special.Gamma;

/**
 * Poisson draws where each has another mean. The library's sampler takes longer to set up than a
 * refit takes, so large means use Hörmann's transformed rejection (PTRS), which needs a square
 * root.
 */
final class PoissonDraws {
  /** PTRS holds from this mean on. */
  private static final double LARGE = 10;

  private PoissonDraws() {}

  static double next(UniformRandomProvider random, double mean) {
    if (mean < LARGE) {
      return PoissonSampler.of(random, mean).sample();
    }
    double b = 0.931 + 2.53 * Math.sqrt(mean);
    double a = -0.059 + 0.02483 * b;
    double squeeze = 0.9277 - 3.6224 / (b - 2);
    while (true) {
      double u = random.nextDouble() - 0.5;
      double v = random.nextDouble();
      double edge = 0.5 - Math.abs(u);
      double k = Math.floor((2 * a / edge + b) * u + mean + 0.43);
      if (edge >= 0.07 && v <= squeeze) {
        return k;
      }
      if (k >= 0 && (edge >= 0.013 || v <= edge)) {
        double hat = (1.1239 + 1.1328 / (b - 3.4)) / (a / (edge * edge) + b);
        if (v * hat <= probability(k, mean)) {
          return k;
        }
      }
    }
  }

  /** By Stirling's series from 10 on, where it is good to 10 digits. */
  private static double probability(double k, double mean) {
    if (k < 10) {
      return Math.exp(k * Math.log(mean) - mean - Gamma.logGamma(k + 1));
    }
    double r = 1 / k;
    double series = r * (1 / 12.0 - r * r * (1 / 360.0 - r * r / 1260));
    return Math.exp(k * Math.log(mean * r) + k - mean - series) / Math.sqrt(2 * Math.PI * k);
  }
}
