package graunt.ingest.lives;

import graunt.ingest.grid.Grid;
import graunt.ingest.grid.Row;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.Reading;
import graunt.ingest.input.Role;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A grid that holds a member file, and what each of its columns is. */
record MemberColumns(Grid grid, Row header, List<Role> roles, Mapping settings, List<Row> sample) {
  private static final int SEARCHED_ROWS = 30;

  /** Empty if it holds something else, such as counts of deaths. */
  static Optional<MemberColumns> find(Grid grid, Mapping settings) {
    if (settings.text("kind").isPresent() && !settings.is("kind", "lives")) {
      return Optional.empty();
    }
    List<Row> rows = grid.sample();
    for (int r = 0; r < Math.min(rows.size() - 1, SEARCHED_ROWS); r++) {
      Row header = rows.get(r);
      List<Row> below = rows.subList(r + 1, rows.size());
      if (header.cells().stream()
                  .filter(cell -> !cell.isEmpty() && !Character.isDigit(cell.charAt(0)))
                  .count()
              > 1
          && header.cells().size() < 500
          && settings.get("headerRow").asLong(header.line()) == header.line()) {
        List<Role> roles = MemberHeaders.roles(header, below, settings);
        MemberColumns columns = new MemberColumns(grid, header, roles, settings, below);
        if (columns.holdsLives()) {
          return Optional.of(columns);
        }
      }
    }
    return Optional.empty();
  }

  private boolean holdsLives() {
    boolean counts =
        IntStream.range(0, roles.size())
            .filter(c -> roles.get(c) == Role.FACTOR || Role.MEASURES.contains(roles.get(c)))
            .anyMatch(
                c ->
                    Role.MEASURES.contains(roles.get(c))
                        || Role.named(header.get(c))
                            .filter(
                                role ->
                                    Role.MEASURES.contains(role)
                                        || (role == Role.YEAR && !has(Role.BIRTH)))
                            .isPresent());
    boolean dated =
        has(Role.BIRTH)
            && Stream.of(Role.ENTRY, Role.EXIT, Role.DEATH_DATE, Role.PENSION, Role.STATUS)
                .anyMatch(this::has);
    boolean aged =
        (has(Role.ENTRY_AGE) && has(Role.EXIT_AGE)) || (has(Role.AGE) && has(Role.PENSION));
    boolean certain =
        has(Role.BIRTH) && (has(Role.MEMBER) || has(Role.EXIT) || has(Role.DEATH_DATE));
    return (dated || aged) && (certain || !counts || settings.is("kind", "lives"));
  }

  boolean has(Role role) {
    return roles.contains(role);
  }

  /** Its first column, or -1. */
  int at(Role role) {
    return roles.indexOf(role);
  }

  int[] all(Role role) {
    return IntStream.range(0, roles.size()).filter(c -> roles.get(c) == role).toArray();
  }

  int[] dates() {
    return IntStream.range(0, roles.size())
        .filter(c -> MemberHeaders.TIMES.contains(roles.get(c)))
        .toArray();
  }

  /** The rows under the header, without any that repeat it. */
  void body(Consumer<Row> visitor) {
    grid.walk(
        row -> {
          if (row.line() > header.line() && !row.cells().equals(header.cells())) {
            visitor.accept(row);
          }
          return true;
        });
  }

  /** Its name in a mapping. */
  String key(int column) {
    String name = header.get(column);
    return name.isEmpty() || Collections.frequency(header.cells(), name) > 1
        ? "#" + (column + 1)
        : name;
  }

  Reading reading(boolean alone, long rows) {
    return new Reading(
        grid.origin().toString(),
        "",
        alone,
        rows,
        IntStream.range(0, roles.size())
            .mapToObj(
                c ->
                    new Reading.Field(
                        key(c),
                        header.get(c),
                        roles.get(c),
                        "",
                        sample.stream()
                            .map(row -> row.get(c))
                            .filter(cell -> !cell.isEmpty())
                            .distinct()
                            .limit(3)
                            .toList()))
            .toList());
  }
}
