package graunt.study.temperature;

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
import graunt.data.Dataset;
import graunt.data.Period;
import graunt.report.Chart;
import graunt.report.Report;
import graunt.report.Table;
import graunt.report.Table.Row;
import graunt.testing.Fixtures;
import graunt.testing.TestCatalog;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TemperatureReferenceTest {
  static Report lazio(Map<String, ?> more) {
    Map<String, Object> values =
        new HashMap<>(Map.of("dataset", "lazio", "series", "italy", "bootstrap", 0, "paths", 10));
    values.putAll(more);
    return new TestCatalog()
        .with("lazio", Fixtures.publicTidy("lazio"))
        .with("italy", Fixtures.publicTidy("italy-temperature"))
        .run("temperature", values);
  }

  @Test
  void lazioMatchesStMoMoInEveryWindow() {
    Table table =
        lazio(Map.of("sexes", "male, female", "lastYears", List.of(2001, 2006, 2011)))
            .table("comparison")
            .orElseThrow();
    JsonNode reference = Fixtures.reference("papers").get("temperature");
    assertEquals(reference.size(), table.rows().size());
    for (JsonNode fit : reference) {
      Row row =
          table
              .where(
                  "sex",
                  fit.get("sex").asText(),
                  "last_year",
                  fit.get("last_year").asText(),
                  "model",
                  fit.get("model").asText())
              .get(0);
      String which = row.cells().toString();
      assertEquals(fit.get("parameters").asInt(), row.number("parameters"), which);
      assertEquals(1, row.number("aic") / fit.get("aic").asDouble(), 1e-6, which);
      assertEquals(fit.get("mape_of_rates").asDouble(), row.number("mape"), 1e-4, which);
      assertEquals(fit.get("mape_of_log_rates").asDouble(), row.number("mape_log"), 1e-4, which);
      JsonNode forecast = fit.get("forecast_mape_random_walk");
      assertTrue(row.number("forecast_mape") > 0, which);
      if (!forecast.isNull() && !isShortOfTheOptimumInR(row)) {
        assertEquals(1, row.number("forecast_mape") / forecast.asDouble(), 1e-4, which);
      }
    }
    assertEquals(
        20254,
        table.where("sex", "male", "last_year", "2011", "model", "lee-carter").get(0).number("aic"),
        0.5);
    assertTrue(
        table
            .where("sex", "male", "last_year", "2011", "model", "ohare-li")
            .get(0)
            .text("best")
            .contains("aic"));
  }

  /**
   * R's cohort ARIMA stops there at a log-likelihood of 229.20; its method ML reaches our 229.58.
   */
  private static boolean isShortOfTheOptimumInR(Row row) {
    return row.text("sex").equals("male")
        && row.text("last_year").equals("2001")
        && row.text("model").equals("ohare-li");
  }

  private static TestCatalog lazioWith(String... weather) {
    return new TestCatalog()
        .with("lazio", Fixtures.publicTidy("lazio"))
        .with("weekly", Fixtures.publicImport("italy/italy_weekly_deaths.csv"))
        .with("weather", Fixtures.publicImport(weather));
  }

  private static Map<String, Object> seasons(Map<String, ?> more) {
    Map<String, Object> values = new HashMap<>(more);
    values.putAll(
        Map.of(
            "dataset",
            "lazio",
            "sexes",
            "male",
            "series",
            "weather",
            "seasonalDeaths",
            "weekly",
            "lastYears",
            2011,
            "bootstrap",
            0,
            "paths",
            10));
    return values;
  }

  @Test
  void lazioRunsBySeasonOnThePublishersMonthsAndWeeks() {
    String cru = "temperature/crucy.v4.07.1901.2022.Italy.";
    Report report =
        lazioWith(cru + "tmx.per", cru + "tmp.per", cru + "tmn.per")
            .run("temperature", seasons(Map.of()));
    assertEquals(3 * 6, rows(report, "comparison", "status", "converged").size());
    assertEquals(
        18706.68474,
        cell(report, "comparison", "aic", "season", "all", "model", "seklecka-high"),
        0.02);
    assertSays(report, "a factor from Lazio");
    double cold =
        cell(report, "seasonal-rates", "rate", "season", "cold", "age", "75", "year", "2000");
    double warm =
        cell(report, "seasonal-rates", "rate", "season", "warm", "age", "75", "year", "2000");
    double all =
        cell(report, "seasonal-rates", "rate", "season", "all", "age", "75", "year", "2000");
    assertEquals(all, (cold + warm) / 2, 1e-12);
    // Lazio's deaths a day in the file, averaged by calendar month.
    assertEquals(1.164, cold / warm, 0.005);
  }

  @Test
  void aStationsDailyRecordRunsOnceItsFewMissingDaysAreAllowed() {
    TestCatalog catalog = lazioWith("temperature/ghcnd_IT000016239_roma_ciampino.csv");
    assertRefused(
        catalog.request("temperature", seasons(Map.of("columns", "average"))),
        "series",
        "lack 5 days (missingDays)");
    Report report =
        catalog.run("temperature", seasons(Map.of("columns", "average", "missingDays", 5)));
    // The mean of the file's TAVG from May to October 1980.
    assertEquals(
        19.2288, cell(report, "temperatures", "value", "season", "warm", "year", "1980"), 1e-4);
    assertSays(report, "lacks up to 5 days");
    assertNoGaps(report);
  }

  @Test
  void aRunawayForecastIsFlagged() {
    Row row =
        lazio(
                Map.of(
                    "sexes",
                    "female",
                    "lastYears",
                    2006,
                    "columns",
                    "high",
                    "periodModel",
                    "auto-arima"))
            .table("comparison")
            .orElseThrow()
            .where("model", "seklecka-high")
            .get(0);
    assertTrue(row.number("forecast_mape") > 50, row.cells().toString());
    assertEquals("implausible", row.text("flag"));
  }

  @Test
  void unitRootsOfDanishMalesMatchUrca() {
    Table table =
        new TestCatalog()
            .run(
                "temperature",
                Map.of(
                    "dataset",
                    "denmark",
                    "sexes",
                    "male",
                    "years",
                    "1974-2011",
                    "series",
                    "world-climate",
                    "columns",
                    "temperature_anomaly, carbon_emissions",
                    "lastYears",
                    2011,
                    "bootstrap",
                    0,
                    "paths",
                    10))
            .table("unit-roots")
            .orElseThrow();
    JsonNode reference = Fixtures.reference("time-series");
    Map.of(
            "k",
            "lee_carter_k",
            "temperature_anomaly",
            "temperature",
            "carbon_emissions",
            "log_emissions")
        .forEach(
            (series, key) -> {
              Row row = table.where("series", series).get(0);
              String about = series.equals("k") ? "trend" : "constant";
              assertEquals(
                  reference.get(key).get("phillips_perron").get(about).asDouble(),
                  row.number("phillips_perron"),
                  1e-5);
              assertEquals(
                  reference.get(key).get("kpss").get(about).asDouble(), row.number("kpss"), 1e-5);
              assertEquals(
                  reference.get(key).get("adf_1_lag").get(about).asDouble(),
                  row.number("adf"),
                  1e-5);
            });
  }

  private static Report thesisSeasons(Dataset seasonalDeaths, String winter) {
    return new TestCatalog()
        .with("lazio", Fixtures.publicTidy("lazio"))
        .with("weather", Fixtures.publicTidy("italy-temperature"))
        .with("months", seasonalDeaths)
        .run(
            "temperature",
            Map.of(
                "dataset",
                "lazio",
                "sexes",
                "male, female",
                "series",
                "weather",
                "columns",
                "high",
                "seasonalDeaths",
                "months",
                "lastYears",
                2011,
                "winter",
                winter,
                "seasonExposure",
                "whole",
                "bootstrap",
                0,
                "paths",
                10));
  }

  private static double[] leeCarter(Report report, String season, String column) {
    return column(report, "comparison", column, "season", season, "model", "lee-carter");
  }

  @Test
  void onlyAWinterAcrossNewYearGivesTheThesissColdErrors() {
    Dataset weekly = Fixtures.publicImport("italy/italy_weekly_deaths.csv");
    Report crossing = thesisSeasons(weekly, "crossing");
    // Table 6.1, to its printed digits.
    assertArrayEquals(new double[] {1.24, 0.94}, leeCarter(crossing, "cold", "mape_log"), 0.005);
    assertArrayEquals(
        new double[] {1.33, 1.06},
        leeCarter(thesisSeasons(weekly, "calendar"), "cold", "mape_log"),
        0.005);
    // Table 6.2. Its seasonal factors come from other years' deaths, and move an AIC by this much.
    assertArrayEquals(new double[] {19832, 17385}, leeCarter(crossing, "warm", "aic"), 40);
    assertArrayEquals(new double[] {4, 4}, leeCarter(crossing, "all", "aic_rank"));
  }

  @Test
  void factorsOfEightPercentGiveTheFiguresOfAnIndependentFit() {
    StringBuilder csv = new StringBuilder("year,month,deaths,population\n");
    for (int month = 1; month <= 12; month++) {
      csv.append(
          "2013,%d,%d,1000000\n"
              .formatted(
                  month,
                  Period.ofMonth(2013, month).days() * (month >= 5 && month <= 10 ? 92 : 108)));
    }
    Report report = thesisSeasons(tidy(csv), "crossing");
    assertArrayEquals(new double[] {1.241, 0.937}, leeCarter(report, "cold", "mape_log"), 5e-4);
    assertArrayEquals(new double[] {19846, 17388}, leeCarter(report, "warm", "aic"), 0.5);
  }

  @Test
  void theSeasonsForecastsAreDrawnTogether() {
    Chart chart =
        thesisSeasons(Fixtures.publicImport("italy/italy_weekly_deaths.csv"), "calendar")
            .blocks(Chart.class)
            .stream()
            .filter(one -> one.title().contains("males: by season"))
            .findFirst()
            .orElseThrow();
    Map<String, Double> ends = new HashMap<>();
    chart.layers().stream()
        .filter(layer -> !layer.name().isEmpty())
        .forEach(layer -> ends.put(layer.name(), layer.y()[layer.y().length - 1]));
    assertEquals(1.164, ends.get("cold months") / ends.get("warm months"), 0.005);
  }
}
