package graunt.forecast;

import graunt.compute.Internal;
import graunt.compute.Seed;
import graunt.compute.Work;
import graunt.data.AgeGroup;
import graunt.data.InputException;
import graunt.data.Period;
import graunt.data.Surface;
import graunt.stats.Quantiles;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.KempSmallMeanPoissonSampler;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** A forecast set against what then happened. */
public record Trial(List<Outcome> outcomes) {
  /** Above this mean a Poisson count is drawn as a normal one corrected for skewness. */
  private static final double MANY_DEATHS = 40;

  /**
   * One cell's observed rate, its forecast, and the 95% interval for the observed rate.
   *
   * @param ahead years after the origin
   * @param floor the rate of half a death, which stands in for 0 on a log scale
   */
  public record Outcome(
      AgeGroup age,
      Period period,
      int ahead,
      double observed,
      double forecast,
      double lower,
      double upper,
      double floor) {}

  /**
   * The intervals add Poisson noise at the later exposures: all that they take from after the
   * origin.
   *
   * @param later the observations, with the forecast's ages; those in its periods are scored
   * @param paths 0 for no intervals
   */
  public static Trial of(Forecast forecast, Surface later, int paths, Seed seed, Work work) {
    List<Path> futures = forecast.paths(paths, work.part(0.1));
    List<List<Outcome>> bySteps =
        work.part(0.9)
            .map(
                forecast.periods().size(),
                step -> outcomes(forecast, futures, later, step, seed.branch(step)));
    return new Trial(bySteps.stream().flatMap(List::stream).toList());
  }

  private static List<Outcome> outcomes(
      Forecast forecast, List<Path> paths, Surface later, int step, Seed seed) {
    Period period = forecast.periods().get(step);
    int ahead = period.lastYear() - forecast.periods().get(0).year() + 1;
    int t = later.periods().indexOf(period);
    Path central = forecast.central();
    UniformRandomProvider random = seed.stream();
    NormalizedGaussianSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
    double[] rates = new double[paths.size()];
    List<Outcome> outcomes = new ArrayList<>();
    for (int x = 0; t >= 0 && x < forecast.ages().size(); x++) {
      boolean counted = later.isCounted(x, t);
      if (!counted && !(later.rate(x, t) > 0)) {
        continue;
      }
      double exposure = later.exposure(x, t);
      for (int p = 0; p < rates.length; p++) {
        double rate = paths.get(p).rate(x, step);
        rates[p] = counted ? deaths(rate * exposure, random, normal) / exposure : rate;
      }
      double[] interval = Quantiles.of(rates, 0.025, 0.975);
      outcomes.add(
          new Outcome(
              forecast.ages().get(x),
              period,
              ahead,
              later.rate(x, t),
              central.rate(x, step),
              interval[0],
              interval[1],
              counted ? 0.5 / exposure : 0));
    }
    return outcomes;
  }

  /** Each path's rates in a step as they might be observed, on the exposures of period t. */
  @Internal
  public static List<double[]> observable(
      List<Path> paths, int step, Surface later, int t, Seed seed) {
    UniformRandomProvider random = seed.stream();
    NormalizedGaussianSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
    List<double[]> all = new ArrayList<>();
    for (Path path : paths) {
      double[] rates = path.rates(step, later.ages().size());
      for (int x = 0; x < rates.length; x++) {
        double exposure = later.exposure(x, t);
        rates[x] =
            later.isCounted(x, t)
                ? deaths(rates[x] * exposure, random, normal) / exposure
                : rates[x];
      }
      all.add(rates);
    }
    return all;
  }

  private static double deaths(
      double mean, UniformRandomProvider random, NormalizedGaussianSampler normal) {
    if (mean < MANY_DEATHS) {
      return mean > 0 ? KempSmallMeanPoissonSampler.of(random, mean).sample() : 0;
    }
    double z = normal.sample();
    return Double.isFinite(mean) ? Math.rint(mean + z * Math.sqrt(mean) + (z * z - 1) / 6) : mean;
  }

  @Internal
  public Trial requireOutcomes(int origin) {
    if (outcomes.isEmpty()) {
      throw new InputException(
          "The data has no rates within the horizon after "
              + origin
              + ". Choose an earlier origin or a longer horizon.");
    }
    return this;
  }

  public Score score() {
    return Score.of(outcomes);
  }
}
