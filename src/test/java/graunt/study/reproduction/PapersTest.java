package graunt.study.reproduction;

import static graunt.study.reproduction.Scorecards.changed;
import static graunt.study.reproduction.Scorecards.claim;
import static graunt.study.reproduction.Scorecards.claims;
import static graunt.study.reproduction.Scorecards.counts;
import static graunt.study.reproduction.Scorecards.run;
import static graunt.study.reproduction.Scorecards.totals;
import static graunt.testing.Fixtures.publicImport;
import static graunt.testing.Fixtures.publicTidy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import graunt.data.Area;
import graunt.data.Dataset;
import graunt.data.Mortality;
import graunt.data.Period;
import graunt.data.Series;
import graunt.data.Sex;
import graunt.ingest.Importer;
import graunt.report.Report;
import graunt.report.Table.Row;
import graunt.testing.Fixtures;
import graunt.testing.Reports;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The five papers on their publishers' data. The totals are those of docs/reproductions.md. */
class PapersTest {
  private static final JsonNode R = Fixtures.reference("papers");

  private static void assertClaim(Report report, String name, String verdict, String reason) {
    Row row = claim(report, name);
    assertEquals(verdict, row.text("verdict"), name);
    assertTrue(row.text("reason").contains(reason), row.text("reason"));
  }

  private static void assertReproduced(
      JsonNode expected, Report report, String name, double within) {
    assertEquals(expected.asDouble(), claim(report, name).number("reproduced"), within, name);
  }

  @Test
  void chembe() {
    Path[] files =
        Stream.of("USA", "GBR_NP", "JPN", "DEUTNP", "../../field/hmd/CAN")
            .flatMap(country -> Stream.of(country + ".Deaths", country + ".Exposures"))
            .map(name -> Fixtures.publicFile("hmd/" + name + "_1x1.txt"))
            .toArray(Path[]::new);
    Dataset oecd = publicImport("emissions/oecd_air_ghg_2017_edited.csv");
    Report report =
        run("chembe-2016", Map.of("mortality", Importer.read(files).data(), "emissions", oecd));
    assertEquals(counts(0, 6, 4, 0), totals(report, "Table 1"));
    assertEquals(counts(0, 3, 1, 0), totals(report, "Table 2"));
    assertEquals(14, claims(report).where("verdict", "within-noise").size());
    assertReproduced(R.at("/emissions/0/correlation"), report, "Table 1: USA, males", 1e-6);
    assertReproduced(R.at("/emissions/7/correlation"), report, "Table 1: Germany, females", 1e-6);
    assertClaim(report, "Table 1: Japan, males", "differs", "revisions");
    assertClaim(report, "Table 1: Canada, females", "differs", "may turn on");
  }

  @Test
  void stat0035() {
    Report report =
        run(
            "stat0035-2021",
            Map.of(
                "mortality", publicImport("hmd/GBR_NP.mltper_1x1.txt"),
                "population", publicImport("areas/ukmidyearestimates20182019ladcodes.xls"),
                "monthly-deaths", publicImport("areas/Monthly2018Mortality.xls")));
    assertEquals(counts(59, 0, 1, 28), totals(report, ""));
    assertReproduced(
        R.at("/local_areas/uk_male_residual_sd"), report, "Section 2.4: Residual SD", 1e-8);
    assertEquals(counts(3, 0, 0, 0), totals(report, "Section 3"));
    assertEquals(counts(55, 0, 0, 0), totals(report, "Section 4.3"));
    assertArrayEquals(
        Fixtures.numbers(R.at("/local_areas/group_sizes_age_variation")),
        Reports.column(report, "ages-cluster-summary", "areas"));
    assertClaim(report, "Section 4.7: SD, Lee-Carter", "not-checked", "local-deaths");
  }

  /** The real deaths are not at hand, so these follow Gompertz's law with a ripple. */
  @Test
  void stat0035ReadsEveryResidualFromLocalDeaths() {
    Mortality people = (Mortality) publicTidy("england-wales-population");
    Mortality.Builder deaths = new Mortality.Builder();
    for (int year = 2013; year <= 2019; year++) {
      for (int row = 0; row < people.size(); row++) {
        Mortality.Cell cell = people.cell(row);
        double rate =
            Math.exp(-10 + 0.09 * cell.age().start() + 0.3 * Math.sin(year * (row + 1.0)));
        deaths.add(
            new Mortality.Cell(
                Period.ofYear(year), cell.age(), Sex.TOTAL, cell.area(), cell.cause()),
            rate * people.population(row),
            people.population(row),
            Double.NaN,
            Double.NaN);
      }
    }
    Report report = run("stat0035-2021", Map.of("local-deaths", deaths.build()));
    assertEquals(0, totals(report, "Section 4.7").get(3));
    assertEquals(0, totals(report, "Section 4.8").get(3));
    assertClaim(report, "Section 4.7: Mean, Lee-Carter", "matches", "");
    assertEquals(
        120,
        report
            .table("models-residuals")
            .orElseThrow()
            .where("model", "by-cluster", "sample", "fitted")
            .get(0)
            .number("cells"));
  }

