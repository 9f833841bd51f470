package graunt.ingest.layout;

import graunt.data.AgeGroup;
import graunt.ingest.grid.Heading;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.Notes;
import graunt.ingest.input.Origin;
import graunt.ingest.input.Question;
import graunt.ingest.input.QuestionException;
import graunt.ingest.input.Role;
import graunt.ingest.text.Dates;
import graunt.ingest.text.Numerals;
import graunt.ingest.text.Sexes;
import graunt.ingest.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Words the questions about one table, each with the mappings that would settle it. */
public final class Asker {
  private static final int MOST_ANSWERS = 8;

  private final Origin origin;
  private final Mapping given;
  private final boolean alone;

  /**
   * @param alone whether this is the import's only table, so that an answer need not name it
   */
  public Asker(Origin origin, Mapping given, boolean alone) {
    this.origin = origin;
    this.given = given;
    this.alone = alone;
  }

  QuestionException rateOrProbability(Column column) {
    return ask(
        "%s: is %s the central death rate m (deaths over person-years) or the probability of death q?"
            .formatted(origin, column),
        Stream.of(Role.RATE, Role.Q).map(role -> own(role.label(), "measure", role.id())));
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
    return ask(
        "%s: %swhat do the values under %s measure?".formatted(origin, doubt, Notes.list(columns)),
        Stream.concat(likelyFirst(columns), Stream.of(Role.SERIES))
            .map(
                role ->
                    named
                        ? roles(role.label(), columns, role)
                        : own(role.label(), "measure", role.id())));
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
    likelyFirst(List.of(first)).forEach(role -> answers.add(role(role.label(), first, role)));

    keys(first).forEach(answers::add);
    unknown.stream()
        .skip(1)
        .limit(MOST_ANSWERS / 2)
        .filter(other -> other.profile.typical() >= 1)
        .forEach(other -> answers.add(role("The deaths are in " + other, other, Role.DEATHS)));
    answers.addAll(
        columns.isHeadless() ? 0 : answers.size(), inOrder(unknown, columns.covers(Role.SEX)));
    if (unknown.size() > 1) {
      for (String axis : List.of("cause", "area")) {
        Mapping deathsBy = Mapping.NONE.with("across", axis).with("measure", "deaths");
        answers.add(own("Deaths, one column for each " + axis, deathsBy));
      }
    }
    answers.add(own("The whole table is a series, not mortality", "kind", "series"));
    answers.add(role("Ignore it", first, Role.IGNORE));
    if (unknown.size() > 1 && !columns.values().isEmpty()) {
      answers.add(roles("Ignore " + Notes.list(unknown), unknown, Role.IGNORE));
    }
    return ask(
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
          own(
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
        answers.add(own(them + " are " + order, "columns", specs));
      }
    }
    return answers;
  }

  /** The keys that any column might be. */
  private Stream<Question.Answer> keys(Column column) {
    return Stream.of(Role.YEAR, Role.MONTH, Role.WEEK, Role.DATE, Role.AGE, Role.SEX)
        .map(role -> role(role.label(), column, role));
  }

  QuestionException whetherExposure(Column column) {
    return ask(
        "%s has deaths but no exposure that Graunt can find. Is it in %s?"
            .formatted(origin, column),
        Stream.concat(
            Stream.of(Role.EXPOSURE, Role.INITIAL_EXPOSURE, Role.POPULATION, Role.IGNORE)
                .map(role -> role(role.label(), column, role)),
            keys(column)));
  }

  QuestionException whichFrequency(Column unit, List<String> labels) {
    return ask(
        "%s mixes %s figures, and a data set has one kind of period. Which do you want?"
            .formatted(origin, Notes.list(unit.profile.labels())),
        labels.stream()
            .map(
                label ->
                    shared("Keep only " + Notes.quote(label), "where", Map.of(unit.key, label))));
  }

  QuestionException whichWeeks(long line, int year) {
    return ask(
        "%s has a week 53 of %s, which the ISO calendar does not. Which weeks are these?"
            .formatted(origin.line(line), year),
        Stream.of(
            shared("MMWR weeks of the United States, from Sunday", "weeks", "mmwr"),
            shared("ISO weeks, from Monday; the odd week's date is not known", "weeks", "iso")));
  }

  QuestionException whetherGroups(List<AgeGroup> ages) {
    return ask(
        "%s: are the values at the ages %s for those single years, or for groups that start at them?"
            .formatted(origin, Notes.list(ages)),
        Stream.of(
            shared("Groups that start at them", "ages", "groups"),
            shared("Single years", "ages", "single")));
  }

