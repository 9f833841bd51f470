package graunt.study.temperature;

import static graunt.testing.Reports.assertSays;
import static graunt.testing.Reports.cell;
import static graunt.testing.Reports.column;
import static graunt.testing.Reports.row;
import static graunt.testing.Reports.rows;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.data.Range;
import graunt.report.Chart;
import graunt.report.Report;
import graunt.report.Table;
import graunt.report.Table.Row;
import graunt.report.Text;
import graunt.study.Request;
import graunt.study.Study;
import graunt.testing.TestCatalog;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TemperatureStudyTest {
  private static Request request(double effect, Map<String, ?> more) {
    SimulatedClimate.Data data = SimulatedClimate.of(List.of("North"), new Range(55, 75), effect);
    Map<String, Object> values =
        new HashMap<>(
            Map.of(
                "dataset",
                "deaths",
                "series",
                "air",
                "columns",
                "average",
                "lastYears",
                2011,
                "bootstrap",
                0,
                "paths",
                20));
    values.putAll(more);
    return new TestCatalog()
        .with("deaths", data.deaths())
        .with("air", data.temperatures())
        .request("temperature", values);
  }

  private static Report run(double effect, Map<String, ?> more) {
    return request(effect, more).run(TestCatalog.threads(2));
  }

  private static Table table(Report report, String id) {
    return report.table(id).orElseThrow();
  }

  @Test
  void aWinterEffectIsFoundInTheColdMonthsAlone() {
    Report report = run(-0.02, Map.of("seasons", "cold, warm"));
    Row cold = table(report, "effects").where("season", "cold").get(0);
    assertEquals(-2, cold.number("percent"), 0.5);
    assertTrue(table(report, "effects").where("season", "warm").get(0).number("p") > 0.05);
    assertTrue(report.blocks(Text.class).get(0).text().contains("in 1 of 2 cases"));
  }

  @Test
  void aSharedTrendAloneIsNoFinding() {
    List<Text> texts = run(0, Map.of()).blocks(Text.class);
    assertTrue(texts.get(0).text().startsWith("The data gives no evidence"));
    assertTrue(texts.get(1).text().contains("vanishes in yearly changes"));
  }

  @Test
  void seasonsThatRepeatTheYearAreCountedOnceAndEmissionsAreNoTemperature() {
    Report report =
        new TestCatalog()
            .run(
                "temperature",
                Map.of(
                    "dataset",
                    "denmark",
                    "series",
                    "world-climate",
                    "seasonalDeaths",
                    "denmark-weekly",
                    "ages",
                    "55-75",
                    "lastYears",
                    2007,
                    "bootstrap",
                    0,
                    "paths",
                    10));
    assertEquals(3 * 2, table(report, "effects").rows().size());
    assertTrue(report.blocks(Text.class).get(0).text().contains("allowing for 2 tests"));
    assertEquals(
        1,
        table(report, "tally").where().stream().mapToDouble(row -> row.number("best_aic")).sum());
  }

  @Test
  void theSearchFindsTheBestFixedThreshold() {
    Row best =
        new Range(60, 63)
            .stream()
                .mapToObj(
                    age ->
                        table(run(0, Map.of("threshold", age)), "comparison")
                            .where("model", "seklecka-average")
                            .get(0))
                .min(Comparator.comparingDouble(row -> row.number("aic")))
                .orElseThrow();
    Report report = run(0, Map.of("threshold", "60-63"));
    assertEquals(
        best.cells(),
        table(report, "comparison").where("model", "seklecka-average").get(0).cells());
    assertEquals(
        best.number("aic"),
        table(report, "thresholds")
            .where("model", "seklecka-average", "threshold", best.text("threshold"))
            .get(0)
            .number("aic"),
        1e-6);
  }

  @Test
  void laterYearsDoNotReachAWindow() {
    Report whole = run(0, Map.of());
    Report cut = run(0, Map.of("years", "1974-2011"));
    assertEquals(table(cut, "age-correlations").rows(), table(whole, "age-correlations").rows());
    assertEquals(table(cut, "forecast").rows(), table(whole, "forecast").rows());
  }

  @Test
  void whatCannotRunIsRefusedByParameter() {
    assertTrue(
        request(0, Map.of("lastYears", "1975, 2030"))
            .problem()
            .startsWith("lastYears: A fitting window cannot end in 1975, 2030"));
    assertTrue(request(0, Map.of("threshold", 80)).problem().startsWith("threshold:"));
    assertTrue(
        request(0, Map.of("seasonalDeaths", "denmark")).problem().startsWith("seasonalDeaths:"));
    assertTrue(
        new TestCatalog()
            .request(
                "temperature",
                Map.of("dataset", "denmark", "series", "world-climate", "seasons", "cold"))
            .problem()
            .startsWith("seasons:"));
  }

  @Test
  void modelsThatTheAgesDoNotSuitFailAsRows() {
    Report report =
        new TestCatalog()
            .run(
                "temperature",
                Map.of(
                    "dataset",
                    "denmark-weekly",
                    "series",
                    "world-climate",
                    "columns",
                    "temperature_anomaly"));
    assertEquals(
        "converged",
        table(report, "comparison")
            .where("model", "lee-carter", "season", "cold")
            .get(0)
            .text("status"));
    Row plat = table(report, "comparison").where("model", "plat").get(0);
    assertEquals("failed", plat.text("status"));
    assertFalse(plat.text("reason").isEmpty());
  }

  @Test
  void storedValuesGiveTheSameTablesOnAnyThreads() {
    Request request = request(0, Map.of("bootstrap", 10, "threshold", "60-61"));
    assertEquals(
        request.run(TestCatalog.threads(1)).tables(),
        request(0, request.values()).run(TestCatalog.threads(3)).tables());
    for (Study.Example example : new TemperatureStudy().examples()) {
      assertEquals("", new TestCatalog().request("temperature", example.parameters()).problem());
    }
  }

  @Test
  void oneThresholdByMapeServesEveryDataSet() {
    Map<String, Object> grid = Map.of("sexes", "male, female", "columns", "high, low");
    Map<String, Object> search = new HashMap<>(grid);
    search.putAll(Map.of("threshold", "60-62", "thresholdBy", "mape"));
    Report report = run(0, search);
    Row best = row(report, "threshold-choice", "best", "yes");
    for (int age = 60; age <= 62; age++) {
      Map<String, Object> fixed = new HashMap<>(grid);
      fixed.put("threshold", age);
      List<Row> own =
          rows(run(0, fixed), "comparison").stream()
              .filter(r -> r.text("model").startsWith("seklecka"))
              .toList();
      Row vote = row(report, "threshold-choice", "threshold", "" + age);
      assertEquals(
          (double) own.stream().filter(r -> r.text("beats_baselines").contains("mape_log")).count(),
          vote.number("wins"));
      assertEquals(
          own.stream().mapToDouble(r -> r.number("mape_log")).average().orElseThrow(),
          vote.number("mean_mape_log"),
          1e-12);
      assertTrue(
          vote.number("wins") < best.number("wins")
              || vote.number("mean_mape_log") >= best.number("mean_mape_log"));
    }
    for (Row row : rows(report, "comparison", "model", "seklecka-low")) {
      assertEquals(Double.parseDouble(best.text("threshold")), row.number("threshold"));
    }
    assertSays(report, "the best threshold age is " + best.text("threshold"));
  }

  @Test
  void theIndicesAreOverlaidByWhatDiffers() {
    Report report = run(0, Map.of("sexes", "male, female", "columns", "average"));
    List<Chart> overlays =
        report.blocks(Chart.class).stream()
            .filter(chart -> chart.title().matches("k\\d by .*"))
            .toList();
    assertEquals(
        List.of("k1 by sex", "k2 by sex", "k3 by sex", "k4 by sex"),
        overlays.stream().map(Chart::title).toList());
    assertArrayEquals(
        column(report, "parameters", "value", "sex", "female", "term", "k4"),
        column(report, "indices", "value", "sex", "female", "term", "k4"),
        1e-12);
  }

  @Test
  void platsModelFollowsAStatedPathOfWinters() {
    Report report =
        run(
            -0.02,
            Map.of("seasons", "cold", "scenario", "Mild: 2012=12\nHard: 2012=9", "clipCohorts", 3));
    double mild =
        cell(report, "scenario-forecast", "rate", "scenario", "Mild", "age", "65", "year", "2020");
    double hard =
        cell(report, "scenario-forecast", "rate", "scenario", "Hard", "age", "65", "year", "2020");
    assertEquals(-0.02, Math.log(mild / hard) / 3, 0.005);
  }
}
