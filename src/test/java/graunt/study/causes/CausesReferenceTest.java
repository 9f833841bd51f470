package graunt.study.causes;

import static graunt.testing.Reports.assertNoGaps;
import static graunt.testing.Reports.assertSays;
import static graunt.testing.Reports.column;
import static graunt.testing.Reports.row;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import graunt.data.Mortality;
import graunt.data.Selection;
import graunt.data.Sex;
import graunt.data.Surface;
import graunt.lifetable.Closure;
import graunt.lifetable.LifeTablePlan;
import graunt.lifetable.Separation;
import graunt.report.Report;
import graunt.report.Table;
import graunt.testing.Fixtures;
import graunt.testing.TestCatalog;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Against the values computed in R. */
class CausesReferenceTest {
  private static final JsonNode PAPER = Fixtures.reference("papers").get("causes");

  private static Report published(TestCatalog catalog, Map<String, Object> more) {
    Map<String, Object> values = new HashMap<>(more);
    values.putAll(Map.of("method", "log-odds", "terms", List.of("cause", "time", "age")));
    values.putAll(Map.of("time", "log", "separation", "half", "copula", "none", "horizon", 0));
    return catalog.run("causes", values);
  }

  private static TestCatalog czechia() {
    return new TestCatalog().with("czechia", Fixtures.publicTidy("czechia-causes"));
  }

  private static void assertColumn(
      JsonNode expected, Report report, String table, String key, String column) {
    assertEquals(expected.size(), report.table(table).orElseThrow().rows().size());
    expected
        .properties()
        .forEach(
            entry ->
                assertEquals(
                    entry.getValue().asDouble(),
                    row(report, table, key, entry.getKey()).number(column),
                    1e-8,
                    entry.getKey()));
  }

  @Test
  void theDanishRegression() {
    JsonNode expected = Fixtures.reference("causes");
    Report report =
        published(
            new TestCatalog(), Map.of("dataset", "denmark-causes", "sex", "male", "ages", "0-89"));
    Table.Row fit = row(report, "regression");
    for (String column : List.of("cells", "r_squared", "adjusted_r_squared")) {
      assertEquals(expected.get(column).asDouble(), fit.number(column), 1e-8);
    }
    assertEquals(expected.at("/interaction_test/f").asDouble(), fit.number("interaction_f"), 1e-8);
    assertEquals(expected.at("/interaction_test/p").asDouble(), fit.number("interaction_p"), 1e-8);
    assertEquals(15 * 19 * 9 - 2541, fit.number("zero_cells"));
    assertColumn(expected.get("coefficients"), report, "coefficients", "term", "estimate");
    assertColumn(expected.get("standard_errors"), report, "coefficients", "term", "standard_error");
  }

  @Test
  void theCzechRegressionAndStresses() {
    Report report = published(czechia(), Map.of("dataset", "czechia"));
    JsonNode expected = PAPER.get("regression");
    for (String column : List.of("cells", "r_squared", "interaction_f", "interaction_p")) {
      assertEquals(expected.get(column).asDouble(), row(report, "regression").number(column), 1e-8);
    }
    assertColumn(expected.get("coefficients"), report, "coefficients", "term", "estimate");
    assertColumn(
        PAPER.get("stressed_e40_observed_2014"), report, "stresses", "scenario", "expectancy");
  }

  /** The thesis prints 6.122, 7.123, 9.025 and 0.9246, from three more years. */
  @Test
  void valtersOwnRegression() {
    Report report =
        czechia()
            .run(
                "causes",
                Map.of(
                    "dataset", "czechia", "method", "published", "copula", "none", "paths", 100));
    Map.of("age80-84", 6.051, "age85-89", 7.045, "age90-94", 9.267, "age95+", 9.367)
        .forEach(
            (term, value) ->
                assertEquals(
                    value, row(report, "coefficients", "term", term).number("estimate"), 5e-4));
    assertEquals(0.9214, row(report, "regression").number("r_squared"), 5e-5);
    assertSays(report, "as Valter (2019) published it");
    assertNoGaps(report);
  }

  /** That table comes from the all-cause data, whose last three years have no split by cause. */
  @Test
  void theCzechLifeExpectancies() {
    Surface all = ((Mortality) Fixtures.publicTidy("czechia")).surface(Selection.ALL);
    Report report = published(czechia(), Map.of("dataset", "czechia", "closure", "drop-open"));
    Map<String, Closure> closures = Map.of("", Closure.OPEN, "_as_published", Closure.DROP_OPEN);
    for (JsonNode year : PAPER.get("life_expectancy")) {
      double[] rates = all.ratesIn(all.indexOfYear(year.get("year").asInt()));
      for (int age : new int[] {0, 65}) {
        closures.forEach(
            (suffix, closure) ->
                assertEquals(
                    year.get("e" + age + suffix).asDouble(),
                    LifeTablePlan.of(all.ages(), Sex.TOTAL, Separation.HALF, closure)
                        .expectancy(rates, age),
                    1e-7));
        if (year.get("year").asInt() <= 2014) {
          assertEquals(
              year.get("e" + age + "_as_published").asDouble(),
              row(report, "life-expectancy", "year", year.get("year").asText(), "age", "" + age)
                  .number("observed"),
              0.006);
        }
      }
    }
  }

  @Test
  void theDefaultModelFollowsCzechLifeExpectancyAndThePublishedOneDoesNot() {
    Map<String, Object> values = Map.of("dataset", "czechia");
    List<Table.Row> ours =
        czechia().run("causes", values).table("life-expectancy").orElseThrow().where("age", "0");
    assertEquals(12, ours.size());
    ours.forEach(row -> assertEquals(row.number("observed"), row.number("fitted"), 0.5));
    published(czechia(), values)
        .table("life-expectancy")
        .orElseThrow()
        .where("age", "0")
        .forEach(row -> assertTrue(row.number("difference") > 1));
  }

  @Test
  void theUsRunsFromTheHumanCauseOfDeathDatabase() {
    Report report =
        new TestCatalog()
            .with("usa", Fixtures.publicImport("causes/USA_d_short_idr.csv", "causes/USA_e.csv"))
            .run("causes", Map.of("dataset", "usa", "causeGroups", "icd-10", "paths", 200));
    assertEquals(7, report.table("causes").orElseThrow().rows().size());
    // The sum of the file's own totals.
    assertEquals(93_435_820, Arrays.stream(column(report, "causes", "deaths")).sum(), 100);
    assertEquals("Circulatory system", row(report, "elimination").text("cause"));
    assertEquals(
        7, Arrays.stream(column(report, "stresses", "expectancy")).filter(e -> e > 30).count());
    assertEquals(
        1,
        Arrays.stream(column(report, "forecast", "probability", "year", "2028", "age", "65-69"))
            .sum(),
        1e-12);
    assertTrue(
        Arrays.stream(column(report, "forecast-check", "coverage_95")).average().orElseThrow()
            > 90);
    assertNoGaps(report);
  }

  @Test
  void theYoungRunFromCdcWonder() {
    Report report =
        new TestCatalog()
            .with("wonder", Fixtures.publicImport("causes/wonder_underlying_cause.txt"))
            .run("causes", Map.of("dataset", "wonder", "copula", "none", "paths", 200));
    assertEquals("External causes", row(report, "elimination").text("cause"));
    assertSays(report, "The life table ends with age 15-24");
    assertNoGaps(report);
  }
}
