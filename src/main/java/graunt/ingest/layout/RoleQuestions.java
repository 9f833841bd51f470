package graunt.ingest.layout;

import graunt.ingest.grid.Heading;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.Notes;
import graunt.ingest.input.Origin;
import graunt.ingest.input.Question;
import graunt.ingest.input.QuestionException;
import graunt.ingest.input.Role;
import graunt.ingest.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Words the questions on what a table's columns are. */
final class RoleQuestions {
  private final Asker asker;
  private final Origin origin;

  RoleQuestions(Asker asker, Origin origin) {
    this.asker = asker;
    this.origin = origin;
  }

  QuestionException rateOrProbability(Column column) {
    return asker.ask(
        "%s: is %s the central death rate m (deaths over person-years) or the probability of death q?"
            .formatted(origin, column),
        Stream.of(Role.RATE, Role.Q).map(role -> asker.own(role.label(), "measure", role.id())));
  }

  /**
   * @param doubt what speaks against the reading that the words suggest, or empty
   */
  QuestionException whatValuesAre(List<Column> columns, String doubt) {
    boolean named =
        columns.stream()
            .anyMatch(
                c ->
                    Role.MEASURES.contains(
                        Objects.requireNonNullElse(Heading.of(c.header).role(), Role.VALUE)));
    return asker.ask(
        "%s: %swhat do the values under %s measure?".formatted(origin, doubt, Notes.list(columns)),
        Stream.concat(likelyFirst(columns), Stream.of(Role.SERIES))
            .map(
                role ->
                    named
                        ? roles(role.label(), columns, role)
                        : asker.own(role.label(), "measure", role.id())));
  }

  /** The measures, with those first that the size of the values allows. */
  private static Stream<Role> likelyFirst(List<Column> columns) {
    DoubleSummaryStatistics values = ValueColumns.firstNumbers(columns);
    List<Role> first =
        Math.abs(values.getAverage()) >= 1
            ? List.of()
            : values.getMin() < 0 ? List.of(Role.IMPROVEMENT) : List.of(Role.RATE, Role.Q);
    return Stream.of(first, Role.MEASURES, List.of(Role.IMPROVEMENT))
        .flatMap(List::stream)
        .distinct();
  }

  QuestionException whatColumnsHold(List<Column> unknown, Columns columns) {
    Column first = unknown.get(0);
    List<Question.Answer> answers = new ArrayList<>();
    likelyFirst(List.of(first)).forEach(role -> answers.add(asker.role(role.label(), first, role)));

    keys(first).forEach(answers::add);
    unknown.stream()
        .skip(1)
        .limit(Asker.MOST_ANSWERS / 2)
        .filter(other -> other.profile.typical() >= 1)
        .forEach(
            other -> answers.add(asker.role("The deaths are in " + other, other, Role.DEATHS)));
    answers.addAll(
        columns.isHeadless() ? 0 : answers.size(), inOrder(unknown, columns.covers(Role.SEX)));
    if (unknown.size() > 1) {
      for (String axis : List.of("cause", "area")) {
        Mapping deathsBy = Mapping.NONE.with("across", axis).with("measure", "deaths");
        answers.add(asker.own("Deaths, one column for each " + axis, deathsBy));
      }
    }
    answers.add(asker.own("The whole table is a series, not mortality", "kind", "series"));
    answers.add(asker.role("Ignore it", first, Role.IGNORE));
    if (unknown.size() > 1 && !columns.values().isEmpty()) {
      answers.add(roles("Ignore " + Notes.list(unknown), unknown, Role.IGNORE));
    }
    return asker.ask(
        "%s%s: what does the column %s hold?%s"
            .formatted(
                origin,
                columns.isHeadless() ? " has no header" : "",
                first.header.isEmpty() ? first.key : first,
                first.header.isEmpty()
                    ? " It starts with "
                        + Notes.list(first.profile.labels().stream().limit(3).toList())
                        + "."
                    : ""),
        answers.stream());
  }

  /** What two or three columns in a row commonly are. */
  private List<Question.Answer> inOrder(List<Column> unknown, boolean sexed) {
    List<Question.Answer> answers = new ArrayList<>();
    String them = Notes.list(unknown.stream().map(c -> c.header.isEmpty() ? c.key : c).toList());
    if (unknown.size() == 2
        && unknown.get(1).profile.typical() > 5 * unknown.get(0).profile.typical()) {
      answers.add(
          asker.own(
              them + " are deaths and exposure",
              "columns",
              Map.of(unknown.get(0).key, "deaths", unknown.get(1).key, "exposure")));
    }
    DoubleSummaryStatistics sizes =
        unknown.stream().limit(3).mapToDouble(c -> c.profile.typical()).summaryStatistics();
    boolean alike = sizes.getMax() <= 5 * sizes.getMin();
    for (String order :
        sexed || !alike
            ? List.<String>of()
            : List.of(
                "female, male",
                "male, female",
                "female, male, total",
                "male, female, total",
                "total, male, female")) {
      List<String> sexes = List.of(order.split(", ", -1));
      if (sexes.size() == unknown.size()) {
        Map<String, Object> specs = new TreeMap<>();
        IntStream.range(0, sexes.size())
            .forEach(c -> specs.put(unknown.get(c).key, Map.of("sex", sexes.get(c))));
        answers.add(asker.own(them + " are " + order, "columns", specs));
      }
    }
    return answers;
  }

