package graunt.operations;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.store.Bytes;
import graunt.testing.Client;
import graunt.testing.Jobs;
import graunt.testing.Node;
import graunt.testing.Site;
import graunt.testing.Uploads;
import graunt.testing.Wait;
import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A node is killed as by kill -9, and started again. */
@Tag("slow")
class KillIT {

  private static final String RUNNING =
      "select count(*) from report where id = '%s' and status = 'RUNNING'";
  private static final int MOST_KILLS = 8;
  private static final int MOST_UPLOADS = 100;

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void inAMigrationAndThenInAJobAndUploads(Site.Engine engine) throws IOException, SQLException {
    try (Site site = new Site(folder, engine)) {
      if (engine == Site.Engine.H2) {
        killHalfWayThroughTheScript(site);
      } else {
        killWhileTheScriptWaits(site);
      }

      Node node = site.launch();
      String finished = node.client().run(Jobs.MEDIUM);
      Map<String, String> undisturbed = node.client().tables(finished);
      Map<String, byte[]> acknowledged = new ConcurrentHashMap<>();
      Victims victims = killAtWork(node, acknowledged);
      int kills = 1;
      // Nothing outside can hold a job up on H2, so a kill that comes late is tried again.
      for (; site.number(RUNNING.formatted(victims.begun())) == 0; kills++) {
        assertTrue(kills < MOST_KILLS, "No kill fell inside a job");
        victims = killAtWork(site.launch(), acknowledged);
      }

      node = site.launch();
      Client after = node.client();
      Instant up = Instant.now();
      assertEquals(undisturbed, after.tables(after.done(victims.begun())));
      assertEquals(undisturbed, after.tables(finished));
      after.done(victims.accepted());
      assertWhole(after, acknowledged, kills);
      node.kill();
      assertEquals(2, site.attempts(victims.begun()));
      assertBegunAgainSoon(site, victims.begun(), up);
    }
  }

  private record Victims(String begun, String accepted) {}

  /** Kills it with a job begun, another just accepted, an upload half sent and more coming in. */
  private static Victims killAtWork(Node node, Map<String, byte[]> acknowledged)
      throws IOException {
    Client client = node.client();
    int wanted = acknowledged.size() + 3;
    CompletableFuture<Void> uploads = uploadUntilItFails(client, acknowledged);
    Wait.until("some uploads", () -> acknowledged.size() >= wanted || uploads.isDone());
    try (Socket halfSent = new Socket(InetAddress.getLoopbackAddress(), node.port())) {
      sendHalfAnUpload(halfSent);
      Victims victims =
          new Victims(Jobs.begun(client, client.submit(Jobs.MEDIUM)), client.submit(Jobs.QUICK));
      node.kill();
      uploads.exceptionally(cutOff -> null).join();
      return victims;
    }
  }

  /** The wait is set by the queue's timers, and so holds on a busy machine too. */
  private static void assertBegunAgainSoon(Site site, String id, Instant up) {
    String millis = "select extract(epoch from %s) * 1000 from report where id = '%s'";
    long begun = site.number(millis.formatted("started", id)) - up.toEpochMilli();
    long done = site.number(millis.formatted("finished", id)) - up.toEpochMilli();
    System.out.printf(
        "The job began again %d ms after the node was up, and ended at %d ms%n", begun, done);
    assertTrue(begun < 25_000, begun + " ms");
  }

  @Test
  void aJobThatIsKilledEveryTimeFailsAndOneThatIsHandedBackDoesNot()
      throws IOException, SQLException {
    try (Site site = new Site(folder, Site.Engine.H2)) {
      Node node = site.launch();
      String id = Jobs.running(node.client(), node.client().submit(Jobs.HUGE));
      node.close();
      assertEquals(
          1, site.number("select count(*) from report where status = 'QUEUED' and attempts = 0"));

      for (int attempt = 1; attempt <= 3; attempt++) {
        node = site.launch();
        Jobs.running(node.client(), id);
        node.kill();
      }

      Client last = site.launch().client();
      assertTrue(Jobs.failure(last, id).startsWith("The server stopped 3 times"));
      last.run(Jobs.QUICK);
      assertEquals(1, Jobs.metric(last, "graunt_job_failures_total", "killed-its-node"));
    }
  }

  /** H2 writes each statement's text to its file. A kill that comes late is tried again. */
  private static void killHalfWayThroughTheScript(Site site) throws IOException {
    Path file = site.folder().resolve("var/graunt.mv.db");
    for (int tries = 0; tries < MOST_KILLS; tries++) {
      Files.deleteIfExists(file);
      Node node = site.launch();
      Instant end = Instant.now().plusSeconds(120);
      while (!Files.exists(file)
          || !Files.readString(file, ISO_8859_1).contains("dataset_by_owner")) {
        assertTrue(Instant.now().isBefore(end), node::log);
        LockSupport.parkNanos(1_000_000);
      }
      node.kill();
      if (site.number("select count(*) from flyway_schema_history where version = '1'") == 0) {
        assertEquals(0, site.number("select count(*) from dataset"), "Its first table is there");
        return;
      }
    }
    throw new AssertionError("No kill fell inside the migration");
  }

  /** The script comes to a halt at a table that another transaction is creating. */
  private static void killWhileTheScriptWaits(Site site) throws IOException, SQLException {
    try (Connection obstacle = site.connect();
        Statement statement = obstacle.createStatement()) {
      obstacle.setAutoCommit(false);
      statement.execute("create table account (id integer)");
      Node node = site.launch();
      String waiting =
          "select count(*) from pg_stat_activity where wait_event_type = 'Lock' and query like '%table if not exists account%'";
      Wait.until("the migration", () -> site.number(waiting) == 1);
      node.kill();
      obstacle.rollback();
    }
  }

  private static CompletableFuture<Void> uploadUntilItFails(
      Client client, Map<String, byte[]> acknowledged) {
    return CompletableFuture.runAsync(
        () -> {
          for (int i = 0; i < MOST_UPLOADS; i++) {
            byte[] file = Uploads.file();
            acknowledged.put(client.upload("own.csv", file), file);
          }
        },
        task -> new Thread(task).start());
  }

  private static void sendHalfAnUpload(Socket socket) throws IOException {
    String head =
        """
        POST /api/datasets HTTP/1.1
        Host: localhost
        Content-Type: multipart/form-data; boundary=part
        Content-Length: 100000

        --part
        Content-Disposition: form-data; name="file"; filename="half.csv"

        """;
    socket.getOutputStream().write(head.replace("\n", "\r\n").getBytes(UTF_8));
    socket.getOutputStream().write(Uploads.file());
  }

  /** One more upload may have been stored at each kill. If so, it is whole too. */
  private static void assertWhole(Client client, Map<String, byte[]> acknowledged, int kills) {
    assertTrue(acknowledged.size() >= 3);
    JsonPath all = client.get("/api/datasets").jsonPath();
    List<String> uploads = all.getList("findAll { !it.example }.id");
    assertTrue(uploads.containsAll(acknowledged.keySet()));
    assertTrue(uploads.size() <= acknowledged.size() + kills);
    for (String id : uploads) {
      String path = "/api/datasets/" + id;
      assertEquals(
          client.get(path).path("sha256"),
          Bytes.sha256(client.get(path + "/data.csv").asByteArray()));
      byte[] original =
          client.get(path + "/files/1").then().statusCode(200).extract().asByteArray();
      assertArrayEquals(acknowledged.getOrDefault(id, original), original);
    }
  }
}
