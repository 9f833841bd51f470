package graunt.ingest.publisher;

import graunt.ingest.grid.Row;
import graunt.ingest.grid.Table;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.Role;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** ISTAT's life tables, from its demography site and its data warehouse, and its population. */
final class Istat {
  static final List<Publisher> PUBLISHERS =
      Describe.creditedTo(
          "ISTAT",
          new Publisher(
              "ISTAT population", t -> t.hasHeaders("territorioeta"), Istat::reconstructed),
          new Publisher(
              "ISTAT life tables",
              t -> t.headers().stream().anyMatch(h -> h.startsWith("sopravviventi")),
              t -> Mapping.NONE),
          new Publisher("ISTAT life tables", t -> function(t).isPresent(), Istat::warehouse),
          new Publisher(
              "ISTAT population",
              t -> t.hasHeaders("eta", "totalemaschi", "totalefemmine"),
              Istat::population));

  private Istat() {}

  /** The column whose codes name the life table's functions. */
  private static Optional<String> function(Table table) {
    return table.headers().stream()
        .filter(
            header ->
                header.matches("tipodato\\d*|datatype")
                    && table.labels(header).contains("PROBDEATH"))
        .findFirst();
  }

  private static Mapping warehouse(Table table) {
    String function = function(table).orElseThrow();
    return Describe.columns(
            table,
            (header, cells) ->
                header.equals(function)
                    ? Role.MEASURE
                    : header.matches("eta1|sexistat1|funzionibiometriche|indicator")
                        ? Role.IGNORE
                        : null)
        .then(
            Describe.labels(
                table, function, code -> code.equals("PROBDEATH") ? "qx per mille" : "other"))
        .then(
            Describe.labels(
                table,
                "sex",
                code -> Map.of("1", "male", "2", "female", "9", "total").getOrDefault(code, code)))
        .with("decimal", ".");
  }

  /** A block for each citizenship, year and sex, with the sex under the first age. */
  private static Mapping reconstructed(Table table) {
    String everyone = "^Tutte le cittadinanze";
    if (Describe.find(table.firstPreamble(), everyone).isPresent()
        && Describe.find(table.nearestPreamble(), everyone).isEmpty()) {
      return Mapping.NONE.with("skip", true);
    }
    List<Row> header = table.header().rows();
    String sex = header.get(header.size() - 1).get(2);
    return Describe.byPlace(
            table,
            c ->
                c < 2
                    ? List.of(Role.AREA, Role.AREA_NAME).get(c)
                    : Map.of("age", table.header().main().get(c), "sex", sex))
        .with("measure", "population")
        .with("populationAt", "january")
        .with("openAge", true);
  }

  /** Counted on 1 January, by marital status; the age 999 is the total. */
  private static Mapping population(Table table) {
    return Describe.columns(
            table,
            (header, cells) ->
                header.matches("totale(maschi|femmine)")
                        || header.matches("eta|anno|(codice)?(comune|provincia|regione)")
                    ? null
                    : Role.IGNORE)
        .then(
            Describe.labels(
                table,
                "eta",
                age -> age.equals("999") ? "total" : age.equals("100") ? "100+" : age))
        .with("measure", "population")
        .with("populationAt", "january");
  }
}
