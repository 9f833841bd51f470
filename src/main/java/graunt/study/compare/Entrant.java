package graunt.study.compare;

import graunt.compute.Work;
import graunt.forecast.Bootstrap;
import graunt.forecast.Converging;
import graunt.forecast.Forecaster;
import graunt.forecast.ModelForecast;
import graunt.lifetable.LifeTablePlan;
import graunt.model.Apci;
import graunt.model.Attempt;
import graunt.model.Cells;
import graunt.model.Fit;
import graunt.model.Fitter;
import graunt.model.Goodness;
import graunt.outlook.History;
import graunt.outlook.IndexFuture;
import graunt.outlook.Outlook;
import graunt.outlook.Prospect;
import graunt.study.modelling.ParameterVector;
import java.util.Optional;

/**
 * One model's part in the comparison. The naive model and the ensemble have no fit, and a fit that
 * does not converge gets no forecast.
 *
 * @param smoothed APCI's fit, whose penalties leave it no count of parameters to be ranked by
 */
record Entrant(
    Forecaster forecaster,
    Optional<Fit> fit,
    Optional<Goodness> goodness,
    Optional<Apci> smoothed,
    Bootstrap fitBootstrap,
    Attempt<Prospect> prospect) {

  static Entrant of(
      Forecaster forecaster,
      History history,
      Cells cells,
      Attempt<LifeTablePlan> plan,
      Parameters asked,
      Work work) {
    Attempt<Optional<Fit>> fit =
        Attempt.of(() -> forecaster.model().map(model -> Fitter.fit(model, cells)));
    double refitting = asked.settings().replicates() > 0 ? 0.5 : 0.05;
    Attempt<Prospect> prospect =
        fit.then(own -> own.map(Fit::requireConverged))
            .then(
                converged ->
                    Outlook.of(
                        history, forecaster, cells.clip(), asked.settings(), work.part(refitting)))
            .then(outlook -> Prospect.of(outlook, plan, asked.paths(), work.part(1 - refitting)));
    Optional<Fit> fitted = fit.result().flatMap(own -> own);
    Bootstrap refits =
        prospect
            .result()
            .flatMap(known -> fitted.map(own -> known.outlook().bootstrapOf(own, work.nested())))
            .orElse(Bootstrap.NONE);
    Optional<Apci> smoothed =
        forecaster instanceof Converging apci
            ? Attempt.of(() -> Apci.fit(cells.surface(), apci.periodSmoothing())).result()
            : Optional.empty();
    return new Entrant(forecaster, fitted, fitted.map(Goodness::of), smoothed, refits, prospect);
  }

  String id() {
    return forecaster.id();
  }

  String name() {
    return forecaster.name();
  }

  String status() {
    return fit.map(f -> f.converged() ? "converged" : "not-converged")
        .orElse(hasForecast() ? "converged" : "failed");
  }

  /** Whether it has a converged fit, and so can be ranked. */
  boolean isFitted() {
    return fit.filter(Fit::converged).isPresent();
  }

  boolean hasForecast() {
    return prospect.result().isPresent();
  }

  Prospect forecast() {
    return prospect.result().orElseThrow();
  }

  boolean isPlausible() {
    return forecast().outlook().faults().isEmpty();
  }

  /** Whether its forecast comes from a second fit, without the shock years. */
  boolean isRefitted() {
    return hasForecast() && forecast().outlook().history().skipsShocks();
  }

  Optional<ModelForecast> model() {
    return prospect.result().flatMap(known -> known.outlook().model());
  }

  /** That of the forecast's fit. */
  Bootstrap bootstrap() {
    return model().map(ModelForecast::bootstrap).orElse(Bootstrap.NONE);
  }

  /** Empty for a vector by age, or if there is no forecast. */
  Optional<IndexFuture> future(ParameterVector vector) {
    return model()
        .filter(any -> vector.periodIndex() >= 0 || vector.term().equals(ParameterVector.COHORT))
        .map(
            model ->
                vector.periodIndex() >= 0
                    ? IndexFuture.ofPeriod(model, forecast().fans(), vector.periodIndex())
                    : IndexFuture.ofCohorts(model, forecast().fans()));
  }
}
