package graunt.operations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import graunt.testing.Client;
import graunt.testing.Jobs;
import graunt.testing.Node;
import graunt.testing.Postgres;
import graunt.testing.Site;
import graunt.testing.Wait;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** A node or its PostgreSQL stands still for a while, and closes no connection. */
@Tag("slow")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class StallIT {
  /** More than the server has threads for. */
  private static final int REQUESTS = 250;

  private Site site;
  private Node node;
  private Client client;

  @BeforeAll
  void start(@TempDir Path folder) throws IOException, SQLException {
    site = new Site(folder, Site.Engine.POSTGRESQL);
    node = site.launch("GRAUNT_WORKERS", "1");
    client = node.client();
  }

  @AfterAll
  void stop() {
    if (site != null) {
      site.close();
    }
  }

  @Test
  @Order(1)
  void aLoneNodeThatWakesGoesOnWithItsJob() throws SQLException {
    String id = Jobs.running(client, client.submit(Jobs.HUGE));
    long version = site.number("select version from scheduled_tasks");
    node.freeze(true);
    Wait.until("it to seem dead", () -> heartbeatAge() > 11);
    // It looks for the dead and beats as it wakes, in either order. This has it look first.
    site.execute(
        "create rule held as on update to scheduled_tasks where new.version = old.version do instead nothing");
    long woken = site.number("select extract(epoch from now())");
    node.freeze(false);
    Wait.until("two rounds", () -> site.number("select extract(epoch from now())") > woken + 8);
    site.execute("drop rule held on scheduled_tasks");
    Wait.until("a heartbeat", () -> heartbeatAge() < 5);

    assertEquals(version, site.number("select version from scheduled_tasks"));
    assertEquals(1, site.attempts(id));
    cancel(client, id);
    node.assertLoggedNoError();
  }

  @Test
  @Order(2)
  void aNodeFrozenInItsProgressTransactionLosesItsJobAndBlocksNoCancel()
      throws IOException, SQLException {
    String id = Jobs.running(client, client.submit(Jobs.HUGE));
    try (Node other = site.launch("GRAUNT_WORKERS", "1")) {
      other.port();
      freezeHoldingTheRow();
      Wait.until("the takeover", () -> site.attempts(id) == 2);
      node.freeze(false);
      Wait.until("it to give up", () -> Jobs.busy(client) == 0);

      assertEquals(1, Jobs.metric(client, "graunt_job_seconds_count", "taken-over"));
      assertEquals(1, Jobs.metric(client, "graunt_job_seconds_count", "cancelled"), "As before");
      cancel(client, id);
    }

    String second = Jobs.running(client, client.submit(Jobs.HUGE));
    try (Node pages = site.launch("GRAUNT_WORKERS", "0")) {
      pages.port();
      freezeHoldingTheRow();
      Jobs.cancel(pages.client(), second);
      node.freeze(false);
    }
    cancel(client, second);
    node.assertLoggedNoError();
  }

  @Test
  @Order(3)
  void healthSaysSoWithinTenSecondsWhenPostgresqlIsSilent() throws IOException {
    List<Socket> waiting = new ArrayList<>();
    Postgres.get().freeze(true);
    try {
      for (int i = 0; i < REQUESTS; i++) {
        waiting.add(send("/api/reports"));
      }
      assertEquals(
          List.of("503", "503", "200"),
          List.of(status("/q/health"), status("/q/health/ready"), status("/q/health/live")));
    } finally {
      Postgres.get().freeze(false);
      for (Socket request : waiting) {
        request.close();
      }
    }
    Wait.until("good health", () -> client.get("/q/health").statusCode() == 200);
    client.run(Jobs.QUICK);
  }

  /** Its update waits for our lock, and gets it once the node can no longer commit. */
  private void freezeHoldingTheRow() throws SQLException {
    String sessions =
        "select count(*) from pg_stat_activity where query like 'update report%progress%' and ";
    try (Connection database = site.connect();
        Statement lock = database.createStatement()) {
      database.setAutoCommit(false);
      lock.execute("select id from report for update");
      Wait.until("an update", () -> site.number(sessions + "wait_event_type = 'Lock'") == 1);
      node.freeze(true);
    }
    Wait.until("its lock", () -> site.number(sessions + "state = 'idle in transaction'") == 1);
  }

  private long heartbeatAge() {
    return site.number("select extract(epoch from now() - last_heartbeat) from scheduled_tasks");
  }

  private void cancel(Client any, String id) {
    Jobs.cancel(any, id);
    Wait.until("an empty queue", () -> site.number("select count(*) from scheduled_tasks") == 0);
  }

  private Socket send(String path) throws IOException {
    Socket socket = new Socket(InetAddress.getLoopbackAddress(), node.port());
    socket.setSoTimeout(10_000);
    String request = "GET " + path + " HTTP/1.1\r\nHost: localhost\r\n\r\n";
    socket.getOutputStream().write(request.getBytes(UTF_8));
    return socket;
  }

  private String status(String path) throws IOException {
    try (Socket socket = send(path)) {
      return new String(socket.getInputStream().readNBytes(12), UTF_8).substring(9);
    }
  }
}
