package graunt.study.temperature;

import graunt.compute.Work;
import graunt.data.Surface;
import graunt.model.Attempt;
import graunt.study.series.Association;
import graunt.study.series.Season;
import graunt.temperature.AgeCorrelation;
import graunt.temperature.Contender;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The analysis of the whole grid.
 *
 * @param pairings of the samples that have a mortality index
 * @param unindexed why each of the others has none
 */
record Analysis(
    Parameters asked,
    List<Sample> samples,
    List<Pairing> pairings,
    List<String> unindexed,
    List<Window> windows) {
  /** One temperature beside one sample's mortality index. */
  record Pairing(Sample sample, String column, Association association) {
    String name() {
      return sample.name() + ", " + column;
    }
  }

  static Analysis of(Parameters asked, Work work) {
    List<Season> seasons = asked.seasons().chosen();
    List<Sample> samples =
        work.part(0.05)
            .step("Making seasonal rates and temperatures")
            .map(
                asked.grid().size() * seasons.size(),
                i ->
                    Sample.of(
                        asked.grid().get(i / seasons.size()),
                        seasons.get(i % seasons.size()),
                        asked));
    List<Attempt<List<Association>>> associations =
        work.part(0.05).map(samples.size(), i -> samples.get(i).associations());
    List<Pairing> pairings = new ArrayList<>();
    List<String> unindexed = new ArrayList<>();
    for (int i = 0; i < samples.size(); i++) {
      Sample sample = samples.get(i);
      List<Association> own = associations.get(i).result().orElse(List.of());
      for (int c = 0; c < own.size(); c++) {
        pairings.add(new Pairing(sample, sample.temperatures().get(c).column(), own.get(c)));
      }
      if (own.isEmpty()) {
        unindexed.add(
            sample.name()
                + " has no mortality index, and so no tests or correlations of it. "
                + associations.get(i).reason());
      }
    }
    return new Analysis(
        asked,
        samples,
        pairings,
        unindexed,
        windows(samples, asked, work.part(0.9).step("Fitting and backtesting the models")));
  }

  private static List<Window> windows(List<Sample> samples, Parameters asked, Work work) {
    List<Integer> lastYears = asked.lastYears();
    return work.map(
        samples.size() * lastYears.size(),
        i -> {
          Sample sample = samples.get(i / lastYears.size());
          int lastYear = lastYears.get(lastYears.size() - 1 - i % lastYears.size());
          List<Contender> contenders = Contender.of(sample.temperatures());
          Surface data = sample.window(lastYear);
          return new Window(
              sample,
              lastYear,
              sample.temperatures().stream().map(t -> AgeCorrelation.of(data, t)).toList(),
              work.nested()
                  .map(
                      contenders.size(),
                      c -> Outcome.of(sample, lastYear, contenders.get(c), asked, work.nested())));
        });
  }

  /** One sample's windows, the longest first. */
  List<Window> windowsOf(Sample sample) {
    return windows.stream().filter(window -> window.sample().key().equals(sample.key())).toList();
  }

  /** Without the seasons that only repeat the first, and so would count its evidence again. */
  Analysis distinct() {
    Set<List<String>> kept =
        samples.stream()
            .filter(s -> s.season() == asked.seasons().first() || !s.repeatsWholeYear(asked))
            .map(Sample::key)
            .collect(Collectors.toSet());
    Predicate<Sample> isKept = sample -> kept.contains(sample.key());
    return new Analysis(
        asked,
        samples.stream().filter(isKept).toList(),
        pairings.stream().filter(pairing -> isKept.test(pairing.sample())).toList(),
        unindexed,
        windows.stream().filter(window -> isKept.test(window.sample())).toList());
  }

  /** Each sample's longest window. */
  List<Window> longestWindows() {
    return windows.stream().filter(window -> window.lastYear() == asked.longestLastYear()).toList();
  }

  /** Each rival's mean backtest MAPE, over the windows in which the most rivals have one. */
  Map<Contender, Double> meanBacktests() {
    long most = windows.stream().mapToLong(Window::backtests).max().orElse(0);
    Map<Contender, Double> means = new LinkedHashMap<>();
    List<Outcome> rivals = windows.get(0).rivals();
    for (int m = 0; m < rivals.size(); m++) {
      int position = m;
      means.put(
          rivals.get(m).contender(),
          windows.stream()
              .filter(w -> w.backtests() == most)
              .mapToDouble(w -> w.rivals().get(position).figures().forecastMape())
              .average()
              .orElse(Double.NaN));
    }
    return means;
  }

  /** One for each population. */
  List<Sample> firstSeason() {
    return samples.stream().filter(sample -> sample.season() == asked.seasons().first()).toList();
  }
}
