package graunt.download;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Java's own proxy settings, and failing those the variables that curl reads. */
final class Proxies extends ProxySelector {
  private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d+){3}|\\[::1]");

  private final Map<String, String> environment;

  Proxies(Map<String, String> environment) {
    this.environment = environment;
  }

  @Override
  public List<Proxy> select(URI address) {
    Proxy proxy =
        ofJava(address).or(() -> ofEnvironment(address).map(Proxies::at)).orElse(Proxy.NO_PROXY);
    return List.of(proxy);
  }

  private static Proxy at(URI proxy) {
    int port = proxy.getPort() < 0 ? 80 : proxy.getPort();
    return new Proxy(Proxy.Type.HTTP, InetSocketAddress.createUnresolved(proxy.getHost(), port));
  }

  @Override
  public void connectFailed(URI address, SocketAddress proxy, IOException failure) {
    // There is no second proxy to turn to.
  }

  /** The header for a proxy whose variable holds a login. */
  Optional<String> authorization(URI address) {
    return ofEnvironment(address)
        .filter(proxy -> ofJava(address).isEmpty())
        .map(URI::getUserInfo)
        .map(login -> "Basic " + Base64.getEncoder().encodeToString(login.getBytes(UTF_8)));
  }

  /** The machine to which a request for this address connects. */
  InetSocketAddress firstHop(URI address) {
    return select(address).get(0).address() instanceof InetSocketAddress proxy
        ? proxy
        : InetSocketAddress.createUnresolved(address.getHost(), Http.port(address));
  }

  private static Optional<Proxy> ofJava(URI address) {
    return Stream.ofNullable(ProxySelector.getDefault())
        .flatMap(selector -> selector.select(address).stream())
        .filter(proxy -> proxy.type() == Proxy.Type.HTTP)
        .findFirst();
  }

  private Optional<URI> ofEnvironment(URI address) {
    String host = address.getHost().toLowerCase(Locale.ROOT);
    boolean exempt =
        LOOPBACK.matcher(host).matches()
            || Pattern.compile("[,\\s]+")
                .splitAsStream(variable("no_proxy").orElse("").toLowerCase(Locale.ROOT))
                .map(name -> name.replaceAll("^\\*?\\.|:\\d+$", ""))
                .anyMatch(name -> name.equals("*") || ("." + host).endsWith("." + name));
    return variable(address.getScheme() + "_proxy")
        .or(() -> variable("all_proxy"))
        .filter(proxy -> !exempt)
        .map(Proxies::parse);
  }

  /** A proxy that cannot be used is an error, since to go round it may be forbidden. */
  private static URI parse(String text) {
    try {
      URI proxy = new URI(text.contains("://") ? text : "http://" + text);
      if (proxy.getHost() == null || !proxy.getScheme().equalsIgnoreCase("http")) {
        throw unusable();
      }
      return proxy;
    } catch (URISyntaxException e) {
      throw unusable();
    }
  }

  private static Fault unusable() {
    return Fault.lasting(
        "cannot be reached, as the server's proxy variable is not of the form http://host:port");
  }

  private Optional<String> variable(String name) {
    return Stream.of(name, name.toUpperCase(Locale.ROOT))
        .map(key -> environment.getOrDefault(key, "").strip())
        .filter(value -> !value.isEmpty())
        .findFirst();
  }
}
