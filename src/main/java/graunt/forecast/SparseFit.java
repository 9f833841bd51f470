package graunt.forecast;

import graunt.compute.Internal;
import graunt.compute.Seed;
import graunt.data.Period;
import graunt.data.Surface;
import graunt.model.Fit;
import graunt.model.Fitter;
import graunt.model.Models;
import graunt.model.Parameters.Factor;
import graunt.stats.RandomWalk;
import graunt.stats.Tails;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;

/** Lee-Carter by SVD at uneven years, with its forecast in closed form. */
@Internal
public final class SparseFit {
  /** The half-width of a normal 95% interval, in standard errors. */
  public static final double NORMAL_95 =
      new NormalDistribution().inverseCumulativeProbability(0.975);

  private final Surface surface;
  private final double[] a;
  private final double[] b;
  private final double[] k;
  private final RandomWalk walk;
  private final List<String> remarks;
  private final JumpOff jumpOff;
  private final double student95;

  /**
   * @param unitLength Σb² = 1 rather than Σb = 1
   */
  public SparseFit(Surface surface, boolean unitLength, JumpOff jumpOff) {
    this.surface = surface;
    this.jumpOff = jumpOff;
    Fit fit = Fitter.fit(Models.LEE_CARTER_SVD, surface);
    Factor factor = fit.parameters().periods().get(0);
    double length = Math.sqrt(Arrays.stream(factor.loading()).map(v -> v * v).sum());
    double scale = unitLength ? length : 1;
    a = fit.parameters().level();
    b = Arrays.stream(factor.loading()).map(v -> v / scale).toArray();
    k = Arrays.stream(factor.index()).map(v -> v * scale).toArray();
    walk = RandomWalk.fit(k, surface.times(), 1);
    remarks = fit.remarks();
    student95 = Tails.student95(degrees());
  }

  public Surface surface() {
    return surface;
  }

  public double[] a() {
    return a;
  }

  public double[] b() {
    return b;
  }

  public double[] k() {
    return k;
  }

  public RandomWalk walk() {
    return walk;
  }

  public List<String> remarks() {
    return remarks;
  }

  /** The half-width that allows for the variance being an estimate. */
  public double student95() {
    return student95;
  }

  /** Of the variance: the steps, less one for the drift. */
  public int degrees() {
    return k.length - 2;
  }

  /** The cells with no rate: "age 5 in 1990". */
  public List<String> gaps() {
    List<String> gaps = new ArrayList<>();
    for (int x = 0; x < a.length; x++) {
      for (int t = 0; t < k.length; t++) {
        if (Double.isNaN(surface.rate(x, t))) {
          gaps.add("age " + surface.ages().get(x) + " in " + surface.periods().get(t));
        }
      }
    }
    return gaps;
  }

  /** With half a death for none; NaN for a zero rate that cannot be repaired, or a gap. */
  private double observedLog(int x, int t) {
    double rate = surface.rate(x, t);
    return Math.log(rate == 0 ? 0.5 / surface.exposure(x, t) : rate);
  }

  public double fittedRate(int x, int t) {
    return Math.exp(a[x] + b[x] * k[t]);
  }

  public double residual(int x, int t) {
    return observedLog(x, t) - a[x] - b[x] * k[t];
  }

  public DoubleStream residualsAt(int x) {
    return IntStream.range(0, k.length).mapToDouble(t -> residual(x, t)).filter(Double::isFinite);
  }

  public DoubleStream residualsIn(int t) {
    return IntStream.range(0, a.length).mapToDouble(x -> residual(x, t)).filter(Double::isFinite);
  }

  /** The share of the log rates' variation about each age's mean that b k explains. */
  public double rSquared() {
    double total = 0;
    double left = 0;
    for (int x = 0; x < a.length; x++) {
      int age = x;
      double[] y =
          IntStream.range(0, k.length)
              .mapToDouble(t -> observedLog(age, t))
              .filter(Double::isFinite)
              .toArray();
      double mean = Arrays.stream(y).average().orElse(0);
      total += Arrays.stream(y).map(v -> (v - mean) * (v - mean)).sum();
      left += residualsAt(x).map(r -> r * r).sum();
    }
    return total > 0 ? 1 - left / total : 1;
  }

  public double driftError() {
    return Math.sqrt(walk.driftVariance());
  }

  /**
   * The percentage by which the average age's rate changes in a year, z errors from the estimate.
   */
  public double yearlyChange(double z) {
    double loading = Arrays.stream(b).average().orElseThrow();
    return 100 * Math.expm1(loading * (walk.drift() + z * driftError()));
  }

  /** k in a future period, z standard errors from its expected value. */
  public double index(int step, double z) {
    Period last = surface.periods().get(k.length - 1);
    double ahead = (step + 1) * (last.next().time() - last.time());
    return walk.mean(ahead) + z * Math.sqrt(walk.varianceAhead(ahead));
  }

  /** The rates at that index. An age with no last observed rate starts from the fitted one. */
  public Path path(double z) {
    int last = k.length - 1;
    return Path.ofLogs(
        (x, step) -> {
          boolean observed = jumpOff == JumpOff.OBSERVED && surface.rate(x, last) > 0;
          return a[x] + b[x] * index(step, z) + (observed ? residual(x, last) : 0);
        });
  }

  /** The central path, for so many years. */
  public Forecast forecast(int horizon) {
    List<Period> future = ForecastSettings.standard(horizon, new Seed(0)).periodsAfter(surface);
    return Forecast.certain(surface.ages(), future, path(0));
  }
}
