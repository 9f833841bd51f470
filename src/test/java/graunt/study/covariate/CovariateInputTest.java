package graunt.study.covariate;

import static graunt.testing.Reports.row;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.covariate.Scenario;
import graunt.data.Area;
import graunt.data.InputException;
import graunt.data.Period;
import graunt.data.Series;
import graunt.report.Report;
import graunt.report.Text;
import graunt.study.Request;
import graunt.study.Study;
import graunt.study.scenario.ScenarioField;
import graunt.testing.TestCatalog;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CovariateInputTest {
  private static Series yearly(Area area, IntToDoubleFunction value) {
    Series.Builder series = new Series.Builder();
    IntStream.rangeClosed(1970, 2015)
        .forEach(y -> series.add("smog", area, Period.ofYear(y), value.applyAsDouble(y)));
    return series.build();
  }

  private static Request request(Series series, Object... more) {
    Map<String, Object> values =
        new HashMap<>(Map.of("dataset", "denmark", "series", "air", "ages", "60-80"));
    for (int i = 0; i < more.length; i += 2) {
      values.put((String) more[i], more[i + 1]);
    }
    return new TestCatalog().with("air", series).request("covariate", values);
  }

  private static void assertRefused(Request request, String... named) {
    for (String name : named) {
      assertTrue(request.problem().contains(name), request.problem());
    }
  }

  @Test
  void aBadSeriesIsRefusedByName() {
    assertRefused(request(yearly(Area.NONE, y -> 3)), "smog", "constant", "1974-2012");
    assertRefused(
        request(yearly(Area.NONE, y -> y == 1990 || y == 1991 ? Double.NaN : y % 7)),
        "smog",
        "1990-1991");
    assertRefused(
        request(yearly(Area.NONE, y -> y < 1980 ? Double.NaN : y % 7), "years", "1974-2011"),
        "smog",
        "1974-1979");
    assertRefused(
        request(yearly(Area.NONE, y -> Math.abs(y - 2000)), "transform", "log"),
        "transform:",
        "smog",
        "2000");
    assertRefused(
        request(yearly(Area.of("Sweden"), y -> y % 7)), "air", "denmark", "Sweden", "seriesArea");
  }

  @Test
  void anAreaIsFoundByTheDataSetsNameOrByChoice() {
    assertEquals("", request(yearly(Area.of("DNK"), y -> y % 7)).problem());
    assertEquals("", request(yearly(Area.of("Sweden"), y -> y % 7), "seriesArea", "SWE").problem());
  }

  @Test
  void defaultYearsAreThoseOfTheSeriesAndTheReportSaysSo() {
    Request request = request(yearly(Area.NONE, y -> y < 1980 ? Double.NaN : y % 7));
    assertEquals("1980-2012", request.values().get("years"));
    assertTrue(
        request.run(TestCatalog.threads(1)).blocks(Text.class).stream()
            .anyMatch(t -> t.text().contains("1980-2015 only")));
  }

  @Test
  void aStraightLineIsItsOwnPlacebo() {
    Report report =
        request(yearly(Area.NONE, y -> 0.1 * y), "transform", "none").run(TestCatalog.threads(1));
    assertEquals(
        row(report, "deviances", "model", "age-specific-effect-placebo").number("deviance"),
        row(report, "deviances", "model", "age-specific-effect").number("deviance"),
        1e-5);
    assertEquals(1, row(report, "deviances", "model", "age-specific-effect").number("p"));
    assertTrue(report.table("forecast").orElseThrow().rows().isEmpty());
  }

  @Test
  void aCommonEffectIsFollowedThroughItsRidgeToTheOptimum() {
    Report report =
        new TestCatalog().run("covariate", Map.of("dataset", "finland", "series", "gdp"));
    assertEquals(
        "converged", row(report, "deviances", "model", "common-effect-placebo").text("status"));
  }

  @Test
  void scenariosReadAlikeFromTextAndJson() {
    List<Scenario> expected = ScenarioField.parse("held, -2%\n2030=1.5, 2050=2");
    assertEquals(
        List.of("trend", "held", "change -2% a year", "path"),
        expected.stream().map(Scenario::name).toList());
    assertEquals(
        expected,
        ScenarioField.parse(
            List.of("held", Map.of("percent", -2), Map.of("2030", 1.5, "2050", 2))));
    assertEquals(
        expected, ScenarioField.parse("Held\r\n-2 %\r\nyear\tvalue\r\n2030\t1.5\r\n2050,2"));
    assertEquals(
        expected,
        ScenarioField.parse(
            List.of("hold", -2, List.of(2030, 1.5), Map.of("year", 2050, "value", 2))));
    assertEquals(expected, ScenarioField.parse(expected.stream().map(Scenario::text).toList()));
    assertEquals(
        ScenarioField.parse("held\nLow: 2030=1, 2040=2\nHigh: 2030=3"),
        ScenarioField.parse("held, Low: 2030=1, 2040=2, High: 2030=3"));
    for (String bad : List.of("warm", "900%", "2030=x", "2030=1, 2030=2", "A: 2030=1\nA: 2040=1")) {
      assertThrows(InputException.class, () -> ScenarioField.parse(bad), bad);
    }
  }

  @Test
  void aScenarioThatCannotFollowTheSeriesIsRefused() {
    assertRefused(
        request(yearly(Area.NONE, y -> 1 + y % 7), "scenario", "2000=3"),
        "scenario:",
        "after 2012");
    assertRefused(
        request(yearly(Area.NONE, y -> 1 + y % 7), "scenario", "2050=0"), "scenario:", "no log");
    assertRefused(
        request(yearly(Area.NONE, y -> -1 - y % 7), "scenario", "2%"), "scenario:", "above zero");
  }

  @Test
  void examplesGiveTheSameTablesFromTheirStoredValuesOnAnyThreads() {
    TestCatalog catalog = new TestCatalog();
    for (Study.Example example : new CovariateStudy().examples()) {
      Request request = catalog.request("covariate", example.parameters());
      Report report = request.run(TestCatalog.threads(1));
      assertEquals(
          report.tables(),
          catalog.request("covariate", request.values()).run(TestCatalog.threads(3)).tables());
      report
          .blocks(Text.class)
          .forEach(text -> assertFalse(text.text().matches(".*(NaN|–).*"), text.text()));
    }
  }
}
