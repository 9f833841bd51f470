package graunt.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import graunt.model.Fitter;
import graunt.testing.ReferenceFits;
import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.NoBenchmarksException;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs the benchmarks whose names match a pattern, then gnm, and prints the ratios. */
public final class Benchmarks {
  private static final String FIT = "FitBenchmark.fit ";

  private record Cost(double milliseconds, double error, double megabytes) {}

  private final Map<String, Cost> costs = new LinkedHashMap<>();

  private Benchmarks() {}

  public static void main(String[] args)
      throws RunnerException, IOException, InterruptedException, SQLException {
    Pattern pattern = Pattern.compile(args[0]);
    boolean load = LoadBenchmark.run(pattern);
    boolean largest = LargestJobs.run(pattern);
    boolean areas = AreasBenchmark.run(pattern);
    boolean upload = UploadBenchmark.run(pattern);
    boolean start = StartBenchmark.run(pattern);
    boolean comparison = ComparisonBenchmark.run(pattern);
    try {
      runJmh(args[0]);
    } catch (NoBenchmarksException e) {
      if (!load && !largest && !areas && !upload && !start && !comparison) {
        throw e;
      }
    }
  }

  private static void runJmh(String pattern)
      throws RunnerException, IOException, InterruptedException {
    Benchmarks benchmarks = new Benchmarks();
    var options =
        new OptionsBuilder()
            .include(pattern)
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .output("target/jmh.log");
    new Runner(options.build()).run().forEach(benchmarks::add);
    System.out.printf(
        Locale.ROOT, "%n%-60s %12s %10s %14s%n", "Benchmark", "ms", "+-", "MB allocated");
    benchmarks.costs.forEach(
        (name, cost) ->
            System.out.printf(
                Locale.ROOT,
                "%-60s %12.3f %10.3f %14.2f%n",
                name,
                cost.milliseconds,
                cost.error,
                cost.megabytes));
    benchmarks.printGrowth();
    Cost exposure = benchmarks.costs.get("SchemeBenchmark.exposure " + SchemeBenchmark.MILLION);
    if (exposure != null) {
      SchemeBenchmark.printBesidePyears(exposure.milliseconds);
    }
    Cost lag = benchmarks.costs.get("DaysAndWeeksBenchmark.lagFit");
    if (lag != null) {
      DaysAndWeeksBenchmark.printBesideGlm(lag.milliseconds);
    }
    if (benchmarks.costs.keySet().stream().anyMatch(name -> name.startsWith(FIT))) {
      benchmarks.printBesideGnm();
    }
  }

  private void add(RunResult run) {
    BenchmarkParams params = run.getParams();
    String name =
        params.getBenchmark().replace("graunt.bench.", "")
            + params.getParamsKeys().stream()
                .map(key -> " " + params.getParam(key))
                .collect(Collectors.joining());
    Result<?> time = run.getPrimaryResult();
    Result<?> bytes = run.getSecondaryResults().get("gc.alloc.rate.norm");
    costs.put(name, new Cost(time.getScore(), time.getScoreError(), bytes.getScore() / 1e6));
  }

  private void printGrowth() {
    Cost million = costs.get("ImportBenchmark.csv 1000000");
    Cost four = costs.get("ImportBenchmark.csv 4000000");
    if (million != null && four != null) {
      System.out.printf(
          Locale.ROOT,
          "At four times the rows, an import takes %.1f times as long and allocates %.1f times as much.%n",
          four.milliseconds / million.milliseconds,
          four.megabytes / million.megabytes);
    }
    for (String model : new String[] {"lee-carter", "plat", "renshaw-haberman"}) {
      Cost small = costs.get("FitBenchmark.growth " + model + " 38");
      Cost large = costs.get("FitBenchmark.growth " + model + " 380");
      if (small != null) {
        System.out.printf(
            Locale.ROOT,
            "At ten times the cells, %s takes %.1f times as long and allocates %.1f times as much.%n",
            model,
            large.milliseconds / small.milliseconds,
            large.megabytes / small.megabytes);
      }
    }
  }

  /** What a script in src/test/r prints. */
  static String r(String script, String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("Rscript", "src/test/r/" + script));
    command.addAll(List.of(arguments));
    Process r = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String output = new String(r.getInputStream().readAllBytes(), UTF_8);
    if (r.waitFor() != 0) {
      throw new IllegalStateException(
          script
              + " did not run. Install R with gnm and survival (Debian: r-cran-gnm, r-cran-survival).");
    }
    return output;
  }

  private void printBesideGnm() throws IOException, InterruptedException {
    String output = r("gnm.R");
    System.out.printf(
        Locale.ROOT,
        "%n%-22s %10s %10s %8s %16s %16s%n",
        "Model",
        "Graunt ms",
        "gnm ms",
        "Ratio",
        "Graunt deviance",
        "gnm deviance");
    for (String line : output.lines().toList()) {
      if (line.startsWith("#")) {
        System.out.println(line);
        continue;
      }
      String[] fields = line.split(" ", -1);
      double gnm = Double.parseDouble(fields[1]);
      double ours = costs.get(FIT + fields[0]).milliseconds;
      double deviance = Fitter.fit(ReferenceFits.model(fields[0]), FitBenchmark.DANES).deviance();
      double theirs = Double.parseDouble(fields[2]);
      System.out.printf(
          Locale.ROOT,
          "%-22s %10.3f %10.1f %8.0f %16.6f %16.6f%n",
          fields[0],
          ours,
          gnm,
          gnm / ours,
          deviance,
          theirs);
      if (deviance > theirs * (1 + 1e-6)) {
        throw new IllegalStateException("gnm found a better fit of " + fields[0]);
      }
      Cost bootstrap = costs.get("FitBenchmark.bootstrapPlat");
      if (fields[0].equals("plat") && bootstrap != null) {
        double all = FitBenchmark.REPLICATES * gnm;
        System.out.printf(
            Locale.ROOT,
            "%-22s %10.3f %10.1f %8.0f%n",
            "plat, 500 refits",
            bootstrap.milliseconds,
            all,
            all / bootstrap.milliseconds);
      }
    }
  }
}
