package graunt.jobs;

import com.github.kagkarlsson.scheduler.CurrentlyExecuting;
import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerClient.ScheduleOptions;
import com.github.kagkarlsson.scheduler.exceptions.ExecutionException;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.Execution;
import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import com.github.kagkarlsson.scheduler.task.ExecutionOperations;
import com.github.kagkarlsson.scheduler.task.helper.CustomTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import graunt.report.Words;
import graunt.store.Details;
import graunt.store.EitherDriver;
import graunt.store.Refusal;
import graunt.store.ReportInfo;
import graunt.store.ReportStore;
import graunt.store.RunStore;
import graunt.store.Status;
import graunt.study.Request;
import io.quarkus.logging.Log;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.OptionalInt;
import javax.sql.DataSource;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The queue of reports, which all nodes share through the database. */
@Singleton
public class JobQueue {
  private static final Duration POLL = Duration.ofMillis(500);
  private static final Duration RETRY = Duration.ofSeconds(3);

  /** A node that misses five heartbeats is dead, and its jobs run again elsewhere. */
  private static final Duration HEARTBEAT = Duration.ofSeconds(2);

  /** The queue is in order of time. A user with nothing in it is put down as this much earlier. */
  private static final Duration HEAD_START = Duration.ofHours(1);

  private final ReportStore reports;
  private final RunStore runs;
  private final Worker worker;
  private final int workers;
  private final int limit;
  private final CustomTask<Void> task;
  private final Scheduler scheduler;

  JobQueue(
      DataSource database,
      ReportStore reports,
      RunStore runs,
      Worker worker,
      @ConfigProperty(name = "graunt.workers") OptionalInt workers,
      @ConfigProperty(name = "graunt.queue-limit") int limit) {
    this.reports = reports;
    this.runs = runs;
    this.worker = worker;
    this.workers = workers.orElse(Math.max(2, Cores.COUNT));
    this.limit = limit;
    if (this.workers < 0) {
      throw new ConfigurationException("GRAUNT_WORKERS is negative. Set it to 0 or more.");
    }
    task =
        Tasks.custom("report", Void.class)
            .onFailure(
                (ended, queue) ->
                    ifStillOurs(() -> queue.reschedule(ended, Instant.now().plus(RETRY))))
            .onDeadExecution(this::withoutHeartbeat)
            .execute((job, context) -> afterwards(worker.run(job.getId())));
    scheduler =
        Scheduler.create(database, task)
            .threads(Math.max(1, this.workers))
            .pollingInterval(POLL)
            .heartbeatInterval(HEARTBEAT)
            .missedHeartbeatsLimit(5)
            .shutdownMaxWait(Duration.ofSeconds(10))
            .build();
  }

  private static CompletionHandler<Void> afterwards(boolean ended) {
    return ended ? (job, queue) -> ifStillOurs(queue::remove) : JobQueue::keepItsPlace;
  }

  /** A node that wakes from a stall finds its own heartbeats missing, and must not believe it. */
  private void withoutHeartbeat(ExecutionComplete job, ExecutionOperations<Void> queue) {
    Execution silent = job.getExecution();
    if (scheduler.getCurrentlyExecuting().stream()
        .map(CurrentlyExecuting::getExecution)
        .noneMatch(own -> own.getId().equals(silent.getId()) && own.version == silent.version)) {
      keepItsPlace(job, queue);
    }
  }

  private static void keepItsPlace(ExecutionComplete unfinished, ExecutionOperations<Void> queue) {
    ifStillOurs(() -> queue.reschedule(unfinished, unfinished.getExecution().getExecutionTime()));
  }

  private static void ifStillOurs(Runnable change) {
    try {
      change.run();
    } catch (ExecutionException e) {
      Log.debug("Another node changed the job's place in the queue first", e);
    }
  }

  void start(
      @Observes StartupEvent event,
      @ConfigProperty(name = "quarkus.datasource.jdbc.url") String url) {
    Log.infof("Database: %s. Workers: %d.", EitherDriver.describe(url), workers);
    if (EitherDriver.isEmbedded(url)) {
      // No other process can have the file open, so there are no heartbeats to wait for.
      runs.releaseAll();
    }
    if (workers > 0) {
      scheduler.start();
    }
  }

  void stop(@Observes ShutdownEvent event) {
    if (workers > 0) {
      scheduler.pause();
      worker.handBackAll();
      scheduler.stop();
    }
  }

  int workers() {
    return workers;
  }

  boolean open() {
    return !scheduler.getSchedulerState().isShuttingDown();
  }

  /** Stores a report and its job in one transaction. */
  public synchronized ReportInfo submit(String owner, Request request, Details details) {
    if (runs.count(Status.QUEUED) >= limit) {
      throw new Refusal(
          Refusal.Reason.TOO_MANY,
          "The queue is full, with %s waiting. Try again when some have run, or cancel some."
              .formatted(Words.count(limit, "report")));
    }
    ReportInfo report =
        QuarkusTransaction.requiringNew().call(() -> enqueue(owner, request, details));
    if (workers > 0) {
      scheduler.triggerCheckForDueExecutions();
    }
    return report;
  }

  private ReportInfo enqueue(String owner, Request request, Details details) {
    List<String> sources = request.sources().stream().map(source -> source.entry().id()).toList();
    Instant place = runs.waitsForAny(owner) ? Instant.now() : Instant.now().minus(HEAD_START);
    ReportInfo report =
        reports.add(owner, request.study().id(), request.values(), sources, details);
    scheduler.schedule(task.instance(report.id()), place, ScheduleOptions.WHEN_EXISTS_DO_NOTHING);
    return report;
  }

  /** Ends the report at once. The node that runs it stops within moments. */
  public void cancel(String reportId) {
    runs.cancel(reportId);
  }
}
