package graunt.ingest.layout;

import graunt.ingest.grid.Heading;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.Role;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Tells a table of series from one of mortality, and names its variables. */
final class SeriesColumns {
  private final Columns columns;

  SeriesColumns(Columns columns) {
    this.columns = columns;
  }

  boolean areSeries(Mapping settings, Titles titles) {
    Optional<String> stated = settings.text("measure").or(() -> settings.text("kind"));
    List<Column> named =
        columns.all().stream()
            .filter(c -> c.holdsValues() && Role.MEASURES.contains(c.role))
            .toList();
    if (stated.isPresent() || columns.has(Role.SERIES)) {
      return stated.orElse("series").equals("series") && named.stream().noneMatch(c -> c.stated);
    }
    if (describesLives() || columns.isHeadless() || (named.isEmpty() && mayBeDeaths(titles))) {
      return false;
    }
    if (!named.isEmpty()) {
      return !columns.unknownNumbers().isEmpty()
          && named.stream().noneMatch(c -> c.stated || c.is(Role.DEATHS, Role.EXPOSURE));
    }
    if (columns.has(Role.MEASURE)) {
      return !columns.with(Role.MEASURE).get(0).profile.mostly(Heading::isMeasure);
    }
    return !columns.has(Role.VALUE) || titles.measure().isEmpty();
  }

  /** Unknown numbers under a title of deaths are asked about, unless they cannot be deaths. */
  private boolean mayBeDeaths(Titles titles) {
    return !columns.has(Role.VALUE)
        && titles.measure().filter(title -> title.role() == Role.DEATHS).isPresent()
        && columns.unknownNumbers().stream()
            .limit(100)
            .anyMatch(c -> c.profile.firstNumbers().allMatch(v -> v >= 0));
  }

  private boolean describesLives() {
    return columns.covers(Role.AGE) || columns.covers(Role.SEX) || columns.covers(Role.CAUSE);
  }

  void name(Map<Role, String> constants) {
    columns
        .with(Role.MEASURE, Role.AGE, Role.SEX, Role.CAUSE)
        .forEach(column -> column.role = Role.VARIABLE);
    columns.with(Role.UNIT, Role.AGE_WIDTH).forEach(column -> column.become(null));
    boolean longForm = columns.has(Role.VALUE) && columns.has(Role.VARIABLE);
    boolean wide =
        columns.across(Role.YEAR) || columns.across(Role.MONTH) || columns.across(Role.AREA);
    for (Column column : columns.all()) {
      boolean unknown = columns.isUnknownNumber(column);
      if ((unknown && !longForm && !wide) || (column.holdsValues() && column.role != Role.VALUE)) {
        column.role = Role.SERIES;
        column.per = column.stated ? column.per : 1;
        column.facets.keySet().removeIf(facet -> !column.stated && !Role.TIMES.contains(facet));
        column.facets.putIfAbsent(Role.VARIABLE, withoutFacets(column));
      } else if (column.role == Role.VALUE) {
        String part =
            column.facets.getOrDefault(Role.SEX, "")
                + " "
                + column.facets.getOrDefault(Role.AGE, "");
        if (!wide && !longForm && !constants.containsKey(Role.VARIABLE)) {
          column.facets.putIfAbsent(Role.VARIABLE, column.header);
        } else if (!part.isBlank()) {
          column.facets.putIfAbsent(Role.VARIABLE, part);
        }
      }
    }
    if (wide && !columns.has(Role.VARIABLE)) {
      constants.putIfAbsent(Role.VARIABLE, "value");
    }
  }

  private static String withoutFacets(Column column) {
    return column.facets.values().stream()
        .reduce(
            column.header.isEmpty() ? "column " + (column.index + 1) : column.header,
            (name, facet) -> name.replace(facet, ""));
  }
}
