package graunt.ingest.publisher;

import graunt.data.Range;
import graunt.ingest.grid.Profile;
import graunt.ingest.grid.Table;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.Notes;
import graunt.ingest.input.Role;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import org.jspecify.annotations.Nullable;

/** Exports of CDC WONDER, whose notes say what the query left out of its columns. */
final class Wonder {
  static final Publisher PUBLISHER =
      new Publisher("CDC WONDER", Wonder::recognises, Wonder::describe).noting(Wonder::noteQuery);

  private static final String KNOWN =
      "notes|year|month|sex|gender|.*ages?(groups?)?|.*(state|county)|.*code|.*(cause|icd).*|deaths|population";

  private Wonder() {}

  private static boolean recognises(Table table) {
    return table.hasHeaders("deaths")
        && (Describe.find(table.remarks(), "wonder\\.cdc\\.gov").isPresent()
            || table.hasHeaders("notes", "population", "cruderate")
            || table.headers().stream()
                .anyMatch(header -> header.matches("(five|ten|single)yearage.*")));
  }

  private static Mapping describe(Table table) {
    boolean dated =
        table.headers().stream().anyMatch(header -> header.matches("year|month|mmwrweek"));
    boolean byPlace =
        table.headers().stream().anyMatch(header -> header.matches(".*(state|county)"));
    Mapping mapping =
        Describe.columns(table, (header, cells) -> role(header, cells, dated, byPlace))
            .then(
                Describe.labels(
                    table,
                    "mmwrweek",
                    week ->
                        week.endsWith("Not Available")
                            ? "unknown"
                            : week.replaceFirst(".* ending ", "")))
            .with("people", "repeated")
            .with("blank", "total")
            .with("decimal", ".");
    List<String> query = table.remarks();
    Optional<MatchResult> sex = Describe.find(query, "^(?:Gender|Sex): (Male|Female)$");
    Optional<MatchResult> place = Describe.find(query, "^States?: ([^;]+) \\((\\d+)\\)$");
    Optional<String> years = years(query).filter(found -> !dated);
    mapping = sex.isEmpty() ? mapping : mapping.with("sex", sex.get().group(1));
    mapping =
        place.isEmpty() || byPlace
            ? mapping
            : mapping.with("area", place.get().group(2)).with("area_name", place.get().group(1));
    return years.isEmpty() ? mapping : mapping.with("year", years.get());
  }

  private static @Nullable Role role(String header, Profile cells, boolean dated, boolean byPlace) {
    if (header.equals("population") && !dated) {
      // Over several years, WONDER adds up their populations: person-years.
      return Role.EXPOSURE;
    } else if (header.equals("mmwrweek")) {
      return Role.WEEK_END;
    } else if (header.matches(".*rate.*|mmwr.*|oftotaldeaths")) {
      return Role.IGNORE;
    } else if (header.matches(KNOWN) || cells.isNumeric() || cells.filled() == 0) {
      return null;
    }
    return header.matches(".*(region|division)") ? (byPlace ? Role.IGNORE : Role.AREA) : Role.SUM;
  }

  /** The years that the query chose, if they are a run; else those of the whole database. */
  private static Optional<String> years(List<String> query) {
    Optional<MatchResult> chosen = Describe.find(query, "^Year(?:/Month)?: (.*)");
    if (chosen.isEmpty()) {
      return Describe.find(query, "^Dataset: .*?(\\d{4}-\\d{4})").map(match -> match.group(1));
    }
    return Optional.of(chosen.get().group(1))
        .filter(list -> list.matches("\\d{4}(; \\d{4}){0,99}"))
        .map(list -> Range.runs(Arrays.stream(list.split("; ", -1)).map(Integer::valueOf).toList()))
        .filter(runs -> !runs.contains(","));
  }

  /** What narrows the data without showing in it, such as a filter on cause or race. */
  private static void noteQuery(Table table, Notes notes) {
    List<String> filters =
        table.remarks().stream()
            .dropWhile(line -> !line.equals("Query Parameters:"))
            .skip(1)
            .takeWhile(line -> !line.startsWith("Group By") && !line.equals("---"))
            .toList();
    if (!filters.isEmpty()) {
      notes.read("The query was limited to: " + Notes.list(filters) + ".");
    }
    if (table.remarks().contains("Show Suppressed: False")) {
      notes.warn(
          "WONDER hid any suppressed rows. Without the query's totals, a hidden cause counts as no deaths.");
    }
    if (Describe.find(table.remarks(), "^Group By:.*\\b(MCD|Multiple Cause)").isPresent()) {
      notes.warn(
          "With multiple causes, one death counts under several. Group by underlying cause for the cause-of-death study.");
    }
  }
}
