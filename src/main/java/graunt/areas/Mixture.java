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
 * @param shifts of the log rates, [part][period]: what is left of a shock
 */
@Internal
public record Mixture(
    Counts whole,
    List<Counts> parts,
    List<RankOne> fits,
    double[] times,
    int fitted,
    boolean byDeaths,
    double[][] shifts) {

  /**
   * With {@code byDeaths}, a row weighs as its deaths, to which its log rates' precision is due.
   */
  static Mixture of(
      Counts whole, List<Counts> parts, double[] times, int fitted, boolean byDeaths) {
    return new Mixture(
        whole,
        parts,
        parts.stream().map(p -> fit(p, whole, fitted, byDeaths)).toList(),
        times,
        fitted,
        byDeaths,
        new double[parts.size()][times.length]);
  }

  /**
   * The model to forecast from: fitted without the shock years, with the excess of the last one
   * fading.
   */
  Mixture past(Timeline timeline) {
    if (timeline.skipped().isEmpty()) {
      return this;
    }
    int[] kept = timeline.kept();
    Mixture calm =
        of(
            whole.in(kept),
            parts.stream().map(part -> part.in(kept)).toList(),
            IntStream.of(kept).mapToDouble(t -> times[t]).toArray(),
            fitted - timeline.skipped().size(),
            byDeaths);
    for (int c = 0; c < parts.size(); c++) {
      double observed = 0;
      double expected = 0;
      for (int x = 0; x < whole.rows(); x++) {
        observed += parts.get(c).deaths()[x][fitted - 1];
        expected +=
            parts.get(c).exposure()[x][fitted - 1]
                * Math.exp(calm.logTrend(c, x, times[fitted - 1]));
      }
      for (int t = calm.fitted; t < kept.length && observed > 0; t++) {
        calm.shifts[c][t] = timeline.left(calm.times[t]) * Math.log(observed / expected);
      }
    }
    return calm;
  }

  /** The same with each row weighted by its deaths. */
  Mixture weighted() {
    return of(whole, parts, times, fitted, true);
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
      deaths +=
          parts.get(c).exposure()[x][t] * Math.exp(fit.a()[x] + fit.b()[x] * k[c] + shifts[c][t]);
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

  public RandomWalk walk(int part) {
    return RandomWalk.fit(fits.get(part).k(), Arrays.copyOf(times, fitted), 1);
  }

  private double logTrend(int part, int x, double time) {
    return fits.get(part).a()[x]
        + fits.get(part).b()[x] * walk(part).mean(time - times[fitted - 1]);
  }

  /** The central forecast of one part's log rate. */
  double logForecast(int part, int x, int t) {
    return logTrend(part, x, times[t]) + shifts[part][t];
  }

  /** Log observed less the log of the central forecast, [x][held-out period]. */
  double[][] centralErrors() {
    double[][] errors = new double[whole.rows()][times.length - fitted];
    for (int t = fitted; t < times.length; t++) {
      double ahead = times[t] - times[fitted - 1];
      double[] k = IntStream.range(0, fits.size()).mapToDouble(c -> walk(c).mean(ahead)).toArray();
      for (int x = 0; x < errors.length; x++) {
        errors[x][t - fitted] = whole.logRate(x, t) - Math.log(rate(x, t, k));
      }
    }
    return errors;
  }

  /** Of one part's own fit: log observed less log fitted, [x][t]. */
  public double[][] residuals(int part) {
    RankOne fit = fits.get(part);
    return IntStream.range(0, whole.rows())
        .mapToObj(
            x ->
                IntStream.range(0, fitted)
                    .mapToDouble(
                        t -> parts.get(part).logRate(x, t) - fit.a()[x] - fit.b()[x] * fit.k()[t])
                    .toArray())
        .toArray(double[][]::new);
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
