package graunt.bench;

import static graunt.testing.LargeData.LAST_YEAR;

import com.fasterxml.jackson.databind.JsonNode;
import graunt.testing.Client;
import graunt.testing.Jobs;
import graunt.testing.LargeData;
import graunt.testing.Node;
import graunt.testing.Site;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Runs every study at its limits on a server with a 512 MB heap, two copies at once, and downloads
 * the results. It takes long, so only a pattern such as LargestJobs or LargestJobs.compare runs it.
 */
final class LargestJobs {
  private static final String ALL_MODELS =
      "lee-carter,lee-carter-svd,lee-carter-2,renshaw-haberman,apc,cbd,m6,m7,m8,plat,ohare-li,seklecka,common-effect,age-specific-effect,naive,ensemble";

  private record Shape(int areas, int ages, int years, int causes) {}

  /** Its parameters are as in a query string, and {@code series=} asks for the simulated series. */
  private record Job(String name, String study, Shape data, String parameters) {}

  private static final Shape LONGEST = new Shape(1, 111, 400, 1);
  private static final Shape MOST_ROWS = new Shape(450, 111, 100, 1);
  private static final Shape MOST_AREAS = new Shape(12_000, 13, 16, 1);
  private static final Shape WIDE_GRID = new Shape(400, 50, 50, 1);
  private static final Shape DEEP_GRID = new Shape(22, 111, 400, 1);

  private static final List<Job> JOBS =
      List.of(
          new Job(
              "compare-cells",
              "compare-models",
              LONGEST,
              "models=" + ALL_MODELS + "&series=&years=1796-2020&horizon=56&paths=100"),
          new Job(
              "compare-paths",
              "compare-models",
              LONGEST,
              "models=m7,ensemble&horizon=20&paths=50000"),
          new Job(
              "compare-replicates",
              "compare-models",
              LONGEST,
              "models=plat,ohare-li&ages=60-79&bootstrap=1785&horizon=100&paths=10000"),
          new Job(
              "compare-everything",
              "compare-models",
              LONGEST,
              "models="
                  + ALL_MODELS
                  + "&series=&years=1951-2020&bootstrap=591&horizon=56&paths=17857"),
          new Job(
              "backtest-cells",
              "backtest",
              LONGEST,
              "models=lee-carter,plat,naive&origins=1915-1920&window=0&horizon=100&paths=100"),
          new Job(
              "backtest-grid",
              "backtest",
              LONGEST,
              "models=" + ALL_MODELS + "&series=&ages=50-89&origins=1973-2013&horizon=7&paths=100"),
          new Job(
              "backtest-paths",
              "backtest",
              LONGEST,
              "models=plat,ensemble&origins=2000&window=0&horizon=20&paths=50000&bootstrap=1000"),
          new Job(
              "backtest-areas",
              "backtest",
              new Shape(100, 60, 70, 1),
              "allAreas=true&models=pooled,lee-carter&origins=1990,2000&horizon=15&paths=200"),
          new Job(
              "compare-references",
              "compare-models",
              new Shape(251, 100, 70, 1),
              "area=A0&models=pooled,relative,apci&horizon=100&paths=10000"),
          new Job(
              "longevity",
              "longevity",
              LONGEST,
              "model=plat&age=0&horizon=100&paths=50000&refits=1000&bootstrap=1252"),
          new Job(
              "longevity-ensemble",
              "longevity",
              LONGEST,
              "model=ensemble&age=0&years=1971-2020&horizon=100&paths=50000&refits=1000"),
          new Job("life-table", "life-table", LONGEST, ""),
          new Job("limited-data", "limited-data", LONGEST, "horizon=100"),
          new Job("coherent-wide", "coherent", WIDE_GRID, "horizon=5"),
          new Job("coherent-deep", "coherent", DEEP_GRID, "horizon=40"),
          new Job(
              "covariate-wide",
              "covariate",
              WIDE_GRID,
              "series=&areas=" + areas(333) + "&horizon=6&artificialStrata=true"),
          new Job(
              "covariate-deep",
              "covariate",
              DEEP_GRID,
              "series=&areas=" + areas(22) + "&horizon=40"),
          new Job(
              "temperature-wide",
              "temperature",
              WIDE_GRID,
              "series=&columns=z0&areas="
                  + areas(400)
                  + "&threshold=50&ages=0-99&lastYears=2010&horizon=41&paths=100&bootstrap=2000"),
          new Job(
              "temperature-deep",
              "temperature",
              DEEP_GRID,
              "series=&columns=z0,z1,z2&areas="
                  + areas(22)
                  + "&lastYears=2005,2010,2015,2020&horizon=100&paths=1000&bootstrap=200"),
          new Job(
              "causes-many",
              "causes",
              new Shape(1, 22, 75, 120),
              "grouping=none&horizon=50&paths=1136&terms=cause:time:age"),
          new Job(
              "causes-ages",
              "causes",
              new Shape(1, 111, 66, 27),
              "grouping=none&horizon=50&paths=1000&terms=cause:time:age"),
          new Job("area-trends", "area-trends", MOST_AREAS, ""),
          new Job(
              "area-clusters", "area-clusters", MOST_AREAS, "clusters=12&holdOut=6&paths=50000"),
          new Job("rows-areas", "area-trends", MOST_ROWS, "years=1971-2020"),
          new Job(
              "rows-compare",
              "compare-models",
              MOST_ROWS,
              "models=m7,ensemble&horizon=20&paths=50000"));

