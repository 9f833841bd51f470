package graunt.forecast;

import graunt.compute.Work;
import graunt.data.InputException;
import graunt.data.Surface;
import graunt.model.Cells;
import graunt.model.Model;
import java.util.ArrayList;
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
    Calibration calibration = calibration(cells, work);
    Blend blend = Blend.of(cells.surface(), settings.horizon());
    List<String> remarks = new ArrayList<>();
    remarks.add(
        "The ensemble averages %s. Its intervals are calibrated on its own errors from %d earlier origins, up to %d years ahead; further ahead they are extrapolated."
            .formatted(
                String.join(", ", blend.members().keySet()),
                calibration.origins(),
                calibration.reach()));
    if (!blend.dropped().isEmpty()) {
      remarks.add(
          "It leaves out %s, which on these cells gave no sound forecast."
              .formatted(String.join(" and ", blend.dropped())));
    }
    return FieldForecast.of(
        cells.surface(),
        settings,
        blend.logRates(),
        calibration::variance,
        calibration.field(),
        remarks);
  }

  static Calibration calibration(Cells cells, Work work) {
    if (cells.periods() < PERIODS_NEEDED) {
      throw new InputException(
          "It needs at least %d years, to measure past errors, and there are %d. Fit more years."
              .formatted(PERIODS_NEEDED, cells.periods()));
    }
    return Calibration.of(cells.surface(), Math.min(MOST_ORIGINS, cells.periods() / 2), work);
  }

  /** The calibration of its errors is most of the work. */
  @Override
  public Forecast centralForecast(Cells cells, ForecastSettings settings) {
    Surface surface = cells.surface();
    return FieldForecast.central(
        surface, settings, Blend.of(surface, settings.horizon()).logRates());
  }
}
