package graunt.jobs;

import graunt.compute.Checkpoint;
import graunt.compute.Work;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Function;

/**
 * The threads that compute. Each job has its own, so a large job cannot hold up a small one.
 * Helpers join its loops only while some core has no job, which leaves time for the pages.
 */
final class Cores {
  static final int COUNT = Runtime.getRuntime().availableProcessors();

  private final Executor helpers =
      Executors.newFixedThreadPool(COUNT, task -> daemon(task, "graunt-helper"));
  private int jobs;

  <T> Future<T> start(int threads, Work.Listener listener, Function<Work, T> job) {
    FutureTask<T> task =
        new FutureTask<>(
            () -> {
              count(1);
              try {
                return Checkpoint.within(Work.of(this::help, threads, listener), job);
              } finally {
                count(-1);
              }
            });
    daemon(task, "graunt-job").start();
    return task;
  }

  private void help(Runnable loop) {
    helpers.execute(
        () -> {
          try {
            awaitSpareCore();
            loop.run();
          } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
          }
        });
  }

  private synchronized void count(int change) {
    jobs += change;
    notifyAll();
  }

  private synchronized void awaitSpareCore() throws InterruptedException {
    while (jobs >= COUNT) {
      wait();
    }
  }

  /** A node that stops does not wait for these: their jobs have been handed back. */
  private static Thread daemon(Runnable task, String name) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    return thread;
  }
}
