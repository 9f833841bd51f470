package graunt.web.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import graunt.download.Cubes;
import graunt.download.StandIn;
import graunt.testing.Chromium;
import graunt.testing.Client;
import graunt.testing.Wait;
import graunt.testing.Zip;
import io.quarkus.test.common.http.TestHTTPResource;
import io.quarkus.test.junit.QuarkusTest;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Downloads through the API and the pages. The test profile calls only the mirrors that are set
 * here.
 */
@QuarkusTest
@Tag("slow")
class DownloadsBrowserTest {
  private static final Client USER = Client.ANONYMOUS;
  private static final List<String> MIRRORED = List.of("eurostat", "wpp", "hmd");

  @TestHTTPResource("/")
  URI home;

  private StandIn site;

  @BeforeEach
  void serve() {
    site = new StandIn();
    Cubes.serve(site, 2003, 2022);
    MIRRORED.forEach(id -> System.setProperty("graunt.source." + id + ".url", site.url()));
  }

  @AfterEach
  void stop() {
    MIRRORED.forEach(id -> System.clearProperty("graunt.source." + id + ".url"));
    System.clearProperty("graunt.downloads");
    site.close();
  }

  private static void press(Page page, String button) {
    page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(button)).first().click();
  }

  private static String start(Map<String, ?> order) {
    return USER.post("/api/downloads", order).then().statusCode(202).extract().path("id");
  }

  private static Map<String, ?> eurostat(String area) {
    return Map.of(
        "source",
        "eurostat",
        "parameters",
        Map.of("topic", "deaths-by-age", "areas", List.of(area)));
  }

  private static JsonNode ended(String id, String status) {
    Wait.until(
        "the download to end",
        () -> !USER.json("/api/downloads/" + id).path("status").asText().matches("queued|running"));
    JsonNode download = USER.json("/api/downloads/" + id);
    assertEquals(status, download.path("status").asText(), download::toString);
    return download;
  }

  @Test
  void fromACountrysNameToAReportAndOnToNewerData() {
    try (Chromium browser = Chromium.start()) {
      Page page = browser.page(new NewContextOptions().setBaseURL(home.toString()));
      page.navigate("/");
      page.getByText("Get data").click();
      page.getByLabel("Country or topic").fill("Sweden");
      press(page, "Search");
      page.getByRole(AriaRole.HEADING, new Page.GetByRoleOptions().setName("Sweden")).waitFor();
      assertEquals(List.of(), site.asked());
      press(page, "Fetch Deaths and population by age from Eurostat");
      page.getByText("About this data").waitFor();
      assertThat(page.locator(".lede")).containsText("2022");
      String dataset = page.url();

      page.locator("aside a[href^='/studies/life-table']").click();
      page.locator(".run > button").click();
      page.waitForURL("**/r/*");
      browser.assertDrawn(page);
      assertThat(page.locator(".paper")).containsText("Eurostat, demo_magec");

      Cubes.serve(site, 2003, 2023);
      page.navigate(dataset);
      press(page, "Check for newer data");
      page.getByText("What changed").waitFor();
      assertThat(page.locator("main li")).containsText("in 2023");
      press(page, "Run again on the newer data");
      page.waitForURL("**/r/*");
      browser.assertDrawn(page);
      JsonNode rerun = USER.json("/api/reports/" + page.url().replaceFirst(".*/", ""));
      assertTrue(rerun.at("/parameters/years").asText().endsWith("-2023"), rerun::toString);
      assertTrue(rerun.path("subject").asText().endsWith("2023"), rerun::toString);

      site.on("hlth_cd_aro", StandIn.status(404, ""));
      page.navigate("/reproductions/valter-2019");
      press(page, "Get the data");
      page.getByText("Stand-in: Czechia").waitFor();
      page.getByText("HTTP 404").waitFor();
      press(page, "Reproduce with this data");
      page.locator(".paper").waitFor();
      assertThat(page.locator(".paper")).containsText("stands in for the paper");
    }
  }

  @Test
  void aDataSetRecordsItsOriginAndIsNotCopiedIfNothingChanged() {
    assertEquals("array", USER.json("/api/sources").at("/0/schema/properties/areas/type").asText());
    JsonNode done = ended(start(eurostat("DK")), "done");
    String dataset = done.path("dataset").asText();
    assertTrue(
        done.at("/files/0/address")
            .asText()
            .startsWith(site.url() + "/statistics/1.0/data/demo_magec"));
    assertEquals(
        done.at("/files/1/bytes").asInt(),
        USER.get("/api/datasets/" + dataset + "/files/2").asByteArray().length);

    JsonNode same = ended(start(Map.of("newerThan", dataset)), "done");
    assertEquals(4, site.asked().size());
    assertEquals(dataset, same.path("dataset").asText());
    assertTrue(USER.get(same.path("url").asText()).asString().contains("Nothing has changed"));
    assertEquals(done, USER.json("/api/downloads?dataset=" + dataset).get(0));
    USER.delete("/api/datasets/" + dataset).then().statusCode(204);
  }

  @Test
  void aFailureOrACancelSavesNothing() {
    int before = USER.json("/api/datasets").size();
    site.on("demo_pjan.*geo=NO", StandIn.status(400, "{\"error\":[{\"label\":\"<b>No</b>\"}]}"))
        .on("geo=FI", StandIn.stalled());
    JsonNode failed = ended(start(eurostat("NO")), "failed");
    assertTrue(failed.path("error").asText().contains(site.url()));
    assertTrue(USER.get(failed.path("url").asText()).asString().contains("&lt;b&gt;No"));

    String stalled = start(eurostat("FI"));
    Wait.until(
        "it to run",
        () -> USER.json("/api/downloads/" + stalled).path("step").asText().contains("Finland"));
    assertTrue(
        USER.get("/downloads/" + stalled).asString().contains("Fetching demo_magec for Finland"));
    USER.request().post("/api/downloads/" + stalled + "/cancel").then().statusCode(200);
    ended(stalled, "cancelled");

    JsonNode refused =
        ended(
            start(
                Map.of(
                    "source",
                    "hmd",
                    "parameters",
                    Map.of("areas", "DNK", "email", "a@example.org", "password", "hush"))),
            "failed");
    String stored = Zip.read(USER.get("/api/backup.zip").asByteArray()).get("download.jsonl");
    assertTrue(stored.contains(refused.path("id").asText()));
    assertFalse(stored.contains("hush") || stored.contains("example.org"));
    assertTrue(
        USER.get(refused.path("url").asText()).asString().contains("Password at mortality.org"));
    assertEquals(before, USER.json("/api/datasets").size());
  }

  @Test
  void aReportOnTheUnsFiguresSaysThatTheyAreModelled() {
    site.on("_DeathsBy", StandIn.ok(StandIn.gzip(Cubes.wpp(true))))
        .on("_PopulationExposureBy", StandIn.ok(StandIn.gzip(Cubes.wpp(false))));
    String dataset =
        ended(start(Map.of("source", "wpp", "parameters", Map.of("areas", "Nigeria"))), "done")
            .path("dataset")
            .asText();
    assertTrue(
        USER.get("/r/" + USER.run(Client.quickStudy(dataset)))
            .asString()
            .contains("model estimates, and not on counted deaths"));
  }

  @Test
  void thePageSaysIfThereIsNoNetworkOrDownloadsAreOff() {
    site.close();
    assertTrue(USER.get("/downloads").asString().contains("No network"));
    assertTrue(
        USER.form("/downloads", Map.of("_source", "eurostat", "areas", "Atlantis"))
            .asString()
            .contains("knows no country"));
    System.setProperty("graunt.downloads", "off");
    assertTrue(USER.get("/downloads").asString().contains("turned off"));
    assertFalse(USER.get("/datasets").asString().contains("Get data"));
    USER.post("/api/downloads", eurostat("DK")).then().statusCode(403);
  }
}
