package graunt.web.access;

import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertEquals;

import graunt.testing.Client;
import graunt.testing.Fixtures;
import graunt.testing.Node;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar behind the manual's nginx. Every request goes to these two. */
@Tag("slow")
class ProxyIT {
  private static Node node;
  private static Nginx proxy;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    node =
        Node.launch(
            folder,
            Map.of(
                "GRAUNT_AUTH", "accounts",
                "GRAUNT_ADMIN_PASSWORD", "pw",
                "QUARKUS_HTTP_PROXY_PROXY_ADDRESS_FORWARDING", "true",
                "QUARKUS_HTTP_PROXY_TRUSTED_PROXIES", "127.0.0.1"));
    proxy = new Nginx(folder, node);
  }

  @AfterAll
  static void stop() {
    node.close();
    if (proxy != null) {
      proxy.close();
    }
  }

  @Test
  void wrongPasswordsAreCountedByTheAddressThatTheProxySaw() {
    for (int i = 1; i <= 11; i++) {
      assertEquals(i <= 10 ? 401 : 429, guess(proxy.client(), "127.0.1." + i));
    }
    assertEquals(401, guess(node.client(), "127.0.0.1, 127.0.2.1"), "Another user of the proxy");
  }

  private static int guess(Client site, String forwardedFor) {
    return site.basic("ann", "wrong")
        .request()
        .header("X-Forwarded-For", forwardedFor)
        .get("/api/account")
        .statusCode();
  }

  @Test
  void itsOwnPagesCanWriteOverPlainHttpOnAnyPortAndOthersCannot() {
    Map<String, String> login = Map.of("username", "admin", "password", "pw");
    from(proxy.origin()).form("/login", login).then().statusCode(303);
    from("http://127.0.0.1").form("/login", login).then().statusCode(403);
  }

  private static Client from(String origin) {
    return proxy.client().with(request -> request.header("Origin", origin));
  }

  @Test
  void largeFilesAndLongAddressesPassBothWays() {
    Client admin = proxy.client().basic("admin", "pw");
    admin.upload("denmark.csv", Fixtures.bytes(Fixtures.exampleFile("denmark")));
    admin
        .request()
        .multiPart("file", "b.zip", new byte[5 << 20])
        .post("/api/reports/import")
        .then()
        .body(containsString("not a whole Graunt bundle"));
    admin.get("/api/reports?study=" + "a".repeat(20_000)).then().statusCode(200);
    admin.get("/api/backup.zip").then().statusCode(200);
    String login = proxy.client().get("/reports?q=" + "a".repeat(20_000)).header("Location");
    assertEquals("/login?next=", login.substring(0, 12));
  }
}
