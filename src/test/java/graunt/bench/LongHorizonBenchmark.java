package graunt.bench;

import graunt.data.AgeGroup;
import graunt.data.Area;
import graunt.data.Mortality;
import graunt.data.Period;
import graunt.data.Range;
import graunt.data.Selection;
import graunt.data.Sex;
import graunt.data.Surface;
import graunt.model.Apci;
import graunt.report.Report;
import graunt.testing.TestCatalog;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** On two threads. The data is 31 simulated countries, by sex, at ages 18-98 in 1950-2019. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx512m")
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 3, time = 2)
public class LongHorizonBenchmark {
  private static final Mortality WORLD = world();

  private final TestCatalog catalog = new TestCatalog().with("world", WORLD);
  private final Surface cells =
      WORLD.surface(
          Selection.ALL
              .withArea(WORLD.areas().get(0))
              .withSex(Sex.MALE)
              .withYears(new Range(1979, 2019)));

  private static Mortality world() {
    Random random = new Random(1);
    Mortality.Builder data = new Mortality.Builder();
    for (int country = 0; country <= 30; country++) {
      Area area = Area.of("R" + country);
      double level = 0.2 * random.nextGaussian();
      for (int year = 1950; year < 2020; year++) {
        level += 0.02 * random.nextGaussian() - 0.015;
        for (Sex sex : List.of(Sex.MALE, Sex.FEMALE)) {
          for (int age = 18; age <= 98; age++) {
            double mean = 5e4 * Math.exp(level - (sex == Sex.MALE ? 9 : 9.4) + 0.085 * age);
            data.add(
                new Mortality.Cell(
                    Period.ofYear(year), AgeGroup.single(age), sex, area, Mortality.ALL_CAUSES),
                Math.max(0, Math.rint(mean + Math.sqrt(mean) * random.nextGaussian())),
                5e4,
                Double.NaN,
                Double.NaN);
          }
        }
      }
    }
    return data.build();
  }

  /** The whole report, 30 years ahead on 10,000 paths. */
  private Report forecast(String model) {
    return catalog.run(
        "compare-models",
        Map.of("dataset", "world", "area", "R0", "sex", "male", "horizon", 30, "models", model));
  }

  @Benchmark
  public Report pooled() {
    return forecast("pooled");
  }

  @Benchmark
  public Report ensemble() {
    return forecast("ensemble");
  }

  /** 81 ages and 41 years. */
  @Benchmark
  public Apci apciFit() {
    return Apci.fit(cells, 7);
  }
}
