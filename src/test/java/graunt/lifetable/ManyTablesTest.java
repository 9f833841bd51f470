package graunt.lifetable;

import static org.junit.jupiter.api.Assertions.assertEquals;

import graunt.data.Mortality;
import graunt.data.Selection;
import graunt.data.Sex;
import graunt.data.Surface;
import graunt.ingest.Derive;
import graunt.stats.Powers;
import graunt.testing.Fixtures;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ManyTablesTest {
  @Test
  void manyAtOnceGiveWhatEachGivesAlone() {
    Random random = new Random(1);
    Surface all = Fixtures.denmark(Sex.MALE, "0-99", "2012");
    Surface grouped =
        ((Mortality)
                Derive.ages(
                        (Mortality) Fixtures.example("denmark"),
                        "0, 1-59, 60-64, 65-69, 70-74, 75-79, 80-84, 85+")
                    .data())
            .surface(Selection.ALL);
    double[][] few =
        IntStream.range(0, 100)
            .mapToObj(x -> new double[] {Math.rint(all.deaths(x, 0) / 100)})
            .toArray(double[][]::new);
    for (Surface surface :
        List.of(all, Fixtures.denmark(Sex.MALE, "20-89", "2012"), grouped, all.withDeaths(few))) {
      double[] centre = Arrays.stream(surface.ratesIn(0)).map(m -> Math.max(m, 1e-5)).toArray();
      double[][] sets =
          Stream.generate(
                  () ->
                      Arrays.stream(centre).map(m -> m * Math.exp(random.nextGaussian())).toArray())
              .limit(50)
              .toArray(double[][]::new);
      for (Closure closure : Closure.values()) {
        LifeTablePlan plan = LifeTablePlan.of(surface, Sex.MALE, Separation.STANDARD, closure);
        for (int age : new int[] {surface.ages().get(0).start(), 65, 85}) {
          double[] many =
              ManyTables.expectancies(
                  plan, age, x -> Arrays.stream(sets).mapToDouble(m -> m[x]).toArray());
          for (int p = 0; p < sets.length; p++) {
            assertEquals(
                plan.table(sets[p]).expectancyAt(age), many[p], 1e-8, closure + " at " + age);
          }
        }
      }
    }
  }

  @Test
  void theQuickExponentialHasItsStatedDigits() {
    double[] values =
        IntStream.rangeClosed(-200, 200).mapToDouble(i -> i == -200 ? -5 : i / 10.0 - 5).toArray();
    double[] powers = values.clone();
    Powers.exp(powers);
    for (int i = 0; i < values.length; i++) {
      assertEquals(1, powers[i] / Math.exp(values[i]), Math.abs(values[i] + 5) <= 8 ? 1e-11 : 1e-8);
    }
  }
}
