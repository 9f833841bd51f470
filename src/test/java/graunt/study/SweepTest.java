package graunt.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.compute.Seed;
import graunt.data.AgeGroup;
import graunt.data.Area;
import graunt.data.Dataset;
import graunt.data.InputException;
import graunt.data.Mortality;
import graunt.data.Period;
import graunt.data.Sex;
import graunt.report.Report;
import graunt.study.form.Field;
import graunt.testing.Fixtures;
import graunt.testing.Impossible;
import graunt.testing.Reports;
import graunt.testing.TestCatalog;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every study on real and simulated populations, large and tiny, over random ages and years. */
@Tag("slow")
class SweepTest {
  private static final int RUNS = Integer.getInteger("sweep.runs", 24);
  private static final long SEED = Long.getLong("sweep.seed", 1);

  private static final List<String> MODELS =
      List.of(
          "lee-carter",
          "lee-carter-svd",
          "lee-carter-2",
          "renshaw-haberman",
          "apc",
          "cbd",
          "m6",
          "m7",
          "m8",
          "plat",
          "reduced-plat",
          "ohare-li",
          "naive",
          "ensemble",
          "apci");

  static Stream<String> studies() {
    return Stream.of(
            "compare-models",
            "backtest",
            "life-table",
            "longevity",
            "covariate",
            "temperature",
            "causes",
            "area-trends",
            "area-clusters",
            "coherent",
            "limited-data")
        .filter(id -> id.matches(System.getProperty("sweep.study", ".*")));
  }

  @ParameterizedTest
  @MethodSource("studies")
  void noFigureIsImpossibleAndMostRunsGiveOne(String study) {
    List<String> faults = new ArrayList<>();
    int answered = 0;
    for (int run = 0; run < RUNS; run++) {
      Random random = new Random(new Seed(SEED).branch(study).branch(run).stream().nextLong());
      Draw draw = new Draw(study, random);
      Request request = draw.request();
      try {
        Report report = request.run(TestCatalog.threads(2));
        Impossible.in(report).stream().limit(2).forEach(fault -> faults.add(draw + ": " + fault));
        answered += Reports.finding(report).startsWith("No figure") ? 0 : 1;
        if (Boolean.getBoolean("sweep.print")) {
          System.out.println("\n" + draw + "\n" + Reports.finding(report));
        }
      } catch (InputException refusal) {
        if (Boolean.getBoolean("sweep.print")) {
          System.out.println("\n" + draw + "\nRefused: " + refusal.getMessage());
        }
      } catch (RuntimeException crash) {
        throw new AssertionError(draw.toString(), crash);
      }
    }
    System.out.printf("%s: %d of %d runs answered%n", study, answered, RUNS);
    assertEquals("", String.join("\n", faults));
    assertTrue(answered > RUNS / 2, answered + " of " + RUNS);
  }

  /** One random population and choice of settings. */
  private static final class Draw {
    private final String study;
    private final Random random;
    private final Map<String, Object> values = new TreeMap<>();
    private final TestCatalog catalog = new TestCatalog();
    private final String population;

