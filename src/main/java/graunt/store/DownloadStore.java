package graunt.store;

import graunt.compute.Internal;
import io.quarkus.narayana.jta.runtime.TransactionConfiguration;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Downloads. The row is how other nodes see a download's progress, and cancel it. */
@Internal
@ApplicationScoped
@Transactional
public class DownloadStore {
  public static final String INTERRUPTED =
      "The server stopped during this download, and nothing was saved. Start it again.";

  private static final Duration FAILURES_KEPT = Duration.ofDays(7);
  private static final int MOST_LISTED = 100;

  /** One that has been shown as dead stays so. */
  private static final String ALIVE = "id = ?1 and status in (QUEUED, RUNNING) and heard > ?2";

  private final DatasetStore datasets;

  DownloadStore(DatasetStore datasets) {
    this.datasets = datasets;
  }

  /** Also forgets everybody's old ones that gave no data set. */
  public DownloadInfo add(String owner, DownloadInfo.Order order) {
    DownloadRow.delete("datasetId is null and created < ?1", Instant.now().minus(FAILURES_KEPT));
    DownloadRow row = new DownloadRow();
    row.owner = owner;
    row.request = Json.write(order);
    row.persistAndFlush();
    return row.info();
  }

  public Optional<DownloadInfo> find(String id) {
    return Ids.isWellFormed(id)
        ? DownloadRow.<DownloadRow>findByIdOptional(id).map(DownloadRow::info)
        : Optional.empty();
  }

  /** The owner's latest, newest first. */
  public List<DownloadInfo> list(String owner) {
    List<DownloadRow> rows =
        DownloadRow.<DownloadRow>find("owner = ?1 order by created desc", owner)
            .page(0, MOST_LISTED)
            .list();
    return rows.stream().map(DownloadRow::info).toList();
  }

  /** The download that made this data set. Later ones may have found it still current. */
  public Optional<DownloadInfo> origin(String dataset) {
    return DownloadRow.<DownloadRow>find("datasetId = ?1 order by created", dataset)
        .firstResultOptional()
        .map(DownloadRow::info);
  }

  /** The owner's reports that read this data set, oldest first. */
  public List<ReportInfo> reports(String owner, String dataset) {
    List<ReportRow> rows =
        ReportRow.list(
            "select r from ReportRow r join r.sources s where s = ?1 and r.owner = ?2 order by r.created",
            dataset,
            owner);
    return rows.stream().map(ReportRow::info).toList();
  }

  /** False if it has ended, as by a cancel. */
  public boolean progress(String id, Status status, double fraction, String step) {
    return change(
        id,
        "status = ?3, progress = ?4, step = ?5, heard = ?6",
        status,
        fraction,
        Texts.line(step),
        Instant.now());
  }

  public void cancel(String id) {
    change(id, "status = ?3, step = ''", Status.CANCELLED);
  }

  public void fail(String id, String error, Map<String, String> answers) {
    change(
        id,
        "status = ?3, step = '', error = ?4, outcome = ?5",
        Status.FAILED,
        Texts.line(error),
        Json.write(new DownloadInfo.Outcome(List.of(), List.of(), answers)));
  }

  /**
   * Stores the data set and ends the download: both, or neither.
   *
   * @param made null if the previous data set is still current
   * @throws CancellationException if it has ended meanwhile
   */
  @TransactionConfiguration(timeout = FileParts.TIMEOUT_SECONDS)
  public void finish(
      DownloadInfo download, @Nullable NewDataset made, DownloadInfo.Outcome outcome) {
    String dataset =
        made == null
            ? DatasetRow.lock(download.order().previous()).id
            : datasets.add(download.owner(), made).id();
    if (!change(
        download.id(),
        "status = ?3, progress = 1, step = '', datasetId = ?4, outcome = ?5",
        Status.DONE,
        dataset,
        Json.write(outcome))) {
      throw new CancellationException();
    }
  }

  /** The values are numbered from 3. */
  private static boolean change(String id, String assignments, Object... values) {
    Object[] all =
        Stream.concat(Stream.of(id, Instant.now().minus(DownloadRow.SILENCE)), Stream.of(values))
            .toArray();
    return DownloadRow.update(assignments + " where " + ALIVE, all) > 0;
  }
}
