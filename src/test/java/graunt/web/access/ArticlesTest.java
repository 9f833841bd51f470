package graunt.web.access;

import static graunt.web.access.WithAccounts.addUser;
import static graunt.web.access.WithAccounts.signIn;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.not;

import graunt.testing.Client;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.TestProfile;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@TestProfile(WithAccounts.class)
class ArticlesTest {
  private final Client stranger = Client.ANONYMOUS;

  private Client owner;
  private Client other;
  private String name;
  private String report;
  private String text;
  private String id;

  @BeforeEach
  void writeOnAPrivateReport() {
    name = addUser();
    owner = signIn(name);
    other = signIn(addUser());
    report = owner.run(Client.quickStudy("denmark"));
    text =
        "Our *basis*.\n\n![Ours](/r/%1$s#figure-1)\n\n![](/r/%1$s#table-life-table)\n"
            .formatted(report);
    id =
        owner
            .post("/api/articles", Map.of("title", "Basis", "markdown", text))
            .then()
            .statusCode(201)
            .body("markdown", equalTo(text))
            .extract()
            .path("id");
  }

  private String share(String visibility) {
    return owner.patch("/api/articles/" + id, Map.of("visibility", visibility)).path("link");
  }

  @Test
  void sharingGivesThePartsAndNoWayToTheirReport() {
    stranger.get("/a/" + id).then().statusCode(404);
    String link = share("link");
    for (String path : List.of(link, link + "/article.html")) {
      stranger
          .get(path)
          .then()
          .body(containsString("id=\"figure-1\""), containsString("<table"))
          .body(not(containsString(report)), not(containsString("id=\"figure-2\"")));
    }
    stranger.get("/api/articles/" + id).then().statusCode(200).body(not(containsString(report)));
    stranger.get("/r/" + report).then().statusCode(404);
    other.patch("/api/articles/" + id, Map.of("title", "Mine")).then().statusCode(403);

    share("private");
    share("link");
    stranger.get(link).then().statusCode(404);
  }

  @Test
  void itIsFoundByItsWordsOnlyWhilePublished() {
    String search = "?scope=published&q=BASIS%20" + name;
    owner.patch("/api/articles/" + id, Map.of("author", name));
    other.get("/api/articles" + search).then().body("items", empty());
    share("published");
    other.get("/api/articles" + search).then().body("items.id", contains(id));
    other.get("/api/articles?q=" + report).then().body("items", empty());
    for (String list : List.of("/articles", "/reports")) {
      other.get(list + search).then().body(containsString("/a/" + id));
    }
  }

  @Test
  void onlyReadableReportsAreEmbeddedAndDeletingOneBreaksNothing() {
    other
        .post("/api/articles", Map.of("title", "Theirs", "markdown", text))
        .then()
        .statusCode(400)
        .body("detail", containsString("no such report"));
    owner.delete("/api/reports/" + report).then().statusCode(204);
    owner.patch("/api/articles/" + id, Map.of("markdown", text + "\nMore.")).then().statusCode(200);
    owner.get("/a/" + id).then().body(containsString("id=\"figure-1\""), containsString("More."));
  }

  @Test
  void aSaveOverANewerVersionComesBackAsTyped() {
    share("link");
    owner
        .form(
            "/articles", Map.of("id", id, "revision", "0", "title", "T", "markdown", "Late words"))
        .then()
        .statusCode(409)
        .body(containsString("Late words</textarea>"));
  }
}