    Draw(String study, Random random) {
      this.study = study;
      this.random = random;
      boolean real = random.nextInt(5) < 2 && !study.equals("causes");
      boolean areas = study.startsWith("area");
      double people = Math.pow(10, 1.5 + 3.5 * random.nextDouble());
      Mortality data =
          real ? Fixtures.panel() : simulated(people, areas ? 24 : 1, study.equals("causes"));
      population = real ? "the panel" : Math.round(people) + " people an age";
      catalog.with("own", data).with("series", series());
      values.put("dataset", "own");
      int firstAge = pick(0, 0, 20, 40, 55, 60, 65, 30 + random.nextInt(50));
      int lastAge =
          Math.max(firstAge + 4, pick(89, 89, 99, 110, 84, firstAge + random.nextInt(30)));
      int lastYear =
          real && !areas
              ? pick(2019, 2021, 2021, 1985 + random.nextInt(35))
              : pick(2019, 2019, 2005 + random.nextInt(14));
      lastYear = real ? lastYear : pick(2022, 2020, lastYear);
      values.put("ages", firstAge + "-" + Math.min(110, lastAge));
      values.put(
          "years",
          Math.max(real ? 1960 : 1985, lastYear - pick(4, 8, 12, 20, 20, 35, 35)) + "-" + lastYear);

      List<String> names =
          catalog.request(study, values).fields().stream().map(Field::name).toList();
      String sex = pick("male", "female");
      String area = data.areas().get(random.nextInt(data.areas().size())).code();
      Map<String, Object> more = new HashMap<>();
      more.putAll(
          Map.of(
              "sex",
              sex,
              "series",
              "series",
              "paths",
              200,
              "bootstrap",
              0,
              "horizon",
              pick(5, 20, 30)));
      more.putAll(
          Map.of(
              "model",
              pick(MODELS.toArray(String[]::new)),
              "models",
              List.of(pick(MODELS.toArray(String[]::new)), "lee-carter-svd")));
      more.put("sexes", study.equals("coherent") ? List.of("male", "female") : List.of(sex));
      more.put("shocks", pick("auto", "auto", "keep"));
      if (real && !areas) {
        more.put(names.contains("area") ? "area" : "areas", area);
      }
      if (study.equals("backtest")) {
        more.remove("horizon");
      }
      more.keySet().retainAll(names);
      values.putAll(more);
    }

    @SafeVarargs
    private <T> T pick(T... options) {
      return options[random.nextInt(options.length)];
    }

    /** Without the choice of models, if the data cannot take it, as a user would go on. */
    Request request() {
      Request request = catalog.request(study, values);
      if (!request.errors().isEmpty()) {
        values.keySet().removeAll(List.of("model", "models"));
        request = catalog.request(study, values);
      }
      return request;
    }

    /** Ages 0-110 in 1985-2022, with a wandering trend and a pandemic. */
    private Mortality simulated(double people, int areas, boolean causes) {
      UniformRandomProvider deaths = new Seed(random.nextLong()).stream();
      List<String> names =
          causes ? List.of("Circulatory", "Neoplasms", "Other") : List.of(Mortality.ALL_CAUSES);
      double pace = 0.03 * random.nextDouble() - 0.005;
      Mortality.Builder data = new Mortality.Builder();
      double trend = 0;
      for (int year = 1985; year <= 2022; year++) {
        trend += 0.015 * random.nextGaussian() - pace;
        for (int a = 0; a < areas; a++) {
          Area area = areas == 1 ? Area.NONE : Area.of("Area " + a);
          for (Sex sex : List.of(Sex.MALE, Sex.FEMALE)) {
            double alive = people;
            for (int age = 0; age <= 110; age++) {
              double odds =
                  Math.exp(
                      0.1 * age
                          - (sex == Sex.MALE ? 10.3 : 10.8)
                          + 0.01 * a
                          + trend * (1 - age / 150.0));
              double m =
                  (odds / (1 + odds) + (age == 0 ? 5e-3 : 2e-4))
                      * (year == 2020 || year == 2021 ? 1.12 : 1);
              double exposure = Math.rint(alive * (1 + 0.0003 * a * (age - 45)));
              for (String cause : names) {
                double mean = exposure * m / names.size();
                data.add(
                    new Mortality.Cell(
                        Period.ofYear(year),
                        age == 110 ? AgeGroup.open(age) : AgeGroup.single(age),
                        sex,
                        area,
                        cause),
                    mean > 0 ? PoissonSampler.of(deaths, mean).sample() : 0,
                    exposure,
                    Double.NaN,
                    Double.NaN);
              }
              alive *= Math.exp(-m);
            }
          }
        }
      }
      return data.build();
    }

    private Dataset series() {
      StringBuilder csv = new StringBuilder("year,temperature\n");
      for (int year = 1950; year <= 2022; year++) {
        csv.append(year + "," + (10 + 0.02 * (year - 1950) + 0.5 * random.nextGaussian()) + "\n");
      }
      return Reports.tidy(csv);
    }

    @Override
    public String toString() {
      return study + " on " + population + " " + values;
    }
  }
}