  /** The keys that any column might be. */
  private Stream<Question.Answer> keys(Column column) {
    return Stream.of(Role.YEAR, Role.MONTH, Role.WEEK, Role.DATE, Role.AGE, Role.SEX)
        .map(role -> asker.role(role.label(), column, role));
  }

  QuestionException whetherExposure(Column column) {
    return asker.ask(
        "%s has deaths but no exposure that Graunt can find. Is it in %s?"
            .formatted(origin, column),
        Stream.concat(
            Stream.of(Role.EXPOSURE, Role.INITIAL_EXPOSURE, Role.POPULATION, Role.IGNORE)
                .map(role -> asker.role(role.label(), column, role)),
            keys(column)));
  }

  /**
   * For columns that give the same cells.
   *
   * @param sets the first, the second and any further columns of each measure and labels
   */
  QuestionException whichColumns(String duplicate, List<List<Column>> sets, boolean sexed) {
    List<Question.Answer> answers = new ArrayList<>();
    for (int male = 0; male < 2 && sets.size() == 2 && !sexed; male++) {
      Map<String, Object> specs = new TreeMap<>();
      for (int s = 0; s < 2; s++) {
        for (Column column : sets.get(s)) {
          Map<String, Object> spec =
              new TreeMap<>(
                  Map.of(
                      "role",
                      Objects.requireNonNull(column.role).id(),
                      "sex",
                      s == male ? "male" : "female"));
          column.facets.forEach((facet, label) -> spec.putIfAbsent(facet.id(), label));
          specs.put(column.key, spec);
        }
      }
      answers.add(
          asker.own(
              male == 0
                  ? "The first are males, the second females"
                  : "The first are females, the second males",
              "columns",
              specs));
    }
    for (List<Column> kept : sets.subList(0, Math.min(sets.size(), Asker.MOST_ANSWERS))) {
      List<Column> others =
          sets.stream().filter(set -> !set.equals(kept)).flatMap(List::stream).toList();
      answers.add(
          roles(
              "Read only "
                  + Notes.list(kept.stream().map(c -> c + " (#" + (c.index + 1) + ")").toList()),
              others,
              Role.IGNORE));
    }
    return asker.ask(
        duplicate
            + " Two columns give it, as in tables that stand side by side. What sets them apart?",
        answers.stream());
  }

  /**
   * For tables that stand side by side, and whose rows do not line up.
   *
   * @param starts the column of the key with which each begins
   */
  QuestionException whichTable(String fault, List<Column> starts, List<Column> all) {
    List<Question.Answer> answers = new ArrayList<>();
    for (int t = 0; t < Math.min(starts.size(), Asker.MOST_ANSWERS); t++) {
      int from = t == 0 ? 0 : starts.get(t).index;
      int to = t + 1 < starts.size() ? starts.get(t + 1).index : all.size();
      List<Column> others = all.stream().filter(c -> c.index < from || c.index >= to).toList();
      answers.add(
          roles("The table in columns %s to %s".formatted(from + 1, to), others, Role.IGNORE));
    }
    return asker.ask(
        fault + " Tables that stand side by side are then read one at a time. Which do you want?",
        answers.stream());
  }

  QuestionException whatLabelsMeasure(Column column, String label) {
    return asker.ask(
        "%s: what do the rows marked %s in %s measure?"
            .formatted(origin, Notes.quote(label), column),
        Role.MEASURES.stream()
            .map(role -> asker.labels(role.label(), column, Map.of(label, role.id()))));
  }

  /** For two rows that differ only in a column that is not in use. */
  QuestionException whatTellsApart(String duplicate, Column column, boolean series, boolean adds) {
    Stream<Question.Answer> keep =
        column.profile.labels().stream()
            .sorted(Comparator.comparing(label -> !Words.means(label, "total")))
            .limit(Asker.MOST_ANSWERS / 2)
            .map(
                label ->
                    asker.shared(
                        "Keep only " + Notes.quote(label), "where", Map.of(column.key, label)));
    Stream<Question.Answer> use =
        (series
                ? Stream.of(Role.VARIABLE, Role.AREA)
                : Stream.of(Role.SUM, Role.AREA, Role.CAUSE, Role.MEASURE))
            .filter(role -> adds || role != Role.SUM)
            .map(role -> asker.role(role.label(), column, role));
    if (!series && !column.header.isEmpty()) {
      Mapping groups =
          Mapping.NONE
              .with("columns", Map.of(column.key, Role.AREA.id()))
              .with("grouping", column.header);
      use =
          Stream.concat(
              use, Stream.of(asker.own("Groups of people, to compare as areas are", groups)));
    }
    return asker.ask(
        "%s The two rows differ in %s. What is that column?".formatted(duplicate, column),
        Stream.concat(
            adds || series ? Stream.concat(use, keep) : Stream.concat(keep, use), keys(column)));
  }

  private Question.Answer roles(String label, List<Column> columns, Role role) {
    Map<String, String> roles = new TreeMap<>();
    columns.forEach(column -> roles.put(column.key, role.id()));
    return asker.own(label, "columns", roles);
  }
}