  private final Node node;
  private final Client client;
  private final String series;
  private final Map<Shape, String> uploaded = new HashMap<>();

  private LargestJobs(Node node) {
    this.node = node;
    client = node.client();
    series = client.upload("series.csv", LargeData.series(LONGEST.years, 3));
  }

  /** False if the pattern chooses none. */
  static boolean run(Pattern pattern) throws IOException, SQLException {
    List<Job> chosen =
        JOBS.stream().filter(job -> pattern.matcher("LargestJobs." + job.name).find()).toList();
    if (chosen.isEmpty() || !pattern.pattern().contains("LargestJobs")) {
      return false;
    }
    List<String> failed = new ArrayList<>();
    try (Site site = new Site(LoadBenchmark.folder(), Site.Engine.H2)) {
      LargestJobs jobs = new LargestJobs(site.launch(Node.command(LoadBenchmark.HEAP)));
      System.out.printf(
          "%n%-20s %10s %12s %12s %8s  %s%n",
          "Two at once", "Seconds", "Processor s", "Tried alone", "Page MB", "Outcome");
      chosen.stream().filter(job -> !jobs.finishes(job)).forEach(job -> failed.add(job.name));
    }
    if (!failed.isEmpty()) {
      throw new IllegalStateException("These did not finish: " + failed);
    }
    return true;
  }

  private static String areas(int count) {
    return IntStream.range(0, count).mapToObj(i -> "A" + i).collect(Collectors.joining(","));
  }

  private boolean finishes(Job job) {
    try {
      Map<String, ?> body = Map.of("study", job.study, "parameters", parameters(job));
      double crowded = crowdedOut();
      Duration used = node.processorTime();
      long began = System.nanoTime();
      List<String> ids = List.of(client.submit(body), client.submit(body));
      ids.forEach(this::awaitDone);
      double seconds = (System.nanoTime() - began) / 1e9;
      long processor = node.processorTime().minus(used).toSeconds();
      int page = download("/r/" + ids.get(0));
      download("/r/" + ids.get(0) + "/report.html");
      download("/api/reports/" + ids.get(0) + "/tables.xlsx");
      System.out.printf(
          Locale.ROOT,
          "%-20s %10.0f %12d %12.0f %8.1f  done%n",
          job.name,
          seconds,
          processor,
          crowdedOut() - crowded,
          page / 1e6);
      return true;
    } catch (AssertionError failure) {
      System.out.printf("%-67s %s%n", job.name, failure.getMessage());
      return false;
    }
  }

  /** All of the data's ages and years, unless the job names others. */
  private Map<String, String> parameters(Job job) {
    Shape shape = job.data;
    Map<String, String> parameters = new HashMap<>();
    parameters.put(
        "dataset",
        uploaded.computeIfAbsent(
            shape,
            s ->
                client.upload(
                    "deaths.csv", LargeData.mortality(s.areas, s.ages, s.years, s.causes))));
    parameters.put("ages", "0-" + LargeData.oldest(shape.ages));
    parameters.put("years", (LAST_YEAR - shape.years + 1) + "-" + LAST_YEAR);
    parameters.putAll(LargeData.parameters(job.parameters));
    parameters.replace("series", series);
    return parameters;
  }

  /** The server's own limit on a job's time ends the wait. */
  private void awaitDone(String id) {
    while (client.status(id).matches("queued|running")) {
      LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
    }
    JsonNode report = client.json("/api/reports/" + id);
    if (!report.path("status").asText().equals("done")) {
      throw new AssertionError(report.path("error").asText());
    }
  }

  private int download(String path) {
    return client.get(path).then().statusCode(200).extract().asByteArray().length;
  }

  private double crowdedOut() {
    return Jobs.metric(client, "graunt_job_seconds_count", "crowded-out");
  }
}
