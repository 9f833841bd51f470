package graunt.download;

import static graunt.download.StandIn.ok;
import static graunt.download.StandIn.status;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.data.Mortality;
import graunt.data.Period;
import graunt.data.Sex;
import graunt.testing.Zip;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The UN, Nomis, ISTAT and the Human Mortality Database. */
class MortalitySourcesTest extends WithStandIn {
  private static final int PAGE = 500;

  @Test
  void theUnIsSievedToTheChosenCountriesAndFetchedOnce() {
    byte[] deaths = StandIn.gzip(Cubes.wpp(true));
    site.on("_DeathsBy", ok(deaths))
        .on("_PopulationExposureBy", ok(StandIn.gzip(Cubes.wpp(false))));
    Haul.Result result = fetch("wpp", "areas", "Hong Kong", "from", 2010);
    Mortality data = (Mortality) result.data();
    assertEquals(1, data.areas().size());
    assertEquals(3, data.periods().size());
    int row = row(data, "HKG", 2011, "100+", Sex.FEMALE);
    assertEquals(Cubes.deaths(2011, 100, "F"), data.deaths(row), 1e-6);
    assertEquals(Cubes.population(2011, 100), data.exposure(row), 1e-6);
    assertEquals(deaths.length, result.originals().get(0).size());
    assertTrue(result.credit().contains("World Population Prospects"));
    assertFails("no rows for Togo", "wpp", "areas", "NG, Togo");
    assertEquals(2, site.asked().size());

    site.on(
        "_DeathsBy",
        exchange -> {
          exchange.sendResponseHeaders(
              exchange.getRequestHeaders().containsKey("Range") ? 206 : 500, 8000);
          exchange.getResponseBody().write(deaths, 0, 8000);
        });
    downloader.check(Sources.find("wpp"));
  }

  @Test
  void theUnsFileMayHaveMovedOrBeCutOrChanged() {
    assertFails("HTTP 404", "wpp", "areas", "NGA");
    byte[] deaths = StandIn.gzip(Cubes.wpp(true));
    for (int kept : List.of(deaths.length / 2, deaths.length - 4)) {
      site.on(".", ok(Arrays.copyOf(deaths, kept)));
      assertFails("cut short", "wpp", "areas", "NGA");
    }
    site.on(".", ok(LOGIN_PAGE));
    assertFails("web page", "wpp", "areas", "NGA");
    site.on(".", ok(StandIn.gzip("LocID,Time\n1,2000\n")));
    assertFails("iso3_code", "wpp", "areas", "NGA");
  }

  /** Two English areas and a Scottish one for 2019 and 2020, in pages that end without a word. */
  private static String nomis(String address) {
    boolean deaths = address.contains("NM_161_1");
    List<String> rows = new ArrayList<>();
    for (String year : address.contains("latest") ? List.of("2020") : List.of("2019", "2020")) {
      for (String area :
          List.of(
                  "E06000010\",\"Kingston upon Hull, City of",
                  "W06000015\",\"Cardiff",
                  "S12000033\",\"Aberdeen City")
              .subList(0, deaths ? 2 : 3)) {
        for (String sex : List.of("Male", "Female")) {
          for (int age = 0; age <= 90; age += !deaths || age == 0 ? 1 : age == 1 ? 4 : 5) {
            String label =
                age == 90
                    ? (deaths ? "Aged 90 and over" : "Aged 90+")
                    : !deaths
                        ? "Age " + age
                        : age == 0 ? "Aged under 1" : "Aged " + age + " to " + (age / 5 * 5 + 4);
            String value =
                deaths && age == 5 && sex.equals("Female")
                    ? ""
                    : "" + (deaths ? 1 + age * age / 30 : 2000 - age);
            rows.add("\"%s\",\"%s\",\"%s\",\"%s\",%s,".formatted(year, area, sex, label, value));
          }
        }
      }
    }
    return rows.stream()
        .skip(Source.find("recordoffset=(\\d+)", address).map(Long::valueOf).orElse(0L))
        .limit(PAGE)
        .map(row -> row + rows.size() + "\n")
        .collect(
            Collectors.joining(
                "",
                "\"DATE_NAME\",\"GEOGRAPHY_CODE\",\"GEOGRAPHY_NAME\",\"GENDER_NAME\",\"%sAGE_NAME\",\"OBS_VALUE\",\"RECORD_COUNT\"\n"
                    .formatted(deaths ? "" : "C_"),
                ""));
  }

