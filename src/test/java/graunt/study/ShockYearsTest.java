package graunt.study;

import static graunt.testing.Reports.cell;
import static graunt.testing.Reports.column;
import static graunt.testing.Reports.finding;
import static graunt.testing.TestCatalog.runOn;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.compute.Seed;
import graunt.compute.Work;
import graunt.data.Area;
import graunt.data.Dataset;
import graunt.data.Range;
import graunt.data.Selection;
import graunt.data.Sex;
import graunt.data.Surface;
import graunt.forecast.ForecastSettings;
import graunt.forecast.Forecaster;
import graunt.lifetable.LifeTablePlan;
import graunt.outlook.History;
import graunt.outlook.Outlook;
import graunt.outlook.ShockRule;
import graunt.report.Report;
import graunt.study.form.Field;
import graunt.testing.Fixtures;
import graunt.testing.Simulated;
import graunt.testing.TestCatalog;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Shock years and left-out years, on rates that fall by exactly 2% a year. */
class ShockYearsTest {
  private static double trend(int age, int year) {
    return Math.exp(-4.8 + 0.1 * (age - 60) - 0.02 * (year - 1990));
  }

  private static Dataset data(int last, Map<Integer, Double> shocks) {
    return Simulated.dataset(
        Simulated.exact(
            Simulated.ages(60, 89),
            Simulated.years(1990, last),
            1e6,
            (x, t) -> trend(60 + x, 1990 + t) * shocks.getOrDefault(1990 + t, 1.0)));
  }

  private static final Dataset PANDEMIC = data(2021, Map.of(2020, 1.1, 2021, 1.2));

