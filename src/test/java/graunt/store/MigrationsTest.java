package graunt.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.junit.jupiter.api.Test;

/** H2 commits each statement of a script, so a script must bear being cut off after any. */
class MigrationsTest {
  @Test
  void aScriptThatBrokeOffAfterAnyStatementRunsAgainToTheSameSchema()
      throws SQLException, IOException {
    String previous = null;
    for (MigrationInfo script : Flyway.configure().dataSource(memory()).load().info().all()) {
      String version = script.getVersion().toString();
      List<String> statements = statements(script);
      List<String> whole = schemaAfter(previous, List.of(), false, version);
      for (int ran = 1; ran <= statements.size(); ran++) {
        // A kill leaves no trace in Flyway's history. An error leaves a mark of failure.
        boolean marked = ran % 2 == 0;
        assertEquals(whole, schemaAfter(previous, statements.subList(0, ran), marked, version));
      }
      previous = version;
    }
    assertEquals(Migrations.LATEST, previous);
  }

  @Test
  void aStartLeavesOutFlywayOnlyAfterTheLastScriptHasSucceeded() throws SQLException {
    DataSource source = memory();
    try (Connection keptOpen = source.getConnection();
        Statement sql = keptOpen.createStatement()) {
      assertFalse(Migrations.areDone(source));
      Migrations.runUpTo(source, "1");
      assertFalse(Migrations.areDone(source));
      Migrations.runUpTo(source, Migrations.LATEST);
      assertTrue(Migrations.areDone(source));
      sql.execute("update flyway_schema_history set success = false where version <> '1'");
      assertFalse(Migrations.areDone(source));
    }
  }

  @Test
  void aVersionThatThisBuildLacksIsRefused() throws SQLException {
    assertFalse(Migrations.runUpTo(memory(), "9999"));
  }

  private static List<String> statements(MigrationInfo script) throws IOException {
    String text = Files.readString(Path.of("src/main/resources/db/migration", script.getScript()));
    return Stream.of(text.replaceAll("--.*", "").split(";")).filter(s -> !s.isBlank()).toList();
  }

  private static List<String> schemaAfter(
      String previous, List<String> ran, boolean marked, String version) throws SQLException {
    DataSource source = memory();
    try (Connection keptOpen = source.getConnection();
        Statement sql = keptOpen.createStatement()) {
      Migrations.runUpTo(source, previous == null ? version : previous);
      if (previous == null) {
        emptyButForTheHistoryTable(sql);
      }
      for (String statement : ran) {
        sql.execute(statement);
      }
      if (marked) {
        sql.execute(
            "insert into flyway_schema_history values (999, '%s', 'x', 'SQL', 'x', 0, 'x', now(), 0, false)"
                .formatted(version));
      }
      assertTrue(Migrations.runUpTo(source, version));
      return column(sql, "script nodata nopasswords nosettings").stream()
          .map(line -> line.replaceAll("(?is)\"(constraint|primary_key)_\\w+\"|^--.*", ""))
          .sorted()
          .toList();
    }
  }

  private static void emptyButForTheHistoryTable(Statement sql) throws SQLException {
    String tables =
        "select table_name from information_schema.tables where table_schema = 'public' and table_name not like 'flyway%'";
    sql.execute("drop table " + String.join(", ", column(sql, tables)) + " cascade");
    sql.execute("delete from flyway_schema_history where version is not null");
  }

  private static List<String> column(Statement sql, String query) throws SQLException {
    List<String> values = new ArrayList<>();
    try (ResultSet rows = sql.executeQuery(query)) {
      while (rows.next()) {
        values.add(rows.getString(1));
      }
    }
    return values;
  }

  private static DataSource memory() throws SQLException {
    return EitherDriver.unpooled("jdbc:h2:mem:" + UUID.randomUUID(), "graunt", "");
  }
}
