package graunt.areas;

import graunt.compute.Internal;
import graunt.model.RankOne;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * log m(g, t) = a(g) + b(g) k(t), with Σb = 1. An area or period that was not modelled has NaN.
 *
 * @param residuals log observed less log fitted, [g][t]
 */
@Internal
public record AreaModel(
    double[] a, double[] b, double[] k, double rSquared, int areas, double[][] residuals) {

  public static AreaModel fit(AreaRates rates) {
    int[] rows = rates.modelled();
    double[][] y = IntStream.of(rows).mapToObj(rates::logRates).toArray(double[][]::new);
    RankOne fit = RankOne.of(y).summingToOne();
    double[] a = new double[rates.panel().size()];
    Arrays.fill(a, Double.NaN);
    double[] b = a.clone();
    for (int i = 0; i < rows.length; i++) {
      a[rows[i]] = fit.a()[i];
      b[rows[i]] = fit.b()[i];
    }
    double[] k =
        IntStream.range(0, fit.k().length)
            .mapToDouble(
                t ->
                    Arrays.stream(y).anyMatch(row -> Double.isFinite(row[t]))
                        ? fit.k()[t]
                        : Double.NaN)
            .toArray();
    double[][] residuals = new double[a.length][k.length];
    for (int g = 0; g < a.length; g++) {
      for (int t = 0; t < k.length; t++) {
        residuals[g][t] = rates.logRates(g)[t] - a[g] - b[g] * k[t];
      }
    }
    return new AreaModel(a, b, k, fit.rSquared(), rows.length, residuals);
  }

  public double fittedRate(int g, int t) {
    return Math.exp(a[g] + b[g] * k[t]);
  }

  /** b scaled so that the average area has 1. */
  public double[] sensitivity() {
    return Arrays.stream(b).map(value -> value * areas).toArray();
  }

  /** The root mean square of each area's residuals. */
  public double[] misfit() {
    return Arrays.stream(residuals)
        .mapToDouble(row -> Spread.of(Arrays.stream(row)).rms())
        .toArray();
  }

  /** Each area's share of the variation that the index explains. */
  public double[] shares() {
    double all = Arrays.stream(b).filter(Double::isFinite).map(value -> value * value).sum();
    return Arrays.stream(b).map(value -> value * value / all).toArray();
  }

  public Spread residualsIn(int t) {
    return Spread.of(Arrays.stream(residuals).mapToDouble(row -> row[t]));
  }
}
