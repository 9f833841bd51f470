package graunt.ingest.publisher;

import graunt.data.InputException;
import graunt.ingest.grid.Profile;
import graunt.ingest.grid.Row;
import graunt.ingest.grid.Table;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.Role;
import graunt.ingest.text.Words;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.stream.Stream;

/** Eurostat's TSV, SDMX-CSV, older CSV and spreadsheet exports. */
final class Eurostat {
  static final Publisher PUBLISHER =
      new Publisher("Eurostat", Eurostat::recognises, Eurostat::describe);

  /** The values are a "number" in every table: only the table's code or title says of what. */
  private static final String DEATHS =
      "demo_(r_)?m(agec|month|wk|week)|hlth_cd_a(ro|nr)|^dataset:? deaths";

  private static final String POPULATION =
      "demo_(r_)?(pjan|d2jan)(?!ind)|^dataset:? population on 1";
  private static final String KEYS = "time.*|geo.*|age.*|sex.*|icd10.*|month.*|.*value|\\d.*";
  private static final Map<String, String> LIFE_TABLE =
      Map.of(
          "(?i)DEATHRATE|Age.specific death rate.*",
          "rate",
          "(?i)PROBDEATH|Probability of dying.*",
          "q",
          "(?i)SURVIVORS|Number left alive.*",
          "l");

  private Eurostat() {}

  private static boolean recognises(Table table) {
    return table.hasHeaders("geotimeperiod")
        || table.hasHeaders("geotime")
        || table.hasHeaders("time", "geo", "value")
        || Describe.find(clues(table), "ESTAT:|\\[ESTAT]").isPresent()
        || table.hasHeaders("geo", "timeperiod", "obsvalue");
  }

  private static List<String> clues(Table table) {
    return Stream.of(
            List.of(table.origin().base()),
            table.preamble(),
            table.labels("dataflow"),
            table.labels("structureid"))
        .flatMap(Collection::stream)
        .limit(60)
        .toList();
  }

  private static Mapping describe(Table table) {
    if (table.origin().sheet().matches("Summary|Structure|Flags")) {
      return Mapping.NONE.with("skip", true);
    }
    if (Describe.find(clues(table), "demo_(r_)?mager|^dataset:? deaths by year of birth")
        .isPresent()) {
      throw new InputException(
          table.origin()
              + " is Eurostat's demo_mager, which gives the age reached in the year of death. That is half a year off the"
              + " completed age of the population, and would bias every rate. Download demo_magec in its place.");
    }
    Mapping mapping = heading(table).with("countryCodes", true);
    for (String header : table.headers()) {
      if (!header.startsWith("geo")
          && !header.isEmpty()
          && table.labels(header).stream()
              .limit(1)
              .anyMatch(l -> l.matches("[\\w-]+:.*\\p{L}.*"))) {
        mapping =
            mapping.then(Describe.labels(table, header, label -> label.replaceFirst(":.*", "")));
      }
    }
    mapping = mapping.with("decimal", ".");
    Optional<Mapping> measure = measure(table);
    if (measure.isPresent() || (table.hasHeaders("age") && !isStandardised(table))) {
      return mapping.then(measure.orElse(Mapping.NONE)).then(totalsOfOtherColumns(table));
    }
    return mapping
        .with("kind", "series")
        .then(
            Describe.columns(
                table,
                (header, cells) ->
                    isOtherDimension(header, cells) && !header.startsWith("freq")
                        ? Role.VARIABLE
                        : null));
  }

  private static boolean isStandardised(Table table) {
    return Describe.find(clues(table), "asdr|standardised|mlexpec").isPresent();
  }

  private static Optional<Mapping> measure(Table table) {
    List<String> clues = clues(table);
    Optional<String> indicator =
        table.headers().stream()
            .filter(h -> h.matches("indicde.*|demographicindicator"))
            .findFirst();
    if (indicator.isPresent()
        && table.labels(indicator.get()).stream().anyMatch(l -> lifeTableRole(l).isPresent())) {
      return Optional.of(
          Describe.columns(
                  table, (header, cells) -> header.equals(indicator.get()) ? Role.MEASURE : null)
              .then(
                  Describe.labels(
                      table, indicator.get(), label -> lifeTableRole(label).orElse("other")))
              .with("kind", "mortality"));
    }
    Optional<MatchResult> sheet =
        Describe.find(table.preamble(), "^Demographic indicator(?: \\[\\w+])? (.*)");
    if (sheet.isPresent() && Describe.find(clues, "mlifetable|r_mlife").isPresent()) {
      return Optional.of(
          lifeTableRole(sheet.get().group(1))
              .map(role -> Mapping.NONE.with("measure", role))
              .orElse(Mapping.NONE.with("skip", true)));
    }
    boolean causes =
        table.hasHeaders("icd10")
            && !table.labels("unit").isEmpty()
            && table.labels("unit").stream().allMatch(unit -> unit.matches("(?i)NR.*|Number"));
    if (causes || Describe.find(clues, DEATHS).isPresent()) {
      return Optional.of(Mapping.NONE.with("measure", "deaths"));
    } else if (Describe.find(clues, "hlth_cd_acdr").isPresent()) {
      return Optional.of(Mapping.NONE.with("measure", "rate").with("per", 100_000));
    }
    return Describe.find(clues, POPULATION)
        .map(found -> Mapping.NONE.with("measure", "population").with("populationAt", "january"));
  }

  private static Optional<String> lifeTableRole(String label) {
    return LIFE_TABLE.entrySet().stream()
        .filter(e -> label.replaceFirst(":.*", "").matches(e.getKey()))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  /** A spreadsheet names above each table what it holds fixed. */
  private static Mapping heading(Table table) {
    Map<String, Role> roles =
        Map.of(
            "sex",
            Role.SEX,
            "age( class)?",
            Role.AGE,
            "(icd10|international statistical).*",
            Role.CAUSE,
            "geo(political.*)?",
            Role.AREA,
            "time",
            Role.YEAR,
            "month",
            Role.MONTH);
    Mapping mapping = Mapping.NONE;
    for (Row row : table.rowsAbove()) {
      String name = Words.fold(row.get(0).replaceFirst(" \\[.*", ""));
      String label = row.get(row.cells().size() - 1).replaceFirst(" \\[[\\w-]+]$", "");
      for (Map.Entry<String, Role> role : roles.entrySet()) {
        mapping =
            row.filled() == 2 && name.matches(role.getKey())
                ? mapping.with(role.getValue().id(), label)
                : mapping;
      }
    }
    return mapping;
  }

  /** Of any further dimension the total is kept; of deaths by residence, the residents'. */
  private static Mapping totalsOfOtherColumns(Table table) {
    Map<String, String> where = new HashMap<>();
    for (int c = 0; c < table.headers().size(); c++) {
      Profile cells = table.profile(c);
      if (cells.labels().size() > 1
          && isOtherDimension(table.headers().get(c), cells)
          && !table.headers().get(c).startsWith("international")) {
        String key = "#" + (c + 1);
        cells.labels().stream()
            .filter(
                label ->
                    label.matches(
                        "(?i)(TOTAL|TOT_RESID|NR)(:.*)?|Number|All deaths of residents in or outside.*"))
            .findFirst()
            .ifPresent(label -> where.put(key, label));
      }
    }
    return Mapping.NONE.with("where", where);
  }

  private static boolean isOtherDimension(String header, Profile cells) {
    return !header.isEmpty()
        && !header.matches(KEYS + "|dataflow|lastupdate|structure.*|.*(flag|status).*")
        && cells.filled() > 0
        && !cells.isNumeric();
  }
}
