package graunt.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import graunt.data.AgeGroup;
import graunt.data.Area;
import graunt.data.Mortality;
import graunt.data.Period;
import graunt.data.Sex;
import graunt.heat.LagModel;
import graunt.report.Report;
import graunt.study.heat.SimulatedCity;
import graunt.testing.Reports;
import graunt.testing.TestCatalog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Heat and cold on 14 years of simulated days, and excess deaths on 20 years of weeks. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx512m")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class DaysAndWeeksBenchmark {
  @State(Scope.Benchmark)
  public static class Days {
    private final SimulatedCity city = SimulatedCity.of(5114, 115, 1);
    private final double[] deaths = values(city.deaths());
    private final double[] temperatures = values(city.temperatures());
    private final TestCatalog catalog =
        new TestCatalog()
            .with("deaths", Reports.tidy(city.deaths()))
            .with("weather", Reports.tidy(city.temperatures()));

    private static double[] values(String csv) {
      return csv.lines().skip(1).mapToDouble(l -> Double.parseDouble(l.substring(11))).toArray();
    }
  }

  /** 30 areas and 20 age groups. */
  @State(Scope.Benchmark)
  public static class Weeks {
    private final TestCatalog catalog = new TestCatalog().with("weeks", weeks());

    private static Mortality weeks() {
      Random random = new Random(1);
      Mortality.Builder data = new Mortality.Builder();
      List<Area> areas = IntStream.range(0, 30).mapToObj(g -> Area.of("A" + g)).toList();
      for (Period week = Period.ofWeek(LocalDate.of(2000, 1, 3));
          week.year() < 2020;
          week = week.next()) {
        for (Area area : areas) {
          for (int age = 0; age < 100; age += 5) {
            double mean =
                3e3 * Math.exp(-9 + 0.08 * age + 0.1 * Math.cos(2 * Math.PI * week.time()));
            data.add(
                new Mortality.Cell(
                    week, new AgeGroup(age, 5), Sex.TOTAL, area, Mortality.ALL_CAUSES),
                Math.max(0, Math.rint(mean + Math.sqrt(mean) * random.nextGaussian())),
                3e3,
                Double.NaN,
                Double.NaN);
          }
        }
      }
      return data.build();
    }
  }

  /** With the building of its design, which R is spared. */
  @Benchmark
  public LagModel lagFit(Days days) {
    return new LagModel(days.deaths, days.temperatures);
  }

  @Benchmark
  public Report heatAndCold(Days days) {
    return days.catalog.run(
        "heat-and-cold", Map.of("dataset", "deaths", "series", "weather", "draws", 1000));
  }

  /** The last year from the 18 before it. */
  @Benchmark
  public Report excessDeaths(Weeks weeks) {
    return weeks.catalog.run(
        "excess-deaths", Map.of("dataset", "weeks", "from", "2019", "baselineYears", 18));
  }

  static void printBesideGlm(double milliseconds) throws IOException, InterruptedException {
    Days days = new Days();
    Path file = Path.of("target/lag.csv");
    Files.write(
        file,
        IntStream.range(-1, days.deaths.length)
            .mapToObj(
                t -> t < 0 ? "deaths,temperature" : days.deaths[t] + "," + days.temperatures[t])
            .toList(),
        UTF_8);
    String[] glm = Benchmarks.r("lag.R", file.toString()).strip().split(" ", -1);
    System.out.printf(
        Locale.ROOT,
        "%nThe lag model takes %.1f ms and glm %s ms, a ratio of %.1f. Their deviances are %.6f and %s.%n",
        milliseconds,
        glm[0],
        Double.parseDouble(glm[0]) / milliseconds,
        new LagModel(days.deaths, days.temperatures).deviance(),
        glm[1]);
  }
}
