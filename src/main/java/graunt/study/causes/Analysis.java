package graunt.study.causes;

import graunt.causes.CauseDeaths;
import graunt.causes.CauseForecast;
import graunt.causes.CauseModel;
import graunt.causes.CauseOutlook;
import graunt.causes.Decrements;
import graunt.causes.Gains;
import graunt.causes.Gains.Dependent;
import graunt.causes.LogitFit;
import graunt.causes.LogitSpec.Method;
import graunt.causes.NestedTest;
import graunt.causes.Shock;
import graunt.compute.Work;
import graunt.data.Period;
import graunt.data.Surface;
import graunt.outlook.Course;
import graunt.outlook.Gate;
import graunt.outlook.History;
import graunt.outlook.Quote;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The numbers of the causes study.
 *
 * @param model fitted to all the years
 * @param history present if a figure lies after the data
 */
record Analysis(
    Setting setting,
    CauseModel model,
    NestedTest interaction,
    List<NestedTest> tests,
    List<Track> tracks,
    Gains gains,
    List<Dependent> dependent,
    Stresses stresses,
    Optional<History> history,
    Optional<CauseOutlook> future) {

  private static final double FEW_DEATHS = 1000;

  /** Life expectancy at one age in each period. */
  record Track(int age, Course observed, Course fitted) {
    Quote miss(int t) {
      return fitted.at(t).map(e -> e - observed.at(t).value()).restingOn(observed.at(t));
    }

    /** The period in which the fit misses most, of those that can be compared. */
    Optional<Integer> worst() {
      return IntStream.range(0, observed.periods().size())
          .filter(t -> !miss(t).isWithheld())
          .boxed()
          .max(Comparator.comparingDouble(t -> Math.abs(miss(t).value())));
    }
  }

  static Analysis of(Parameters parameters, Work work) {
    Setting setting = Setting.of(parameters);
    CauseDeaths deaths = setting.deaths();
    CauseModel model =
        CauseModel.fit(deaths, setting.scale(), setting.spec(), work.step("Fitting the model"));
    boolean forecasts =
        parameters.forecasting().horizon() > 0
            && deaths.periods().size() >= CauseForecast.LEAST_PERIODS;
    boolean ahead = !deaths.periods().contains(setting.period());
    Optional<History> history =
        forecasts || ahead ? Optional.of(setting.history()) : Optional.empty();
    CauseModel trend =
        history
            .filter(History::skipsShocks)
            .map(past -> deaths.filterPeriods(past.trend().periods()::contains))
            .map(calm -> CauseModel.fit(calm, setting.scale(), setting.spec(), work))
            .orElse(model);
    CauseModel basis = ahead ? trend : model;
    Gains gains = gains(setting, basis);
    List<Dependent> dependent =
        gains.dependent(
            setting.parameters().dependence().family(),
            setting.parameters().dependence().tau(),
            work.part(0.3).step("Solving the copulas"));
    work.step("Testing the terms");
    return new Analysis(
        setting,
        model,
        model.interactionTest(work),
        model.nestedTests(work),
        setting.trackedAges().stream().map(age -> track(setting, model, age)).toList(),
        gains,
        dependent,
        new Stresses(setting, gains, shocks -> struck(setting, basis, gains, shocks)),
        history,
        history
            .filter(past -> forecasts)
            .map(
                past ->
                    CauseOutlook.of(
                        past,
                        trend,
                        setting.parameters().forecasting(),
                        setting.trackedAges(),
                        work.part(0.6).step("Forecasting"))));
  }

  private static Gains gains(Setting setting, CauseModel model) {
    Period period = setting.period();
    Decrements given =
        setting.parameters().tables().fitted()
            ? model.at(period.time())
            : Decrements.observed(
                setting.scale(), setting.deaths(), setting.deaths().periods().indexOf(period));
    Quote first = setting.modelled(given, setting.firstAge(), period);
    Quote chosen = setting.modelled(given, setting.parameters().tables().age(), period);
    return new Gains(
        given.closed(),
        setting.period().year(),
        setting.parameters().tables().reduction(),
        age -> age == setting.firstAge() ? first : chosen);
  }

  /** Valter's stresses act on his own odds where his model gives the table. */
  private static Decrements struck(
      Setting setting, CauseModel model, Gains gains, List<Shock> shocks) {
    int age = setting.parameters().tables().age();
    return setting.parameters().tables().fitted() && setting.spec().method() == Method.PUBLISHED
        ? model.publishedAt(setting.period().time(), shocks, age).closed()
        : Shock.apply(shocks, gains.table(), age);
  }

  private static Track track(Setting setting, CauseModel model, int age) {
    List<Period> periods = setting.deaths().periods();
    return new Track(
        age,
        setting.observed(age),
        Course.of(
            periods, t -> setting.modelled(model.at(periods.get(t).time()), age, periods.get(t))));
  }

  boolean converged() {
    return model.regression().converged()
        && model.openGroup().map(LogitFit::converged).orElse(true);
  }

  Optional<Dependent> chosenCopula() {
    return dependent.stream()
        .filter(one -> setting.parameters().dependence().is(one.family(), one.tau()))
        .findFirst();
  }

  Quote tau() {
    return Gate.statistic(setting.parameters().dependence().tau());
  }

  Quote deaths() {
    CauseDeaths deaths = setting.deaths();
    return Gate.statistic(
        IntStream.range(0, deaths.causes().size()).mapToDouble(deaths::toll).sum());
  }

  /**
   * The deaths behind an observed table, if they are so few that a gain is uncertain by a tenth.
   */
  Optional<Quote> fewDeaths() {
    Surface all = setting.deaths().total();
    int t = all.periods().indexOf(setting.period());
    if (setting.parameters().tables().fitted()) {
      return Optional.empty();
    }
    double deaths = IntStream.range(0, all.ages().size()).mapToDouble(x -> all.deaths(x, t)).sum();
    return deaths < FEW_DEATHS ? Optional.of(Gate.statistic(deaths)) : Optional.empty();
  }

  /** A cause's percentage of all deaths. */
  Quote share(int c) {
    return Gate.statistic(100 * setting.deaths().toll(c) / deaths().value());
  }
}
