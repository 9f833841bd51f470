package graunt.operations;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.testing.Client;
import graunt.testing.Jobs;
import graunt.testing.Node;
import graunt.testing.Postgres;
import graunt.testing.Site;
import graunt.testing.Wait;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** Two nodes with a worker each and one with none, started at once on an empty PostgreSQL. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Tag("slow")
class ClusterIT {
  private Site site;
  private List<Node> workers;
  private Client pages;
  private Map<String, String> undisturbed;

  @BeforeAll
  void start(@TempDir Path folder) throws IOException, SQLException {
    site = new Site(folder, Site.Engine.POSTGRESQL);
    workers = List.of(site.launch("GRAUNT_WORKERS", "1"), site.launch("GRAUNT_WORKERS", "1"));
    pages = site.launch("GRAUNT_WORKERS", "0").client();
    workers.forEach(Node::port);
    undisturbed = pages.tables(pages.run(Jobs.MEDIUM));
  }

  @AfterAll
  void stop() {
    if (site != null) {
      site.close();
    }
  }

  @Test
  @Order(1)
  void eachJobIsBegunOnceAndFinishedOnce() {
    List<Client> nodes = nodes();
    List<String> ids =
        IntStream.range(0, 18).mapToObj(i -> nodes.get(i % 3).submit(Jobs.QUICK)).toList();
    ids.forEach(pages::done);
    awaitIdle();

    assertEquals(0, site.number("select count(*) from report where attempts <> 1"));
    assertEquals(
        (double) site.number("select count(*) from report"),
        nodes.stream().mapToDouble(Jobs::done).sum());
    assertEquals(0, Jobs.done(pages));
    nodes.forEach(node -> node.get("/r/" + ids.get(0)).then().statusCode(200));
  }

  @Test
  @Order(2)
  void smallJobsPassAHugeOneAndAnyNodeShowsProgressAndCancels() {
    String first = Jobs.running(pages, pages.submit(Jobs.HUGE));
    Client holder = busyWorker().client();
    Client other = idleWorker().client();
    holder.run(Jobs.QUICK);
    assertEquals("running", pages.status(first), "The small job passed the huge one");
    String second = Jobs.running(holder, pages.submit(Jobs.HUGE));
    String third = pages.submit(Jobs.QUICK);
    double seen = progress(other, first);
    Wait.until("more progress", () -> progress(other, first) > seen);

    assertEquals("queued", pages.status(third));
    assertEquals(List.of(1, 1, 0), List.of(Jobs.busy(holder), Jobs.busy(other), Jobs.busy(pages)));
    assertEquals(1, Jobs.metric(pages, "graunt_jobs_queued", ""));
    assertEquals(2, Jobs.metric(pages, "graunt_jobs_running", ""));

    Jobs.cancel(other, first);
    pages.done(third);
    Jobs.cancel(pages, second);
    awaitIdle();
  }

  @Test
  @Order(3)
  void aCrashOfPostgresqlInTheMiddleOfAJobIsSurvived() throws IOException, SQLException {
    String id;
    try (Connection unused = site.holdResults()) {
      id = Jobs.begun(pages, pages.submit(Jobs.MEDIUM));
      Postgres.get().stop();
    }
    try {
      Wait.until("ill health", () -> pages.get("/q/health").statusCode() == 503);
      pages.get("/q/health/live").then().statusCode(200);
      assertTrue(pages.post("/api/reports", Jobs.QUICK).asString().contains("its database"));
    } finally {
      Postgres.get().start();
    }
    for (Client node : nodes()) {
      Wait.until("good health", () -> node.get("/q/health").statusCode() == 200);
    }

    assertEquals(undisturbed, pages.tables(pages.done(id)));
    pages.run(Jobs.QUICK);
    awaitIdle();
  }

  @Test
  @Order(4)
  void sigtermHandsAJobToTheOtherNode() throws IOException {
    String id = Jobs.running(pages, pages.submit(Jobs.HUGE));
    Node leaving = busyWorker();
    Node staying = idleWorker();
    leaving.close();

    Wait.until("the other node to begin", () -> Jobs.busy(staying.client()) == 1);
    assertTrue(leaving.log().contains("graunt stopped"), leaving::log);
    assertEquals(1, site.attempts(id), "A job that is handed back loses no attempt");
    Jobs.cancel(pages, id);
    workers = List.of(staying, site.launch("GRAUNT_WORKERS", "1"));
    awaitIdle();
  }

  @Test
  @Order(5)
  void aLiveNodeTakesOverFromOneThatWasKilled() throws SQLException {
    String id;
    try (Connection unused = site.holdResults()) {
      id = Jobs.begun(pages, pages.submit(Jobs.MEDIUM));
      busyWorker().kill();
    }

    assertEquals(undisturbed, pages.tables(pages.done(id)));
    assertEquals(2, site.attempts(id));
  }

  private static double progress(Client node, String id) {
    return node.json("/api/reports/" + id).path("progress").asDouble();
  }

  private List<Client> nodes() {
    return List.of(pages, workers.get(0).client(), workers.get(1).client());
  }

  private void awaitIdle() {
    Wait.until("an empty queue", () -> site.number("select count(*) from scheduled_tasks") == 0);
    workers.forEach(node -> Wait.until("an idle node", () -> Jobs.busy(node.client()) == 0));
  }

  private Node busyWorker() {
    Wait.until("a busy node", () -> nodes().stream().mapToInt(Jobs::busy).sum() == 1);
    return workers.get(Jobs.busy(workers.get(0).client()) == 1 ? 0 : 1);
  }

  private Node idleWorker() {
    return workers.get(1 - workers.indexOf(busyWorker()));
  }
}
