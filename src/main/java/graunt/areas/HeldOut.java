package graunt.areas;

import graunt.compute.Internal;
import graunt.compute.Seed;
import graunt.compute.Work;
import graunt.outlook.Gate;
import graunt.outlook.Quote;
import graunt.stats.Covariances;
import graunt.stats.Quantiles;
import graunt.stats.RandomWalk;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** A mixture's forecast of the periods that it did not see, beside what happened. */
@Internal
public record HeldOut(int rows, int steps, List<Cell> cells) {
  /** The sampler's limit on its mean. */
  private static final double MOST_DEATHS = 1e9;

  /**
   * One row in one period; NaN where nobody lives.
   *
   * @param median of the paths' rates
   * @param lower with {@code upper}, the 95% interval of the observed rate, Poisson noise included
   */
  public record Cell(double observed, double residual, double median, double lower, double upper) {
    /** The interval holds Poisson noise, and so may reach 0: the gate judges the median alone. */
    public Quote forecast() {
      return Gate.statistic(median, lower, upper).restingOn(modelled(median));
    }
  }

  /** A fitted or forecast rate, which is NaN where nobody lives. */
  public static Quote modelled(double rate) {
    return Double.isNaN(rate)
        ? Quote.withheld("Nobody is at risk.")
        : Gate.rate(rate, Double.NaN, Double.NaN);
  }

  static HeldOut of(Mixture model, int paths, Seed seed, Work work) {
    double[] times = model.times();
    int rows = model.whole().rows();
    int steps = times.length - model.fitted();
    double[][][] k = indices(model, times, paths, seed.branch("paths"));
    Seed noise = seed.branch("deaths");
    return new HeldOut(
        rows,
        steps,
        work.map(
            rows * steps,
            i ->
                cell(model, i / steps, model.fitted() + i % steps, k[i % steps], noise.branch(i))));
  }

  /** Correlated random walks, each path with its own drifts: [step][path][part]. */
  private static double[][][] indices(Mixture model, double[] times, int paths, Seed seed) {
    int fitted = model.fitted();
    List<RandomWalk> walks = IntStream.range(0, model.fits().size()).mapToObj(model::walk).toList();
    double[][] root =
        Covariances.root(
            Covariances.correlation(
                walks.stream().map(RandomWalk::residuals).toArray(double[][]::new)));
    double[][][] k = new double[times.length - fitted][paths][walks.size()];
    for (int p = 0; p < paths; p++) {
      ZigguratSampler normal = ZigguratSampler.NormalizedGaussian.of(seed.branch(p).stream());
      double[] driftShock = correlated(root, normal);
      for (int h = 0; h < k.length; h++) {
        double gap = times[fitted + h] - times[fitted + h - 1];
        double[] shock = correlated(root, normal);
        for (int c = 0; c < shock.length; c++) {
          RandomWalk walk = walks.get(c);
          double drift = walk.drift() + driftShock[c] * Math.sqrt(walk.driftVariance());
          double before = h == 0 ? walk.last() : k[h - 1][p][c];
          k[h][p][c] = before + gap * drift + Math.sqrt(gap * walk.variance()) * shock[c];
        }
      }
    }
    return k;
  }

  private static double[] correlated(double[][] root, ZigguratSampler normal) {
    double[] draws = new double[root.length];
    for (int j = 0; j < draws.length; j++) {
      double draw = normal.sample();
      for (int i = j; i < draws.length; i++) {
        draws[i] += root[i][j] * draw;
      }
    }
    return draws;
  }

  private static Cell cell(Mixture model, int x, int t, double[][] k, Seed seed) {
    double exposure = model.whole().exposure()[x][t];
    if (!(exposure > 0)) {
      return new Cell(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }
    UniformRandomProvider random = seed.stream();
    double[] rates = new double[k.length];
    double[] seen = new double[k.length];
    for (int p = 0; p < k.length; p++) {
      rates[p] = model.rate(x, t, k[p]);
      double mean = Math.min(MOST_DEATHS, Math.max(Double.MIN_NORMAL, rates[p] * exposure));
      seen[p] = PoissonSampler.of(random, mean).sample() / exposure;
    }
    double median = Quantiles.of(rates, 0.5)[0];
    double[] band = Quantiles.of(seen, 0.025, 0.975);
    return new Cell(
        model.whole().deaths()[x][t] / exposure,
        model.whole().logRate(x, t) - Math.log(median),
        median,
        band[0],
        band[1]);
  }

  public Cell at(int row, int step) {
    return cells.get(row * steps + step);
  }

  /** Log observed less log median, [row][step]. */
  public double[][] residuals() {
    return IntStream.range(0, rows)
        .mapToObj(x -> IntStream.range(0, steps).mapToDouble(h -> at(x, h).residual).toArray())
        .toArray(double[][]::new);
  }

  /** The share of the observed rates that lie inside their intervals. */
  public double coverage() {
    return cells.stream()
        .filter(cell -> Double.isFinite(cell.observed))
        .mapToInt(cell -> cell.lower <= cell.observed && cell.observed <= cell.upper ? 1 : 0)
        .average()
        .orElse(Double.NaN);
  }

  /** In percent. */
  public double mape() {
    return 100
        * Spread.of(cells.stream().mapToDouble(c -> Math.abs(c.median / c.observed - 1))).mean();
  }
}
