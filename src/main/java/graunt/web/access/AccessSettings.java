package graunt.web.access;

import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** How users sign in, and by which names they may reach this server. */
@Singleton
final class AccessSettings {
  private final AuthMode mode;
  private final boolean chosen;
  private final Hosts hosts;

  AccessSettings(
      @ConfigProperty(name = "graunt.auth") Optional<String> auth,
      @ConfigProperty(name = "graunt.allow-remote") boolean allowRemote,
      @ConfigProperty(name = "graunt.hosts") Optional<List<String>> names,
      @ConfigProperty(name = "quarkus.http.host") String address) {
    mode = parse(auth.orElse("none"));
    chosen = auth.isPresent();
    boolean remote = mode != AuthMode.NONE || allowRemote;
    if (!remote && !Hosts.isLoopback(address)) {
      throw new ConfigurationException(
          "Graunt will not listen on %s without accounts, as anyone who reached it could read and delete everything. Set GRAUNT_AUTH=accounts or oidc, or accept that with GRAUNT_ALLOW_REMOTE=true."
              .formatted(address));
    }
    hosts = new Hosts(names.orElse(List.of()), remote, mode != AuthMode.NONE && names.isEmpty());
  }

  private static AuthMode parse(String auth) {
    return Arrays.stream(AuthMode.values())
        .filter(mode -> mode.name().equals(auth.strip().toUpperCase(Locale.ROOT)))
        .findFirst()
        .orElseThrow(
            () ->
                new ConfigurationException(
                    "GRAUNT_AUTH is \"" + auth + "\". Set it to none, accounts or oidc."));
  }

  AuthMode mode() {
    return mode;
  }

  /** False if GRAUNT_AUTH is unset or empty. */
  boolean chosen() {
    return chosen;
  }

  Hosts hosts() {
    return hosts;
  }
}