  private void serveNomis() {
    site.on(
        "data\\.csv", exchange -> ok(nomis(exchange.getRequestURI().toString())).send(exchange));
  }

  private static StandIn.Answer types(int... years) {
    return ok(
        IntStream.of(years)
            .mapToObj(
                year ->
                    "{\"value\":\"TYPE%d\",\"description\":{\"value\":\"local authorities: county / unitary (as of April %d)\"}}"
                        .formatted(year - 1600, year))
            .collect(
                Collectors.joining(
                    ",", "{\"structure\":{\"codelists\":{\"codelist\":[{\"code\":[", "]}]}}}")));
  }

  @Test
  void nomisIsReadToItsLastPageOnBoundariesThatBothTablesHave() {
    serveNomis();
    site.on("NM_161_1/geography", types(2019, 2021, 2025))
        .on("NM_2002_1/geography", types(2019, 2021, 2023))
        .times(1, "recordoffset=1000", ok(""));
    Haul.Result result = fetch("nomis", "from", 2019);
    Mortality data = (Mortality) result.data();
    assertEquals(2, data.areas().size());
    int row = row(data, "W06000015", 2020, "85-89", Sex.FEMALE);
    assertEquals(241, data.deaths(row));
    assertEquals(5 * (2000 - 87), data.exposure(row));
    assertEquals(Double.NaN, data.deaths(row(data, "E06000010", 2019, "5-9", Sex.FEMALE)));
    assertEquals(4, result.receipts().size());
    assertTrue(result.receipts().get(0).address().contains("geography=TYPE421&date=2019-2020"));

    Haul.Result people = fetch("nomis", "topic", "population", "boundaries", 2020);
    assertEquals(91, ((Mortality) people.data()).ages().size());
    assertTrue(people.receipts().get(0).address().contains("TYPE419"));
    downloader.check(Sources.find("nomis"));
  }

  @Test
  void nomisMayThrottleOrCutItsPages() {
    serveNomis();
    String first = nomis("NM_2002_1");
    Map.of(
            "empty reply",
            "",
            "unreadable",
            "Query is incomplete",
            "no rows",
            first.lines().findFirst().orElseThrow(),
            "do not fit",
            first,
            "cut short",
            first.substring(0, first.length() - 2))
        .forEach(
            (words, body) -> {
              site.on("recordoffset", ok(body));
              assertFails(words, "nomis");
            });
    assertFails("no year after 2020", "nomis", "from", 2021);
  }

  private static byte[] istat(String year) {
    return Zip.write(
        Map.of(
            "datiregionalicompleti" + year + ".csv",
            """
            Cod. regione,Regione,Sesso,Età,Sopravviventi,Decessi,Probabilità di morte (per mille),Anni vissuti,Speranza di vita
            12,Lazio,Maschi,0,100000,1000,10.00000,99100,73.500
            """));
  }

  @Test
  void istatGivesEachYearUntilOneIsUnpublished() {
    int last = Query.thisYear() - 2;
    site.on(
        "/istat/dati\\w+(?<!" + (last + 1) + ")\\.zip",
        exchange ->
            ok(istat(exchange.getRequestURI().getPath().replaceAll("\\D", ""))).send(exchange));
    Mortality data = (Mortality) fetch("istat", "from", last - 1).data();
    assertEquals(List.of(Period.ofYear(last - 1), Period.ofYear(last)), data.periods());
    assertEquals(-Math.log(0.99), data.rate(0), 1e-12);
    downloader.check(Sources.find("istat"));

    site.on("1991", status(404, ""));
    assertFails("HTTP 404", "istat", "from", 1990, "to", 1992);
    site.on("1991", ok(Arrays.copyOf(istat("1991"), 100)));
    assertFails("cut short", "istat", "from", 1990, "to", 1992);
    site.on("1991", status(403, "Blocked")).asked().clear();
    assertFails("HTTP 403", "istat", "from", 1990, "to", 1992);
    assertEquals(1, site.asked().size());
  }

