package graunt.ingest.layout;

import graunt.data.Countries;
import graunt.ingest.grid.Header;
import graunt.ingest.grid.Heading;
import graunt.ingest.grid.Row;
import graunt.ingest.grid.Table;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.Role;
import graunt.ingest.text.Words;
import graunt.ingest.tidy.TidyText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gives each column of a table a role: from the mapping, else its header, else its content. */
final class Columns {
  private static final Set<String> LIFE_TABLE_YEARS =
      Set.of("ex", "e", "personyearslived", "annivissuti");

  private final Table table;
  private final List<Column> all = new ArrayList<>();

  /** The columns of each role, once none changes any more. */
  private @Nullable Map<Role, List<Column>> byRole;

  private final Set<Role> runAcross = EnumSet.noneOf(Role.class);

  Columns(Table table, Mapping settings) {
    ColumnSettings stated = new ColumnSettings(settings, "columns");
    this.table = table;
    Header header = table.header();
    for (int c = 0; c < table.width(); c++) {
      all.add(new Column(c, header.cell(header.main(), c), table.profile(c)));
    }
    Map<String, Long> uses =
        all.stream()
            .collect(Collectors.groupingBy(c -> Words.identity(c.header), Collectors.counting()));
    for (Column column : all) {
      if (column.header.isEmpty() || uses.getOrDefault(Words.identity(column.header), 0L) > 1) {
        column.key = "#" + (column.index + 1);
      }
      byHeader(column);
      stated.of(column).ifPresent(column::state);
    }
    lettersForSexes();
    Across.numbers(this, table);
    Contents.read(this);
    Across.labels(this, table);
    areasAcross(settings);
    RivalKeys.resolve(this);
    reconcile();
  }

  /** From here on, the questions that each cell raises are answered without a search. */
  void fix() {
    values().forEach(column -> runAcross.addAll(column.facets.keySet()));
    byRole = all.stream().filter(c -> c.role != null).collect(Collectors.groupingBy(c -> c.role));
  }

  boolean isHeadless() {
    return table.isHeadless();
  }

  List<Column> all() {
    return all;
  }

  List<Column> with(Role... roles) {
    if (byRole != null && roles.length == 1) {
      return byRole.getOrDefault(roles[0], List.of());
    }
    return all.stream().filter(column -> column.is(roles)).toList();
  }

  boolean has(Role... roles) {
    if (byRole != null) {
      return Arrays.stream(roles).anyMatch(byRole::containsKey);
    }
    for (Column column : all) {
      if (column.is(roles)) {
        return true;
      }
    }
    return false;
  }

  List<Column> values() {
    return all.stream().filter(Column::holdsValues).toList();
  }

  /** Whether the role runs across the columns, as years do in a wide table. */
  boolean across(Role role) {
    return byRole != null
        ? runAcross.contains(role)
        : all.stream().anyMatch(column -> column.holdsValues() && column.facets.containsKey(role));
  }

  boolean covers(Role role) {
    return has(role) || across(role);
  }

  /** Columns of numbers that nothing explains. Metadata needs no explaining beside other values. */
  List<Column> unknownNumbers() {
    List<Column> unknown = all.stream().filter(this::isUnknownNumber).toList();
    List<Column> telling = unknown.stream().filter(column -> !column.isMetadata()).toList();
    return telling.isEmpty() && values().isEmpty() ? unknown : telling;
  }

  boolean isUnknownNumber(Column column) {
    return column.role == null
        && (!column.header.isEmpty() || isHeadless())
        && column.profile.isNumeric();
  }

