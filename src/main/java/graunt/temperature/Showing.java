package graunt.temperature;

import graunt.compute.Internal;
import graunt.compute.Work;
import graunt.data.Period;
import graunt.data.Surface;
import graunt.forecast.ForecastSettings;
import graunt.forecast.Forecaster;
import graunt.forecast.ModelForecast;
import graunt.forecast.Trial;
import graunt.model.Attempt;
import graunt.model.Cells;
import graunt.model.Fit;
import graunt.model.Fitter;
import graunt.model.Goodness;
import graunt.model.Model;
import graunt.outlook.History;
import graunt.outlook.Outlook;
import java.util.List;

/**
 * How one model did on one window. It keeps figures and no fit, so that a large grid stays small.
 *
 * @param status converged, not-converged or failed
 * @param remark why a figure is missing, or why its forecast is not to be believed
 */
@Internal
public record Showing(
    Contender contender,
    int threshold,
    String status,
    Figures figures,
    boolean implausible,
    String remark) {
  public static final String IMPLAUSIBLE = "implausible";
  private static final String CONVERGED = "converged";

  /**
   * NaN where unknown.
   *
   * @param indices the period indices, at these times
   */
  public record Figures(
      double parameters,
      double deviance,
      double aic,
      double bic,
      double mape,
      double mapeLog,
      double forecastMape,
      double[] times,
      List<double[]> indices) {
    private static final double UNKNOWN = Double.NaN;
    static final Figures NONE =
        new Figures(
            UNKNOWN,
            UNKNOWN,
            UNKNOWN,
            UNKNOWN,
            UNKNOWN,
            UNKNOWN,
            UNKNOWN,
            new double[0],
            List.of());
  }

  /**
   * What a model is tried on.
   *
   * @param history the window
   * @param all the window and the later years, which score its forecast
   */
  public record Ground(History history, Surface all, int clipCohorts, ForecastSettings settings) {
    public Cells cells() {
      return Cells.of(history.fitted(), clipCohorts);
    }
  }

  private record Backtested(double mape, List<String> faults) {}

  public static Showing of(Contender contender, int threshold, Ground ground, Work work) {
    Attempt<Showing> attempt = Attempt.of(() -> fitted(contender, threshold, ground, work));
    return attempt
        .result()
        .orElse(new Showing(contender, threshold, "failed", Figures.NONE, false, attempt.reason()));
  }

  private static Showing fitted(Contender contender, int threshold, Ground ground, Work work) {
    Fit fit = Fitter.fit(contender.atThreshold().apply(threshold), ground.cells());
    Attempt<Backtested> backtest = Attempt.of(() -> backtest(fit.requireConverged(), ground, work));
    Goodness goodness = Goodness.of(fit);
    List<String> faults = backtest.result().map(Backtested::faults).orElse(List.of());
    return new Showing(
        contender,
        threshold,
        fit.converged() ? CONVERGED : "not-converged",
        new Figures(
            goodness.parameters(),
            goodness.poissonDeviance(),
            goodness.aic(),
            goodness.bic(),
            goodness.mape(),
            goodness.mapeLog(),
            backtest.result().map(Backtested::mape).orElse(Double.NaN),
            fit.surface().times(),
            fit.parameters().periods().stream().map(factor -> factor.index()).toList()),
        !faults.isEmpty(),
        backtest.reason() + String.join(" ", faults));
  }

  /** The central forecast against every later year; with none, it is only checked for sense. */
  private static Backtested backtest(Fit fit, Ground ground, Work work) {
    List<Period> periods = ground.all.periods();
    int heldOut = periods.get(periods.size() - 1).lastYear() - ground.history.last().lastYear();
    ForecastSettings central =
        ground
            .settings
            .withReplicates(0)
            .withHorizon(heldOut > 0 ? heldOut : ground.settings.horizon());
    Outlook outlook =
        ground.history.skipsShocks()
            ? Outlook.of(
                ground.history, Forecaster.of(fit.model()), ground.clipCohorts, central, work)
            : Outlook.of(
                ground.history,
                central.horizon(),
                (trend, years) -> ModelForecast.of(fit, central.withHorizon(years), work));
    return new Backtested(
        Trial.of(outlook.forecast(), ground.all, 0, central.seed(), work).score().mape(),
        outlook.faults());
  }

  /** Its definition, with the threshold that was chosen. */
  public Model model() {
    return contender.atThreshold().apply(threshold);
  }

  /** Whether the threshold plays a part in its figures. */
  public boolean hasThreshold() {
    return contender.role() != Contender.Role.BASELINE && !figures.indices.isEmpty();
  }

  /** A word for what is wrong with it, or "". */
  public String flag() {
    if (!converged()) {
      return status;
    }
    return implausible ? IMPLAUSIBLE : remark.isEmpty() ? "" : "no forecast";
  }

  public boolean converged() {
    return status.equals(CONVERGED);
  }
}
