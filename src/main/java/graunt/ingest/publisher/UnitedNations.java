package graunt.ingest.publisher;

import graunt.ingest.grid.Table;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.Notes;
import graunt.ingest.input.Role;
import graunt.ingest.text.Numerals;
import graunt.ingest.text.Words;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * World Population Prospects: its wide tables, its long CSV, and the text files of its R packages.
 */
final class UnitedNations {
  /** In the UN's M49, the codes from here up are the world, its regions and other groups. */
  private static final int FIRST_GROUP = 900;

  private static final String NAME = "UN World Population Prospects";
  private static final Pattern COUNT = Pattern.compile("(death|pop)(male|female|total)");

  static final List<Publisher> PUBLISHERS =
      Stream.of(
              new Publisher(
                  NAME,
                  t -> t.hasHeaders("variant") && place(t).isPresent() && code(t).isPresent(),
                  UnitedNations::wide),
              new Publisher(
                  NAME,
                  t -> t.hasHeaders("locid", "location", "time", "agegrp"),
                  UnitedNations::lengthy),
              new Publisher(
                  NAME,
                  t ->
                      t.hasHeaders("countrycode", "name", "age")
                          && t.labels("countrycode").contains("900"),
                  UnitedNations::packaged))
          .map(
              layout ->
                  layout
                      .creditedTo("United Nations, World Population Prospects")
                      .noting(UnitedNations::note))
          .toList();

  private UnitedNations() {}

  private static Optional<String> place(Table table) {
    return table.headers().stream()
        .filter(header -> header.matches("(majorarea)?region.*countryorarea"))
        .findFirst();
  }

  private static Optional<String> code(Table table) {
    return Stream.of("countrycode", "locationcode").filter(table::hasHeaders).findFirst();
  }

  /** Its title has the measure, the sex and the unit. The other sheets hold projections. */
  private static Mapping wide(Table table) {
    if (table.origin().bundled()
        && table
            .origin()
            .sheet()
            .matches(
                "(?i).*(variant|fertility|replacement|momentum|migration|mortality|no change).*")) {
      return Mapping.NONE.with("skip", true);
    }
    String place = place(table).orElseThrow();
    return Describe.columns(
            table,
            (header, cells) ->
                header.equals(place)
                    ? Role.AREA
                    : header.matches("index|variant|type|.*code") ? Role.IGNORE : null)
        .then(areas(table, code(table).orElseThrow(), place));
  }

  /** Counts are in thousands. Only the file's name says what kind of population they are. */
  private static Mapping lengthy(Table table) {
    String file = table.origin().base();
    return Describe.columns(
            table,
            (header, cells) -> {
              Matcher count = COUNT.matcher(header);
              if (count.matches()) {
                String people = file.contains("Exposure") ? "exposure" : "population";
                return Map.of(
                    "role",
                    count.group(1).equals("death") ? "deaths" : people,
                    "sex",
                    count.group(2),
                    "per",
                    0.001);
              }
              return switch (header) {
                case "location" -> Role.AREA;
                case "agegrpstart" -> Role.AGE;
                case "agegrpspan" -> Role.AGE_WIDTH;
                case "agegrp" ->
                    table.hasHeaders("agegrpstart", "agegrpspan") ? Role.IGNORE : Role.AGE;
                case "time", "sex", "mx", "qx", "lx" -> null;
                default -> Role.IGNORE;
              };
            })
        .with("populationAt", file.contains("1January") ? "january" : "mid-year")
        .then(areas(table, "locid", "location"));
  }

  private static Mapping packaged(Table table) {
    return Describe.columns(
            table,
            (header, cells) ->
                header.equals("name")
                    ? Role.AREA
                    : header.equals("countrycode") ? Role.IGNORE : null)
        .with("times", Map.of("population", 1000))
        .then(areas(table, "countrycode", "name"));
  }

  /** Areas go by name. A group has a code of its own, but may share its name with another group. */
  private static Mapping areas(Table table, String code, String name) {
    int codeAt = table.headers().indexOf(code);
    int nameAt = table.headers().indexOf(name);
    Set<String> groups = new TreeSet<>();
    Map<String, String> firstCodes = new LinkedHashMap<>();
    Set<String> codes = new HashSet<>();
    table.body(
        row -> {
          if (codes.add(row.get(codeAt))) {
            boolean group = Numerals.whole(row.get(codeAt)).orElse(0) >= FIRST_GROUP;
            groups.addAll(group ? List.of(row.get(nameAt)) : List.of());
            firstCodes.putIfAbsent(
                group ? Words.identity(row.get(nameAt)) : row.get(codeAt), row.get(codeAt));
          }
        });
    Mapping mapping =
        Mapping.NONE.with("aggregates", groups).with("yearEnds", "shared").with("decimal", ".");
    return firstCodes.size() == codes.size()
        ? mapping
        : mapping.with("where", Map.of(Describe.key(table, code), firstCodes.values()));
  }

  private static void note(Table table, Notes notes) {
    notes.warn(
        "The UN's figures are model estimates, and its later years projections. Where they are smooth, intervals and backtests will flatter.");
  }
}
