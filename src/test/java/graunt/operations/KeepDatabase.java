package graunt.operations;

import com.fasterxml.jackson.databind.JsonNode;
import graunt.store.Bytes;
import graunt.testing.Client;
import graunt.testing.Jobs;
import graunt.testing.KeptDatabase;
import graunt.testing.Node;
import graunt.testing.Site;
import graunt.testing.Uploads;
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

  private final Map<String, JsonNode> json = new TreeMap<>();
  private final Map<String, String> sha256 = new TreeMap<>();

  @Test
  void write(@TempDir Path folder) throws IOException, SQLException {
    try (Site site = new Site(folder, Site.Engine.H2)) {
      Node node =
          site.launch("GRAUNT_AUTH", "accounts", "GRAUNT_ADMIN_PASSWORD", PASSWORDS.get("admin"));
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
      String version = node.log().replaceAll("(?s).* graunt (\\S+) on JVM.*", "$1");
      node.close();
      // The token would otherwise run out, and the tests with it.
      site.execute("update credential set expires = '2999-01-01 00:00:00+00'");

      node = site.launch("GRAUNT_AUTH", "accounts", "GRAUNT_WORKERS", "0");
      analyst = node.client().bearer(token);
      String cancelled = analyst.submit(Client.quickStudy(dataset));
      Jobs.cancel(analyst, cancelled);
      String queued = analyst.submit(Client.quickStudy(dataset));
      note(analyst, dataset, List.of(hidden, shared, cancelled));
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

  private void note(Client owner, String dataset, List<String> reports) {
    noteJson(owner, "/api/account");
    noteJson(owner, "/api/tokens");
    noteJson(owner, "/api/datasets/" + dataset);
    noteDownload(owner, "/api/datasets/" + dataset + "/data.csv");
    noteDownload(owner, "/api/datasets/" + dataset + "/files/1");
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
