package graunt.study.portfolio;

import static graunt.testing.Reports.assertNoGaps;
import static graunt.testing.Reports.assertRefused;
import static graunt.testing.Reports.assertSays;
import static graunt.testing.Reports.cell;
import static graunt.testing.Reports.column;
import static graunt.testing.Reports.tidy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import graunt.data.Dataset;
import graunt.data.Mortality;
import graunt.ingest.Derive;
import graunt.report.Report;
import graunt.study.Request;
import graunt.testing.Fixtures;
import graunt.testing.TestCatalog;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PortfolioStudyTest {
  private static final String STUDY = "portfolio";
  private static final Dataset TEXTBOOK =
      Fixtures.imported(java.nio.file.Path.of("src/test/resources/scheme/textbook-table.csv"));

  /** On the textbook's table at 5%, on a New Year's Day. */
  private static Request request(String members, Object... namesAndValues) {
    Map<String, Object> values =
        new HashMap<>(
            Map.of(
                "dataset",
                "members",
                "table",
                "textbook",
                "interest",
                0.05,
                "date",
                "2027-01-01",
                "paths",
                1000));
    for (int i = 0; i < namesAndValues.length; i += 2) {
      values.put((String) namesAndValues[i], namesAndValues[i + 1]);
    }
    TestCatalog catalog =
        new TestCatalog().with("members", tidy(members)).with("textbook", TEXTBOOK);
    Map.copyOf(values)
        .forEach(
            (name, value) -> {
              if (value instanceof Dataset data) {
                catalog.with(name, data);
                values.put(name, name);
              }
            });
    return catalog.request(STUDY, values);
  }

  private static Report run(String members, Object... namesAndValues) {
    return request(members, namesAndValues).run(TestCatalog.threads(2));
  }

  private static String man(double age) {
    return "sex,age,amount\nmale," + age + ",1\n";
  }

  private static double best(Report report) {
    return cell(report, "value", "value", "basis", "best-estimate");
  }

  @Test
  void theTextbookIsMatched() {
    JsonNode expected = Fixtures.reference("scheme").get("textbook");
    assertEquals(expected.get("single_65").asDouble(), best(run(man(65))), 1e-6);
    assertEquals(
        expected.get("last_survivor_65_65").asDouble(),
        best(run(man(65), "spouseShare", 1, "spouseYounger", 0)),
        1e-6);
    assertEquals(
        expected.get("member_70_half_to_spouse_67_rising_2_percent").asDouble(),
        best(run(man(70), "spouseShare", 0.5, "escalation", 0.02)),
        1e-6);
  }

  @Test
  void aGenerationalTableIsMatched() {
    Report report =
        run(
            "sex,birth,amount\nmale,1962-01-01,1\n",
            "table",
            Fixtures.imported(Fixtures.fieldFile("tables/t3534.xml")),
            "scale",
            Fixtures.imported(Fixtures.fieldFile("tables/t3610.xml")));
    JsonNode expected = Fixtures.reference("scheme").get("generational");
    assertEquals(expected.get("annuity_due_5_percent").asDouble(), best(report), 1e-6);
    assertEquals(
        expected.get("q_65_2027").asDouble(),
        1 - column(report, "cash-flows", "payments")[1],
        1e-9);
  }

  @Test
  void theValueObeysItsIdentities() {
    Report due = run(man(65));
    double[] flows = column(due, "cash-flows", "payments");
    assertEquals(
        best(due),
        IntStream.range(0, flows.length).mapToDouble(k -> flows[k] / Math.pow(1.05, k)).sum(),
        1e-7);
    assertEquals(
        IntStream.range(0, flows.length).mapToDouble(k -> k * flows[k] / Math.pow(1.05, k)).sum()
            / best(due),
        cell(due, "scheme", "duration"),
        1e-6);
    assertEquals(best(due) - 1, best(run(man(65), "timing", "immediate")), 1e-9);
    // Under even deaths, ä(12) = α ä - β, with α = 1.000197 and β = 0.466508 at 5%.
    assertEquals(1.000197 * best(due) - 0.466508, best(run(man(65), "frequency", "monthly")), 1e-5);
    assertEquals(
        best(run(man(65), "percent", 80)),
        cell(due, "value", "value", "basis", "standard-formula"),
        1e-9);
    assertEquals(
        best(run(man(65), "interest", 1.05 / 1.02 - 1)),
        best(run(man(65), "escalation", 0.02)),
        1e-9);
    assertEquals(best(due), best(run(man(65), "interest", 0, "yieldCurve", "1, 5%\n30, 5%")), 1e-9);
    assertEquals((best(due) + best(run(man(66)))) / 2, best(run(man(65.5))), 1e-9);
    assertEquals(
        column(run(man(55)), "cash-flows", "payments")[10] / Math.pow(1.05, 10) * best(due),
        best(run(man(55), "pensionAge", 65)),
        1e-9);
  }

  @Test
  void luckFollowsTheClosedFormAndFadesWithSize() {
    double single = best(run(man(65)));
    double d = 0.05 / 1.05;
    // Var ä = (²A - A²) / d², with A = 1 - d ä and ²A the same at twice the force of interest.
    double twice = 1 - (1 - 1 / 1.1025) * best(run(man(65), "interest", 0.1025));
    double deviation = Math.sqrt(twice - Math.pow(1 - d * single, 2)) / d;
    for (int lives : new int[] {200, 5000}) {
      Report report = run("sex,age,amount\n" + "male,65,1\n".repeat(lives), "paths", 10_000);
      assertEquals(
          1,
          cell(report, "capital-parts", "capital", "part", "luck")
              / (2.576 * deviation * Math.sqrt(lives)),
          0.08);
      assertSays(report, "leaves out the trend");
      assertTrue(Double.isNaN(cell(report, "value", "capital", "basis", "one-year")));
    }
  }

  @Test
  void theLevelsCapitalIsTheValueAtItsQuantile() {
    Report report = run(man(65), "levelError", 0.1);
    assertEquals(
        best(run(man(65), "percent", 100 * Math.exp(-0.2575829))),
        cell(report, "capital-parts", "value", "part", "level"),
        1e-4);
  }

  @Test
  void aModelGivesWhatLongevityGivesForOneLifeAndForTwo() {
    for (double share : new double[] {0, 0.5}) {
      Report scheme =
          run(
              man(65),
              "table",
              "denmark",
              "model",
              "lee-carter",
              "date",
              "2020-01-01",
              "spouseShare",
              share);
      Report one =
          new TestCatalog()
              .run(
                  "longevity",
                  Map.of(
                      "dataset",
                      "denmark",
                      "sex",
                      "male",
                      "interest",
                      0.05,
                      "date",
                      "2020-01-01",
                      "spouseShare",
                      share,
                      "paths",
                      1000,
                      "horizon",
                      1));
      // The scheme's table is the last year as observed, and longevity's is the fitted one.
      assertEquals(
          1, best(scheme) / cell(one, "capital", "annuity", "basis", "best-estimate"), 0.02);
      assertEquals(
          1,
          cell(scheme, "capital-parts", "capital", "part", "trend")
              / cell(one, "capital", "capital", "basis", "run-off"),
          0.25);
      assertSays(one, "at the start of 2020");
    }
  }

  @Test
  void theExampleHasEveryRisk() {
    Report report =
        new TestCatalog().run(STUDY, new PortfolioStudy().examples().get(0).parameters());
    double[] parts = column(report, "capital-parts", "capital");
    double whole = cell(report, "value", "capital", "basis", "run-off");
    assertEquals(1, whole / Math.sqrt(Arrays.stream(parts).map(part -> part * part).sum()), 0.1);
    double oneYear = cell(report, "value", "capital", "basis", "one-year");
    assertTrue(0 < oneYear && oneYear < whole);
    assertNoGaps(report);
  }

  @Test
  void onlyThoseInForceAreValued() {
    String members =
        """
        sex,birth,entry,exit,died,amount
        male,1962-01-01,2020-01-01,2027-01-01,0,1
        male,1962-01-01,2020-01-01,2025-01-01,1,10
        male,1962-01-01,2020-01-01,2025-01-01,0,100
        """;
    assertEquals(best(run(man(65))), best(run(members)), 1e-9);
    assertEquals(111, cell(run(members, "date", "2024-01-01"), "scheme", "amount"), 1e-9);
  }

  @Test
  void nothingIsValuedOnAGuess() {
    assertRefused(request(man(15)), "table", "at ages 15-19");
    assertRefused(
        request(
            man(65),
            "table",
            Derive.ages((Mortality) Fixtures.example("denmark"), "0-64, 65-69, 70-74, 75-79, 80+")
                .data()),
        "table",
        "Kannisto");
    assertRefused(request("sex,age,amount\nmale,65,1\nmale,66,\n"), "dataset", "no amount");
    assertRefused(request("sex,age,amount,deferred\nmale,55,1,1\n"), "pensionAge", "deferred");
    assertRefused(request(man(65), "model", "lee-carter"), "referenceData", "national data");
    assertRefused(
        request(man(65), "model", "lee-carter", "referenceData", "denmark", "improvement", 0.01),
        "improvement",
        "Only one");
  }
}
