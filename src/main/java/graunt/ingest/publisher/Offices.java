package graunt.ingest.publisher;

import graunt.ingest.grid.Table;
import graunt.ingest.input.Mapping;
import graunt.ingest.layout.Layout;
import java.util.List;

/** Publishers whose tables need only a line or two of description. */
final class Offices {
  private static final String DESTATIS = "Statistisches Bundesamt (Destatis)";

  /** A dash is "nothing there"; the other signs are gaps. */
  private static final Mapping GENESIS = Mapping.NONE.with("zero", "-").with("missing", "/");

  static final List<Publisher> PUBLISHERS =
      List.of(
          new Publisher("Destatis GENESIS", Offices::isGenesis, t -> GENESIS).creditedTo(DESTATIS),
          new Publisher(
                  "INE life tables",
                  t -> t.hasHeaders("funciones", "edad", "total"),
                  t -> Mapping.NONE.with("per", 1000).with("decimal", ","))
              .creditedTo("Instituto Nacional de Estadística"),
          new Publisher(
                  "US Social Security life tables",
                  t -> t.hasHeaders("year", "x", "qx", "12ax"),
                  Offices::socialSecurity)
              .creditedTo("US Social Security Administration"),
          new Publisher(
                  "World Mortality Dataset",
                  t -> t.hasHeaders("countryname", "year", "time", "timeunit", "deaths"),
                  t -> Mapping.NONE.with("weeks", "iso"))
              .creditedTo("World Mortality Dataset (Karlinsky and Kobak)"));

  private Offices() {}

  private static boolean isGenesis(Table table) {
    return Describe.says(table, "^(GENESIS-)?Tabelle: \\d{5}-\\d{4}")
        || table.hasHeaders("statisticscode", "timecode", "valuevariablelabel")
        || Describe.find(table.remarks(), "^© Statistisches Bundesamt").isPresent();
  }

  private static Mapping socialSecurity(Table table) {
    if (table.origin().base().startsWith("Coh") || Describe.says(table, "cohort")) {
      throw Layout.cohortRefusal(table.origin());
    }
    return Mapping.NONE;
  }
}