  private void byHeader(Column column) {
    Heading main = Heading.of(column.header);
    List<Heading> others = table.header().besides(column.index).stream().map(Heading::of).toList();
    // In "TIME, 2019, 2020" over "GEO", TIME names the row and GEO the column.
    boolean namesItsRow =
        main.role() != null && main.role().isKey() && headsARow(main.role(), column.index);
    Optional<Heading> under =
        labelUnder(main, column.index).filter(h -> column.profile.isNumeric());
    Heading lead =
        under.isPresent()
            ? under.get()
            : main.role() != null && !namesItsRow
                ? main
                : others.stream()
                    .filter(
                        h ->
                            h.role() != null
                                && (column.header.isEmpty() || (namesItsRow && h.role().isKey())))
                    .reduce((upper, lower) -> lower)
                    .orElse(Heading.UNKNOWN);
    column.role = lead.role();
    column.facets.putAll(lead.facets());
    column.traits.addAll(lead.traits());
    column.per = lead.per();
    if (!TidyText.unescapeVariable(column.header).equals(column.header)) {
      column.role = Role.SERIES;
      column.facets.clear();
    } else if (column.holdsValues()) {
      others.stream()
          .filter(h -> h.role() != null && h.role().holdsValues())
          .forEach(h -> refine(column, h));
    }
  }

  /** "Month" over "January", "February" names the labels under it, and no column. */
  private Optional<Heading> labelUnder(Heading main, int index) {
    Role key = main.role();
    Header header = table.header();
    return header.rows().stream()
        .filter(row -> key != null && key.isKey() && row.line() > header.main().line())
        .map(row -> Heading.of(row.get(index)))
        .filter(
            h ->
                (h.has(Heading.Trait.TOTAL) && header.main().get(index).isEmpty())
                    || h.facets().keySet().stream()
                        .anyMatch(
                            f -> f == key || (Role.TIMES.contains(f) && Role.TIMES.contains(key))))
        .findFirst();
  }

  private boolean headsARow(Role role, int index) {
    Row main = table.header().main();
    return index < 2
        && main.cells().stream()
                .skip(index)
                .limit(8)
                .filter(cell -> Heading.of(cell).facets().containsKey(role))
                .count()
            > (role == Role.YEAR ? 0 : 1)
        && !table.profile(index).mostly(label -> Contents.fits(role, label));
  }

  private static void refine(Column column, Heading other) {
    other.facets().forEach(column.facets::putIfAbsent);
    if (other.has(Heading.Trait.TOTAL) && !column.facets.containsKey(Role.SEX)) {
      column.facets.put(Role.SEX, "total");
    }
    if (column.role == Role.VALUE && other.role() != Role.VALUE) {
      column.role = other.role();
      column.traits.remove(Heading.Trait.M_OR_Q);
    }
    other.traits().stream().filter(t -> t != Heading.Trait.TOTAL).forEach(column.traits::add);
    Heading scaled =
        Heading.scaled(
            Objects.requireNonNull(column.role),
            Map.of(),
            column.per == 1 ? other.per() : column.per,
            column.traits);
    column.role = scaled.role();
    column.per = scaled.per();
  }

  /** Beside a column headed F, one headed M holds males and not rates. */
  private void lettersForSexes() {
    List<Column> sexed = all.stream().filter(c -> c.facets.containsKey(Role.SEX)).toList();
    if (sexed.size() == 1
        && sexed.get(0).header.length() == 1
        && !sexed.get(0).stated
        && all.stream().noneMatch(c -> c.header.equalsIgnoreCase("m"))) {
      // Alone, T is as likely a temperature as a total.
      sexed.get(0).facets.clear();
      sexed.get(0).role = null;
    }
    if (all.stream().anyMatch(c -> c.header.length() == 1 && c.facets.containsKey(Role.SEX))) {
      for (Column column : all) {
        if (column.header.equalsIgnoreCase("m") && !column.stated) {
          boolean spanish = all.stream().anyMatch(c -> c.header.equalsIgnoreCase("h"));
          column.role = Role.VALUE;
          column.facets.put(Role.SEX, spanish ? "female" : "male");
          table.header().besides(column.index).stream()
              .map(Heading::of)
              .filter(h -> h.role() != null && h.role().holdsValues())
              .forEach(h -> refine(column, h));
        }
      }
    }
  }

