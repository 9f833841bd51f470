package graunt.ingest.lives;

import graunt.data.Sex;
import graunt.ingest.grid.Row;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.Role;
import graunt.ingest.text.Numerals;
import graunt.ingest.text.Sexes;
import graunt.ingest.text.Words;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Tells the columns of a member file by their headers, and where those are unusual by their values.
 */
final class MemberHeaders {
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

  static final Set<Role> TIMES = EnumSet.of(Role.BIRTH, Role.ENTRY, Role.EXIT, Role.DEATH_DATE);

  /** A word that is enough, in the header of a column whose values fit. */
  private static final List<Map.Entry<Role, Pattern>> HINTS =
      List.of(
          header(Role.BIRTH, "birth|born|dob"),
          header(Role.EXIT, "exit|(?<!sp|p)end|leav|left|ceas|until|censor|terminat"),
          header(Role.DEATH_DATE, "death|died|deceas"),
          header(
              Role.ENTRY,
              "entr|enter|start|join|commenc|retire|begin|began|enrol|from|since|incept"),
          header(Role.PENSION, "pension(?!er)|annuity|amount|benefit"));

  private MemberHeaders() {}

  static List<Role> roles(Row header, List<Row> below, Mapping settings) {
    List<Role> roles = new ArrayList<>();
    for (int c = 0; c < header.cells().size(); c++) {
      roles.add(role(header, c, below, settings));
    }
    boolean likelyLives =
        Stream.of(Role.BIRTH, Role.ENTRY_AGE, Role.DEATH_DATE, Role.PENSION)
            .anyMatch(roles::contains);
    for (int c = 0; c < roles.size(); c++) {
      if (likelyLives && roles.get(c) == Role.FACTOR && stated(header, c, settings).isEmpty()) {
        Role likely = guess(Words.squeeze(header.get(c)), cells(below, c));
        roles.set(
            c,
            !roles.contains(likely) || likely == Role.DATE
                ? likely
                : TIMES.contains(likely) || likely == Role.MEMBER ? Role.IGNORE : Role.FACTOR);
      }
    }
    return roles;
  }

  /** {@link Role#DATE} for dates that no word explains. */
  private static Role guess(String name, List<String> cells) {
    if (cells.isEmpty()) {
      return Role.FACTOR;
    } else if (cells.stream()
            .allMatch(cell -> Sexes.word(cell).filter(sex -> sex != Sex.TOTAL).isPresent())
        && cells.stream().distinct().count() > 1) {
      return Role.SEX;
    } else if (cells.stream().anyMatch(cell -> cell.matches("(?i)dead|died|death|deceased"))) {
      return Role.STATUS;
    } else if (name.matches(".*(id|no|nr|num|number|ref|reference)")
        && 2 * cells.stream().distinct().count() > cells.size()) {
      return Role.MEMBER;
    }
    boolean dates =
        2
                * cells.stream()
                    .filter(cell -> !Numerals.isNumber(cell) && MemberValues.looksLikeDate(cell))
                    .count()
            > cells.size();
    return HINTS.stream()
        .filter(hint -> hint.getValue().matcher(name.replace("deceas", "died")).find())
        .map(Map.Entry::getKey)
        .filter(
            role ->
                role == Role.PENSION
                    ? !dates
                        && isMoney(cells)
                        && !name.matches(".*(no|number|id|age|(?<!a|per)year|type|band)")
                    : dates)
        .findFirst()
        .orElse(dates ? Role.DATE : Role.FACTOR);
  }

  private static List<String> cells(List<Row> rows, int c) {
    return rows.stream()
        .map(row -> row.get(c))
        .filter(cell -> !MemberValues.isBlank(cell))
        .toList();
  }

  /** Under "Annuity", fractions below 1 are a table of q. */
  private static boolean isMoney(List<String> cells) {
    return 2
            * cells.stream()
                .map(MemberValues::withoutCurrency)
                .filter(cell -> Numerals.isNumber(cell) && !cell.matches("0[.,]\\d{3,}"))
                .count()
        > cells.size();
  }

  private static Optional<Role> stated(Row header, int c, Mapping settings) {
    return settings
        .ofColumn(
            "columns", key -> key.equalsIgnoreCase(header.get(c)) || key.equals("#" + (c + 1)))
        .flatMap(
            given -> Role.find(given.isObject() ? given.path("role").asText() : given.asText()));
  }

  private static Map.Entry<Role, Pattern> header(Role role, String pattern) {
    return Map.entry(role, Pattern.compile(pattern));
  }

  private static Role role(Row header, int c, List<Row> below, Mapping settings) {
    Optional<Role> stated = stated(header, c, settings);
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
    List<String> cells = cells(below, c);
    boolean dates = 2 * cells.stream().filter(MemberValues::looksLikeDate).count() > cells.size();
    if (role == Role.STATUS) {
      return dates && name.matches("died|dead|deceased|death") ? Role.DEATH_DATE : role;
    }
    boolean fits = role == Role.PENSION ? isMoney(cells) : dates;
    return fits || cells.isEmpty() ? role : Role.FACTOR;
  }
}
