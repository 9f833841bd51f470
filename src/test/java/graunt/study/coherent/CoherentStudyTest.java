package graunt.study.coherent;

import static graunt.testing.Reports.assertNoGaps;
import static graunt.testing.Reports.assertRefused;
import static graunt.testing.Reports.assertSays;
import static graunt.testing.Reports.cell;
import static graunt.testing.Reports.prose;
import static graunt.testing.Reports.rows;
import static graunt.testing.Reports.tidy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.report.Report;
import graunt.report.Table;
import graunt.study.Study;
import graunt.testing.TestCatalog;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CoherentStudyTest {
  private static final String STUDY = "coherent";

  /** Two areas on one trend, pushed in opposite directions by an AR(1) with a constant. */
  private static String twoAreas(double phi, double constant, int years) {
    Random random = new Random(6);
    StringBuilder csv = new StringBuilder("year,area,age,deaths,exposure\n");
    double own = 0;
    for (int t = 0; t < years; t++) {
      own = constant + phi * own + 0.01 * random.nextGaussian();
      for (int x = 0; x < 5; x++) {
        for (int side : new int[] {-1, 1}) {
          double rate = Math.exp(-4 + 0.1 * x - 0.01 * t + side * own);
          csv.append((1800 + t) + (side < 0 ? ",East," : ",West,") + (60 + x));
          csv.append("," + 1e6 * rate + ",1000000\n");
        }
      }
    }
    return csv.toString();
  }

  private static Report run(String csv, String years) {
    Report report =
        new TestCatalog()
            .with("own", tidy(csv))
            .run(STUDY, Map.of("dataset", "own", "years", years));
    assertNoGaps(report);
    return report;
  }

  /** Of the log ratio of males to females at 60, over the last ten years of the forecast. */
  private static double lateChange(Report report, String model) {
    double change = 0;
    for (String sex : List.of("male", "female")) {
      double end =
          cell(report, "forecast", "rate", "sex", sex, "model", model, "age", "60", "year", "2062");
      double start =
          cell(report, "forecast", "rate", "sex", sex, "model", model, "age", "60", "year", "2052");
      change += (sex.equals("male") ? 1 : -1) * Math.log(end / start);
    }
    return Math.abs(change);
  }

  @Test
  void theExamplesRun() {
    for (Study.Example example : new CoherentStudy().examples()) {
      assertNoGaps(new TestCatalog().run(STUDY, example.parameters()));
    }
  }

  @Test
  void denmarkMatchesGnmAndOnlyLiLeeSettles() {
    Report report = new TestCatalog().run(STUDY, Map.of("dataset", "denmark"));
    // gnm 1.1-2: Lee-Carter on both sexes, then on each with that fit as an offset.
    assertEquals(
        3564.7942569,
        cell(report, "comparison", "deviance", "sex", "male", "model", "li-lee"),
        1e-3);
    assertEquals(
        3488.7310242,
        cell(report, "comparison", "deviance", "sex", "female", "model", "li-lee"),
        1e-3);
    assertTrue(lateChange(report, "li-lee") < 0.001);
    assertTrue(lateChange(report, "lee-carter") > 0.02);
  }

  @Test
  void recoversARevertingIndexWithoutAWarning() {
    Report report = run(twoAreas(0.6, 0, 200), "1800-1999");
    for (Table.Row row : rows(report, "reversion")) {
      assertEquals(0.6, row.number("phi"), 0.12);
      assertEquals("yes", row.text("reverts"));
    }
    assertFalse(prose(report).contains("not revert"));
    assertEquals(
        1, cell(report, "comparison", "ratio_end", "area", "East", "model", "li-lee"), 0.01);
  }

  @Test
  void aDivergingPopulationIsNamedAndHeld() {
    Report report = run(twoAreas(1.02, 0.01, 40), "1800-1839");
    assertSays(report, "does not revert for East and West");
    Table.Row row = rows(report, "comparison", "area", "West", "model", "li-lee").get(0);
    assertEquals(row.number("ratio_start"), row.number("ratio_end"), 1e-9);
  }

  @Test
  void aSuppressedCellIsNamedAndBarelyMovesTheForecast() {
    String whole = twoAreas(0.6, 0, 30);
    Report report = run(whole.replaceFirst("(1829,East,62),[^,]+", "$1,"), "1800-1829");
    assertSays(report, "East at 62 in 1829");
    String[] where = {"area", "East", "model", "li-lee", "age", "62", "year", "1850"};
    double expected = cell(run(whole, "1800-1829"), "forecast", "rate", where);
    assertEquals(expected, cell(report, "forecast", "rate", where), 0.001 * expected);
  }

  @Test
  void ratesAloneAtUnevenYearsAndManySmallAreasLeaveNoGap() {
    for (String dataset : List.of("slovenia", "us-road-deaths")) {
      Report report = new TestCatalog().run(STUDY, Map.of("dataset", dataset, "horizon", 10));
      assertNoGaps(report);
      rows(report, "forecast")
          .forEach(
              row ->
                  assertTrue(
                      row.number("lower_95") <= row.number("rate")
                          || !row.text("reason").isEmpty()));
      assertTrue(
          rows(report, "forecast", "model", "li-lee", "reason", "").size()
              > 0.95 * rows(report, "forecast", "model", "li-lee").size());
      rows(report, "comparison").forEach(row -> assertTrue(row.number("ratio_start") > 0));
    }
  }

  @Test
  void onePopulationOrTooFewYearsIsRefused() {
    TestCatalog catalog = new TestCatalog();
    assertRefused(
        catalog.request(STUDY, Map.of("dataset", "denmark", "sexes", "male")),
        "sexes",
        "at least 2");
    assertRefused(
        catalog.request(STUDY, Map.of("dataset", "denmark", "years", "2011-2012")),
        "years",
        "at least 4");
  }
}
