package graunt.study.areatrends;

import static graunt.testing.Reports.assertNoGaps;
import static graunt.testing.Reports.assertRefused;
import static graunt.testing.Reports.assertSays;
import static graunt.testing.Reports.cell;
import static graunt.testing.Reports.column;
import static graunt.testing.Reports.prose;
import static graunt.testing.Reports.rows;
import static graunt.testing.Reports.tidy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.areas.Standard;
import graunt.data.AgeGroup;
import graunt.report.BoxPlot;
import graunt.report.Chart;
import graunt.report.Choropleth;
import graunt.report.Report;
import graunt.study.Study;
import graunt.testing.Fixtures;
import graunt.testing.TestCatalog;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AreaTrendsStudyTest {
  private static final String STUDY = "area-trends";

  /** Rates of 1% and 10% at two ages, times 1, 2 and 3 by area, halving each year. */
  private static String exact() {
    StringBuilder csv = new StringBuilder("year,area,age,deaths,exposure\n");
    List<String> names = List.of("Ohio", "Iowa", "Atlantis");
    for (int g = 0; g < 3; g++) {
      for (int t = 0; t < 4; t++) {
        String key = (2000 + t) + "," + names.get(g);
        csv.append(key + ",0-64," + 640 * (g + 1) / (1 << t) + ",64000\n");
        csv.append(
            key + ",65+," + 800 * (g + 1) * (g + 1) / (1 << t) + "," + 8000 * (g + 1) + "\n");
      }
    }
    return csv.toString();
  }

  private static Report run(String csv, Map<String, ?> more) {
    Map<String, Object> parameters = new HashMap<>(more);
    parameters.put("dataset", "own");
    Report report = new TestCatalog().with("own", tidy(csv)).run(STUDY, parameters);
    assertNoGaps(report);
    return report;
  }

  private static TestCatalog england() {
    return new TestCatalog()
        .with("ons", Fixtures.publicTidy("england-wales-monthly"))
        .with("map", Fixtures.publicBoundaries("geogUACounty2019GB.json"));
  }

  @Test
  void theExamplesRunWithMaps() {
    for (Study.Example example : new AreaTrendsStudy().examples()) {
      Report report = new TestCatalog().run(STUDY, example.parameters());
      assertEquals(5, report.blocks(Choropleth.class).size());
      assertTrue(report.table("data-issues").isEmpty());
      assertEquals(
          1, Arrays.stream(column(report, "parameters", "value", "term", "b")).sum(), 1e-12);
      assertNoGaps(report);
    }
  }

  @Test
  void matchesRWithEqualMonthsAndWithoutScilly() {
    Report report =
        england()
            .run(
                STUDY,
                Map.of("dataset", "ons", "excludeAreas", "E06000053", "monthLength", "equal"));
    assertEquals(
        Fixtures.reference("papers").at("/local_areas/area_by_month_residual_sd").asDouble(),
        cell(report, "residuals", "sd"),
        1e-9);
  }

  @Test
  void monthsWithNoDeathsAreNamed() {
    Report report = england().run(STUDY, Map.of("dataset", "ons", "boundaries", "map"));
    assertEquals(6, cell(report, "data-issues", "cells", "area", "E06000053"));
    assertSays(report, "half a death in 6 cells with none, in Isles of Scilly");
    assertEquals(173 * 12, cell(report, "residuals", "cells"));
    assertEquals("Jan", report.blocks(BoxPlot.class).get(0).boxes().get(0).label());
    assertNoGaps(report);
  }

  @Test
  void standardisingRemovesTheAgeStructure() {
    Report report = run(exact(), Map.of());
    double ohio = cell(report, "areas", "standardised_rate", "area", "Ohio");
    assertEquals((0.8 * 0.01 + 0.2 * 0.1) * 15 / 32, ohio, 1e-12);
    assertEquals(3 * ohio, cell(report, "areas", "standardised_rate", "area", "Atlantis"), 1e-12);
    assertEquals(1440 / 72000.0 * 15 / 32, cell(report, "areas", "rate", "area", "Ohio"), 1e-12);
    assertEquals(0, cell(report, "residuals", "sd"), 1e-12);
    assertEquals(
        3 * 1.5 * Math.log(2), column(report, "parameters", "value", "term", "k")[0], 1e-9);
  }

  @Test
  void theEuropeanStandardHasItsPublishedWeights() {
    double[] weights =
        Standard.european(List.of(AgeGroup.single(0), AgeGroup.of(1, 64), AgeGroup.open(65)));
    assertEquals("[1000.0, 79500.0, 19500.0]", Arrays.toString(weights));
  }

  @Test
  void withoutBoundariesThereAreRankedDotPlots() {
    Report report = run(exact(), Map.of());
    assertTrue(report.blocks(Choropleth.class).isEmpty());
    Chart deaths = report.blocks(Chart.class).get(0);
    assertEquals(List.of("Ohio", "Iowa", "Atlantis"), deaths.y().categories());
  }

  @Test
  void anAreaWithNoBoundaryIsListedAndStillFitted() {
    Report report = run(exact(), Map.of("boundaries", "us-states"));
    assertEquals(
        "Atlantis", rows(report, "data-issues", "issue", "no boundary").get(0).text("area"));
    assertSays(report, "No boundary matches the code or name of Atlantis");
    assertEquals(3, cell(report, "summary", "areas"));
    assertSays(run(exact(), Map.of("boundaries", "simulated-regions-map")), "None of the areas");
  }

  @Test
  void aSuppressedCellDoesNotPassForAFall() {
    Report report = run(exact().replace("2001,Iowa,0-64,640,", "2001,Iowa,0-64,,"), Map.of());
    assertEquals("age 0-64 in 2001", rows(report, "data-issues").get(0).text("detail"));
    double rate = cell(report, "fitted", "observed", "area", "Iowa", "period", "2001");
    assertEquals(2240 / 80000.0, rate, 0.001);
  }

  @Test
  void aMissingYearHasNoWeight() {
    Report report = run(exact().replaceAll("2002,Iowa.*\n", ""), Map.of());
    assertEquals(11, cell(report, "residuals", "cells"));
    double fitted = cell(report, "fitted", "fitted", "area", "Iowa", "period", "2002");
    assertEquals(1120 / 80000.0, fitted, 1e-7);
  }

  @Test
  void anAreaWithNoDeathsIsLeftOutByName() {
    Report report = run(exact().replaceAll("(Iowa,[^,]+),\\d+", "$1,0"), Map.of());
    assertSays(report, "Left out for lack of data: Iowa");
    assertEquals(2, cell(report, "summary", "areas"));
  }

  @Test
  void ratesAloneAreStandardised() {
    StringBuilder csv = new StringBuilder("year,area,age,rate\n");
    for (int year = 2000; year < 2003; year++) {
      csv.append(
          "Y,A,0-64,0.002\nY,A,65+,0.04\nY,B,0-64,0.003\nY,B,65+,0.05\n".replace("Y", "" + year));
    }
    Report report = run(csv.toString(), Map.of());
    assertEquals(
        0.805 * 0.002 + 0.195 * 0.04,
        cell(report, "areas", "standardised_rate", "area", "A"),
        1e-12);
  }

  @Test
  void tooLittleDataIsRefusedWithTheNumberNeeded() {
    TestCatalog catalog = new TestCatalog();
    assertRefused(
        catalog.request(STUDY, Map.of("dataset", "us-road-deaths", "years", "1982-1983")),
        "years",
        "at least 3");
    assertRefused(
        catalog.request(STUDY, Map.of("dataset", "denmark")), "dataset", "at least 2 areas");
  }

  @Test
  void januaryIsHighestSeptemberLowestAndTheCityFitsWorst() {
    Report report =
        england()
            .run(
                STUDY,
                Map.of("dataset", "ons", "excludeAreas", "E06000053", "monthLength", "equal"));
    // STAT0035, sections 3.1.1 and 3.4.
    assertEquals(
        "2018-01",
        rows(report, "periods").stream()
            .filter(r -> r.number("rank") == 1)
            .findFirst()
            .orElseThrow()
            .text("period"));
    assertEquals(12, cell(report, "periods", "rank", "period", "2018-09"));
    assertEquals(1, cell(report, "areas", "residual_rank", "area", "E09000001"));
  }

  @Test
  void aGapThatChanceCouldGiveIsCalledThat() {
    Random random = new Random(1);
    StringBuilder csv = new StringBuilder("year,area,deaths,exposure\n");
    for (int i = 0; i < 30 * 5; i++) {
      csv.append(
          "%d,A%d,%d,2000\n"
              .formatted(
                  2000 + i % 5,
                  i / 5,
                  IntStream.range(0, 2000).filter(one -> random.nextInt(100) == 0).count()));
    }
    assertSays(
        run(csv.toString(), Map.of()), "(within chance), does not show that the areas differ");
    assertFalse(prose(run(exact(), Map.of())).contains("within chance"));
  }
}
