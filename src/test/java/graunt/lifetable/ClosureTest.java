package graunt.lifetable;

import static graunt.lifetable.LifeTableTest.groups;
import static graunt.lifetable.LifeTableTest.singles;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.compute.Seed;
import graunt.data.AgeGroup;
import graunt.data.Period;
import graunt.data.Sex;
import graunt.data.Surface;
import graunt.lifetable.OldAges.Flaw;
import graunt.testing.Fixtures;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.junit.jupiter.api.Test;

class ClosureTest {
  private static final List<AgeGroup> ABRIDGED = groups("70-74", "75-79", "80-84", "85+");

  private static Surface year(List<AgeGroup> ages, double[] deaths, double[] exposure) {
    return Surface.ofCounts(ages, List.of(Period.ofYear(2020)), column(deaths), column(exposure));
  }

  private static double[][] column(double[] values) {
    return Arrays.stream(values).mapToObj(v -> new double[] {v}).toArray(double[][]::new);
  }

  private static Surface withOpenGroup(double deaths, double exposure) {
    return year(
        ABRIDGED, new double[] {250, 350, 420, deaths}, new double[] {1e4, 8e3, 5.5e3, exposure});
  }

  private static double expectancy(Surface surface, int age) {
    return LifeTablePlan.standard(surface, Sex.MALE).expectancy(surface.ratesIn(0), age);
  }

  @Test
  void anOpenGroupEndsTheTableOnlyIfItsRateIsSound() {
    assertEquals(Closure.OPEN, Closure.suiting(withOpenGroup(700, 4000)));
    double sound = expectancy(withOpenGroup(700, 4000), 70);
    for (Surface flawed : List.of(withOpenGroup(700, 12_000), withOpenGroup(3, 10))) {
      assertEquals(Closure.KANNISTO, Closure.suiting(flawed));
      assertEquals(sound, expectancy(flawed, 70), 0.2);
    }
    assertEquals(Flaw.TOO_LOW, new OldAges(withOpenGroup(700, 12_000)).flaw());
    assertEquals(sound, expectancy(withOpenGroup(700, Double.NaN), 70), 0.2);
  }

  @Test
  void anOpenClosureThatIsAskedForStillHoldsTheLastRate() {
    Surface surface = withOpenGroup(1, 60);
    LifeTablePlan plan = LifeTablePlan.of(surface, Sex.MALE, Separation.STANDARD, Closure.OPEN);
    assertEquals(60, plan.forPeriod(surface, 0).expectancy(surface.ratesIn(0), 85), 1e-9);
  }

  @Test
  void oneOddYearOfASoundOpenGroupIsGraduatedOnTheSameRows() {
    double[] logistic =
        IntStream.rangeClosed(82, 110)
            .mapToDouble(x -> 1 / (1 + Math.exp(11 - 0.11 * x)))
            .toArray();
    double truth = LifeTablePlan.standard(singles(82, 110), Sex.MALE).expectancy(logistic, 85);
    List<AgeGroup> ages = groups("82", "83", "84", "85+");
    List<Period> years = List.of(Period.ofYear(2019), Period.ofYear(2020));
    double[][] rates =
        IntStream.range(0, 4)
            .mapToObj(x -> new double[] {logistic[x], logistic[x]})
            .toArray(double[][]::new);
    rates[3] = new double[] {1 / truth, 0.5 / truth};
    Surface surface = Surface.ofRates(ages, years, rates);
    LifeTablePlan plan = LifeTablePlan.standard(surface, Sex.MALE);
    LifeTable table = plan.forPeriod(surface, 1).table(surface.ratesIn(1));
    assertEquals(ages, table.ages());
    assertEquals(truth, table.expectancyAt(85), 1e-9);
  }

  @Test
  void fallingTopRatesStillGiveARisingCurve() {
    double[] m = IntStream.range(0, 10).mapToDouble(x -> 0.1 - 0.002 * x).toArray();
    LifeTable table = LifeTablePlan.standard(singles(80, 89), Sex.MALE).table(m);
    assertTrue(table.m(table.rowAt(100)) > 0.2);
  }

  @Test
  void aTinySchemeRecoversTheExpectancyOfItsTrueRates() {
    Surface denmark = Fixtures.denmark(Sex.MALE, "60-98", "2010");
    double[] m = denmark.ratesIn(0);
    double[] exposure =
        IntStream.range(0, 39).mapToDouble(x -> denmark.exposure(x, 0) / 150).toArray();
    UniformRandomProvider random = new Seed(1).stream();
    double[] errors = new double[300];
    for (int i = 0; i < errors.length; i++) {
      double[] deaths = new double[m.length];
      Arrays.setAll(deaths, x -> PoissonSampler.of(random, m[x] * exposure[x]).sample());
      errors[i] = expectancy(year(denmark.ages(), deaths, exposure), 90) - expectancy(denmark, 90);
    }
    assertEquals(0, Arrays.stream(errors).average().orElseThrow(), 0.25);
    assertTrue(Arrays.stream(errors).allMatch(error -> Math.abs(error) < 3.5));
  }

  @Test
  void realTablesCutAtSeventyKeepTheirExpectancyAtBirth() {
    for (Sex sex : List.of(Sex.MALE, Sex.FEMALE)) {
      for (String year : List.of("1974", "1990", "2010")) {
        assertEquals(
            expectancy(Fixtures.denmark(sex, "0-99", year), 0),
            expectancy(Fixtures.denmark(sex, "0-69", year), 0),
            2);
      }
    }
  }
}
