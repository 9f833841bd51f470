package graunt.study.reproduction;

import static graunt.study.reproduction.Scorecards.claim;
import static graunt.study.reproduction.Scorecards.claims;
import static graunt.study.reproduction.Scorecards.counts;
import static graunt.study.reproduction.Scorecards.run;
import static graunt.study.reproduction.Scorecards.totals;
import static graunt.testing.Reports.assertRefused;
import static graunt.testing.Reports.tidy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Report;
import graunt.report.Table;
import graunt.study.Request;
import graunt.testing.TestCatalog;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReproductionStudyTest {
  private static Request request(Map<String, ?> values) {
    return new TestCatalog().request("reproduction", values);
  }

  @ParameterizedTest
  @CsvSource({
    "chembe-2016,28,6,0,0",
    "stat0035-2021,88,1,0,1",
    "fratoni-2018,1670,28,0,4",
    "chukwu-2015,4,1,0,0",
    "valter-2019,183,58,36,1"
  })
  void withNoDataItsOwnNumbersGiveVerdictsAndTheExamplesGiveNone(
      String paper, int figures, int match, int close, int differ) {
    Report empty = run(paper, Map.of());
    assertEquals(counts(match, close, differ, figures - match - close - differ), totals(empty, ""));
    Table table = claims(empty);
    assertEquals(
        List.of("claim", "published", "reproduced", "verdict", "reason"),
        table.columns().stream().limit(5).map(Column::name).toList());
    assertEquals(figures, table.where().stream().map(row -> row.text("claim")).distinct().count());
    assertTrue(
        table.where("verdict", "not-checked").stream()
            .allMatch(row -> row.text("reason").contains("role")));

    Report tried = request(Map.of("paper", paper, "example", true)).run(TestCatalog.threads(2));
    assertEquals(counts(0, 0, 0, figures), totals(tried, ""));
    assertFalse(tried.blocks(Chart.class).isEmpty());
  }

  @Test
  void everyKnownReasonAppliesToSomeFigure() {
    for (Paper paper : Papers.all()) {
      List<Figure> figures = paper.figures();
      for (Rule rule : paper.reasons()) {
        assertTrue(figures.stream().anyMatch(rule::covers), rule.toString());
      }
    }
  }

  @Test
  void aToleranceIsHalfTheLastPrintedDigitUnlessTheFigureIsADraw() {
    Report report = run("chembe-2016", Map.of());
    assertEquals(0.00005, claim(report, "Table 1: Canada, males").number("tolerance"));
    assertEquals(83.1, claim(report, "Table 2: UK, males, base").number("tolerance"), 0.05);
  }

  @Test
  void valtersFittedExpectanciesFollowFromHisCoefficients() {
    Report report = run("valter-2019", Map.of());
    List<Table.Row> fitted =
        claims(report).where().stream()
            .filter(row -> row.text("claim").contains("fitted at"))
            .toList();
    assertEquals(30, fitted.size());
    fitted.forEach(row -> assertEquals(0.0555, row.number("difference"), 0.011, row.text("claim")));
    List<Table.Row> stresses =
        claims(report).where().stream()
            .filter(row -> row.text("claim").matches("Table 3.[78].*"))
            .toList();
    assertEquals(
        6, stresses.stream().filter(row -> Math.abs(row.number("difference")) < 0.075).count());
    assertEquals(39.18, claim(report, "Table 3.8: Drug resistance").number("reproduced"), 0.005);
  }

  @Test
  void fratonisCountsAreCheckedAgainstHisTables() {
    Report report = run("fratoni-2018", Map.of());
    assertEquals(168, claim(report, "Footnote 41: Lee-Carter").number("reproduced"));
    assertEquals("matches", claim(report, "Section 6.3.2: High, best of all").text("verdict"));
  }

  @ParameterizedTest
  @CsvSource({
    "valter-2019,mortality,finland,Czechia",
    "valter-2019,causes,denmark,Czechia",
    "chembe-2016,emissions,gdp,USA",
    "stat0035-2021,local-deaths,simulated-regions,at least 150"
  })
  void anotherPlacesDataIsRefusedBeforeTheRun(
      String paper, String role, String id, String lacking) {
    assertRefused(
        request(Map.of("paper", paper, "datasets", Map.of(role, id))), "datasets", lacking);
  }

  @Test
  void dataThatLacksWhatItsRoleNeedsIsRefusedByName() {
    String ages = "year,age,deaths,exposure\n%1$d,0,5,1000\n%1$d,1+,90,9000\n";
    Map.of(
            Map.of("mortality", tidy(ages.formatted(1990))),
                "has 1990, and the paper used 2003-2017",
            Map.of("causes", tidy(ages.formatted(2010))), "not split by cause",
            Map.of("mortality", tidy("year,age,deaths\n2010,0,5\n2010,1+,90\n")), "no death rates",
            Map.of("population", tidy("year,age,deaths\n2010,0,5\n")), "has no population",
            Map.of(
                    "mortality",
                    tidy(ages.formatted(2010)),
                    "population",
                    tidy("year,age,population\n2010,0,1000\n")),
                "aged 1+ in Czechia in 2010")
        .forEach(
            (roles, words) ->
                assertRefused(Scorecards.request("valter-2019", roles), "datasets", words));
  }

  @Test
  void aWrongRoleKindOrIdIsRefused() {
    Map.of(
            Map.of("deaths", "denmark"), "Its roles are mortality, emissions",
            Map.of("mortality", "gdp"), "choose a data set of the kind \"mortality\"",
            Map.of("mortality", "absent"), "There is no data set")
        .forEach(
            (roles, message) -> {
              String problem = request(Map.of("paper", "chembe-2016", "datasets", roles)).problem();
              assertTrue(problem.contains(message), problem);
            });
  }
}
