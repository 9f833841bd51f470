package graunt.causes;

import graunt.causes.Departures.Level;
import graunt.compute.Seed;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * How far the future may stray from a model's trends, judged by how far the past has.
 *
 * <p>A cause's departure from the model at all ages together is a random walk. Its steps are drawn
 * as random combinations of the past steps of all causes, which keeps their variances and
 * correlations. Its drift is uncertain, and may be the recent one. Each age then has a walk and a
 * drift of its own about that, pooled with those of the ages near it.
 *
 * <p>All causes together are one more series, after the last cause.
 */
final class ForecastErrors {
  /** Years of age over which the pooling weight falls by a factor e. */
  private static final double POOLING = 5;

  /** The same for the correlation between the ages' own departures. */
  private static final double CORRELATION = 20;

  /** A limit on the standard deviation of one age's log-odds, beyond which nothing is known. */
  private static final double WIDEST = 3;

  /** The random numbers of one path, which serve every horizon. */
  record Draw(double[] walk, double turn, float[][] ages) {}

  private record Cell(double offset, double start, double yearly, double squaredDrift) {}

  private final Cells cells;
  private final int series;
  private final double[] middles;
  private final Departures[] common;
  private final double[] recentDrift;
  private final Cell[][] own;

  ForecastErrors(CauseModel model) {
    int ages = model.data().ages().size();
    cells = new Cells(model.data(), model.scale(), 0, ages, model.regression().spec());
    series = cells.causes + 1;
    middles = model.data().surfaces().get(0).ageMiddles();
    common = new Departures[series];
    recentDrift = new double[series];
    own = new Cell[ages][series];
    for (int c = 0; c < series; c++) {
      study(model, c);
    }
  }

  private void study(CauseModel model, int c) {
    int[] all = IntStream.range(0, cells.causes).toArray();
    double[][] observed = new double[own.length + 1][cells.periods];
    double[][] expected = new double[own.length + 1][cells.periods];
    for (int x = 0; x < own.length; x++) {
      for (int t = 0; t < cells.periods; t++) {
        for (int part : c < cells.causes ? new int[] {c} : all) {
          if (cells.counted ? cells.isKnown(x, t) : cells.odds[x][t][part] > 0) {
            observed[x][t] += cells.deaths(x, t, part);
            expected[x][t] += cells.base[x][t] * Math.exp(model.logOdds(x, part, cells.years[t]));
          }
        }
        observed[own.length][t] += observed[x][t];
        expected[own.length][t] += expected[x][t];
      }
    }
    study(c, observed, expected);
  }

  /** From deaths by age and period, with their sum over ages as a last row. */
  private void study(int c, double[][] observed, double[][] expected) {
    common[c] = departures(observed[own.length], expected[own.length]);
    recentDrift[c] = common[c].recentDrift();
    Level level = common[c].level(Math.max(0, common[c].yearlyVariance()));
    Departures[] byAge = new Departures[own.length];
    for (int x = 0; x < own.length; x++) {
      for (int t = 0; t < cells.periods; t++) {
        expected[x][t] *= Math.exp(common[c].gaps()[t]);
      }
      byAge[x] = departures(observed[x], expected[x]);
    }
    double[] yearly = pooled(List.of(byAge), Departures::yearlyVariance);
    double[] drift = pooled(List.of(byAge), Departures::squaredDrift);
    for (int x = 0; x < own.length; x++) {
      // A steady drift moves the level as a walk would over about five years.
      Level here = byAge[x].level(yearly[x] + 5 * drift[x]);
      own[x][c] =
          new Cell(
              level.value() + here.value(),
              level.variance() + here.variance(),
              yearly[x],
              drift[x]);
    }
  }

  private Departures departures(double[] observed, double[] expected) {
    double[] gaps = new double[observed.length];
    double[] noise = new double[observed.length];
    for (int t = 0; t < gaps.length; t++) {
      gaps[t] = expected[t] > 0 ? Math.log((observed[t] + 0.5) / (expected[t] + 0.5)) : Double.NaN;
      noise[t] = 2 / (observed[t] + expected[t] + 1);
    }
    return new Departures(cells.years, gaps, noise);
  }

  private double[] pooled(List<Departures> byAge, ToDoubleFunction<Departures> estimate) {
    double[] weights = byAge.stream().mapToDouble(Departures::weight).toArray();
    double[] values = byAge.stream().mapToDouble(estimate).toArray();
    double[] pooled = new double[values.length];
    for (int x = 0; x < values.length; x++) {
      double total = Double.MIN_NORMAL;
      for (int near = 0; near < values.length; near++) {
        double weight = weights[near] * Math.exp(-Math.abs(middles[near] - middles[x]) / POOLING);
        total += weight;
        pooled[x] += weight * values[near];
      }
      pooled[x] = Math.max(0, pooled[x] / total);
    }
    return pooled;
  }

  /** How far the data stands from the model in the last period, with chance filtered out. */
  double offset(int x, int c) {
    return own[x][c].offset();
  }

  Draw draw(Seed seed) {
    var normal = ZigguratSampler.NormalizedGaussian.of(seed.stream());
    double[] walk = new double[series];
    double chiSquared = 0;
    for (int t = 1; t < cells.periods; t++) {
      double multiplier = normal.sample() / Math.sqrt(cells.years[t] - cells.years[t - 1]);
      for (int c = 0; c < walk.length; c++) {
        double step = common[c].gaps()[t] - common[c].gaps()[t - 1];
        walk[c] += Double.isNaN(step) ? 0 : multiplier * step;
      }
      chiSquared += t > 1 ? Math.pow(normal.sample(), 2) : 0;
    }
    // Dividing by √χ² makes the steps Student's t, as their variance is only estimated.
    double divisor = Math.sqrt(chiSquared);
    return new Draw(
        Arrays.stream(walk).map(sum -> sum / divisor).toArray(), normal.sample(), field(normal));
  }

  /** Standard normals, autoregressive in age, with half their variance common to all causes. */
  private float[][] field(ZigguratSampler.NormalizedGaussian normal) {
    float[][] field = new float[own.length][series];
    for (int x = 0; x < field.length; x++) {
      double kept = x == 0 ? 0 : Math.exp((middles[x - 1] - middles[x]) / CORRELATION);
      double fresh = Math.sqrt((1 - kept * kept) / 2);
      double shared = normal.sample();
      for (int c = 0; c < series; c++) {
        field[x][c] =
            (float) (kept * field[Math.max(0, x - 1)][c] + fresh * (shared + normal.sample()));
      }
    }
    return field;
  }

  /** The standard deviation of an age's own departure, some years ahead. */
  double spread(int x, int c, double ahead, boolean fromObserved) {
    Cell cell = own[x][c];
    double missed = fromObserved ? 0 : cell.offset() * cell.offset();
    double variance =
        cell.start() + missed + cell.yearly() * walked(ahead) + cell.squaredDrift() * ahead * ahead;
    return Math.min(WIDEST, Math.sqrt(variance));
  }

  /** A path's departure of a cause at all ages, some years ahead. */
  double shift(Draw draw, int c, double ahead) {
    return draw.walk()[c] * Math.sqrt(walked(ahead)) + draw.turn() * recentDrift[c] * ahead;
  }

  /** h + h² / S: the steps to come, and the error of a drift estimated over S years. */
  private double walked(double ahead) {
    return ahead + ahead * ahead / (cells.years[cells.periods - 1] - cells.years[0]);
  }
}
