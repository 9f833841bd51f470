package graunt.study.reproduction;

import graunt.data.Area;
import graunt.data.Countries;
import graunt.data.Dataset;
import graunt.data.InputException;
import graunt.data.Mortality;
import graunt.data.Series;
import graunt.report.Words;
import graunt.study.form.Source;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds a paper's areas and columns among those of a data set. */
final class Naming {
  static final String EVERY_AREA = "all";

  private Naming() {}

  static List<Area> areasOf(Dataset data) {
    return data instanceof Series series ? series.areas() : ((Mortality) data).areas();
  }

  /** The areas to keep, and what the paper calls each. */
  static Map<Area, Area> areas(Role role, Source<Dataset> source, List<String> notes) {
    List<Area> held = areasOf(source.data());
    Map<Area, Area> kept = new LinkedHashMap<>();
    if (role.areas().isEmpty()) {
      held.stream().filter(a -> a.code().matches(role.codes())).forEach(a -> kept.put(a, a));
      if (kept.size() < role.fewestAreas()) {
        throw new InputException(
            "\"%s\" has %d of the paper's areas, and at least %d are needed."
                .formatted(source.name(), kept.size(), role.fewestAreas()));
      }
      return kept;
    }
    Area byName = byName(source);
    role.areas()
        .forEach(
            (label, others) ->
                Stream.concat(Stream.of(label), others.stream())
                    .map(Area::of)
                    .flatMap(
                        name ->
                            held.stream()
                                .filter(a -> name.matches(a.equals(Area.NONE) ? byName : a)))
                    .findFirst()
                    .ifPresent(area -> kept.put(area, Area.of(label))));
    if (kept.isEmpty() && held.size() == 1 && mayBeAssumed(role, held.get(0), byName)) {
      boolean every = role.assumed().equals(EVERY_AREA);
      kept.put(held.get(0), every ? Area.NONE : Area.of(role.assumed()));
      notes.add(
          "\"%s\" names none of the paper's areas, and is taken for %s."
              .formatted(source.name(), every ? "each of them" : role.assumed()));
    }
    if (kept.isEmpty()) {
      throw new InputException(
          "\"%s\" has no area that matches %s."
              .formatted(
                  source.name(), Words.list(role.areas().keySet()).replace(" and ", " or ")));
    }
    return kept;
  }

  /** Data with no area goes by its own name, as in "Sicily, 1974-2016". */
  private static Area byName(Source<Dataset> source) {
    return Area.of(source.name().replaceFirst("[,:(.\\d].*", "").strip());
  }

  /** Whether a kept area is the paper's own, by a name that is not one of the role's stand-ins. */
  static boolean isOwn(Role role, Source<Dataset> source, Area held, String label) {
    Area named = held.equals(Area.NONE) ? byName(source) : held;
    return Stream.concat(Stream.of(label), role.areas().getOrDefault(label, List.of()).stream())
        .anyMatch(name -> !role.standIns().contains(name) && Area.of(name).matches(named));
  }

  /** A weather station may stand for a region, but one country's deaths never for another's. */
  private static boolean mayBeAssumed(Role role, Area area, Area byName) {
    boolean nameless = area.equals(Area.NONE) && Countries.find(byName.name()).isEmpty();
    return !role.assumed().isEmpty()
        && (nameless || role.kind() == Dataset.Kind.SERIES || role.assumed().equals(EVERY_AREA));
  }

  /** The series' column for each of the paper's. */
  static Map<String, String> columns(Role role, Series series, String name, List<String> notes) {
    List<String> held = series.columns();
    Map<String, String> columns = new LinkedHashMap<>();
    List<String> renamed = new ArrayList<>();
    role.columns()
        .forEach(
            (wanted, pattern) -> {
              boolean sole = held.size() == 1 && role.columns().size() == 1;
              List<String> fitting =
                  sole ? held : held.stream().filter(c -> c.matches("(?i)" + pattern)).toList();
              if (fitting.size() != 1 && !held.contains(wanted)) {
                throw new InputException(
                    "It is not clear which column of \"%s\" is \"%s\": it has %s. Give the column that name."
                        .formatted(name, wanted, Words.list(held)));
              }
              String column = held.contains(wanted) ? wanted : fitting.get(0);
              columns.put(wanted, column);
              if (!column.equals(wanted)) {
                renamed.add("\"%s\" as %s".formatted(column, wanted));
              }
            });
    if (!renamed.isEmpty()) {
      notes.add("From \"%s\", Graunt reads %s.".formatted(name, Words.list(renamed)));
    }
    return columns;
  }
}
