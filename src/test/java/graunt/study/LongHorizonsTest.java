package graunt.study;

import static graunt.testing.Reports.assertRefused;
import static graunt.testing.Reports.assertSays;
import static graunt.testing.Reports.cell;
import static graunt.testing.Reports.column;
import static graunt.testing.Reports.finding;
import static graunt.testing.Reports.row;
import static graunt.testing.Reports.rows;
import static graunt.testing.TestCatalog.requestOn;
import static graunt.testing.TestCatalog.runOn;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.data.AgeGroup;
import graunt.data.Area;
import graunt.data.Mortality;
import graunt.data.Period;
import graunt.data.Scale;
import graunt.data.Sex;
import graunt.data.Surface;
import graunt.ingest.Tidy;
import graunt.report.Report;
import graunt.report.Table;
import graunt.testing.Simulated;
import graunt.testing.TestCatalog;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;

/** The models that borrow or state their long-run trend, and the checks of the long run. */
class LongHorizonsTest {
  private interface Rates {
    double at(int area, Sex sex, int age, int year);
  }

  /** Areas A, B, C .., ages 60-89 and 1970-2019, with deaths as expected. */
  private static Mortality world(int areas, Rates rates) {
    Mortality.Builder data = new Mortality.Builder();
    for (int a = 0; a < areas; a++) {
      for (Sex sex : List.of(Sex.MALE, Sex.FEMALE)) {
        for (int year = 1970; year < 2020; year++) {
          for (int age = 60; age < 90; age++) {
            double m = rates.at(a, sex, age, year);
            Mortality.Cell cell =
                new Mortality.Cell(
                    Period.ofYear(year),
                    AgeGroup.single(age),
                    sex,
                    Area.of("" + (char) ('A' + a)),
                    Mortality.ALL_CAUSES);
            data.add(cell, 1e5 * m, Double.isNaN(m) ? m : 1e5, Double.NaN, Double.NaN);
          }
        }
      }
    }
    return data.build();
  }

  private static double falling(double pace, int age, int year) {
    return Math.exp(-4.8 + 0.1 * (age - 60) - pace * (year - 2019));
  }

  /** A's men improve by 4% a year and its women by 1%; B and C lead at 2%, D and E lag. */
  private static double usual(int area, Sex sex, int age, int year) {
    double pace = area == 0 ? (sex == Sex.MALE ? 0.04 : 0.01) : area < 3 ? 0.02 : 0;
    return falling(pace, age, year) * (sex == Sex.MALE ? 1.5 : 1) * (area < 3 ? 1 : 2);
  }

  private static final Mortality WORLD = world(5, LongHorizonsTest::usual);

  private static double rate(Report report, String model, int age, int year) {
    return cell(report, "forecast", "rate", "model", model, "age", "" + age, "year", "" + year);
  }

  @Test
  void theOwnTrendGivesWayToTheLeadersAndTheSexesStayInOrder() {
    Report men =
        runOn(WORLD, "compare-models", "area", "A", "sex", "male", "horizon", 80, "paths", 50);
    Report women =
        runOn(WORLD, "compare-models", "area", "A", "sex", "female", "horizon", 80, "paths", 50);
    assertEquals(
        0.039, Math.log(rate(men, "pooled", 70, 2020) / rate(men, "pooled", 70, 2021)), 0.002);
    assertEquals(
        0.02, Math.log(rate(men, "pooled", 70, 2098) / rate(men, "pooled", 70, 2099)), 0.002);
    assertTrue(rate(men, "pooled", 70, 2099) > 1.1 * rate(women, "pooled", 70, 2099));
    assertTrue(finding(men).startsWith("The pooled model puts"), finding(men));
    assertSays(men, "4 reference populations: B, C.");
    assertTrue(finding(men).matches("(?s).*Ensemble looks implausible.*The sexes cross.*"));
    assertEquals("Passed.", row(men, "outlook", "model", "pooled").text("check"));
  }

  @Test
  void nothingAfterTheOriginReachesAPooledOrRelativeForecast() {
    Mortality changed =
        world(
            5, (a, sex, age, year) -> usual(a, sex, age, year) * (year > 2004 ? 1.1 + 0.1 * a : 1));
    Object[] asked = {
      "allAreas", true, "sex", "male", "models", "pooled,relative", "origins", 2004, "paths", 50
    };
    Report before = runOn(WORLD, "backtest", asked);
    Report after = runOn(changed, "backtest", asked);
    for (String column : List.of("rate", "lower_95", "upper_95")) {
      assertEquals(2 * 5 * 30 * 10, column(before, "forecast", column).length);
      assertArrayEquals(column(before, "forecast", column), column(after, "forecast", column));
    }
    assertEquals(10, rows(before, "scores-by-area").size());
    assertNotEquals(
        cell(before, "scores", "mape", "model", "pooled"),
        cell(after, "scores", "mape", "model", "pooled"));
  }

  @Test
  void anAreaIsForecastAlikeAloneAndAmongOthersThatShareItsReferences() {
    BiFunction<String, Object, Report> backtest =
        (name, value) ->
            runOn(
                WORLD,
                "backtest",
                name,
                value,
                "sex",
                "male",
                "models",
                "pooled",
                "origins",
                2004,
                "paths",
                50);
    Report together = backtest.apply("allAreas", true);
    for (Area area : WORLD.areas()) {
      Report alone = backtest.apply("area", area.code());
      assertEquals(
          cell(alone, "scores", "mape", "model", "pooled"),
          cell(together, "scores-by-area", "mape", "area", area.code()),
          1e-9);
    }
  }

