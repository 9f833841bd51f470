package graunt.store;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.Optional;

/**
 * The life of a report's job. Each change holds the row's lock and leaves a finished report alone,
 * so a job that runs twice, or is cancelled as it ends, has one outcome.
 */
@ApplicationScoped
@Transactional
public class RunStore {
  /** One try at a report, counted from 1. A later try supersedes it. */
  public record Attempt(ReportInfo report, int number) {}

  public long count(Status status) {
    return ReportRow.count("status", status);
  }

  /** Whether the user has a report that is queued or running. */
  public boolean waitsForAny(String owner) {
    return ReportRow.count("status in (QUEUED, RUNNING) and owner = ?1", owner) > 0;
  }

  /** How often the report has been begun and not handed back. */
  public int attempts(String id) {
    return ReportRow.<ReportRow>findByIdOptional(id).map(row -> row.attempts).orElse(0);
  }

  /** Queues again all that was running, for a node that knows itself to be the only one. */
  public void releaseAll() {
    // In SQL, since Hibernate is slow to parse its first update, and this is at start-up.
    ReportRow.getEntityManager()
        .createNativeQuery(
            "update report set status = 'QUEUED', started = null, progress = 0, step = '' where status = 'RUNNING'")
        .executeUpdate();
    ReportRow.getEntityManager()
        .createNativeQuery(
            "update scheduled_tasks set picked = false, picked_by = null, last_heartbeat = null, version = version + 1 where picked")
        .executeUpdate();
  }

  /** Empty if the report has finished or is gone. */
  public Optional<Attempt> begin(String id) {
    return unfinished(id)
        .map(
            row -> {
              row.status = Status.RUNNING;
              row.started = Instant.now();
              row.progress = 0;
              row.attempts++;
              return new Attempt(row.info(), row.attempts);
            });
  }

  /** False if the attempt should stop: it was cancelled, deleted or superseded. */
  public boolean progress(Attempt attempt, double fraction, String step) {
    return ReportRow.update(
            "progress = ?1, step = ?2 where id = ?3 and attempts = ?4 and status = RUNNING",
            fraction,
            Texts.line(step),
            attempt.report().id(),
            attempt.number())
        == 1;
  }

  /** Of an attempt that had to stop: whether another one took its place, and no user ended it. */
  public boolean superseded(Attempt attempt) {
    return ReportRow.<ReportRow>findByIdOptional(attempt.report().id())
        .filter(row -> row.status != Status.CANCELLED || row.attempts != attempt.number())
        .isPresent();
  }

  /** Stores the results, unless the report has finished or is gone. */
  public boolean finish(String id, Results results) {
    Optional<ReportRow> open = unfinished(id);
    open.ifPresent(
        row -> {
          results.row(id).persist();
          results.answerRow(id).persist();
          row.title = results.title(row.title);
          row.subject = Texts.line(results.subject());
          row.tableIds = Json.write(results.tables());
          row.progress = 1;
          row.index();
          row.end(Status.DONE);
        });
    return open.isPresent();
  }

  /** False if the attempt was cancelled, deleted or superseded. */
  public boolean fail(Attempt attempt, String reason) {
    Optional<ReportRow> open = current(attempt);
    open.ifPresent(
        row -> {
          row.error = Texts.lines(reason);
          row.end(Status.FAILED);
        });
    return open.isPresent();
  }

  /** Queues the report again, and does not count the attempt against it. */
  public void handBack(Attempt attempt) {
    current(attempt)
        .ifPresent(
            row -> {
              row.status = Status.QUEUED;
              row.started = null;
              row.progress = 0;
              row.step = "";
              row.attempts--;
            });
  }

  public void cancel(String id) {
    unfinished(id).ifPresent(row -> row.end(Status.CANCELLED));
  }

  private static Optional<ReportRow> current(Attempt attempt) {
    return unfinished(attempt.report().id())
        .filter(row -> row.status == Status.RUNNING && row.attempts == attempt.number());
  }

  private static Optional<ReportRow> unfinished(String id) {
    return ReportRow.<ReportRow>findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE)
        .filter(row -> !row.status.finished());
  }
}
