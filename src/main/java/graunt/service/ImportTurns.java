package graunt.service;

import graunt.data.InputException;
import graunt.ingest.input.TooLargeException;
import graunt.store.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Lets as many imports run at once as the heap has room for at their largest. */
@ApplicationScoped
class ImportTurns {
  private static final long HEAP_PER_IMPORT = 512L << 20;
  private static final int WAIT_SECONDS = 60;

  private final Semaphore turns =
      new Semaphore((int) Math.max(1, Runtime.getRuntime().maxMemory() / HEAP_PER_IMPORT), true);

  <T> T take(Supplier<T> work) {
    return take(() -> {}, work);
  }

  /**
   * @param checkpoint throws a {@link CancellationException} once the work is no longer wanted
   */
  <T> T take(Runnable checkpoint, Supplier<T> work) {
    try {
      if (!turns.tryAcquire(WAIT_SECONDS, TimeUnit.SECONDS)) {
        throw busy();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw busy();
    }
    try {
      checkpoint.run();
      return work.get();
    } catch (CancellationException e) {
      throw new InputException(
          "The import was stopped, since its connection was closed. Send the files again.");
    } catch (OutOfMemoryError e) {
      // The limits fit a heap of 512 MB, but not a smaller one, nor one that running studies fill.
      throw new TooLargeException(
          "The server has too little free memory for this data. Try again when it is idle, or take a part of the data.");
    } finally {
      turns.release();
    }
  }

  private static Refusal busy() {
    return new Refusal(
        Refusal.Reason.TOO_MANY, "Graunt is busy with other imports. Try again in a minute.");
  }
}
