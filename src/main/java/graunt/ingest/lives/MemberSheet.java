package graunt.ingest.lives;

import graunt.data.InputException;
import graunt.data.Lives;
import graunt.data.Period;
import graunt.data.Sex;
import graunt.ingest.grid.Row;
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
import graunt.ingest.tidy.TidyText;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One table of a member file, after a first pass that settles how it is written. */
final class MemberSheet {
  /** A column of text with more labels names people, and is no risk factor. */
  private static final int MOST_LABELS = 100;

  private static final int MOST_CACHED = 200_000;
  private static final Set<Role> NUMBERS =
      EnumSet.of(
          Role.ENTRY_AGE, Role.EXIT_AGE, Role.ENTRY_YEAR, Role.AGE, Role.PENSION_AGE, Role.PENSION);

  final MemberColumns columns;
  final double today = (double) LocalDate.now(ZoneOffset.UTC).toEpochDay();
  private final Mapping mapping;
  private final Notes notes;
  private final List<Set<String>> labels = new ArrayList<>();
  private final List<Set<Numerals.Shape>> shapes = new ArrayList<>();
  private final Set<String> currencies = new TreeSet<>();
  private final Map<String, Optional<Period>> periods = new HashMap<>();
  private final Map<String, Optional<Sex>> sexes = new HashMap<>();
  private final Map<String, MemberValues.State> states = new HashMap<>();
  private boolean dayFirst = true;
  private boolean serial;
  private boolean comma;
  long rows;

  MemberSheet(MemberColumns columns, Mapping mapping, Notes notes) {
    this.columns = columns;
    this.mapping = mapping;
    this.notes = notes;
    for (int c = 0; c < columns.roles().size(); c++) {
      labels.add(new LinkedHashSet<>());
      shapes.add(EnumSet.noneOf(Numerals.Shape.class));
    }
    int[] dates = columns.dates();
    int[] most = columns.roles().stream().mapToInt(role -> MOST_LABELS + 1).toArray();
    IntStream.of(dates).forEach(c -> most[c] = MOST_CACHED);
    columns.body(row -> survey(row, most));
  }

  private void survey(Row row, int[] most) {
    rows++;
    for (int c = 0; c < most.length && row.filled() > 2; c++) {
      String cell = row.get(c);
      if (labels.get(c).size() < most[c]) {
        labels.get(c).add(cell);
      }
      Role role = columns.roles().get(c);
      if ((NUMBERS.contains(role) || role == Role.FACTOR) && !cell.isEmpty()) {
        Numerals.Shape shape =
            Numerals.shape(role == Role.PENSION ? MemberValues.withoutCurrency(cell) : cell);
        if (shape != Numerals.Shape.NONE
            || (!shapes.get(c).contains(shape) && !MemberValues.isBlank(cell))) {
          shapes.get(c).add(shape);
        }
        if (role == Role.PENSION) {
          currencies.add(MemberValues.currency(cell));
        }
      }
    }
  }

  /** Asks what the file leaves open. */
  void settle() {
    Arrays.stream(Role.values())
        .filter(
            role ->
                role != Role.FACTOR
                    && role != Role.IGNORE
                    && role != Role.MEMBER
                    && role != Role.DATE)
        .filter(role -> columns.all(role).length > 1 && !(role == Role.PENSION && isStated(role)))
        .findFirst()
        .ifPresent(this::askWhich);
    askAboutDates();
    settleDates();
    settleDecimals();
    settleSexes();
    settleStates();
    currencies.remove("");
    if (currencies.size() > 1) {
      throw new InputException(
          "%s has pensions in %s. Convert them to one currency."
              .formatted(columns.grid().origin(), Notes.list(currencies)));
    }
  }

