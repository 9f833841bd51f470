package graunt.forecast;

import graunt.compute.Internal;
import graunt.model.Link;

/** One future of all ages. It keeps a few indices and works out each rate when asked. */
public interface Path {
  /** A log rate by age group and step. */
  @Internal
  @FunctionalInterface
  interface LogRate {
    double at(int x, int step);
  }

  @Internal
  static Path ofLogs(LogRate logRate) {
    return new Path() {
      @Override
      public Link link() {
        return Link.LOG;
      }

      @Override
      public double predictor(int x, int step) {
        return logRate.at(x, step);
      }
    };
  }

  Link link();

  /** η at age group x in the forecast's period number {@code step}. */
  double predictor(int x, int step);

  /** Fills in η at the age groups from {@code from} to before {@code to}, each at its own index. */
  default void predictors(int step, int from, int to, double[] eta) {
    for (int x = from; x < to; x++) {
      eta[x] = predictor(x, step);
    }
  }

  /** The central death rate m. */
  default double rate(int x, int step) {
    return link().rate(predictor(x, step));
  }

  /** One period's rates, by age. */
  default double[] rates(int step, int ages) {
    double[] rates = new double[ages];
    for (int x = 0; x < ages; x++) {
      rates[x] = rate(x, step);
    }
    return rates;
  }
}
