package graunt.outlook;

import graunt.compute.Internal;
import graunt.compute.Work;
import graunt.data.Area;
import graunt.forecast.Forecaster;
import graunt.forecast.Score;
import graunt.forecast.Trial.Outcome;
import graunt.model.Attempt;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Every model's trial from every origin, in one population or several. */
@Internal
public record Contest(List<Field> fields, List<Integer> origins, List<Run> runs) {
  /** The fitting windows that {@link #byWindow} tries. */
  public static final int WINDOWS = 3;

  /** One population, with the same models as the others but its own references and series. */
  public record Field(Area area, Hindcast hindcast, List<Forecaster> forecasters) {}

  /** One model from one origin in one population. */
  public record Run(Area area, Forecaster forecaster, int origin, Attempt<Hindcast.Result> result) {
    public boolean failed() {
      return result.result().isEmpty();
    }

    public List<Outcome> outcomes() {
      return result.result().map(known -> known.rates().outcomes()).orElse(List.of());
    }

    private List<Object> place() {
      return List.of(area, origin);
    }
  }

  /** One model over the runs that count. */
  public record Standing(
      Forecaster forecaster, List<Run> runs, List<Outcome> outcomes, Score score) {
    public List<FigureTrial> figures(FigureTrial.Kind kind) {
      return runs.stream()
          .flatMap(run -> run.result.result().stream())
          .flatMap(result -> result.figures().stream())
          .filter(figure -> figure.kind() == kind)
          .toList();
    }
  }

  public static Contest of(List<Field> fields, List<Integer> origins, Work work) {
    List<Run> runs = new ArrayList<>();
    // One trial at a time on all threads, so that only one set of paths is in memory.
    int models = fields.get(0).forecasters.size();
    Work each = work.part(1.0 / (fields.size() * models * origins.size()));
    for (Field field : fields) {
      for (Forecaster forecaster : field.forecasters) {
        for (int origin : origins) {
          runs.add(
              new Run(
                  field.area,
                  forecaster,
                  origin,
                  Attempt.of(() -> field.hindcast.trial(forecaster, origin, each))));
          each.checkpoint();
        }
      }
    }
    return new Contest(fields, origins, runs);
  }

  /** That of the first population; the settings are the same for all. */
  public Hindcast hindcast() {
    return fields.get(0).hindcast;
  }

  public List<Forecaster> forecasters() {
    return fields.get(0).forecasters;
  }

  public List<Run> runsOf(Forecaster forecaster) {
    return runs.stream().filter(run -> run.forecaster.id().equals(forecaster.id())).toList();
  }

  private List<Forecaster> finishers() {
    return forecasters().stream().filter(f -> !runsOf(f).stream().allMatch(Run::failed)).toList();
  }

  /**
   * One model's runs at the populations and origins where every model that ever succeeds did, so
   * that none gains by missing a hard one.
   */
  public List<Run> shared(Forecaster forecaster) {
    Set<List<Object>> failures =
        finishers().stream()
            .flatMap(f -> runsOf(f).stream())
            .filter(Run::failed)
            .map(Run::place)
            .collect(Collectors.toSet());
    return runsOf(forecaster).stream().filter(run -> !failures.contains(run.place())).toList();
  }

  /** Best first by MAPE, on the shared runs; if there are none, each on its own. */
  public List<Standing> standings() {
    List<Standing> standings = new ArrayList<>();
    for (Forecaster forecaster : finishers()) {
      List<Run> shared = shared(forecaster);
      List<Run> counted = shared.isEmpty() ? runsOf(forecaster) : shared;
      List<Outcome> outcomes = outcomes(counted);
      standings.add(new Standing(forecaster, counted, outcomes, Score.of(outcomes)));
    }
    standings.sort(Comparator.comparingDouble(standing -> standing.score().mape()));
    return standings;
  }

  public static List<Outcome> outcomes(List<Run> runs) {
    return runs.stream().flatMap(run -> run.outcomes().stream()).toList();
  }

  /** A model's mean error with one fitting window. */
  public record Rank(Forecaster forecaster, double mape) {}

  /** The order of the models with a half, three quarters and all of the years fitted. */
  public Map<Integer, List<Rank>> byWindow(Work work) {
    Hindcast hindcast = hindcast();
    int longest =
        hindcast.window() > 0
            ? hindcast.window()
            : origins.get(0) - hindcast.surface().periods().get(0).year() + 1;
    int needed =
        forecasters().stream()
            .mapToInt(f -> f.periodsNeeded(hindcast.settings()))
            .max()
            .orElseThrow();
    Map<Integer, List<Rank>> byWindow = new LinkedHashMap<>();
    for (double share : new double[] {0.5, 0.75, 1}) {
      int window = (int) Math.round(share * longest);
      List<Field> others =
          fields.stream()
              .map(f -> new Field(f.area, f.hindcast.centralOver(window), f.forecasters))
              .toList();
      if (window == hindcast.window()) {
        byWindow.put(window, ranks());
      } else if (origins.stream()
          .allMatch(origin -> others.get(0).hindcast.seenAt(origin).periods().size() >= needed)) {
        byWindow.computeIfAbsent(
            window, any -> of(others, origins, work.part(1.0 / WINDOWS)).ranks());
      }
    }
    byWindow.values().removeIf(List::isEmpty);
    return byWindow;
  }

  private List<Rank> ranks() {
    return standings().stream().map(s -> new Rank(s.forecaster, s.score.mape())).toList();
  }
}
