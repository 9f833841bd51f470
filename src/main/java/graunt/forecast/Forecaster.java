package graunt.forecast;

import graunt.compute.Internal;
import graunt.compute.Work;
import graunt.data.Surface;
import graunt.model.Cells;
import graunt.model.Fitter;
import graunt.model.Model;
import java.util.Optional;

/** Anything that forecasts from cells: a model, the naive baseline or the ensemble. */
public interface Forecaster {
  String id();

  String name();

  /** The model behind it, if it is one that has a likelihood and parameters. */
  Optional<Model> model();

  /** The fewest periods from which it can forecast. */
  int periodsNeeded(ForecastSettings settings);

  /**
   * A model's is a {@link ModelForecast}.
   *
   * @throws graunt.data.InputException if these cells allow no forecast
   */
  Forecast forecast(Cells cells, ForecastSettings settings, Work work);

  /** As {@link #forecast}, but a fit that did not converge is refused too. */
  default Forecast trustedForecast(Cells cells, ForecastSettings settings, Work work) {
    Forecast forecast = forecast(cells, settings, work);
    if (forecast instanceof ModelForecast fitted) {
      fitted.fit().requireConverged();
    }
    return forecast;
  }

  /** As {@link #trustedForecast}, where only the central path will be read. */
  @Internal
  default Forecast centralForecast(Cells cells, ForecastSettings settings) {
    return trustedForecast(cells, settings.withReplicates(0), Work.serial());
  }

  /**
   * Refuses, quickly, a surface that it could not forecast for want of something other than years.
   *
   * @throws graunt.data.InputException naming the parameter to change
   */
  @Internal
  default void check(Surface surface) {}

  /** False if it borrows its trend or is told it, so that the data's own past need not hold it. */
  @Internal
  default boolean followsOwnTrend() {
    return true;
  }

  /** The same recipe for the other sex of the same population. */
  @Internal
  default Forecaster forOtherSex() {
    return this;
  }

  default boolean hasCohorts() {
    return model().flatMap(Model::cohortIndex).isPresent();
  }

  static Forecaster of(Model model) {
    return new Fitted(model);
  }

  static Forecaster naive() {
    return new Naive();
  }

  static Forecaster ensemble() {
    return new Ensemble();
  }

  /** Fits a model, then projects its indices. */
  record Fitted(Model definition) implements Forecaster {
    @Override
    public String id() {
      return definition.id();
    }

    @Override
    public String name() {
      return definition.name();
    }

    @Override
    public Optional<Model> model() {
      return Optional.of(definition);
    }

    @Override
    public int periodsNeeded(ForecastSettings settings) {
      return Math.max(definition.periodsNeeded(), settings.periodModel().observationsNeeded());
    }

    @Override
    public ModelForecast forecast(Cells cells, ForecastSettings settings, Work work) {
      return ModelForecast.of(Fitter.fit(definition, cells), settings, work);
    }
  }
}