  private static String hmd(String content, int scale) {
    return "Scotland, %s (period 1x1), \tLast modified: 03 Jun 2026;  Methods Protocol: v6 (2017)\n\n  Year   Age   Female   Male   Total\n  2000   109   %d.00   %d.00   %d.00\n  2000   110+   %d.00   %d.00   %d.00\n"
        .formatted(content, 2 * scale, scale, 3 * scale, scale, scale, 2 * scale);
  }

  private void serveHmd() {
    String form =
        LOGIN_PAGE.replace(
            "<form>",
            "<form><input name=\"__RequestVerificationToken\" type=\"hidden\" value=\"t-1\" />");
    site.on(
        "/Account/Login",
        exchange -> {
          String sent = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
          boolean right =
              Set.of(sent.split("&", -1))
                      .equals(
                          Set.of(
                              "Email=a%40example.org",
                              "Password=+p%26ss", "__RequestVerificationToken=t-1"))
                  && "guard=1".equals(exchange.getRequestHeaders().getFirst("Cookie"));
          (right
                  ? status(
                      302, "", "Location", "/hmd/Home", "Set-Cookie", "user=2; path=/; httponly")
                  : status(200, form, "Set-Cookie", "guard=1; path=/"))
              .send(exchange);
        });
    site.on("/hmd/Home", ok("<html>Welcome</html>"));
    site.on(
        "/hmd/File/GetDocument/hmd.v6/GBR_SCO/STATS/",
        exchange -> {
          boolean in =
              String.valueOf(exchange.getRequestHeaders().getFirst("Cookie")).contains("user=2");
          ok(!in
                  ? form
                  : exchange.getRequestURI().getPath().contains("Deaths")
                      ? hmd("Deaths", 1)
                      : hmd("Exposure to risk", 2))
              .send(exchange);
        });
  }

  private static Object[] login(String password) {
    return new Object[] {"areas", "GBR_SCO", "email", "a@example.org", "password", password};
  }

  @Test
  void theHmdsLoginIsUsedOnceAndKeptNowhere() {
    serveHmd();
    Haul.Result result = fetch("hmd", login(" p&ss"));
    Mortality data = (Mortality) result.data();
    assertEquals(4, data.exposure(row(data, "GBR_SCO", 2000, "109", Sex.FEMALE)));
    String kept =
        ""
            + result.notes()
            + result.receipts()
            + query("hmd", login(" p&ss")).values()
            + site.asked();
    assertFalse(
        kept.contains("p&ss") || kept.contains("p%26ss") || kept.contains("example.org"), kept);

    // Neither the session nor the files serve the next user.
    site.asked().clear();
    assertFails("did not accept", "hmd", login("wrong"));
    assertEquals(List.of("/hmd/Account/Login", "/hmd/Account/Login"), site.asked());
    assertEquals(
        List.of("GBR_NP", "DEUTNP", "DEUTW"),
        query("hmd", "areas", "UK, Germany, DEUTW", "email", "a", "password", "b").areas());
    downloader.check(Sources.find("hmd"));
  }

  @Test
  void theHmdMaySendItsLoginPageOrChangeIt() {
    serveHmd();
    site.on("Exposures_", ok(hmd("Exposure to risk", 2).replaceFirst(".*110\\+.*\n", "")));
    assertFails("cut short", "hmd", login(" p&ss"));
    for (StandIn.Answer answer :
        List.of(ok(LOGIN_PAGE), status(302, "", "Location", "/hmd/Account/Login?ReturnUrl=x"))) {
      site.on("Deaths_", answer);
      assertFails("login page in place of the file", "hmd", login(" p&ss"));
    }
    site.on("/Account/Login", ok(LOGIN_PAGE));
    assertFails("changed its login page", "hmd", login(" p&ss"));
  }
}
