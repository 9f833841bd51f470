package graunt.study.covariate;

import graunt.covariate.Band;
import graunt.covariate.Scenario;
import graunt.data.AgeGroup;
import graunt.data.InputException;
import graunt.data.Period;
import graunt.data.Surface;
import graunt.lifetable.LifeTablePlan;
import graunt.model.Attempt;
import graunt.model.Fit;
import graunt.stats.Estimate;
import graunt.stats.Fluctuations;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One population's forecasts, scenario by scenario.
 *
 * @param notes why a scenario, or life expectancy, is missing
 */
record Outlook(
    Evidence evidence,
    ScenarioForecast forecast,
    List<Scenario> scenarios,
    List<Expectancy> expectancies,
    List<String> notes) {
  private static final int PENSION_AGE = 65;

  /** Period life expectancy, and its {@code change} from the trend scenario, in years. */
  record Expectancy(Scenario scenario, int age, Period period, Band years, Band change) {}

  static Outlook of(Evidence evidence, Parameters asked) {
    Fit fit =
        evidence
            .chosen(asked.scenarioModel())
            .orElseThrow(
                () ->
                    new InputException(
                        "The effect model has no converged fit; the table of deviances says why."))
            .fit();
    ScenarioForecast forecast =
        new ScenarioForecast(
            fit, evidence.association().series(), asked.covariate().transform(), asked.horizon());
    List<Scenario> scenarios = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (Scenario scenario : asked.scenarios()) {
      try {
        forecast.check(scenario);
        scenarios.add(scenario);
      } catch (InputException e) {
        notes.add("The scenario \"" + scenario.name() + "\" is left out. " + e.getMessage());
      }
    }
    Attempt<List<Expectancy>> expectancies =
        Attempt.of(() -> expectancies(evidence, forecast, scenarios));
    if (expectancies.result().isEmpty()) {
      notes.add("There is no life expectancy. " + expectancies.reason());
    }
    return new Outlook(
        evidence, forecast, scenarios, expectancies.result().orElse(List.of()), notes);
  }

  static LifeTablePlan plan(Evidence evidence) {
    return LifeTablePlan.standard(
        evidence.leeCarter().surface().ages(), evidence.population().selection().sex());
  }

  private static List<Expectancy> expectancies(
      Evidence evidence, ScenarioForecast forecast, List<Scenario> scenarios) {
    LifeTablePlan plan = plan(evidence);
    List<AgeGroup> groups = plan.dataAges();
    Fluctuations fluctuations = new Fluctuations(evidence.association().times());
    List<Expectancy> all = new ArrayList<>();
    for (int age :
        IntStream.of(0, headline(groups)).distinct().map(x -> groups.get(x).start()).toArray()) {
      Estimate effect =
          fluctuations.slope(observed(evidence, age), evidence.association().series());
      for (Scenario scenario : scenarios) {
        for (Period period : forecast.periods()) {
          Band walk = Band.of(side -> plan.expectancy(forecast.rates(scenario, period, side), age));
          double onTrend = plan.expectancy(forecast.rates(new Scenario.Trend(), period, 0), age);
          Band change =
              Band.ofGap(walk.central() - onTrend, effect, forecast.departure(scenario, period));
          all.add(new Expectancy(scenario, age, period, walk.widenedBy(change), change));
        }
      }
    }
    return all;
  }

  /** Life expectancy in each fitted year; NaN where the rates give no life table. */
  static double[] observed(Evidence evidence, int age) {
    Surface data = evidence.leeCarter().surface();
    LifeTablePlan plan = plan(evidence);
    return IntStream.range(0, data.periods().size())
        .mapToObj(t -> Attempt.of(() -> plan.expectancy(data.ratesIn(t), age)))
        .mapToDouble(attempt -> attempt.result().orElse(Double.NaN))
        .toArray();
  }

  /** The position of the group that holds age 65, else of the first. */
  private static int headline(List<AgeGroup> groups) {
    return groups.stream()
        .filter(age -> age.contains(PENSION_AGE))
        .findFirst()
        .map(groups::indexOf)
        .orElse(0);
  }

  int headlineRow() {
    return headline(forecast.fit().surface().ages());
  }

  AgeGroup headlineAge() {
    return forecast.fit().surface().ages().get(headlineRow());
  }

  Period end() {
    return forecast.periods().get(forecast.periods().size() - 1);
  }

  /** The death rates of one period, by age. */
  List<Band> rates(Scenario scenario, Period period) {
    double[][] sides =
        IntStream.of(-1, 0, 1)
            .mapToObj(side -> forecast.rates(scenario, period, side))
            .toArray(double[][]::new);
    double[] onTrend = forecast.rates(new Scenario.Trend(), period, 0);
    double departure = forecast.departure(scenario, period);
    return IntStream.range(0, onTrend.length)
        .mapToObj(
            x ->
                Band.of(side -> Math.log(sides[side + 1][x]))
                    .widenedBy(
                        Band.ofGap(
                            Math.log(sides[1][x] / onTrend[x]),
                            evidence.beyondTrend().get(x),
                            departure))
                    .exp())
        .toList();
  }

  /** At the headline age, through the horizon; empty if there is no life table. */
  List<Expectancy> headlineExpectancies(Scenario scenario) {
    return expectancies.stream()
        .filter(e -> e.scenario.equals(scenario) && e.age == headlineAge().start())
        .toList();
  }
}
