package graunt.store;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedDatabaseTest {
  @TempDir Path folder;

  @Test
  void aThreadThatIsInterruptedAsItWritesLosesNothingAndClosesNothing() throws SQLException {
    try (Connection database = open(folder);
        Statement sql = database.createStatement()) {
      sql.execute("create table t (n integer)");
      for (int i = 0; i < 20; i++) {
        Thread.currentThread().interrupt();
        sql.execute("insert into t values (1)");
        Thread.interrupted();
      }
    }
    try (Connection database = open(folder);
        Statement sql = database.createStatement();
        ResultSet rows = sql.executeQuery("select count(*) from t")) {
      rows.next();
      assertEquals(20, rows.getInt(1));
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void itsFilesAndAFolderThatItMakesAreTheirOwnersAlone() throws SQLException, IOException {
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
    Path made = folder.resolve("new/home");
    open(made).close();
    open(folder).close();

    assertEquals(List.of("rwx------", "rwxr-xr-x"), List.of(mode(made), mode(folder)));
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertEquals("rw-------", mode(file), file.toString());
      }
    }
  }

  private static String mode(Path file) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
  }

  private static Connection open(Path home) throws SQLException {
    return EitherDriver.unpooled(EitherDriver.embedded(home.toString()), "graunt", "")
        .getConnection();
  }
}
