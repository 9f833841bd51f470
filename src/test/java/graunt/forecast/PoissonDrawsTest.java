package graunt.forecast;

import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.compute.Seed;
import org.apache.commons.rng.UniformRandomProvider;
import org.hipparchus.distribution.discrete.PoissonDistribution;
import org.hipparchus.stat.inference.ChiSquareTest;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PoissonDrawsTest {
  private static final int DRAWS = 1_000_000;

  @ParameterizedTest
  @ValueSource(doubles = {2.5, 10, 13.7, 40, 612.25, 250_000})
  void theirFrequenciesAreThePoissonProbabilities(double mean) {
    PoissonDistribution exact = new PoissonDistribution(mean);
    int least = exact.inverseCumulativeProbability(1e-4);
    int most = exact.inverseCumulativeProbability(1 - 1e-4);
    double[] expected = new double[most - least + 1];
    for (int k = least; k <= most; k++) {
      expected[k - least] = exact.probability(k);
    }
    expected[0] = exact.cumulativeProbability(least);
    expected[most - least] = 1 - exact.cumulativeProbability(most - 1);

    long[] observed = new long[expected.length];
    UniformRandomProvider random = new Seed(1).stream();
    for (int i = 0; i < DRAWS; i++) {
      observed[Math.max(least, Math.min(most, (int) PoissonDraws.next(random, mean))) - least]++;
    }

    double p = new ChiSquareTest().chiSquareTest(expected, observed);
    assertTrue(p > 0.001, "p = " + p);
  }
}
