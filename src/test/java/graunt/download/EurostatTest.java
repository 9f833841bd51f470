package graunt.download;

import static graunt.download.StandIn.ok;
import static graunt.download.StandIn.status;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.data.AgeGroup;
import graunt.data.Area;
import graunt.data.Dataset;
import graunt.data.Mortality;
import graunt.data.Period;
import graunt.data.Sex;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.QuestionException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EurostatTest extends WithStandIn {
  private static final String DEATHS = "/demo_magec\\?";
  private static final String QUEUED =
      "{\"error\":[{\"status\":413,\"id\":413,\"label\":\"ASYNCHRONOUS_RESPONSE. Try later.\"}]}";

  EurostatTest() {
    Cubes.serve(site, 2018, 2020);
  }

  private static String deaths(String geo) {
    return Cubes.byAge("demo_magec", geo, 2018, 2020, year -> 100);
  }

  private static String empty() {
    return Cubes.cube("demo_magec", Cubes.dimensions("geo", List.of()), cell -> 0.0);
  }

  private static void assertRight(Haul.Result result, String area) {
    Mortality data = (Mortality) result.data();
    int row = row(data, area, 2020, "70", Sex.MALE);
    assertEquals(Cubes.deaths(2020, 70, "M"), data.deaths(row));
    assertEquals((Cubes.population(2020, 70) + Cubes.population(2021, 70)) / 2, data.exposure(row));
    assertEquals(
        Cubes.deaths(2018, 100, "F"), data.deaths(row(data, area, 2018, "100+", Sex.FEMALE)));
  }

  @Test
  void deathsGetTheMeanOfTwoPopulationsAndTheirRecord() {
    Haul.Result result = fetch("eurostat", "areas", "Denmark, GRC", "from", 2018, "to", "2020");
    assertRight(result, "Denmark");
    assertRight(result, "Greece");
    String path =
        "/eurostat/statistics/1.0/data/demo_pjan?format=JSON&lang=EN&geo=EL&sinceTimePeriod=2018&untilTimePeriod=2021";
    assertEquals(site.url() + path, result.receipts().get(3).address());
    assertEquals(deaths("DK").length(), result.receipts().get(0).bytes());
    assertTrue(
        result.credit().startsWith("Eurostat, demo_magec (updated 2026-03-04) and demo_pjan"),
        result.credit());
    assertTrue(String.join(" ", result.notes()).matches(".*Downloaded at 2.*Terms: Free reuse.*"));
    assertEquals(
        "Denmark: deaths and population by age (Eurostat)",
        query("eurostat", "areas", "dk").title());
    downloader.check(Sources.find("eurostat"));
  }

  @Test
  void aLowOpenClassCostsOnlyItsOwnYearsTheirOldAges() {
    site.on(
        DEATHS, ok(Cubes.byAge("demo_magec", "DK", 2014, 2020, year -> year < 2016 ? 95 : 100)));
    site.on(
        "/demo_pjan",
        ok(Cubes.byAge("demo_pjan", "DK", 2014, 2021, year -> year < 2018 ? 90 : 100)));
    Haul.Result result = fetch("eurostat", "areas", "DK");
    Mortality data = (Mortality) result.data();
    for (int row = 0; row < data.size(); row++) {
      Mortality.Cell cell = data.cell(row);
      int year = cell.period().year();
      double expected =
          IntStream.range(cell.age().start(), Math.min(101, cell.age().end()))
              .mapToDouble(
                  age -> (Cubes.population(year, age) + Cubes.population(year + 1, age)) / 2)
              .sum();
      if (cell.sex() == Sex.MALE) {
        assertEquals(expected, data.exposure(row), 1e-6, cell.toString());
        assertEquals(
            IntStream.range(cell.age().start(), Math.min(101, cell.age().end()))
                .mapToDouble(age -> Cubes.deaths(year, age, "M"))
                .sum(),
            data.deaths(row),
            cell.toString());
      }
    }
    assertEquals(2 * (4 * 91 + 3 * 101), data.size());
  }

  @Test
  void germanyIsWholeAndACountryWithoutASecondCodeIsStillRead() {
    site.on("geo=FX", ok(empty()));
    for (String table : List.of("demo_magec", "demo_pjan")) {
      Map<String, List<String>> dimensions = Cubes.dimensions("geo", List.of("DE", "DE_TOT"));
      dimensions.putAll(
          Map.of(
              "sex",
              List.of("M", "F"),
              "age",
              Cubes.AGES.subList(1, 102),
              "time",
              Cubes.years(2018, table.equals("demo_pjan") ? 2021 : 2020)));
      site.on(
          table + ".*geo=DE&geo=DE_TOT",
          ok(
              Cubes.cube(
                  table,
                  dimensions,
                  cell -> {
                    int year = Integer.parseInt(cell.get("time"));
                    int age = Cubes.AGES.indexOf(cell.get("age")) - 1;
                    // Each code lacks a year.
                    boolean lacks =
                        year == (cell.get("geo").equals("DE") ? 2018 : 2020)
                            && table.equals("demo_magec");
                    return lacks
                        ? Double.NaN
                        : table.equals("demo_pjan")
                            ? Cubes.population(year, age)
                            : Cubes.deaths(year, age, cell.get("sex"));
                  })));
    }
    Haul.Result result = fetch("eurostat", "areas", List.of("Germany", "FR"));
    assertRight(result, "Germany");
    assertRight(result, "France");
    assertEquals(2, ((Mortality) result.data()).areas().size());
  }

  @Test
  void gzipAndAreasThatWereNotAskedForAreSeenThrough() {
    site.on(DEATHS, ok(StandIn.gzip(deaths("DK"))));
    Map<String, List<String>> dimensions = Cubes.dimensions("geo", List.of("SE", "DK"));
    dimensions.putAll(
        Map.of(
            "sex",
            List.of("M", "F"),
            "age",
            Cubes.AGES.subList(1, 102),
            "time",
            Cubes.years(2018, 2021)));
    site.on(
        "/demo_pjan",
        ok(
            Cubes.cube(
                "demo_pjan",
                dimensions,
                cell ->
                    Cubes.population(
                            Integer.parseInt(cell.get("time")),
                            Cubes.AGES.indexOf(cell.get("age")) - 1)
                        * (cell.get("geo").equals("SE") ? 2 : 1))));
    assertRight(fetch("eurostat", "areas", "DK"), "Denmark");
  }

  @Test
  void causesAddUpAndHaveExposure() {
    Map<String, List<String>> dimensions = Cubes.dimensions("sex", List.of("M", "F"));
    dimensions.putAll(
        Map.of(
            "age",
            List.of("Y60-64", "Y65-69"),
            "icd10",
            List.of("A-R_V-Y", "C", "I"),
            "resid",
            List.of("TOT_RESID"),
            "geo",
            List.of("CZ"),
            "time",
            List.of("2019")));
    site.on(
        "/hlth_cd_aro\\?.*resid=TOT_RESID",
        ok(
            Cubes.cube(
                "hlth_cd_aro",
                dimensions,
                cell -> cell.get("icd10").length() > 1 ? 2000.0 : 700.0)));
    Mortality data =
        (Mortality) fetch("eurostat", "topic", "causes", "areas", "Czech Republic").data();
    assertEquals(3, data.causes().size());
    assertEquals(4 * 2000, IntStream.range(0, data.size()).mapToDouble(data::deaths).sum());
    assertEquals(
        IntStream.range(60, 65).mapToDouble(age -> Cubes.population(2019, age) + 5).sum(),
        data.exposure(row(data, "CZE", 2019, "60-64", Sex.MALE)));
  }

  @Test
  void weeksAreIsoWeeks() {
    Map<String, List<String>> dimensions =
        Cubes.dimensions("age", List.of("Y80-84", "Y85-89", "Y_GE90"));
    dimensions.putAll(
        Map.of(
            "sex",
            List.of("M", "F"),
            "geo",
            List.of("UK"),
            "time",
            List.of("2020-W52", "2020-W53", "2020-W99")));
    site.on(
        "/demo_r_mwk_05\\?.*geo=UK&sinceTimePeriod=2020-W01&untilTimePeriod=2020-W53",
        ok(
            Cubes.cube(
                "demo_r_mwk_05",
                dimensions,
                cell -> cell.get("time").endsWith("99") ? 1.0 : 900.0)));
    Mortality data =
        (Mortality)
            fetch("eurostat", "topic", "weeks", "areas", "GB", "from", 2020, "to", 2020).data();
    assertEquals("[2020-12-21, 2020-12-28]", data.periods().toString());
    assertEquals(900, data.deaths(0));
  }

  @Test
  void theReferencesGoOnWithoutACountryButNotWithoutMost() {
    site.on("geo=(?!AT|BE|DK|SE|PL)", ok(empty()));
    site.on(
        "demo_pjan.*geo=BE",
        ok(Cubes.byAge("demo_pjan", "BE", 2018, 2021, year -> year == 2018 ? 85 : 100)));
    Haul.Result result = fetch("eurostat", "topic", "references", "areas", "Poland");
    assertEquals(5, ((Mortality) result.data()).areas().size());
    assertTrue(result.notes().get(1).contains("Switzerland, Germany"), result.notes().toString());
    assertEquals(101, ((Mortality) result.data()).ages().size());
    assertTrue(result.notes().get(2).endsWith("Belgium to 2018."), result.notes().toString());
    site.on("geo=AT", ok(empty()));
    assertFails("too few", "eurostat", "topic", "references", "from", 2018);
  }

  @Test
  void theQueueIsWaitedOutUnderEitherStatus() {
    site.times(2, DEATHS, status(413, QUEUED))
        .times(2, DEATHS, ok("{\"warning\":{\"status\":413,\"label\":\"ASYNCHRONOUS_RESPONSE\"}}"));
    assertRight(fetch("eurostat", "areas", "DK"), "Denmark");
    site.on(DEATHS, status(413, QUEUED));
    assertFails("in its queue (tried 11 times)", "eurostat", "areas", "SE");
  }

  @Test
  void aTicketIsFollowedThroughTheQueue() {
    String available = recorded("eurostat-async-available.xml");
    site.on(DEATHS, ok(recorded("eurostat-async-queued.xml")))
        .on("/eurostat/1.0/async/status/91430d7b", ok(available))
        .times(2, "/async/status/", ok(recorded("eurostat-async-submitted.xml")))
        .on("/eurostat/1.0/async/data/91430d7b", ok(deaths("DK")))
        .times(1, "/async/data/", status(404, recorded("eurostat-async-not-ready.xml")));
    Haul.Result result = fetch("eurostat", "areas", "DK");
    assertRight(result, "Denmark");
    assertTrue(result.receipts().get(0).address().contains("demo_magec"));
    for (String end : List.of("EXPIRED", "ERROR", "UNKNOWN_REQUEST")) {
      site.on("/async/status/", ok(available.replace("AVAILABLE", end)));
      assertFails(end, "eurostat", "areas", "SE");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "404,json-not-found.json,not available for dissemination", "413,json-too-big.json,too big",
        "200,json-too-big.json,too big", "413,too-big.xml,too big",
    "404,not-found.xml,ERR_NOT_FOUND_4", "400,bad-key.xml,Invalid value '+'",
        "400,bad-code.xml,GEO=XX", "200,sdmx21.csv,damaged"
  })
  void itsErrorsAreToldInItsWords(int status, String file, String words) {
    site.on(DEATHS, status(status, recorded("eurostat-" + file)));
    assertFails(words, "eurostat", "areas", "DK");
    assertEquals(file.endsWith("csv") ? 4 : 1, site.asked().size());
  }

  @Test
  void noPartOfTheDataPassesForTheWhole() {
    site.on("geo=XX", ok(empty()));
    assertFails("no data in demo_magec for XX", "eurostat", "areas", "DK, XX");
    site.on("geo=SE", ok(deaths("NO")));
    assertFails("for SE", "eurostat", "areas", "SE");
    site.on("demo_pjan.*geo=FI", ok(deaths("FI")));
    assertFails("other than the table", "eurostat", "areas", "FI");
    site.on("demo_pjan.*geo=IT", status(500, ""));
    assertFails("HTTP 500", "eurostat", "areas", "IT");
    site.on("geo=ES", ok(deaths("ES").substring(0, 3000)));
    assertFails("cut short", "eurostat", "areas", "ES");
    site.on(
        "geo=PT",
        status(416, "{\"error\":{\"status\":\"416\",\"label\":\"Too many categories\"}}"));
    assertFails("Too many categories", "eurostat", "areas", "PT");
  }

  @Test
  void theImportersDoubtsAreAskedAsForAnUpload() {
    Map<String, List<String>> dimensions = Cubes.dimensions("geo", List.of("DK"));
    dimensions.putAll(Map.of("sex", List.of("M", "F"), "age", Cubes.AGES, "time", List.of("2019")));
    site.on(
        DEATHS,
        ok(
            Cubes.cube(
                "demo_magec",
                dimensions,
                cell ->
                    cell.get("age").equals("TOTAL")
                        ? 1e6
                        : Cubes.deaths(2019, Cubes.AGES.indexOf(cell.get("age")) - 1, "M"))));
    QuestionException asked =
        assertThrows(QuestionException.class, () -> fetch("eurostat", "areas", "DK"));
    assertTrue(asked.getMessage().contains("do not add up"), asked.getMessage());
    Mapping answer = asked.question().answers().get(0).mapping();
    Haul.Result read =
        downloader.fetch(
            query("eurostat", "areas", "DK"),
            false,
            (done, step) -> {},
            haul -> haul.read(answer, () -> {}));
    assertEquals(202, ((Mortality) read.data()).size());
  }

  @Test
  void changesNameNewYearsAndRevisions() {
    Dataset older = fetch("eurostat", "areas", "DK").data();
    assertEquals(List.of(), Changes.between(older, older));
    Cubes.serve(site, 2019, 2021);
    List<String> changes =
        Changes.between(older, fetch("eurostat", "areas", "DK", "from", 2019).data());
    assertTrue(
        changes
            .toString()
            .matches("\\[New: \\d+ values, in 2021\\., Withdrawn: \\d+ values, in 2018\\.]"),
        changes.toString());

    Mortality.Cell cell =
        new Mortality.Cell(
            Period.ofYear(2020), AgeGroup.single(70), Sex.MALE, Area.of("Denmark"), "");
    Function<Double, Mortality> one =
        deaths -> new Mortality.Builder().add(cell, deaths, 1000, Double.NaN, Double.NaN).build();
    assertEquals(
        List.of(
            "Revised: 1 value, in 2020.",
            "The largest revision, in proportion, is of deaths for Denmark, 2020, male, age 70: from 20 to 25."),
        Changes.between(one.apply(20.0), one.apply(25.0)));
  }
}
