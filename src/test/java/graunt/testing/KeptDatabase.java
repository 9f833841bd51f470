package graunt.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import graunt.store.Bytes;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/**
 * What one release stored: its embedded database, a backup of that, a bundle, and what it answered
 * from them. Every later build must give the same answers.
 */
public record KeptDatabase(Path folder) {
  public static final Path FOLDER = Path.of("src/test/resources/releases");
  public static final ObjectMapper JSON = new ObjectMapper();

  /**
   * The secrets are those of made-up accounts, and the maps are by route.
   *
   * @param link a shared page that holds {@code linkText}
   * @param privateReport the page of a report that is not shared
   * @param queued the id of a report that no worker has taken
   * @param json as the token's owner got it; a later build may add fields
   * @param sha256 of downloads
   */
  public record Answers(
      Map<String, String> passwords,
      String token,
      String link,
      String linkText,
      String privateReport,
      String queued,
      Map<String, JsonNode> json,
      Map<String, String> sha256) {}

  /** The oldest first. */
  public static List<KeptDatabase> all() throws IOException {
    try (Stream<Path> releases = Files.list(FOLDER)) {
      return releases.filter(Files::isDirectory).sorted().map(KeptDatabase::new).toList();
    }
  }

  public Path database() {
    return folder.resolve("graunt.mv.db.gz");
  }

  public Path backup() {
    return folder.resolve("backup.zip").toAbsolutePath();
  }

  /** Of the shared report, with its data. */
  public Path bundle() {
    return folder.resolve("bundle.zip");
  }

  public Path answers() {
    return folder.resolve("answers.json");
  }

  public void unpack(Path home) throws IOException {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(database()))) {
      Files.copy(in, Files.createDirectories(home).resolve("graunt.mv.db"));
    }
  }

  public Answers expected() throws IOException {
    return JSON.readValue(answers().toFile(), Answers.class);
  }

  /** All but the queued report, which needs a worker. */
  public void assertServedBy(Client stranger) throws IOException {
    Answers expected = expected();
    expected
        .passwords()
        .forEach(
            (user, password) ->
                assertEquals(user, stranger.basic(user, password).get("/api/account").path("id")));
    assertTrue(stranger.get(expected.link()).asString().contains(expected.linkText()));
    stranger.get(expected.link() + "/report.html").then().statusCode(200);
    stranger.get(expected.privateReport()).then().statusCode(404);

    Client owner = stranger.bearer(expected.token());
    owner.get(expected.privateReport() + "/report.html").then().statusCode(200);
    assertFalse(expected.json().isEmpty() || expected.sha256().isEmpty());
    for (var answer : expected.json().entrySet()) {
      JsonNode now = owner.json(answer.getKey());
      assertHolds(answer.getValue(), now, answer.getKey());
    }
    expected
        .sha256()
        .forEach(
            (path, hash) -> assertEquals(hash, Bytes.sha256(owner.get(path).asByteArray()), path));
  }

  private static void assertHolds(JsonNode then, JsonNode now, String where) {
    if (then.isObject()) {
      for (var field : then.properties()) {
        assertHolds(field.getValue(), now.path(field.getKey()), where + " " + field.getKey());
      }
    } else if (then.isArray()) {
      assertEquals(then.size(), now.size(), where);
      for (int i = 0; i < then.size(); i++) {
        assertHolds(then.get(i), now.get(i), where + " " + i);
      }
    } else {
      assertEquals(then, now, where);
    }
  }
}
