package graunt.web.access;

import static graunt.web.access.WithAccounts.ADMIN;
import static graunt.web.access.WithAccounts.PASSWORD;
import static graunt.web.access.WithAccounts.addUser;
import static graunt.web.access.WithAccounts.signIn;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.startsWith;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.service.Passwords;
import graunt.store.AccountStore;
import graunt.testing.Client;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.TestProfile;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
@TestProfile(WithAccounts.class)
class AccountsTest {
  private static final String WHO = "/api/account";

  private final Client stranger = Client.ANONYMOUS;

  @Inject AccountStore store;
  @Inject Passwords passwords;

  @Test
  void theFormSignsInAndLeadsBackAndSigningOutEndsTheSession() {
    String user = addUser();
    stranger.get("/account?a=1").then().header("Location", "/login?next=%2Faccount%3Fa%3D1");
    login(user, PASSWORD, "/account?a=1")
        .then()
        .header("Location", "/account?a=1")
        .header("Set-Cookie", allOf(containsString("HTTPOnly"), containsString("SameSite=Lax")));
    assertTrue(store.passwordHash(user).orElseThrow().startsWith("$2a$10$"));

    Client browser = signIn(user);
    browser.get(WHO).then().body("id", equalTo(user));
    browser
        .request()
        .header("Origin", "http://other.example")
        .post("/logout")
        .then()
        .statusCode(403);
    browser.request().post("/logout").then().statusCode(303);
    browser.get(WHO).then().statusCode(401).header("WWW-Authenticate", startsWith("Basic"));
  }

  @Test
  void signingInNeverLeadsToAnotherSite() {
    String user = addUser();
    for (String next :
        List.of("//other.example", "/\\other.example", "http://other.example", "/\t/x")) {
      login(user, PASSWORD, next).then().header("Location", "/");
    }
  }

  @Test
  void aWrongPasswordLooksLikeAnUnknownUserAndNamesStayText() {
    for (String name : List.of(addUser(), "\"><script>x</script>\0")) {
      login(name, "wrong", "/")
          .then()
          .statusCode(401)
          .body(containsString("The user name or the password is wrong"))
          .body(not(containsString("<script>x")));
    }
    stranger.request().header("Authorization", "Basic %%%").get(WHO).then().statusCode(401);
  }

  @Test
  void guessingIsThrottledEvenInParallelAndOnlyForThatUser() {
    String user = addUser();
    stranger.basic(user, PASSWORD).get(WHO).then().statusCode(200);
    long tried =
        IntStream.range(0, 14)
            .parallel()
            .filter(i -> stranger.basic(user, "guess" + i).get(WHO).statusCode() == 401)
            .count();

    assertEquals(10, tried);
    stranger.basic(user, PASSWORD).get(WHO).then().statusCode(429);
    login(user, PASSWORD, "/").then().statusCode(429).body(containsString("too many"));
    ADMIN.patch("/api/users/" + user, Map.of("password", "a fresh start")).then().statusCode(200);
    stranger.basic(user, "a fresh start").get(WHO).then().statusCode(200);
  }

  @Test
  void aTokenIsShownOnceAndWorksUntilItIsRevoked() {
    String user = addUser();
    Client browser = signIn(user);
    Response made = browser.post("/api/tokens", Map.of("label", "<b>R</b>"));
    String token = made.path("token");

    stranger.bearer(token).get(WHO).then().body("id", equalTo(user));
    stranger.bearer(token + "0").get(WHO).then().statusCode(401);
    browser.get("/account").then().body(containsString("&lt;b&gt;R"), not(containsString(token)));
    browser.delete("/api/tokens/" + made.path("id")).then().statusCode(204);
    stranger.bearer(token).get(WHO).then().statusCode(401);
  }

  @Test
  void aNewPasswordNeedsTheOldOneAndEndsOtherSessions() {
    String user = addUser();
    Client here = signIn(user);
    Client elsewhere = signIn(user);
    String path = "/account/password";

    here.form(path, Map.of("current", "wrong", "password", "long enough")).then().statusCode(400);
    here.form(path, Map.of("current", PASSWORD, "password", "short")).then().statusCode(400);
    here.form(path, Map.of("current", PASSWORD, "password", "long enough")).then().statusCode(303);
    elsewhere.get(WHO).then().statusCode(401);
    stranger.basic(user, PASSWORD).get(WHO).then().statusCode(401);
    stranger.basic(user, "long enough").get(WHO).then().statusCode(200);
  }

  @Test
  void disablingAUserEndsEveryWayIn() {
    String user = addUser();
    Client browser = signIn(user);
    Client script = stranger.bearer(browser.post("/api/tokens", "{}").path("token"));

    ADMIN.form("/admin/users/" + user, Map.of("disabled", true)).then().statusCode(303);
    for (Client way : List.of(browser, script, stranger.basic(user, PASSWORD))) {
      way.get(WHO).then().statusCode(401);
    }
  }

  @Test
  void aPasswordThatAnAdministratorGivesEndsTheUsersTokensAndIsLimitedInBytes() {
    String user = addUser();
    Client script = stranger.bearer(signIn(user).post("/api/tokens", "{}").path("token"));
    String path = "/api/users/" + user;

    ADMIN
        .patch(path, Map.of("password", "ø".repeat(37)))
        .then()
        .statusCode(400)
        .body(containsString("74 bytes, and the most is 72"));
    script.get(WHO).then().statusCode(200);
    ADMIN.patch(path, Map.of("password", "ø".repeat(36))).then().statusCode(200);
    script.get(WHO).then().statusCode(401);
  }

  @Test
  void theAdministratorIsKeptFromMistakes() {
    ADMIN.patch("/api/users/admin", Map.of("admin", false)).then().statusCode(409);
    ADMIN
        .post("/api/users", Map.of("username", "Admin", "password", PASSWORD))
        .then()
        .statusCode(409);
    ADMIN
        .form("/admin/users", Map.of("username", "oidc:x", "name", "Kept", "password", PASSWORD))
        .then()
        .statusCode(400)
        .body(containsString("cannot be a user name"), containsString("value=\"Kept\""));
  }

  @Test
  void aLaterStartReplacesTheAdministratorsPasswordOnlyIfAskedTo() {
    Client recovered = stranger.basic("admin", "recovered");
    passwords.setUpAdmin("recovered", false);
    recovered.get(WHO).then().statusCode(401);
    try {
      passwords.setUpAdmin("recovered", true);
      recovered.get(WHO).then().statusCode(200);
    } finally {
      passwords.setUpAdmin("first password", true);
    }
  }

  private Response login(String user, String password, String next) {
    return stranger.form("/login", Map.of("username", user, "password", password, "next", next));
  }
}
