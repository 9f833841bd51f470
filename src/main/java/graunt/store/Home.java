package graunt.store;

import graunt.compute.Internal;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The embedded database's files, which hold password hashes and private data. */
@Internal
public final class Home {
  private static final Set<PosixFilePermission> PRIVATE =
      PosixFilePermissions.fromString("rw-------");

  /** Held for its lock, which ends with the process. */
  private static @Nullable FileChannel claim;

  private Home() {}

  /**
   * Takes the folder for this process, before it opens the database. False if another has it. H2's
   * own lock is not enough, since H2 lets go of it whenever it reopens its file.
   */
  public static synchronized boolean claim(Path database) throws IOException {
    prepare(database);
    Path lock = database.resolveSibling("graunt.lock");
    createPrivate(lock);
    claim = FileChannel.open(lock, StandardOpenOption.WRITE);
    try (FileChannel file = FileChannel.open(database, StandardOpenOption.WRITE)) {
      return claim.tryLock() != null && file.tryLock() != null;
    }
  }

  /** Makes the folder and an empty file if they are missing, and closes the file to other users. */
  static void prepare(Path database) throws IOException {
    Path folder = database.resolveSibling("");
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder.resolveSibling(""));
      Files.createDirectories(folder, permissions(folder, "rwx------"));
    }
    createPrivate(database);
    // Release 1.0.0 left these open to all, and its H2 logged failed statements to the second.
    close(database);
    close(database.resolveSibling("graunt.trace.db"));
  }

  private static void createPrivate(Path file) throws IOException {
    try {
      Files.createFile(file, permissions(file, "rw-------"));
    } catch (FileAlreadyExistsException kept) {
      // Only its absence needed a remedy.
    }
  }

  private static void close(Path file) {
    try {
      if (isPosix(file)
          && Files.exists(file)
          && !Files.getPosixFilePermissions(file).equals(PRIVATE)) {
        Files.setPosixFilePermissions(file, PRIVATE);
      }
    } catch (IOException e) {
      // Another user's file, or a volume without permissions: it opened before, and still must.
      System.getLogger(Home.class.getName())
          .log(System.Logger.Level.WARNING, "Other users may be able to read {0}: {1}", file, e);
    }
  }

  private static FileAttribute<?>[] permissions(Path file, String mode) {
    return isPosix(file)
        ? new FileAttribute<?>[] {
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(mode))
        }
        : new FileAttribute<?>[0];
  }

  private static boolean isPosix(Path file) {
    return file.getFileSystem().supportedFileAttributeViews().contains("posix");
  }
}
