package graunt.bench;

import graunt.testing.Client;
import graunt.testing.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hamcrest.Matchers;
import org.hipparchus.stat.StatUtils;

/** A comparison from its request to its stored report, on each of the {@link Builds}. */
final class ComparisonBenchmark {
  private static final int RUNS = 14;
  private static final int WARMING = 7;

  /** The cells of gnm.R. */
  private static final Map<String, Object> BOOTSTRAP =
      Map.of(
          "dataset",
          "denmark",
          "sex",
          "male",
          "ages",
          "20-85",
          "years",
          "1974-2011",
          "models",
          "plat",
          "bootstrap",
          FitBenchmark.REPLICATES);

  private ComparisonBenchmark() {}

  static boolean run(Pattern pattern) throws IOException {
    if (!pattern.matcher("ComparisonBenchmark").find()) {
      return false;
    }
    Map<String, List<String>> builds =
        Builds.commands(
            Files.createTempDirectory(LoadBenchmark.folder(), "archive"), LoadBenchmark.HEAP);
    System.out.printf(
        "%n%-20s %12s %12s %24s%n", "Comparison, ms", "first", "warm", "Plat with 500 refits");
    for (Map.Entry<String, List<String>> build : builds.entrySet()) {
      try (Node node =
          Node.launch(
              Files.createTempDirectory(LoadBenchmark.folder(), "compare"),
              Map.of(),
              build.getValue())) {
        Client client = node.client();
        client.get("/api/studies");
        double[] usual = times(client, Map.of("dataset", "denmark", "sex", "male"));
        System.out.printf(
            Locale.ROOT,
            "%-20s %12.0f %12.0f %24.0f%n",
            build.getKey(),
            usual[0],
            warm(usual),
            warm(times(client, BOOTSTRAP)));
        if (!build.getKey().equals(Builds.EARLIER)) {
          System.out.printf(Locale.ROOT, "Its preview, warm: %.0f ms%n", warm(previews(client)));
        }
      }
    }
    return true;
  }

  /** As the server times them, so that asking whether it is done adds nothing. */
  private static double[] times(Client client, Map<String, Object> parameters) {
    return IntStream.range(0, RUNS)
        .mapToDouble(
            run -> {
              String id =
                  client.submit(Map.of("study", "compare-models", "parameters", parameters));
              do {
                LockSupport.parkNanos(500_000_000);
              } while (client.status(id).matches("queued|running"));
              return client
                  .json("/api/reports/" + client.done(id))
                  .required("elapsedMs")
                  .asDouble();
            })
        .toArray();
  }

  private static double[] previews(Client client) {
    return IntStream.range(0, RUNS)
        .mapToDouble(
            run -> {
              long began = System.nanoTime();
              client
                  .form(
                      "/studies/compare-models/preview",
                      Map.of("dataset", "denmark", "sex", "male", "seed", run))
                  .then()
                  .statusCode(200)
                  .body(Matchers.containsString("life expectancy"));
              return (System.nanoTime() - began) / 1e6;
            })
        .toArray();
  }

  private static double warm(double[] times) {
    return StatUtils.percentile(Arrays.copyOfRange(times, WARMING, RUNS), 50);
  }
}
