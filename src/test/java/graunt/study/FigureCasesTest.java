package graunt.study;

import static graunt.testing.Reports.cell;
import static graunt.testing.Reports.finding;
import static graunt.testing.Reports.row;
import static graunt.testing.Reports.rows;
import static graunt.testing.TestCatalog.runOn;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import graunt.data.Dataset;
import graunt.report.Chart;
import graunt.report.Facts;
import graunt.report.Report;
import graunt.report.Table.Row;
import graunt.testing.Fixtures;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Forecasts that were once wrong with confidence. */
class FigureCasesTest {
  private static Report compare(Dataset data, Object... more) {
    return runOn(
        data, "compare-models", Stream.concat(Stream.of("paths", 300), Stream.of(more)).toArray());
  }

  private static double ensemble(Report report) {
    return cell(report, "outlook", "expectancy", "model", "ensemble");
  }

  @Test
  void fiveAgesCloseNoLifeTableButTheirRatesStand() {
    Report report = compare(Fixtures.example("denmark"), "sex", "male", "ages", "65-69");
    for (Row row : rows(report, "outlook")) {
      assertEquals("", row.text("expectancy"));
      assertTrue(row.text("check").contains("ages 65-69 are too few"));
    }
    rows(report, "life-expectancy")
        .forEach(row -> assertEquals("", row.text("period") + row.text("cohort")));
    rows(report, "life-table").forEach(row -> assertEquals("", row.text("ex")));
    assertTrue(
        report.blocks(Chart.class).stream().noneMatch(c -> c.title().contains("expectancy")));
    Report wide = compare(Fixtures.example("denmark"), "sex", "male", "models", "ensemble");
    String[] where = {"model", "ensemble", "age", "65", "year", "2032"};
    assertEquals(
        1, cell(report, "forecast", "rate", where) / cell(wide, "forecast", "rate", where), 0.2);
    assertTrue(finding(report).contains("puts the death rate at age 65 in 2032"));
  }

