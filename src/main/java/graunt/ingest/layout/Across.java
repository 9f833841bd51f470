package graunt.ingest.layout;

import graunt.data.AgeGroup;
import graunt.data.Sex;
import graunt.ingest.grid.Heading;
import graunt.ingest.grid.Row;
import graunt.ingest.grid.Table;
import graunt.ingest.input.Role;
import graunt.ingest.text.Ages;
import graunt.ingest.text.Numerals;
import graunt.ingest.text.Sexes;
import graunt.ingest.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the labels that run across a table, where a header alone does not show them. */
final class Across {
  private static final int SEARCHED_ROWS = 12;

  private Across() {}

  /** Bare numbers as headers are ages, unless they count the months, weeks or days. */
  static void numbers(Columns columns, Table table) {
    List<Column> numbered =
        columns.all().stream()
            .filter(c -> !c.stated && Ages.isBare(c.facets.getOrDefault(Role.AGE, "")))
            .toList();
    int[] numbers =
        numbered.stream()
            .mapToInt(c -> Numerals.whole(c.facets.getOrDefault(Role.AGE, "")).orElse(0))
            .distinct()
            .toArray();
    if (Arrays.equals(numbers, IntStream.rangeClosed(1, numbers.length).toArray())) {
      Role unit =
          switch (numbers.length) {
            case 12 -> Role.MONTH;
            case 31 -> columns.has(Role.MONTH) ? Role.DAY : Role.AGE;
            case 52, 53 -> Role.WEEK;
            default -> numbered.isEmpty() ? Role.AGE : namedAbove(table, numbered.get(0));
          };
      numbered.forEach(
          column ->
              column.facets.put(unit, Objects.requireNonNull(column.facets.remove(Role.AGE))));
    }
  }

  /** The weeks or months of a year that is not over are told by the word above them. */
  private static Role namedAbove(Table table, Column first) {
    return Stream.concat(
            table.rowsAbove().stream().skip(Math.max(0, table.rowsAbove().size() - 1)),
            table.header().rows().stream())
        .flatMap(row -> Role.named(row.get(first.index)).stream())
        .filter(role -> role == Role.WEEK || role == Role.MONTH)
        .findFirst()
        .orElse(Role.AGE);
  }

  static void labels(Columns columns, Table table) {
    if (columns.has(Role.AGE)) {
      afterSharedWords(columns);
    } else if (columns.across(Role.AGE)) {
      oddAges(columns);
    }
    if (!columns.covers(Role.SEX)) {
      sexesAbove(columns, table);
    }
  }

  /** In "DAV 1994 M", "DAV 1994 F", the first word names the table and the rest the column. */
  private static void afterSharedWords(Columns columns) {
    List<Column> unknown = columns.unknownNumbers();
    if (unknown.size() < 2 || !columns.values().isEmpty()) {
      return;
    }
    Function<Column, String[]> split = column -> column.header.split("[ _]", 2);
    String shared = split.apply(unknown.get(0))[0];
    List<Heading> rest =
        unknown.stream()
            .map(split)
            .map(
                parts ->
                    parts.length == 2 && parts[0].equals(shared)
                        ? Heading.of(parts[1])
                        : Heading.UNKNOWN)
            .toList();
    if (rest.stream().allMatch(h -> !h.facets().isEmpty() && !h.facets().containsKey(Role.AGE))) {
      for (int c = 0; c < rest.size(); c++) {
        // After a year, a lone M is no rate.
        Heading heading = rest.get(c);
        Column column = unknown.get(c);
        column.role = Role.VALUE;
        column.facets.putAll(heading.facets());
        if (column.header.matches(".*[ _][Mm]")
            && rest.stream().anyMatch(h -> h.facets().containsKey(Role.SEX))) {
          column.facets.put(Role.SEX, "male");
        } else if (heading.role() != null) {
          column.role = heading.role();
          column.per = heading.per();
        }
      }
    }
  }

  /** Among ages: one that is not stated, one turned into a date, and an unread one before age 1. */
  private static void oddAges(Columns columns) {
    List<Column> all = columns.all();
    Function<Column, Optional<AgeGroup>> age =
        column -> Ages.parse(column.facets.getOrDefault(Role.AGE, "?"));
    Optional<Column> first = all.stream().filter(c -> age.apply(c).isPresent()).findFirst();
    if (first.isEmpty()) {
      return;
    }
    for (Column column : all) {
      boolean unread = columns.isUnknownNumber(column) && !column.isMetadata();
      Optional<AgeGroup> dated = Ages.ofDate(column.header);
      String label = "";
      if (dated.isPresent() && !column.stated) {
        column.facets.remove(Role.YEAR);
        label = dated.get().toString();
      } else if (column.role == null && Words.means(column.header, "unknown")) {
        label = "unknown";
      } else if (unread
          && column.index + 1 == first.get().index
          && first.flatMap(age).filter(a -> a.start() == 1).isPresent()) {
        label = "0";
      }
      if (!label.isEmpty()) {
        column.role = first.get().role;
        column.per = first.get().per;
        column.facets.put(Role.AGE, label);
      }
    }
  }

  /**
   * Tables side by side, each under a title that names its sex. They must have the same headers.
   */
  private static void sexesAbove(Columns columns, Table table) {
    List<Row> rows = new ArrayList<>(table.rowsAbove());
    rows.addAll(table.header().rows());
    rows.remove(table.header().main());
    Collections.reverse(rows);
    for (Row row : rows.subList(0, Math.min(rows.size(), SEARCHED_ROWS))) {
      Map<Sex, List<Column>> under = new EnumMap<>(Sex.class);
      Optional<Sex> sex = Optional.empty();
      for (Column column : columns.all()) {
        sex = row.get(column.index).isEmpty() ? sex : Sexes.within(row.get(column.index));
        if (sex.isPresent() && column.holdsValues()) {
          under.computeIfAbsent(sex.get(), s -> new ArrayList<>()).add(column);
        }
      }
      if (under.size() > 1
          && under.values().stream().mapToInt(List::size).sum() == columns.values().size()
          && under.values().stream()
                  .map(its -> its.stream().map(c -> c.role).toList())
                  .distinct()
                  .count()
              == 1) {
        under.forEach(
            (its, group) -> group.forEach(column -> column.facets.put(Role.SEX, its.id())));
        return;
      }
    }
  }
}
