package graunt.study.causes;

import static graunt.testing.Reports.prose;
import static graunt.testing.Reports.rows;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.compute.Work;
import graunt.ingest.Tidy;
import graunt.report.Report;
import graunt.report.Table;
import graunt.study.Request;
import graunt.testing.TestCatalog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class CausesStudyTest {
  private static final TestCatalog CATALOG = new TestCatalog();

  /** Denmark, without the slow parts unless they are asked for. */
  private static Map<String, Object> denmark(Map<String, ?> more) {
    Map<String, Object> values =
        new HashMap<>(Map.of("dataset", "denmark-causes", "copula", "none", "horizon", 0));
    values.putAll(more);
    return values;
  }

  private static Report run(Map<String, ?> more) {
    return CATALOG.run("causes", denmark(more));
  }

  private static double stressed(Report report, String scenario) {
    return rows(report, "stresses", "scenario", scenario).get(0).number("expectancy");
  }

  private static void assertSays(String text, String part) {
    assertTrue(text.contains(part), text);
  }

  private static void assertRefused(String parameter, Object value, String part) {
    Request request = CATALOG.request("causes", denmark(Map.of(parameter, value)));
    assertSays(request.errors().getOrDefault(parameter, request.problem() + "?"), part);
  }

  /** Two causes at ages 60 to 90+ in six years, each line of the file changed as given. */
  private static Request small(UnaryOperator<String> edit, double total, Map<String, ?> more) {
    StringBuilder csv = new StringBuilder("year,age,cause,deaths,exposure\n");
    List<String> ages = List.of("60-69", "70-79", "80-84", "85-89", "90-94", "95+");
    for (int t = 0; t < 6; t++) {
      for (int x = 0; x < ages.size(); x++) {
        int heart = (30 + (t * 7 + x * 3) % 5 - t) << x;
        int cancer = 20 + 15 * x + (t * 5 + x) % 7;
        String line = (2000 + t) + "," + ages.get(x) + ",%s,%s,4000\n";
        csv.append(edit.apply(line.formatted("Heart", heart)));
        csv.append(edit.apply(line.formatted("Cancer", cancer)));
        csv.append(total > 0 ? line.formatted("All causes", total * (heart + cancer)) : "");
      }
    }
    Map<String, Object> values = new HashMap<>(more);
    values.put("dataset", "small");
    return new TestCatalog()
        .with("small", Tidy.read(csv.toString().getBytes(UTF_8)))
        .request("causes", values);
  }

  @Test
  void runsWithOneClickAndGivesTheSameTablesOnAnyThreads() {
    Request request = CATALOG.request("causes", Map.of("dataset", "denmark-causes"));
    Report report = request.run(TestCatalog.threads(3));
    assertEquals(
        report.tables(), CATALOG.request("causes", request.values()).run(Work.serial()).tables());
    assertEquals(7, rows(report, "stresses").size());
    for (String id :
        List.of("stresses", "life-expectancy", "elimination", "decrements", "dependence")) {
      report.table(id).orElseThrow().rows().forEach(row -> assertFalse(row.contains(null), id));
    }
    rows(report, "forecast").stream()
        .collect(
            Collectors.groupingBy(
                row -> row.text("year") + row.text("age"),
                Collectors.summingDouble(row -> row.number("probability"))))
        .values()
        .forEach(sum -> assertEquals(1, sum, 1e-12));
    rows(report, "dependence", "tau", "0")
        .forEach(row -> assertEquals(row.number("gain_independent"), row.number("gain"), 1e-6));
    rows(report, "forecast-check").forEach(row -> assertTrue(row.number("coverage_95") > 90));
  }

  @Test
  void groupsCausesByPresetOrEitherWayRound() {
    List<Table.Row> seven = rows(run(Map.of("causeGroups", "icd-10")), "causes");
    assertEquals(7, seven.size());
    assertEquals("Cardiac; Cerebrovascular", seven.get(0).text("members"));
    List<Table> expected =
        run(Map.of("causeGroups", Map.of("Cardiac", "Heart", "Cerebrovascular", "Heart"))).tables();
    for (Object same :
        List.of(
            Map.of("Heart", List.of("Cardiac", "cerebrovascular")),
            "cause,group\nCardiac,Heart\nCerebrovascular,Heart")) {
      assertEquals(expected, run(Map.of("causeGroups", same)).tables());
    }
  }

  @Test
  void theUsersOwnStressesCanRestateThePresets() {
    List<Object> stresses =
        List.of(
            "climate",
            Map.of("scenario", "pandemic"),
            Map.of("name", "warm", "factors", Map.of("circulatory", 1.6, "Respiratory", 1.75)),
            Map.of("name", "flu", "cause", "circulatory", "addition", 0.0015, "duration", 1),
            Map.of("name", "endless", "factor", 0),
            Map.of("name", "young", "cause", "Cancer", "factor", 3, "ages", "0-39"));
    Request request =
        CATALOG.request(
            "causes",
            denmark(Map.of("stresses", stresses, "copula", Map.of("family", "frank", "tau", 0.5))));
    assertEquals(0.5, request.values().get("tau"));
    assertEquals(request.values(), CATALOG.request("causes", request.values()).values());
    Report report = run(Map.of("stresses", stresses));
    assertEquals(stressed(report, "climate"), stressed(report, "warm"), 1e-12);
    assertEquals(stressed(report, "pandemic"), stressed(report, "flu"), 1e-12);
    assertEquals(stressed(report, "central"), stressed(report, "young"), 1e-12);
    assertSays(
        prose(report), "Your scenario \"warm\" shortens life expectancy at 40 by 2.32 years");
    assertSays(
        rows(report, "stresses", "scenario", "endless").get(0).text("description"), "Not run");
  }

  @Test
  void thePresetsFollowTheUsersCategories() {
    Report report =
        run(Map.of("causeCategories", Map.of("other", List.of("Cardiac", "Cerebrovascular"))));
    assertSays(prose(report), "Not run: Pandemic");
    assertTrue(stressed(report, "climate") > stressed(run(Map.of()), "climate") + 1);
  }

  @Test
  void aStressActsOnTheClosedRatesAndDoesNotBendTheKannistoCurve() {
    Report report = run(Map.of("ages", "0-84", "closure", "kannisto", "age", 70));
    double central = stressed(report, "central");
    assertEquals(
        rows(report, "life-expectancy", "year", "1983-1987", "age", "0").get(0).number("observed"),
        rows(report, "elimination", "age", "0").stream()
            .mapToDouble(row -> row.number("expectancy") - row.number("gain"))
            .findFirst()
            .orElseThrow(),
        1e-9);
    // About 0.0015 more die in the first group, each losing the rest of life.
    assertEquals(-0.0015 * (central - 2.5), stressed(report, "pandemic") - central, 0.001);
  }

  @Test
  void causesWithNamesThatSayNothingGetNoScenarioByCategory() {
    Report report =
        small(line -> line.replace("Heart", "A").replace("Cancer", "B"), 0, Map.of())
            .run(Work.serial());
    assertSays(prose(report), "Not run: Pandemic, Explosion, Climate and Drug resistance");
  }

  private static Report fiveYear(UnaryOperator<String> edit, Map<String, ?> more)
      throws IOException {
    String csv =
        Files.readAllLines(Path.of("src/test/resources/figures/causes-five-year.csv")).stream()
            .map(edit)
            .collect(Collectors.joining("\n"));
    Map<String, Object> values = new HashMap<>(more);
    values.putAll(Map.of("dataset", "own", "age", 65, "copula", "none", "paths", 100));
    return new TestCatalog().with("own", Tidy.read(csv.getBytes(UTF_8))).run("causes", values);
  }

  @Test
  void valtersStressesAreHisAndSolvencyIisFollowItsArticles() throws IOException {
    Report report = fiveYear(line -> line, Map.of());
    Table.Row his = rows(report, "stresses", "scenario", "longevity").get(0);
    assertEquals(6.16, his.number("annuity_change"), 0.005);
    assertSays(his.text("description"), "Valter's");
    // 7.26 to 7.38, by how a five-year group's q is spread over its years.
    assertEquals(
        7.32,
        rows(report, "solvency-stresses", "article", "138").get(0).number("annuity_change"),
        0.06);
    // 0.15 points more of those aged 65 lose every payment but the first, of whom 1 - q had them.
    double annuity = rows(report, "stresses", "scenario", "central").get(0).number("annuity");
    double q = rows(report, "decrements", "age", "65-69").get(0).number("qx") / 5;
    assertEquals(
        annuity - 0.0015 * (annuity - 1) / (1 - q),
        rows(report, "solvency-stresses", "article", "143").get(0).number("annuity"),
        1e-9);
  }

  @Test
  void aShockYearStaysInTheFitAndOutOfTheForecast() throws IOException {
    UnaryOperator<String> shock =
        line -> {
          String[] cells = line.split(",", -1);
          cells[3] = line.startsWith("2019") ? "" + 1.2 * Double.parseDouble(cells[3]) : cells[3];
          return String.join(",", cells);
        };
    Report calm = fiveYear(line -> line, Map.of("toYear", 2035));
    Report out = fiveYear(shock, Map.of("toYear", 2035, "shockYears", "2019"));
    Report kept = fiveYear(shock, Map.of("toYear", 2035, "shocks", "keep"));
    assertEquals(e65(calm, 2035), e65(out, 2035), 0.1);
    assertTrue(e65(kept, 2023) < e65(calm, 2023) - 1);
    // Half of an excess of 20% is left after a year.
    assertEquals(e65(calm, 2020) - 0.75, e65(out, 2020), 0.15);
    assertEquals(kept.table("coefficients"), out.table("coefficients"));
  }

  private static double e65(Report report, int year) {
    return rows(report, "life-expectancy-forecast", "year", "" + year, "age", "65")
        .get(0)
        .number("expectancy");
  }

  @Test
  void agesFarFromTheEndOfLifeGiveNoGainsAndNoAnnuity() {
    Report report = run(Map.of("ages", "60-69", "age", 60));
    for (String id : List.of("elimination", "stresses", "solvency-stresses", "life-expectancy")) {
      rows(report, id).forEach(row -> assertFalse(row.text("reason").isEmpty(), id));
    }
    assertEquals("", rows(report, "stresses").get(0).text("annuity"));
  }

  @Test
  void namesWhatIsWrong() {
    assertRefused("stresses", List.of(Map.of("cause", "Cancer", "factor", -2)), "-2 on \"Cancer\"");
    assertRefused(
        "ownStresses", List.of(Map.of("cause", "Gout", "factor", 2)), "no cause \"Gout\"");
    assertRefused("ownStresses", List.of(Map.of("cause", "Cancer")), "changes nothing");
    assertRefused("stresses", List.of("plague"), "plague");
    assertRefused("causeGroups", Map.of("Gout", "Other"), "no cause \"Gout\"");
    assertRefused("causeGroups", Map.of("A", List.of("Liver"), "B", List.of("Liver")), "in both");
    assertRefused("causeGroups", "by colour", "not a grouping");
    assertRefused("referenceCause", "Gout", "Gout");
    assertRefused("copula", Map.of("family", "frank", "tau", -0.2), "-0.2");
    assertRefused("age", 42, "such as 40 or 45");
    assertRefused("year", 2000, "no year 2000");
    assertRefused("dataset", "denmark", "not split by cause");
  }

  @Test
  void comparesTheCausesWithAGivenTotal() {
    UnaryOperator<String> same = UnaryOperator.identity();
    assertEquals(2, rows(small(same, 1, Map.of()).run(Work.serial()), "causes").size());
    Report partial = small(same, 1.25, Map.of()).run(Work.serial());
    assertSays(prose(partial), "less than the given total in 36 cells: at age 95+ in 2002");
    assertEquals(
        20, rows(partial, "causes", "cause", CauseData.REMAINDER).get(0).number("share"), 1e-9);
    assertSays(small(same, 0.8, Map.of()).problem(), "more than the given total");
  }

  @Test
  void aProbabilityAboveOneIsNotedAndNeverNaN() {
    Report report =
        small(
                line -> line.contains("90-94") ? line.replace(",4000", ",900") : line,
                0,
                Map.of("separation", "half", "closure", "open"))
            .run(Work.serial());
    assertSays(prose(report), "At ages 90-94, q = n m / (1 + n m / 2) reaches 1");
    rows(report, "decrements").forEach(row -> assertTrue(row.number("qx") <= 1));
    rows(report, "life-expectancy").forEach(row -> assertEquals(0, row.number("difference"), 0.5));
  }

  @Test
  void copesWithGapsEmptyOldAgesAndASingleYear() {
    UnaryOperator<String> gap = line -> line.startsWith("2002,70-79") ? "" : line;
    assertSays(
        prose(small(gap, 0, Map.of()).run(Work.serial())), "no observed life expectancy for 2002");
    assertSays(small(gap, 0, Map.of("year", 2002)).problem(), "missing in 2002");
    UnaryOperator<String> empty = line -> line.replaceAll("^(2003,95\\+,\\w+),.*", "$1,0,0");
    assertSays(prose(small(empty, 0, Map.of()).run(Work.serial())), "joined into the group 90+");
    Report single = small(line -> line, 0, Map.of("years", "2004")).run(Work.serial());
    assertSays(prose(single), "There is no forecast");
    assertEquals(0, rows(single, "life-expectancy").get(0).number("difference"), 1e-6);
  }
}
