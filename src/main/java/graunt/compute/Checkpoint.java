package graunt.compute;

import java.util.function.Function;

/**
 * A job's checkpoint, for code that is not handed its {@link Work}. Whatever takes memory in bulk
 * passes it, so that a job stops on a full heap before some thread of the server does.
 */
@Internal
public final class Checkpoint {
  private static final ThreadLocal<Work> JOB = new ThreadLocal<>();

  private Checkpoint() {}

  /** Runs the job on this thread. */
  public static <T> T within(Work work, Function<Work, T> job) {
    JOB.set(work);
    try {
      return job.apply(work);
    } finally {
      JOB.remove();
    }
  }

  /** Throws if this thread runs a job that must stop. */
  public static void pass() {
    Work work = JOB.get();
    if (work != null) {
      work.checkpoint();
    }
  }
}
