package graunt.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import graunt.testing.Client;
import graunt.testing.Node;
import graunt.testing.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Long and wide tables, from the request to the stored data set, on a new server with a 512 MB
 * heap.
 */
final class UploadBenchmark {
  private static final int RUNS = 4;

  private UploadBenchmark() {}

  /** False if the pattern does not choose it. */
  static boolean run(Pattern pattern) throws IOException, SQLException {
    if (!pattern.matcher("UploadBenchmark").find()) {
      return false;
    }
    try (Site site = new Site(LoadBenchmark.folder(), Site.Engine.H2)) {
      Client client = site.launch(Node.command(LoadBenchmark.HEAP)).client();
      System.out.printf("%n%-30s %10s%n", "UploadBenchmark", "Seconds");
      for (int run = 1; run <= RUNS; run++) {
        // Each file differs, so that none is found already stored.
        Path file = ImportBenchmark.csvOf(1_000_000 + run);
        byte[] csv = Files.readAllBytes(file);
        Files.delete(file);
        time("a million rows, run " + run, client, csv);
      }
      // The first is to warm up.
      for (int columns : new int[] {16_384, 4096, 8192, 16_384}) {
        time(String.format(Locale.ROOT, "%,d columns", columns), client, wide(columns));
      }
    }
    return true;
  }

  private static void time(String what, Client client, byte[] csv) {
    long began = System.nanoTime();
    client.upload("deaths.csv", csv);
    System.out.printf(Locale.ROOT, "%-30s %10.1f%n", what, (System.nanoTime() - began) / 1e9);
  }

  /** Ten ages, with a column for each day. */
  private static byte[] wide(int columns) {
    Random random = new Random(columns);
    StringBuilder csv = new StringBuilder("age");
    IntStream.range(1, columns)
        .forEach(day -> csv.append(',').append(LocalDate.EPOCH.plusDays(day)));
    for (int age = 60; age < 70; age++) {
      csv.append('\n').append(age);
      random.ints(columns - 1L, 0, 50).forEach(deaths -> csv.append(',').append(deaths));
    }
    return csv.toString().getBytes(UTF_8);
  }
}
