package graunt.ingest.publisher;

import graunt.ingest.grid.Row;
import graunt.ingest.grid.Table;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.Notes;
import graunt.ingest.input.Role;
import graunt.ingest.text.Ages;
import graunt.ingest.text.Dates;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.stream.Stream;

/** The Office for National Statistics. Its headers are plain words, so little needs saying. */
final class Ons {
  private static final String MONTHLY_DEATHS =
      "monthly (provisional )?figures on deaths|deaths registered (monthly|by area of usual residence)";

  static final List<Publisher> PUBLISHERS =
      Describe.creditedTo(
          "Office for National Statistics",
          new Publisher(
                  "ONS weekly deaths",
                  t ->
                      Describe.says(t, "^weekly provisional figures on death")
                          && weekEnds(t).isPresent(),
                  Ons::weekly)
              .noting(Ons::noteCause),
          new Publisher(
              "ONS life tables",
              t -> t.hasHeaders("mx", "qx", "lx") && Describe.says(t, "^national life tables"),
              Ons::lifeTables),
          new Publisher(
              "ONS population estimates",
              t -> t.hasHeaders("age", "sex") && t.headers().get(0).startsWith("ladcode"),
              t -> Mapping.NONE.with("openAge", true)),
          new Publisher(
              "ONS population estimates",
              t -> t.origin().sheet().matches("MYE ?\\d.*") || Describe.says(t, "^MYE ?2"),
              Ons::population),
          new Publisher("ONS monthly deaths", t -> Describe.says(t, MONTHLY_DEATHS), Ons::deaths));

  private Ons() {}

  /** Table MYE2 has the ages, with 90 for 90 and over; the workbook's others summarise it. */
  private static Mapping population(Table table) {
    if (!table.origin().sheet().matches("MYE ?2.*") && !Describe.says(table, "^MYE ?2")) {
      return Mapping.NONE.with("skip", true);
    }
    Mapping mapping =
        Describe.columns(
                table, (header, cells) -> header.startsWith("geography") ? Role.IGNORE : null)
            .with("measure", "population")
            .with("openAge", true)
            .with("decimal", ".");
    Optional<MatchResult> sex =
        Describe.find(table.preamble(), "estimates: (persons|males|females)");
    return sex.isEmpty() ? mapping : mapping.with("sex", sex.get().group(1));
  }

  /** Some sheets have workings to the right of their two tables. */
  private static Mapping lifeTables(Table table) {
    int last = table.headers().lastIndexOf("ex");
    return Describe.byPlace(table, c -> last >= 0 && c > last ? Role.IGNORE : null);
  }

  private static void noteCause(Table table, Notes notes) {
    if (Describe.says(table, "^weekly provisional figures on death.*(covid|coronavirus)")) {
      notes.warn(
          table.origin()
              + " has only the deaths that involved COVID-19, and not those of all causes.");
    }
  }

  private static Optional<Row> weekEnds(Table table) {
    return Stream.concat(table.rowsAbove().stream(), table.header().rows().stream())
        .filter(row -> row.get(0).equalsIgnoreCase("Week ended"))
        .findFirst();
  }

  /** Under the weeks lie averages, causes, the ages of each sex, and regions. The ages are read. */
  private static Mapping weekly(Table table) {
    Row ends = weekEnds(table).orElseThrow();
    List<String> ages =
        table.profile(1).labels().stream().filter(label -> Ages.parse(label).isPresent()).toList();
    if (ages.isEmpty()) {
      return Mapping.NONE;
    }
    return Describe.byPlace(
            table,
            c ->
                Dates.parse(ends.get(c), true)
                    .<Object>map(
                        last ->
                            Map.of(
                                "role",
                                "deaths",
                                "year",
                                last.start().minusDays(6) + "/" + last.start()))
                    .orElse(c == 1 ? Role.AGE : Role.IGNORE))
        .with("where", Map.of("#2", ages));
  }

  /** A month's heading may have a footnote's number run into it: Jan-201 is January 2020. */
  private static Mapping deaths(Table table) {
    return Describe.columns(
            table,
            (header, cells) ->
                Describe.find(List.of(header), "^([a-z]{3})(?!20[0-3]\\d$)(\\d\\d)\\d?p?$")
                    .filter(month -> Dates.monthName(month.group(1)).isPresent())
                    .map(month -> Map.of("year", month.group(1) + " 20" + month.group(2)))
                    .orElse(null))
        .with("measure", "deaths")
        .with("decimal", ".");
  }
}
