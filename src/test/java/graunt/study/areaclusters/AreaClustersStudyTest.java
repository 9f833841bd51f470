package graunt.study.areaclusters;

import static graunt.testing.Reports.assertNoGaps;
import static graunt.testing.Reports.assertRefused;
import static graunt.testing.Reports.assertSays;
import static graunt.testing.Reports.cell;
import static graunt.testing.Reports.column;
import static graunt.testing.Reports.row;
import static graunt.testing.Reports.rows;
import static graunt.testing.Reports.tidy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import graunt.areas.Verdict;
import graunt.compute.Work;
import graunt.report.Choropleth;
import graunt.report.Report;
import graunt.report.Table;
import graunt.report.Tree;
import graunt.study.Request;
import graunt.study.Study;
import graunt.study.areas.SimulatedRegions;
import graunt.testing.Fixtures;
import graunt.testing.TestCatalog;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class AreaClustersStudyTest {
  private static final String STUDY = "area-clusters";
  private static final JsonNode REFERENCE = Fixtures.reference("papers").get("local_areas");

  private static Report england(String statistic) {
    return new TestCatalog()
        .with("ons", Fixtures.publicTidy("england-wales-population"))
        .run(STUDY, Map.of("dataset", "ons", "statistic", statistic, "excludeAreas", "E06000058"));
  }

  private static Report run(CharSequence csv, String statistic) {
    return new TestCatalog()
        .with("own", tidy(csv))
        .run(STUDY, Map.of("dataset", "own", "statistic", statistic, "paths", 1000));
  }

  @Test
  void theBundledFilesAreTheGeneratorsOutput() throws IOException {
    assertEquals(SimulatedRegions.EXAMPLE.csv(), Files.readString(SimulatedRegions.DATA));
    assertEquals(SimulatedRegions.EXAMPLE.geoJson(1), Files.readString(SimulatedRegions.MAP));
  }

  @Test
  void theExamplesRunWithATreeAndAMap() {
    for (Study.Example example : new AreaClustersStudy().examples()) {
      Report report = new TestCatalog().run(STUDY, example.parameters());
      assertEquals(1, report.blocks(Tree.class).size());
      assertEquals(1, report.blocks(Choropleth.class).size());
      assertEquals(6, rows(report, "residuals").size());
      assertNoGaps(report);
    }
  }

  @Test
  void countSpreadGivesThePapersGroups() {
    Report report = england("count-spread");
    assertArrayEquals(
        Fixtures.numbers(REFERENCE.get("group_sizes_count_spread")),
        column(report, "cluster-summary", "areas"));
    List<String> expected = new ArrayList<>();
    REFERENCE.get("group_4").forEach(name -> expected.add(name.asText()));
    assertEquals(
        expected,
        rows(report, "clusters", "cluster", "4").stream()
            .map(r -> r.text("area_name"))
            .sorted()
            .toList());
    assertTrue(report.table("residuals").isEmpty());
    assertSays(report, "stops at the clusters");
  }

  @Test
  void ageVariationMatchesRpart() {
    assertArrayEquals(
        Fixtures.numbers(REFERENCE.get("group_sizes_age_variation")),
        column(england("age-variation"), "cluster-summary", "areas"));
  }

  @Test
  void recoversTheSimulatedClustersAndTheirTrends() {
    Report report =
        new TestCatalog().run(STUDY, Map.of("dataset", "simulated-regions", "paths", 1000));
    SimulatedRegions truth = SimulatedRegions.EXAMPLE;
    for (int g = 0; g < 40; g++) {
      assertEquals(
          truth.cluster(g) + 1, cell(report, "clusters", "cluster", "area", truth.area(g).code()));
    }
    for (int c = 0; c < 4; c++) {
      double change = cell(report, "cluster-fits", "yearly_change", "cluster", "" + (c + 1));
      assertEquals(100 * SimulatedRegions.drift(c), change, 1);
    }
    assertTrue(cell(report, "scores", "coverage_95", "model", "by-cluster") > 0.8);
  }

  @Test
  void weightsKeepChanceFromDecidingTheVerdict() {
    Map<String, Object> asked = Map.of("dataset", "simulated-regions", "paths", 1000);
    Report plain = new TestCatalog().run(STUDY, asked);
    assertEquals("hurt", rows(plain, "verdict").get(0).text("verdict"));
    assertSays(
        plain,
        "weighted by its deaths it is \"No clear gain\": an error of 0.0330 by cluster and 0.0339");

    // From svd() in R, on log rates scaled by the root of each age's deaths.
    Report weighted =
        new TestCatalog().run(STUDY, Map.of("dataset", "simulated-regions", "weights", "deaths"));
    assertEquals(0.0330, cell(weighted, "scores", "rmse", "model", "by-cluster"), 3e-4);
    assertEquals(0.0339, cell(weighted, "scores", "rmse", "model", "lee-carter-svd"), 3e-4);
    for (int c = 0; c < 4; c++) {
      double change = cell(weighted, "cluster-fits", "yearly_change", "cluster", "" + (c + 1));
      assertEquals(100 * SimulatedRegions.drift(c), change, 0.5);
    }
  }

  /** Four exact Lee-Carter clusters whose shares of each age differ and shift. */
  private static String exactClusters() {
    StringBuilder csv = new StringBuilder("year,area,age,deaths,exposure\n");
    for (int g = 0; g < 40; g++) {
      int c = g / 10;
      for (int t = 0; t < 10; t++) {
        for (int x = 0; x < 8; x++) {
          double exposure = 1e5 * Math.exp(-0.1 * c * x + 0.02 * c * t);
          double rate = Math.exp(-6 + 0.4 * x + 0.3 * c - (0.01 + 0.05 * c) * (1 + 0.1 * x) * t);
          csv.append((2000 + t) + ",A" + g + "," + (50 + x) + ",");
          csv.append(rate * exposure + "," + exposure + "\n");
        }
      }
    }
    return csv.toString();
  }

  @Test
  void recombiningWeightsEachAgeByItsOwnPopulation() {
    Report report = run(exactClusters(), "age-variation");
    for (Table.Row row : rows(report, "residuals", "model", "by-cluster")) {
      assertEquals(0, row.number("rmse"), 1e-9);
    }
    assertEquals("helped", rows(report, "verdict").get(0).text("verdict"));
  }

  @Test
  void theVerdictNeedsBothASizeableAndAConsistentChange() {
    assertEquals(Verdict.Outcome.HURT, new Verdict(0.05, 0.07, 2, 20, 0.0004).outcome());
    assertEquals(Verdict.Outcome.UNCLEAR, new Verdict(0.05, 0.049, 19, 20, 0.0001).outcome());
    assertEquals(Verdict.Outcome.UNCLEAR, new Verdict(0.05, 0.03, 12, 20, 0.5).outcome());
    double[][] larger = {{2}, {2}, {2}, {2}, {2}, {-2}};
    double[][] smaller = {{1}, {1}, {1}, {1}, {1}, {1}};
    assertEquals(2.0 / 64, Verdict.of(larger, smaller).p(), 1e-12);
  }

  @Test
  void heldOutDeathsReachNoClusterFitOrForecast() {
    String gaps = exactClusters().replaceAll("(2003,A7,52),[^,]+", "$1,");
    String other =
        gaps.lines()
            .map(
                line -> line.matches("2009,A\\d,.*") ? line.replaceFirst("(,5\\d),", "$1,9") : line)
            .collect(Collectors.joining("\n"));
    Report one = run(gaps, "mortality");
    Report two = run(other, "mortality");
    assertEquals(one.table("clusters"), two.table("clusters"));
    assertArrayEquals(column(one, "rates", "rate"), column(two, "rates", "rate"));
    assertNotEquals(one.table("residuals"), two.table("residuals"));
  }

  @Test
  void theTablesAreTheSameOnAnyNumberOfThreads() {
    Request request =
        new TestCatalog().request(STUDY, Map.of("dataset", "simulated-regions", "paths", 500));
    assertEquals(request.run(Work.serial()).tables(), request.run(TestCatalog.threads(3)).tables());
  }

  @Test
  void theScottishCouncilsRunWithMaps() {
    TestCatalog catalog =
        new TestCatalog()
            .with("nrs", Fixtures.publicTidy("scotland-councils"))
            .with("map", Fixtures.publicBoundaries("geogUACounty2019GB.json"));
    for (String study : List.of(STUDY, "area-trends")) {
      Report report = catalog.run(study, Map.of("dataset", "nrs", "boundaries", "map"));
      double[] values = report.blocks(Choropleth.class).get(0).values();
      assertEquals(32, Arrays.stream(values).filter(Double::isFinite).count());
      assertTrue(report.table("data-issues").isEmpty());
      assertNoGaps(report);
    }
  }

  @Test
  void theUsStatesRunFromCdcWonderWithMapsAndSuppressedCells() {
    TestCatalog catalog =
        new TestCatalog()
            .with("wonder", Fixtures.publicImport("areas/deaths_per_state_total.csv"))
            .with("map", Fixtures.publicImport("areas/us-states.json"));
    Map<String, String> asked = Map.of("dataset", "wonder", "boundaries", "map");
    Report trends = catalog.run("area-trends", asked);
    assertEquals(5112970, cell(trends, "areas", "deaths", "area", "California"));
    for (Report report : List.of(trends, catalog.run(STUDY, asked))) {
      double[] values = report.blocks(Choropleth.class).get(0).values();
      assertEquals(51, Arrays.stream(values).filter(Double::isFinite).count());
      assertEquals(31, cell(report, "data-issues", "cells", "area", "Vermont"));
      assertNoGaps(report);
    }
  }

  @Test
  void tooFewAreasOrYearsAreRefusedWithTheNumberNeeded() {
    TestCatalog catalog = new TestCatalog();
    String data = "simulated-regions";
    assertRefused(
        catalog.request(STUDY, Map.of("dataset", data, "clusters", 6)), "clusters", "at least 42");
    assertRefused(catalog.request(STUDY, Map.of("dataset", "denmark")), "clusters", "at least 28");
    assertRefused(
        catalog.request(STUDY, Map.of("dataset", data, "holdOut", 10)), "holdOut", "at least 13");
    assertRefused(
        catalog.request(STUDY, Map.of("dataset", data, "years", "2018-2019")),
        "years",
        "at least 3");
  }

  private static Report run(CharSequence csv, Map<String, ?> more) {
    Map<String, Object> values = new HashMap<>(Map.of("dataset", "own", "paths", 100));
    values.putAll(more);
    return new TestCatalog().with("own", tidy(csv)).run(STUDY, values);
  }

  /** The exact clusters, with a fifth more deaths in one year. */
  private static String withShock(int year) {
    return exactClusters()
        .lines()
        .map(
            line -> {
              String[] cells = line.split(",", -1);
              cells[3] =
                  cells[0].equals("" + year) ? "" + 1.2 * Double.parseDouble(cells[3]) : cells[3];
              return String.join(",", cells);
            })
        .collect(Collectors.joining("\n"));
  }

  @Test
  void aShockInTheLastFittedYearFadesAndBendsNoTrend() {
    Report report = run(withShock(2007), Map.of("shockYears", 2007));
    // The truth has no excess left, so the errors are the half and the quarter that the forecast
    // keeps.
    assertEquals(
        -Math.log(1.2) / 2,
        cell(report, "residuals", "min", "model", "by-cluster", "sample", "held-out"),
        1e-9);
    assertEquals(
        -Math.log(1.2) / 4,
        cell(report, "residuals", "max", "model", "by-cluster", "sample", "held-out"),
        1e-9);
    assertSays(report, "take no trend, variation or starting level");
    Report kept = run(withShock(2007), Map.of("shockYears", 2007, "shocks", "keep"));
    assertEquals(kept.table("parameters"), report.table("parameters"));
    assertTrue(
        cell(kept, "residuals", "mean", "model", "by-cluster", "sample", "held-out")
            < -Math.log(1.2));
    assertSays(run(withShock(2009), Map.of()), "No forecast could have foreseen");
  }

  @Test
  void residualsByClusterShowWhichClusterIsOff() {
    Report report =
        run(exactClusters().replaceAll("(2003,A0,52),[^,]+", "$1,2000"), "age-variation");
    String off = row(report, "clusters", "area", "A0").text("cluster");
    for (Table.Row row : rows(report, "cluster-residuals")) {
      assertEquals(row.text("cluster").equals(off), row.number("rmse") > 1e-9);
    }
    assertTrue(
        cell(
                report,
                "cluster-residual-cells",
                "residual",
                "cluster",
                off,
                "age",
                "52",
                "year",
                "2003")
            > 0);
  }

  @Test
  void theChangeOfAgeStructureIsTheRiseOfTheMeanAgeInADecade() {
    StringBuilder csv = new StringBuilder("year,area,age,exposure\n");
    for (int g = 0; g < 14; g++) {
      for (int t = 0; t < 3; t++) {
        int moved = g % 2 == 0 ? 10 * t : -20 * t;
        csv.append(
            "%d,A%d,30,%d\n%d,A%d,31,%d\n"
                .formatted(2000 + t, g, 500 + 10 * g - moved, 2000 + t, g, 500 - 10 * g + moved));
      }
    }
    Report report = run(csv, Map.of("statistic", "age-change"));
    assertEquals(0.1, cell(report, "clusters", "value", "area", "A4"), 1e-9);
    assertEquals(-0.2, cell(report, "clusters", "value", "area", "A7"), 1e-9);
    assertArrayEquals(new double[] {7, 7}, column(report, "cluster-summary", "areas"));
    assertRefused(
        new TestCatalog()
            .with("own", tidy(csv))
            .request(STUDY, Map.of("dataset", "own", "statistic", "age-change", "years", "2000")),
        "statistic",
        "at least 2 years");
  }

  @Test
  void aFewGroupsAreEachTheirOwnCluster() {
    Report report = run(exactClusters().replaceAll("\\d+,A(?!(0|10|20|30),).*\n", ""), Map.of());
    assertArrayEquals(new double[] {1, 1, 1, 1}, column(report, "cluster-summary", "areas"));
    assertEquals(0, cell(report, "scores", "rmse", "model", "by-cluster"), 1e-9);
    assertSays(report, "Each area is a cluster of its own");
  }
}
