package graunt.ingest;

import graunt.data.AgeGroup;
import graunt.data.Area;
import graunt.data.Dataset;
import graunt.data.InputException;
import graunt.data.Lives;
import graunt.data.Mortality;
import graunt.data.Regrouping;
import graunt.ingest.assembly.Checks;
import graunt.ingest.assembly.Union;
import graunt.ingest.cells.Quantity;
import graunt.ingest.grid.Grid;
import graunt.ingest.grid.Row;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.MappingRules;
import graunt.ingest.input.Notes;
import graunt.ingest.text.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes new data sets of stored ones. */
public final class Derive {
  private static final Set<String> GROUP_HEADERS = Set.of("category", "group", "causegroup");

  private static final int LONGEST_NAME = 300;

  private Derive() {}

  /**
   * Adds ages up into wider groups.
   *
   * @param groups such as "0, 1-4, 5-14, 65+"; or their first ages, "0, 1, 5, 65"; or a width, "5"
   */
  public static Imported ages(Mortality data, String groups) {
    requireCounts(data, "ages");
    List<AgeGroup> ages = data.ages();
    List<AgeGroup> wider = AgeGroups.parse(groups, ages);
    for (AgeGroup age : ages) {
      wider.stream()
          .filter(
              g ->
                  g.start() < age.end()
                      && age.start() < g.end()
                      && (age.start() < g.start() || age.end() > g.end()))
          .findFirst()
          .ifPresent(
              g -> {
                throw new InputException(
                    "ages",
                    "The group %s would split the data's group %s. Start and end groups where the data's do."
                        .formatted(g, age));
              });
    }
    for (AgeGroup group : wider) {
      if (ages.stream().anyMatch(age -> group.contains(age.start()))
          && (group.start() < ages.get(0).start()
              || ages.stream().allMatch(age -> age.end() < group.end()))) {
        throw new InputException(
            "ages",
            "The data lacks some ages of the group %s. Keep the groups between %s and %s."
                .formatted(group, ages.get(0), ages.get(ages.size() - 1)));
      }
    }
    Notes notes = new Notes();
    Mortality regrouped = Regrouping.ages(data, wider);
    notes.derived(
        "Deaths and exposure are added up to the ages "
            + regrouped.ages().stream().map(AgeGroup::toString).collect(Collectors.joining(", "))
            + ".");
    return finish(regrouped, notes);
  }

  /** Merges causes. Each key is a cause and its value the new one; the others stay as they are. */
  public static Imported causes(Mortality data, Map<String, String> groups) {
    requireKnown("causes", groups, data.causes()::contains, data.causes());
    Notes notes = new Notes();
    return finish(causes(data, groups, notes), notes);
  }

  static Mortality causes(Mortality data, Map<String, String> groups, Notes notes) {
    List<String> left = data.causes().stream().filter(cause -> !groups.containsKey(cause)).toList();
    if (left.size() == data.causes().size()) {
      throw new InputException(
          "causes",
          "The groups name none of the data's causes, which are: " + Notes.list(left) + ".");
    }
    notes.derived(
        "%s are merged into: %s."
            .formatted(
                Notes.count(data.causes().size() - left.size(), "cause"),
                Notes.list(new TreeSet<>(groups.values()))));
    if (!left.isEmpty()) {
      notes.read("These causes stay as they are: " + Notes.list(left) + ".");
    }
    return Regrouping.causes(data, cause -> groups.getOrDefault(cause, cause));
  }

  /** Merges areas, named by code or name, as {@link #causes} does causes. */
  public static Imported areas(Mortality data, Map<String, String> groups) {
    requireCounts(data, "areas");
    Set<String> labels =
        data.areas().stream()
            .flatMap(a -> Stream.of(a.code(), a.name()))
            .collect(Collectors.toSet());
    requireKnown("areas", groups, labels::contains, data.areas());
    Map<String, Area> targets = new HashMap<>();
    data.areas()
        .forEach(
            area -> Stream.of(area.name(), area.code()).forEach(label -> targets.put(label, area)));
    UnaryOperator<Area> merged =
        area ->
            Optional.ofNullable(groups.getOrDefault(area.code(), groups.get(area.name())))
                .map(g -> targets.getOrDefault(g, Area.of(g)))
                .orElse(area);
    Notes notes = new Notes();
    notes.derived(
        "%s are merged into: %s. A cell that one of its areas lacks is missing."
            .formatted(
                Notes.count(groups.size(), "area"), Notes.list(new TreeSet<>(groups.values()))));
    return finish(Regrouping.areas(data, merged), notes);
  }

  /**
   * Joins two data sets of one kind: deaths with their population, or more areas, years or series.
   *
   * @param populationAt for a data set of population alone: "mid-year", "january" or "december"
   */
  public static Imported join(Dataset one, Dataset other, String populationAt) {
    MappingRules.check(Mapping.NONE.with("populationAt", populationAt).toJson());
    if (one instanceof Lives) {
      throw new InputException(
          "join", "Lives cannot be joined, as they keep no ids. Import their files together.");
    } else if (one.kind() != other.kind()) {
      throw new InputException(
          "join",
          "A %s data set cannot be joined to a %s one. Choose two of one kind."
              .formatted(one.kind().id(), other.kind().id()));
    }
    Notes notes = new Notes();
    return finish(new Union(Quantity.population(populationAt), notes).of(one, other), notes);
  }

  /** A table of two columns, each cause beside its group. */
  static Optional<Map<String, String>> groups(Grid grid) {
    List<Row> sample = grid.sample();
    if (sample.size() < 2
        || sample.stream().anyMatch(row -> row.cells().size() != 2)
        || !GROUP_HEADERS.contains(Words.squeeze(sample.get(0).get(1)))) {
      return Optional.empty();
    }
    Map<String, String> groups = new HashMap<>();
    grid.walk(
        row -> {
          if (row.line() > sample.get(0).line()
              && (row.filled() != 2 || groups.put(row.get(0), row.get(1)) != null)) {
            throw new InputException(
                grid.origin().line(row.line())
                    + " repeats a cause, or has no group. Give each cause one group.");
          }
          return true;
        });
    return Optional.of(groups);
  }

  private static void requireCounts(Mortality data, String parameter) {
    if (data.hasRates() && !data.hasCounts()) {
      throw new InputException(
          parameter,
          "This data has rates but no exposure, so its "
              + parameter
              + " cannot be added up. Join it to a population first.");
    }
  }

  private static void requireKnown(
      String parameter, Map<String, String> groups, Predicate<String> known, List<?> all) {
    for (String name : groups.values()) {
      if (name == null
          || name.isEmpty()
          || name.length() > LONGEST_NAME
          || !name.equals(Words.clean(name))) {
        throw new InputException(
            parameter,
            "A new name is blank, is over "
                + LONGEST_NAME
                + " characters long, or has spare spaces. Give plain names.");
      }
    }
    Set<String> named = groups.keySet();
    List<String> unknown =
        named.stream().filter(known.negate()).map(Notes::quote).sorted().toList();
    if (named.isEmpty() || !unknown.isEmpty()) {
      String fault =
          named.isEmpty()
              ? "No " + parameter + " are given a group"
              : "The data has no " + Notes.list(unknown);
      throw new InputException(
          parameter, "%s. Its %s are: %s.".formatted(fault, parameter, Notes.list(all)));
    }
  }

  private static Imported finish(Dataset data, Notes notes) {
    Checks.run(data, notes);
    return new Imported(data, notes.all());
  }
}
