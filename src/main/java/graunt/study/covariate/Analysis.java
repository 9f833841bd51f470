package graunt.study.covariate;

import graunt.compute.Seed;
import graunt.compute.Work;
import graunt.covariate.ArtificialStrata;
import graunt.covariate.EffectFit;
import graunt.covariate.Effects;
import graunt.covariate.Futures;
import graunt.covariate.ScenarioForecast;
import graunt.data.InputException;
import graunt.data.Surface;
import graunt.forecast.ForecastSettings;
import graunt.model.Attempt;
import graunt.model.Models;
import graunt.outlook.Gate;
import graunt.outlook.History;
import graunt.outlook.Quote;
import graunt.study.form.Population;
import graunt.study.series.Season;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hipparchus.stat.StatUtils;

/**
 * The tests, fits and forecasts.
 *
 * @param attempts one for each population of the grid
 * @param strata one for each that was asked for
 */
record Analysis(
    Parameters asked, List<Attempt<Tested>> attempts, List<Attempt<Strata.Result>> strata) {

  /**
   * One population.
   *
   * @param all from the fitted years, for the tables
   * @param calm from those that are no shock, for the finding and the forecasts
   * @param artificial if they were asked for
   */
  record Tested(
      History history,
      Evidence all,
      Evidence calm,
      Attempt<Futures> futures,
      Optional<Attempt<ArtificialStrata>> artificial) {
    Population who() {
      return all.population();
    }
  }

  static Analysis of(Parameters asked, Work work) {
    List<Attempt<Tested>> attempts =
        work.part(0.8)
            .step("Fitting, testing and forecasting")
            .map(
                asked.grid().size(),
                i -> Attempt.of(() -> test(asked.grid().get(i), asked, work.nested())));
    if (attempts.stream().allMatch(attempt -> attempt.result().isEmpty())) {
      throw new InputException(attempts.get(0).reason());
    }
    return new Analysis(
        asked,
        attempts,
        work.part(0.2)
            .step("Fitting the strata")
            .map(asked.strata().size(), i -> Attempt.of(asked.strata().get(i)::fit)));
  }

  private static Tested test(Population who, Parameters asked, Work work) {
    History history = asked.history(who);
    Seed seed = seed(asked, "lookalikes", who);
    Evidence all = Evidence.of(who, history.fitted(), asked.covariate(), seed);
    Evidence calm =
        history.skipsShocks() ? Evidence.of(who, history.trend(), asked.covariate(), seed) : all;
    return new Tested(
        history,
        all,
        calm,
        Attempt.of(
            () ->
                new Futures(
                    history,
                    who.selection().sex(),
                    forecast(calm, asked, asked.horizon() + history.gap(), work),
                    asked.scenarios(),
                    asked.horizon())),
        asked.artificialStrata()
            ? Optional.of(Attempt.of(() -> artificial(who, history.observed(), asked)))
            : Optional.empty());
  }

  private static ScenarioForecast forecast(Evidence calm, Parameters asked, int years, Work work) {
    double[] z = calm.association().series();
    if (asked.scenarioModel().equals(Models.PLAT.id())) {
      return ScenarioForecast.ofPlat(
          calm.leeCarter().surface(),
          z,
          asked.isLogged(),
          ForecastSettings.standard(years, seed(asked, "paths", calm.population())),
          work);
    }
    EffectFit chosen =
        calm.chosen(asked.scenarioModel())
            .orElseThrow(
                () ->
                    new InputException(
                        "The effect model has no converged fit; the table of deviances says why."));
    return ScenarioForecast.ofEffectModel(chosen.fit(), z, asked.isLogged(), years);
  }

  /** By name, so that a population's figures do not change with the rest of the grid. */
  private static Seed seed(Parameters asked, String purpose, Population population) {
    return asked
        .seed()
        .branch(purpose)
        .branch(population.areaId())
        .branch(population.selection().sex().id());
  }

  /** On all ages, sparse or not: their number is in the divisor of the paper's deviances. */
  private static ArtificialStrata artificial(
      Population population, Surface surface, Parameters asked) {
    double[] levels = asked.covariate().means(population, surface.periods(), Season.ALL);
    return ArtificialStrata.of(surface, levels, seed(asked, "strata", population));
  }

  /** The populations that Lee-Carter could be fitted to. */
  List<Tested> tested() {
    return attempts.stream().flatMap(attempt -> attempt.result().stream()).toList();
  }

  List<Evidence> evidence() {
    return tested().stream().map(Tested::all).toList();
  }

  List<Evidence> calm() {
    return tested().stream().map(Tested::calm).toList();
  }

  /** The population with the strongest evidence, whose figures are quoted. */
  Tested lead() {
    return Collections.min(tested(), Comparator.comparingDouble(one -> one.calm.leastP()));
  }

  /** Bonferroni's, over every test of every population. */
  Quote adjustedP(Evidence one) {
    return Gate.statistic(Math.min(1, one.leastP() * Evidence.TESTS * tested().size()));
  }

  boolean supports(Evidence one) {
    return adjustedP(one).value() < 0.05;
  }

  /**
   * Whether the effect by age beats the look-alikes in some population, allowing for their number.
   */
  boolean beatsLookalikes() {
    return calm().stream().anyMatch(one -> one.lookalikes().byAgeP() * tested().size() < 0.05);
  }

  /**
   * A rise of the series, on the model's scale: 10%, or the power of ten below its standard
   * deviation.
   */
  double step() {
    double deviation = Math.sqrt(StatUtils.variance(lead().calm.association().series()));
    return asked.isLogged() ? Math.log(1.1) : Math.pow(10, Math.floor(Math.log10(deviation)));
  }

  /** Of that rise on the lead's death rates, in percent. */
  Quote effect() {
    return Effects.percent(lead().calm.association().effect(), step());
  }
}
