package graunt.jobs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.compute.Work;
import graunt.data.InputException;
import graunt.report.Report;
import graunt.store.Details;
import graunt.store.ReportInfo;
import graunt.store.ReportStore;
import graunt.store.Results;
import graunt.store.RunStore;
import graunt.store.Status;
import graunt.testing.Wait;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A worker of its own stands for another node: it shares only the database with the test. */
@QuarkusTest
@Tag("storage")
class WorkerTest {
  @Inject ReportStore reports;
  @Inject RunStore runs;

  private final MeterRegistry meters = new SimpleMeterRegistry();
  private String id;
  private Worker worker;

  @BeforeEach
  void addReport() {
    id = reports.add("ann", "study", Map.of(), List.of(), Details.titled("Job")).id();
  }

  @AfterEach
  void clear() {
    reports.find(id).ifPresent(report -> reports.delete(id));
  }

  @Test
  void progressReachesTheRowAndACancelReachesTheJob() {
    CompletableFuture<Boolean> job = start(600, WorkerTest::endless);
    Wait.until("progress", () -> run().step().equals("Fitting"));
    assertEquals(List.of(Status.RUNNING, 0.5), List.of(run().status(), run().progress()));

    runs.cancel(id);
    assertTrue(job.join());
    assertEquals(Status.CANCELLED, run().status());
    assertEquals(1, meters.get("graunt.job").tag("outcome", "cancelled").timer().count());
  }

  @Test
  void aJobThatAnotherNodeHasBegunStopsAndIsNotCountedAsCancelled() {
    CompletableFuture<Boolean> job = start(600, WorkerTest::endless);
    Wait.until("progress", () -> run().step().equals("Fitting"));

    runs.begin(id);

    assertFalse(job.join());
    assertEquals(Status.RUNNING, run().status());
    assertEquals("taken-over", meters.get("graunt.job").timer().getId().getTag("outcome"));
  }

  @Test
  void deletingAReportStopsItsJob() {
    CompletableFuture<Boolean> job = start(600, WorkerTest::endless);
    Wait.until("the job to begin", () -> run().status() == Status.RUNNING);
    reports.delete(id);
    assertTrue(job.join());
  }

  @Test
  void aJobPastTheTimeLimitFails() {
    assertTrue(start(1, WorkerTest::endless).join());
    assertEquals(Status.FAILED, run().status());
    assertTrue(run().error().startsWith("The job passed the limit of 1 second."));
  }

  @Test
  void shutdownHandsAJobBackEvenIfItsStudySwallowsTheSignal() {
    CompletableFuture<Boolean> job =
        start(
            600,
            work -> {
              try {
                endless(work);
              } catch (CancellationException takenForAFailedFit) {
                // The study goes on, and returns a report with a model missing.
              }
            });
    Wait.until("progress", () -> run().step().equals("Fitting"));
    worker.handBackAll();

    assertFalse(job.join());
    assertEquals(Status.QUEUED, run().status());
    assertEquals(1, runs.begin(id).orElseThrow().number());
  }

  @Test
  void aRefusalBecomesTheReportsError() {
    start(
            600,
            work -> {
              throw new InputException("Too few years. Choose more.");
            })
        .join();
    assertEquals("Too few years. Choose more.", run().error());
  }

  @Test
  void aFaultFailsTheReportWithoutShowingItsInsides() {
    start(
            600,
            work -> {
              throw new StackOverflowError("a fault that this test provokes");
            })
        .join();
    assertEquals(Status.FAILED, run().status());
    assertFalse(run().error().contains("provokes"));
  }

  @Test
  void aJobThatKeepsKillingItsNodeFails() {
    for (int i = 0; i < Worker.MOST_ATTEMPTS; i++) {
      runs.begin(id);
    }
    assertTrue(start(600, work -> {}).join());
    assertTrue(run().error().startsWith("The server stopped 3 times"));
  }

  @Test
  void aJobThatIsShortOfMemoryGetsASecondTry() {
    AtomicInteger tries = new AtomicInteger();
    start(
            600,
            work -> {
              if (tries.incrementAndGet() == 1) {
                throw new IllegalStateException(new OutOfMemoryError());
              }
            })
        .join();
    assertEquals(List.of(Status.DONE, 2), List.of(run().status(), tries.get()));
    assertEquals(1, meters.get("graunt.job").tag("outcome", "crowded-out").timer().count());
  }

  @Test
  void aLastAttemptWaitsUncountedUntilItHasTheNodeToItself() {
    CompletableFuture<Boolean> neighbour = start(600, WorkerTest::endless);
    Wait.until("progress", () -> run().step().equals("Fitting"));
    String suspect = reports.add("ann", "study", Map.of(), List.of(), Details.titled("Job")).id();
    for (int i = 1; i < Worker.MOST_ATTEMPTS; i++) {
      runs.begin(suspect);
    }
    Thread last = new Thread(() -> worker.run(suspect));
    last.start();
    Wait.until("it to wait", () -> last.getState() == Thread.State.WAITING);
    assertEquals(Worker.MOST_ATTEMPTS - 1, runs.attempts(suspect));

    runs.cancel(id);
    assertTrue(neighbour.join());
    Wait.until("it to begin", () -> runs.attempts(suspect) == Worker.MOST_ATTEMPTS);
    reports.delete(suspect);
    Wait.until("it to stop", () -> !last.isAlive());
  }

  @Test
  void shutdownDoesNotWaitForAJobThatReachesNoCheckpoint() {
    CompletableFuture<Void> stuck = new CompletableFuture<>();
    CompletableFuture<Boolean> job =
        start(
            600,
            work -> {
              work.step("Fitting");
              stuck.join();
            });
    Wait.until("progress", () -> run().step().equals("Fitting"));
    worker.handBackAll();

    assertFalse(job.join());
    assertEquals(Status.QUEUED, run().status());
    stuck.complete(null);
  }

  private static void endless(Work work) {
    work.part(0.5).forEach(1, i -> {});
    Wait.until("the signal to stop", () -> work.step("Fitting") == null);
  }

  private CompletableFuture<Boolean> start(int seconds, Consumer<Work> study) {
    Analysis analysis =
        new Analysis(reports, null, null, "") {
          @Override
          Results run(ReportInfo stored, Work work) {
            study.accept(work);
            return new Results(new Report("", List.of()), "");
          }
        };
    worker = new Worker(runs, analysis, new JobMetrics(meters, runs), seconds);
    return CompletableFuture.supplyAsync(() -> worker.run(id), job -> new Thread(job).start());
  }

  private ReportInfo.Run run() {
    return reports.find(id).orElseThrow().run();
  }
}
