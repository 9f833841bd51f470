package graunt.web.access;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.vertx.core.MultiMap;
import io.vertx.core.net.HostAndPort;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProxyHeadersTest {
  private final MultiMap headers = MultiMap.caseInsensitiveMultiMap();

  /** A bar parts the lines of a header that came more than once. */
  @ParameterizedTest
  @CsvSource({
    "1, client, client",
    "1, 'forged, client', client",
    "1, forged|client, client",
    "2, 'forged, client|outer', client",
    "2, client, client"
  })
  void theClientIsWhomTheOutermostProxySaw(int proxies, String sent, String client) {
    for (String line : sent.split("\\|", -1)) {
      headers.add("X-Forwarded-For", line);
    }
    new ProxyHeaders(true, false, proxies).mend(headers, null);
    assertEquals(client, headers.get("X-Forwarded-For"));
  }

  @ParameterizedTest
  @CsvSource({"8443,, 8443", "8080, 443, 443", "80,,", "-1,,"})
  void theHostsPortIsKeptUnlessTheProxyNamesOne(int port, String named, String kept) {
    if (named != null) {
      headers.add("X-Forwarded-Port", named);
    }
    new ProxyHeaders(true, false, 1).mend(headers, HostAndPort.create("graunt.example", port));
    assertEquals(kept, headers.get("X-Forwarded-Port"));
  }
}
