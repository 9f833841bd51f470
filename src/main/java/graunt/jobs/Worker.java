package graunt.jobs;

import graunt.store.Results;
import graunt.store.RunStore;
import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Runs jobs on this node, and keeps their rows told of their progress. */
@Singleton
class Worker {
  /** A job that has been begun this often without ending is taken to kill its node. */
  static final int MOST_ATTEMPTS = 3;

  private static final long WATCH_MILLIS = 300;

  private final RunStore runs;
  private final Analysis analysis;
  private final JobMetrics metrics;
  private final Duration timeLimit;
  private final Endings endings;
  private final Cores cores = new Cores();
  private final Headroom headroom = new Headroom();
  private final Set<RunningJob> running = ConcurrentHashMap.newKeySet();

  /** Jobs share the node as readers. One that must run alone is the writer. */
  private final ReadWriteLock node = new ReentrantReadWriteLock(true);

  private volatile boolean closing;

  Worker(
      RunStore runs,
      Analysis analysis,
      JobMetrics metrics,
      @ConfigProperty(name = "graunt.job-seconds") int seconds) {
    this.runs = runs;
    this.analysis = analysis;
    this.metrics = metrics;
    this.timeLimit = Duration.ofSeconds(seconds);
    this.endings = new Endings(runs);
  }

  /**
   * Runs a report unless it has finished. False if it is left to another node or another start. A
   * job's last chance is taken alone, so that none fails for the memory or the crash of its
   * neighbour.
   */
  boolean run(String reportId) {
    Outcome outcome = attempt(reportId, runs.attempts(reportId) == MOST_ATTEMPTS - 1);
    if (outcome == Outcome.CROWDED_OUT) {
      outcome = attempt(reportId, true);
    }
    return outcome != Outcome.HANDED_BACK && outcome != Outcome.TAKEN_OVER;
  }

  private Outcome attempt(String reportId, boolean alone) {
    Lock place = alone ? node.writeLock() : node.readLock();
    place.lock();
    try {
      return closing
          ? Outcome.HANDED_BACK
          : runs.begin(reportId)
              .map(attempt -> track(new RunningJob(attempt, headroom), alone))
              .orElse(Outcome.CANCELLED);
    } finally {
      place.unlock();
    }
  }

  private Outcome track(RunningJob job, boolean alone) {
    running.add(job);
    try {
      if (closing) {
        job.stop(Outcome.HANDED_BACK);
      }
      Outcome outcome =
          job.attempt().number() > MOST_ATTEMPTS ? endings.killedItsNode(job) : compute(job, alone);
      metrics.record(job, outcome);
      if (outcome == Outcome.TAKEN_OVER) {
        Log.warnf("This node stalled, and another has taken over report %s", job.reportId());
      }
      return outcome;
    } finally {
      running.remove(job);
    }
  }

  private Outcome compute(RunningJob job, boolean alone) {
    Future<Results> computed =
        cores.start(
            // Each thread holds its own working arrays, and the limits are set for two.
            alone ? Math.min(2, Cores.COUNT) : Cores.COUNT,
            job,
            work -> {
              headroom.reserve();
              return analysis.run(job.attempt().report(), work);
            });
    // A stopped job keeps its place until its thread ends, unless the whole node is stopping.
    while (job.stopped() != Outcome.HANDED_BACK) {
      try {
        Results results = computed.get(WATCH_MILLIS, TimeUnit.MILLISECONDS);
        // A study may have taken the signal to stop for the failure of one model, and gone on.
        if (job.stopped() == null) {
          return endings.done(job, results);
        }
        break;
      } catch (TimeoutException stillRunning) {
        watch(job);
      } catch (ExecutionException e) {
        if (job.stopped() == null) {
          return endings.thrown(job, Objects.requireNonNullElse(e.getCause(), e), alone);
        }
        break;
      } catch (InterruptedException shutDown) {
        job.stop(Outcome.HANDED_BACK);
        break;
      }
    }
    Outcome stop = Objects.requireNonNull(job.stopped());
    return stop == Outcome.HANDED_BACK ? endings.handBack(job, stop) : stop;
  }

  /** The row is the only channel between nodes: writing progress to it also hears of a cancel. */
  private void watch(RunningJob job) {
    if (job.stopped() != null) {
      return;
    }
    try {
      if (job.age().compareTo(timeLimit) > 0) {
        job.stop(endings.outOfTime(job, timeLimit));
      } else if (!runs.progress(job.attempt(), job.fraction(), job.step())) {
        job.stop(endings.lost(job));
      }
    } catch (RuntimeException | OutOfMemoryError e) {
      Log.debug("Progress was not saved, and will be at the next try", e);
    }
  }

  /** The jobs that run here now. */
  int busy() {
    return running.size();
  }

  /** Gives the running jobs back to the queue, and takes no more. */
  void handBackAll() {
    closing = true;
    running.forEach(job -> job.stop(Outcome.HANDED_BACK));
  }
}
