package graunt.ingest.publisher;

import graunt.data.AgeGroup;
import graunt.data.Sex;
import graunt.ingest.grid.Grid;
import graunt.ingest.grid.Table;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.Notes;
import graunt.ingest.input.Origin;
import graunt.ingest.input.Role;
import graunt.ingest.layout.Layout;
import graunt.ingest.text.Sexes;
import graunt.ingest.text.Words;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The Human Mortality Database, its national relatives, and its cause-of-death and weekly series.
 */
final class Hmd {
  private static final String CONTENT =
      "deaths|exposures?(?:.to.risk)?|death rates|life tables?|population(?: size)?";
  private static final String TITLE =
      "^(?:\\d+\\.)? ?(.*?),? ("
          + CONTENT
          + ") \\((period|cohort|lexis|\\d-year|abridged)[^)]*\\),? ?(\\w*)";
  private static final String SERIES_TITLE =
      "^(.*?),? (life expectancy|births)(?: at birth)? \\((period|cohort|1-year)";
  private static final Pattern FILE =
      Pattern.compile(
          "(?i)(?:(.*?)[._-])?(c?Mx|c?Exposures|Deaths|Population5?|[fmb]lt(?:per|coh)|Births|E0per|E0coh)(?:_(\\d+x\\d+|lexis))?\\.(?:txt|csv)");
  private static final Pattern AGE_COLUMN = Pattern.compile("([demp])(\\d+)(p?)");
  private static final Map<String, String> MEASURES =
      Map.of(
          "deaths",
          "deaths",
          "exposur",
          "exposure",
          "deathra",
          "rate",
          "mx",
          "rate",
          "populat",
          "population");

  static final List<Publisher> PUBLISHERS =
      List.of(
          new Publisher("Human Mortality Database", Hmd::recognises, Hmd::describe),
          new Publisher("Human Mortality Database", Hmd::isSeries, Hmd::series),
          new Publisher(
              "Human Cause-of-Death Database",
              t -> t.hasHeaders("country", "year", "sex", "agf"),
              Hmd::causes),
          new Publisher(
                  "Short-term Mortality Fluctuations",
                  t -> t.hasHeaders("countrycode", "week", "d014", "r014"),
                  Hmd::weekly)
              .creditedTo("Human Mortality Database, Short-term Mortality Fluctuations"),
          new Publisher(
                  "Short-term Mortality Fluctuations, input",
                  t -> t.hasHeaders("popcode", "week", "ageinterval", "deaths"),
                  Hmd::weeklyInput)
              .noting(Hmd::noteTerritories)
              .creditedTo("Human Mortality Database, Short-term Mortality Fluctuations"));

  private Hmd() {}

  private static boolean recognises(Table table) {
    boolean columns =
        table.hasHeaders("female", "male", "total") || table.hasHeaders("mx", "qx", "ax", "lx");
    return table.hasHeaders("year", "age")
        && columns
        && (Describe.says(table, TITLE)
            || FILE.matcher(table.origin().base()).matches()
            || table.hasHeaders("ax", "tx"));
  }

  private static Mapping describe(Table table) {
    Optional<MatchResult> title = Describe.find(table.preamble(), TITLE);
    Matcher file = FILE.matcher(table.origin().base());
    String stem = file.matches() ? file.group(2).toLowerCase(Locale.ROOT) : "";
    if (title
        .map(t -> t.group(3).equalsIgnoreCase("cohort"))
        .orElse(stem.startsWith("c") || stem.endsWith("coh"))) {
      throw Layout.cohortRefusal(table.origin());
    }
    Mapping mapping = area(table, title.map(t -> t.group(1)).orElse(""));
    if (table.labels("age").contains("110")) {
      mapping = mapping.with("openAge", true);
    }
    if (table.hasHeaders("mx")) {
      Optional<Sex> sex =
          title
              .flatMap(t -> Sexes.word(t.group(4)))
              .or(() -> stem.contains("lt") ? Sexes.word(stem.substring(0, 1)) : Optional.empty());
      return sex.isPresent() ? mapping.with("sex", sex.get().id()) : mapping;
    }
    String content = Words.squeeze(title.map(t -> t.group(2)).orElse(stem));
    String measure = MEASURES.get(content.substring(0, Math.min(7, content.length())));
    boolean ownLayout = title.isPresent() || table.separator() == Grid.SPACES;
    mapping = ownLayout ? mapping.with("populationAt", "january") : mapping;
    return measure == null ? mapping : mapping.with("measure", measure);
  }

  private static boolean isSeries(Table table) {
    return table.hasHeaders("year", "female", "male") && Describe.says(table, SERIES_TITLE);
  }

  private static Mapping series(Table table) {
    MatchResult title = Describe.find(table.preamble(), SERIES_TITLE).orElseThrow();
    if (title.group(3).equalsIgnoreCase("cohort")) {
      throw Layout.cohortRefusal(table.origin());
    }
    return area(table, title.group(1))
        .then(
            Describe.columns(
                table,
                (header, cells) ->
                    header.matches("female|male|total")
                        ? Describe.series(title.group(2) + " " + header, 1)
                        : null))
        .with("kind", "series");
  }

