package graunt.forecast;

import graunt.compute.Internal;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The log of each population's rate over the geometric mean of the others', [g][x][t]. Of two
 * populations, it is the ratio of one to the other.
 */
@Internal
public record Ratios(double[][][] logs) {
  public static Ratios of(double[][][] logRates) {
    int count = logRates.length;
    double[][][] logs = new double[count][logRates[0].length][logRates[0][0].length];
    for (int x = 0; x < logs[0].length; x++) {
      for (int t = 0; t < logs[0][x].length; t++) {
        double sum = 0;
        for (double[][] population : logRates) {
          sum += population[x][t];
        }
        for (int g = 0; g < count; g++) {
          logs[g][x][t] = logRates[g][x][t] - (sum - logRates[g][x][t]) / (count - 1);
        }
      }
    }
    return new Ratios(logs);
  }

  private int ages() {
    return logs[0].length;
  }

  public int last() {
    return logs[0][0].length - 1;
  }

  /** The geometric mean over the ages. */
  public double overall(int g, int t) {
    return Math.exp(
        IntStream.range(0, ages()).mapToDouble(x -> logs[g][x][t]).average().orElseThrow());
  }

  public double[] overTime(int g) {
    return IntStream.rangeClosed(0, last()).mapToDouble(t -> overall(g, t)).toArray();
  }

  public double[] byAge(int g, int t) {
    return IntStream.range(0, ages()).mapToDouble(x -> Math.exp(logs[g][x][t])).toArray();
  }

  public double[] atAge(int g, int x) {
    return Arrays.stream(logs[g][x]).map(Math::exp).toArray();
  }

  /** The root mean square over the ages of the change between two times, in log percent. */
  public double movement(int g, int from, int to) {
    return 100
        * Math.sqrt(
            IntStream.range(0, ages())
                .mapToDouble(x -> Math.pow(logs[g][x][to] - logs[g][x][from], 2))
                .average()
                .orElseThrow());
  }

  /** The same over all the populations. */
  public double movement(int from, int to) {
    return Math.sqrt(
        IntStream.range(0, logs.length)
            .mapToDouble(g -> Math.pow(movement(g, from, to), 2))
            .average()
            .orElseThrow());
  }

  /** The ages at which the population ends on the other side of the rest from where it began. */
  public int[] crossings(int g) {
    return IntStream.range(0, ages()).filter(x -> logs[g][x][0] * logs[g][x][last()] < 0).toArray();
  }
}
