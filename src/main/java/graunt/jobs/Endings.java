package graunt.jobs;

import graunt.data.InputException;
import graunt.report.Words;
import graunt.store.Results;
import graunt.store.RunStore;
import io.quarkus.logging.Log;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Writes to a report how its job ended, in words for its owner. */
final class Endings {
  private static final Duration PAUSE = Duration.ofSeconds(1);
  private static final int MOST_TRIES = 60;

  private final RunStore runs;

  Endings(RunStore runs) {
    this.runs = runs;
  }

  Outcome done(RunningJob job, Results results) {
    return insist(job, () -> runs.finish(job.reportId(), results)) ? Outcome.DONE : lost(job);
  }

  /** Why the report is no longer this job's. */
  Outcome lost(RunningJob job) {
    return runs.superseded(job.attempt()) ? Outcome.TAKEN_OVER : Outcome.CANCELLED;
  }

  Outcome handBack(RunningJob job, Outcome why) {
    runs.handBack(job.attempt());
    return why;
  }

  Outcome thrown(RunningJob job, Throwable cause, boolean alone) {
    if (cause instanceof InputException refused) {
      return fail(job, Outcome.BAD_INPUT, refused.getMessage());
    }
    if (Stream.iterate(cause, Objects::nonNull, Throwable::getCause)
        .anyMatch(OutOfMemoryError.class::isInstance)) {
      return outOfMemory(job, alone);
    }
    Log.errorf(cause, "Report %s failed", job.reportId());
    return fail(
        job,
        Outcome.FAULT,
        "Graunt met a fault of its own (%s). The server's log has the details; please report it."
            .formatted(cause.getClass().getSimpleName()));
  }

  private Outcome outOfMemory(RunningJob job, boolean alone) {
    Log.warnf(
        "Report %s ran out of memory, and %s",
        job.reportId(), alone ? "has failed" : "will be tried alone");
    if (!alone) {
      return handBack(job, Outcome.CROWDED_OUT);
    }
    return fail(
        job,
        Outcome.OUT_OF_MEMORY,
        "The job needs more memory than the server's %d MB. Ask for fewer paths, models or populations, or give the server more (-Xmx)."
            .formatted(Runtime.getRuntime().maxMemory() >> 20));
  }

  Outcome outOfTime(RunningJob job, Duration limit) {
    return fail(
        job,
        Outcome.OUT_OF_TIME,
        "The job passed the limit of %s. Ask for fewer paths, replicates, models or populations, or raise GRAUNT_JOB_SECONDS."
            .formatted(Words.count(limit.toSeconds(), "second")));
  }

  Outcome killedItsNode(RunningJob job) {
    return fail(
        job,
        Outcome.KILLED_ITS_NODE,
        "The server stopped %d times while it ran this job. Ask for a smaller one, or give the server more memory."
            .formatted(job.attempt().number() - 1));
  }

  private Outcome fail(RunningJob job, Outcome cause, String reason) {
    return insist(job, () -> runs.fail(job.attempt(), reason)) ? cause : lost(job);
  }

  /** Waits out a restart of the database. After a longer outage the queue runs the job again. */
  private static boolean insist(RunningJob job, BooleanSupplier write) {
    for (int tries = 1; ; tries++) {
      try {
        return write.getAsBoolean();
      } catch (RuntimeException e) {
        if (tries == MOST_TRIES || job.stopped() == Outcome.HANDED_BACK) {
          throw e;
        }
        Log.debug("The end of a job was not saved, and will be at the next try", e);
        LockSupport.parkNanos(PAUSE.toNanos());
      }
    }
  }
}