  private static double overTrend(Report report, String model, int year) {
    return cell(report, "forecast", "rate", "model", model, "age", "70", "year", "" + year)
        / trend(70, year);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lee-carter", "lee-carter-svd", "apc", "plat", "naive", "ensemble"})
  void theExcessOfTheLastYearHalvesAndNothingElseIsTakenFromIt(String model) {
    Report report =
        runOn(
            PANDEMIC,
            "compare-models",
            "models",
            model,
            "shockHalfLife",
            2,
            "jumpOff",
            "observed",
            "paths",
            50);
    assertEquals(Math.pow(1.2, 0.5), overTrend(report, model, 2023), 1e-3);
    assertEquals(Math.pow(1.2, Math.pow(0.5, 10)), overTrend(report, model, 2041), 1e-3);
  }

  @Test
  void theFitsTablesAreThoseOfAllYears() {
    Report auto = runOn(PANDEMIC, "compare-models", "paths", 50, "bootstrap", 5);
    Report keep = runOn(PANDEMIC, "compare-models", "paths", 50, "bootstrap", 5, "shocks", "keep");
    assertEquals(keep.table("comparison"), auto.table("comparison"));
    assertEquals(keep.table("parameters"), auto.table("parameters"));
    assertTrue(overTrend(keep, "lee-carter", 2041) > 1.3);
  }

  @Test
  void aWarIsFoundByItsReturnAndALastingRiseIsData() {
    Report war =
        runOn(
            data(2012, Map.of(2009, 1.3, 2010, 1.5)),
            "compare-models",
            "models",
            "ensemble",
            "paths",
            50);
    assertEquals(1, overTrend(war, "ensemble", 2030), 1e-3);
    Map<Integer, Double> step = Map.of(2008, 1.2, 2009, 1.2, 2010, 1.2, 2011, 1.2, 2012, 1.2);
    Report lasting = runOn(data(2012, step), "compare-models", "models", "lee-carter", "paths", 50);
    assertTrue(overTrend(lasting, "lee-carter", 2013) > 1.2);
    assertTrue(finding(lasting).contains("rose by 18% in 2008"));
  }

  @Test
  void aYearThatIsNotCompleteIsNamed() {
    Report report =
        runOn(data(2012, Map.of(2012, 0.6)), "compare-models", "models", "lee-carter", "paths", 50);
    assertTrue(finding(report).contains("fell by 41% in 2012"));
  }

  @Test
  void statedShockYearsReplaceThoseFound() {
    Report report =
        runOn(
            data(2012, Map.of(2012, 1.03)),
            "compare-models",
            "models",
            "lee-carter",
            "shockYears",
            "2012",
            "paths",
            50);
    assertEquals(Math.sqrt(1.03), overTrend(report, "lee-carter", 2013), 1e-4);
  }

  @Test
  void leavingOutTheLastYearsMovesNoDate() {
    Report report =
        runOn(
            PANDEMIC,
            "compare-models",
            "models",
            "lee-carter",
            "excludeYears",
            "2020-2021",
            "toYear",
            2035,
            "paths",
            50);
    double[] years = column(report, "forecast", "year", "age", "70");
    assertArrayEquals(IntStream.rangeClosed(2022, 2035).asDoubleStream().toArray(), years);
    assertEquals(1, overTrend(report, "lee-carter", 2022), 1e-6);

    Report pension =
        runOn(PANDEMIC, "longevity", "excludeYears", "2020-2021", "paths", 50, "horizon", 1);
    Report calm = runOn(data(2021, Map.of()), "longevity", "paths", 50, "horizon", 1);
    assertEquals(2022, cell(pension, "life-expectancy", "year"));
    for (String basis : List.of("best-estimate", "one-year")) {
      assertEquals(
          cell(calm, "capital", "annuity", "basis", basis),
          cell(pension, "capital", "annuity", "basis", basis),
          0.02);
    }
  }

  @Test
  void theFormNamesThemBeforeTheRun() {
    for (String study : List.of("compare-models", "backtest", "longevity", "limited-data")) {
      Field shocks =
          TestCatalog.requestOn(PANDEMIC, study).fields().stream()
              .filter(field -> field.name().equals("shocks"))
              .findFirst()
              .orElseThrow();
      assertTrue(shocks.help().startsWith("Found: 2020-2021."), shocks.help());
    }
  }

  @Test
  void valuesStoredWithoutShocksKeepThem() {
    TestCatalog catalog = new TestCatalog().with("own", PANDEMIC);
    Study<?> study = Studies.find("compare-models").orElseThrow();
    Map<String, Object> today = Request.of(study, Map.of("dataset", "own"), catalog).values();
    assertEquals("auto", Request.ofStored(study, today, catalog).values().get("shocks"));
    assertEquals(
        "keep", Request.ofStored(study, Map.of("dataset", "own"), catalog).values().get("shocks"));
  }

  @Test
  void adding2020MovesNoPopulationThatLiesAboveItsTrend() {
    int above = 0;
    for (Area area : Fixtures.panel().areas()) {
      for (Sex sex : List.of(Sex.FEMALE, Sex.MALE)) {
        Surface all =
            Fixtures.panel()
                .surface(Selection.ALL.withArea(area).withSex(sex).withAges(new Range(20, 89)));
        Surface with = all.filterPeriods(p -> p.year() > 1970 && p.year() <= 2020);
        if (with.indexOfYear(2020) >= 0 && isAboveItsTrend(with)) {
          Surface without = all.filterPeriods(p -> p.year() >= 1970 && p.year() < 2020);
          assertEquals(in2040(without, sex), in2040(with, sex), 0.3, area + " " + sex);
          above++;
        }
      }
    }
    assertTrue(above >= 18, above + " populations");
  }

  /** By a line through the last ten years' deaths on the exposure of 2019. */
  private static boolean isAboveItsTrend(Surface surface) {
    int last = surface.indexOfYear(2020);
    IntToDoubleFunction level =
        t ->
            Math.log(
                IntStream.range(0, 70)
                    .mapToDouble(x -> surface.rate(x, t) * surface.exposure(x, last - 1))
                    .sum());
    SimpleRegression line = new SimpleRegression();
    IntStream.range(last - 10, last).forEach(t -> line.addData(t, level.applyAsDouble(t)));
    return level.applyAsDouble(last) > line.predict(last);
  }

  private static double in2040(Surface surface, Sex sex) {
    History history = History.of(surface, List.of(), ShockRule.AUTO);
    ForecastSettings settings =
        ForecastSettings.standard(2040 - history.last().year(), new Seed(1));
    Outlook outlook = Outlook.of(history, Forecaster.ensemble(), 0, settings, Work.serial());
    return outlook
        .table(LifeTablePlan.standard(surface.ages(), sex), outlook.lastStep())
        .expectancyAt(65);
  }
}
