package graunt.web.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.store.Bytes;
import graunt.store.DatasetStore;
import graunt.testing.Client;
import graunt.testing.Fixtures;
import graunt.testing.KeptDatabase;
import graunt.testing.Uploads;
import graunt.testing.Zip;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class BundlesApiTest {
  private final Client client = Client.ANONYMOUS;

  @Inject DatasetStore store;

  private String dataset;
  private Map<String, String> tables;
  private Map<String, String> bundle;

  /** Leaves a bundle whose report and data this Graunt no longer has. */
  @BeforeEach
  void export() {
    dataset = store.add("admin", Uploads.named("Scheme")).id();
    String report = client.run(Client.quickStudy(dataset));
    client.patch("/api/reports/" + report, Map.of("title", "Basis", "author", "Ann"));
    tables = client.tables(report);
    bundle = Zip.read(client.get("/api/reports/" + report + "/bundle.zip").asByteArray());
    client.delete("/api/reports/" + report);
    client.delete("/api/datasets/" + dataset).then().statusCode(204);
  }

  @Test
  void aBundleRerunsToTheTablesWhoseHashesItLists() {
    String rerun = client.done(send(Zip.write(bundle)).path("id"));

    assertEquals(tables, client.tables(rerun));
    Map<String, String> hashes = new JsonPath(bundle.get("bundle.json")).getMap("tables");
    tables.forEach((id, csv) -> assertEquals(Bytes.sha256(csv.getBytes(UTF_8)), hashes.get(id)));
    JsonPath report = client.report(rerun);
    assertEquals("Basis by Ann", report.getString("title") + " by " + report.getString("author"));
    String stored = report.getString("parameters.dataset");
    assertNotEquals(dataset, stored);
    assertEquals(stored, send(Zip.write(bundle)).path("parameters.dataset"));
  }

  @Test
  void theBundleOfEachReleaseRerunsOnItsDataWithItsParameters() throws IOException {
    for (KeptDatabase release : KeptDatabase.all()) {
      byte[] zip = Fixtures.bytes(release.bundle());
      JsonPath then = new JsonPath(Zip.read(zip).get("bundle.json"));

      JsonPath now = client.report(client.done(send(zip).path("id")));

      assertEquals(then.getString("details.title"), now.getString("title"));
      assertTrue(now.getList("tables").containsAll(then.getMap("tables").keySet()));
      String stored = "/api/datasets/" + now.getString("parameters.dataset");
      assertEquals(then.getString("datasets[0].sha256"), client.get(stored).path("sha256"));
      Map<String, Object> parameters = new HashMap<>(then.getMap("parameters"));
      parameters.remove("dataset");
      parameters.forEach((name, value) -> assertEquals(value, now.getMap("parameters").get(name)));
    }
  }

  @Test
  void aDamagedBundleIsRefusedAndLeavesNothing() {
    List<String> before = client.get("/api/datasets").path("id");
    String data = "data/" + dataset + ".csv";

    refused("not a zip".getBytes(UTF_8), "not a whole Graunt bundle");
    refused(changed(data, csv -> null), "not a whole Graunt bundle");
    refused(changed(data, csv -> csv.replace("2004", "2005")), "was changed");
    for (String manifest : List.of("", "{}", "null", "[1]", "{\"format\":1,\"datasets\":[null]}")) {
      refused(changed("bundle.json", json -> manifest), "not a whole Graunt bundle");
    }
    refused(changed("bundle.json", json -> "{\"format\": 2}"), "A newer Graunt");
    refused(changed("bundle.json", json -> json.replace("life-table", "tarot")), "no study");
    refused(changed("bundle.json", json -> json.replace("gompertz", "murphy")), "laws:");
    refused(forged(data, "year,deaths\nsoon,many\n"), "not a whole Graunt bundle");
    String header = "year,age,deaths,exposure\n";
    refused(forged(data, header), "has no values");
    refused(forged(data, header + "2004,60,-5,100\n"), "is negative");
    refused(forged(data, header + "2004,60,5,Infinity\n"), "is infinite");
    refused(forged(data, header + "2004,60,5,100\n2004,60,6,100\n"), "a second time");
    refused(forged(data, header + "2004,60-64,5,100\n2004,62,6,100\n"), "overlap");
    refused(forged(data, header + "2004,900,5,100\n"), "An age is impossible");
    refused(forged(data, "year,high\n"), "has no values");
    send(forged(data, "\n".repeat(20_000_000))).then().statusCode(413);
    assertEquals(before, client.get("/api/datasets").path("id"));
  }

  private byte[] changed(String file, UnaryOperator<String> change) {
    Map<String, String> files = new HashMap<>(bundle);
    files.compute(file, (name, content) -> change.apply(content));
    return Zip.write(files);
  }

  /** Other content, with the hash to match. */
  private byte[] forged(String file, String content) {
    String real = Bytes.sha256(bundle.get(file).getBytes(UTF_8));
    String manifest =
        bundle.get("bundle.json").replace(real, Bytes.sha256(content.getBytes(UTF_8)));
    return Zip.write(Map.of("bundle.json", manifest, file, content));
  }

  private void refused(byte[] zip, String cause) {
    send(zip).then().statusCode(400).body("detail", containsString(cause));
  }

  private Response send(byte[] zip) {
    return client.request().multiPart("file", "bundle.zip", zip).post("/api/reports/import");
  }
}
