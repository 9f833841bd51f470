package graunt.download;

import graunt.compute.Internal;
import graunt.data.InputException;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** What the operator has set. Only these settings and the sources themselves name a host. */
@Internal
public final class DownloadSettings {
  private static final List<String> MODES = List.of("on", "off", "mirrors");

  private final Function<String, Optional<String>> settings;
  private final Map<String, String> environment;

  /**
   * @param settings gives one by its name, such as graunt.downloads
   * @param environment holds the proxy's variables
   * @throws InputException for a value that cannot be used
   */
  public DownloadSettings(
      Function<String, Optional<String>> settings, Map<String, String> environment) {
    this.settings = settings;
    this.environment = environment;
    if (!MODES.contains(mode())) {
      throw new InputException(
          "GRAUNT_DOWNLOADS is \"%s\". Set it to on, off or mirrors.".formatted(mode()));
    }
    if (!seconds().matches("[1-9]\\d{0,3}")) {
      throw new InputException(
          "GRAUNT_DOWNLOAD_SECONDS is not a number of seconds. Set it to 1 to 9999.");
    }
    for (Source source : Sources.all()) {
      if (mirror(source).filter(address -> !isBase(address)).isPresent()) {
        throw new InputException(
            variable(source)
                + " is no base address. Give one such as https://mirror.example.org/data, with no login or query.");
      }
    }
  }

  private static boolean isBase(String address) {
    try {
      return address.matches("https?://[^?#@]+") && new URI(address).getHost() != null;
    } catch (URISyntaxException e) {
      return false;
    }
  }

  private String mode() {
    return settings.apply("graunt.downloads").orElse("on").strip().toLowerCase(Locale.ROOT);
  }

  private String seconds() {
    return settings.apply("graunt.download-seconds").orElse("30").strip();
  }

  public boolean off() {
    return mode().equals("off");
  }

  /** Why the source may not be called, if it may not. */
  public Optional<String> ban(Source source) {
    if (off()) {
      return Optional.of(
          "Downloads are turned off on this Graunt (GRAUNT_DOWNLOADS). Download the files yourself, and import them.");
    }
    return mode().equals("mirrors") && mirror(source).isEmpty()
        ? Optional.of(
            "This Graunt calls only mirrors, and has none of %s (%s). Download the files yourself, and import them."
                .formatted(source.name(), variable(source)))
        : Optional.empty();
  }

  private static String variable(Source source) {
    return "GRAUNT_SOURCE_" + source.id().toUpperCase(Locale.ROOT) + "_URL";
  }

  Optional<String> mirror(Source source) {
    return settings
        .apply("graunt.source." + source.id() + ".url")
        .map(url -> url.strip().replaceFirst("/+$", ""));
  }

  String base(Source source) {
    return mirror(source).orElse(source.base());
  }

  /** How long a publisher may send nothing. */
  Duration silence() {
    return Duration.ofSeconds(Integer.parseInt(seconds()));
  }

  Proxies proxies() {
    return new Proxies(environment);
  }
}
