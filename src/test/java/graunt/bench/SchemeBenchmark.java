package graunt.bench;

import graunt.data.Area;
import graunt.data.Lives;
import graunt.data.Mortality;
import graunt.data.Range;
import graunt.experience.Investigation;
import graunt.experience.OfLives;
import graunt.experience.Totals;
import graunt.ingest.Tidy;
import graunt.lifetable.StandardTable;
import graunt.report.Report;
import graunt.testing.Fixtures;
import graunt.testing.SimulatedScheme;
import graunt.testing.TestCatalog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Simulated pensioners over ten years, against Denmark, on two threads. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx512m")
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 2, time = 1)
public class SchemeBenchmark {
  static final int MILLION = 1_000_000;

  @Param({"250000", "1000000"})
  public int size;

  private Lives lives;
  private TestCatalog catalog;

  @Setup
  public void simulate() {
    lives = SimulatedScheme.of(size, amount -> 0.9, 1);
    catalog = new TestCatalog().with("lives", lives);
  }

  /** Exposure and expected deaths by age, year and sex. */
  @Benchmark
  public Totals exposure() {
    return new OfLives(
            lives,
            new Investigation.Scope(
                LocalDate.of(2003, 1, 1),
                LocalDate.of(2012, 12, 31),
                new Range(0, StandardTable.OLDEST)),
            Optional.of(
                new StandardTable(
                    "expected",
                    "Denmark",
                    (Mortality) Fixtures.example("denmark"),
                    Area.NONE,
                    false)))
        .all();
  }

  @Benchmark
  public Report experience() {
    return catalog.run("experience", Map.of("dataset", "lives", "expected", "denmark"));
  }

  /** With spouses, on 10,000 paths and 1,000 refits of Lee-Carter for each sex. */
  @Benchmark
  public Report value() {
    return catalog.run(
        "portfolio",
        Map.of("dataset", "lives", "table", "denmark", "model", "lee-carter", "spouseShare", 0.5));
  }

  static void printBesidePyears(double milliseconds) throws IOException, InterruptedException {
    SchemeBenchmark same = new SchemeBenchmark();
    same.size = MILLION;
    same.simulate();
    Path file = Files.write(Path.of("target/lives.csv"), Tidy.write(same.lives));
    String[] pyears = Benchmarks.r("pyears.R", file.toString()).strip().split(" ", -1);
    System.out.printf(
        Locale.ROOT,
        "%nA million lives' exposure takes %.0f ms and pyears %s ms, a ratio of %.1f. They expect %.1f and %s deaths.%n",
        milliseconds,
        pyears[0],
        Double.parseDouble(pyears[0]) / milliseconds,
        same.exposure().expected(),
        pyears[1]);
  }
}
