package graunt.ingest.publisher;

import graunt.ingest.grid.Heading;
import graunt.ingest.grid.Row;
import graunt.ingest.grid.Table;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.MappingRules;
import graunt.ingest.input.Role;
import graunt.ingest.text.Dates;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Statistics Canada's CSV for database loading, and its CSV as displayed. */
final class StatCan {
  private static final String NAME = "Statistics Canada";
  private static final String FOOTNOTES = "( \\d{1,2})+$";

  /**
   * F is too unreliable to publish. A life table ends in an open group, or is a selection of ages.
   */
  private static final Mapping SHARED =
      Mapping.NONE.with("decimal", ".").with("missing", "F").with("tableEnds", false);

  static final List<Publisher> PUBLISHERS =
      List.of(
          new Publisher(NAME, t -> t.hasHeaders("refdate", "geo", "value"), StatCan::database),
          new Publisher(
              NAME,
              t -> Describe.says(t, "^Table: \\d\\d-\\d\\d-\\d{4}-\\d\\d"),
              StatCan::displayed));

  private StatCan() {}

  private static Mapping database(Table table) {
    Mapping mapping =
        Describe.columns(
            table,
            (header, cells) -> {
              if (header.equals("scalarid")) {
                return cells.labels().equals(Set.of("0")) ? Role.IGNORE : Role.MULTIPLIER;
              }
              return header.matches(
                      "dguid|uomid|scalarfactor|vector|coordinate|terminated|decimals")
                  ? Role.IGNORE
                  : null;
            });
    for (String header : table.headers()) {
      if (header.matches("geo|age.*|element|characteristics")) {
        mapping = mapping.then(Describe.labels(table, header, StatCan::plain));
      }
    }
    return mapping.then(SHARED);
  }

  private static String plain(String label) {
    return label
        .replaceFirst("^Age at time of death, ", "")
        .replaceFirst(", place of (residence|occurrence)$", "")
        .replaceFirst("^Mortality rate per", "Death rate per");
  }

  /**
   * Each row of the header starts with what it holds, and a label reaches over the blanks after it.
   */
  private static Mapping displayed(Table table) {
    List<Row> rows =
        Stream.concat(table.rowsAbove().stream(), table.header().rows().stream())
            .filter(row -> row.filled() > 1 && !row.get(0).isEmpty())
            .toList();
    Map<Row, String> above = new HashMap<>();
    Mapping mapping =
        Describe.byPlace(
            table,
            c -> {
              Map<String, Object> spec = new HashMap<>();
              for (Row row : c == 0 ? List.<Row>of() : rows) {
                String label = row.get(c).isEmpty() ? above.getOrDefault(row, "") : row.get(c);
                above.put(row, label);
                describe(
                    spec,
                    row.get(0).replaceFirst(FOOTNOTES, ""),
                    plain(label.replaceFirst(FOOTNOTES, "")));
              }
              Role first =
                  Heading.of(table.header().main().get(0).replaceFirst(FOOTNOTES, "")).role();
              return c == 0 ? first : spec;
            });
    return mapping
        .then(
            Describe.labels(
                table,
                table.headers().get(0),
                label -> plain(label.replaceFirst("(?<=\\p{L}{3})(?<!der|han)" + FOOTNOTES, ""))))
        .then(SHARED);
  }

  private static void describe(Map<String, Object> spec, String dimension, String label) {
    Role key = Heading.of(dimension).role();
    if (Dates.isPeriod(label)) {
      spec.put("year", label);
    } else if (key == Role.MEASURE) {
      Heading measure = Heading.of(label);
      boolean wanted =
          measure.role() != null
              && Role.MEASURES.contains(measure.role())
              && !label.endsWith("(Lx)");
      spec.put("role", wanted ? Objects.requireNonNull(measure.role()).id() : "ignore");
      spec.put("per", measure.per());
    } else if (key != null && MappingRules.FACETS.contains(key)) {
      spec.put(key.id(), label);
    }
  }
}
