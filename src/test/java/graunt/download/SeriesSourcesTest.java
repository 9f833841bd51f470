package graunt.download;

import static graunt.download.StandIn.ok;
import static graunt.download.StandIn.status;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.data.Series;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The World Bank, Our World in Data, the Climatic Research Unit and NOAA. */
class SeriesSourcesTest extends WithStandIn {
  private static final Object[] GDP = {"indicator", "NY.GDP.PCAP.KD", "areas", "Denmark"};

  private static String values(Haul.Result result, String column) {
    Series series = (Series) result.data();
    assertTrue(series.columns().contains(column), series.columns().toString());
    return series.areas().stream()
        .map(area -> area.name() + series.values(column, area))
        .collect(Collectors.joining(" "));
  }

  private static StandIn.Answer page(int number, int total, String value) {
    return ok(
        """
        [{"page":%d,"pages":2,"per_page":"1","total":%d},[{"indicator":{"id":"X","value":"Population, total"},
        "country":{"id":"DK","value":"Denmark"},"countryiso3code":"DNK","date":"%d","value":%s}]]"""
            .formatted(number, total, 2021 - number, value));
  }

  @Test
  void theWorldBankIsReadToItsLastPage() {
    site.on("/worldbank/country/DNK/indicator/NY.GDP.PCAP.KD\\?.*&page=1", page(1, 2, "1.234"))
        .on("&page=2", page(2, 2, "56789012.5"));
    site.times(1, "&page=2", status(503, "<html>Service unavailable</html>"));
    assertEquals(
        "Denmark{2019=5.67890125E7, 2020=1.234}",
        values(fetch("worldbank", GDP), "population_total"));
    downloader.check(Sources.find("worldbank"));
  }

  @Test
  void theWorldBanksRecordedRepliesAreRead() {
    site.on(".", ok(recorded("worldbank-archived-indicator.json")));
    assertFails("deleted or archived", "worldbank", GDP);
    site.on(".", ok(recorded("worldbank-life-expectancy.json")));
    assertTrue(
        values(
                fetch("worldbank", "indicator", "SP.DYN.LE00.IN", "areas", "FR"),
                "life_expectancy_at_birth_total_years")
            .endsWith("2024=82.9804878048781}"));
  }

