package graunt.outlook;

import graunt.compute.Internal;
import graunt.compute.Work;
import graunt.data.Period;
import graunt.data.Surface;
import graunt.forecast.Forecast;
import graunt.forecast.ForecastSettings;
import graunt.forecast.Forecaster;
import graunt.forecast.Trial;
import java.util.List;

/**
 * Outlooks made as if from a past year, the origin, and scored on the years after it. Shocks are
 * found from what was known then.
 *
 * @param window the years fitted, up to and including the origin; 0 for all
 * @param paths 0 to score the central forecast alone
 */
@Internal
public record Hindcast(
    Surface all,
    List<Integer> excluded,
    ShockRule shocks,
    int window,
    int clipCohorts,
    ForecastSettings settings,
    int paths) {

  /** One forecast against what happened. */
  public record Result(Trial rates, List<FigureTrial> figures) {}

  /** The years that are fitted or scored. */
  public Surface surface() {
    return History.without(all, excluded);
  }

  private boolean isSeen(Period period, int origin) {
    return period.lastYear() <= origin && (window == 0 || period.year() > origin - window);
  }

  /** All that a forecast from this origin may see. */
  public Surface seenAt(int origin) {
    return surface().filterPeriods(period -> isSeen(period, origin));
  }

  public History historyAt(int origin) {
    return History.of(all.filterPeriods(period -> isSeen(period, origin)), excluded, shocks);
  }

  /** With another window, and the central forecasts alone. */
  public Hindcast centralOver(int years) {
    return new Hindcast(all, excluded, shocks, years, clipCohorts, settings.withReplicates(0), 0);
  }

  /**
   * @throws InputException if the forecaster fails here, or its fit does not converge
   */
  public Result trial(Forecaster forecaster, int origin, Work work) {
    ForecastSettings own = settings.withSeed(settings.seed().branch(origin));
    // Its errors are about to be measured, so its long run needs no judging.
    Forecast forecast =
        Outlook.of(historyAt(origin), forecaster, clipCohorts, own, 0, work.part(0.4)).forecast();
    Surface later = surface();
    return new Result(
        Trial.of(forecast, later, paths, own.seed().branch("deaths"), work.part(0.5))
            .requireOutcomes(origin),
        FigureTrial.of(forecast, later, paths, own.seed().branch("figures"), work.part(0.1)));
  }

  /** A past forecast of a rate with its interval, which holds Poisson noise and so may reach 0. */
  public static Quote quote(Trial.Outcome outcome) {
    Quote judged =
        Gate.rate(outcome.forecast(), Math.max(outcome.lower(), outcome.floor()), outcome.upper());
    return Gate.statistic(outcome.forecast(), outcome.lower(), outcome.upper()).restingOn(judged);
  }
}
