package graunt.service;

import graunt.data.Dataset;
import graunt.data.InputException;
import graunt.ingest.Imported;
import graunt.ingest.Importer;
import graunt.ingest.Tidy;
import graunt.ingest.input.TooLargeException;
import graunt.store.Bytes;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Reads an uploaded bundle, trusting nothing that it says of its sizes. */
final class BundleArchive {
  private static final long MOST_UNZIPPED_BYTES = 1L << 30;
  private static final int MOST_ROWS = 6_000_000;
  private static final int MOST_DATASETS = 50;

  private final ZipFile zip;
  private long unzipped;
  private long rows;

  BundleArchive(ZipFile zip) {
    this.zip = zip;
  }

  BundleManifest manifest() throws IOException {
    try (InputStream in = open(BundleManifest.FILE)) {
      BundleManifest manifest = BundleManifest.read(in);
      if (manifest.datasets().size() > MOST_DATASETS) {
        throw new IOException("Too many data sets");
      }
      return manifest;
    }
  }

  /** With the checks that an upload gets. */
  Imported content(BundleManifest.Data data) throws IOException {
    if (!Bytes.sha256(out -> copy(data.file(), out)).equals(data.sha256())) {
      throw new InputException(
          "file",
          "%s was changed after the bundle was made. Export it again, or upload the file as a data set."
              .formatted(data.file()));
    }
    Dataset content;
    try (InputStream in = open(data.file())) {
      content = Tidy.read(in);
    } catch (RuntimeException e) {
      throw new IOException(data.file() + " is not in the tidy layout", e);
    }
    try {
      return Importer.check(content);
    } catch (TooLargeException e) {
      throw e;
    } catch (InputException e) {
      throw new InputException(
          "file",
          "%s in the bundle cannot be used. %s Correct it, and import it as a data set."
              .formatted(data.file(), e.getMessage()));
    }
  }

  private void copy(String file, OutputStream out) throws IOException {
    byte[] buffer = new byte[1 << 16];
    try (InputStream in = open(file)) {
      for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
        unzipped += read;
        for (int i = 0; i < read; i++) {
          rows += buffer[i] == '\n' ? 1 : 0;
        }
        if (unzipped > MOST_UNZIPPED_BYTES || rows > MOST_ROWS) {
          throw new TooLargeException(
              "The bundle unzips to over 1 GB or 6 million rows. Run the study on less data.");
        }
        out.write(buffer, 0, read);
      }
    }
  }

  private InputStream open(String file) throws IOException {
    ZipEntry entry = zip.getEntry(file);
    if (entry == null) {
      throw new IOException("No entry " + file);
    }
    return zip.getInputStream(entry);
  }
}
