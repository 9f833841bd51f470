package graunt.cli;

import graunt.backup.Backup;
import graunt.backup.Manifest;
import graunt.backup.Restore;
import graunt.data.InputException;
import graunt.download.DownloadSettings;
import graunt.report.Words;
import graunt.store.EitherDriver;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.eclipse.microprofile.config.Config;
import org.flywaydb.core.api.FlywayException;

/** The commands. They read the server's settings, and start no server. */
final class Commands {
  private static final int FAILED = 1;
  private static final int MISUSED = 2;
  private static final String USAGE =
      """
      Usage: graunt [command]

        (no command)        start the server
        backup FILE         write the whole database to a new zip file
        restore FILE        load a backup into an empty database
        move-to-postgresql  copy the embedded database in GRAUNT_HOME to GRAUNT_DB_URL
        check-sources       make one small request of each publisher of data
        prepare             make later starts quicker; only the graunt script has this

      The database is the one that GRAUNT_DB_URL names, or else the one in GRAUNT_HOME.
      """;

  private final Config settings;
  private final PrintStream out;
  private final PrintStream errors;

  Commands(Config settings, PrintStream out, PrintStream errors) {
    this.settings = settings;
    this.out = out;
    this.errors = errors;
  }

  /** The exit status. */
  int run(List<String> words) {
    try {
      switch (words.get(0) + "/" + (words.size() - 1)) {
        case "backup/1" -> backup(Path.of(words.get(1)).toAbsolutePath());
        case "restore/1" -> restore(Path.of(words.get(1)).toAbsolutePath());
        case "move-to-postgresql/0" -> move();
        case "check-sources/0" ->
            CheckSources.run(
                new DownloadSettings(
                    name -> settings.getOptionalValue(name, String.class), System.getenv()),
                out);
        case "help/0", "--help/0", "-h/0" -> out.print(USAGE);
        default -> {
          errors.print(USAGE);
          return MISUSED;
        }
      }
      return 0;
    } catch (InputException e) {
      errors.println(e.getMessage());
    } catch (SQLException | FlywayException e) {
      errors.println("The database refused, and nothing was copied: " + e.getMessage());
    } catch (IOException e) {
      errors.println("A file could not be read or written, and nothing was copied: " + e);
    }
    return FAILED;
  }

  private void backup(Path file) throws SQLException, IOException {
    if (Files.exists(file)) {
      throw new InputException(file + " exists. Name a new file.");
    }
    if (!Files.isDirectory(file.resolveSibling(""))) {
      throw new InputException("The folder of " + file + " does not exist. Make it first.");
    }
    Database source = Database.inUse(settings).existing();
    // A temporary file is its owner's alone, as befits password hashes.
    Path part = Files.createTempFile(file.resolveSibling(""), "graunt-", ".part");
    try {
      Manifest saved = write(source, part);
      Files.move(part, file);
      out.printf("Saved %s from %s to %s.%n", content(saved), source, file);
    } finally {
      Files.deleteIfExists(part);
    }
  }

  private void restore(Path file) throws SQLException, IOException {
    if (!Files.isRegularFile(file)) {
      throw new InputException("There is no file " + file + ". Check its name.");
    }
    Database target = Database.inUse(settings);
    out.printf("Restored %s to %s.%n", content(Restore.read(file, target.open())), target);
  }

  private void move() throws SQLException, IOException {
    Database target = Database.inUse(settings);
    if (EitherDriver.isEmbedded(target.url())) {
      throw new InputException(
          "Set GRAUNT_DB_URL, GRAUNT_DB_USER and GRAUNT_DB_PASSWORD to an empty PostgreSQL database.");
    }
    Database source = Database.embedded(settings).existing();
    Path copy =
        Files.createTempFile(EitherDriver.file(source.url()).resolveSibling(""), "", ".part");
    try {
      write(source, copy);
      out.printf(
          "Copied %s to %s. Add GRAUNT_DB_URL, GRAUNT_DB_USER and GRAUNT_DB_PASSWORD to the server's settings, and start it; %s is kept, and no longer read.%n",
          content(Restore.read(copy, target.open())), target, source);
    } finally {
      Files.delete(copy);
    }
  }

  private static Manifest write(Database source, Path file) throws SQLException, IOException {
    try (FileOutputStream disk = new FileOutputStream(file.toFile());
        BufferedOutputStream buffer = new BufferedOutputStream(disk)) {
      Manifest written = Backup.write(source.open(), buffer);
      buffer.flush();
      disk.getFD().sync();
      return written;
    }
  }

  private static String content(Manifest backup) {
    return Words.list(
        List.of(
            Words.count(backup.rows("dataset"), "data set"),
            Words.count(backup.rows("report"), "report"),
            Words.count(backup.rows("account"), "account")));
  }
}
