package graunt.study.compare;

import graunt.compute.Work;
import graunt.data.Period;
import graunt.data.Sex;
import graunt.data.Surface;
import graunt.forecast.Forecaster;
import graunt.forecast.Pooled;
import graunt.lifetable.LifeTablePlan;
import graunt.model.Attempt;
import graunt.model.Cells;
import graunt.model.Goodness;
import graunt.outlook.Course;
import graunt.outlook.Expectancies;
import graunt.outlook.Gate;
import graunt.outlook.History;
import graunt.outlook.LongRun;
import graunt.outlook.MemberCourses;
import graunt.outlook.Observed;
import graunt.outlook.Quote;
import graunt.outlook.Relative;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Every model's fit and forecast.
 *
 * @param age the one that the finding speaks of
 */
record Analysis(
    Parameters asked,
    History history,
    Cells cells,
    Attempt<LifeTablePlan> plan,
    int age,
    List<Entrant> entrants) {

  /** A smaller difference of BIC is weak evidence (Kass and Raftery 1995). */
  private static final double CLEAR_BIC_GAP = 6;

  private static final double HIGH_DISPERSION = 1.5;
  private static final int STEPS_SIDE_BY_SIDE = 1_000_000;

  static Analysis of(Parameters asked, Work work) {
    History history = asked.history();
    Cells cells = asked.models().cells(history.fitted(), asked.settings());
    Sex sex = asked.population().selection().sex();
    Attempt<LifeTablePlan> plan =
        Attempt.of(
            () -> LifeTablePlan.of(history.observed(), sex, asked.separation(), asked.closure()));
    List<Forecaster> forecasters = asked.models().forecasters();
    IntFunction<Entrant> enter =
        i ->
            Entrant.of(
                forecasters.get(i),
                history,
                cells,
                plan,
                asked,
                work.part(1.0 / forecasters.size())
                    .step("Fitting and forecasting " + forecasters.get(i).name()));
    // Large models take turns, each on all threads, so that only one's paths are in memory.
    List<Entrant> entrants =
        (long) asked.paths() * asked.settings().horizon() * forecasters.size() <= STEPS_SIDE_BY_SIDE
            ? work.nested().map(forecasters.size(), enter)
            : IntStream.range(0, forecasters.size()).mapToObj(enter).toList();
    int age = plan.result().map(Expectancies::mainAge).orElse(0);
    return new Analysis(asked, history, cells, plan, age, entrants);
  }

  Surface observed() {
    return history.observed();
  }

  boolean isLong() {
    return asked.settings().horizon() > LongRun.YEARS;
  }

  Period lastForecast() {
    List<Period> periods = history.periodsAhead(asked.settings().horizon());
    return periods.get(periods.size() - 1);
  }

  /** The converged fits from best to worst by a measure, without those that lack it. */
  List<Entrant> ranked(ToDoubleFunction<Goodness> measure) {
    ToDoubleFunction<Entrant> of =
        entrant -> measure.applyAsDouble(entrant.goodness().orElseThrow());
    return entrants.stream()
        .filter(entrant -> entrant.isFitted() && Double.isFinite(of.applyAsDouble(entrant)))
        .sorted(Comparator.comparingDouble(of))
        .toList();
  }

  List<Entrant> byBic() {
    return ranked(Goodness::bic);
  }

  List<Entrant> byAic() {
    return ranked(Goodness::aic);
  }

  /** By BIC, or with rates alone by the mean error. */
  Optional<Entrant> bestFit() {
    return Stream.concat(byBic().stream(), ranked(Goodness::mape).stream()).findFirst();
  }

  /** Between the best two. */
  Quote bicGap() {
    List<Goodness> fits = byBic().stream().flatMap(e -> e.goodness().stream()).toList();
    return Gate.statistic(fits.get(1).bic() - fits.get(0).bic());
  }

  boolean isCloseRun() {
    return bicGap().value() < CLEAR_BIC_GAP;
  }

  static Quote error(Entrant entrant) {
    return Gate.statistic(entrant.goodness().orElseThrow().mape());
  }

  static Optional<Quote> overdispersion(Entrant entrant) {
    return entrant
        .goodness()
        .map(Goodness::dispersion)
        .filter(dispersion -> dispersion > HIGH_DISPERSION)
        .map(Gate::statistic);
  }

  /** The models that have a forecast. */
  List<Entrant> forecasts() {
    return entrants.stream().filter(Entrant::hasForecast).toList();
  }

  /** The life expectancy of each member of an ensemble, by name; none for another model. */
  Map<String, Course> members(Entrant entrant, int at) {
    return plan.result()
        .filter(any -> entrant.id().equals("ensemble"))
        .map(
            table ->
                MemberCourses.expectancies(
                    entrant.forecast().outlook(), asked.settings().horizon(), table, at))
        .orElse(Map.of());
  }

  /** A model's life expectancy at the main age in the last forecast period. */
  Quote ending(Entrant entrant) {
    return entrant.forecast().expectancy(age).last();
  }

  /**
   * The forecast to quote: of the soundest, one that borrows where that helps, else the ensemble's,
   * else that of the best fit.
   */
  Optional<Entrant> lead() {
    List<Entrant> byFit = byBic();
    return forecasts().stream()
        .min(
            Comparator.comparing((Entrant entrant) -> ending(entrant).standing())
                .thenComparing(entrant -> !entrant.isPlausible())
                .thenComparing(entrant -> !entrant.id().equals(Relative.ID))
                .thenComparing(entrant -> !(isLong() && entrant.id().equals(Pooled.ID)))
                .thenComparing(entrant -> !entrant.id().equals("ensemble"))
                .thenComparing(e -> byFit.contains(e) ? byFit.indexOf(e) : byFit.size()));
  }

  /** The plausible forecasts, from the shortest life to the longest. */
  List<Entrant> believable() {
    return forecasts().stream()
        .filter(entrant -> entrant.isPlausible() && !ending(entrant).isWithheld())
        .sorted(Comparator.comparingDouble(entrant -> ending(entrant).value()))
        .toList();
  }

  String expectancyName(int at) {
    return plan.result().map(table -> Expectancies.name(table, at)).orElse("life expectancy");
  }

  Course pastExpectancy(int at) {
    return plan.result()
        .map(table -> Observed.expectancy(observed(), table, at))
        .orElseGet(() -> Course.of(observed().periods(), t -> Quote.withheld(plan.reason())));
  }
}
