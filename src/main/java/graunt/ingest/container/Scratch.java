package graunt.ingest.container;

import graunt.ingest.input.ImportLimits;
import graunt.ingest.input.TooLargeException;
import graunt.ingest.input.Upload;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Temporary files for what an import unpacks, within one budget of bytes. */
final class Scratch implements AutoCloseable {
  private final List<Path> files = new ArrayList<>();
  private final Runnable checkpoint;
  private long unzipped;

  Scratch(Runnable checkpoint) {
    this.checkpoint = checkpoint;
  }

  /** One of these files, to read for as long as the import is wanted. */
  Upload upload(String name, Path file) {
    return Upload.of(name, file).watched(checkpoint);
  }

  Path file() throws IOException {
    Path file = Files.createTempFile("graunt-import", null);
    files.add(file);
    return file;
  }

  Path copy(Upload upload) throws IOException {
    Path file = file();
    try (InputStream in = upload.content().open();
        OutputStream out = Files.newOutputStream(file)) {
      in.transferTo(out);
    }
    return file;
  }

  Upload inflate(String name, InputStream packed) throws IOException {
    Path file = file();
    try (OutputStream out = Files.newOutputStream(file)) {
      inflate(name, packed, out, ImportLimits.FILE_BYTES);
    }
    return upload(name, file);
  }

  /** Counts the bytes as they come, since the size that an archive declares may be false. */
  void inflate(String name, InputStream packed, OutputStream out, long most) throws IOException {
    byte[] buffer = new byte[1 << 16];
    long size = 0;
    for (int n = packed.read(buffer); n >= 0; n = packed.read(buffer)) {
      size += n;
      if (size > most) {
        throw tooLarge(name, most);
      }
      spend(name, n);
      out.write(buffer, 0, n);
    }
  }

  void spend(String name, long bytes) {
    checkpoint.run();
    unzipped += bytes;
    if (unzipped > ImportLimits.UNZIPPED_BYTES) {
      throw tooLarge(name + ", with the files before it,", ImportLimits.UNZIPPED_BYTES);
    }
  }

  private static TooLargeException tooLarge(String name, long most) {
    return new TooLargeException(
        "%s unzips to more than the limit of %s MB. Import a part of it at a time."
            .formatted(name, most >> 20));
  }

  @Override
  public void close() throws IOException {
    for (Path file : files) {
      Files.deleteIfExists(file);
    }
  }
}
