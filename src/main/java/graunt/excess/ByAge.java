package graunt.excess;

import graunt.compute.Work;
import graunt.data.Period;
import graunt.model.Vectors;
import graunt.stats.Estimate;
import graunt.stats.PenalisedPoisson;
import graunt.stats.PenalisedPoisson.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;

/**
 * Poisson regression in each stratum, on a trend and two harmonics, with the exposure as offset
 * where it is known. A sum of strata has the Poisson variance of its deaths and of its fits, times
 * the factor by which its own baseline varied more than that.
 */
final class ByAge implements Excess.Baseline {
  /** With fewer deaths in the baseline, a stratum gets a level alone. */
  private static final int DEATHS_FOR_A_TREND = 50;

  /** The share of a year over which the periods' errors are taken to hang together. */
  private static final double MEMORY = 0.5;

  /** What the correlations of weeks add to the degrees of freedom of the years' own scatter. */
  private static final int DEGREES_OF_WEEKS = 4;

  /**
   * One stratum.
   *
   * @param own the variance of each period's expected deaths
   * @param cumulated that of their running sum
   */
  private record Fitted(double[] baseline, double[] expected, double[] own, double[] cumulated) {}

  private final Tally tally;
  private final Window window;
  private final double[][] design;
  private final List<Fitted> fits;

  ByAge(Tally tally, Window window, Work work) {
    this.tally = tally;
    this.window = window;
    double centre =
        IntStream.of(window.baseline())
            .mapToDouble(t -> tally.periods().get(t).time())
            .average()
            .orElseThrow();
    design = tally.periods().stream().map(period -> row(period, centre)).toArray(double[][]::new);
    double[] days = tally.periods().stream().mapToDouble(Period::days).toArray();
    fits = work.map(tally.strata().size(), s -> fit(tally.strata().get(s), days));
  }

  private static double[] row(Period period, double centre) {
    double time = period.time();
    double angle = 2 * Math.PI * time;
    return period.unit() == Period.Unit.YEAR
        ? new double[] {1, time - centre}
        : new double[] {
          1,
          time - centre,
          Math.sin(angle),
          Math.cos(angle),
          Math.sin(2 * angle),
          Math.cos(2 * angle)
        };
  }

  private Fitted fit(Tally.Stratum stratum, double[] days) {
    double[] exposure = window.isExposed(stratum) ? stratum.exposure() : days;
    double deaths = IntStream.of(window.baseline()).mapToDouble(t -> stratum.deaths()[t]).sum();
    int[] periods = window.periods();
    Fitted fitted =
        new Fitted(
            new double[window.baseline().length],
            new double[periods.length],
            new double[periods.length],
            new double[periods.length]);
    Optional<Solution> full =
        deaths < DEATHS_FOR_A_TREND ? Optional.empty() : solve(stratum, exposure, design[0].length);
    for (Solution solution : full.or(() -> solve(stratum, exposure, 1)).stream().toList()) {
      double[] theta = solution.parameters();
      Arrays.setAll(fitted.baseline, solution::mean);
      double[] sum = new double[theta.length];
      for (int i = 0; i < periods.length; i++) {
        double[] slopes = Arrays.copyOf(design[periods[i]], theta.length);
        fitted.expected[i] = exposure[periods[i]] * Math.exp(Vectors.dot(slopes, theta));
        MathArrays.scaleInPlace(fitted.expected[i], slopes);
        Vectors.addScaled(sum, 1, slopes);
        fitted.own[i] = solution.variance(slopes);
        fitted.cumulated[i] = solution.variance(sum);
      }
    }
    return fitted;
  }

  private Optional<Solution> solve(Tally.Stratum stratum, double[] exposure, int terms) {
    PenalisedPoisson regression = new PenalisedPoisson(terms);
    int[] columns = IntStream.range(0, terms).toArray();
    for (int t : window.baseline()) {
      regression.observe(stratum.deaths()[t], exposure[t], columns, design[t]);
    }
    return regression.solve();
  }

