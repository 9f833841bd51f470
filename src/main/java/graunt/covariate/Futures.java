package graunt.covariate;

import graunt.compute.Internal;
import graunt.data.AgeGroup;
import graunt.data.InputException;
import graunt.data.Period;
import graunt.data.Sex;
import graunt.data.Surface;
import graunt.forecast.Forecast;
import graunt.forecast.Path;
import graunt.lifetable.LifeTablePlan;
import graunt.model.Attempt;
import graunt.outlook.Course;
import graunt.outlook.Expectancies;
import graunt.outlook.Gate;
import graunt.outlook.History;
import graunt.outlook.Observed;
import graunt.outlook.Outlook;
import graunt.outlook.Quote;
import graunt.stats.Estimate;
import graunt.stats.Fluctuations;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** One population's forecasts, scenario by scenario. The trend scenario comes first. */
@Internal
public final class Futures {
  private static final int PENSION_AGE = 65;

  private static final String ONE_SIDED =
      "The model's index raises the rates at some ages and lowers them at others, so the interval of life expectancy is not to be trusted. Use a larger population, or Plat's model.";

  /** A change of a rate, in percent, that shows at one decimal. */
  private static final double VISIBLE = 0.05;

  /**
   * One scenario's figures.
   *
   * @param series its path, in the series' own unit
   * @param rates by age
   * @param rateChanges by age: the last rate against that of the trend scenario, in percent
   * @param expectancies at the first age and at the headline age; none if there is no life table
   */
  public record Future(
      Scenario scenario,
      Outlook outlook,
      double[] series,
      List<Course> rates,
      List<Quote> rateChanges,
      List<Expectancy> expectancies) {
    public Optional<Expectancy> headline() {
      return expectancies.stream().reduce((younger, older) -> older);
    }
  }

  /**
   * Period life expectancy, and its change from the trend scenario, in years.
   *
   * @param name "life expectancy at 65", or what stands for it in a table that stops short
   */
  public record Expectancy(String name, int age, Course past, Course years, Course changes) {}

  /** The years' own life expectancy, and how it moves with the series beyond their trends. */
  private record Past(LifeTablePlan plan, int age, Course course, Estimate effect) {}

  private final History history;
  private final ScenarioForecast forecast;
  private final int horizon;
  private final List<Estimate> effects;
  private final Attempt<List<Past>> pasts;
  private final List<Future> all = new ArrayList<>();
  private final List<String> omissions = new ArrayList<>();

  /** The forecast is of the history's trend, for the horizon and the history's gap. */
  public Futures(
      History history, Sex sex, ScenarioForecast forecast, List<Scenario> scenarios, int horizon) {
    this.history = history;
    this.forecast = forecast;
    this.horizon = horizon;
    effects = Effects.byAge(forecast.fit().surface(), forecast.z());
    pasts = Attempt.of(() -> pasts(sex));
    if (pasts.result().isEmpty()) {
      omissions.add("There is no life expectancy. " + pasts.reason());
    }
    for (Scenario scenario : scenarios) {
      try {
        all.add(future(scenario));
      } catch (InputException e) {
        if (all.isEmpty()) {
          throw e;
        }
        omissions.add("The scenario \"" + scenario.name() + "\" is left out. " + e.getMessage());
      }
    }
  }

  private List<Past> pasts(Sex sex) {
    Surface observed = history.observed();
    LifeTablePlan plan = LifeTablePlan.standard(observed, sex);
    Surface trend = forecast.fit().surface();
    List<Past> byAge = new ArrayList<>();
    for (int x : IntStream.of(0, plan.isOpenEnded() ? headlineRow() : 0).distinct().toArray()) {
      int age = observed.ages().get(x).start();
      Course course = Observed.expectancy(observed, plan, age);
      double[] values =
          trend.periods().stream()
              .mapToDouble(year -> course.at(observed.periods().indexOf(year)).value())
              .toArray();
      byAge.add(
          new Past(plan, age, course, new Fluctuations(trend.times()).slope(values, forecast.z())));
    }
    return byAge;
  }

  private Future future(Scenario scenario) {
    UnaryOperator<Path> moved = forecast.under(scenario);
    Outlook outlook =
        Outlook.of(
            history,
            horizon,
            (trend, years) ->
                Forecast.certain(
                    trend.ages(), forecast.periods(), moved.apply(forecast.central())));
    Steps steps =
        new Steps(
            scenario,
            outlook,
            all.isEmpty() ? outlook : all.get(0).outlook,
            forecast.others().stream().map(moved).map(outlook.forecast()::along).toList());
    List<Course> rates =
        IntStream.range(0, steps.ages)
            .mapToObj(x -> Course.of(outlook.periods(), step -> steps.rate(x, step)))
            .toList();
    return new Future(
        scenario,
        outlook,
        outlook.periods().stream()
            .mapToDouble(p -> forecast.start().inOwnUnit(scenario.at(p.time(), forecast.start())))
            .toArray(),
        rates,
        IntStream.range(0, steps.ages)
            .mapToObj(
                x ->
                    change(steps.gap(x, outlook.lastStep()))
                        .map(gap -> 100 * Math.expm1(gap))
                        .restingOn(rates.get(x).last()))
            .toList(),
        pasts.result().orElse(List.of()).stream().map(steps::expectancy).toList());
  }

