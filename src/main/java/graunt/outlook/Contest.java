package graunt.outlook;

import graunt.compute.Internal;
import graunt.compute.Work;
import graunt.forecast.Forecaster;
import graunt.forecast.Score;
import graunt.forecast.Trial;
import graunt.forecast.Trial.Outcome;
import graunt.model.Attempt;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Every model's trial from every origin. */
@Internal
public record Contest(
    Hindcast hindcast, List<Forecaster> forecasters, List<Integer> origins, List<Run> runs) {

  /** The fitting windows that {@link #byWindow} tries. */
  public static final int WINDOWS = 3;

  /** One model from one origin. */
  public record Run(Forecaster forecaster, int origin, Attempt<Trial> trial) {
    public boolean failed() {
      return trial.result().isEmpty();
    }
  }

  /** One model over the origins that count. */
  public record Standing(Forecaster forecaster, List<Outcome> outcomes, Score score) {}

  public static Contest of(
      Hindcast hindcast, List<Forecaster> forecasters, List<Integer> origins, Work work) {
    List<Run> runs = new ArrayList<>();
    // One trial at a time on all threads, so that only one set of paths is in memory.
    Work each = work.part(1.0 / (forecasters.size() * origins.size()));
    for (Forecaster forecaster : forecasters) {
      for (int origin : origins) {
        runs.add(
            new Run(
                forecaster, origin, Attempt.of(() -> hindcast.trial(forecaster, origin, each))));
        each.checkpoint();
      }
    }
    return new Contest(hindcast, forecasters, origins, runs);
  }

  public List<Run> runsOf(Forecaster forecaster) {
    return runs.stream().filter(run -> run.forecaster().id().equals(forecaster.id())).toList();
  }

  private List<Forecaster> finishers() {
    return forecasters.stream().filter(f -> !runsOf(f).stream().allMatch(Run::failed)).toList();
  }

  /**
   * The origins at which every model that ever succeeds did, so that none gains by missing a hard
   * one.
   */
  public List<Integer> sharedOrigins() {
    List<Run> failures =
        finishers().stream().flatMap(f -> runsOf(f).stream()).filter(Run::failed).toList();
    return origins.stream()
        .filter(origin -> failures.stream().noneMatch(run -> run.origin() == origin))
        .toList();
  }

  /** Best first by MAPE, on the shared origins; if there are none, each on its own. */
  public List<Standing> standings() {
    List<Integer> shared = sharedOrigins();
    List<Standing> standings = new ArrayList<>();
    for (Forecaster forecaster : finishers()) {
      List<Outcome> outcomes =
          runsOf(forecaster).stream()
              .filter(run -> shared.isEmpty() || shared.contains(run.origin()))
              .flatMap(run -> run.trial().result().stream())
              .flatMap(trial -> trial.outcomes().stream())
              .toList();
      standings.add(new Standing(forecaster, outcomes, Score.of(outcomes)));
    }
    standings.sort(Comparator.comparingDouble(standing -> standing.score().mape()));
    return standings;
  }

  /** The standings with a half, three quarters and all of the years fitted. */
  public Map<Integer, List<Standing>> byWindow(Work work) {
    int longest =
        hindcast.window() > 0
            ? hindcast.window()
            : origins.get(0) - hindcast.surface().periods().get(0).year() + 1;
    int needed =
        forecasters.stream()
            .mapToInt(f -> f.periodsNeeded(hindcast.settings()))
            .max()
            .orElseThrow();
    Map<Integer, List<Standing>> byWindow = new LinkedHashMap<>();
    for (double share : new double[] {0.5, 0.75, 1}) {
      int window = (int) Math.round(share * longest);
      Hindcast other = hindcast.centralOver(window);
      if (window == hindcast.window()) {
        byWindow.put(window, standings());
      } else if (origins.stream()
          .allMatch(origin -> other.seenAt(origin).periods().size() >= needed)) {
        byWindow.computeIfAbsent(
            window, any -> of(other, forecasters, origins, work.part(1.0 / WINDOWS)).standings());
      }
    }
    byWindow.values().removeIf(List::isEmpty);
    return byWindow;
  }
}
