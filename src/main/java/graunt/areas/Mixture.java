package graunt.areas;

import graunt.compute.Internal;
import graunt.data.InputException;
import graunt.model.RankOne;
import graunt.stats.RandomWalk;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A Lee-Carter fit to each part of a population, recombined with the parts' exposure in each cell:
 * m(x, t) = Σ E(g, x, t) m(g, x, t) / Σ E(g, x, t). With one part it is plain Lee-Carter.
 *
 * @param fitted how many of the periods the fits read
 */
@Internal
public record Mixture(Counts whole, List<Counts> parts, List<RankOne> fits, int fitted) {
  static Mixture single(Counts whole, int fitted, boolean byDeaths) {
    return of(whole, List.of(whole), fitted, byDeaths);
  }

  /**
   * With {@code byDeaths}, a row weighs as its deaths, to which its log rates' precision is due.
   */
  static Mixture of(Counts whole, List<Counts> parts, int fitted, boolean byDeaths) {
    return new Mixture(
        whole, parts, parts.stream().map(p -> fit(p, whole, fitted, byDeaths)).toList(), fitted);
  }

  private static RankOne fit(Counts part, Counts whole, int fitted, boolean byDeaths) {
    double[][] y = new double[part.rows()][];
    double[] scales = new double[y.length];
    for (int x = 0; x < y.length; x++) {
      // A part with nobody of some age has no weight there, but the matrix needs a row.
      y[x] = isPeopled(part, x, fitted) ? logRates(part, x, fitted) : logRates(whole, x, fitted);
      if (!isPeopled(whole, x, fitted)) {
        throw new InputException(
            "ages", "One age group has data only in the held-out years. Leave that age out.");
      }
      double scale =
          byDeaths ? Math.sqrt(0.5 + Arrays.stream(part.deaths()[x], 0, fitted).sum()) : 1;
      y[x] = Arrays.stream(y[x]).map(log -> log * scale).toArray();
      scales[x] = scale;
    }
    RankOne scaled = RankOne.of(y);
    return new RankOne(
            divided(scaled.a(), scales), divided(scaled.b(), scales), scaled.k(), scaled.rSquared())
        .summingToOne();
  }

  private static double[] divided(double[] values, double[] scales) {
    return IntStream.range(0, values.length).mapToDouble(x -> values[x] / scales[x]).toArray();
  }

  private static boolean isPeopled(Counts counts, int x, int fitted) {
    return Arrays.stream(counts.exposure()[x], 0, fitted).sum() > 0;
  }

  private static double[] logRates(Counts counts, int x, int fitted) {
    return IntStream.range(0, fitted).mapToDouble(t -> counts.logRate(x, t)).toArray();
  }

  /** The recombined rate, given each part's index; NaN where nobody lives. */
  double rate(int x, int t, double[] k) {
    double deaths = 0;
    for (int c = 0; c < k.length; c++) {
      RankOne fit = fits.get(c);
      deaths += parts.get(c).exposure()[x][t] * Math.exp(fit.a()[x] + fit.b()[x] * k[c]);
    }
    return deaths / whole.exposure()[x][t];
  }

  public double fittedRate(int x, int t) {
    return rate(x, t, fits.stream().mapToDouble(fit -> fit.k()[t]).toArray());
  }

  /** Log observed less log fitted, [x][t]. */
  public double[][] residuals() {
    double[][] residuals = new double[whole.rows()][fitted];
    for (int x = 0; x < residuals.length; x++) {
      for (int t = 0; t < fitted; t++) {
        residuals[x][t] = whole.logRate(x, t) - Math.log(fittedRate(x, t));
      }
    }
    return residuals;
  }

  /** The central forecast of one part's log rate. */
  double logForecast(int part, int x, int t, double[] times) {
    RankOne fit = fits.get(part);
    return fit.a()[x] + fit.b()[x] * index(fit, t, times);
  }

  private double index(RankOne fit, int t, double[] times) {
    RandomWalk walk = RandomWalk.fit(fit.k(), Arrays.copyOf(times, fitted), 1);
    return walk.mean(times[t] - times[fitted - 1]);
  }

  /** Log observed less the log of the central forecast, [x][held-out period]. */
  double[][] centralErrors(double[] times) {
    double[][] errors = new double[whole.rows()][times.length - fitted];
    for (int t = fitted; t < times.length; t++) {
      int period = t;
      double[] k = fits.stream().mapToDouble(fit -> index(fit, period, times)).toArray();
      for (int x = 0; x < errors.length; x++) {
        errors[x][t - fitted] = whole.logRate(x, t) - Math.log(rate(x, t, k));
      }
    }
    return errors;
  }

  /** The fitted cells in which half a death stands for none. */
  public long zeros() {
    long zeros = 0;
    for (Counts part : parts) {
      for (int x = 0; x < part.rows(); x++) {
        for (int t = 0; t < fitted; t++) {
          zeros += part.deaths()[x][t] == 0 && part.exposure()[x][t] > 0 ? 1 : 0;
        }
      }
    }
    return zeros;
  }
}