  @Test
  @Tag("slow")
  void fratoni() {
    Report report =
        run(
            "fratoni-2018",
            Map.of(
                "mortality", publicTidy("lazio"),
                "temperature", publicTidy("italy-temperature"),
                "seasonal-deaths", publicImport("italy/italy_weekly_deaths.csv")));
    assertEquals(counts(44, 36, 22, 1568), totals(report, ""));
    String males = "Table 6.2: Lazio, males, ";
    assertClaim(report, males + "Lee-Carter, all months", "matches", "");
    assertClaim(report, males + "Plat, all months", "close", "rebuilds deaths");
    assertClaim(report, "Table B.6.6: Lazio, males, Plat, all months", "close", "rebuilds deaths");
    assertGuide(
        report, males + "Seklecka high, all months", R.at("/temperature/3/aic").asDouble(), 0.02);
    assertGuide(report, "Table 6.1: Lazio, males, Lee-Carter, cold months", 1.241, 0.005);
    assertGuide(report, "Table 6.1: Lazio, females, Lee-Carter, cold months", 0.937, 0.005);
    // The weeks' warm factor is not quite the 0.92 that gives 19846 and 17388.
    assertGuide(report, males + "Lee-Carter, warm months", 19846, 50);
    assertGuide(report, "Table 6.2: Lazio, females, Lee-Carter, warm months", 17388, 50);
    assertClaim(report, "Table 5.3: Lazio, males, high, all months", "not-checked", "stands in");
    assertClaim(report, "Table 6.4: Lazio, females, O'Hare-Li, all months", "differs", "repeats");
    assertClaim(report, "Table 6.2: Sicily, males, Plat, all months", "not-checked", "Sicily");
  }

  private static void assertGuide(Report report, String name, double expected, double within) {
    assertClaim(report, name, "not-checked", "stands in");
    assertEquals(expected, claim(report, name).number("indicative"), within, name);
  }

  @Test
  @Tag("slow")
  void temperaturesGiveVerdictsAndRankingsOnlyUnderTheStationsName() {
    Dataset males = changed(publicTidy("lazio"), c -> c.sex() == Sex.MALE, c -> 1);
    Series italy = (Series) publicTidy("italy-temperature");
    Series renamed =
        Shaping.series(
            italy,
            Map.of(italy.areas().get(0), Area.of("Roma Collegio Romano")),
            italy.columns().stream().collect(Collectors.toMap(c -> c, c -> c)));
    Report report = run("fratoni-2018", Map.of("mortality", males, "temperature", renamed));
    assertClaim(report, "Table 5.3: Lazio, males, high, all months", "differs", "station");
    Row ranking = claim(report, "Ranking in Table 6.2: Lazio, males, Seklecka average, all months");
    assertEquals(
        Reports.cell(
            report,
            "models-comparison",
            "aic_rank",
            "last_year",
            "2011",
            "model",
            "seklecka-average"),
        ranking.number("reproduced"));
    assertEquals(
        ranking.number("reproduced") == 1 ? "matches" : "differs", ranking.text("verdict"));
  }

  @Test
  void fratoniChecksWhatItCanWithOneSexFewerYearsAndNoTemperatures() {
    Dataset part =
        changed(publicTidy("lazio"), c -> c.sex() == Sex.MALE && c.period().year() <= 2011, c -> 1);
    Report report = run("fratoni-2018", Map.of("mortality", part));
    assertEquals(counts(1, 2, 0, 105), totals(report, "Table 6.2"));
    assertClaim(
        report,
        "Table 6.2: Lazio, males, Seklecka low, all months",
        "not-checked",
        "\"temperature\"");
    assertClaim(report, "Table 6.2: Lazio, females, Plat, all months", "not-checked", "females");
    assertClaim(report, "Table 6.10: Lazio, males, Plat, all months", "not-checked", "2012-2016");
  }