  QuestionException whetherRepeated(Column column) {
    return ask(
        "%s has the same population or exposure for each %s. Are these the same people?"
            .formatted(origin, column),
        Stream.of(
            own("The same people: count them once", "people", "repeated"),
            own("Different people: add them up", "people", "split")));
  }

  QuestionException whatMarkMeans(long line, Column column, String mark, Mapping settings) {
    Function<String, List<String>> with =
        setting ->
            Stream.concat(Mapping.texts(settings.get(setting)).stream(), Stream.of(mark)).toList();
    return ask(
        "%s: %s stands in %s of %s. What does it mean?"
            .formatted(
                origin.line(line),
                Notes.quote(mark),
                Notes.count(column.profile.uses(mark), "cell"),
                column),
        Stream.of(
            shared("The value is missing", "missing", with.apply("missing")),
            shared("Zero", "zero", with.apply("zero"))));
  }

  QuestionException keepPartial() {
    return ask(
        origin
            + " has only periods that are marked as partial, whose deaths are too few for their population. Is it to be read all the same?",
        Stream.of(shared("Keep the partial periods", "partial", "keep")));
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
          own(
              male == 0
                  ? "The first are males, the second females"
                  : "The first are females, the second males",
              "columns",
              specs));
    }
    for (List<Column> kept : sets.subList(0, Math.min(sets.size(), MOST_ANSWERS))) {
      List<Column> others =
          sets.stream().filter(set -> !set.equals(kept)).flatMap(List::stream).toList();
      answers.add(
          roles(
              "Read only "
                  + Notes.list(kept.stream().map(c -> c + " (#" + (c.index + 1) + ")").toList()),
              others,
              Role.IGNORE));
    }
    return ask(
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
    for (int t = 0; t < Math.min(starts.size(), MOST_ANSWERS); t++) {
      int from = t == 0 ? 0 : starts.get(t).index;
      int to = t + 1 < starts.size() ? starts.get(t + 1).index : all.size();
      List<Column> others = all.stream().filter(c -> c.index < from || c.index >= to).toList();
      answers.add(
          roles("The table in columns %s to %s".formatted(from + 1, to), others, Role.IGNORE));
    }
    return ask(
        fault + " Tables that stand side by side are then read one at a time. Which do you want?",
        answers.stream());
  }

  /** Whether the user, and not a publisher's description, has said what a column measures. */
  boolean wasTold(Column column) {
    Mapping own = given.at(origin);
    return own.text("measure").isPresent()
        || new ColumnSettings(own, "columns").of(column).isPresent();
  }

  QuestionException whatLabelsMeasure(Column column, String label) {
    return ask(
        "%s: what do the rows marked %s in %s measure?"
            .formatted(origin, Notes.quote(label), column),
        Role.MEASURES.stream().map(role -> labels(role.label(), column, Map.of(label, role.id()))));
  }

  QuestionException whichYear(List<Column> unknown) {
    Stream<Question.Answer> columns =
        unknown.stream()
            .filter(c -> c.profile.mostly(Dates::isPeriod))
            .map(c -> role("It is in " + c, c, Role.YEAR));
    Question.Blank year =
        new Question.Blank(
            "Year, or years such as 2018-2020",
            alone ? "" : origin.toString(),
            "year",
            own("The year 2000, for example", "year", 2000));
    return ask(
        origin + " has no year or date that Graunt can find. Which year is it for?", columns, year);
  }

  QuestionException decimalMark(long line, String cell) {
    String decimal = cell.contains(".") ? "." : ",";
    return ask(
        "%s: in %s, is the mark for decimals or for thousands?"
            .formatted(origin.line(line), Notes.quote(cell)),
        Stream.of(
            shared(
                "Thousands: " + cell.replace(decimal, ""),
                "decimal",
                decimal.equals(".") ? "," : "."),
            shared("Decimals: " + cell.replace(',', '.'), "decimal", decimal)));
  }

  QuestionException dateOrder(String date) {
    return ask(
        "%s: in dates such as %s, does the day or the month come first?"
            .formatted(origin, Notes.quote(date)),
        Stream.of(
            shared("Day first", "dateOrder", "dmy"), shared("Month first", "dateOrder", "mdy")));
  }

  QuestionException percent(double largest) {
    return ask(
        "%s has improvements as large as %s a year. Are they in per cent?"
            .formatted(origin, Numerals.write(largest)),
        Stream.of(own("Per cent", "per", 100), own("They are fractions, as they stand", "per", 1)));
  }

  QuestionException scale(double largest) {
    return ask(
        "%s has rates as large as %s. Are they per 1,000 or per 100,000?"
            .formatted(origin, Numerals.write(largest)),
        IntStream.of(1000, 100_000, 100, 1)
            .filter(per -> per == 1 || 2 * per > largest)
            .mapToObj(
                per ->
                    own(
                        per == 1
                            ? "They are right as they stand"
                            : String.format(Locale.ROOT, "Per %,d", per),
                        "per",
                        per)));
  }

  QuestionException whichSex(Column column, long line, String label) {
    List<String> unknown =
        column.profile.labels().stream().filter(l -> Sexes.word(l).isEmpty()).sorted().toList();
    Stream<Question.Answer> answers =
        unknown.size() == 2 && unknown.contains(label)
            ? Stream.of(0, 1)
                .map(
                    male ->
                        labels(
                            "%s is male and %s is female"
                                .formatted(unknown.get(male), unknown.get(1 - male)),
                            column,
                            Map.of(unknown.get(male), "male", unknown.get(1 - male), "female")))
            : Stream.of("total", "male", "female", "unknown")
                .map(sex -> labels(sex, column, Map.of(label, sex)));
    return ask(
        "%s: which sex is %s in %s?".formatted(origin.line(line), Notes.quote(label), column),
        answers);
  }

  /** For two rows that differ only in a column that is not in use. */
  QuestionException whatTellsApart(String duplicate, Column column, boolean series, boolean adds) {
    Stream<Question.Answer> keep =
        column.profile.labels().stream()
            .sorted(Comparator.comparing(label -> !Words.means(label, "total")))
            .limit(MOST_ANSWERS / 2)
            .map(
                label ->
                    shared("Keep only " + Notes.quote(label), "where", Map.of(column.key, label)));
    Stream<Question.Answer> use =
        (series
                ? Stream.of(Role.VARIABLE, Role.AREA)
                : Stream.of(Role.SUM, Role.AREA, Role.CAUSE, Role.MEASURE))
            .filter(role -> adds || role != Role.SUM)
            .map(role -> role(role.label(), column, role));
    if (!series && !column.header.isEmpty()) {
      Mapping groups =
          Mapping.NONE
              .with("columns", Map.of(column.key, Role.AREA.id()))
              .with("grouping", column.header);
      use = Stream.concat(use, Stream.of(own("Groups of people, to compare as areas are", groups)));
    }
    return ask(
        "%s The two rows differ in %s. What is that column?".formatted(duplicate, column),
        Stream.concat(
            adds || series ? Stream.concat(use, keep) : Stream.concat(keep, use), keys(column)));
  }

  public QuestionException whichAreas(String duplicate, List<Origin> tables) {
    Mapping areas = given;
    for (Origin table : tables) {
      areas = areas.then(Mapping.NONE.with("area", table.shortName()).onlyFor(table.toString()));
    }
    return ask(
        duplicate + " Is each table for a different area? If not, leave one of them out.",
        Stream.of(
            new Question.Answer("Yes: name each area after its file, sheet or title", areas)));
  }

  public QuestionException seriesAmongMortality() {
    return ask(
        origin
            + " reads as a series, and the other files as mortality data. Is it their population? If not, import it by itself.",
        Stream.of(
            own("It is the population", "measure", "population"),
            own("It is the exposure", "measure", "exposure")));
  }

  boolean isAlone() {
    return alone;
  }

  private Question.Answer role(String label, Column column, Role role) {
    return own(label, "columns", Map.of(column.key, role.id()));
  }

  private Question.Answer roles(String label, List<Column> columns, Role role) {
    Map<String, String> roles = new TreeMap<>();
    columns.forEach(column -> roles.put(column.key, role.id()));
    return own(label, "columns", roles);
  }

  private Question.Answer labels(String label, Column column, Map<String, String> meanings) {
    return shared(label, "labels", Map.of(column.key, new TreeMap<>(meanings)));
  }

  private Question.Answer own(String label, String setting, Object value) {
    return own(label, Mapping.NONE.with(setting, value));
  }

  private Question.Answer own(String label, Mapping answer) {
    return new Question.Answer(
        label, given.then(alone ? answer : answer.onlyFor(origin.toString())));
  }

  /** An answer that other files of the import would get too. */
  private Question.Answer shared(String label, String setting, Object value) {
    return new Question.Answer(label, given.with(setting, value));
  }

  private QuestionException ask(String text, Stream<Question.Answer> answers) {
    return ask(text, answers, null);
  }

  private QuestionException ask(
      String text, Stream<Question.Answer> answers, Question.@Nullable Blank blank) {
    Stream<Question.Answer> skip =
        alone ? Stream.of() : Stream.of(own("Leave out " + origin, "skip", true));
    return new QuestionException(new Question(text, Stream.concat(answers, skip).toList(), blank));
  }
}
