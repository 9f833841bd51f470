package graunt.web.access;

import graunt.service.Passwords;
import graunt.store.AccountStore;
import graunt.store.Viewer;
import io.quarkus.logging.Log;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Sees to it that somebody can sign in to a Graunt with accounts. */
@Singleton
final class FirstAccount {
  private final Optional<String> password;
  private final boolean reset;

  FirstAccount(
      @ConfigProperty(name = "graunt.admin-password") Optional<String> password,
      @ConfigProperty(name = "graunt.admin-reset") boolean reset) {
    this.password = password;
    this.reset = reset;
  }

  void atStart(
      @Observes @Priority(10) StartupEvent event,
      AccessSettings settings,
      AccountStore accounts,
      Passwords passwords) {
    if (settings.mode() != AuthMode.ACCOUNTS
        || (!reset && accounts.find(Viewer.ADMIN).isPresent())) {
      return;
    }
    String chosen =
        password.orElseThrow(
            () ->
                new ConfigurationException(
                    "The account \"admin\" needs a password. Set GRAUNT_ADMIN_PASSWORD."));
    if (chosen.length() < Passwords.SHORTEST) {
      Log.warn("GRAUNT_ADMIN_PASSWORD is short. Sign in and change it at /account.");
    }
    try {
      passwords.setUpAdmin(chosen, reset);
      if (reset) {
        Log.warn(
            "The password of \"admin\" is reset, and its sessions and tokens have ended. Unset GRAUNT_ADMIN_RESET, or every start will do so again.");
      }
    } catch (RuntimeException e) {
      // Another node that starts at the same moment may have made it first.
      if (reset || accounts.find(Viewer.ADMIN).isEmpty()) {
        throw e;
      }
    }
  }
}
