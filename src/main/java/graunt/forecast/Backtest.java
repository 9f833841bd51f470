package graunt.forecast;

import graunt.compute.Work;
import graunt.data.InputException;
import graunt.data.Surface;
import graunt.model.Cells;

/**
 * Forecasts made as if from a past year, the origin, and scored on the years after it.
 *
 * @param window the years fitted, up to and including the origin; 0 for all
 * @param paths 0 to score the central forecast alone
 */
public record Backtest(
    Surface surface, int window, int clipCohorts, ForecastSettings settings, int paths) {
  /** All that a forecast from this origin may see. */
  public Surface seenAt(int origin) {
    return surface.filterPeriods(
        p -> p.lastYear() <= origin && (window == 0 || p.year() > origin - window));
  }

  /**
   * @throws InputException if the forecaster fails here, or its fit does not converge
   */
  public Trial trial(Forecaster forecaster, int origin, Work work) {
    ForecastSettings own = settings.withSeed(settings.seed().branch(origin));
    Forecast forecast =
        forecaster.trustedForecast(Cells.of(seenAt(origin), clipCohorts), own, work.part(0.4));
    return Trial.of(forecast, surface, paths, own.seed().branch("deaths"), work.part(0.6))
        .requireOutcomes(origin);
  }
}
