package graunt.study.reproduction;

import graunt.compute.Seed;
import graunt.data.Dataset;
import graunt.data.InputException;
import graunt.study.Request;
import graunt.study.Studies;
import graunt.study.claims.Reason;
import graunt.study.form.Catalog;
import graunt.study.form.Choice;
import graunt.study.form.CommonFields;
import graunt.study.form.Field;
import graunt.study.form.Form;
import graunt.study.form.Source;
import graunt.study.form.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Which paper to reproduce, and on what.
 *
 * @param datasets by role; any may be left out
 * @param example whether to show the method on the example data instead
 */
record Parameters(
    Paper paper,
    Map<String, Source<Dataset>> datasets,
    boolean example,
    Seed seed,
    Catalog catalog) {

  private static final String MAIN_ROLE = "mortality";

  static Parameters read(Form form) {
    List<Choice<Paper>> papers =
        Papers.all().stream().map(p -> new Choice<>(p.id(), p.source(), p.summary(), p)).toList();
    Paper paper = form.ask("paper", "Paper", "").choice(papers, Papers.all().get(0));
    Map<String, Source<Dataset>> datasets =
        form.ask(
                "datasets",
                "Data sets",
                "One for each role. With none, the paper is checked against its own printed numbers. Reproductions, in the menu, says where to download each.")
            .followsData()
            .read(
                roles(paper, form.catalog()),
                Map.of(),
                given -> sources(given, paper, form.catalog()),
                Parameters::ids);
    datasets.values().forEach(form::uses);
    boolean example =
        form.ask("example", "Try the method on example data", "This gives no verdicts.")
            .flag(false);
    Parameters asked =
        new Parameters(paper, datasets, example, CommonFields.seed(form), form.catalog());
    if (example) {
      paper.example().forEach(trial -> asked.request(trial).sources().forEach(form::uses));
    }
    return asked;
  }

  private static Field.Mapping roles(Paper paper, Catalog catalog) {
    return new Field.Mapping(
        paper.roles().stream().map(role -> Choice.of(role.id(), role.label(), role)).toList(),
        paper.roles().stream()
            .map(Role::kind)
            .distinct()
            .flatMap(kind -> catalog.list(kind).stream())
            .map(entry -> Choice.of(entry.id(), entry.name(), entry))
            .toList(),
        true);
  }

  private static Map<String, Source<Dataset>> sources(Object given, Paper paper, Catalog catalog) {
    Map<String, Object> ids = Values.object(given);
    List<String> roles = paper.roles().stream().map(Role::id).toList();
    for (String name : ids.keySet()) {
      if (!roles.contains(name)) {
        throw new InputException(
            "%s has no role \"%s\". Its roles are %s."
                .formatted(paper.source(), name, String.join(", ", roles)));
      }
    }
    Map<String, Source<Dataset>> sources = new LinkedHashMap<>();
    for (Role role : paper.roles()) {
      Object id = ids.get(role.id());
      if (id != null) {
        sources.put(role.id(), source(Values.text(id), role, catalog));
      }
    }
    return sources;
  }

  private static Source<Dataset> source(String id, Role role, Catalog catalog) {
    Source<Dataset> source =
        catalog
            .find(id)
            .orElseThrow(
                () ->
                    new InputException(
                        "There is no data set \"%s\". Choose one from the list of data sets."
                            .formatted(id)));
    if (source.entry().kind() != role.kind()) {
      throw new InputException(
          "\"%s\" is of the kind \"%s\". For the role \"%s\", choose a data set of the kind \"%s\"."
              .formatted(source.name(), source.entry().kind().id(), role.id(), role.kind().id()));
    }
    return source;
  }

  private static Map<String, String> ids(Map<String, Source<Dataset>> sources) {
    Map<String, String> ids = new LinkedHashMap<>();
    sources.forEach((role, source) -> ids.put(role, source.entry().id()));
    return ids;
  }

  Request request(Paper.Trial trial) {
    return request(trial.study(), trial.parameters(), catalog);
  }

  /** A request for another study, with this one's seed. It is not given what it does not take. */
  Request request(String study, Map<String, Object> values, Catalog data) {
    Map<String, Object> seeded = new LinkedHashMap<>(values);
    seeded.put("seed", seed.value());
    Request request = Request.of(Studies.find(study).orElseThrow(), seeded, data);
    List<String> foreign =
        Stream.of("seed", "shocks").filter(request.errors()::containsKey).toList();
    return seeded.keySet().removeAll(foreign) ? Request.of(request.study(), seeded, data) : request;
  }

  /** By role, in the paper's order. */
  Map<String, Supply> supplies() {
    Map<String, Supply> supplies = new LinkedHashMap<>();
    paper.roles().forEach(role -> supplies.put(role.id(), Supply.of(role, paper, datasets)));
    return supplies;
  }

  List<Plan> plans(Map<String, Supply> supplies) {
    return paper.runs().stream().map(run -> new Plan(run, supplies, this)).toList();
  }

  /** Refuses a data set that can answer no figure in its role. */
  void check() {
    if (example && !datasets.isEmpty()) {
      throw new InputException(
          "example", "This uses the example data alone. Turn it off, or leave out the data sets.");
    }
    Map<String, Supply> supplies = supplies();
    List<Plan> plans = plans(supplies);
    for (Supply supply : supplies.values()) {
      String id = supply.role().id();
      List<Reason> objections =
          supply.source() == null
              ? List.of(supply.absence())
              : plans.stream().flatMap(plan -> plan.objections(id).stream()).toList();
      boolean servesAnother =
          id.equals(MAIN_ROLE)
              && supplies.values().stream()
                  .anyMatch(
                      other ->
                          other.source() != null
                              && other.role().otherwise().equals(id)
                              && !datasets.containsKey(other.role().id()));
      if (datasets.containsKey(id)
          && !objections.isEmpty()
          && !objections.contains(Reason.NONE)
          && !(servesAnother && supply.source() == null)) {
        throw new InputException(
            "datasets",
            "The data for \"%s\" does not fit. %s This role needs: %s"
                .formatted(
                    supply.role().label(), objections.get(0).text(), supply.role().content()));
      }
    }
  }
}
