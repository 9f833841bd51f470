package graunt.forecast;

import graunt.compute.Work;
import graunt.data.InputException;
import graunt.data.Period;
import graunt.data.Surface;
import graunt.model.Cells;
import graunt.model.Model;
import java.util.List;
import java.util.Optional;

/**
 * The mean log rate of several simple forecasts, with intervals as wide as the errors that the same
 * recipe made from earlier years of the same data. Of the settings it takes only horizon and seed.
 */
record Ensemble() implements Forecaster {
  private static final int PERIODS_NEEDED = 7;
  private static final int MOST_ORIGINS = 15;

  @Override
  public String id() {
    return "ensemble";
  }

  @Override
  public String name() {
    return "Ensemble";
  }

  @Override
  public Optional<Model> model() {
    return Optional.empty();
  }

  @Override
  public int periodsNeeded(ForecastSettings settings) {
    return PERIODS_NEEDED;
  }

  @Override
  public Forecast forecast(Cells cells, ForecastSettings settings, Work work) {
    Surface surface = cells.surface();
    int count = cells.periods();
    if (count < PERIODS_NEEDED) {
      throw new InputException(
          "The ensemble needs at least %d years, to measure its own errors, and there are %d. Fit more years."
              .formatted(PERIODS_NEEDED, count));
    }
    List<Period> periods = settings.periodsAfter(surface);
    Blend blend = Blend.of(surface, settings.horizon());
    int origins = Math.min(MOST_ORIGINS, count / 2);
    Calibration calibration = Calibration.of(surface, origins, work);
    double[][] spread = new double[cells.ages()][periods.size()];
    double last = surface.periods().get(count - 1).time();
    for (int x = 0; x < spread.length; x++) {
      for (int h = 0; h < periods.size(); h++) {
        spread[x][h] = Math.sqrt(calibration.variance(x, periods.get(h).time() - last));
      }
    }
    String remark =
        "The ensemble averages %s. Its intervals are calibrated on its own errors from %d earlier origins, up to %d years ahead; further ahead they are extrapolated."
            .formatted(
                String.join(", ", blend.members().keySet()),
                calibration.origins(),
                calibration.reach());
    return new FieldForecast(
        surface.ages(),
        periods,
        blend.logRates(),
        spread,
        calibration.field(),
        settings.seed().branch("paths"),
        blend.dropped().isEmpty()
            ? List.of(remark)
            : List.of(
                remark,
                "It leaves out %s, which on these cells gave no sound forecast."
                    .formatted(String.join(" and ", blend.dropped()))));
  }

  /** The calibration of its errors is most of the work. */
  @Override
  public Forecast centralForecast(Cells cells, ForecastSettings settings) {
    Surface surface = cells.surface();
    double[][] logRates = Blend.of(surface, settings.horizon()).logRates();
    return Forecast.certain(
        surface.ages(), settings.periodsAfter(surface), Path.ofLogs((x, h) -> logRates[x][h]));
  }
}
