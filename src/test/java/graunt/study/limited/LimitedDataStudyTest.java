package graunt.study.limited;

import static graunt.testing.Reports.assertNoGaps;
import static graunt.testing.Reports.assertRefused;
import static graunt.testing.Reports.assertSays;
import static graunt.testing.Reports.cell;
import static graunt.testing.Reports.column;
import static graunt.testing.Reports.rows;
import static graunt.testing.Reports.tidy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import graunt.data.Mortality;
import graunt.data.Selection;
import graunt.forecast.JumpOff;
import graunt.forecast.SparseFit;
import graunt.report.Report;
import graunt.report.Table;
import graunt.study.Study;
import graunt.testing.Fixtures;
import graunt.testing.TestCatalog;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LimitedDataStudyTest {
  private static final String STUDY = "limited-data";

  private static Report slovenia(String ages, String years) {
    return new TestCatalog()
        .run(STUDY, Map.of("dataset", "slovenia", "sex", "male", "ages", ages, "years", years));
  }

  private static Report run(CharSequence csv, String jumpOff, int horizon) {
    return new TestCatalog()
        .with("own", tidy(csv))
        .run(STUDY, Map.of("dataset", "own", "jumpOff", jumpOff, "horizon", horizon));
  }

  @Test
  void theExamplesRun() {
    for (Study.Example example : new LimitedDataStudy().examples()) {
      assertNoGaps(new TestCatalog().run(STUDY, example.parameters()));
    }
  }

  @Test
  void reproducesNigeria() {
    JsonNode expected = Fixtures.reference("papers").get("limited_data");
    Report report =
        new TestCatalog()
            .with("nigeria", Fixtures.publicTidy("nigeria"))
            .run(STUDY, Map.of("dataset", "nigeria", "normalise", "unit-length"));
    assertArrayEquals(
        Fixtures.numbers(expected.get("k")), Arrays.copyOf(column(report, "index", "k"), 3), 1e-9);
    for (String name : List.of("r_squared", "drift", "innovation_variance")) {
      assertEquals(expected.get(name).asDouble(), cell(report, "summary", name), 1e-9, name);
    }
    assertEquals(
        expected.get("k_2025").asDouble(), cell(report, "index", "k", "year", "2025"), 1e-9);
    assertSays(report, "one degree of freedom");
    assertSays(report, "about 70% of the time");
  }

  @Test
  void matchesROnSlovenia() {
    JsonNode expected = Fixtures.reference("lee-carter-svd").get("slovenia");
    Report report = slovenia("30-84", "1930-1990");
    for (String term : List.of("a", "b", "k")) {
      assertArrayEquals(
          Fixtures.numbers(expected.get(term)),
          column(report, "parameters", "value", "term", term),
          1e-8);
    }
    for (String name : List.of("r_squared", "drift", "innovation_variance")) {
      assertEquals(expected.get(name).asDouble(), cell(report, "summary", name), 1e-8, name);
    }
    double driftVariance = expected.get("drift_variance").asDouble();
    assertEquals(Math.sqrt(driftVariance), cell(report, "summary", "drift_se"), 1e-8);
    double error =
        Math.sqrt(20 * expected.get("innovation_variance").asDouble() + 400 * driftVariance);
    Table.Row row = rows(report, "index", "year", "2010").get(0);
    assertEquals(1.959963985 * error, row.number("upper_95") - row.number("k"), 1e-7);
    assertEquals(2.570581836 * error, row.number("k") - row.number("student_lower_95"), 1e-6);
    assertEquals(
        Arrays.stream(column(report, "residuals-by-age", "sum_of_squares")).sum(),
        Arrays.stream(column(report, "residuals-by-year", "sum_of_squares")).sum(),
        1e-10);
  }

  @Test
  void withThreeYearsOnlyStudentsIntervalHoldsNineteenInTwenty() {
    Random random = new Random(6);
    int[] years = {1990, 2000, 2012, 2022};
    int trials = 400;
    int normal = 0;
    int student = 0;
    for (int trial = 0; trial < trials; trial++) {
      StringBuilder csv = new StringBuilder("year,age,rate\n1990,50,0.01\n");
      double log = Math.log(0.01);
      for (int t = 1; t < years.length; t++) {
        int gap = years[t] - years[t - 1];
        log += -0.02 * gap + 0.03 * Math.sqrt(gap) * random.nextGaussian();
        csv.append(t < 3 ? years[t] + ",50," + Math.exp(log) + "\n" : "");
      }
      SparseFit fit =
          new SparseFit(((Mortality) tidy(csv)).surface(Selection.ALL), false, JumpOff.FITTED);
      double miss =
          Math.abs(log - fit.path(0).predictor(0, 9))
              / (fit.path(1).predictor(0, 9) - fit.path(0).predictor(0, 9));
      normal += miss < SparseFit.NORMAL_95 ? 1 : 0;
      student += miss < fit.student95() ? 1 : 0;
    }
    assertEquals(0.70, (double) normal / trials, 0.06);
    assertEquals(0.95, (double) student / trials, 0.03);
  }

  @Test
  void groupedAgesAndFiveYearStepsKeepTheirTrueWidths() {
    StringBuilder csv = new StringBuilder("year,age,rate\n");
    for (int t = 0; t < 3; t++) {
      for (String age : List.of("0", "1-4", "5-9", "10+")) {
        csv.append((1990 + 5 * t) + "," + age + "," + 0.02 * Math.exp(-0.1 * t) + "\n");
      }
    }
    Report report = run(csv, "fitted", 5);
    double rate = 0.02 * Math.exp(-0.3);
    assertEquals(100 * Math.expm1(-0.02), cell(report, "summary", "yearly_change"), 1e-9);
    assertEquals(rate, cell(report, "forecast", "rate", "age", "1-4", "year", "2005"), 1e-12);
    assertEquals(4 * rate / (1 + 2 * rate), cell(report, "life-table", "qx", "age", "1-4"), 1e-12);
    assertSays(report, "straight line");
  }

  @Test
  void singleAgesAreAbridgedWithoutChangingTheTable() {
    Report report = slovenia("0-89", "1930-2010");
    List<Table.Row> table = rows(report, "life-table");
    assertEquals(
        List.of("0", "1-4", "5-9"), table.stream().limit(3).map(row -> row.text("age")).toList());
    assertEquals(100_000, Arrays.stream(column(report, "life-table", "dx")).sum(), 1e-6);
    double expectancy = Arrays.stream(column(report, "life-table", "Lx")).sum() / 100_000;
    assertEquals(cell(report, "life-expectancy", "period", "year", "2030"), expectancy, 1e-9);
    Table.Row row = rows(report, "life-table", "age", "80-84").get(0);
    double nm = 5 * row.number("mx");
    assertEquals(nm / (1 + (1 - row.number("ax")) * nm), row.number("qx"), 1e-12);
  }

  @Test
  void zeroRatesAreNamedAndEveryForecastIsInsideItsInterval() {
    Report report = slovenia("0-89", "1930-2010");
    assertSays(report, "The rate is zero at age 2 in 2000");
    assertNoGaps(report);
    for (Table.Row row : rows(report, "forecast")) {
      assertTrue(
          row.number("lower_95") < row.number("rate")
              && row.number("rate") < row.number("upper_95"));
    }
  }

  @Test
  void anObservedJumpOffCarriesTheLastResidualOn() {
    String csv =
        "year,age,rate\n1990,50,0.02\n1990,55,0.05\n2000,50,0.015\n2000,55,0.02\n2004,50,0.01\n2004,55,0.03\n";
    Report fitted = run(csv, "fitted", 3);
    double residual = cell(fitted, "fitted", "residual", "age", "50", "year", "2004");
    assertEquals(
        cell(fitted, "forecast", "rate", "age", "50", "year", "2007") * Math.exp(residual),
        cell(run(csv, "observed", 3), "forecast", "rate", "age", "50", "year", "2007"),
        1e-12);
    assertSays(fitted, "There is no life table");
  }

  private static Report withLastYearTimes(double factor, Map<String, ?> more) {
    StringBuilder csv = new StringBuilder("year,age,rate\n");
    for (int year = 2000; year <= 2020; year++) {
      for (int age = 60; age < 90; age++) {
        double log = -10.3 + 0.1 * age - 0.02 * (year - 2000) + 0.004 * Math.sin(3 * year);
        csv.append(year + "," + age + "," + Math.exp(log) * (year == 2020 ? factor : 1) + "\n");
      }
    }
    Map<String, Object> values = new HashMap<>(more);
    values.putAll(Map.of("dataset", "own", "toYear", 2040));
    return new TestCatalog().with("own", tidy(csv)).run(STUDY, values);
  }

  private static double in2040(Report report) {
    return cell(report, "life-expectancy", "period", "year", "2040");
  }

  @Test
  void aShockYearStaysInTheFitAndOutOfTheTrend() {
    double calm = in2040(withLastYearTimes(1, Map.of()));
    Report shocked = withLastYearTimes(1.15, Map.of());
    Report kept = withLastYearTimes(1.15, Map.of("shocks", "keep"));
    assertEquals(calm, in2040(shocked), 0.1);
    assertEquals(calm, in2040(withLastYearTimes(1.15, Map.of("excludeYears", "2020"))), 0.1);
    assertTrue(in2040(kept) < calm - 1);
    assertEquals(kept.table("parameters"), shocked.table("parameters"));
    assertSays(shocked, "in 2020");
  }

  @Test
  void anExpectancyWhoseIntervalSaysNothingIsWithheld() {
    Report report =
        new TestCatalog()
            .run(
                STUDY,
                Map.of(
                    "dataset", "slovenia", "sex", "female", "ages", "30-89", "years", "1948-1960"));
    Table.Row last = rows(report, "life-expectancy", "year", "1980").get(0);
    assertEquals("", last.text("period"));
    assertTrue(last.text("reason").contains("says nothing"));
    assertSays(report, "within chance");
  }

  @Test
  void twoYearsAreRefusedWithTheNumberNeeded() {
    assertRefused(
        new TestCatalog().request(STUDY, Map.of("dataset", "slovenia", "years", "2000-2010")),
        "years",
        "at least 3");
  }
}
