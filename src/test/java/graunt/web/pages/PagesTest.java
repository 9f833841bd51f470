package graunt.web.pages;

import static io.restassured.RestAssured.get;
import static io.restassured.RestAssured.given;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.startsWith;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.study.Studies;
import graunt.testing.Specimen;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The pages as a browser without JavaScript uses them. */
@QuarkusTest
@Timeout(120)
class PagesTest {
  private static RequestSpecification form(Map<String, String> inputs) {
    return given().redirects().follow(false).formParams(inputs);
  }

  /** The id of the report that a response leads to, once it is done. */
  private static String finished(Response redirect) {
    String id =
        URI.create(redirect.then().statusCode(303).extract().header("Location"))
            .getPath()
            .substring(3);
    while (get("/r/" + id + "/progress").statusCode() == 200) {
      LockSupport.parkNanos(20_000_000);
    }
    assertEquals("done", get("/api/reports/" + id).path("status"));
    return id;
  }

  private static String lifeTable(String sex, String title) {
    return finished(
        form(Map.of("dataset", "denmark", "sex", sex, "_title", title))
            .post("/studies/life-table"));
  }

  @Test
  void everyPageOpens() {
    List<String> paths =
        new ArrayList<>(
            List.of("/", "/studies", "/datasets", "/reports", "/reports/import", "/reproductions"));
    Studies.all().forEach(study -> paths.add("/studies/" + study.id()));
    get("/api/datasets").jsonPath().getList("id").forEach(id -> paths.add("/datasets/" + id));
    for (String path : paths) {
      get(path).then().statusCode(200).body(not(containsString("class=\"error\"")));
    }
    get("/studies/absent").then().statusCode(404).body(containsString("no such study"));
  }

  @Test
  void aDataSetOffersOnlyTheStudiesThatCanTakeIt() {
    get("/datasets/denmark")
        .then()
        .body(
            containsString("/studies/life-table?"), not(containsString("/studies/area-clusters")));
    get("/datasets/simulated-regions").then().body(containsString("/studies/area-clusters?"));
  }

  @Test
  void aBadValueIsExplainedBesideItsFieldAndKept() {
    String page =
        form(Map.of("dataset", "denmark", "years", "1800-1900", "_title", "Kept"))
            .post("/studies/life-table")
            .then()
            .statusCode(400)
            .extract()
            .asString();
    assertTrue(page.contains("value=\"1800-1900\""));
    assertTrue(page.contains("value=\"Kept\""));
    assertTrue(page.matches("(?s).*id=\"about-years\">\\s*<p class=\"error\">1800-1900 reaches.*"));
  }

  @Test
  void aReportIsCompressedAndItsTagChangesWithItsDetails() {
    String id = lifeTable("male", "First");
    String tag = get("/r/" + id).then().header("Content-Encoding", "gzip").extract().header("ETag");
    given().header("If-None-Match", tag).get("/r/" + id).then().statusCode(304);
    form(Map.of("title", "Second", "author", "Pricing")).post("/r/" + id + "/details");
    Response changed = given().header("If-None-Match", tag).get("/r/" + id);
    changed.then().statusCode(200).body(containsString("<h1>Second</h1>"));
    assertNotEquals(tag, changed.header("ETag"));
    get("/r/" + id + "?table=life-table").then().body(startsWith("age,mx,"));
  }

  @Test
  void hostileDetailsStayTextOnEveryPageAndInFileNames() {
    String id = lifeTable("male", Specimen.HOSTILE);
    form(Map.of("title", Specimen.HOSTILE, "author", Specimen.HOSTILE, "notes", Specimen.HOSTILE))
        .post("/r/" + id + "/details");
    for (String path :
        List.of(
            "/r/%s",
            "/r/%s/settings",
            "/r/%s/report.html",
            "/reports?beside=%s",
            "/reports/compare?a=%1$s&b=%1$s",
            "/studies/life-table?from=%s")) {
      String page = get(path.formatted(id)).asString();
      assertTrue(page.contains("&lt;img src=x"), path);
      assertFalse(page.contains("<img src=x"), path);
    }
    get("/r/" + id + "/report.html")
        .then()
        .header(
            "Content-Disposition",
            containsString("\"1-1-script-img-src-x-onerror-alert-1-x.html\""));
  }

  @Test
  void theLibraryListsAReportOnlyWhileItIsPublished() {
    String id = lifeTable("male", "Quokka annuitants");
    String search = "/reports?scope=published&q=quokka";
    get(search).then().body(not(containsString(id)));
    form(Map.of("visibility", "published")).post("/r/" + id + "/sharing");
    get(search).then().body(containsString(id));
    given().redirects().follow(false).post("/r/" + id + "/delete");
    get(search).then().body(not(containsString(id)));
    get("/r/" + id).then().statusCode(404);
  }

  @Test
  void sideBySideMarksWhatDiffersAndAnImportedBundleDiffersInNothing() {
    String men = lifeTable("male", "Men");
    get("/reports/compare?a=" + men + "&b=" + lifeTable("female", "Women"))
        .then()
        .body(containsString("<td><mark>male</mark></td><td><mark>female</mark></td>"))
        .body(containsString("<td>denmark</td><td>denmark</td>"))
        .body(containsString("Differences in 100 of 100 matching rows"));
    byte[] bundle = get("/api/reports/" + men + "/bundle.zip").asByteArray();
    String again =
        finished(
            given()
                .redirects()
                .follow(false)
                .multiPart("file", "men.graunt.zip", bundle)
                .post("/reports/import"));
    get("/reports/compare?a=" + men + "&b=" + again)
        .then()
        .body(
            containsString("No difference in 100 matching rows"),
            not(containsString("Differences in")));
  }
}
