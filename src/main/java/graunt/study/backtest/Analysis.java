package graunt.study.backtest;

import graunt.compute.Work;
import graunt.data.Surface;
import graunt.forecast.Score;
import graunt.model.Attempt;
import graunt.outlook.Contest;
import graunt.outlook.Contest.Standing;
import graunt.outlook.Expectancies;
import graunt.outlook.FigureTrial;
import graunt.outlook.Gate;
import graunt.outlook.Hindcast;
import graunt.outlook.History;
import graunt.outlook.Quote;
import graunt.stats.Estimate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The models' scores, and their ranking again with shorter fitting windows.
 *
 * @param byWindow best first, by the central forecasts alone
 */
record Analysis(
    Contest contest, List<Standing> standings, Map<Integer, List<Contest.Rank>> byWindow) {
  /** Below this, a 95% interval misses twice as often as it says. */
  private static final double HONEST_COVERAGE = 0.9;

  static Analysis of(Parameters asked, Work work) {
    Contest contest =
        Contest.of(
            asked.fields(), asked.origins(), work.part(0.8).step("Forecasting from each origin"));
    return new Analysis(
        contest,
        contest.standings(),
        contest.byWindow(work.part(0.2).step("Trying other fitting windows")));
  }

  /** The years that were fitted or scored. */
  Surface used() {
    Hindcast hindcast = contest.hindcast();
    List<Integer> origins = contest.origins();
    int first = hindcast.seenAt(origins.get(0)).periods().get(0).year();
    int last = origins.get(origins.size() - 1) + hindcast.settings().horizon();
    return hindcast.surface().filterPeriods(p -> p.year() >= first && p.year() <= last);
  }

  /** The model whose intervals score best. */
  Standing safest() {
    return Collections.min(standings, Comparator.comparingDouble(s -> s.score().intervalScore()));
  }

  /** The names of the models that come first in some window. */
  List<String> winners() {
    return byWindow.values().stream()
        .map(all -> all.get(0).forecaster().name())
        .distinct()
        .toList();
  }

  static Quote error(Standing standing) {
    return Gate.statistic(standing.score().mape());
  }

  /** In percent. */
  static Quote coverage(Standing standing) {
    return Gate.statistic(100 * standing.score().coverage());
  }

  static boolean isHonest(Standing standing) {
    return standing.score().coverage() >= HONEST_COVERAGE;
  }

  /** Forecast deaths over actual deaths; within chance if its interval holds 1. */
  static Quote bias(Standing standing) {
    Estimate ratio = Score.forecastToActual(standing.outcomes());
    double margin = ratio.isKnown() ? ratio.margin95() : Double.NaN;
    double excess = ratio.value() - 1;
    return Gate.change(excess, excess - margin, excess + margin).map(share -> 1 + share);
  }

  Optional<String> expectancyName() {
    return Attempt.of(() -> FigureTrial.plan(contest.hindcast().all().ages()))
        .result()
        .map(plan -> Expectancies.name(plan, Expectancies.mainAge(plan)));
  }

  static NavigableMap<Integer, FigureTrial.Skill> byHorizon(
      Standing standing, FigureTrial.Kind kind) {
    return standing.figures(kind).stream()
        .collect(
            Collectors.groupingBy(
                FigureTrial::ahead,
                TreeMap::new,
                Collectors.collectingAndThen(Collectors.toList(), FigureTrial.Skill::of)));
  }

  /** The mean absolute error of a figure at the longest horizon. */
  record Furthest(int ahead, Quote error) {}

  static Optional<Furthest> furthest(Standing standing, FigureTrial.Kind kind) {
    return Optional.ofNullable(byHorizon(standing, kind).lastEntry())
        .map(last -> new Furthest(last.getKey(), Gate.statistic(last.getValue().absoluteError())));
  }

  /** The shock years that some origin kept out of its trend. */
  List<Integer> skippedShocks() {
    return contest.origins().stream()
        .flatMap(origin -> Attempt.of(() -> contest.hindcast().historyAt(origin)).result().stream())
        .filter(History::skipsShocks)
        .flatMap(history -> history.shockYears().stream())
        .toList();
  }

  /** The shock years that were scored: no forecast could have foreseen them. */
  List<Integer> scoredShocks() {
    return History.of(used(), List.of(), contest.hindcast().shocks()).shockYears().stream()
        .filter(year -> year > contest.origins().get(0))
        .toList();
  }
}