  @Override
  public Excess of(ToDoubleFunction<Tally.Stratum> weight) {
    int n = window.periods().length;
    double[] errors = Excess.weighted(tally, weight, window.baseline());
    double[] chance = new double[errors.length];
    Fitted sum = new Fitted(new double[0], new double[n], new double[n], new double[n]);
    double[] poisson = new double[n];
    for (int s = 0; s < fits.size(); s++) {
      double w = weight.applyAsDouble(tally.strata().get(s));
      if (w != 0) {
        Fitted fit = fits.get(s);
        Vectors.addScaled(errors, -w, fit.baseline);
        Vectors.addScaled(chance, w * w, fit.baseline);
        Vectors.addScaled(sum.expected, w, fit.expected);
        Vectors.addScaled(poisson, w * w, fit.expected);
        Vectors.addScaled(sum.own, w * w, fit.own);
        Vectors.addScaled(sum.cumulated, w * w, fit.cumulated);
      }
    }
    double[] lasting = autocovariances(errors, chance);
    int years = (int) Math.round(window.baselineYears(tally));
    double widening = Math.max(1, betweenYears(errors, chance, years) / inflation(lasting, n));
    int degrees = years - 2 + (tally.slots() > 1 ? DEGREES_OF_WEEKS : 0);

    Excess excess =
        new Excess(
            Excess.weighted(tally, weight, window.periods()),
            sum.expected,
            new ArrayList<>(),
            new ArrayList<>());
    double total = 0;
    double variance = 0;
    for (int i = 0; i < n; i++) {
      double own = excess.observed()[i] - sum.expected[i];
      total += own;
      variance += poisson[i];
      excess
          .byPeriod()
          .add(
              new Estimate(
                  own,
                  Math.sqrt(inflation(lasting, 1) * (poisson[i] + sum.own[i])),
                  errors.length - design[0].length));
      excess
          .cumulated()
          .add(
              new Estimate(
                  total,
                  Math.sqrt(widening * inflation(lasting, i + 1) * (variance + sum.cumulated[i])),
                  degrees));
    }
    return excess;
  }

  /** Of the Pearson residuals, by lag, as long as they stay positive. */
  private double[] autocovariances(double[] errors, double[] chance) {
    int[] at = window.baseline();
    double[] lasting = new double[1 + (int) (MEMORY * tally.slots())];
    for (int lag = 0; lag < lasting.length && (lag == 0 || lasting[lag - 1] > 0); lag++) {
      double sum = 0;
      for (int i = lag; i < at.length; i++) {
        boolean linked = at[i] - at[i - lag] == lag && chance[i] > 0;
        sum += linked ? errors[i] * errors[i - lag] / Math.sqrt(chance[i] * chance[i - lag]) : 0;
      }
      lasting[lag] = Math.max(0, sum / (at.length - design[0].length));
    }
    return lasting;
  }

  /** The variance of a sum of n periods over its Poisson variance: Σ (1 - |k| / n) γ(k). */
  private static double inflation(double[] lasting, int n) {
    double sum = lasting[0];
    for (int lag = 1; lag < Math.min(n, lasting.length); lag++) {
      sum += 2 * (1 - lag / (double) n) * lasting[lag];
    }
    return Math.max(1, sum);
  }

  /** The same from the window's own part of each baseline year, since winters vary the most. */
  private double betweenYears(double[] errors, double[] chance, int years) {
    double start = tally.position(window.periods()[0]);
    double length = window.periods().length / (double) tally.slots();
    Map<Double, double[]> byYear = new TreeMap<>();
    for (int i = 0; i < errors.length; i++) {
      double since = tally.position(window.baseline()[i]) - start + 1e-6;
      if (since - Math.floor(since) < length) {
        double[] sums = byYear.computeIfAbsent(Math.floor(since), year -> new double[2]);
        sums[0] += errors[i];
        sums[1] += chance[i];
      }
    }
    double squares =
        byYear.values().stream()
            .mapToDouble(sums -> sums[1] > 0 ? sums[0] * sums[0] / sums[1] : 0)
            .sum();
    // Level and trend were fitted to whole years, and take up that share of a part's scatter.
    return squares / Math.max(1, Math.min(years, byYear.size()) - 2 * Math.min(1, length));
  }
}
