package graunt.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import graunt.testing.Archive;
import graunt.testing.Node;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;

/**
 * From starting the process to its first page, in turns with the quarkus-run.jar of another build
 * if the variable EARLIER_JAR names one.
 */
final class StartBenchmark {
  private static final int LATER_STARTS = 3;
  private static final Map<String, String> JAVA =
      Map.of("JAVA_HOME", System.getProperty("java.home"));

  private StartBenchmark() {}

  static boolean run(Pattern pattern) throws IOException, InterruptedException {
    if (!pattern.matcher("StartBenchmark").find()) {
      return false;
    }
    Path folder = Files.createTempDirectory("graunt-start");
    try {
      measure(folder, ways(folder));
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
    return true;
  }

  private static Map<String, List<String>> ways(Path folder) throws IOException {
    Map<String, List<String>> ways = new LinkedHashMap<>();
    List<String> jar = Node.command(List.of());
    String earlier = System.getenv("EARLIER_JAR");
    if (earlier != null) {
      ways.put("earlier jar", List.of(jar.get(0), "-jar", Path.of(earlier).toAbsolutePath() + ""));
    }
    ways.put("this jar", jar);
    String script = Archive.unpack(folder).resolve("graunt").toString();
    Node prepare = Node.launch(folder, JAVA, List.of(script, "prepare"));
    assertEquals(0, prepare.exitStatus(), prepare::log);
    ways.put("graunt, prepared", List.of(script));
    return ways;
  }

  private static void measure(Path folder, Map<String, List<String>> ways)
      throws IOException, InterruptedException {
    HttpClient http = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    Map<String, List<Start>> starts = new LinkedHashMap<>();
    for (int round = 0; round <= LATER_STARTS; round++) {
      for (var way : ways.entrySet()) {
        Path home = Files.createDirectories(folder.resolve("in " + way.getKey()));
        long began = System.nanoTime();
        try (Node node = Node.launch(home, JAVA, way.getValue())) {
          URI page = URI.create("http://127.0.0.1:" + node.port() + "/");
          long listening = System.nanoTime();
          HttpRequest request = HttpRequest.newBuilder(page).build();
          assertEquals(
              200, http.send(request, HttpResponse.BodyHandlers.discarding()).statusCode());
          starts
              .computeIfAbsent(way.getKey(), name -> new ArrayList<>())
              .add(new Start((listening - began) / 1e9, (System.nanoTime() - began) / 1e9));
        }
      }
    }
    System.out.printf(
        "%n%-20s %14s %14s %14s%n", "Start, seconds", "empty folder", "later", "to first page");
    starts.forEach(
        (name, all) ->
            System.out.printf(
                Locale.ROOT,
                "%-20s %14.1f %14.1f %14.1f%n",
                name,
                all.get(0).listening(),
                StatUtils.percentile(
                    all.stream().skip(1).mapToDouble(Start::listening).toArray(), 50),
                StatUtils.percentile(all.stream().skip(1).mapToDouble(Start::page).toArray(), 50)));
  }

  private record Start(double listening, double page) {}
}