  private static Quote change(Band gap) {
    return Gate.change(gap.central(), gap.lower(), gap.upper());
  }

  /**
   * One scenario beside the trend. The model is too sure of its effect, so the doubt about a gap
   * between them is that of the observed figure's own effect beyond the trend.
   */
  private final class Steps {
    private final Outlook outlook;
    private final Path central;
    private final Path onTrend;
    private final List<Path> others;
    private final double[] departures;
    private final int ages = history.observed().ages().size();

    Steps(Scenario scenario, Outlook outlook, Outlook trend, List<Path> others) {
      this.outlook = outlook;
      this.others = others;
      central = outlook.forecast().central();
      onTrend = trend.forecast().central();
      departures =
          outlook.periods().stream().mapToDouble(p -> forecast.departure(scenario, p)).toArray();
    }

    Band gap(int x, int step) {
      return Band.ofGap(
          central.predictor(x, step) - onTrend.predictor(x, step),
          effects.get(Math.min(x, effects.size() - 1)),
          departures[step]);
    }

    Quote rate(int x, int step) {
      Band band = spread(path -> path.predictor(x, step)).widenedBy(gap(x, step)).exp();
      return outlook.rate(x, step, band.lower(), band.upper());
    }

    Expectancy expectancy(Past past) {
      List<Quote> years = new ArrayList<>();
      List<Quote> changes = new ArrayList<>();
      for (int h = 0; h < departures.length; h++) {
        int step = h;
        ToDoubleFunction<Path> expectancy =
            path -> past.plan.expectancy(path.rates(step, ages), past.age);
        try {
          Band walk = spread(expectancy);
          Band gap =
              Band.ofGap(
                  walk.central() - expectancy.applyAsDouble(onTrend),
                  past.effect,
                  departures[step]);
          Band band = walk.widenedBy(gap);
          years.add(
              outlook
                  .expectancy(past.plan, past.age, step, band.lower(), band.upper())
                  .doubted(walk.isOneSided() ? List.of(ONE_SIDED) : List.of()));
          changes.add(
              years.get(step).isWithheld()
                  ? years.get(step)
                  : change(gap).restingOn(years.get(step)));
        } catch (InputException e) {
          years.add(Quote.withheld(e.getMessage()));
          changes.add(years.get(step));
        }
      }
      return new Expectancy(
          Expectancies.name(past.plan, past.age),
          past.age,
          past.course,
          new Course(outlook.periods(), years),
          new Course(outlook.periods(), changes));
    }

    private Band spread(ToDoubleFunction<Path> figure) {
      return Band.around(
          figure.applyAsDouble(central), others.stream().mapToDouble(figure).toArray());
    }
  }

  public History history() {
    return history;
  }

  public ScenarioForecast forecast() {
    return forecast;
  }

  public List<Future> all() {
    return all;
  }

  public Future trend() {
    return all.get(0);
  }

  public List<Future> others() {
    return all.subList(1, all.size());
  }

  /** Why a scenario, or life expectancy, is missing. */
  public List<String> omissions() {
    return omissions;
  }

  /** How the life tables are made, if there are any. */
  public Optional<String> closure() {
    return pasts.result().map(byAge -> byAge.get(0).plan.describe());
  }

  public List<Period> periods() {
    return trend().outlook.periods();
  }

  public Period end() {
    return periods().get(periods().size() - 1);
  }

  public List<AgeGroup> ages() {
    return history.observed().ages();
  }

  /** The position of the group that holds age 65, else of the first. */
  public int headlineRow() {
    return Math.max(0, history.observed().indexOfAge(PENSION_AGE));
  }

  /** The scenario that ends furthest from the trend. */
  public Optional<Future> furthest() {
    return others().stream()
        .max(
            Comparator.comparingDouble(
                future -> Math.abs(forecast.departure(future.scenario, end()))));
  }

  /**
   * If a scenario moves the headline age's rate and its life expectancy the same way: the first
   * older age whose rate moves the other way.
   */
  public Optional<AgeGroup> reversal(Future future) {
    double here = future.rateChanges.get(headlineRow()).value();
    return future
        .headline()
        .filter(
            expectancy -> Math.abs(here) >= VISIBLE && here * expectancy.changes.last().value() > 0)
        .flatMap(
            expectancy ->
                IntStream.range(headlineRow(), ages().size())
                    .filter(x -> here * future.rateChanges.get(x).value() < 0)
                    .mapToObj(ages()::get)
                    .findFirst());
  }
}
