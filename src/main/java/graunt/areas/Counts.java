package graunt.areas;

import graunt.compute.Internal;
import graunt.data.Surface;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Deaths and person-years by row and period. A row is an age group, or a cluster. */
@Internal
public record Counts(double[][] deaths, double[][] exposure) {
  private static Counts empty(int rows, int periods) {
    return new Counts(new double[rows][periods], new double[rows][periods]);
  }

  /** The surfaces added up, age by age. */
  static Counts byAge(List<Surface> surfaces) {
    return add(surfaces, true);
  }

  /** A row for each surface, with its ages added up. */
  static Counts bySurface(List<Surface> surfaces) {
    return add(surfaces, false);
  }

  private static Counts add(List<Surface> surfaces, boolean byAge) {
    int ages = surfaces.get(0).ages().size();
    Counts sum = empty(byAge ? ages : surfaces.size(), surfaces.get(0).periods().size());
    for (int s = 0; s < surfaces.size(); s++) {
      for (int x = 0; x < ages; x++) {
        for (int t = 0; t < sum.periods(); t++) {
          sum.deaths[byAge ? x : s][t] += surfaces.get(s).deaths(x, t);
          sum.exposure[byAge ? x : s][t] += surfaces.get(s).exposure(x, t);
        }
      }
    }
    return sum;
  }

  public int rows() {
    return deaths.length;
  }

  public int periods() {
    return deaths[0].length;
  }

  /** With half a death for none; NaN where nobody lives. */
  double logRate(int row, int t) {
    double died = deaths[row][t] > 0 ? deaths[row][t] : 0.5;
    return exposure[row][t] > 0 ? Math.log(died / exposure[row][t]) : Double.NaN;
  }

  public double rate(int row, int t) {
    return deaths[row][t] / exposure[row][t];
  }

  /** With these periods alone. */
  Counts in(int[] periods) {
    return new Counts(columns(deaths, periods), columns(exposure, periods));
  }

  private static double[][] columns(double[][] cells, int[] periods) {
    return Arrays.stream(cells)
        .map(row -> IntStream.of(periods).mapToDouble(t -> row[t]).toArray())
        .toArray(double[][]::new);
  }
}
