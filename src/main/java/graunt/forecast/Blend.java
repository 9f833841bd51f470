package graunt.forecast;

import graunt.compute.Seed;
import graunt.compute.Work;
import graunt.data.Period;
import graunt.data.Surface;
import graunt.model.Attempt;
import graunt.model.Cells;
import graunt.model.Cohorts;
import graunt.model.Fit;
import graunt.model.Fitter;
import graunt.model.Model;
import graunt.model.Models;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The centre of the ensemble: the mean of its members' log rates, [x][step].
 *
 * @param members the names of those that the data allows
 */
record Blend(double[][] logRates, List<String> members) {
  private static final int WINDOW = 30;
  private static final int PERIODS_FOR_COHORTS = 10;

  /** The half-lives, in years, of the weight that each trend gives to the past. */
  private static final double LONG_MEMORY = 15;

  private static final double SHORT_MEMORY = 3;

  /** The cohort models take their drift from this many last periods. */
  private static final int DRIFT_PERIODS = 10;

  static Blend of(Surface all, int horizon) {
    Period first = all.periods().get(Math.max(0, all.periods().size() - WINDOW));
    Surface surface = all.filterPeriods(period -> period.compareTo(first) >= 0);
    ForecastSettings settings = ForecastSettings.standard(horizon, new Seed(0));
    List<Period> periods = settings.periodsAfter(surface);
    Map<String, double[][]> members = new LinkedHashMap<>();
    members.put(
        "a long-run trend at each age", SmoothTrend.logRates(surface, LONG_MEMORY, periods));
    members.put("a recent trend at each age", SmoothTrend.logRates(surface, SHORT_MEMORY, periods));
    if (Cohorts.obstacle(surface).isEmpty() && surface.periods().size() >= PERIODS_FOR_COHORTS) {
      for (Model model : List.of(Models.APC, Models.PLAT)) {
        Attempt.of(() -> Fitter.fit(model, Cells.of(surface, Cells.USUAL_CLIP)))
            .then(fit -> projected(fit, settings))
            .result()
            .ifPresent(logRates -> members.put(model.name(), logRates));
      }
    }
    double[][] mean = new double[surface.ages().size()][periods.size()];
    for (double[][] member : members.values()) {
      for (int x = 0; x < mean.length; x++) {
        for (int h = 0; h < periods.size(); h++) {
          mean[x][h] += member[x][h] / members.size();
        }
      }
    }
    return new Blend(mean, List.copyOf(members.keySet()));
  }

  private static double[][] projected(Fit fit, ForecastSettings settings) {
    List<Period> fitted = fit.surface().periods();
    int lookBack =
        fitted.get(fitted.size() - 1).lastYear()
            - fitted.get(Math.max(0, fitted.size() - DRIFT_PERIODS)).year()
            + 1;
    Forecast forecast =
        ModelForecast.of(fit.requireConverged(), settings.withLookBack(lookBack), Work.serial());
    Path central = forecast.central();
    double[] shift = SmoothTrend.recentError(fit.surface(), fit::predictor);
    double[][] logRates = new double[shift.length][forecast.periods().size()];
    for (int x = 0; x < shift.length; x++) {
      for (int h = 0; h < logRates[x].length; h++) {
        logRates[x][h] = central.predictor(x, h) + shift[x];
      }
    }
    return logRates;
  }
}
