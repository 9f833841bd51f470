package graunt.web.access;

import io.quarkus.runtime.configuration.ConfigurationException;
import io.quarkus.vertx.VertxOptionsCustomizer;
import io.vertx.core.Context;
import io.vertx.core.MultiMap;
import io.vertx.core.VertxOptions;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import io.vertx.core.spi.tracing.SpanKind;
import io.vertx.core.spi.tracing.TagExtractor;
import io.vertx.core.spi.tracing.VertxTracer;
import io.vertx.core.tracing.TracingOptions;
import io.vertx.core.tracing.TracingPolicy;
import jakarta.inject.Singleton;
import java.util.Map;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/**
 * Mends a proxy's headers before Quarkus reads them, which it does only from a trusted proxy. Left
 * alone, it takes the first address in X-Forwarded-For, which the client wrote, and it drops the
 * port of Host on seeing X-Forwarded-Proto. Every filter comes too late for that, and only a tracer
 * sees a request sooner.
 */
@Singleton
final class ProxyHeaders implements VertxOptionsCustomizer, VertxTracer<Void, Void> {
  private static final String PORT = "X-Forwarded-Port";

  private final boolean forwarding;
  private final boolean forwardedHost;
  private final int proxies;

  ProxyHeaders(
      @ConfigProperty(name = "quarkus.http.proxy.proxy-address-forwarding") boolean forwarding,
      @ConfigProperty(name = "quarkus.http.proxy.enable-forwarded-host") boolean forwardedHost,
      @ConfigProperty(name = "graunt.proxies") int proxies) {
    if (proxies < 1) {
      throw new ConfigurationException(
          "GRAUNT_PROXIES is %d. Set it to the number of proxies in a row, 1 or more."
              .formatted(proxies));
    }
    this.forwarding = forwarding;
    this.forwardedHost = forwardedHost;
    this.proxies = proxies;
  }

  @Override
  @SuppressWarnings("deprecation") // Its successor needs the builder, which Quarkus keeps.
  public void accept(VertxOptions options) {
    if (forwarding) {
      options.setTracingOptions(new TracingOptions().setFactory(unused -> this));
    }
  }

  @Override
  public <R> @Nullable Void receiveRequest(
      Context context,
      SpanKind kind,
      TracingPolicy policy,
      R received,
      String operation,
      Iterable<Map.Entry<String, String>> headers,
      TagExtractor<R> tags) {
    if (received instanceof HttpServerRequest request) {
      mend(request.headers(), request.authority());
    }
    return null;
  }

  void mend(MultiMap headers, @Nullable HostAndPort host) {
    keepOurProxysEntry(headers, "X-Forwarded-For");
    keepOurProxysEntry(headers, "Forwarded");
    boolean replaced = forwardedHost && headers.contains("X-Forwarded-Host");
    // After a proxy that ends TLS, 80 is the inner port and not the client's.
    if (host != null
        && host.port() > 0
        && host.port() != 80
        && !replaced
        && !headers.contains(PORT)) {
      headers.set(PORT, String.valueOf(host.port()));
    }
  }

  /** Each proxy appends who called it, so the outermost of ours wrote this far from the end. */
  private void keepOurProxysEntry(MultiMap headers, String name) {
    if (headers.contains(name)) {
      String[] entries = String.join(",", headers.getAll(name)).split(",", -1);
      headers.set(name, entries[Math.max(0, entries.length - proxies)].strip());
    }
  }
}
