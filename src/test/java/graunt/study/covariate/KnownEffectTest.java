package graunt.study.covariate;

import static graunt.testing.Reports.assertSays;
import static graunt.testing.Reports.row;
import static graunt.testing.Reports.rows;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.compute.Seed;
import graunt.covariate.EffectFit;
import graunt.covariate.Lookalikes;
import graunt.model.Fit;
import graunt.model.Fitter;
import graunt.model.Model;
import graunt.model.Models;
import graunt.report.Report;
import graunt.report.Table.Row;
import graunt.report.Text;
import graunt.stats.Estimate;
import graunt.stats.LeastSquares;
import graunt.study.covariate.Simulated.Noise;
import graunt.study.covariate.Simulated.Path;
import graunt.study.series.Association;
import graunt.testing.TestCatalog;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class KnownEffectTest {
  private static Report run(Simulated data, String scenario) {
    return new TestCatalog()
        .with("deaths", data.mortality())
        .with("z", data.series())
        .run(
            "covariate",
            Map.of("dataset", "deaths", "series", "z", "transform", "none", "scenario", scenario));
  }

  @Test
  void withNoEffectEachTestRejectsAtAboutItsLevel() {
    int runs = 90;
    for (Noise noise : Noise.values()) {
      double[] rejected = new double[3];
      for (int run = 0; run < 3 * runs; run++) {
        Simulated data =
            Simulated.of(
                1000L * List.of(Noise.values()).indexOf(noise) + run,
                noise,
                List.of(Path.values()).get(run % 3),
                x -> 0);
        Fit fit = Fitter.fit(Models.LEE_CARTER, data.surface());
        Lookalikes test = Lookalikes.test(fit, data.z(), 99, new Seed(-run));
        double[] p = {test.commonP(), test.byAgeP(), Association.of(fit, data.z()).effect().p()};
        Arrays.setAll(rejected, i -> rejected[i] + (p[i] <= 0.05 ? 1 : 0));
      }
      // Three standard errors of a 5% share among 270.
      Arrays.stream(rejected)
          .forEach(count -> assertEquals(0.05, count / (3 * runs), 0.04, noise.name()));
    }
  }

  @Test
  void intervalsOfTheModelsCoverAKnownEffect() {
    int runs = 100;
    double common = 0;
    double byAge = 0;
    for (int run = 0; run < runs; run++) {
      Simulated data = Simulated.of(run, Noise.POISSON, Path.WALK, x -> 0.15);
      Fit plain = Fitter.fit(Models.LEE_CARTER, data.surface());
      common += covers(fit(Models.commonEffect(p -> data.z()), plain).commonEffect(), 0.15);
      List<Estimate> effects = fit(Models.ageSpecificEffect(p -> data.z()), plain).effectsByAge();
      // θ(x) takes over the part of k that runs with z.
      double shared = LeastSquares.withIntercept(data.k(), data.z()).estimate(1);
      for (int x = 0; x < Simulated.AGES; x++) {
        byAge += covers(effects.get(x), 0.15 + Simulated.loading(x) * shared) / Simulated.AGES;
      }
    }
    assertEquals(0.95, common / runs, 0.065);
    assertEquals(0.95, byAge / runs, 0.02);
  }

  private static EffectFit fit(Model model, Fit plain) {
    return EffectFit.Entry.of(model, plain).attempt().result().orElseThrow();
  }

  private static double covers(Estimate estimate, double truth) {
    return estimate.lower95() <= truth && truth <= estimate.upper95() ? 1 : 0;
  }

  @Test
  void aKnownEffectIsFoundAndCarriedIntoTheScenarios() {
    Simulated data = Simulated.of(7, Noise.POISSON, Path.WALK, x -> 0.4 - 0.02 * x);
    double last = data.z()[Simulated.YEARS - 1];
    Report report = run(data, "held\nUp: 2024=" + (last + 1));
    assertTrue(report.blocks(Text.class).get(0).text().startsWith("Mortality moves with z"));
    assertTrue(row(report, "deviances", "model", "age-specific-effect").number("p") < 0.01);
    for (int x : new int[] {0, 10, 19}) {
      String age = Integer.toString(60 + x);
      assertEquals(
          0.4 - 0.02 * x,
          row(report, "effects", "model", "beyond-trend", "age", age).number("effect"),
          0.1);
      Row up = row(report, "forecast", "scenario", "Up", "age", age, "year", "2030");
      Row held = row(report, "forecast", "scenario", "held", "age", age, "year", "2030");
      assertEquals(0.4 - 0.02 * x, Math.log(up.number("rate") / held.number("rate")), 0.1);
    }
    assertEquals(
        last + 0.5,
        row(report, "forecast", "scenario", "Up", "year", "2019").number("covariate"),
        1e-12);
  }

  @Test
  void aSharedTrendAloneDoesNotStopTheImprovementWhenTheSeriesIsHeld() {
    Report report = run(Simulated.of(7, Noise.OVERDISPERSED, Path.WHITE, x -> 0), "held");
    assertTrue(report.blocks(Text.class).get(0).text().startsWith("The data gives no evidence"));
    Row end = row(report, "life-expectancy", "scenario", "held", "age", "65", "year", "2034");
    double first =
        row(report, "forecast", "scenario", "held", "age", "65", "year", "2015").number("rate");
    double last =
        row(report, "forecast", "scenario", "held", "age", "65", "year", "2034").number("rate");
    assertTrue(end.number("change_lower_95") < 0 && end.number("change_upper_95") > 0);
    // k falls by 0.02 a year, which 35 years estimate to within 0.005.
    assertEquals(-0.02, Math.log(last / first) / 19 / Simulated.loading(5), 0.005);
  }

  @Test
  void platsIndicesCarryAKnownEffectAlongAPath() {
    Simulated data = Simulated.of(7, Noise.POISSON, Path.WALK, x -> 0.4 - 0.02 * x);
    String path = "held\nUp: 2024=" + (data.z()[Simulated.YEARS - 1] + 1);
    Report report =
        new TestCatalog()
            .with("deaths", data.mortality())
            .with("z", data.series())
            .run(
                "covariate",
                Map.of(
                    "dataset",
                    "deaths",
                    "series",
                    "z",
                    "transform",
                    "none",
                    "scenario",
                    path,
                    "scenarioModel",
                    "plat"));
    for (int x : new int[] {0, 10, 19}) {
      String age = Integer.toString(60 + x);
      Row up = row(report, "forecast", "scenario", "Up", "age", age, "year", "2030");
      Row held = row(report, "forecast", "scenario", "held", "age", age, "year", "2030");
      assertEquals("plat", up.text("model"));
      assertEquals(0.4 - 0.02 * x, Math.log(up.number("rate") / held.number("rate")), 0.1);
    }
  }

  @Test
  void anEffectThatChangesSignWithAgeIsExplained() {
    Report report =
        new TestCatalog().run("covariate", new CovariateStudy().examples().get(1).parameters());
    IntToDoubleFunction gap =
        age ->
            row(report, "forecast", "scenario", "High", "age", "" + age, "year", "2032")
                    .number("rate")
                - row(report, "forecast", "scenario", "trend", "age", "" + age, "year", "2032")
                    .number("rate");
    int turn =
        IntStream.range(65, 90).filter(age -> gap.applyAsDouble(age) < 0).findFirst().orElseThrow();
    assertTrue(turn > 65);
    assertSays(report, "the fitted effect changes sign at " + turn);
  }

  @Test
  void eachArtificialStratumLiesTheLogOfItsLevelAboveTheData() {
    Report report =
        new TestCatalog()
            .run(
                "covariate",
                Map.of(
                    "dataset",
                    "denmark",
                    "series",
                    "world-climate",
                    "column",
                    "carbon_emissions",
                    "ages",
                    "60-80",
                    "years",
                    "2000-2010",
                    "artificialStrata",
                    true));
    List<Row> strata = rows(report, "artificial-effects");
    assertEquals(12, strata.size());
    double own =
        row(report, "artificial-age-effects", "stratum", "data", "age", "70").number("value");
    for (Row stratum : strata.subList(1, 12)) {
      double value =
          row(report, "artificial-age-effects", "stratum", stratum.text("stratum"), "age", "70")
              .number("value");
      assertEquals(Math.log(stratum.number("level")), value - own, 0.005);
    }
  }
}