  @Test
  void referencesThatLackAgesOrYearsAreNamedAndTooFewAreRefused() {
    Rates holes =
        (a, sex, age, year) ->
            (a == 4 && age > 85) || (a == 5 && year > 2000) ? Double.NaN : usual(a, sex, age, year);
    Mortality data = world(6, holes);
    assertSays(
        runOn(data, "compare-models", "area", "A", "models", "pooled", "paths", 50),
        "are left out: E, F.");
    assertRefused(
        requestOn(
            data, "compare-models", "area", "A", "models", "pooled", "referenceAreas", "B,C,F"),
        "referenceAreas",
        "needs at least 3 reference populations");
  }

  @Test
  void withoutReferencesALongHorizonSaysHowToGetThemAndNamesWhatHasNoPrecedent() {
    Rates odd =
        (a, sex, age, year) ->
            falling(sex == Sex.MALE ? -0.01 : 0.003, age, Math.min(year, 2019))
                * (sex == Sex.FEMALE ? Math.exp(-0.05 * Math.max(0, year - 2005) + 0.5) : 2);
    Object[] asked = {"sex", "male", "models", "ensemble", "horizon", 35, "paths", 50};
    String decline = finding(runOn(world(1, odd), "compare-models", asked));
    assertTrue(
        decline.contains("falls for decades")
            && decline.contains("choose it as the reference data"),
        decline);
    asked[1] = "female";
    String race = finding(runOn(world(1, odd), "compare-models", asked));
    assertTrue(race.contains("far past this population's own trend"), race);
  }

  @Test
  void apciConvergesToTheStatedRateAndItsScaleGivesTheForecastBack() {
    Report report =
        runOn(
            world(1, (a, sex, age, year) -> falling(0.03, age, year)),
            "compare-models",
            "sex",
            "male",
            "models",
            "apci",
            "longTermRate",
            0.01,
            "horizon",
            25,
            "paths",
            50);
    // At 70 it takes 20 years, half done after 10; at 89 the rate is 21/25 of the stated one.
    assertEquals(
        0.02, Math.log(rate(report, "apci", 70, 2028) / rate(report, "apci", 70, 2029)), 1e-6);
    assertEquals(
        0.01, Math.log(rate(report, "apci", 70, 2040) / rate(report, "apci", 70, 2041)), 1e-6);
    assertEquals(
        0.0084, Math.log(rate(report, "apci", 89, 2040) / rate(report, "apci", 89, 2041)), 1e-6);

    Scale scale = (Scale) Tidy.read(Tidy.write(Improvements.of(report, Sex.MALE).get("apci")));
    double m = rate(report, "apci", 80, 2020);
    double q = m / (1 + m / 2);
    for (int year = 2021; year <= 2044; year++) {
      q *= 1 - scale.improvement(Sex.MALE, 80, year);
    }
    assertEquals(rate(report, "apci", 80, 2044), q / (1 - q / 2), 1e-9);
  }

  @Test
  void aSchemeKeepsItsLevelOnTheNationalTrendWithAnIntervalThatHolds() {
    Mortality nation = world(1, (a, sex, age, year) -> falling(0.02, age, year));
    int inside = 0;
    double mean = 0;
    for (int seed = 0; seed < 40; seed++) {
      Surface scheme =
          Simulated.poisson(
              Simulated.ages(60, 79),
              Simulated.years(2014, 2019),
              100,
              seed,
              (x, t) -> 0.8 * falling(0.02, 60 + x, 2014 + t));
      Report report =
          new TestCatalog()
              .with("own", Simulated.dataset(scheme))
              .with("nation", nation)
              .run(
                  "compare-models",
                  Map.of(
                      "dataset",
                      "own",
                      "models",
                      "relative",
                      "referenceData",
                      "nation",
                      "horizon",
                      2,
                      "paths",
                      200));
      Table.Row row = row(report, "forecast", "age", "72", "year", "2021");
      double truth = 0.8 * falling(0.02, 72, 2021);
      inside += row.number("lower_95") < truth && truth < row.number("upper_95") ? 1 : 0;
      mean += row.number("rate") / truth / 40;
    }
    assertEquals(1, mean, 0.03);
    assertTrue(inside >= 36, inside + " of 40");
  }

  @Test
  void theBacktestScoresLifeExpectancyAndAnAnnuity() {
    // Flat rates of 0.05 that then prove a fifth lower: both figures are geometric sums.
    Mortality data = world(1, (a, sex, age, year) -> year > 2009 ? 0.04 : 0.05);
    Report report = runOn(data, "backtest", "models", "naive", "origins", 2009, "paths", 50);
    DoubleBinaryOperator due =
        (m, v) -> (1 - Math.pow(v * (2 - m) / (2 + m), 25)) / (1 - v * (2 - m) / (2 + m));
    Table.Row years = row(report, "figure-scores", "figure", "expectancy", "horizon", "10");
    assertEquals(
        due.applyAsDouble(0.05, 1) / 1.025 - due.applyAsDouble(0.04, 1) / 1.02,
        years.number("bias"),
        1e-9);
    assertEquals(0, years.number("coverage_95"));
    assertEquals(
        due.applyAsDouble(0.05, 1 / 1.03) - due.applyAsDouble(0.04, 1 / 1.03),
        cell(report, "figure-scores", "bias", "figure", "annuity", "horizon", "10"),
        1e-9);
  }
}
