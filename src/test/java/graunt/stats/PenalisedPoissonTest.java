package graunt.stats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import graunt.data.Sex;
import graunt.data.Surface;
import graunt.model.Apci;
import graunt.stats.PenalisedPoisson.Solution;
import graunt.testing.Fixtures;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class PenalisedPoissonTest {
  private static final double[] ONE = {1};

  @Test
  void twoGroupsGiveTheirRatesAndTheVarianceOfTheirRatio() {
    Solution fit =
        new PenalisedPoisson(2)
            .observe(30, 1000, new int[] {0}, ONE)
            .observe(0, 200, new int[] {0}, ONE)
            .observe(80, 500, new int[] {0, 1}, new double[] {1, 1})
            .solve()
            .orElseThrow();
    assertArrayEquals(
        new double[] {Math.log(0.025), Math.log(0.16 / 0.025)}, fit.parameters(), 1e-9);
    assertEquals(1 / 30.0 + 1 / 80.0, fit.variance(new double[] {0, 1}), 1e-9);
    assertEquals(Math.log(30 * 80), fit.logDeterminant(), 1e-9);
    assertEquals(2 * 30 * Math.log(30 / 25.0), fit.deviance(), 1e-9);
    assertEquals(25 / 25.0 + 25 / 5.0, fit.dispersion(), 1e-7);
  }

  @Test
  void aParameterWithNoDeathsOrNoDataHasNoSolution() {
    PenalisedPoisson one = new PenalisedPoisson(2).observe(5, 100, new int[] {0}, ONE);
    assertEquals(Optional.empty(), one.solve());
    assertEquals(Optional.empty(), one.observe(0, 100, new int[] {1}, ONE).solve());
  }

  @Test
  void graduationMatchesTheWhPackage() {
    Surface danes = Fixtures.denmark(Sex.MALE, "50-98", "2012");
    PenalisedPoisson regression = new PenalisedPoisson(49).penalise(0, 49, 1, 2, 1e4);
    for (int x = 0; x < 49; x++) {
      regression.observe(danes.deaths(x, 0), danes.exposure(x, 0), new int[] {x}, ONE);
    }
    Solution fit = regression.solve().orElseThrow();
    JsonNode expected = Fixtures.reference("more-methods").at("/whittaker_henderson/fixed");
    double[] at65 = new double[49];
    at65[15] = 1;
    assertEquals(expected.get("log_rate_65").asDouble(), fit.parameters()[15], 1e-7);
    assertEquals(expected.get("standard_error_65").asDouble(), Math.sqrt(fit.variance(at65)), 1e-7);
  }

  @Test
  void apciMatchesItsReferenceInsideItsConstraints() {
    Apci fit = Apci.fit(Fixtures.denmark(Sex.MALE, "20-98", "1974-2012"), 7);
    JsonNode expected = Fixtures.reference("more-methods").get("apci");
    assertEquals(1, fit.deviance() / expected.get("deviance").asDouble(), 1e-6);
    assertEquals(1, fit.penalty() / expected.get("penalty").asDouble(), 1e-6);
    assertEquals(expected.get("log_rate_65_2012").asDouble(), fit.logRate(45, 2012), 1e-6);
    assertEquals(
        expected.get("improvement_65_2012").asDouble(),
        fit.ageImprovement(45) + fit.cohortImprovement(45),
        1e-6);
    assertEquals(0, Arrays.stream(fit.gamma()).sum(), 1e-8);
  }
}
