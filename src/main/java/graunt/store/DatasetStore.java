package graunt.store;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import graunt.data.Boundaries;
import graunt.data.Dataset;
import graunt.data.InputException;
import graunt.ingest.Tidy;
import graunt.ingest.input.Upload;
import graunt.report.Words;
import io.quarkus.hibernate.orm.panache.Panache;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Data sets. Content is always read back from its stored form, so every node sees the same. */
@ApplicationScoped
public class DatasetStore {
  /** The examples in the order of their manifest, after the uploads with the newest first. */
  private static final String ORDER =
      " order by case when owner is null then created end nulls first, created desc";

  private record Loaded(Dataset data, long heapBytes) {}

  private final Cache<String, Loaded> byHash = Caches.ofHeap(25, Loaded::heapBytes);

  /** One that is too large for the cache is still shared by all who use it at one time. */
  private final Cache<String, Dataset> inUse = Caffeine.newBuilder().weakValues().build();

  /** Adds a private data set. */
  public DatasetInfo add(String owner, NewDataset upload) {
    return add(Ids.next(), owner, upload);
  }

  DatasetInfo add(String id, @Nullable String owner, NewDataset upload) {

    DatasetRow row = new DatasetRow();
    row.id = id;
    row.owner = owner;
    row.visibility = owner == null ? Visibility.PUBLISHED : Visibility.PRIVATE;
    row.name = upload.name();
    row.kind = upload.data().kind();

    row.credit = upload.credit();
    row.simulated = upload.simulated();
    row.notes = Json.write(upload.notes());
    row.summary = Json.write(Summary.of(upload.data()));
    try (DatasetContent content = new DatasetContent()) {
      row.sha256 = content.fill(upload.data());
      QuarkusTransaction.joiningExisting()
          .timeout(FileParts.TIMEOUT_SECONDS)
          .run(
              () -> {
                row.persistAndFlush();
                FileParts.OF_DATASET.write(id, upload.originals());
                content.store(id);
              });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return row.info();
  }

  @Transactional
  public Optional<DatasetInfo> find(String id) {
    return Ids.isWellFormed(id)
        ? DatasetRow.<DatasetRow>findByIdOptional(id).map(DatasetRow::info)
        : Optional.empty();
  }

  /** The viewer's own and the published ones; for an administrator, everybody's. */
  @Transactional
  public List<DatasetInfo> list(Viewer viewer) {
    List<DatasetRow> rows =
        viewer.admin()
            ? DatasetRow.list("from DatasetRow" + ORDER)
            : DatasetRow.list("owner = ?1 or visibility = PUBLISHED" + ORDER, viewer.id());
    return rows.stream().map(DatasetRow::info).toList();
  }

  public Dataset data(DatasetInfo dataset) {
    return byHash.get(dataset.sha256(), hash -> load(dataset)).data();
  }

  private Loaded load(DatasetInfo dataset) {
    Dataset data = inUse.get(dataset.sha256(), hash -> read(dataset.id()));
    long rows = dataset.summary().rows();
    long heapBytes =
        switch (dataset.kind()) {
          case MORTALITY -> 44 * rows;
          case LIVES -> 8 * rows * dataset.summary().columns().size();
          case SERIES, SCALE -> 140 * rows;
          case BOUNDARIES ->
              ((Boundaries) data)
                  .shapes().stream()
                      .flatMap(shape -> shape.rings().stream())
                      .mapToLong(ring -> 200 + 8L * ring.length)
                      .sum();
        };
    return new Loaded(data, heapBytes);
  }

  /** The content in the tidy layout: the bytes that its hash is of. */
  public Bytes.Writer tidy(String id) {
    Upload.Content content = DatasetContent.of(id);
    return out -> {
      try (InputStream in = content.open()) {
        in.transferTo(out);
      }
    };
  }

  private static Dataset read(String id) {
    try (InputStream in = DatasetContent.of(id).open()) {
      return Tidy.read(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Transactional
  public List<OriginalFile> originals(String id) {
    return FileParts.OF_DATASET.list(id);
  }

  @Transactional
  public Optional<Upload> original(String id, int number) {
    return number > 0 ? FileParts.OF_DATASET.open(id, number) : Optional.empty();
  }

  @Transactional
  public DatasetInfo share(String id, Visibility visibility) {
    DatasetRow row = DatasetRow.lock(id);
    if (row.kind == Dataset.Kind.LIVES && visibility != Visibility.PRIVATE) {
      throw new InputException(
          "visibility",
          "Lives are personal data, and cannot be published. Share a report on them, which holds no records.");
    }
    row.visibility = visibility;
    return row.info();
  }

  /** The number of reports that read it. */
  @Transactional
  public long uses(String id) {
    return Panache.getEntityManager()
        .createQuery("select count(*) from ReportRow r join r.sources s where s = ?1", Long.class)
        .setParameter(1, id)
        .getSingleResult();
  }

  @Transactional
  public void delete(String id) {
    DatasetRow row = DatasetRow.lock(id);
    if (row.kind == Dataset.Kind.LIVES) {
      // Personal data must be able to go. Its reports hold their results, and stay.
      Panache.getEntityManager()
          .createNativeQuery("delete from report_source where dataset_id = ?1")
          .setParameter(1, id)
          .executeUpdate();
    }
    long uses = uses(id);
    if (uses > 0) {
      throw new Refusal(
          Refusal.Reason.CONFLICT,
          "\"%s\" is the data of %s. Delete %s first."
              .formatted(row.name, Words.count(uses, "report"), uses == 1 ? "that" : "those"));
    }
    row.delete();
  }
}
