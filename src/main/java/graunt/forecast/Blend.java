package graunt.forecast;

import graunt.compute.Seed;
import graunt.compute.Work;
import graunt.data.AgeGroup;
import graunt.data.Period;
import graunt.data.Surface;
import graunt.model.Attempt;
import graunt.model.Cells;
import graunt.model.Cohorts;
import graunt.model.Fit;
import graunt.model.Fitter;
import graunt.model.Model;
import graunt.model.Models;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The centre of the ensemble: the mean of its members' log rates, [x][step].
 *
 * @param members the log rates of those that the data allows, by name
 * @param dropped the names of those that did not converge or ran away
 */
record Blend(double[][] logRates, Map<String, double[][]> members, List<String> dropped) {
  private static final int WINDOW = 30;
  private static final int PERIODS_FOR_COHORTS = 10;

  /** The half-lives, in years, of the weight that each trend gives to the past. */
  private static final double LONG_MEMORY = 15;

  static final double SHORT_MEMORY = 3;

  /** The cohort models take their drift from this many last periods. */
  private static final int DRIFT_PERIODS = 10;

  /** On fewer ages Plat's three indices are mostly noise, and it made the blend worse. */
  private static final int AGES_FOR_PLAT = 15;

  /**
   * A cohort model is unsound if, so many years ahead, its log rates lie further than this from the
   * trends' (root mean square). Nearer than that, on national data, it still improved the blend.
   */
  private static final int CHECKED_AHEAD = 10;

  private static final double FURTHEST = 0.5;

  static Blend of(Surface all, int horizon) {
    Period first = all.periods().get(Math.max(0, all.periods().size() - WINDOW));
    Surface surface = all.filterPeriods(period -> period.compareTo(first) >= 0);
    ForecastSettings settings =
        ForecastSettings.standard(Math.max(horizon, CHECKED_AHEAD), new Seed(0));
    List<Period> periods = settings.periodsAfter(surface);
    double[][] slow = SmoothTrend.logRates(surface, LONG_MEMORY, periods);
    double[][] quick = SmoothTrend.logRates(surface, SHORT_MEMORY, periods);
    int checked = settings.withHorizon(CHECKED_AHEAD).periodsAfter(surface).size() - 1;

    Map<String, double[][]> members = new LinkedHashMap<>();
    members.put("a long-run trend at each age", slow);
    members.put("a recent trend at each age", quick);
    List<String> dropped = new ArrayList<>();
    for (Model model : cohortModels(surface)) {
      Attempt.of(() -> Fitter.fit(model, Cells.of(surface, Cells.USUAL_CLIP)))
          .then(fit -> projected(fit, settings))
          .result()
          .filter(logRates -> distance(logRates, slow, quick, checked) <= FURTHEST)
          .ifPresentOrElse(
              logRates -> members.put(model.name(), logRates), () -> dropped.add(model.name()));
    }

    int steps = settings.withHorizon(horizon).periodsAfter(surface).size();
    double[][] mean = new double[surface.ages().size()][steps];
    for (double[][] member : members.values()) {
      for (int x = 0; x < mean.length; x++) {
        for (int h = 0; h < steps; h++) {
          mean[x][h] += member[x][h] / members.size();
        }
      }
    }
    return new Blend(mean, members, dropped);
  }

  private static List<Model> cohortModels(Surface surface) {
    if (Cohorts.obstacle(surface).isPresent() || surface.periods().size() < PERIODS_FOR_COHORTS) {
      return List.of();
    }
    List<AgeGroup> ages = surface.ages();
    int span = ages.get(ages.size() - 1).end() - ages.get(0).start();
    return span < AGES_FOR_PLAT ? List.of(Models.APC) : List.of(Models.APC, Models.PLAT);
  }

  private static double distance(double[][] member, double[][] slow, double[][] quick, int step) {
    double squares = 0;
    for (int x = 0; x < member.length; x++) {
      squares += Math.pow(member[x][step] - (slow[x][step] + quick[x][step]) / 2, 2);
    }
    return Math.sqrt(squares / member.length);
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
