package graunt.ingest.input;

import graunt.compute.Internal;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file to import. It is read more than once, and never held in memory by the importer. */
public record Upload(String name, long size, Content content) {
  /** Opens the bytes afresh. */
  @FunctionalInterface
  public interface Content {
    InputStream open() throws IOException;
  }

  public static Upload of(String name, byte[] bytes) {
    return new Upload(name, bytes.length, () -> new ByteArrayInputStream(bytes));
  }

  public static Upload of(Path file) {
    return of(String.valueOf(file.getFileName()), file);
  }

  public static Upload of(String name, Path file) {
    try {
      return new Upload(name, Files.size(file), () -> Files.newInputStream(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The same file, with a check before each read that may stop its reader by throwing. */
  @Internal
  public Upload watched(Runnable checkpoint) {
    return new Upload(
        name,
        size,
        () ->
            new FilterInputStream(content.open()) {
              @Override
              public int read(byte[] into, int from, int length) throws IOException {
                checkpoint.run();
                return super.read(into, from, length);
              }
            });
  }

  public byte[] head(int length) throws IOException {
    try (InputStream in = content.open()) {
      return in.readNBytes(length);
    }
  }

  /** Its characters, without a byte-order mark. */
  public Reader text(Charset charset) throws IOException {
    BufferedReader reader = new BufferedReader(new InputStreamReader(content.open(), charset));
    reader.mark(1);
    if (reader.read() != '\uFEFF') {
      reader.reset();
    }
    return reader;
  }
}
