package graunt.study.covariate;

import graunt.compute.Seed;
import graunt.covariate.Scenario;
import graunt.data.InputException;
import graunt.data.Period;
import graunt.data.Surface;
import graunt.forecast.ForecastSettings;
import graunt.model.Fit;
import graunt.stats.Estimate;
import graunt.stats.Fluctuations;
import graunt.stats.RandomWalk;
import graunt.stats.Tails;
import graunt.study.series.Transform;
import java.util.Arrays;
import java.util.List;

/**
 * Rates from a + b k + θ z along a stated path of z.
 *
 * <p>The fit cannot tell θ(x) z from (θ(x) + c b(x)) z with c z taken off k, and projecting k on
 * its own would let that arbitrary choice decide the forecast. So k is split as c z + u, with c
 * from how k moves with z beyond their trends, and only u is a random walk with drift.
 */
final class ScenarioForecast {
  /** A scenario that moves a rate more than e^3, or 20 times, is past what the fit can support. */
  private static final double MOST_LOG_SHIFT = 3;

  private final Fit fit;
  private final Scenario.Start start;
  private final List<Period> periods;
  private final double[] loading;
  private final Estimate link;
  private final RandomWalk walk;
  private final double quantile;

  ScenarioForecast(Fit fit, double[] z, Transform transform, int horizon) {
    this.fit = fit;
    double[] times = fit.surface().times();
    double[] k = fit.parameters().periods().get(0).index();

    start = Scenario.Start.of(times, z, transform == Transform.LOG);
    periods = periods(fit.surface(), horizon);
    loading = fit.parameters().periods().get(0).loading();
    link = new Fluctuations(times).slope(k, z);
    if (!link.isKnown()) {
      throw new InputException(
          "The series is a straight line, so its effect cannot be told from the passing of time, and no scenario can be forecast.");
    }
    double[] u = new double[k.length];
    Arrays.setAll(u, t -> k[t] - link.value() * z[t]);
    walk = RandomWalk.fit(u, times, 1);
    quantile = Tails.student95(link.degrees());
  }

  /** The periods after the data that start within {@code horizon} years of its end. */
  static List<Period> periods(Surface surface, int horizon) {
    return ForecastSettings.standard(horizon, new Seed(0)).periodsAfter(surface);
  }

  Fit fit() {
    return fit;
  }

  List<Period> periods() {
    return periods;
  }

  /** The covariate in its own unit. */
  double value(Scenario scenario, Period period) {
    return start.inOwnUnit(scenario.at(period.time(), start));
  }

  /** Refuses a scenario whose rates would be absurd. */
  void check(Scenario scenario) {
    for (Period period : periods) {
      double departure = departure(scenario, period);
      for (int x = 0; x < loading.length; x++) {
        if (!(Math.abs(effect(x) * departure) < MOST_LOG_SHIFT)) {
          throw new InputException(
              "By %s it strays so far from the past that it would move a death rate twentyfold. Check its unit, or shorten the horizon."
                  .formatted(period));
        }
      }
    }
  }

  /** By age, with the walk at its centre (side 0) or an end of its 95% interval (-1, 1). */
  double[] rates(Scenario scenario, Period period, int side) {
    int last = fit.cells().periods() - 1;
    double h = period.time() - start.time();
    double spread = Math.sqrt(h * walk.variance() + h * h * walk.driftVariance());
    double moved = walk.drift() * h + side * quantile * spread;
    double change = scenario.at(period.time(), start) - start.value();
    double[] rates = new double[loading.length];
    Arrays.setAll(
        rates, x -> Math.exp(fit.predictor(x, last) + loading[x] * moved + effect(x) * change));
    return rates;
  }

  /** How far z is from the trend scenario. */
  double departure(Scenario scenario, Period period) {
    return scenario.at(period.time(), start) - new Scenario.Trend().at(period.time(), start);
  }

  private double effect(int x) {
    return fit.parameters().effect().loading()[x] + link.value() * loading[x];
  }
}