  /** Columns headed by areas or causes. Only countries can be told without the mapping. */
  private void areasAcross(Mapping settings) {
    List<Column> unknown = unknownNumbers();
    boolean countries =
        unknown.size() > 1
            && !has(Role.AREA)
            && unknown.stream()
                .allMatch(c -> c.header.length() > 3 && Countries.find(c.header).isPresent());
    Optional<Role> axis =
        settings
            .text("across")
            .flatMap(Role::find)
            .or(() -> Optional.of(Role.AREA).filter(a -> countries));
    if (axis.isPresent()) {
      for (Column column : unknown) {
        column.role = Role.VALUE;
        column.facets.put(axis.get(), column.header);
      }
    }
  }

  /** A key that has its own column cannot also run across. A total across checks its parts. */
  private void reconcile() {
    Set<Role> keys = EnumSet.noneOf(Role.class);
    all.stream().filter(Column::isKey).forEach(column -> keys.add(column.role));
    Set<Role> running = EnumSet.noneOf(Role.class);
    List<Column> values = values();
    values.forEach(column -> running.addAll(column.facets.keySet()));
    running.removeAll(keys);
    boolean aged = keys.contains(Role.AGE) || running.contains(Role.AGE);
    boolean unnamed = values.stream().allMatch(column -> column.is(Role.VALUE));
    for (Column column : values) {
      boolean clash = !column.labelled && column.facets.keySet().removeAll(keys);
      if (column.stated) {
        continue;
      }
      if (clash && column.role == Role.VALUE && column.facets.isEmpty()) {
        column.role = null;
      } else if (column.traits.contains(Heading.Trait.TOTAL)) {
        if (running.contains(Role.SEX)) {
          column.facets.putIfAbsent(Role.SEX, "total");
        } else if (running.contains(Role.CAUSE)) {
          column.facets.put(Role.CAUSE, "total");
        } else if (unnamed && running.equals(Set.of(Role.AGE))) {
          column.facets.put(Role.AGE, "total");
        } else if (values.size() > 1) {
          column.role = Role.IGNORE;
        }
      } else if (!aged
          && (column.is(Role.IMPROVEMENT)
              || (column.is(Role.Q, Role.L) && column.header.length() == 1))) {
        column.role = null;
      }
    }
  }

  /** A life table's d, L and e describe its imagined cohort: they are not counts of real people. */
  boolean setAsideLifeTable() {
    List<Column> survivors = with(Role.L);
    boolean lifeTable =
        !survivors.isEmpty()
            || table.hasHeaders("tx")
            || (has(Role.Q, Role.RATE)
                && with(Role.EXPOSURE).stream().anyMatch(Columns::isExpectancy));
    if (lifeTable) {
      boolean byHeader = survivors.stream().allMatch(c -> c.facets.isEmpty());
      survivors.stream()
          .filter(
              c ->
                  byHeader
                      ? c.index > survivors.get(0).index
                      : c.header.matches("n?L ?\\(?[xy].*")
                          && survivors.stream().anyMatch(l -> l.header.startsWith("l")))
          .forEach(c -> c.become(Role.IGNORE));
      with(Role.EXPOSURE).stream()
          .filter(
              c ->
                  !Words.fold(c.header).contains("expos")
                      || LIFE_TABLE_YEARS.contains(Words.squeeze(c.header)))
          .forEach(c -> c.become(Role.IGNORE));
      // Beside q(x), an M(x) in the thousands is a commutation function, and no rate.
      if (with(Role.Q).stream().anyMatch(q -> q.profile.typical() <= 1)) {
        with(Role.RATE).stream()
            .filter(c -> c.per == 1 && c.profile.typical() > 10)
            .forEach(c -> c.become(Role.IGNORE));
      }
      if (!has(Role.EXPOSURE, Role.INITIAL_EXPOSURE, Role.POPULATION)) {
        with(Role.DEATHS).forEach(c -> c.become(Role.IGNORE));
      }
    }
    return lifeTable;
  }

  /** Ex is the exposure, and ex the expectation of life. Their sizes tell them apart. */
  private static boolean isExpectancy(Column column) {
    return Words.squeeze(column.header).matches("ex?")
        && column.profile.typical() < 100
        && !column.stated;
  }
}
