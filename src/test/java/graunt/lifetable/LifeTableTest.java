package graunt.lifetable;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import graunt.data.AgeGroup;
import graunt.data.InputException;
import graunt.data.Mortality;
import graunt.data.Selection;
import graunt.data.Sex;
import graunt.data.Surface;
import graunt.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LifeTableTest {
  static List<AgeGroup> singles(int first, int last) {
    return IntStream.rangeClosed(first, last).mapToObj(AgeGroup::single).toList();
  }

  static List<AgeGroup> groups(String... labels) {
    return Stream.of(labels).map(AgeGroup::parse).toList();
  }

  static LifeTablePlan plan(List<AgeGroup> ages, Closure closure) {
    return LifeTablePlan.of(ages, Sex.FEMALE, Separation.STANDARD, closure);
  }

  static double[] constant(int count, double m) {
    return IntStream.range(0, count).mapToDouble(x -> m).toArray();
  }

  @Test
  void matchesTheHumanMortalityDatabaseInEveryYear() throws IOException {
    List<String[]> rows =
        Files.readAllLines(Fixtures.publicFile("hmd/GBR_NP.fltper_1x1.txt")).stream()
            .skip(3)
            .filter(line -> !line.isBlank())
            .map(line -> line.strip().split("\\s+"))
            .toList();
    List<AgeGroup> ages = rows.stream().limit(111).map(row -> AgeGroup.parse(row[1])).toList();
    LifeTablePlan plan = LifeTablePlan.standard(ages, Sex.FEMALE);
    assertTrue(rows.size() > 90 * 111);
    for (int first = 0; first < rows.size(); first += 111) {
      List<String[]> year = rows.subList(first, first + 111);
      LifeTable table =
          plan.table(year.stream().mapToDouble(row -> Double.parseDouble(row[2])).toArray());
      for (int age : new int[] {0, 65}) {
        double published = Double.parseDouble(year.get(age)[9]);
        assertEquals(published, table.expectancyAt(age), 0.02, year.get(0)[0]);
      }
      assertEquals(Double.parseDouble(year.get(0)[4]), table.a(0), 0.0051);
    }
  }

  @Test
  void matchesTheCzechReferenceTables() {
    Surface czechia = ((Mortality) Fixtures.publicTidy("czechia")).surface(Selection.ALL);
    LifeTablePlan open = LifeTablePlan.of(czechia.ages(), Sex.TOTAL, Separation.HALF, Closure.OPEN);
    LifeTablePlan dropped =
        LifeTablePlan.of(czechia.ages(), Sex.TOTAL, Separation.HALF, Closure.DROP_OPEN);
    JsonNode years = Fixtures.reference("papers").at("/causes/life_expectancy");
    assertEquals(15, years.size());
    for (JsonNode year : years) {
      double[] m = czechia.ratesIn(czechia.indexOfYear(year.get("year").asInt()));
      for (int age : new int[] {0, 65}) {
        assertEquals(year.get("e" + age).asDouble(), open.expectancy(m, age), 1e-7);
        assertEquals(
            year.get("e" + age + "_as_published").asDouble(), dropped.expectancy(m, age), 1e-7);
      }
    }
  }

  @Test
  void aTableFromAge55HasNoInfantRuleAndNoExpectancyAtBirth() {
    LifeTable table = plan(singles(55, 89), Closure.OPEN).table(constant(35, 0.05));
    assertEquals(20, table.expectancyAt(55), 1e-12);
    assertEquals(0.5, table.a(0));
    assertFalse(table.plan().hasRowAt(0));
    assertThrows(InputException.class, () -> table.expectancyAt(0));
    assertThrows(InputException.class, () -> table.annuityDue(90, 0));
  }

  @Test
  void anOpenGroupLivesOneOverItsRate() {
    // q = 0.7 in the first group leaves 30,000.
    LifeTable table = plan(groups("84", "85+"), Closure.OPEN).table(new double[] {0.7 / 0.65, 0.2});
    assertEquals(30_000, table.survivors(1), 1e-8);
    assertEquals(1, table.q(1));
    assertEquals(150_000, table.personYears(1), 1e-7);
    assertEquals(5, table.expectancy(1), 1e-12);
  }

  @Test
  void theInfantRowGivesItsRateBack() {
    assertEquals(0.093575, Separation.probability(1, 0.1, 0.3134), 5e-7);
    LifeTable table = plan(groups("0", "1+"), Closure.OPEN).table(new double[] {0.1, 0.02});
    assertEquals(0.31411, table.a(0));
    assertEquals(0.1, table.deaths(0) / table.personYears(0), 1e-15);
  }

  @Test
  void abridgedGroupsKeepTheirWidths() {
    LifeTable table =
        plan(groups("0", "1-4", "5-9", "10+"), Closure.OPEN).table(new double[] {0, 0.01, 0, 0.1});
    assertEquals(0.04 / 1.02, table.q(1), 1e-15);
    assertEquals(5 * table.survivors(2), table.personYears(2), 1e-9);
  }

  @Test
  void steepOldAgeRatesCloseSmoothlyAndStayBounded() {
    LifeTablePlan plan = plan(groups("75-79", "80-84", "85-89", "90-94"), Closure.KANNISTO);
    double[] m = {0.350, 0.605, 0.705, 0.828};
    LifeTable table = plan.table(m);
    assertEquals(AgeGroup.open(110), table.ages().get(table.size() - 1));
    for (int x = 1; x < table.size(); x++) {
      assertTrue(table.m(x) > table.m(x - 1) && table.m(x) < 1 && table.q(x - 1) < 1);
    }
    for (int x = 0; x < m.length; x++) {
      double[] moved = m.clone();
      for (int step = 0; step < 500; step++) {
        double before = plan.expectancy(moved, 75);
        moved[x] += 0.001;
        assertEquals(before, plan.expectancy(moved, 75), 0.01);
      }
    }
  }

  @Test
  void kannistoClosureContinuesALogisticCurveExactly() {
    double[] m =
        IntStream.rangeClosed(60, 110)
            .mapToDouble(x -> 1 / (1 + Math.exp(11 - 0.11 * x)))
            .toArray();
    double whole = plan(singles(60, 110), Closure.OPEN).expectancy(m, 65);
    double[] to85 = Arrays.copyOf(m, 26);
    assertEquals(whole, plan(singles(60, 85), Closure.KANNISTO).expectancy(to85, 65), 1e-9);
    assertTrue(plan(singles(60, 85), Closure.OPEN).expectancy(to85, 65) > whole + 0.4);
  }

  @Test
  void theClosureSuitsTheAges() {
    assertEquals(Closure.KANNISTO, Closure.suiting(singles(20, 85)));
    assertEquals(Closure.OPEN, Closure.suiting(singles(0, 100)));
    assertEquals(Closure.OPEN, Closure.suiting(groups("75-79", "80-84", "85+")));
    assertEquals(Closure.KANNISTO, Closure.suiting(groups("65-69", "70-74", "75+")));
    assertEquals(Closure.KANNISTO, Closure.suiting(singles(65, 69)));
    assertEquals(Closure.DROP_OPEN, Closure.suiting(groups("55-59", "60-64", "65+")));
    assertEquals(Closure.TRUNCATE, Closure.suiting(singles(20, 65)));
    assertEquals(Closure.TRUNCATE, Closure.suiting(singles(5, 30)));
  }

  @Test
  void aRateThatGivesQAboveOneIsHeldAtOne() {
    LifeTable table = plan(singles(100, 102), Closure.OPEN).table(new double[] {0.5, 4, 1});
    assertTrue(table.isCapped(1));
    assertEquals(1, table.q(1));
    assertEquals(4, table.deaths(1) / table.personYears(1), 1e-12);
    assertEquals(0, table.survivors(2));
    assertEquals(1, table.expectancy(2));
  }

  @Test
  void emptyOldestAgesTakeTheLastRateAndOtherGapsAreRefused() {
    LifeTablePlan plan = plan(singles(88, 91), Closure.OPEN);
    assertEquals(0.4, plan.table(new double[] {0.5, 0.4, Double.NaN, 1}).m(2));
    assertEquals(2, plan.expectancy(new double[] {0.5, 0.5, 0, Double.NaN}, 88), 1e-12);
    InputException gap =
        assertThrows(InputException.class, () -> plan.table(new double[] {0.5, Double.NaN, 1, 1}));
    assertTrue(gap.getMessage().contains("Age 89"));
    assertThrows(InputException.class, () -> plan.table(new double[4]));
    assertThrows(InputException.class, () -> plan(groups("0", "5-9"), Closure.OPEN));
  }

  @Test
  void aCohortFollowsTheDiagonal() {
    LifeTablePlan plan = plan(singles(0, 100), Closure.OPEN);
    TreeSet<Integer> years = new TreeSet<>();
    RateSurface rates =
        (x, year) -> {
          years.add(year);
          return year - x == 2007 - 46 ? 0.04 : 0.5;
        };
    assertEquals(25, plan.cohortTable(rates, 46, 2007).expectancy(0), 1e-12);
    assertEquals(25, plan.cohortExpectancy(rates, 46, 2007), 1e-12);
    assertEquals(List.of(2007, 2061), List.of(years.first(), years.last()));
    assertEquals(2061, plan.lastCohortYear(46, 2007));
  }

  @Test
  void anAnnuityDueWithNoInterestAddsUpTheSurvivors() {
    // l = 100, 90 .. 10
    double[] m = IntStream.range(0, 10).mapToDouble(x -> 10.0 / (95 - 10 * x)).toArray();
    LifeTable table =
        LifeTablePlan.of(singles(0, 9), Sex.TOTAL, Separation.HALF, Closure.TRUNCATE).table(m);
    assertEquals(5.5, table.annuityDue(0, 0), 1e-12);
    assertEquals(2, table.annuityDue(7, 0), 1e-12);
    assertEquals(4.5, table.curtateExpectancy(0), 1e-12);
    LifeTable abridged =
        LifeTablePlan.of(groups("0-4", "5-9"), Sex.TOTAL, Separation.HALF, Closure.TRUNCATE)
            .table(new double[] {50 / 375.0, 50 / 125.0});
    assertEquals(5.5, abridged.annuityDue(0, 0), 1e-12);
    assertEquals(2, abridged.annuityDue(7, 0), 1e-12);
  }
}
