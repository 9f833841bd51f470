package graunt.temperature;

import graunt.compute.Internal;
import graunt.data.Surface;
import graunt.model.Shapes;
import graunt.stats.Correlation;
import graunt.stats.Trends;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Pearson's correlation of each age's rate with one temperature, over one window.
 *
 * @param levels ct(x)
 * @param changes the same of the yearly changes
 */
@Internal
public record AgeCorrelation(String column, double[] ages, double[] levels, double[] changes) {

  public static AgeCorrelation of(Surface window, Temperature temperature) {
    double[] values = temperature.values(window.periods());
    double[] times = window.times();
    double[] steps = Trends.changes(values, times);
    double[] changes = new double[window.ages().size()];
    Arrays.setAll(
        changes,
        x -> Correlation.pearson(Trends.changes(window.ratesAt(x), times), steps).estimate());
    return new AgeCorrelation(
        temperature.column(),
        window.ageMiddles(),
        Shapes.correlationByAge(window, values),
        changes);
  }

  /** ct(x) at the ages above a threshold. */
  private double[] above(int threshold) {
    return IntStream.range(0, ages.length)
        .filter(x -> ages[x] > threshold)
        .mapToDouble(x -> levels[x])
        .toArray();
  }

  public double meanAbove(int threshold) {
    return Arrays.stream(above(threshold)).filter(Double::isFinite).average().orElse(Double.NaN);
  }

  /** The largest difference from another at one age above a threshold. */
  public double largestShift(AgeCorrelation other, int threshold) {
    double[] own = above(threshold);
    double[] others = other.above(threshold);
    return IntStream.range(0, own.length)
        .mapToDouble(x -> Math.abs(own[x] - others[x]))
        .filter(Double::isFinite)
        .max()
        .orElse(Double.NaN);
  }
}
