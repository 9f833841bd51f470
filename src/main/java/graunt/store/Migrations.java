package graunt.store;

import io.quarkus.flyway.FlywayConfigurationCustomizer;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigProvider;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.callback.Callback;
import org.flywaydb.core.api.callback.Context;
import org.flywaydb.core.api.callback.Event;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/** How the scripts in db/migration are run, by the server as it starts and by a restore. */
@Singleton
public class Migrations implements FlywayConfigurationCustomizer {
  /** The version of the last script. */
  static final String LATEST = "3";

  /** Before all that reads the database. */
  private static final int FIRST = 1;

  /** Flyway takes a tenth of a start, so it is called only when it has work to do. */
  void atStart(@Observes @Priority(FIRST) StartupEvent event, DataSource database) {
    if (!areDone(database)) {
      FluentConfiguration settings = Flyway.configure().dataSource(database);
      customize(settings);
      settings.load().migrate();
    }
  }

  static boolean areDone(DataSource database) {
    try (Connection connection = database.getConnection();
        PreparedStatement query =
            connection.prepareStatement(
                "select 1 from flyway_schema_history where success and version = ?")) {
      query.setString(1, LATEST);
      try (ResultSet found = query.executeQuery()) {
        return found.next();
      }
    } catch (SQLException e) {
      // A new database has no history. Flyway meets any other fault again, and names it.
      return false;
    }
  }

  /** Runs the scripts up to this version. False, with nothing done, if this build lacks it. */
  public static boolean runUpTo(DataSource database, String version) {
    FluentConfiguration settings =
        Flyway.configure().dataSource(database).callbacks(new ForgetFailures());
    if (Stream.of(settings.load().info().all())
        .noneMatch(script -> version.equals(String.valueOf(script.getVersion())))) {
      return false;
    }
    settings.target(version).load().migrate();
    return true;
  }

  @Override
  public void customize(FluentConfiguration settings) {
    settings.callbacks(new ForgetFailures());
    // A script may take long, or wait for another node's. The pool's connections would give up.
    Config server = ConfigProvider.getConfig();
    String url = server.getValue("quarkus.datasource.jdbc.url", String.class);
    if (EitherDriver.isPostgresql(url)) {
      String user = server.getValue("quarkus.datasource.username", String.class);
      String password =
          server.getOptionalValue("quarkus.datasource.password", String.class).orElse("");
      try {
        settings.dataSource(EitherDriver.unpooled(url, user, password));
      } catch (SQLException e) {
        throw new FlywayException(e);
      }
    }
  }

  /**
   * H2 cannot roll a script back, so Flyway marks one that broke off, as on a full disk, and then
   * refuses to start. Our scripts bear repeating, so the mark is dropped and the script runs again.
   */
  private static final class ForgetFailures implements Callback {
    @Override
    public boolean supports(Event event, Context context) {
      return event == Event.BEFORE_VALIDATE;
    }

    @Override
    public boolean canHandleInTransaction(Event event, Context context) {
      return true;
    }

    @Override
    public void handle(Event event, Context context) {
      Connection database = context.getConnection();
      String history = context.getConfiguration().getTable();
      try (ResultSet found =
              database.getMetaData().getTables(null, database.getSchema(), history, null);
          Statement delete = database.createStatement()) {
        if (found.next()) {
          delete.executeUpdate("delete from " + history + " where not success");
        }
      } catch (SQLException e) {
        throw new FlywayException(e);
      }
    }

    @Override
    public String getCallbackName() {
      return "forget-failures";
    }
  }
}