  /** An entry or an exit that went unseen would change the exposure. */
  private void askAboutDates() {
    int c = columns.at(Role.DATE);
    Map<String, Mapping> answers = new LinkedHashMap<>();
    Stream.of(Role.ENTRY, Role.EXIT, Role.DEATH_DATE, Role.IGNORE)
        .filter(role -> c >= 0 && (role == Role.IGNORE || !columns.has(role)))
        .forEach(
            role ->
                answers.put(
                    role.label(), Mapping.NONE.with("columns", Map.of(columns.key(c), role.id()))));
    if (c >= 0
        && !(columns.has(Role.ENTRY) && (columns.has(Role.EXIT) || columns.has(Role.DEATH_DATE)))) {
      throw ask(
          "What are the dates under %s?".formatted(Notes.quote(columns.header().get(c))), answers);
    }
  }

  private boolean isStated(Role role) {
    return IntStream.of(columns.all(role))
        .allMatch(c -> columns.settings().get("columns").has(columns.key(c)));
  }

  private void askWhich(Role role) {
    Map<String, Mapping> answers = new LinkedHashMap<>();
    for (int chosen : columns.all(role)) {
      answers.put(columns.header().get(chosen), roles(role, c -> c == chosen));
    }
    if (role == Role.PENSION) {
      answers.put("Their sum", roles(role, c -> true));
    }
    throw ask(
        "Which column holds the %s?".formatted(role.label().toLowerCase(Locale.ROOT)), answers);
  }

  private Mapping roles(Role role, IntPredicate keep) {
    Map<String, String> roles = new LinkedHashMap<>();
    IntStream.of(columns.all(role))
        .forEach(c -> roles.put(columns.key(c), (keep.test(c) ? role : Role.IGNORE).id()));
    return Mapping.NONE.with("columns", roles);
  }

  private QuestionException ask(String text, Map<String, Mapping> answers) {
    Origin origin = columns.grid().origin();
    return new QuestionException(
        new Question(
            origin + ": " + text,
            answers.entrySet().stream()
                .map(
                    answer ->
                        new Question.Answer(
                            answer.getKey(),
                            mapping.then(answer.getValue().onlyFor(origin.toString()))))
                .toList(),
            null));
  }

  private QuestionException ask(
      String text, Function<String, Mapping> setting, String... labelsAndValues) {
    Map<String, Mapping> answers = new LinkedHashMap<>();
    for (int i = 0; i < labelsAndValues.length; i += 2) {
      answers.put(labelsAndValues[i], setting.apply(labelsAndValues[i + 1]));
    }
    return ask(text, answers);
  }

  private void settleDates() {
    List<String> all =
        IntStream.of(columns.dates())
            .boxed()
            .flatMap(c -> labels.get(c).stream())
            .filter(cell -> !MemberValues.isNoDate(cell))
            .toList();
    serial = all.stream().anyMatch(cell -> cell.matches("\\d{5}"));
    List<String> open = all.stream().map(MemberValues::parted).filter(Dates::needsOrder).toList();
    long onlyDayFirst =
        open.stream()
            .filter(
                cell -> Dates.parse(cell, false).isEmpty() && Dates.parse(cell, true).isPresent())
            .count();
    long onlyMonthFirst =
        open.stream()
            .filter(
                cell -> Dates.parse(cell, true).isEmpty() && Dates.parse(cell, false).isPresent())
            .count();
    Optional<String> unclear =
        open.stream()
            .filter(cell -> !Dates.parse(cell, true).equals(Dates.parse(cell, false)))
            .findFirst();
    Optional<String> stated = columns.settings().text("dateOrder");
    // A few slips of the hand do not put the order in doubt.
    if (stated.isEmpty()
        && unclear.isPresent()
        && 20 * Math.min(onlyDayFirst, onlyMonthFirst) >= Math.max(onlyDayFirst, onlyMonthFirst)) {
      throw ask(
          "In dates such as 03/04/1950, which comes first?",
          order -> Mapping.NONE.with("dateOrder", order),
          "The day",
          "dmy",
          "The month",
          "mdy");
    }
    dayFirst = stated.map("dmy"::equals).orElse(onlyDayFirst >= onlyMonthFirst);
    if (!open.isEmpty()) {
      notes.read("Dates have the " + (dayFirst ? "day" : "month") + " first (dateOrder).");
    }
    if (all.stream().anyMatch(MemberValues::lacksCentury)) {
      notes.derived(
          "Some years have two digits. A birth is put in the last century that makes the member at least 15 at entry.");
    }
    if (all.stream()
        .anyMatch(cell -> period(cell).filter(period -> period.days() > 1).isPresent())) {
      notes.derived("Some dates give only a year or a month. They are put in its middle.");
    }
  }