  @Test
  void chukwu() {
    Report report = run("chukwu-2015", Map.of("mortality", publicTidy("nigeria")));
    assertEquals(counts(4, 0, 0, 0), totals(report, ""));
    assertReproduced(R.at("/limited_data/r_squared"), report, "Section 4: R²", 1e-9);
  }

  @Test
  void chukwuFromTheWhosFileWhichHasEachSexOnly() {
    Mortality who = (Mortality) publicImport("who-gho/LIFE_0000000029_NGA_rows.csv");
    assertEquals(counts(0, 4, 0, 0), totals(run("chukwu-2015", Map.of("mortality", who)), ""));

    // A population of women alone gives the women's rates.
    Mortality.Builder women = new Mortality.Builder();
    for (int row = 0; row < who.size(); row++) {
      double people = who.cell(row).sex() == Sex.FEMALE ? 1e9 : 1;
      women.add(who.cell(row), Double.NaN, Double.NaN, people, Double.NaN);
    }
    Report weighted = run("chukwu-2015", Map.of("mortality", who, "population", women.build()));
    assertEquals(
        0.182, Reports.cell(weighted, "fit-fitted", "observed", "age", "80-84", "year", "1990"));
  }

  @Test
  void valterFromTheHmdsDeathsNeedsTheMidYearPopulationToMatch() {
    Dataset hmd = publicImport("hmd/CZE.Deaths_1x1.txt", "hmd/CZE.Exposures_1x1.txt");
    assertEquals(counts(70, 54, 1, 58), totals(run("valter-2019", Map.of("mortality", hmd)), ""));
    for (Dataset deaths : List.of(hmd, publicImport("hmd/CZE.Deaths_1x1.txt"))) {
      Report report =
          run("valter-2019", Map.of("mortality", deaths, "population", publicTidy("czechia")));
      assertEquals(counts(85, 39, 1, 58), totals(report, ""));
    }
  }

  @Test
  void changedDataTurnsAMatchIntoDiffers() {
    Dataset higher =
        changed(publicTidy("nigeria"), c -> true, c -> c.period().year() == 2000 ? 1.2 : 1);
    Report report = run("chukwu-2015", Map.of("mortality", higher));
    assertEquals(counts(0, 0, 3, 0), totals(report, "Section 3"));

    Dataset oneYear =
        changed(publicTidy("czechia"), c -> true, c -> c.period().year() == 2010 ? 1.05 : 1);
    Report valter = run("valter-2019", Map.of("mortality", oneYear));
    assertClaim(valter, "Table 3.6: 2010, observed at birth", "differs", "");
    assertClaim(valter, "Table 3.6: 2011, observed at birth", "matches", "");
  }

  @Test
  void valter() {
    Report report =
        run(
            "valter-2019",
            Map.of("mortality", publicTidy("czechia"), "causes", publicTidy("czechia-causes")));
    assertEquals(counts(85, 39, 1, 58), totals(report, ""));
    assertReproduced(
        R.at("/causes/life_expectancy/14/e65_as_published"),
        report,
        "Table 3.6: 2017, observed at 65",
        1e-7);
    assertClaim(report, "Section 3.2: F", "not-checked", "2015-2017");
    assertEquals("", claim(report, "Section 3.2: F").text("reproduced"));
    assertEquals(0.9214, claim(report, "Table 3.5: R²").number("indicative"), 5e-5);
    assertEquals(9.267, claim(report, "Table 3.4: age90-94, estimate").number("indicative"), 5e-4);
  }

  /** The three missing years are filled with copies of 2014. */
  @Test
  void valterGivesVerdictsOnEveryYearFromDeathsByCauseAlone() {
    Mortality data = (Mortality) publicTidy("czechia-causes");
    Mortality.Builder filled = new Mortality.Builder();
    for (int row = 0; row < data.size(); row++) {
      Mortality.Cell cell = data.cell(row);
      int first = cell.period().year();
      for (int year = first; year <= (first == 2014 ? 2017 : first); year++) {
        filled.add(
            new Mortality.Cell(
                Period.ofYear(year), cell.age(), cell.sex(), cell.area(), cell.cause()),
            data.deaths(row),
            data.exposure(row),
            Double.NaN,
            Double.NaN);
      }
    }
    Report report = run("valter-2019", Map.of("mortality", filled.build()));
    assertEquals(0, claims(report).where("verdict", "not-checked").size());
    assertEquals(
        claim(report, "Table 3.4: age90-94, estimate").number("reproduced") + 0.1,
        claim(report, "Table 3.4: age95+, estimate").number("reproduced"),
        1e-9);
    assertClaim(report, "Table 3.7: Central", "close", "printed coefficients");
  }
}