  @Test
  void constantRatesStayConstantOrTheFitSaysWhatIsUndetermined() {
    Report report = compare(Fixtures.figures("constant-rates"), "models", "plat,apc,ensemble");
    Row plat = row(report, "comparison", "model", "plat");
    assertEquals("not-converged", plat.text("status"));
    assertTrue(plat.text("reason").contains("do not determine k"));
    assertEquals(40, rows(report, "forecast", "age", "65").size());
    rows(report, "forecast", "age", "65")
        .forEach(row -> assertEquals(0.015, row.number("rate"), 1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lee-carter", "cbd", "ensemble"})
  void aSmallSchemeGetsNoFigureAndIsPointedToANationalTrend(String model) {
    Report report =
        runOn(
            Fixtures.figures("small-scheme"),
            "longevity",
            "sex",
            "male",
            "model",
            model,
            "paths",
            100);
    for (Row basis : rows(report, "capital")) {
      assertEquals("", basis.text("annuity"));
      assertNotEquals("", basis.text("remark"));
    }
    assertEquals(List.of(), report.blocks(Chart.class));
    assertEquals(List.of(), report.blocks(Facts.class));
    assertTrue(finding(report).contains("national"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"trend-with-shock", "noisy-trend-with-shock"})
  void aShockIsNamedAndDoesNotBendTheTrend(String name) {
    Report calm = compare(Fixtures.figures("trend"), "models", "ensemble");
    Report report = compare(Fixtures.figures(name), "models", "ensemble");
    assertEquals(22.7, ensemble(calm), 0.05);
    assertEquals(22.7, ensemble(report), 0.2);
    assertTrue(finding(report).matches("(?s).*\\+1[45]\\.\\d% in 2020.*"));
    assertFalse(finding(calm).contains("shock"));
  }

  @Test
  void keepGivesTheOldForecastWithACaution() {
    Report report =
        compare(Fixtures.figures("trend-with-shock"), "models", "ensemble", "shocks", "keep");
    assertEquals(20.2, ensemble(report), 0.05);
    assertTrue(row(report, "outlook").text("check").contains("+15.0% in 2020"));
  }

  @Test
  void workingAgesGiveTheYearsLivedWithinThem() {
    Report report =
        compare(Fixtures.example("denmark"), "sex", "male", "ages", "20-64", "models", "ensemble");
    assertTrue(finding(report).contains("time lived between ages 20 and 65"));
    assertEquals(44, ensemble(report), 1);
  }

  @Test
  void workingAgesValueNoPensionForLife() {
    Object[] asked = {"ages", "20-64", "age", 40, "paths", 100, "horizon", 1, "term", 20};
    Report report = runOn(Fixtures.example("denmark"), "longevity", asked);
    assertEquals(15, cell(report, "capital", "annuity", "basis", "best-estimate"), 0.3);
    Row forLife = row(report, "contracts", "contract", "annuity-due");
    assertEquals("", forLife.text("value"));
    assertTrue(forLife.text("reason").contains("ends at 65"));
  }

  @Test
  void whatRestsOnTheClosureIsNotCalledObserved() {
    Report report =
        compare(Fixtures.example("denmark"), "sex", "male", "ages", "40-79", "models", "ensemble");
    assertTrue(finding(report).contains("rests on extrapolation"));
    assertFalse(finding(report).contains("detail=observed"));
  }

  @Test
  void biasIsForecastDeathsOverActualDeaths() {
    Report report =
        runOn(Fixtures.figures("small-poisson"), "backtest", "models", "lee-carter", "paths", 100);
    assertEquals(1.0005, cell(report, "ranking", "forecast_to_actual"), 1e-4);
    assertTrue(finding(report).contains("1.000 (within chance)"), finding(report));
  }

  @ParameterizedTest
  @CsvSource({"LTU,male,17.7", "FRA,female,25.1", "GBR_NP,female,23.0", "BGR,male,16.1"})
  void thePandemicLeavesTheEnsembleWhereItWasIn2019(String area, String sex, double before) {
    Report report =
        compare(Fixtures.panel(), "area", area, "sex", sex, "models", "ensemble", "toYear", 2040);
    assertEquals(before, ensemble(report), 0.2);
    assertTrue(finding(report).contains("% in 2020"));
    Report pension =
        runOn(Fixtures.panel(), "longevity", "area", area, "sex", sex, "paths", 100, "horizon", 1);
    assertTrue(finding(pension).contains("% in 2020"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"EST", "LTU", "NOR", "BGR", "HUN"})
  void allAgesOfASmallCountryGiveTheFigureOfItsMainAges(String area) {
    Object[] who = {"area", area, "sex", "male", "models", "ensemble", "ages", "0-110"};
    Report all = compare(Fixtures.panel(), who);
    who[who.length - 1] = "0-89";
    assertEquals(ensemble(compare(Fixtures.panel(), who)), ensemble(all), 0.4);
    assertTrue(finding(all).contains("graduated"));
    assertEquals(0.75, cell(all, "forecast", "rate", "age", "110+", "year", "2030"), 0.25);
  }

  @Test
  void theLogitComparisonOfStMoMoIsReproduced() {
    JsonNode fits = Fixtures.reference("more-methods").at("/logit_link/fits");
    List<String> models = new ArrayList<>();
    fits.fieldNames().forEachRemaining(models::add);
    Report report =
        runOn(
            Fixtures.imported(Fixtures.fieldFile("tidy/england-wales-males.csv")),
            "compare-models",
            "ages",
            "55-89",
            "years",
            "1961-2011",
            "link",
            "logit",
            "models",
            models,
            "paths",
            10);
    for (String model : models) {
      Row row = row(report, "comparison", "model", model, "status", "converged");
      assertEquals(1, row.number("deviance") / fits.get(model).get("deviance").asDouble(), 1e-6);
      assertEquals(fits.get(model).get("parameters").asInt(), row.number("parameters"));
      assertEquals(1, row.number("own_bic") / fits.get(model).get("binomial_bic").asDouble(), 1e-6);
    }
  }
}
