package graunt.web.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.startsWith;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.testing.Client;
import graunt.testing.Node;
import io.restassured.response.Response;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar, turned to OpenID Connect by its environment alone. */
@Tag("slow")
class OidcIT {
  private static MockProvider provider;
  private static Node node;
  private static Client site;

  @BeforeAll
  static void start(@TempDir Path folder) throws Exception {
    provider = new MockProvider();
    node = Node.launch(folder, settings(provider));
    site = node.client();
  }

  @AfterAll
  static void stop() {
    node.close();
    provider.close();
  }

  private static Map<String, String> settings(MockProvider provider) {
    return Map.of(
        "GRAUNT_AUTH",
        "oidc",
        "GRAUNT_OIDC_URL",
        provider.url(),
        "GRAUNT_OIDC_CLIENT_ID",
        MockProvider.CLIENT,
        "GRAUNT_OIDC_CLIENT_SECRET",
        MockProvider.SECRET,
        "QUARKUS_HTTP_PROXY_PROXY_ADDRESS_FORWARDING",
        "true",
        "QUARKUS_HTTP_PROXY_TRUSTED_PROXIES",
        "127.0.0.1");
  }

  @Test
  void aUserSignsInAtTheProviderAndOwnsTheirReports() throws Exception {
    site.get("/login?next=%2Faccount").then().body(containsString("/login/oidc?next=%2Faccount"));
    Response back = flow(Map.of("sub", "1", "name", "Ann Åberg"), false);
    assertEquals("/account", back.header("Location"));
    Client ann = browser(back);
    String report = ann.run(Client.quickStudy("denmark"));
    assertEquals("Ann Åberg", ann.report(report).getString("author"));
    ann.get("/api/users").then().statusCode(403);

    Client namesake = browser(flow(Map.of("sub", "2", "name", "Ann Åberg"), false));
    namesake.get("/api/reports/" + report).then().statusCode(404);
    Client renamed = browser(flow(Map.of("sub", "1", "name", "Ann Berg"), false));
    Client script = site.bearer(renamed.post("/api/tokens", "{}").path("token"));
    script.get("/api/reports/" + report).then().statusCode(200);
  }

  @Test
  void theProvidersGroupMakesAnAdministratorWhoCanDisableUsers() throws Exception {
    Client admin = browser(flow(Map.of("sub", "3", "groups", List.of("graunt-admin")), false));
    Client user = browser(flow(Map.of("sub", "4", "preferred_username", "admin"), false));
    String id = user.get("/api/account").then().body("admin", equalTo(false)).extract().path("id");

    admin
        .post("/api/users", Map.of("username", "x", "password", "0123456789"))
        .then()
        .statusCode(409);
    admin.get("/admin/users/" + id).then().statusCode(200);
    admin.patch("/api/users/" + id, Map.of("disabled", true)).then().statusCode(200);
    user.get("/api/account")
        .then()
        .statusCode(401)
        .header("WWW-Authenticate", startsWith("Bearer"));
    assertEquals(403, flow(Map.of("sub", "4"), false).statusCode());
  }

  @Test
  void aTokenThatFailsAnyCheckSignsNobodyIn() throws Exception {
    List<Response> refused =
        List.of(
            flow(Map.of("sub", "5"), true),
            flow(Map.of("sub", "5", "aud", "another client"), false),
            flow(Map.of("sub", "5", "iss", "another provider"), false),
            flow(Map.of("sub", "5", "nonce", "replayed"), false),
            flow(Map.of("sub", "5", "exp", 1), false));
    for (Response answer : refused) {
      assertNull(answer.cookie("graunt_session"));
      assertEquals("/login?error=provider", answer.header("Location"));
    }
  }

  @Test
  void behindAProxyTheProviderSendsUsersBackToTheProxysPort(@TempDir Path folder) throws Exception {
    try (Nginx proxy = new Nginx(folder, node)) {
      String away = URLDecoder.decode(proxy.client().get("/login/oidc").header("Location"), UTF_8);
      assertTrue(away.contains("redirect_uri=" + proxy.origin() + "/login/oidc"), away);
    }
    for (String host : List.of("graunt.example", "graunt.example:8443")) {
      Response answer =
          site.request().headers("Host", host, "X-Forwarded-Proto", "https").get("/login/oidc");
      String away = URLDecoder.decode(answer.header("Location"), UTF_8);
      assertTrue(away.contains("redirect_uri=https://" + host + "/login/oidc"), away);
    }
  }

  /** Follows the redirects as a browser would, up to the one that leaves the sign-in route. */
  private static Response flow(Map<String, ?> claims, boolean forged) throws Exception {
    Response answer = site.get("/login/oidc?next=%2Faccount");
    String away = answer.header("Location");
    assertTrue(away.startsWith(provider.url() + "/authorize?"), away);
    Map<String, String> cookies = new HashMap<>();
    URI next = URI.create("/login/oidc?" + provider.authorize(away, claims, forged));
    while (next.getPath().equals("/login/oidc")) {
      cookies.putAll(answer.cookies());
      cookies.values().removeIf(String::isEmpty);
      String query = next.getRawQuery() == null ? "" : "?" + next.getRawQuery();
      answer = site.request().cookies(cookies).get(next.getPath() + query);
      next = URI.create(answer.header("Location") == null ? "/" : answer.header("Location"));
    }
    return answer;
  }

  private static Client browser(Response signedIn) {
    return site.with(
        request -> request.cookie("graunt_session", signedIn.cookie("graunt_session")));
  }
}