  @Test
  void theWorldBanksErrorsComeAsSuccesses() {
    site.on(
        ".",
        ok(
            "\uFEFF<?xml version=\"1.0\"?><wb:error><wb:message id=\"120\" key=\"Invalid value\">The value is not valid</wb:message></wb:error>"));
    assertFails("The value is not valid", "worldbank", GDP);
    site.on(".", ok("[{\"page\":0,\"pages\":0,\"total\":0},null]"));
    assertFails("no rows", "worldbank", GDP);
    site.on("&page=1", page(1, 3, "1")).on("&page=2", page(2, 3, "2"));
    assertFails("2 of 3 rows", "worldbank", GDP);
    site.on("&page=1", page(1, 2, "null")).on("&page=2", page(2, 2, "null"));
    assertFails("no values", "worldbank", GDP);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Entity,Code,Year", "entity,code,year"})
  void owidIsCutToTheChosenCountriesAndCredited(String header) {
    site.on(
        "/owid/grapher/life-expectancy.csv",
        ok(header + ",e0\nAfrica,,2000,53.5\nDenmark,DNK,2000,76.9\nFinland,FIN,2000,77.7"));
    site.on("metadata.json", ok("{\"chart\":{\"citation\":\"A source (2026)\"}}"));
    Haul.Result result = fetch("owid", "chart", "life-expectancy", "areas", "Finland");
    assertEquals("Finland{2000=77.7}", values(result, "e0"));
    assertTrue(result.credit().contains("A source (2026)"));
    assertFails("for Chad", "owid", "chart", "life-expectancy", "areas", "Chad");
    downloader.check(Sources.find("owid"));
  }

  @Test
  void owidMayLackAChartOrTheRightToShareIt() {
    assertFails("no such chart", "owid", "chart", "none");
    site.on(
        ".",
        status(403, "{\"status\":403,\"error\":\"This chart holds data that we may not share\"}"));
    assertFails("may not pass this data on", "owid", "chart", "barred");
  }

  private static String cru(String quantity, String july) {
    return """
        Climatic Research Unit Country File created on Mon  1 Jun 09:00:00 GMT 2027, from CRU TS run #2706010000
        Country = United_Kingdom       : parameter = %s Temperature               : Units = degrees Celsius
        Period = 1901.1902 : missing value = -999.0 : format = (i5,17f8.1)
         YEAR     JAN     JUL     DJF     ANN
         1901     3.5    14.5  -999.0     9.0
         1902  -999.0    %s     4.0     9.5
        """
        .formatted(quantity, july);
  }

  private void serveCru(String release) {
    site.on(
        release + "/countries/tmp/$",
        ok("<html><a href=\"crucy.v4.11.1901.2026.United_Kingdom.tmp.per\">x</a></html>"));
    Map.of("tmp", cru("Mean", "15.5"), "tmx", cru("Maximum", "20.5"), "tmn", cru("Minimum", "10.5"))
        .forEach(
            (name, file) ->
                site.on(
                    release
                        + "/countries/"
                        + name
                        + "/crucy.v4.11.1901.2026.United_Kingdom."
                        + name
                        + ".per",
                    ok(file)));
  }

  @Test
  void cruIsFoundInItsNewestFolderThatHasCountries() {
    site.on(
        "/cru/$",
        ok(
            "<html><a href=\"cru_ts_4.09/\">a</a><a href=\"cru_ts_4.12/\">b</a><a href=\"cru_ts_4.11/\">c</a></html>"));
    site.on("/cru_ts_4.12/$", ok("<html>Grids only</html>"))
        .on("/cru_ts_4.11/$", ok("<html><a href=\"crucy.2706010000.v4.11/\">d</a></html>"));
    serveCru("/cru/cru_ts_4.11/crucy.2706010000.v4.11");
    Haul.Result result = fetch("cru", "areas", "UK");
    assertEquals("{1901-01=3.5, 1901-07=14.5, 1902-07=20.5}", values(result, "high"));
    assertTrue(result.credit().contains("CRU CY 4.11"));
    downloader.check(Sources.find("cru"));
  }

  @Test
  void cruMayHaveMovedLackACountryOrCutAFile() {
    assertFails("HTTP 404", "cru", "areas", "UK");
    serveCru("/cru/cru_ts_4.10/crucy.2606161920.v4.10");
    assertFails("no file under the name Chad", "cru", "areas", "Chad");
    String whole = cru("Minimum", "10.5");
    for (int lost : List.of(3, 38)) {
      site.on("tmn.per", ok(whole.substring(0, whole.length() - lost)));
      assertFails("cut short", "cru", "areas", "UK");
    }
  }

  @Test
  void noaaIsOrderedInDegrees() {
    String header =
        "\"STATION\",\"DATE\",\"TMAX\",\"TMAX_ATTRIBUTES\",\"TMIN\",\"TMIN_ATTRIBUTES\"\n";
    site.on(
        "/noaa\\?dataset=daily-summaries&stations=IT000016239.*units=metric",
        ok(
            header
                + "\"IT000016239\",\"2020-01-01\",\"12.0\",\",,E\",\"-1.5\",\",,E\"\n\"IT000016239\",\"2020-01-02\",\"13.5\",\",,E\",\"9.0\",\",I,E\"\n"));
    Haul.Result daily = fetch("noaa", "stations", "IT000016239");
    assertEquals("{2020-01-01=12.0, 2020-01-02=13.5}", values(daily, "high"));
    assertEquals("{2020-01-01=-1.5}", values(daily, "low"));
    site.on(
        "summary-of-the-month",
        ok(header + "\"IT000016239\",\"2020-01\",\"12.25\",\",,,E\",\"2.50\",\",,,E\"\n"));
    assertEquals(
        "{2020-01=12.25}",
        values(fetch("noaa", "topic", "monthly", "stations", "IT000016239"), "high"));

    site.on(
        "USW00094728", ok(header + "\"USW00094728\",\"2019-01-01\",\"1.0\",\"\",\"0.0\",\"\"\n"));
    downloader.check(Sources.find("noaa"));
    site.on("XX000000000", ok(header));
    assertFails("no temperatures for XX000000000", "noaa", "stations", "IT000016239, XX000000000");
    site.on(
        "XX000000000",
        status(
            400,
            "{\"errorMessage\":\"Bad Request\",\"errorCode\":400,\"errors\":[{\"field\":\"stations\",\"message\":\"Unknown station.\"}]}"));
    assertFails("Unknown station", "noaa", "stations", "XX000000000");
  }
}
