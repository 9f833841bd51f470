package graunt.study.temperature;

import graunt.compute.Work;
import graunt.covariate.Effects;
import graunt.covariate.Futures;
import graunt.covariate.ScenarioForecast;
import graunt.forecast.ForecastSettings;
import graunt.model.Attempt;
import graunt.outlook.Gate;
import graunt.outlook.History;
import graunt.outlook.Quote;
import graunt.study.form.Population;
import graunt.study.series.Association;
import graunt.study.series.Association.Basis;
import graunt.study.series.Season;
import graunt.study.series.SeriesGrid;
import graunt.study.temperature.Window.Criterion;
import graunt.temperature.AgeCorrelation;
import graunt.temperature.Contender;
import graunt.temperature.Contender.Role;
import graunt.temperature.Search;
import graunt.temperature.Showing;
import graunt.temperature.ThresholdVote;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The whole grid: its tests, windows and forecasts.
 *
 * @param tests one for each sample
 * @param votes by the last fitted year, if the threshold is searched
 * @param futures for each population, if there are scenarios
 */
record Analysis(
    Parameters asked,
    List<Sample> samples,
    List<Attempt<List<Pairing>>> tests,
    List<Window> windows,
    SortedMap<Integer, List<ThresholdVote>> votes,
    List<Showcase> showcases,
    List<Projected> forecasts,
    List<Attempt<Futures>> futures) {
  /** AICs closer than this are taken as a tie. */
  static final int TIE = 4;

  /**
   * One temperature beside one sample's mortality index.
   *
   * @param calm the same without the shock years
   */
  record Pairing(
      Sample sample, History history, String column, Association association, Association calm) {
    String name() {
      return sample.name() + ", " + column;
    }

    /** Of one degree, in percent. */
    Quote effect() {
      return Effects.percent(association.effect(), 1);
    }

    Quote calmEffect() {
      return Effects.percent(calm.effect(), 1);
    }
  }

  static Analysis of(Parameters asked, Work work) {
    List<Season> seasons = asked.seasons().chosen();
    List<Sample> samples =
        work.part(0.03)
            .step("Making seasonal rates and temperatures")
            .map(
                asked.grid().size() * seasons.size(),
                i ->
                    Sample.of(
                        asked.grid().get(i / seasons.size()),
                        seasons.get(i % seasons.size()),
                        asked));
    List<Attempt<List<Pairing>>> tests =
        work.part(0.03).map(samples.size(), i -> Attempt.of(() -> pair(samples.get(i), asked)));
    List<Window> searched =
        searched(
            samples,
            asked,
            work.part(asked.searches() ? 0.45 : 0.02).step("Fitting and backtesting the models"));
    SortedMap<Integer, List<ThresholdVote>> votes = new TreeMap<>();
    for (int year : asked.lastYears()) {
      votes.put(
          year,
          ThresholdVote.count(
              searched.stream()
                  .filter(w -> w.lastYear() == year && w.sample().isDistinct(asked))
                  .map(Window::searches)
                  .toList(),
              asked.thresholds()));
    }
    List<Window> windows =
        work.part(asked.searches() ? 0.12 : 0.55)
            .map(
                searched.size(),
                i ->
                    fitted(
                        searched.get(i),
                        votes.getOrDefault(searched.get(i).lastYear(), List.of()),
                        asked,
                        work.nested()));
    List<Window> longest =
        windows.stream().filter(window -> window.lastYear() == asked.longestLastYear()).toList();
    return new Analysis(
        asked,
        samples,
        tests,
        windows,
        votes,
        Showcase.all(longest, asked, work.part(0.15)),
        Projected.all(longest, asked, work.part(0.17)),
        work.part(0.05)
            .map(
                asked.hasScenarios() ? asked.grid().size() : 0,
                i -> Attempt.of(() -> futures(asked.grid().get(i), asked, work.nested()))));
  }

  private static List<Pairing> pair(Sample sample, Parameters asked) {
    History history = asked.history(sample.surface(), Integer.MAX_VALUE);
    List<Association> all = sample.associations(history.fitted());
    List<Association> calm = history.skipsShocks() ? sample.associations(history.trend()) : all;
    return IntStream.range(0, all.size())
        .mapToObj(
            c ->
                new Pairing(
                    sample,
                    history,
                    sample.temperatures().get(c).column(),
                    all.get(c),
                    calm.get(c)))
        .toList();
  }

  /** Each sample's windows, the longest first, before a threshold is chosen. */
  private static List<Window> searched(List<Sample> samples, Parameters asked, Work work) {
    List<Integer> lastYears = asked.lastYears();
    return work.map(
        samples.size() * lastYears.size(),
        i -> {
          Sample sample = samples.get(i / lastYears.size());
          int lastYear = lastYears.get(lastYears.size() - 1 - i % lastYears.size());
          Showing.Ground ground = sample.ground(lastYear, asked);
          List<Contender> searching =
              asked.searches() ? Contender.of(sample.temperatures()) : List.of();
          return new Window(
              sample,
              lastYear,
              ground,
              sample.temperatures().stream()
                  .map(
                      t ->
                          AgeCorrelation.of(
                              sample.surface().filterPeriods(p -> p.lastYear() <= lastYear), t))
                  .toList(),
              searching.stream()
                  .map(
                      contender ->
                          Search.of(contender, ground.cells(), asked.thresholds(), work.nested()))
                  .toList(),
              List.of());
        });
  }

  private static Window fitted(
      Window window, List<ThresholdVote> votes, Parameters asked, Work work) {
    List<Contender> contenders = Contender.of(window.sample().temperatures());
    int voted = ThresholdVote.best(votes).threshold();
    return new Window(
        window.sample(),
        window.lastYear(),
        window.ground(),
        window.byAge(),
        window.searches(),
        work.map(
            contenders.size(),
            c ->
                Showing.of(
                    contenders.get(c),
                    asked.searches() && !asked.byMape()
                        ? window.searches().get(c).byDeviance().orElse(voted)
                        : voted,
                    window.ground(),
                    work.nested())));
  }

  /** Plat's model of the whole year's rates, along each stated path. */
  private static Futures futures(Population who, Parameters asked, Work work) {
    History history = asked.history(SeriesGrid.surface(who), asked.longestLastYear());

    ForecastSettings settings =
        asked.settings().withHorizon(asked.settings().horizon() + history.gap());
    return new Futures(
        history,
        who.selection().sex(),
        ScenarioForecast.ofPlat(
            history.trend(), asked.stated(who, history.trend()), false, settings, work),
        asked.scenarios(),
        asked.settings().horizon());
  }

  List<Pairing> pairings() {
    return tests.stream().flatMap(test -> test.result().stream()).flatMap(List::stream).toList();
  }

  /** One sample's windows, the longest first. */
  List<Window> windowsOf(Sample sample) {
    return windows.stream().filter(window -> window.sample().key().equals(sample.key())).toList();
  }

  /** Each sample's longest window. */
  List<Window> longestWindows() {
    return windows.stream().filter(window -> window.lastYear() == asked.longestLastYear()).toList();
  }

  /** One for each population. */
  List<Sample> firstSeason() {
    return samples.stream().filter(sample -> sample.season() == asked.seasons().first()).toList();
  }

  List<Window> distinctWindows() {
    return windows.stream().filter(window -> window.sample().isDistinct(asked)).toList();
  }

  List<Pairing> distinctPairings() {
    return pairings().stream().filter(pairing -> pairing.sample.isDistinct(asked)).toList();
  }

  /** Those with a test of their effect, the strongest first. */
  List<Pairing> tested() {
    return distinctPairings().stream()
        .filter(p -> Double.isFinite(p.calm.effect().p()))
        .sorted(Comparator.comparingDouble(p -> p.calm.effect().p()))
        .toList();
  }

  /** Bonferroni's. */
  Quote adjustedP(Pairing pairing) {
    return Gate.statistic(Math.min(1, pairing.calm.effect().p() * tested().size()));
  }

  List<Pairing> found() {
    List<Pairing> tested = tested();
    return tested.stream()
        .filter(pairing -> pairing.calm.effect().p() * tested.size() < 0.05)
        .toList();
  }

  Optional<Quote> meanCorrelation(Basis basis) {
    return distinctPairings().stream()
        .mapToDouble(p -> p.calm.pearson(basis).estimate())
        .filter(Double::isFinite)
        .average()
        .stream()
        .mapToObj(Gate::statistic)
        .findFirst();
  }

  /** In so many of so many windows. */
  record Tally(long wins, long of) {}

  /**
   * How often the best temperature is below the best of each of these roles, the placebo by more
   * than a tie.
   */
  Tally beats(Criterion criterion, Role... roles) {
    List<Window> compared =
        distinctWindows().stream()
            .filter(w -> Double.isFinite(w.lead(criterion, Role.BASELINE)))
            .toList();
    return new Tally(
        compared.stream()
            .filter(
                w ->
                    Stream.of(roles)
                        .allMatch(
                            role -> !(w.lead(criterion, role) <= (role == Role.PLACEBO ? TIE : 0))))
            .count(),
        compared.size());
  }

  /**
   * Each rival's mean backtest MAPE, over the distinct windows in which the most rivals have one.
   */
  Map<Contender, Quote> meanBacktests() {
    long most = distinctWindows().stream().mapToLong(Window::backtests).max().orElse(0);
    Map<Contender, Quote> means = new LinkedHashMap<>();
    List<Showing> rivals = windows.get(0).rivals();
    for (int m = 0; m < rivals.size(); m++) {
      int position = m;
      means.put(
          rivals.get(m).contender(),
          Gate.statistic(
              distinctWindows().stream()
                  .filter(w -> w.backtests() == most)
                  .mapToDouble(w -> w.rivals().get(position).figures().forecastMape())
                  .average()
                  .orElse(Double.NaN)));
    }
    return means;
  }

  /** The choice over all data sets, in the longest window. */
  ThresholdVote voted() {
    return ThresholdVote.best(votes.getOrDefault(asked.longestLastYear(), List.of()));
  }

  /** The shock years that a backtest scores. */
  List<Integer> scoredShocks() {
    return pairings().stream()
        .flatMap(p -> p.history.shockYears().stream())
        .filter(year -> year > asked.shortestLastYear())
        .distinct()
        .sorted()
        .toList();
  }
}