  private void settleDecimals() {
    Set<Numerals.Shape> money = EnumSet.noneOf(Numerals.Shape.class);
    Set<Numerals.Shape> others = EnumSet.noneOf(Numerals.Shape.class);
    for (Role role : NUMBERS) {
      IntStream.of(columns.all(role))
          .forEach(c -> (role == Role.PENSION ? money : others).addAll(shapes.get(c)));
    }
    // Neither is an age written with thousands, nor is money with a comma and three decimals.
    boolean point =
        money.contains(Numerals.Shape.POINT)
            || others.contains(Numerals.Shape.POINT)
            || others.contains(Numerals.Shape.POINT_OR_THOUSANDS);
    comma =
        money.contains(Numerals.Shape.COMMA)
            || others.contains(Numerals.Shape.COMMA)
            || others.contains(Numerals.Shape.COMMA_OR_THOUSANDS);
    Optional<String> stated = columns.settings().text("decimal");
    if (stated.isEmpty()
        && point == comma
        && (point || money.contains(Numerals.Shape.POINT_OR_THOUSANDS))) {
      throw ask(
          "What is the decimal mark?",
          mark -> Mapping.NONE.with("decimal", mark),
          "A point: 12.500 is twelve and a half",
          ".",
          "A comma: 12.500 is twelve thousand five hundred",
          ",");
    }
    comma = stated.map(","::equals).orElse(comma);
  }

  private void settleSexes() {
    int c = columns.at(Role.SEX);
    if (c < 0) {
      Optional<Sex> sex =
          columns
              .settings()
              .text("sex")
              .flatMap(Sexes::word)
              .or(() -> Sexes.word(columns.grid().origin().sheet()))
              .filter(one -> one != Sex.TOTAL);
      if (sex.isEmpty()) {
        throw ask(
            "No column gives the sex. Name one, or say who these are.",
            one -> Mapping.NONE.with("sex", one),
            "All are men",
            "male",
            "All are women",
            "female");
      }
      sexes.put("", sex);
      return;
    }
    Map<String, Sex> coded = Sexes.inContext(columns.header().get(c), labels.get(c));
    for (String label : labels.get(c)) {
      Optional<Sex> sex =
          stated(c, label)
              .map(Sexes::word)
              .orElseGet(
                  () ->
                      Optional.ofNullable(coded.get(Words.identity(label)))
                          .or(() -> Sexes.word(label)));
      if (sex.isEmpty() && label.matches("\\d") && coded.isEmpty()) {
        throw ask(
            "Which sex is %s?".formatted(Notes.quote(label)),
            one -> meaning(c, label, one),
            "Men",
            "male",
            "Women",
            "female",
            "Unknown",
            "total");
      }
      sexes.put(label, sex.filter(one -> one != Sex.TOTAL));
    }
  }

