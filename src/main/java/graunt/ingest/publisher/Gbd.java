package graunt.ingest.publisher;

import graunt.ingest.grid.Table;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.Notes;
import graunt.ingest.input.Role;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The results tool of the Global Burden of Disease, with names, or with ids beside the names. */
final class Gbd {
  static final Publisher PUBLISHER =
      new Publisher(
              "Global Burden of Disease",
              t ->
                  t.hasHeaders("val")
                      && named(t, "metric").isPresent()
                      && named(t, "measure").isPresent(),
              Gbd::describe)
          .creditedTo("Institute for Health Metrics and Evaluation, Global Burden of Disease")
          .noting(Gbd::note);

  private Gbd() {}

  private static Optional<String> named(Table table, String header) {
    return Stream.of(header + "name", header).filter(table::hasHeaders).findFirst();
  }

  /** "metric" says whether a value is a number, a rate per 100,000 or a share. */
  private static Mapping describe(Table table) {
    String metric = named(table, "metric").orElseThrow();
    boolean deaths =
        table.labels(named(table, "measure").orElseThrow()).stream()
            .anyMatch(l -> l.matches("Deaths|Population|Probability of death"));
    return Describe.columns(
            table,
            (header, cells) -> {
              if (header.equals(metric)) {
                return deaths ? Role.UNIT : Role.VARIABLE;
              }
              return header.matches("(?!year).*id|upper|lower") ? Role.IGNORE : null;
            })
        .then(
            deaths
                ? Describe.labels(
                    table, metric, label -> label.equals("Rate") ? "per 100000" : label)
                : Mapping.NONE)
        .with("kind", deaths ? "mortality" : "series");
  }

  private static void note(Table table, Notes notes) {
    notes.read("The figures of the Global Burden of Disease are model estimates.");
    if (named(table, "rei").isPresent()) {
      notes.warn(
          "These are only the deaths that are attributed to a risk, and the same death can be attributed to several.");
    }
    if (named(table, "cause").map(table::labels).orElse(Set.of()).stream()
            .filter(cause -> !cause.equals("All causes"))
            .count()
        > 1) {
      notes.read(
          "Its causes nest. One that comes with all its parts is left out; with only some, choose causes of one level, or deaths count twice.");
    }
  }
}
