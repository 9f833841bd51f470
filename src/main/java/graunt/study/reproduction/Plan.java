package graunt.study.reproduction;

import graunt.data.Dataset;
import graunt.data.Mortality;
import graunt.data.Range;
import graunt.data.Sex;
import graunt.study.Request;
import graunt.study.claims.Reason;
import graunt.study.form.Catalog;
import graunt.study.form.Source;
import graunt.study.form.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How much of one run the given data allows. Each sex in each area is tried on its own, so that a
 * gap in one stops no other. Those that fare alike then share a job.
 */
final class Plan {
  private static final String MAIN = "dataset";

  /** Keeps a role's id apart from the ids of the stored data sets. */
  private static final String ROLE = "role:";

  /** A population. Its area is "" if the paper has too many to name. */
  record Who(String area, String sex) {}

  /**
   * How a population fares.
   *
   * @param lacking the roles that it does without, and why
   * @param refusal why it cannot run at all, or {@link Reason#NONE}
   */
  record Standing(List<Integer> years, Map<String, Reason> lacking, Reason refusal) {
    static Standing refused(Reason reason) {
      return new Standing(List.of(), Map.of(), reason);
    }

    boolean runs() {
      return refusal.equals(Reason.NONE);
    }
  }

  /** One request, for these sexes in these areas. */
  record Job(Paper.Run run, List<String> areas, Batch batch, Request request) {
    boolean covers(Who who) {
      return areas.contains(who.area) && batch.sexes.contains(who.sex);
    }
  }

  /** What the areas of one job have in common. */
  record Batch(List<String> sexes, List<Integer> years, Set<String> lacking) {}

  private final Paper.Run run;
  private final Parameters asked;
  private final Map<String, Supply> supplies;
  private final Supply main;
  private final Map<String, Source<Dataset>> shaped = new HashMap<>();
  private final Map<Who, Standing> standings = new LinkedHashMap<>();
  private final List<String> areas;
  private final List<String> sexes;

  Plan(Paper.Run run, Map<String, Supply> supplies, Parameters asked) {
    this.run = run;
    this.asked = asked;
    this.supplies = supplies;
    main = supply(run.data().getOrDefault(MAIN, ""));
    areas = main.role().areas().isEmpty() ? List.of("") : List.copyOf(main.role().areas().keySet());
    sexes = Values.items(run.parameters().getOrDefault(isGrid() ? "sexes" : "sex", "total"));
    for (String role : run.data().values()) {
      Source<Dataset> source = supply(role).source();
      if (source != null) {
        shaped.put(ROLE + role, role.equals(main.role().id()) ? inYears(source) : source);
      }
    }
    for (String area : areas) {
      sexes.forEach(sex -> standings.put(new Who(area, sex), standing(new Who(area, sex))));
    }
  }

  private Supply supply(String role) {
    return Objects.requireNonNull(supplies.get(role), role);
  }

  private boolean isGrid() {
    return run.parameters().containsKey("sexes");
  }

  private Source<Dataset> inYears(Source<Dataset> source) {
    Set<Integer> years = Set.copyOf(Values.years(run.years()));
    return new Source<>(source.entry(), Shaping.years((Mortality) source.data(), years));
  }

  Paper.Run run() {
    return run;
  }

  /** The name of the data set whose deaths it reads. */
  String dataName() {
    Source<Dataset> source = main.source();
    return source == null ? "" : source.name();
  }

  Who who(Figure figure) {
    return isGrid()
        ? new Who(figure.at("area"), figure.at("sex"))
        : new Who(areas.get(0), sexes.get(0));
  }

  /** Whether the job answers a figure, or its run is there as evidence alone. */
  boolean isWanted(Job job, List<Figure> figures) {
    List<Figure> own = figures.stream().filter(f -> f.at("run").equals(run.id())).toList();
    return own.isEmpty() || own.stream().anyMatch(f -> job.covers(who(f)));
  }

  /**
   * For each population whose other roles are at hand: why this role does not serve it, or NONE.
   */
  List<Reason> objections(String role) {
    List<Reason> reasons = new ArrayList<>();
    standings.forEach(
        (who, standing) -> {
          boolean othersAtHand =
              run.data().values().stream()
                  .filter(other -> !run.without().containsKey(other))
                  .allMatch(other -> supply(other).lack(who.area).isEmpty());
          if (run.data().containsValue(role)
              && othersAtHand
              && (standing.runs() || !run.without().containsKey(role))) {
            reasons.add(standing.lacking.getOrDefault(role, standing.refusal));
          }
        });
    return reasons;
  }

