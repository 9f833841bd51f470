package graunt.operations;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import graunt.download.StandIn;
import graunt.store.Bytes;
import graunt.testing.Client;
import graunt.testing.Jobs;
import graunt.testing.KeptDatabase;
import graunt.testing.Node;
import graunt.testing.Site;
import graunt.testing.Uploads;
import graunt.testing.Wait;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Writes this version's {@link KeptDatabase} with the packaged jar. Run it for a release, and never
 * again for that version: {@code mvn -q -DskipTests package && mvn -q test -Dtest=KeepDatabase}.
 */
class KeepDatabase {
  private static final Map<String, String> PASSWORDS =
      new TreeMap<>(Map.of("admin", "the first password", "analyst", "the second password"));
  private static final String TITLE = "Dødelighed, 60–90 <kept>";

  private static final String MEMBERS =
      """
      sex,birth,entry,exit,died,amount
      female,1941-03-02,2005-01-01,2011-06-30,1,7200
      male,1938-11-20,2005-01-01,2015-01-01,0,11400
      female,1944-07-14,2009-07-14,2015-01-01,0,5100
      male,1935-02-27,2005-01-01,2008-12-03,1,9300
      female,1939-09-09,2005-01-01,2015-01-01,0,6800
      """;

  private final Map<String, JsonNode> json = new TreeMap<>();
  private final Map<String, String> sha256 = new TreeMap<>();

  @Test
  void write(@TempDir Path folder) throws IOException, SQLException {
    try (Site site = new Site(folder, Site.Engine.H2);
        StandIn publisher = new StandIn()) {
      Node node =
          site.launch(
              "GRAUNT_AUTH",
              "accounts",
              "GRAUNT_ADMIN_PASSWORD",
              PASSWORDS.get("admin"),
              "GRAUNT_DOWNLOADS",
              "mirrors",
              "GRAUNT_SOURCE_OWID_URL",
              publisher.url());
      String token = addAnalyst(node.client());
      Client analyst = node.client().bearer(token);
      String dataset = analyst.upload("own.csv", Uploads.file());
      String hidden = analyst.run(Client.quickStudy(dataset));
      Map<String, ?> small =
          Map.of("dataset", dataset, "models", "lee-carter", "paths", 200, "horizon", 3);
      String shared =
          analyst.run(Map.of("study", "compare-models", "title", TITLE, "parameters", small));
      String link =
          analyst.patch("/api/reports/" + shared, Map.of("visibility", "link")).path("link");
      JsonNode download = download(analyst, publisher);
      List<String> datasets =
          List.of(
              dataset,
              download.required("dataset").asText(),
              analyst.upload("members.csv", MEMBERS.getBytes(UTF_8)),
              analyst.post("/api/reports/" + shared + "/scale", Map.of()).path("id"));
      String article =
          analyst
              .post(
                  "/api/articles",
                  Map.of(
                      "title",
                      TITLE,
                      "markdown",
                      "Our basis.\n\n![The fit](/r/" + shared + "#table-comparison)"))
              .path("id");
      String version = node.log().replaceAll("(?s).* graunt (\\S+) on JVM.*", "$1");
      node.close();
      // The token would otherwise run out, and the tests with it.
      site.execute("update credential set expires = '2999-01-01 00:00:00+00'");

      node = site.launch("GRAUNT_AUTH", "accounts", "GRAUNT_WORKERS", "0");
      analyst = node.client().bearer(token);
      String cancelled = analyst.submit(Client.quickStudy(dataset));
      Jobs.cancel(analyst, cancelled);
      String queued = analyst.submit(Client.quickStudy(dataset));
      note(analyst, datasets, List.of(hidden, shared, cancelled));
      noteJson(analyst, "/api/downloads/" + download.required("id").asText());
      noteJson(analyst, "/api/articles/" + article);
      byte[] bundle = analyst.get("/api/reports/" + shared + "/bundle.zip").asByteArray();
      node.close();

      KeptDatabase kept =
          new KeptDatabase(Files.createDirectories(KeptDatabase.FOLDER.resolve(version)));
      keepFiles(site, kept);
      Files.write(kept.bundle(), bundle);
      KeptDatabase.JSON
          .writerWithDefaultPrettyPrinter()
          .writeValue(
              kept.answers().toFile(),
              new KeptDatabase.Answers(
                  PASSWORDS,
                  token,
                  link,
                  "Dødelighed, 60–90 &lt;kept&gt;",
                  "/r/" + hidden,
                  queued,
                  json,
                  sha256));
    }
  }

  /** Gives the new account's token. */
  private static String addAnalyst(Client stranger) {
    String password = PASSWORDS.get("analyst");
    stranger
        .basic("admin", PASSWORDS.get("admin"))
        .post("/api/users", Map.of("username", "analyst", "name", "Analyst", "password", password))
        .then()
        .statusCode(201);
    return stranger
        .basic("analyst", password)
        .post("/api/tokens", Map.of("label", "Scripts"))
        .path("token");
  }

  /** Once it is done. */
  private static JsonNode download(Client owner, StandIn publisher) {
    publisher.on(
        "made-up.csv",
        StandIn.ok("Entity,Code,Year,z\nDenmark,DNK,2000,1.5\nDenmark,DNK,2001,2.5"));
    publisher.on("metadata.json", StandIn.ok("{\"chart\":{\"citation\":\"Made up\"}}"));
    String path =
        "/api/downloads/"
            + owner
                .post(
                    "/api/downloads",
                    Map.of("source", "owid", "parameters", Map.of("chart", "made-up")))
                .path("id");
    Wait.until("the download", () -> owner.json(path).path("status").asText().equals("done"));
    return owner.json(path);
  }

  private void note(Client owner, List<String> datasets, List<String> reports) {
    noteJson(owner, "/api/account");
    noteJson(owner, "/api/tokens");
    for (String dataset : datasets) {
      noteJson(owner, "/api/datasets/" + dataset);
      noteDownload(owner, "/api/datasets/" + dataset + "/data.csv");
    }
    noteDownload(owner, "/api/datasets/" + datasets.get(0) + "/files/1");
    for (String report : reports) {
      noteJson(owner, "/api/reports/" + report);
      for (String table : owner.tables(report).keySet()) {
        noteDownload(owner, "/api/reports/" + report + "/tables/" + table + ".csv");
      }
    }
  }

  private void noteJson(Client owner, String path) {
    json.put(path, owner.json(path));
  }

  private void noteDownload(Client owner, String path) {
    sha256.put(path, Bytes.sha256(owner.get(path).then().statusCode(200).extract().asByteArray()));
  }

  private static void keepFiles(Site site, KeptDatabase kept) throws IOException, SQLException {
    // The examples are most of its size, and any start stores them again.
    site.execute("delete from dataset where owner is null");
    site.execute("shutdown compact");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(kept.database()))) {
      Files.copy(site.folder().resolve("var/graunt.mv.db"), out);
    }
    site.run(0, "backup", "backup.zip");
    Files.copy(
        site.folder().resolve("backup.zip"), kept.backup(), StandardCopyOption.REPLACE_EXISTING);
  }
}
