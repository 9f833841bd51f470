package graunt.web.access;

import graunt.store.AccountStore;
import graunt.store.EitherDriver;
import graunt.store.Refusal;
import graunt.store.Viewer;
import io.quarkus.logging.Log;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Keeps a forgotten GRAUNT_AUTH from opening a database with accounts to everybody. */
@Singleton
final class Unguarded {
  private static final String REFUSAL =
      "This database has accounts, and GRAUNT_AUTH is not set. Set it to accounts or oidc, as before, or to none to let whoever reaches the port read and delete everything.";

  private final AccessSettings settings;
  private final AccountStore accounts;
  private final boolean shared;

  Unguarded(
      AccessSettings settings,
      AccountStore accounts,
      @ConfigProperty(name = "quarkus.datasource.jdbc.url") String url) {
    this.settings = settings;
    this.accounts = accounts;
    this.shared = EitherDriver.isPostgresql(url);
  }

  void atStart(@Observes @Priority(10) StartupEvent event) {
    if (settings.mode() == AuthMode.NONE && accounts.any()) {
      if (!settings.chosen()) {
        throw new ConfigurationException(REFUSAL);
      }
      Log.warn("GRAUNT_AUTH is none: whoever reaches the port can read all the accounts' items.");
    }
  }

  /** Whether another node could make the first account while this one runs. */
  boolean mustWatch() {
    return shared && !settings.chosen();
  }

  /** The one user of a Graunt without accounts. It waits on the database. */
  Viewer viewer() {
    if (accounts.any()) {
      throw new Refusal(Refusal.Reason.FORBIDDEN, REFUSAL);
    }
    return Viewer.LOCAL;
  }
}
