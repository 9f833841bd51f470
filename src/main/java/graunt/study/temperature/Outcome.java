package graunt.study.temperature;

import graunt.compute.Work;
import graunt.data.Period;
import graunt.forecast.ForecastSettings;
import graunt.forecast.ModelForecast;
import graunt.forecast.Plausibility;
import graunt.forecast.Trial;
import graunt.model.Attempt;
import graunt.model.Cells;
import graunt.model.Fit;
import graunt.model.Fitter;
import graunt.model.Goodness;
import graunt.temperature.Contender;
import graunt.temperature.Contender.Candidate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * How one model did on one window. It keeps figures and no fit, so that a large grid stays small.
 *
 * @param status converged, not-converged or failed
 * @param remark why a figure is missing, or why its forecast is not to be believed
 */
record Outcome(
    Contender contender, String status, Figures figures, boolean implausible, String remark) {
  static final String CONVERGED = "converged";
  static final String IMPLAUSIBLE = "implausible";

  /**
   * NaN where unknown.
   *
   * @param aicByThreshold of each converged fit of a Seklecka model
   */
  record Figures(
      double parameters,
      double deviance,
      double aic,
      double bic,
      double mape,
      double mapeLog,
      double forecastMape,
      double threshold,
      Map<Integer, Double> aicByThreshold) {
    private static final double UNKNOWN = Double.NaN;
    static final Figures NONE =
        new Figures(
            UNKNOWN, UNKNOWN, UNKNOWN, UNKNOWN, UNKNOWN, UNKNOWN, UNKNOWN, UNKNOWN, Map.of());
  }

  private record Backtested(double mape, List<String> faults) {}

  static Outcome of(Sample sample, int lastYear, Contender contender, Parameters asked, Work work) {
    Attempt<Outcome> attempt = Attempt.of(() -> fitted(sample, lastYear, contender, asked, work));
    return attempt
        .result()
        .orElse(new Outcome(contender, "failed", Figures.NONE, false, attempt.reason()));
  }

  private static Outcome fitted(
      Sample sample, int lastYear, Contender contender, Parameters asked, Work work) {
    List<Candidate> candidates =
        contender.candidates(
            Cells.of(sample.window(lastYear), asked.clipCohorts()), asked.thresholds(), work);
    Candidate best = Contender.best(candidates);
    Fit fit = best.fit().result().orElseThrow();
    Attempt<Backtested> backtest =
        Attempt.of(() -> backtest(fit.requireConverged(), sample, asked.settings(), work));
    Goodness goodness = Goodness.of(fit);
    boolean hasThreshold = contender.role() != Contender.Role.BASELINE;
    List<String> faults = backtest.result().map(Backtested::faults).orElse(List.of());
    return new Outcome(
        contender,
        fit.converged() ? CONVERGED : "not-converged",
        new Figures(
            goodness.parameters(),
            goodness.poissonDeviance(),
            goodness.aic(),
            goodness.bic(),
            goodness.mape(),
            goodness.mapeLog(),
            backtest.result().map(Backtested::mape).orElse(Double.NaN),
            hasThreshold ? best.threshold() : Double.NaN,
            hasThreshold ? aics(candidates, fit, goodness) : Map.of()),
        !faults.isEmpty(),
        backtest.reason() + String.join(" ", faults));
  }

  /** On the same cells, AIC moves with deviance + 2 parameters. */
  private static Map<Integer, Double> aics(
      List<Candidate> candidates, Fit best, Goodness goodness) {
    double offset = goodness.aic() - best.deviance() - 2.0 * best.parameterCount();
    Map<Integer, Double> aics = new TreeMap<>();
    for (Candidate candidate : candidates) {
      candidate
          .fit()
          .result()
          .filter(Fit::converged)
          .ifPresent(
              fit ->
                  aics.put(
                      candidate.threshold(), offset + fit.deviance() + 2.0 * fit.parameterCount()));
    }
    return aics;
  }

  /** The central forecast against every later year; with none, it is only checked for sense. */
  private static Backtested backtest(Fit fit, Sample sample, ForecastSettings settings, Work work) {
    int heldOut = end(sample.surface().periods()) - end(fit.surface().periods());
    ModelForecast forecast =
        ModelForecast.of(
            fit,
            settings.withReplicates(0).withHorizon(heldOut > 0 ? heldOut : settings.horizon()),
            work);
    return new Backtested(
        Trial.of(forecast, sample.surface(), 0, settings.seed(), work).score().mape(),
        Plausibility.faults(fit.surface(), forecast));
  }

  private static int end(List<Period> periods) {
    return periods.get(periods.size() - 1).lastYear();
  }

  /** The same fit again, with the threshold that was chosen. */
  Fit refit(Window window, int clipCohorts) {
    return Fitter.fit(
        contender.atThreshold().apply((int) figures.threshold),
        Cells.of(window.sample().window(window.lastYear()), clipCohorts));
  }

  /** A word for what is wrong with it, or "". */
  String flag() {
    if (!converged()) {
      return status;
    }
    return implausible ? IMPLAUSIBLE : remark.isEmpty() ? "" : "no forecast";
  }

  boolean converged() {
    return status.equals(CONVERGED);
  }
}
