package graunt.jobs;

import graunt.compute.Checkpoint;
import graunt.compute.Internal;
import graunt.compute.Work;
import graunt.report.Report;
import graunt.store.Refusal;
import graunt.study.Request;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntSupplier;

/** Runs that are stored nowhere. A node makes one at a time, and only on cores that have no job. */
@Internal
@Singleton
public class QuickRuns {
  private static final Duration MOST_TIME = Duration.ofSeconds(4);
  private static final long WAIT_MILLIS = 1_500;

  private final Semaphore turn = new Semaphore(1, true);
  private final Headroom headroom = new Headroom();
  private final IntSupplier jobs;
  private final Duration mostTime;

  @Inject
  QuickRuns(Worker worker) {
    this(worker::busy, MOST_TIME);
  }

  QuickRuns(IntSupplier jobs, Duration mostTime) {
    this.jobs = jobs;
    this.mostTime = mostTime;
  }

  /**
   * @param whole all of the report, and not only its summary
   * @param abandoned whether nobody waits for it any more
   * @throws Refusal TOO_MANY if the node is busy, and TOO_LARGE if the run is not quick
   */
  public Report run(Request request, boolean whole, BooleanSupplier abandoned) {
    return run(whole ? request::run : request::preview, abandoned);
  }

  Report run(Function<Work, Report> analysis, BooleanSupplier abandoned) {
    awaitTurn();
    try {
      long began = System.nanoTime();
      long caller = Thread.currentThread().getId();
      long spent = processorTime(caller);
      int threads = jobs.getAsInt() == 0 ? Math.min(2, Cores.COUNT) : 1;
      headroom.reserve();
      Work.Listener limits =
          (fraction, step) -> {
            if (jobs.getAsInt() + threads > Cores.COUNT || abandoned.getAsBoolean()) {
              throw busy();
            }
            // The thread's own clock is the slower to read.
            if (System.nanoTime() - began > mostTime.toNanos()
                && processorTime(caller) - spent > mostTime.toNanos()) {
              throw tooLarge();
            }
            headroom.check();
          };
      Work work = Work.of(ForkJoinPool.commonPool(), threads, limits);
      work.checkpoint();
      Report report = Checkpoint.within(work, analysis);
      // A study may have taken the signal to stop for the failure of one model, and gone on.
      work.checkpoint();
      return report;
    } catch (OutOfMemoryError e) {
      throw tooLarge();
    } finally {
      turn.release();
    }
  }

  private void awaitTurn() {
    try {
      if (turn.tryAcquire(WAIT_MILLIS, TimeUnit.MILLISECONDS)) {
        return;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    throw busy();
  }

  private static long processorTime(long thread) {
    return ManagementFactory.getThreadMXBean().getThreadCpuTime(thread);
  }

  private static Refusal busy() {
    return new Refusal(
        Refusal.Reason.TOO_MANY, "Graunt is busy, and reports go first. The preview will follow.");
  }

  private static Refusal tooLarge() {
    return new Refusal(
        Refusal.Reason.TOO_LARGE,
        "This is too much work for a quick run. Run the study to see it.");
  }
}