  /** The code that starts the file's name or names its folder, else the title. */
  private static Mapping area(Table table, String title) {
    String name = title.replaceFirst("(?i),? total( population)?$|^the ", "");
    Optional<String> code =
        Describe.find(
                List.of(table.origin().file()),
                "(?-i)(?:^|/)([A-Z]{2}[A-Z_]{0,5}?|\\d\\d)(?:(?:[._-](?=[A-Z][a-z]|[a-z]))|/(?:STATS/)?(?=[^/.]*\\.[^/.]*$))")
            .map(match -> match.group(1))
            .filter(
                found -> !Set.of("HMD", "STATS", "JMD", "CHMD", "USMDB", "AHMD").contains(found));
    if (code.isEmpty() && name.isEmpty()) {
      return Mapping.NONE;
    }
    Mapping area =
        Mapping.NONE
            .with("area", code.orElse(name))
            .with("countryCodes", code.orElse("").length() > 2);
    return name.isEmpty() || code.isEmpty() ? area : area.with("area_name", name);
  }

  /** An archive of a whole country holds the same data in dozens of forms. Two of them suffice. */
  static List<String> choose(List<String> names) {
    Predicate<String> finest = name -> name.matches("(?i)(.*[._/-])?(Deaths|Exposures)_1x1\\.txt");
    boolean both =
        names.stream()
                .filter(finest)
                .map(n -> n.toLowerCase(Locale.ROOT).contains("deaths_1x1."))
                .distinct()
                .count()
            == 2;
    boolean whole =
        both
            && names.stream()
                .anyMatch(n -> !finest.test(n) && FILE.matcher(Origin.base(n)).matches());
    return whole ? names.stream().filter(finest).toList() : names;
  }

  /** Of a country's archive by cause: the deaths by one list of causes, and the exposure. */
  static List<String> chooseCauses(List<String> names) {
    return Stream.of("_d_interm_idr.csv", "_d_short_idr.csv")
        .filter(
            list ->
                names.stream().anyMatch(name -> name.endsWith(list))
                    && names.stream().anyMatch(name -> name.contains("_m_")))
        .findFirst()
        .map(
            list ->
                names.stream()
                    .filter(name -> name.endsWith(list) || name.endsWith("_e.csv"))
                    .toList())
        .orElse(names);
  }

  private static Mapping causes(Table table) {
    return Describe.columns(
            table,
            (header, cells) -> header.matches("list|agf|total") ? Role.IGNORE : ageColumn(header))
        .with("labels", Map.of("sex", Map.of("1", "male", "2", "female", "3", "total")))
        .then(Describe.labels(table, "cause", cause -> cause.matches("[A-Z]?0+") ? "total" : cause))
        .with("populationAt", "january")
        .with("decimal", ".")
        .with("countryCodes", true);
  }

  /** d85 is deaths at 85-89 and d85p at 85 and over; m is a rate per million. */
  private static @Nullable Object ageColumn(String header) {
    Matcher match = AGE_COLUMN.matcher(header);
    if (!match.matches()) {
      return null;
    }
    int start = Integer.parseInt(match.group(2));
    String age =
        (match.group(3).isEmpty()
                ? new AgeGroup(start, start == 0 ? 1 : start == 1 ? 4 : 5)
                : AgeGroup.open(start))
            .toString();
    String role = match.group(1).equals("p") ? "population" : match.group(1);
    return Map.of("role", role, "age", age, "per", role.equals("m") ? 1e6 : 1);
  }

  /** "Area" numbers a country's territories over time, and is no place. */
  private static Mapping weeklyInput(Table table) {
    return Describe.columns(
            table,
            (header, cells) ->
                switch (header) {
                  case "popcode" -> Role.AREA;
                  case "area", "type", "access" -> Role.IGNORE;
                  case "ageinterval" -> Role.AGE_WIDTH;
                  default -> null;
                })
        .with("weeks", "iso")
        .with("countryCodes", true);
  }

  private static void noteTerritories(Table table, Notes notes) {
    if (table.labels("area").size() > 1) {
      notes.warn(
          "%s: the borders change. Its column Area has the territories %s."
              .formatted(table.origin(), Notes.list(table.labels("area"))));
    }
  }

  /** Its rates are a year's, so deaths over rate is the week's exposure. */
  private static Mapping weekly(Table table) {
    Map<String, String> ages =
        Map.of("014", "0-14", "1564", "15-64", "6574", "65-74", "7584", "75-84", "85p", "85+");
    return Describe.columns(
            table,
            (header, cells) -> {
              String age = ages.get(header.replaceFirst("^[dr]", ""));
              return age == null
                  ? null
                  : Map.of("role", header.startsWith("d") ? "deaths" : "rate", "age", age);
            })
        .with("countryCodes", true);
  }
}
