package graunt.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.junit.jupiter.api.Test;

/** The fitter's own kernels, beside the library's general ones. */
class LinearAlgebraTest {
  private final Random random = new Random(1);

  @Test
  void aBorderedBandOfAnyShapeSolvesAsTheDenseMatrixDoes() {
    for (int trial = 0; trial < 200; trial++) {
      int border = random.nextInt(70);
      int size = Math.max(1, border + random.nextInt(12));
      int bandwidth = 1 + random.nextInt(50);
      BorderedBand band = new BorderedBand(size, border, bandwidth);
      double[][] dense = new double[size][size];
      // The second round finds the first one's factor in the matrix.
      for (int round = 0; round < 2; round++) {
        band.clear();
        for (int i = 0; i < size; i++) {
          for (int j = i; j < size; j++) {
            if (j >= border || j < i + bandwidth) {
              dense[i][j] = i == j ? size + 1 : random.nextDouble(-1, 1);
              dense[j][i] = dense[i][j];
              band.rows[i][j] += dense[i][j];
            }
          }
        }
        double[] values = random.doubles(size).toArray();
        double[] expected = solve(dense, values);

        assertTrue(band.factor());
        band.solve(values);

        assertArrayEquals(expected, values, 1e-13);
      }
    }
  }

  /** A chain of springs leaves the level free, and is all but free to tilt. */
  @Test
  void aHeldTrendSolvesAsTheDenseMatrixWithItsPenaltyDoes() {
    int size = 41;
    BorderedBand band = new BorderedBand(size, size, 2);
    double[] v = new double[size];
    double[] values = random.doubles(size).toArray();
    Vectors.centre(values);
    for (int i = 0; i < size; i++) {
      v[i] = i - 20;
      band.rows[i][i] = i == 0 || i == size - 1 ? 1 : 2;
      if (i > 0) {
        band.rows[i - 1][i] = -1;
      }
    }
    double[][] dense = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        // The 1 makes the level of the solution zero.
        dense[i][j] = band.rows[Math.min(i, j)][Math.max(i, j)] + v[i] * v[j] + 1;
      }
    }
    double[] expected = solve(dense, values);

    HeldTrend held = new HeldTrend(v, size);
    held.stiffen(band);
    assertTrue(band.factor() && held.prepare(band));
    held.solve(band, values);

    Vectors.centre(values);
    assertArrayEquals(expected, values, 1e-9);
  }

  @Test
  void theExponentialIsTheLibrarysToThreeUnitsInTheLastPlace() {
    for (int i = 0; i < 200_000; i++) {
      double x = random.nextDouble(-1, 1) * (i % 2 == 0 ? 15 : 750);
      double exact = StrictMath.exp(x);
      assertEquals(exact, Exponential.of(x), 3 * Math.ulp(Math.min(exact, Double.MAX_VALUE)));
    }
    assertEquals(Double.NaN, Exponential.of(Double.NaN));
    assertEquals(0, Exponential.of(Double.NEGATIVE_INFINITY));
  }

  private static double[] solve(double[][] matrix, double[] values) {
    return new LUDecomposition(MatrixUtils.createRealMatrix(matrix))
        .getSolver()
        .solve(new ArrayRealVector(values))
        .toArray();
  }
}
