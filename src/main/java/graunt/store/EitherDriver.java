package graunt.store;

import graunt.compute.Internal;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.DriverPropertyInfo;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.util.Objects;
import java.util.Properties;
import java.util.ServiceLoader;
import java.util.logging.Logger;
import javax.sql.DataSource;
import org.h2.jdbcx.JdbcDataSource;
import org.postgresql.ds.PGSimpleDataSource;

/** Connects to PostgreSQL or to H2 as the URL says, since Quarkus fixes one driver per build. */
public final class EitherDriver implements Driver {
  private static final String POSTGRESQL = "jdbc:postgresql:";
  private static final String H2 = "jdbc:h2:";

  /** Followed by a folder. */
  private static final String EMBEDDED = "embedded:";

  /** Without WRITE_DELAY=0, a killed process loses commits that it has acknowledged. */
  private static final String H2_SETTINGS =
      ";MODE=PostgreSQL;DATABASE_TO_LOWER=TRUE;DEFAULT_NULL_ORDERING=HIGH"
          + ";WRITE_DELAY=0;DB_CLOSE_ON_EXIT=FALSE;LOCK_TIMEOUT=20000;TRACE_LEVEL_FILE=0";

  private static final String BAD_URL =
      "GRAUNT_DB_URL must look like jdbc:postgresql://host:5432/database."
          + " Leave it unset for the embedded database.";

  @Internal
  public static boolean isPostgresql(String url) {
    return url.startsWith(POSTGRESQL);
  }

  public static boolean isEmbedded(String url) {
    return url.startsWith(EMBEDDED);
  }

  /** The URL of the embedded database in this folder. */
  public static String embedded(String folder) {
    return EMBEDDED + folder;
  }

  /** The file of an embedded database. */
  public static Path file(String url) {
    return Path.of(url.substring(EMBEDDED.length()), "graunt.mv.db").toAbsolutePath().normalize();
  }

  /** Where the database is, without the URL's options, which may hold a password. */
  public static String describe(String url) {
    return isEmbedded(url) ? file(url).toString() : url.replaceAll("[?;].*|(?<=//).*@", "");
  }

  /** Connections with no time limits, for migrations and for work outside the server. */
  public static DataSource unpooled(String url, String user, String password) throws SQLException {
    if (!new EitherDriver().acceptsURL(url)) {
      throw new SQLException(BAD_URL);
    }
    if (isPostgresql(url)) {
      PGSimpleDataSource server = new PGSimpleDataSource();
      server.setUrl(url);
      server.setUser(Objects.requireNonNullElse(server.getUser(), user));
      server.setPassword(Objects.requireNonNullElse(server.getPassword(), password));
      return server;
    }
    JdbcDataSource file = new JdbcDataSource();
    file.setUrl(h2Url(url));
    file.setUser(user);
    file.setPassword(password);
    return file;
  }

  @Override
  public Connection connect(String url, Properties info) throws SQLException {
    if (!acceptsURL(url)) {
      throw new SQLException(BAD_URL);
    }
    return isPostgresql(url)
        ? Patience.limited(open(url, Patience.limited(info)))
        : open(h2Url(url), info);
  }

  private Connection open(String target, Properties info) throws SQLException {
    for (Driver driver : ServiceLoader.load(Driver.class, getClass().getClassLoader())) {
      if (driver.acceptsURL(target)) {
        return driver.connect(target, info);
      }
    }
    throw new SQLException(BAD_URL);
  }

  private static String h2Url(String url) throws SQLException {
    if (url.startsWith(H2)) {
      return url + H2_SETTINGS;
    }
    try {
      Home.prepare(file(url));
    } catch (IOException e) {
      throw new SQLException("GRAUNT_HOME cannot be written to: " + e, e);
    }
    // Interrupting a thread closes the file that it is using. With "retry", H2 reopens it.
    return H2 + "retry:" + file(url).resolveSibling("graunt") + H2_SETTINGS;
  }

  @Override
  public boolean acceptsURL(String url) {
    return isPostgresql(url) || url.startsWith(H2) || url.startsWith(EMBEDDED);
  }

  @Override
  public DriverPropertyInfo[] getPropertyInfo(String url, Properties info) {
    return new DriverPropertyInfo[0];
  }

  @Override
  public int getMajorVersion() {
    return 1;
  }

  @Override
  public int getMinorVersion() {
    return 0;
  }

  @Override
  public boolean jdbcCompliant() {
    return false;
  }

  @Override
  public Logger getParentLogger() throws SQLFeatureNotSupportedException {
    throw new SQLFeatureNotSupportedException();
  }
}
