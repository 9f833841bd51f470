package graunt.forecast;

import graunt.data.Surface;
import graunt.model.Vectors;
import java.util.Arrays;
import java.util.List;

/**
 * One population's log rates, ready for quick straight lines up to any year. They stand in for the
 * ensemble where hundreds of populations and origins must be forecast.
 */
final class AgeLines {
  /** The variance that a log rate has about a line, beyond Poisson noise. */
  private static final double SCATTER = 0.03 * 0.03;

  /** Of the kernel that smooths slopes, in years of age. */
  private static final double BANDWIDTH = 4;

  private static final int WINDOW = 30;

  /** The log rate of each age at a time, and its yearly change. */
  record Line(double[] level, double[] slope) {
    static Line mean(List<Line> lines) {
      Line mean =
          new Line(new double[lines.get(0).level.length], new double[lines.get(0).level.length]);
      for (Line line : lines) {
        Vectors.addScaled(mean.level, 1.0 / lines.size(), line.level);
        Vectors.addScaled(mean.slope, 1.0 / lines.size(), line.slope);
      }
      return mean;
    }
  }

  final double[] times;

  /** [t][x], with half a death for none; 0 where unknown. */
  final double[][] logs;

  /** The inverse Poisson variance of each; 0 where unknown. */
  final double[][] precisions;

  private final double[][] weights;
  private final double[][] kernel;

  AgeLines(Surface surface, double[][] kernel) {
    this.kernel = kernel;
    times = surface.times();
    int ages = surface.ages().size();
    logs = new double[times.length][ages];
    precisions = new double[times.length][ages];
    weights = new double[times.length][ages];
    for (int t = 0; t < times.length; t++) {
      for (int x = 0; x < ages; x++) {
        double log = LogRates.at(surface, x, t);
        if (Double.isFinite(log)) {
          logs[t][x] = log;
          precisions[t][x] =
              surface.isCounted(x, t)
                  ? Math.max(0.5, surface.deaths(x, t))
                  : LogRates.precision(surface, x, t, log);
          // Weights that followed the deaths would pull the line up where they are few.
          weights[t][x] = 1 / (SCATTER + 1 / Math.max(30, precisions[t][x]));
        }
      }
    }
  }

  static double[][] kernel(double[] ages) {
    return Calibration.nearness(ages, BANDWIDTH);
  }

  /** How many periods lie up to a time. */
  int countTo(double time) {
    int found = Arrays.binarySearch(times, time + 1e-6);
    return found < 0 ? -found - 1 : found + 1;
  }

  /**
   * The line through the years up to a time, at that time. NaN at an age with no rates.
   *
   * @param memory the half-life of a year's weight, or a period's where periods are longer
   */
  Line at(double time, double memory) {
    int ages = kernel.length;
    int end = countTo(time);
    double spacing = Math.max(1, times[end - 1] - times[end - 2]);
    double[] total = new double[ages];
    double[] sumT = new double[ages];
    double[] sumY = new double[ages];
    double[] squares = new double[ages];
    double[] products = new double[ages];
    for (int t = Math.max(0, end - WINDOW); t < end; t++) {
      double before = times[t] - time;
      double discount = Math.pow(2, before / (memory * spacing));
      for (int x = 0; x < ages; x++) {
        double weight = discount * weights[t][x];
        total[x] += weight;
        sumT[x] += weight * before;
        sumY[x] += weight * logs[t][x];
        squares[x] += weight * before * before;
        products[x] += weight * before * logs[t][x];
      }
    }
    for (int x = 0; x < ages; x++) {
      squares[x] -= total[x] > 0 ? sumT[x] * sumT[x] / total[x] : 0;
      products[x] -= total[x] > 0 ? sumT[x] * sumY[x] / total[x] : 0;
    }
    Line line = new Line(new double[ages], new double[ages]);
    for (int x = 0; x < ages; x++) {
      line.slope[x] = Vectors.dot(kernel[x], products) / Vectors.dot(kernel[x], squares);
      line.level[x] = (sumY[x] - line.slope[x] * sumT[x]) / total[x];
    }
    return line;
  }
}
