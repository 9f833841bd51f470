package graunt.heat;

import graunt.compute.Internal;
import graunt.compute.Seed;
import graunt.compute.Work;
import graunt.model.Vectors;
import graunt.stats.Quantiles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;

/**
 * The deaths due to cold and to heat, in percent of all. Day t is charged 1 - exp(-b(T)) of the
 * mean deaths of that day and the next 21, with b the log risk over that at the safest temperature.
 *
 * @param percentiles of temperature, from the 1st to the 99th
 * @param safest the position among them of the least risk
 * @param now cold, heat and both
 * @param change the same, with every day so much warmer, less {@code now}
 * @param pastRecord the percent of days that the warming takes outside the temperatures seen
 */
@Internal
public record Burden(
    double[] percentiles, int safest, List<Share> now, List<Share> change, double pastRecord) {
  /** With the 95% interval of the draws. */
  public record Share(double percent, double lower, double upper) {}

  private static final int KINDS = 3;

  /** The days of one climate, as B(T) - B(T₀) and whether each is cold. */
  private record Days(double[][] contrasts, boolean[] cold, double[] weights) {
    static Days of(LagModel model, double[] deaths, double warming, double safest) {
      double[] mean = new double[deaths.length - LagModel.LAGS];
      Arrays.setAll(mean, t -> Arrays.stream(deaths, t, t + LagModel.LAGS + 1).sum());
      double[] temperatures = model.temperatures();
      int[] known =
          IntStream.range(0, mean.length)
              .filter(t -> !Double.isNaN(mean[t] + temperatures[t]))
              .toArray();
      double total = IntStream.of(known).mapToDouble(t -> mean[t]).sum();
      double[] reference = model.basis(safest);
      Days days =
          new Days(new double[known.length][], new boolean[known.length], new double[known.length]);
      for (int i = 0; i < known.length; i++) {
        double temperature = temperatures[known[i]] + warming;
        days.contrasts[i] = MathArrays.ebeSubtract(model.basis(temperature), reference);
        days.cold[i] = temperature < safest;
        days.weights[i] = 100 * mean[known[i]] / total;
      }
      return days;
    }

    double[] percents(double[] curve) {
      double[] sums = new double[KINDS];
      for (int i = 0; i < weights.length; i++) {
        sums[cold[i] ? 0 : 1] += weights[i] * (1 - Math.exp(-Vectors.dot(contrasts[i], curve)));
      }
      sums[2] = sums[0] + sums[1];
      return sums;
    }
  }

  public static Burden of(
      LagModel model, double[] deaths, double warming, int draws, Seed seed, Work work) {
    double[] percentiles =
        LagModel.percentiles(model.temperatures(), IntStream.rangeClosed(1, 99).toArray());
    List<double[]> curves = model.curves(draws, seed);
    int safest =
        IntStream.range(0, percentiles.length)
            .boxed()
            .min(
                Comparator.comparingDouble(
                    p -> Vectors.dot(model.basis(percentiles[p]), curves.get(0))))
            .orElseThrow();
    Days today = Days.of(model, deaths, 0, percentiles[safest]);
    Days warmer = Days.of(model, deaths, warming, percentiles[safest]);
    List<double[]> now = work.part(0.5).map(curves.size(), i -> today.percents(curves.get(i)));
    List<double[]> change =
        work.part(0.5)
            .map(
                curves.size(),
                i -> MathArrays.ebeSubtract(warmer.percents(curves.get(i)), now.get(i)));
    double[] range = LagModel.percentiles(model.temperatures(), 0, 100);
    double outside =
        Arrays.stream(model.temperatures())
            .filter(Double::isFinite)
            .map(t -> t + warming < range[0] || t + warming > range[1] ? 100 : 0)
            .average()
            .orElseThrow();
    return new Burden(percentiles, safest, shares(now), shares(change), outside);
  }

  private static List<Share> shares(List<double[]> estimateThenDraws) {
    List<Share> shares = new ArrayList<>();
    for (int k = 0; k < KINDS; k++) {
      int kind = k;
      double[] limits =
          Quantiles.of(
              estimateThenDraws.stream().skip(1).mapToDouble(draw -> draw[kind]).toArray(),
              0.025,
              0.975);
      shares.add(new Share(estimateThenDraws.get(0)[kind], limits[0], limits[1]));
    }
    return shares;
  }

  public double safestTemperature() {
    return percentiles[safest];
  }
}
