package graunt.covariate;

import graunt.compute.Internal;
import graunt.compute.Seed;
import graunt.compute.Work;
import graunt.data.InputException;
import graunt.data.Period;
import graunt.data.Surface;
import graunt.forecast.Forecast;
import graunt.forecast.ForecastSettings;
import graunt.forecast.ModelForecast;
import graunt.forecast.Path;
import graunt.model.Cells;
import graunt.model.Fit;
import graunt.model.Fitter;
import graunt.model.Models;
import graunt.stats.Estimate;
import graunt.stats.Fluctuations;
import graunt.stats.RandomWalk;
import graunt.stats.Tails;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;

/**
 * A model's rates along a stated path of z.
 *
 * <p>A fit cannot tell an effect θ(x) z from a share c z of its period indices, and projecting
 * those on their own would let that arbitrary choice decide the forecast. So each index is split as
 * c z + u, with c from how it moves with z beyond their trends, and only u is a random walk with
 * drift.
 *
 * @param effect of a unit of z on the log rate, by age
 * @param central if z keeps its trend, as are {@code others}
 * @param others the two edges of the 95% interval, or simulated paths
 */
@Internal
public record ScenarioForecast(
    Fit fit,
    double[] z,
    Scenario.Start start,
    double[] effect,
    List<Period> periods,
    Path central,
    List<Path> others) {
  /** Simulated paths that are enough: each needs a life table in every year of every scenario. */
  private static final int PATHS = 400;

  /** Cohorts at each end, whose few cells would otherwise steer the forecast. */
  private static final int CLIP = 3;

  /** A scenario that moves a rate more than e^3, or 20 times, is past what the fit can support. */
  private static final double MOST_LOG_SHIFT = 3;

  /** Of a + b k + θ z, in closed form. */
  public static ScenarioForecast ofEffectModel(Fit fit, double[] z, boolean logged, int horizon) {
    double[] times = fit.surface().times();
    Scenario.Start start = Scenario.Start.of(times, z, logged);
    double[] k = fit.parameters().periods().get(0).index();
    double[] b = fit.parameters().periods().get(0).loading();
    Estimate link = link(k, z, times);
    double[] u = new double[k.length];
    Arrays.setAll(u, t -> k[t] - link.value() * z[t]);
    RandomWalk walk = RandomWalk.fit(u, times, 1);
    double[] effect = new double[b.length];
    Arrays.setAll(effect, x -> fit.parameters().effect().loading()[x] + link.value() * b[x]);
    List<Period> periods =
        ForecastSettings.standard(horizon, new Seed(0)).periodsAfter(fit.surface());
    DoubleFunction<Path> atQuantile =
        quantile ->
            Path.ofLogs(
                (x, step) -> {
                  double h = periods.get(step).time() - start.time();
                  double moved =
                      walk.drift() * h
                          + quantile
                              * Math.sqrt(h * walk.variance() + h * h * walk.driftVariance());
                  return fit.predictor(x, k.length - 1)
                      + b[x] * moved
                      + effect[x] * start.drift() * h;
                });
    double edge = Tails.student95(link.degrees());
    return new ScenarioForecast(
        fit,
        z,
        start,
        effect,
        periods,
        atQuantile.apply(0),
        List.of(atQuantile.apply(-edge), atQuantile.apply(edge)));
  }

  /**
   * Of Plat's model. The drift of c z + u is that of the index, so on the trend scenario this is
   * the model's own forecast. Its paths keep the variation of z, which makes them a little wide.
   */
  public static ScenarioForecast ofPlat(
      Surface trend, double[] z, boolean logged, ForecastSettings settings, Work work) {
    Fit fit = Fitter.fit(Models.PLAT, Cells.of(trend, CLIP));
    double[] times = fit.surface().times();
    double[] effect = new double[fit.surface().ages().size()];
    for (var index : fit.requireConverged().parameters().periods()) {
      double link = link(index.index(), z, times).value();
      Arrays.setAll(effect, x -> effect[x] + link * index.loading()[x]);
    }
    Forecast forecast =
        ModelForecast.of(fit, settings.withReplicates(0).withDriftUncertainty(true), work);
    return new ScenarioForecast(
        fit,
        z,
        Scenario.Start.of(times, z, logged),
        effect,
        forecast.periods(),
        forecast.central(),
        forecast.paths(PATHS, work));
  }

  private static Estimate link(double[] index, double[] z, double[] times) {
    Estimate link = new Fluctuations(times).slope(index, z);
    if (!link.isKnown()) {
      throw new InputException(
          "The series is a straight line, so its effect cannot be told from the passing of time, and no scenario can be forecast.");
    }
    return link;
  }

  /** How far z is from the trend scenario. */
  double departure(Scenario scenario, Period period) {
    return scenario.at(period.time(), start) - new Scenario.Trend().at(period.time(), start);
  }

  /**
   * What takes a path of the trend scenario to this one.
   *
   * @throws InputException if its rates would be absurd
   */
  UnaryOperator<Path> under(Scenario scenario) {
    double[] departures =
        periods.stream().mapToDouble(period -> departure(scenario, period)).toArray();
    double most = Arrays.stream(effect).map(Math::abs).max().orElse(0);
    for (int step = 0; step < departures.length; step++) {
      if (!(most * Math.abs(departures[step]) < MOST_LOG_SHIFT)) {
        throw new InputException(
            "By %s it strays so far from the past that it would move a death rate twentyfold. Check its unit, or shorten the horizon."
                .formatted(periods.get(step)));
      }
    }
    return path -> Path.ofLogs((x, step) -> path.predictor(x, step) + effect[x] * departures[step]);
  }
}