  Standing of(Who who) {
    return Objects.requireNonNull(standings.get(who), who.toString());
  }

  private Standing standing(Who who) {
    Map<String, Reason> lacking = new LinkedHashMap<>();
    for (String role : run.data().values()) {
      Optional<Reason> lack = supply(role).lack(who.area);
      if (lack.isPresent() && !run.without().containsKey(role)) {
        return Standing.refused(lack.get());
      }
      lack.ifPresent(reason -> lacking.put(role, reason));
    }
    Sex sex = Sex.valueOf(who.sex.toUpperCase(Locale.ROOT));
    Source<Dataset> source = Objects.requireNonNull(shaped.get(ROLE + main.role().id()));
    List<Integer> years = Holdings.years((Mortality) source.data(), who.area, sex);
    if (years.isEmpty()) {
      String people = sex.people() + (who.area.isEmpty() ? "" : " in " + who.area);
      return Standing.refused(
          new Reason(
              "No data for " + people,
              "\"%s\" has no death rates for %s in %s. They need deaths with exposure, or rates."
                  .formatted(source.name(), people, run.years())));
    }
    return tried(who, years, lacking);
  }

  /** If the study refuses a role that it can do without, it is tried again without it. */
  private Standing tried(Who who, List<Integer> years, Map<String, Reason> lacking) {
    Request request =
        request(List.of(who.area), new Batch(List.of(who.sex), years, lacking.keySet()));
    if (request.errors().isEmpty()) {
      return new Standing(years, lacking, Reason.NONE);
    }

    Reason reason =
        new Reason(
            "The data does not suit",
            "The study \"%s\" refuses the paper's settings on this data. %s"
                .formatted(request.study().title(), request.problem()));
    String role = blamed(request.errors().keySet().iterator().next());
    if (role == null || lacking.containsKey(role)) {
      return Standing.refused(reason);
    }
    lacking.put(role, reason);
    return tried(who, years, lacking);
  }

  /** The dispensable role that fills this parameter, or whose absence changes it. */
  private @Nullable String blamed(String parameter) {
    return run.without().entrySet().stream()
        .filter(
            e ->
                e.getKey().equals(run.data().get(parameter)) || e.getValue().containsKey(parameter))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(null);
  }

  List<Job> jobs() {
    Map<Batch, List<String>> batches = new LinkedHashMap<>();
    for (String area : areas) {
      Map<Batch, List<String>> alike = new LinkedHashMap<>();
      for (String sex : sexes) {
        Standing standing = of(new Who(area, sex));
        if (standing.runs()) {
          Batch batch = new Batch(List.of(), standing.years, standing.lacking.keySet());
          alike.computeIfAbsent(batch, key -> new ArrayList<>()).add(sex);
        }
      }
      alike.forEach(
          (batch, itsSexes) ->
              batches
                  .computeIfAbsent(
                      new Batch(itsSexes, batch.years, batch.lacking), key -> new ArrayList<>())
                  .add(area));
    }
    return batches.entrySet().stream()
        .map(e -> new Job(run, e.getValue(), e.getKey(), request(e.getValue(), e.getKey())))
        .toList();
  }

  private Request request(List<String> chosen, Batch batch) {
    Map<String, Object> values = new LinkedHashMap<>(run.parameters());
    run.data().forEach((parameter, role) -> values.put(parameter, ROLE + role));
    values.values().removeAll(batch.lacking.stream().map(role -> ROLE + role).toList());
    batch.lacking.forEach(role -> values.putAll(run.without().getOrDefault(role, Map.of())));
    values.put("shocks", "keep");
    values.put(
        "years", new Range(batch.years.get(0), batch.years.get(batch.years.size() - 1)).toString());
    if (isGrid()) {
      values.put("areas", chosen);
      values.put("sexes", batch.sexes);
    }
    return asked.request(run.study(), values, new RoleCatalog(shaped, asked.catalog()));
  }

  /** The roles' data in front of the user's own, which has the examples. */
  private record RoleCatalog(Map<String, Source<Dataset>> roles, Catalog rest) implements Catalog {
    @Override
    public List<Entry> list(Dataset.Kind kind) {
      return List.of();
    }

    @Override
    public Optional<Source<Dataset>> find(String id) {
      return Optional.ofNullable(roles.get(id)).or(() -> rest.find(id));
    }
  }
}
