package graunt.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;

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

/** From starting the process to its first page, for each of the {@link Builds} in turn. */
final class StartBenchmark {
  private static final int LATER_STARTS = 5;

  private StartBenchmark() {}

  static boolean run(Pattern pattern) throws IOException, InterruptedException {
    if (!pattern.matcher("StartBenchmark").find()) {
      return false;
    }
    Path folder = Files.createTempDirectory("graunt-start");
    try {
      measure(folder, Builds.commands(folder, List.of()));
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
    return true;
  }

  private static void measure(Path folder, Map<String, List<String>> ways)
      throws IOException, InterruptedException {
    HttpClient http = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    Map<String, List<Start>> starts = new LinkedHashMap<>();
    for (int round = 0; round <= LATER_STARTS; round++) {
      for (var way : ways.entrySet()) {
        Path home = Files.createDirectories(folder.resolve("in " + way.getKey()));
        long began = System.nanoTime();
        try (Node node = Node.launch(home, Map.of(), way.getValue())) {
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
                "%-20s %14.2f %14.2f %14.2f%n",
                name,
                all.get(0).listening(),
                StatUtils.percentile(
                    all.stream().skip(1).mapToDouble(Start::listening).toArray(), 50),
                StatUtils.percentile(all.stream().skip(1).mapToDouble(Start::page).toArray(), 50)));
  }

  private record Start(double listening, double page) {}
}
