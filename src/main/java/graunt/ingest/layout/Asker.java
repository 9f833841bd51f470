package graunt.ingest.layout;

import graunt.data.AgeGroup;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.Notes;
import graunt.ingest.input.Origin;
import graunt.ingest.input.Question;
import graunt.ingest.input.QuestionException;
import graunt.ingest.input.Role;
import graunt.ingest.text.Dates;
import graunt.ingest.text.Numerals;
import graunt.ingest.text.Sexes;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Words the questions about one table, each with the mappings that would settle it. */
public final class Asker {
  static final int MOST_ANSWERS = 8;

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

  /** Whether the user, and not a publisher's description, has said what a column measures. */
  boolean wasTold(Column column) {
    Mapping own = given.at(origin);
    return own.text("measure").isPresent()
        || new ColumnSettings(own, "columns").of(column).isPresent();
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

  RoleQuestions ofRoles() {
    return new RoleQuestions(this, origin);
  }

  boolean isAlone() {
    return alone;
  }

  Question.Answer role(String label, Column column, Role role) {
    return own(label, "columns", Map.of(column.key, role.id()));
  }

  Question.Answer labels(String label, Column column, Map<String, String> meanings) {
    return shared(label, "labels", Map.of(column.key, new TreeMap<>(meanings)));
  }

  Question.Answer own(String label, String setting, Object value) {
    return own(label, Mapping.NONE.with(setting, value));
  }

  Question.Answer own(String label, Mapping answer) {
    return new Question.Answer(
        label, given.then(alone ? answer : answer.onlyFor(origin.toString())));
  }

  /** An answer that other files of the import would get too. */
  Question.Answer shared(String label, String setting, Object value) {
    return new Question.Answer(label, given.with(setting, value));
  }

  QuestionException ask(String text, Stream<Question.Answer> answers) {
    return ask(text, answers, null);
  }

  private QuestionException ask(
      String text, Stream<Question.Answer> answers, Question.@Nullable Blank blank) {
    Stream<Question.Answer> skip =
        alone ? Stream.of() : Stream.of(own("Leave out " + origin, "skip", true));
    return new QuestionException(new Question(text, Stream.concat(answers, skip).toList(), blank));
  }
}
