package graunt.ingest.lives;

import graunt.ingest.grid.Grid;
import graunt.ingest.grid.Row;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.Reading;
import graunt.ingest.input.Role;
import graunt.ingest.text.Numerals;
import graunt.ingest.text.Words;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A grid that holds a member file, and what each of its columns is. */
record MemberColumns(Grid grid, Row header, List<Role> roles, Mapping settings, List<Row> sample) {
  private static final int SEARCHED_ROWS = 30;

  private static final String DATE = "(?:date|dt)";
  private static final String PENSION =
      "pension(?!er|age|type|scheme|start|n[or]|num|id|ref|stat|cat|band|able|date|comm|freq|sect)";

  /** Headers without spaces or accents. The first that fits counts. */
  private static final List<Map.Entry<Role, Pattern>> HEADERS =
      List.of(
          header(
              Role.IGNORE,
              "(first|last|sur|fore|full|given|family|members?|pensioners?)?names?|initials|title|address.*|.*(email|phone|iban|bankacc|sortcode).*|(post|zip)code|notes?|comments?"
                  + "|(spouse|partner|dependa|depende|widow|beneficiary|second).*(name|birth|dob|sex|gender|age|pension|amount|death|dod).*"),
          header(Role.ENTRY_AGE, "(entry|start|initial)age|age(at|on|of)?(entry|start|in)"),
          header(
              Role.EXIT_AGE,
              "(exit|end|final|last)age|age(at|on|of)?(exit|end|out|deathorexit|exitordeath)"),
          header(Role.ENTRY_YEAR, "(entry|start)year|year(of|at)?entry"),
          header(Role.PENSION_AGE, "(normal)?(pension|retirement)age|nra|npa"),
          header(
              Role.BIRTH,
              "(members?|pensioners?)?("
                  + DATE
                  + "?(of)?birth(day|"
                  + DATE
                  + ")?|dob|born(on)?)|yearofbirth|birthyear|yob"
                  + "|geburtsdatum|geboortedatum|(datede)?naissance|(fechade)?nacimiento|(datadi)?nascita|fodselsdato|fodelsedatum"),
          header(
              Role.DEATH_DATE,
              "(members?)?("
                  + DATE
                  + "(of)?(death|died|deceased)|(death|died|deceased)(on|"
                  + DATE
                  + ")|dod)"
                  + "|(sterbe|todes|overlijdens)datum|dodsda(to|tum)|datededeces|fechade(fallecimiento|defuncion)|datadi(morte|decesso)"),
          header(
              Role.ENTRY,
              DATE
                  + "?(of)?(pension|policy|annuity|scheme|exposure|observation|payment|benefit)?"
                  + "(entry|entered|start(ed)?|join(ed|ing)?|commence(d|ment)|retire(d|ment)|inception|issue|from)(scheme|on)?"
                  + DATE
                  + "?"
                  + "|doj|dor|doe|datein|inpayment(from|since)|eintritt(sdatum)?|rentenbeginn|(datede?)?entree|ingangsdatum"),
          header(
              Role.EXIT,
              DATE
                  + "?(of)?(pension|policy|annuity|scheme|exposure|observation|payment|benefit)?"
                  + "(exit(ed)?|end(ed)?|left|leav(e|ing)|ceased?|cessation|terminat(ed|ion)|stop(ped)?|to|last(seen|contact|observed)|exitordeath|deathorexit)(scheme|on)?"
                  + DATE
                  + "?"
                  + "|dol|dateout|austritt(sdatum)?|(datede)?sortie"),
          header(Role.DEFERRED, "deferred"),
          header(
              Role.STATUS,
              "(is|has)?(died|dead|deceased|death|event|alive|living|censored)(flag|indicator|ind|yn|10|01)?"
                  + "|(members?|membership|pensioners?|vital|current|life|exit|policy|end)?(status|state?ut)(code|atexit|atend)?"
                  + "|(exit|leaving|termination|end)(reason|type|cause|mode)|(reason|type|mode|cause)(for|of)(exit|leaving)|outcome|verstorben|decede"),
          header(
              Role.MEMBER,
              "(members?|membership|pensioners?|person|life|policy|policyholder|employee|customer|client|annuitant|participant|scheme|unique|record|ni|payroll|staff)?"
                  + "(id|no|nr|num|number|ref|reference|refno|identifier|key)|member|nino|ssn|nationalinsurance.*|(mitglieds|personal)(nr|nummer)|matricule"),
          header(
              Role.PENSION,
              "(annual|yearly|monthly|weekly|quarterly|total|gross|current|members?|accrued)*("
                  + PENSION
                  + "|(annuity|benefit)(?!type|class|cat)|amount|(jahres|monats)?rente|pensioen|montant|importe|betrag).*|(pre|post)\\d+pension.*"),
          header(
              Role.AGE,
              "(current|attained|exact|members?)?age(atvaluation(date)?|years|exact|last(birthday)?)?"),
          header(Role.SEX, "(members?|pensioners?)?(sex|gender)(mf|code)?"));

