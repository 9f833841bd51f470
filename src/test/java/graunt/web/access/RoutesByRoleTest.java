package graunt.web.access;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.compatibility.Routes;
import graunt.data.AgeGroup;
import graunt.ingest.input.Upload;
import graunt.report.Column;
import graunt.report.Report;
import graunt.report.Section;
import graunt.report.Table;
import graunt.store.AccountStore;
import graunt.store.ArticleStore;
import graunt.store.Credential;
import graunt.store.CredentialStore;
import graunt.store.DatasetStore;
import graunt.store.Details;
import graunt.store.DownloadInfo;
import graunt.store.DownloadStore;
import graunt.store.NewDataset;
import graunt.store.PendingImports;
import graunt.store.ReportStore;
import graunt.store.Results;
import graunt.store.RunStore;
import graunt.store.Visibility;
import graunt.testing.Client;
import graunt.testing.Uploads;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.TestProfile;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds every route to the table in access/routes.txt. */
@QuarkusTest
@TestProfile(WithAccounts.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RoutesByRoleTest {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");

  private enum Role {
    STRANGER,
    LINK_HOLDER,
    OTHER_USER,
    OWNER,
    ADMIN
  }

  @Inject AccountStore accounts;
  @Inject CredentialStore credentials;
  @Inject DatasetStore datasets;
  @Inject ReportStore reports;
  @Inject ArticleStore articles;
  @Inject RunStore runs;
  @Inject PendingImports pending;
  @Inject DownloadStore downloads;

  private Scene scene;

  static List<String> table() throws IOException {
    return Files.readAllLines(Paths.get("src/test/resources/access/routes.txt")).stream()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("table")
  void eachRoleGetsItsAnswer(String line) {
    List<String> cells = List.of(line.split(" +", 8));
    String body = cells.size() > 7 ? cells.get(7) : "";
    List<String> answers = new ArrayList<>();
    for (Role role : Role.values()) {
      scene = scene == null ? new Scene() : scene;
      Response answer = scene.ask(role, cells.get(0), cells.get(1), body);
      boolean toSignIn = String.valueOf(answer.header("Location")).startsWith("/login");
      answers.add(toSignIn ? "in" : String.valueOf(answer.statusCode()));
      // Only a request that was granted can have changed anything.
      if (!cells.get(0).equals("GET") && !toSignIn && answer.statusCode() < 400) {
        scene = null;
      }
    }
    assertEquals(cells.subList(2, 7), answers, line);
  }

  @Test
  void theTableHasEveryRoute() throws IOException {
    Set<String> missing = Routes.ofThisBuild();
    missing.removeIf(line -> line.matches(".* (query|form) .*"));
    assertTrue(missing.contains("GET /r/{}"));
    for (String line : table()) {
      String[] cells = line.split("[ ?]+", 3);
      missing.remove(Routes.shape(cells[0], cells[1]));
    }
    assertEquals(Set.of(), missing, "Add these routes to src/test/resources/access/routes.txt");
  }

  /** Made-up rates at the ages and in the years of that paper. */
  private static NewDataset forChukwu() {
    StringBuilder csv = new StringBuilder("year,age,rate\n");
    for (int year : new int[] {1990, 2000, 2012}) {
      for (int age = 15; age < 85; age += 5) {
        double rate = 0.002 * Math.exp(0.05 * age - 1e-3 * Math.pow(year - 1985, 1.5));
        csv.append(year + "," + AgeGroup.of(age, age + 4) + "," + rate + "\n");
      }
    }
    return new NewDataset(
        "Rates", graunt.testing.Reports.tidy(csv), List.of(), List.of(), "", false);
  }

  /** An owner with items that nobody has touched. */
  private final class Scene {
    private final String owner = user(false);
    private final Map<String, String> names =
        new HashMap<>(Map.of("study", "life-table", "table", "figures", "one", "1"));
    private final Map<String, String> links = new HashMap<>();

    Scene() {
      String dataset = datasets.add(owner, Uploads.named("Private")).id();
      Map<String, Object> parameters = Map.of("dataset", dataset, "laws", List.of());
      String report =
          reports.add(owner, "life-table", parameters, List.of(dataset), Details.titled("T")).id();
      Table table = Table.of("figures", "Figures", Column.count("n", "N")).row(1).build();
      Section section = Section.of("finding", "Finding").add(table).build();
      runs.finish(report, new Results(new Report("Subject", List.of(section)), "<p>Body</p>"));
      // Revoked once, so that the id is not the link.
      reports.share(report, Visibility.PUBLISHED);
      links.put("report", reports.share(report, Visibility.LINK).link());
      ArticleStore.Content text = new ArticleStore.Content("Text", new Report("", List.of()));
      String article = articles.add(owner, Details.titled("T"), text, Visibility.PUBLISHED).id();
      links.put(
          "article",
          articles.change(article, 0, Details.titled("T"), text, Visibility.LINK).link());
      names.put("article", article);
      names.put("paper", "chukwu-2015");
      names.put("report", report);
      names.put("dataset", dataset);
      names.put("unused", datasets.add(owner, Uploads.named("Unused")).id());
      names.put("token", credentials.issue(owner, Credential.Kind.TOKEN, "").credential().id());
      DownloadInfo.Order order =
          new DownloadInfo.Order("D", "eurostat", Map.of("areas", "DK"), "", "", "");
      names.put("download", downloads.add(owner, order).id());
      downloads.cancel(names.get("download"));
      names.put("user", user(false));
      names.put("pending", pending.add(owner, List.of(Upload.of("own.csv", Uploads.file()))));
    }

    Response ask(Role role, String method, String path, String body) {
      RequestSpecification request = client(role).request();
      if (body.equals("bundle")) {
        String bundle = fill("/api/reports/{report}/bundle.zip", Role.OWNER);
        request.multiPart("file", "b.zip", client(Role.OWNER).get(bundle).asByteArray());
      } else if (body.equals("file")) {
        request.multiPart("file", "own.csv", Uploads.file());
      } else if (body.equals("dataset.mortality")) {
        request.multiPart(body, datasets.add(owner, forChukwu()).id());
      } else if (!method.equals("GET")) {
        boolean json = body.startsWith("{");
        request.contentType(json ? "application/json" : "application/x-www-form-urlencoded");
        request.body(fill(body, role));
      }
      return request.request(method, fill(path, role));
    }

    private String fill(String text, Role role) {
      boolean byLink = role == Role.LINK_HOLDER;
      return PLACEHOLDER
          .matcher(text)
          .replaceAll(
              name ->
                  (byLink && links.containsKey(name.group(1)) ? links : names).get(name.group(1)));
    }

    private Client client(Role role) {
      if (role == Role.STRANGER || role == Role.LINK_HOLDER) {
        return Client.ANONYMOUS;
      }
      String user = role == Role.OWNER ? owner : user(role == Role.ADMIN);
      String session = credentials.issue(user, Credential.Kind.SESSION, "").secret();
      return Client.ANONYMOUS.with(request -> request.cookie("graunt_session", session));
    }

    private String user(boolean admin) {
      return accounts.add(UUID.randomUUID().toString(), "", null, admin).id();
    }
  }
}
