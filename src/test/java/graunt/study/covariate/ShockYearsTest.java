package graunt.study.covariate;

import static graunt.testing.Reports.assertSays;
import static graunt.testing.Reports.cell;
import static graunt.testing.Reports.prose;
import static graunt.testing.Reports.rows;
import static graunt.testing.Reports.tidy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.data.Area;
import graunt.data.Period;
import graunt.data.Series;
import graunt.report.Report;
import graunt.report.Table;
import graunt.testing.TestCatalog;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A pandemic in the last year, which meets a dip in the series. */
class ShockYearsTest {
  private static final int LAST = 2020;

  private static TestCatalog catalog() {
    Series.Builder series = new Series.Builder();
    Random random = new Random(3);
    for (int year = 1985; year <= LAST; year++) {
      series.add(
          "temperature",
          Area.NONE,
          Period.ofYear(year),
          10 + 0.05 * (year - 1985) + 0.1 * random.nextGaussian() - (year == LAST ? 1 : 0));
    }
    StringBuilder csv = new StringBuilder("year,age,deaths,exposure\n");
    for (int year = 1985; year <= LAST; year++) {
      double level =
          -0.015 * (year - 1985) + 0.01 * random.nextGaussian() + (year == LAST ? 0.15 : 0);
      for (int age = 55; age <= 89; age++) {
        double mean = 2e5 * Math.exp(-10.5 + 0.1 * age + level * (2 - age / 72.0));
        csv.append(
            "%d,%d,%d,200000\n"
                .formatted(year, age, Math.round(mean + Math.sqrt(mean) * random.nextGaussian())));
      }
    }
    return new TestCatalog().with("deaths", tidy(csv)).with("air", series.build());
  }

  private static Report run(String study, Object... more) {
    Map<String, Object> values =
        new HashMap<>(
            Map.of("dataset", "deaths", "series", "air", "toYear", 2040, "scenario", "held"));
    if (study.equals("temperature")) {
      values.putAll(Map.of("bootstrap", 0, "paths", 50, "threshold", 70, "clipCohorts", 3));
    }
    for (int i = 0; i < more.length; i += 2) {
      values.put((String) more[i], more[i + 1]);
    }
    return catalog().run(study, values);
  }

  private static double e65(Report report) {
    return cell(
        report, "life-expectancy", "expectancy", "scenario", "trend", "age", "65", "year", "2040");
  }

  @ParameterizedTest
  @ValueSource(strings = {"covariate", "temperature"})
  void theShockIsNeitherTrendNorAnEffectOfTheSeries(String study) {
    Report with = run(study);
    assertEquals(e65(run(study, "years", "1985-2019")), e65(with), 1e-4);
    assertSays(with, "in 2020");
    assertSays(with, "The data gives no evidence");
    assertEquals("2021", rows(with, "forecast").get(0).text("year"));
    Report kept = run(study, "shocks", "keep");
    assertTrue(e65(kept) < e65(with) - 1);
    assertSays(kept, "Mortality moves with temperature");
    assertSays(kept, "takes that shock for part of the trend");
    assertEquals(
        kept.table("correlations").orElseThrow().rows(),
        with.table("correlations").orElseThrow().rows());
  }

  @Test
  void theExcessFadesAtItsHalfLife() {
    double calm = rateIn2022(run("covariate", "years", "1985-2019"));
    double quick = Math.log(rateIn2022(run("covariate")) / calm);
    double slow = Math.log(rateIn2022(run("covariate", "shockHalfLife", 2)) / calm);
    assertEquals(0.15 / 4, quick, 0.01);
    assertEquals(2, slow / quick, 1e-6);
  }

  private static double rateIn2022(Report report) {
    return cell(report, "forecast", "rate", "scenario", "trend", "age", "72", "year", "2022");
  }

  @Test
  void aFewAgesFarFromTheEndOfLifeGiveRatesButNoLifeExpectancy() {
    Report report = run("covariate", "ages", "65-69");
    for (Table.Row row : rows(report, "life-expectancy")) {
      assertTrue(Double.isNaN(row.number("expectancy")) && row.text("reason").contains("withheld"));
    }
    assertSays(report, "would change the death rate at 65");
    assertFalse(prose(report).contains("life expectancy at 65 reaches"));
  }

  @Test
  void aTableThatStopsShortIsNotCalledLifeExpectancy() {
    Report report =
        new TestCatalog()
            .run("covariate", Map.of("dataset", "denmark", "series", "gdp", "ages", "20-49"));
    assertSays(report, "time lived between ages 20 and 50 reaches");
  }
}
