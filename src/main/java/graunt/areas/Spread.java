package graunt.areas;

import graunt.compute.Internal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.descriptive.rank.Percentile;

/** A summary of the finite values among some; NaN where they are too few. */
@Internal
public record Spread(
    int count,
    double min,
    double q1,
    double median,
    double q3,
    double max,
    double mean,
    double sd) {

  public static Spread of(double[][] values) {
    return of(Arrays.stream(values).flatMapToDouble(Arrays::stream));
  }

  public static Spread of(DoubleStream values) {
    double[] known = values.filter(Double::isFinite).toArray();
    Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    return new Spread(
        known.length,
        StatUtils.min(known),
        percentile.evaluate(known, 25),
        percentile.evaluate(known, 50),
        percentile.evaluate(known, 75),
        StatUtils.max(known),
        StatUtils.mean(known),
        Math.sqrt(StatUtils.variance(known)));
  }

  /** The root mean square. */
  public double rms() {
    return Math.sqrt(mean * mean + sd * sd * (count - 1) / count);
  }

  /** The places of the known values, from the lowest up. */
  public static List<Integer> ranked(double[] values) {
    return new ArrayList<>(
        IntStream.range(0, values.length)
            .filter(g -> Double.isFinite(values[g]))
            .boxed()
            .sorted(Comparator.comparingDouble(g -> values[g]))
            .toList());
  }
}
