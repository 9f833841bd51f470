package graunt.store;

import graunt.data.Dataset;
import graunt.ingest.Tidy;
import graunt.ingest.input.Upload;
import io.quarkus.narayana.jta.QuarkusTransaction;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/**
 * A data set in the tidy layout, on its way into the database. Small content is one row. Large
 * content leaves that row empty and is stored in parts, as the data set's file number 0.
 */
final class DatasetContent implements AutoCloseable {
  private static final int LARGEST_IN_ONE_ROW = 8 << 20;
  private static final int FILE_NUMBER = 0;

  private final Path file;

  DatasetContent() throws IOException {
    file = Files.createTempFile("graunt-content", null);
  }

  /** Returns the SHA-256. */
  String fill(Dataset data) throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      return Bytes.sha256(hashed -> Tidy.write(data, hashed), out);
    }
  }

  /** Within the transaction that writes the data set. */
  void store(String id) {
    Upload tidy = Upload.of("data.csv", file);
    DatasetContentRow row = new DatasetContentRow();
    row.id = id;
    if (tidy.size() > LARGEST_IN_ONE_ROW) {
      row.tidy = new byte[0];
      FileParts.OF_DATASET.write(id, FILE_NUMBER, tidy);
    } else {
      row.tidy = Bytes.gzip(out -> Files.copy(file, out));
    }
    row.persist();
  }

  static Upload.Content of(String id) {
    return QuarkusTransaction.joiningExisting()
        .call(
            () -> {
              byte[] gzip =
                  DatasetContentRow.<DatasetContentRow>findByIdOptional(id)
                      .orElseThrow(() -> Refusal.notFound("data set"))
                      .tidy;
              return gzip.length > 0
                  ? () -> new GZIPInputStream(new ByteArrayInputStream(gzip), 1 << 16)
                  : FileParts.OF_DATASET
                      .open(id, FILE_NUMBER)
                      .orElseThrow(() -> Refusal.notFound("data set"))
                      .content();
            });
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(file);
  }
}
