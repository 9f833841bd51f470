package graunt.cli;

import graunt.data.InputException;
import graunt.store.EitherDriver;
import graunt.store.Home;
import java.io.IOException;
import java.nio.file.Files;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.eclipse.microprofile.config.Config;
import org.h2.api.ErrorCode;

/** A database that the settings name. */
record Database(String url, String user, String password) {
  private static final String USER = "graunt";

  /** The one that the server would use. */
  static Database inUse(Config settings) {
    return new Database(
        settings.getValue("quarkus.datasource.jdbc.url", String.class),
        settings.getValue("quarkus.datasource.username", String.class),
        settings.getOptionalValue("quarkus.datasource.password", String.class).orElse(""));
  }

  /** The one in GRAUNT_HOME, when the user and password in the settings are another's. */
  static Database embedded(Config settings) {
    return new Database(
        EitherDriver.embedded(settings.getValue("graunt.home", String.class)), USER, "");
  }

  /** Refuses a missing embedded database, which opening would create. */
  Database existing() {
    if (EitherDriver.isEmbedded(url) && !Files.exists(EitherDriver.file(url))) {
      throw new InputException("There is no " + this + ". Set GRAUNT_HOME to its folder.");
    }
    return this;
  }

  /** Takes an embedded database for the server, before it starts. */
  void claim() {
    try {
      if (EitherDriver.isEmbedded(url) && !Home.claim(EitherDriver.file(url))) {
        throw new InputException(
            "Another Graunt has %s open. Stop it, or give this one another GRAUNT_HOME."
                .formatted(this));
      }
    } catch (IOException e) {
      throw new InputException(
          "Graunt cannot write %s (%s). Set GRAUNT_HOME to a folder that this user owns."
              .formatted(this, e));
    }
  }

  DataSource open() throws SQLException {
    DataSource source = EitherDriver.unpooled(url, user, password);
    try {
      source.getConnection().close();
    } catch (SQLException e) {
      if (e.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1) {
        throw new InputException(
            "A running Graunt has %s open. Stop it first. For a backup, you can instead download /api/backup.zip from it."
                .formatted(this));
      }
      throw e;
    }
    return source;
  }

  @Override
  public String toString() {
    return EitherDriver.describe(url);
  }
}
