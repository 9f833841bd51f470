package graunt.store;

import graunt.compute.Internal;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Properties;

/** How long a node and PostgreSQL wait for each other. By default, both wait for ever. */
@Internal
public final class Patience {
  private static final int CONNECT_SECONDS = 10;

  /** A node that freezes in a transaction holds its rows' locks for this long. */
  private static final int IDLE_IN_TRANSACTION_SECONDS = 15;

  /** Longer than the wait for such a lock. */
  private static final int ANSWER_SECONDS = 30;

  private Patience() {}

  /** The driver's properties with our limits. Those in a URL go before them. */
  static Properties limited(Properties given) {
    Properties all = new Properties();
    all.setProperty("loginTimeout", String.valueOf(CONNECT_SECONDS));
    all.setProperty("socketTimeout", String.valueOf(ANSWER_SECONDS));
    all.putAll(given);
    return all;
  }

  static Connection limited(Connection postgresql) throws SQLException {
    try {
      execute(postgresql, "set", IDLE_IN_TRANSACTION_SECONDS);
      return postgresql;
    } catch (SQLException e) {
      postgresql.close();
      throw e;
    }
  }

  /** Lets the open transaction pause for any time. It must lock nothing that others write. */
  public static void allowPauses(Connection database) throws SQLException {
    if (database.getMetaData().getDatabaseProductName().equals("PostgreSQL")) {
      execute(database, "set local", 0);
    }
  }

  private static void execute(Connection database, String set, int seconds) throws SQLException {
    try (Statement statement = database.createStatement()) {
      statement.execute(set + " idle_in_transaction_session_timeout = " + 1000 * seconds);
    }
  }
}
