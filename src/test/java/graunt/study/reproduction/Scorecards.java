package graunt.study.reproduction;

import graunt.data.Dataset;
import graunt.data.Mortality;
import graunt.report.Report;
import graunt.report.Table;
import graunt.study.Request;
import graunt.testing.TestCatalog;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Runs a reproduction, and reads its claims. */
final class Scorecards {
  private Scorecards() {}

  static Report run(String paper, Map<String, Dataset> roles) {
    return request(paper, roles).run(TestCatalog.threads(2));
  }

  static Request request(String paper, Map<String, Dataset> roles) {
    TestCatalog catalog = new TestCatalog();
    Map<String, String> ids = new HashMap<>();
    roles.forEach((role, data) -> catalog.with("my " + role, data));
    roles.keySet().forEach(role -> ids.put(role, "my " + role));
    return catalog.request("reproduction", Map.of("paper", paper, "datasets", ids));
  }

  static Table claims(Report report) {
    return report.table("claims").orElseThrow();
  }

  static Table.Row claim(Report report, String name) {
    return claims(report).where("claim", name).get(0);
  }

  /** How many of the claims whose names start so match, are close, differ and are not checked. */
  static List<Long> totals(Report report, String start) {
    return Stream.of("matches", "close", "differs", "not-checked")
        .map(
            verdict ->
                claims(report).where("verdict", verdict).stream()
                    .filter(row -> row.text("claim").startsWith(start))
                    .count())
        .toList();
  }

  static List<Long> counts(long matches, long close, long differs, long notChecked) {
    return List.of(matches, close, differs, notChecked);
  }

  /** The cells that are kept, with their deaths and rates multiplied. */
  static Mortality changed(
      Dataset original, Predicate<Mortality.Cell> kept, ToDoubleFunction<Mortality.Cell> factor) {
    Mortality data = (Mortality) original;
    Mortality.Builder copy = new Mortality.Builder();
    for (int row = 0; row < data.size(); row++) {
      Mortality.Cell cell = data.cell(row);
      double by = factor.applyAsDouble(cell);
      if (kept.test(cell)) {
        copy.add(
            cell,
            by * data.deaths(row),
            data.exposure(row),
            data.population(row),
            by * data.rate(row));
      }
    }
    return copy.build();
  }
}
