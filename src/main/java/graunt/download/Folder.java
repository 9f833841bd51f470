package graunt.download;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A temporary folder, which only this process's user can read. It is made when first used. */
final class Folder implements AutoCloseable {
  private @Nullable Path path;

  /** A new, empty file. */
  synchronized Path file() throws IOException {
    // A long-running server may find its folder swept away.
    if (path == null || !Files.isDirectory(path)) {
      path = Files.createTempDirectory("graunt-download-");
    }
    return Files.createTempFile(path, "", "");
  }

  /** The same bytes under a name of this folder's, which outlives the other. */
  Path share(Path other) throws IOException {
    Path own = file();
    Files.delete(own);
    try {
      return Files.createLink(own, other);
    } catch (IOException | UnsupportedOperationException noLinks) {
      return Files.copy(other, own);
    }
  }

  static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      System.getLogger(Folder.class.getName())
          .log(System.Logger.Level.WARNING, "Could not delete {0}: {1}", file, e);
    }
  }

  @Override
  public synchronized void close() {
    if (path != null && Files.isDirectory(path)) {
      try (Stream<Path> files = Files.list(path)) {
        files.forEach(Folder::delete);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      delete(path);
    }
  }
}
