package graunt.forecast;

import graunt.compute.Internal;
import graunt.compute.Work;
import graunt.model.Link;
import graunt.stats.Quantiles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;

/**
 * The median and the 50, 80, 90 and 95% intervals of a quantity over paths, at each of some steps.
 */
public final class Fan {
  /** The intervals that are drawn, in percent, widest first. */
  public static final List<Integer> LEVELS = List.of(95, 80, 50);

  private static final double[] PROBABILITIES = {
    0.025, 0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.95, 0.975
  };
  private static final List<Integer> KEPT = List.of(95, 90, 80, 50);

  /** A quantity on one path at one step. */
  @FunctionalInterface
  public interface Quantity<P> {
    double at(P path, int step);
  }

  private final List<double[]> quantiles;

  private Fan(List<double[]> quantiles) {
    this.quantiles = quantiles;
  }

  public static <P> Fan of(List<? extends P> paths, int steps, Quantity<P> quantity, Work work) {
    return ofSteps(
        steps,
        step -> {
          double[] values = new double[paths.size()];
          Arrays.setAll(values, p -> quantity.at(paths.get(p), step));
          return values;
        },
        work);
  }

  /** From the values on all paths at each step. */
  @Internal
  public static Fan ofSteps(int steps, IntFunction<double[]> values, Work work) {
    return new Fan(work.map(steps, step -> Quantiles.of(values.apply(step), PROBABILITIES)));
  }

  /** The fan of the rate at each age. */
  public static List<Fan> ofRates(Forecast forecast, List<Path> paths, Work work) {
    return ofRates(forecast.sheaf(paths), forecast.periods().size(), paths.get(0).link(), work);
  }

  @Internal
  public static List<Fan> ofRates(Sheaf paths, int steps, Link link, Work work) {
    int ages = paths.ages();
    List<List<double[]>> bySteps = work.map(steps, step -> paths.quantiles(step, PROBABILITIES));
    List<Fan> fans = new ArrayList<>();
    for (int x = 0; x < ages; x++) {
      int age = x;
      // The link is increasing, so the quantiles of η give those of the rate.
      fans.add(new Fan(bySteps.stream().map(byAge -> byAge.get(age)).toList()).map(link::rate));
    }
    return fans;
  }

  /** The fan of an increasing function of the quantity. */
  public Fan map(DoubleUnaryOperator increasing) {
    return new Fan(
        quantiles.stream().map(row -> Arrays.stream(row).map(increasing).toArray()).toList());
  }

  public double[] median() {
    return column(KEPT.size());
  }

  /** The lower edge, by step, of one of the {@link #LEVELS} or of 90%. */
  public double[] lower(int level) {
    return column(KEPT.indexOf(level));
  }

  public double[] upper(int level) {
    return column(PROBABILITIES.length - 1 - KEPT.indexOf(level));
  }

  private double[] column(int position) {
    return quantiles.stream().mapToDouble(row -> row[position]).toArray();
  }
}
