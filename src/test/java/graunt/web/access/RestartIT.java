package graunt.web.access;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.testing.Client;
import graunt.testing.Node;
import graunt.testing.Site;
import graunt.testing.Uploads;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar, stopped and started again with other settings. */
@Tag("slow")
class RestartIT {
  @TempDir Path folder;

  @Test
  void dataReportsQueueAndSessionsOutliveTheProcess() throws IOException {
    String done;
    String page;
    Map<String, String> tables;
    String dataset;
    try (Node alone = Node.launch(folder, Map.of())) {
      Client client = alone.client();
      dataset =
          client
              .request()
              .multiPart("file", "own.csv", Uploads.file())
              .post("/api/datasets")
              .path("id");
      done = client.run(Client.quickStudy(dataset));
      tables = client.tables(done);
      page = client.get("/r/" + done + "/report.html").then().statusCode(200).extract().asString();
    }
    assertTrue(Files.exists(folder.resolve("var/graunt.mv.db")));

    String waiting;
    String session;
    try (Node idle =
        Node.launch(
            folder,
            Map.of(
                "GRAUNT_AUTH", "accounts", "GRAUNT_ADMIN_PASSWORD", "pw", "GRAUNT_WORKERS", "0"))) {
      session =
          idle.client()
              .form("/login", Map.of("username", "admin", "password", "pw"))
              .cookie("graunt_session");
      Client admin = idle.client().basic("admin", "pw");
      waiting = admin.submit(Client.quickStudy(dataset));
      assertEquals(tables, admin.tables(done));
      assertEquals(page, admin.get("/r/" + done + "/report.html").asString());
      idle.client().get("/r/" + done).then().statusCode(404);
      assertEquals("queued", admin.report(waiting).getString("status"));
      idle.kill();
    }

    try (Node working = Node.launch(folder, Map.of("GRAUNT_AUTH", "accounts"))) {
      Client browser = working.client().with(request -> request.cookie("graunt_session", session));
      assertEquals(tables, browser.tables(browser.done(waiting)));
    }
  }

  @Test
  void aBundleGivesTheSameTablesInAnotherGraunt() throws IOException {
    try (Node first = Node.launch(folder, Map.of("GRAUNT_HOME", "first"));
        Node second = Node.launch(folder, Map.of("GRAUNT_HOME", "second"))) {
      Client here = first.client();
      Client there = second.client();
      String dataset =
          here.request()
              .multiPart("file", "own.csv", Uploads.file())
              .post("/api/datasets")
              .path("id");
      String report =
          here.run(
              Map.of(
                  "study",
                  "compare-models",
                  "parameters",
                  Map.of("dataset", dataset, "seed", 7, "paths", 200, "models", "lee-carter,cbd")));
      byte[] bundle = here.get("/api/reports/" + report + "/bundle.zip").asByteArray();

      String rerun =
          there.request().multiPart("file", "b.zip", bundle).post("/api/reports/import").path("id");
      assertEquals(here.tables(report), there.tables(there.done(rerun)));
    }
  }

  @Test
  void anUnsafeOrIncompleteSetUpDoesNotStart() throws IOException {
    refused(Map.of("QUARKUS_HTTP_HOST", "0.0.0.0"), "GRAUNT_ALLOW_REMOTE=true");
    refused(Map.of("GRAUNT_AUTH", "accounts"), "Set GRAUNT_ADMIN_PASSWORD");
    refused(Map.of("GRAUNT_AUTH", "oidc"), "needs GRAUNT_OIDC_URL");
  }

  @Test
  void accountsAreOpenedToAllOnlyOnPurposeAndAResetEndsTheAdministratorsTokens()
      throws IOException {
    String token;
    try (Node first =
        Node.launch(folder, Map.of("GRAUNT_AUTH", "accounts", "GRAUNT_ADMIN_PASSWORD", "old"))) {
      token = first.client().basic("admin", "old").post("/api/tokens", "{}").path("token");
      first.client().bearer(token).get("/api/account").then().statusCode(200);
    }
    refused(Map.of("GRAUNT_AUTH", ""), "This database has accounts");
    try (Node open = Node.launch(folder, Map.of("GRAUNT_AUTH", "none"))) {
      open.client().get("/api/reports").then().statusCode(200);
    }
    try (Node reset =
        Node.launch(
            folder,
            Map.of(
                "GRAUNT_AUTH", "accounts",
                "GRAUNT_ADMIN_PASSWORD", "new",
                "GRAUNT_ADMIN_RESET", "true"))) {
      reset.client().bearer(token).get("/api/account").then().statusCode(401);
      reset.client().basic("admin", "new").get("/api/account").then().statusCode(200);
    }
  }

  @Test
  void aNodeWithoutTheSettingClosesOnceAnotherMakesAnAccount() throws IOException, SQLException {
    try (Site site = new Site(folder, Site.Engine.POSTGRESQL)) {
      Client stranger = site.launch().client();
      stranger.get("/api/backup.zip").then().statusCode(200);
      site.launch("GRAUNT_AUTH", "accounts", "GRAUNT_ADMIN_PASSWORD", "pw").port();
      stranger.get("/api/backup.zip").then().statusCode(403);
    }
  }

  private void refused(Map<String, String> settings, String remedy) throws IOException {
    try (Node node = Node.launch(folder, settings)) {
      assertFalse(node.starts());
      assertTrue(node.log().contains(remedy), node::log);
    }
  }
}
