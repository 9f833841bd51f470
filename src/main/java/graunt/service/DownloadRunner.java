package graunt.service;

import graunt.data.InputException;
import graunt.download.Changes;
import graunt.download.DownloadSettings;
import graunt.download.Downloader;
import graunt.download.Haul;
import graunt.download.Progress;
import graunt.download.Query;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.QuestionException;
import graunt.store.DatasetInfo;
import graunt.store.DatasetStore;
import graunt.store.DownloadInfo;
import graunt.store.DownloadStore;
import graunt.store.NewDataset;
import graunt.store.Refusal;
import graunt.store.Status;
import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.Config;
import org.jspecify.annotations.Nullable;

/** Runs downloads on the node that was asked, since a login may not go through the database. */
@Singleton
class DownloadRunner {
  private static final int AT_ONCE = 8;
  private static final long TELL_MILLIS = 400;
  private static final Duration TIME_LIMIT = Duration.ofHours(1);

  /** A download's progress, as its thread leaves it for the row. */
  private static final class Job implements Progress {
    private final Instant deadline = Instant.now().plus(TIME_LIMIT);
    private volatile Status status = Status.QUEUED;
    private volatile double fraction;
    private volatile String step = "";
    private volatile boolean stopped;

    @Override
    public void report(double done, String doing) {
      checkpoint();
      status = Status.RUNNING;
      fraction = done;
      step = doing;
    }

    void checkpoint() {
      if (stopped) {
        throw new CancellationException();
      }
    }
  }

  private final DownloadStore store;
  private final DatasetStore datasets;
  private final ImportTurns turns;
  private final DownloadSettings settings;
  private final Map<String, Job> jobs = new ConcurrentHashMap<>();
  private final ExecutorService threads =
      Executors.newFixedThreadPool(AT_ONCE, DownloadRunner::daemon);
  private final ScheduledExecutorService teller =
      Executors.newSingleThreadScheduledExecutor(DownloadRunner::daemon);
  private @Nullable Downloader downloader;

  DownloadRunner(DownloadStore store, DatasetStore datasets, ImportTurns turns, Config config) {
    this.store = store;
    this.datasets = datasets;
    this.turns = turns;
    try {
      settings =
          new DownloadSettings(
              name -> config.getOptionalValue(name, String.class), System.getenv());
    } catch (InputException e) {
      throw new ConfigurationException(e.getMessage());
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(null, work, "download", 0, false);
    thread.setDaemon(true);
    return thread;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // It runs until the shutdown, and throws nothing.
  void start(@Observes StartupEvent event) {
    teller.scheduleWithFixedDelay(
        () -> jobs.forEach(this::tell), TELL_MILLIS, TELL_MILLIS, TimeUnit.MILLISECONDS);
  }

  synchronized void stop(@Observes ShutdownEvent event) {
    teller.shutdown();
    threads.shutdown();
    jobs.forEach(
        (id, job) -> {
          store.fail(id, DownloadStore.INTERRUPTED, Map.of());
          job.stopped = true;
        });
    if (downloader != null) {
      downloader.close();
    }
  }

  DownloadSettings settings() {
    return settings;
  }

  /** Made when first wanted, since an HTTP client slows the start. */
  synchronized Downloader downloader() {
    if (downloader == null) {
      downloader = new Downloader(settings);
    }
    return downloader;
  }

  void submit(DownloadInfo download, Query query) {
    Job job = new Job();
    jobs.put(download.id(), job);
    threads.execute(() -> run(download, query, job));
  }

  /** Writing progress to the row also hears of a cancel. */
  private void tell(String id, Job job) {
    try {
      if (Instant.now().isAfter(job.deadline)) {
        store.fail(
            id,
            "The download took over an hour, and nothing was saved. Ask for less, or download the files by hand.",
            Map.of());
      }
      if (!store.progress(id, job.status, job.fraction, job.step)) {
        job.stopped = true;
      }
    } catch (RuntimeException | OutOfMemoryError e) {
      Log.debug("Progress was not saved, and will be at the next try", e);
    }
  }

  private void run(DownloadInfo download, Query query, Job job) {
    String id = download.id();
    try {
      downloader()
          .fetch(
              query, download.check(), job, haul -> inTurn(job, () -> save(download, haul, job)));
    } catch (CancellationException e) {
      Log.debugf("Download %s was stopped", id);
    } catch (InputException | Refusal e) {
      store.fail(id, String.valueOf(e.getMessage()), Map.of());
    } catch (RuntimeException | OutOfMemoryError e) {
      Log.errorf(e, "Download %s failed", id);
      store.fail(
          id,
          "Graunt met a fault of its own, or ran out of disk or memory, and nothing was saved. Try again; if it lasts, the server's log has the details.",
          Map.of());
    } finally {
      jobs.remove(id);
    }
  }

  /** Unlike an upload, it waits for as long as other imports take. */
  private boolean inTurn(Job job, Supplier<Boolean> work) {
    while (true) {
      try {
        return turns.take(job::checkpoint, work);
      } catch (Refusal e) {
        if (e.reason() != Refusal.Reason.TOO_MANY) {
          throw e;
        }
        job.checkpoint();
      }
    }
  }

  /** False if the importer has a question. */
  private boolean save(DownloadInfo download, Haul haul, Job job) {
    DownloadInfo.Order order = download.order();
    Haul.Result read;
    try {
      read = haul.read(Mapping.parse(order.mapping()), job::checkpoint);
    } catch (QuestionException e) {
      Map<String, String> answers = new LinkedHashMap<>();
      e.question()
          .answers()
          .forEach(answer -> answers.put(answer.label(), answer.mapping().toString()));
      store.fail(
          download.id(),
          "%s Nothing was saved. Answer this, or download %s and import it under Data."
              .formatted(e.getMessage(), haul.address()),
          answers);
      return false;
    }
    List<String> notes = new ArrayList<>();
    List<String> changes = List.of();
    if (download.check()) {
      DatasetInfo previous =
          datasets.find(order.previous()).orElseThrow(() -> Refusal.notFound("data set"));
      changes = Changes.between(datasets.data(previous), read.data());
      notes.add("Newer than \"%s\". %s".formatted(previous.name(), String.join(" ", changes)));
    }
    notes.addAll(read.notes());
    job.report(0.95, "Saving");
    store.finish(
        download,
        download.check() && changes.isEmpty()
            ? null
            : new NewDataset(
                order.name(), read.data(), notes, read.originals(), read.credit(), false),
        new DownloadInfo.Outcome(read.receipts(), changes, Map.of()));
    return true;
  }
}