  private void settleStates() {
    int c = columns.at(Role.STATUS);
    Set<String> all = c < 0 ? Set.of("") : labels.get(c);
    String header = c < 0 ? "" : Words.squeeze(columns.header().get(c));
    // A bare "status" of 1 and 2, or a D beside a P, could mean either.
    boolean coded = all.stream().anyMatch(label -> label.matches("(?i)[2-9p]"));
    for (String label : all) {
      boolean flag = Words.identity(label).matches("[01ynxtf]|yes|no|true|false");
      Optional<MemberValues.State> state =
          stated(c, label)
              .map(MemberValues.State::of)
              .orElseGet(
                  () ->
                      MemberValues.State.of(MemberValues.isBlank(label) && !flag ? "" : label)
                          .filter(known -> !(coded && label.matches("(?i)[01d]")))
                          .map(
                              known ->
                                  !flag || !header.matches(".*(alive|living|censored).*")
                                      ? known
                                      : known == MemberValues.State.DEAD
                                          ? MemberValues.State.ALIVE
                                          : MemberValues.State.DEAD));
      states.put(
          label,
          state.orElseThrow(
              () ->
                  ask(
                      "What does %s mean under %s?"
                          .formatted(Notes.quote(label), Notes.quote(columns.header().get(c))),
                      one -> meaning(c, label, one),
                      "Alive",
                      "alive",
                      "Dead",
                      "dead",
                      "Alive, with the pension still to start",
                      "deferred",
                      "Left the scheme",
                      "left")));
    }
    if (states.containsValue(MemberValues.State.RETIRED)) {
      states.replaceAll(
          (label, state) ->
              state == MemberValues.State.ACTIVE ? MemberValues.State.DEFERRED : state);
    }
  }

  private Optional<String> stated(int column, String label) {
    return column < 0
        ? Optional.empty()
        : columns
            .settings()
            .ofColumn("labels", columns.key(column)::equalsIgnoreCase)
            .filter(known -> known.has(label))
            .map(known -> known.path(label).asText());
  }

  private Mapping meaning(int column, String label, String meaning) {
    return Mapping.NONE.with("labels", Map.of(columns.key(column), Map.of(label, meaning)));
  }

  /**
   * The columns that can be risk factors, by name. The rest may identify people, and are not kept.
   */
  Map<String, Integer> factors() {
    Map<String, Integer> factors = new LinkedHashMap<>();
    for (int c : columns.all(Role.FACTOR)) {
      boolean reserved =
          Stream.concat(Stream.of("sex"), Arrays.stream(Lives.Field.values()).map(Lives.Field::id))
              .anyMatch(columns.header().get(c)::equalsIgnoreCase);
      int count = labels.get(c).size();
      if (!shapes.get(c).contains(Numerals.Shape.NONE)
          || (count <= MOST_LABELS && (count < 10 || 2L * count < rows))) {
        factors.putIfAbsent(columns.header().get(c) + (reserved ? " (other)" : ""), c);
      }
    }
    return factors;
  }

  /** A factor's label, with a number in its plain spelling. */
  String label(Row row, int column) {
    String cell = row.get(column);
    boolean decimals =
        comma && !shapes.get(column).contains(Numerals.Shape.NONE) && cell.contains(",");
    return cell.isEmpty()
            || (!Character.isDigit(cell.charAt(0))
                && MemberValues.isBlank(cell)
                && !Words.fold(cell).matches("none|x"))
        ? ""
        : decimals ? Numerals.write(Numerals.parse(cell, true)) : TidyText.unescape(cell);
  }

  String cell(Row row, Role role) {
    return columns.has(role) ? row.get(columns.at(role)) : "";
  }

  Optional<Sex> sex(Row row) {
    return sexes.getOrDefault(cell(row, Role.SEX), Optional.empty());
  }

  MemberValues.State state(Row row) {
    return states.getOrDefault(cell(row, Role.STATUS), MemberValues.State.ALIVE);
  }

  boolean tellsDeferred() {
    return columns.has(Role.DEFERRED) || states.containsValue(MemberValues.State.DEFERRED);
  }

  Optional<Period> period(String cell) {
    Optional<Period> known = periods.get(cell);
    if (known == null) {
      known = MemberValues.period(cell, dayFirst, serial);
      if (periods.size() < MOST_CACHED) {
        periods.put(cell, known);
      }
    }
    return known;
  }

  double number(String cell) {
    return Numerals.parse(MemberValues.withoutCurrency(cell), comma);
  }
}
