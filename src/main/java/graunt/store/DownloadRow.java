package graunt.store;

import com.fasterxml.jackson.core.type.TypeReference;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "download")
class DownloadRow extends PanacheEntityBase {
  /** After this, its node is taken to have died. */
  static final Duration SILENCE = Duration.ofMinutes(1);

  @Id String id = Ids.next();
  String owner;
  String request;

  @Enumerated(EnumType.STRING)
  Status status = Status.QUEUED;

  double progress;
  String step = "";
  @Nullable String error;
  @Nullable String datasetId;
  String outcome = Json.write(DownloadInfo.Outcome.NONE);
  Instant created = Instant.now();
  Instant heard = Instant.now();

  DownloadInfo info() {
    boolean orphan = !status.finished() && heard.plus(SILENCE).isBefore(Instant.now());
    return new DownloadInfo(
        id,
        owner,
        Json.read(request, new TypeReference<DownloadInfo.Order>() {}),
        orphan ? Status.FAILED : status,
        progress,
        step,
        orphan ? DownloadStore.INTERRUPTED : error,
        datasetId,
        Json.read(outcome, new TypeReference<DownloadInfo.Outcome>() {}),
        created);
  }
}
