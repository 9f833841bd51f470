package graunt.jobs;

import java.lang.ref.SoftReference;

/**
 * Makes a job, and not some thread of the web server or the database, the one to run out of memory.
 *
 * <p>The JVM drops all soft references before it gives up. Dropping the reserve that is held here
 * lets the other threads go on, and tells the jobs that the heap is full.
 */
final class Headroom {
  private static final Runtime JVM = Runtime.getRuntime();
  private static final int PIECE = 1 << 17;
  private static final long RESERVE = Math.min(JVM.maxMemory() / 16, 32 << 20);

  private volatile SoftReference<byte[][]> reserve = new SoftReference<>(null);

  /** Sets the reserve aside, as a job begins. */
  synchronized void reserve() {
    if (reserve.get() == null) {
      reserve = new SoftReference<>(new byte[(int) (RESERVE / PIECE)][PIECE]);
    }
  }

  /** Throws if the heap has filled up, and emptying the caches did not make room. */
  void check() {
    if (reserve.get() != null) {
      return;
    }
    if (isShort()) {
      // What a job has let go since the reserve was dropped still counts as used.
      System.gc();
    }
    if (isShort()) {
      throw new OutOfMemoryError("The heap is full but for its reserve");
    }
    reserve();
  }

  private static boolean isShort() {
    return JVM.maxMemory() - JVM.totalMemory() + JVM.freeMemory() < 2 * RESERVE;
  }
}