  private static final Set<Role> TIMES =
      EnumSet.of(Role.BIRTH, Role.ENTRY, Role.EXIT, Role.DEATH_DATE);

  private static Map.Entry<Role, Pattern> header(Role role, String pattern) {
    return Map.entry(role, Pattern.compile(pattern));
  }

  /** Empty if it holds something else, such as counts of deaths. */
  static Optional<MemberColumns> find(Grid grid, Mapping settings) {
    if (settings.text("kind").isPresent() && !settings.is("kind", "lives")) {
      return Optional.empty();
    }
    List<Row> rows = grid.sample();
    for (int r = 0; r < Math.min(rows.size() - 1, SEARCHED_ROWS); r++) {
      Row header = rows.get(r);
      List<Row> below = rows.subList(r + 1, rows.size());
      if (header.filled() > 1
          && header.cells().size() < 500
          && settings.get("headerRow").asLong(header.line()) == header.line()) {
        List<Role> roles =
            IntStream.range(0, header.cells().size())
                .mapToObj(c -> role(header, c, below, settings))
                .toList();
        MemberColumns columns = new MemberColumns(grid, header, roles, settings, below);
        if (columns.holdsLives()) {
          return Optional.of(columns);
        }
      }
    }
    return Optional.empty();
  }

  private static Role role(Row header, int c, List<Row> below, Mapping settings) {
    Optional<Role> stated =
        settings
            .ofColumn(
                "columns", key -> key.equalsIgnoreCase(header.get(c)) || key.equals("#" + (c + 1)))
            .flatMap(
                given ->
                    Role.find(given.isObject() ? given.path("role").asText() : given.asText()));
    if (stated.isPresent() || header.get(c).isEmpty()) {
      return stated.orElse(Role.IGNORE);
    }
    String name = Words.squeeze(header.get(c).replaceAll("\\(.*\\)|\\[.*\\]", ""));
    Role role =
        HEADERS.stream()
            .filter(known -> known.getValue().matcher(name).matches())
            .map(Map.Entry::getKey)
            .findFirst()
            .or(() -> Role.named(name).filter(named -> named == Role.SEX || named == Role.AGE))
            .orElse(Role.FACTOR);
    if (role != Role.STATUS && role != Role.PENSION && !TIMES.contains(role)) {
      return role;
    }
    List<String> cells =
        below.stream().map(row -> row.get(c)).filter(cell -> !MemberValues.isBlank(cell)).toList();
    boolean dates = 2 * cells.stream().filter(MemberValues::looksLikeDate).count() > cells.size();
    if (role == Role.STATUS) {
      return dates && name.matches("died|dead|deceased|death") ? Role.DEATH_DATE : role;
    }
    boolean fits =
        role == Role.PENSION
            ? 2
                    * cells.stream()
                        .map(MemberValues::withoutCurrency)
                        // Under "Annuity", fractions below 1 are a table of q.
                        .filter(cell -> Numerals.isNumber(cell) && !cell.matches("0[.,]\\d{3,}"))
                        .count()
                > cells.size()
            : dates;
    return fits || cells.isEmpty() ? role : Role.FACTOR;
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
            && Stream.of(Role.ENTRY, Role.EXIT, Role.DEATH_DATE, Role.PENSION).anyMatch(this::has);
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
    return IntStream.range(0, roles.size()).filter(c -> TIMES.contains(roles.get(c))).toArray();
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
