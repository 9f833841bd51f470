package graunt.study.compare;

import static graunt.testing.Simulated.ages;
import static graunt.testing.Simulated.years;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import graunt.compute.Work;
import graunt.data.AgeGroup;
import graunt.data.Period;
import graunt.data.Surface;
import graunt.report.Chart;
import graunt.report.Gist;
import graunt.report.Report;
import graunt.report.Table.Row;
import graunt.study.Request;
import graunt.testing.Fixtures;
import graunt.testing.Simulated;
import graunt.testing.TestCatalog;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CompareStudyTest {
  private static final String STUDY = "compare-models";

  private static Map<String, Object> danes(Object... namesAndValues) {
    Map<String, Object> values =
        new HashMap<>(
            Map.of(
                "dataset",
                "denmark",
                "sex",
                "male",
                "ages",
                "20-85",
                "years",
                "1974-2011",
                "paths",
                200));
    for (int i = 0; i < namesAndValues.length; i += 2) {
      values.put((String) namesAndValues[i], namesAndValues[i + 1]);
    }
    return values;
  }

  private static Row row(Report report, String table, String... where) {
    List<Row> rows = report.table(table).orElseThrow().where(where);
    assertEquals(1, rows.size());
    return rows.get(0);
  }

  private static TestCatalog with(Surface surface) {
    return new TestCatalog().with("own", Simulated.dataset(surface));
  }

  @Test
  void theTablesHoldTheReferenceValues() {
    List<String> models = List.of("lee-carter", "apc", "plat", "ohare-li", "seklecka");
    Report report =
        new TestCatalog()
            .run(
                STUDY,
                danes(
                    "models",
                    models,
                    "clipCohorts",
                    0,
                    "series",
                    "world-climate",
                    "column",
                    "temperature_anomaly"));
    for (int i = 0; i < models.size(); i++) {
      JsonNode expected = Fixtures.reference("fits").get(i);
      String id = expected.get("model").asText();
      Row fit = row(report, "comparison", "model", id, "status", "converged");
      assertEquals(expected.get("bic").asDouble(), fit.number("bic"), 1e-3);
      assertEquals(
          expected.at("/a/0").asDouble(),
          row(report, "parameters", "model", id, "term", "a", "at", "20").number("value"),
          1e-4);
      Row forecast = row(report, "forecast", "model", id, "age", "65", "year", "2031");
      assertEquals(
          1, forecast.number("rate") / expected.at("/forecast_20_years/65").asDouble(), 1e-3);
      assertEquals(
          forecast.number("rate"),
          row(report, "life-table", "model", id, "age", "65").number("mx"));
      assertTrue(
          forecast.number("lower_95") < forecast.number("lower_50")
              && forecast.number("upper_50") < forecast.number("upper_95"));
    }
  }

  @Test
  void tablesAreTheSameOnOneThreadAndOnTwo() {
    Request request =
        new TestCatalog()
            .request(
                STUDY,
                danes(
                    "models", "plat,naive,ensemble", "bootstrap", 20, "paths", 1100, "horizon", 5));
    assertEquals(
        request.run(TestCatalog.threads(1)).tables(), request.run(TestCatalog.threads(2)).tables());
  }

  @Test
  void theBootstrapWidensIntervalsAndGivesThoseOfTheParameters() {
    Report report =
        new TestCatalog()
            .run(
                STUDY,
                danes("models", "lee-carter", "bootstrap", 200, "paths", 2000, "horizon", 2));
    Row young = row(report, "forecast", "age", "20", "year", "2012");
    assertTrue(
        young.number("upper_95") - young.number("lower_95")
            > 1.2 * (young.number("upper_95_fixed") - young.number("lower_95_fixed")));
    Row b = row(report, "parameters", "term", "b", "at", "40");
    assertTrue(
        b.number("lower_95") < b.number("value") && b.number("value") < b.number("upper_95"));
    assertEquals(200, row(report, "bootstrap").number("replicates"));
  }

  @Test
  void aModelThatCannotConvergeIsARowWithItsReason() {
    Surface surface =
        Simulated.exact(
            ages(60, 69),
            years(2000, 2009),
            1e4,
            (x, t) -> x == 0 && t > 0 ? 0 : 0.01 * Math.exp(0.1 * (x - t)));
    Report report =
        with(surface)
            .run(
                STUDY,
                Map.of("dataset", "own", "models", "lee-carter,lee-carter-svd,cbd", "paths", 100));
    assertEquals(2, report.table("comparison").orElseThrow().where("status", "converged").size());
    assertTrue(
        row(report, "comparison", "model", "lee-carter", "status", "not-converged")
            .text("reason")
            .contains("age 60"));
    assertEquals(List.of(), report.table("forecast").orElseThrow().where("model", "lee-carter"));
  }

  @Test
  void ratesAloneGetTheSvdAndTheRestSayWhy() {
    Report report =
        new TestCatalog()
            .run(
                STUDY,
                Map.of(
                    "dataset",
                    "slovenia",
                    "sex",
                    "male",
                    "ages",
                    "30-84",
                    "models",
                    "lee-carter,lee-carter-svd",
                    "paths",
                    100));
    assertTrue(
        row(report, "comparison", "model", "lee-carter", "status", "failed")
            .text("reason")
            .contains("deaths and exposure"));
    assertEquals(
        "",
        row(report, "comparison", "model", "lee-carter-svd", "status", "converged").text("aic"));
    assertTrue(row(report, "life-expectancy", "age", "65", "year", "2011").number("period") > 10);
  }

  @Test
  void abridgedAgesEveryFifthYearKeepTheirTrueWidths() {
    List<AgeGroup> groups = new ArrayList<>(Simulated.groups("0", "1-4"));
    IntStream.range(1, 19).forEach(i -> groups.add(new AgeGroup(5 * i, 5)));
    groups.add(AgeGroup.open(95));
    List<Period> years = List.of(Period.ofYear(1990), Period.ofYear(1995), Period.ofYear(2000));
    TestCatalog catalog =
        with(Simulated.exact(groups, years, 1e6, (x, t) -> Math.exp(-8 + 0.3 * x - 0.1 * t)));
    Report report =
        catalog.run(STUDY, Map.of("dataset", "own", "ages", "0-95", "horizon", 1, "paths", 100));
    assertEquals(
        -8 - 0.2 - 0.02,
        Math.log(
            row(report, "forecast", "model", "lee-carter", "age", "0", "year", "2001")
                .number("rate")),
        1e-6);
    Row child = row(report, "life-table", "model", "lee-carter", "age", "1-4");
    assertEquals(4, child.number("Lx") / child.number("lx"), 0.01);
    String refusal =
        catalog
            .request(STUDY, Map.of("dataset", "own", "ages", "0-95", "models", "apc"))
            .errors()
            .get("models");
    assertTrue(refusal.contains("one width"), refusal);
  }

  @Test
  void cohortExpectancyFollowsTheDiagonalPastTheHorizon() {
    TestCatalog catalog =
        with(
            Simulated.exact(
                ages(40, 100),
                years(1990, 2006),
                1e6,
                (x, t) -> Math.exp(-6.5 + 0.09 * x - 0.02 * t)));
    Report report =
        catalog.run(
            STUDY,
            Map.of(
                "dataset",
                "own",
                "ages",
                "40-100",
                "models",
                "lee-carter",
                "horizon",
                1,
                "closure",
                "truncate",
                "paths",
                100));
    double alive = 1;
    double lived = 0;
    for (int age = 46; age <= 100; age++) {
      double m = Math.exp(-6.5 + 0.09 * (age - 40) - 0.02 * (2007 + age - 46 - 1990));
      lived += alive / (1 + m / 2);
      alive *= 1 - m / (1 + m / 2);
    }
    assertEquals(
        lived, row(report, "life-expectancy", "age", "46", "year", "2007").number("cohort"), 1e-4);
  }

  @Test
  void yearsLeftOutAreNotFittedAndDoNotBendTheDrift() {
    TestCatalog catalog =
        with(
            Simulated.exact(
                ages(60, 79),
                years(2000, 2022),
                1e6,
                (x, t) -> Math.exp(-5 + 0.1 * x - 0.02 * t + (t == 20 || t == 21 ? 0.3 : 0))));
    for (String model : List.of("random-walk", "1,1,0")) {
      Report report =
          catalog.run(
              STUDY,
              Map.of(
                  "dataset",
                  "own",
                  "models",
                  "lee-carter",
                  "excludeYears",
                  "2020-2021",
                  "periodModel",
                  model,
                  "paths",
                  100));
      assertEquals(21 * 20, row(report, "comparison").number("cells"));
      assertEquals(
          -5 - 0.02 * 30,
          Math.log(row(report, "forecast", "age", "60", "year", "2030").number("rate")),
          1e-5);
    }
  }

  @Test
  void badInputIsRefusedBesideItsFieldAndKept() {
    Map<String, Map<String, Object>> refused =
        Map.of(
            "ages", danes("ages", "85-20"),
            "years", danes("years", "1900-2011"),
            "models", danes("models", List.of("lee-carter", "lee-kerter")),
            "series", danes("models", "seklecka"),
            "periodModel",
                danes("years", "2005-2011", "models", "lee-carter", "periodModel", "3,1,3"),
            "lookBack", danes("lookBack", 2),
            "paths", danes("paths", 50_000, "horizon", 100),
            "colour", danes("colour", "red"));
    refused.forEach(
        (field, values) ->
            assertEquals(
                List.of(field),
                List.copyOf(new TestCatalog().request(STUDY, values).errors().keySet())));
    assertEquals(
        "85-20", new TestCatalog().request(STUDY, refused.get("ages")).values().get("ages"));
    assertTrue(
        new TestCatalog()
            .request(STUDY, refused.get("periodModel"))
            .problem()
            .contains("at least 10 years"));
  }

  @Test
  void cohortsAreClippedOnlyWithACohortModel() {
    assertEquals(
        0,
        new TestCatalog()
            .request(STUDY, danes("models", "lee-carter"))
            .values()
            .get("clipCohorts"));
    assertEquals(
        3,
        new TestCatalog()
            .request(STUDY, danes("models", "lee-carter,apc"))
            .values()
            .get("clipCohorts"));
  }

  @Test
  void theEnsembleLiesAmongItsMembersAndThePreviewGivesTheSameAnswer() {
    Request request = new TestCatalog().request(STUDY, danes("models", List.of("ensemble")));
    Gist report = new Gist(request.run(Work.serial()));
    List<Chart.Layer> layers = ((Chart) report.chart().orElseThrow()).layers();
    DoubleSummaryStatistics members = ends(layers, Chart.Mark.DASHED);
    assertEquals(4, members.getCount());
    double ensemble = ends(layers, Chart.Mark.LINE).getMax();
    assertTrue(members.getMin() < ensemble && ensemble < members.getMax());
    assertEquals(report.answer(), new Gist(request.preview(Work.serial())).answer());
  }

  private static DoubleSummaryStatistics ends(List<Chart.Layer> layers, Chart.Mark mark) {
    return layers.stream()
        .filter(layer -> layer.mark() == mark)
        .mapToDouble(layer -> layer.y()[layer.y().length - 1])
        .summaryStatistics();
  }
}
