package graunt.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import graunt.compute.Internal;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.util.List;
import org.eclipse.microprofile.config.ConfigProvider;

/**
 * Starts a server, takes a user's first steps on it, and exits. "graunt prepare" runs it in an
 * empty folder, to see which classes those need.
 */
@Internal
public final class Rehearsal implements QuarkusApplication {
  private static final String STUDY = "/studies/compare-models";

  public static void main(String[] arguments) {
    Main.claimDatabase();
    Quarkus.run(Rehearsal.class);
  }

  @Override
  public int run(String... arguments) throws IOException, InterruptedException {
    for (String page : List.of("/", "/q/health", "/datasets", STUDY)) {
      get(page);
    }
    HttpURLConnection example = open(STUDY + "/examples/1");
    example.setRequestMethod("POST");
    String report = URI.create(example.getHeaderField("Location")).getPath();
    while (get(report.replace("/r/", "/api/reports/")).matches(".*\"(queued|running)\".*")) {
      Thread.sleep(200);
    }
    get(report);
    get("/reports");
    return 0;
  }

  private static String get(String path) throws IOException {
    try (InputStream answer = open(path).getInputStream()) {
      return new String(answer.readAllBytes(), UTF_8);
    }
  }

  private static HttpURLConnection open(String path) throws IOException {
    int port = ConfigProvider.getConfig().getValue("quarkus.http.port", Integer.class);
    HttpURLConnection request =
        (HttpURLConnection) URI.create("http://127.0.0.1:" + port + path).toURL().openConnection();
    request.setInstanceFollowRedirects(false);
    return request;
  }
}
