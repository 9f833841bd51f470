package graunt.backup;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import graunt.data.InputException;
import graunt.store.Patience;
import java.io.IOException;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.sql.DataSource;

/** Writes every table as of one moment, while the database stays in use. */
public final class Backup {
  static final ObjectMapper JSON =
      JsonMapper.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
          .build();

  private static final int ROWS_AT_ONCE = 500;

  private Backup() {}

  /** A failure leaves the zip file without its directory, so that it cannot pass for whole. */
  public static Manifest write(DataSource source, OutputStream out)
      throws SQLException, IOException {
    try (Connection database = source.getConnection()) {
      // Both databases give this level a snapshot of all tables, and block no writer.
      database.setTransactionIsolation(Connection.TRANSACTION_SERIALIZABLE);
      database.setAutoCommit(false);
      try {
        // A slow download holds the transaction open between its statements.
        Patience.allowPauses(database);
        streamResults(database, true);
        return write(new Layout(database), new ZipOutputStream(out));
      } finally {
        database.rollback();
        streamResults(database, false);
      }
    }
  }

  /** H2 ignores the fetch size, and would hold every report of a result in memory. */
  private static void streamResults(Connection database, boolean lazily) throws SQLException {
    if (database.getMetaData().getDatabaseProductName().equals("H2")) {
      try (Statement set = database.createStatement()) {
        set.execute("set lazy_query_execution " + lazily);
      }
    }
  }

  private static Manifest write(Layout layout, ZipOutputStream zip)
      throws SQLException, IOException {
    String created = Instant.now().toString();
    String schema =
        layout
            .version()
            .orElseThrow(
                () ->
                    new InputException(
                        "Graunt has never used this database. Check GRAUNT_HOME or GRAUNT_DB_URL."));
    zip.setLevel(Deflater.BEST_SPEED);
    List<Manifest.Table> tables = new ArrayList<>();
    for (String table : layout.tables()) {
      zip.putNextEntry(new ZipEntry(Manifest.Table.entry(table)));
      tables.add(writeRows(layout, table, zip));
    }
    Manifest manifest = new Manifest(Manifest.FORMAT, schema, created, tables);
    zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
    JSON.writerWithDefaultPrettyPrinter().writeValue(zip, manifest);
    zip.finish();
    return manifest;
  }

  private static Manifest.Table writeRows(Layout layout, String table, OutputStream out)
      throws SQLException, IOException {
    Map<String, Cell> columns = layout.columns(table);
    long count = 0;
    try (Statement query = layout.database().createStatement();
        JsonGenerator json = JSON.createGenerator(out).setRootValueSeparator(null)) {
      query.setFetchSize(columns.containsValue(Cell.BYTES) ? 1 : ROWS_AT_ONCE);
      try (ResultSet row = query.executeQuery("select * from " + Layout.quoted(table))) {
        for (; row.next(); count++) {
          json.writeStartArray();
          int column = 1;
          for (Cell cell : columns.values()) {
            cell.write(row, column++, json);
          }
          json.writeEndArray();
          json.writeRaw('\n');
        }
      }
    }
    return new Manifest.Table(table, List.copyOf(columns.keySet()), count);
  }
}
