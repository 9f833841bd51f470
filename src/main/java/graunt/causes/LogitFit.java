package graunt.causes;

import graunt.causes.Design.Effect;
import graunt.causes.LogitSpec.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.stat.descriptive.StreamingStatistics;
import org.jspecify.annotations.Nullable;

/** One fitted regression. A statistic that the data cannot give is NaN. */
public final class LogitFit {
  /**
   * An estimate, which is NaN if the cells cannot tell it from the others.
   *
   * @param term null for the intercept
   * @param cause its position, or -1 if it is common to all causes
   * @param age likewise
   */
  public record Coefficient(
      @Nullable Term term, int cause, int age, double estimate, double standardError) {}

  /**
   * One cell of the fit. Its observed log-odds are minus infinity if it has no deaths.
   *
   * @param residual in log-odds under least squares, else the deviance residual
   * @param standardised the residual over √(dispersion (1 - leverage))
   */
  public record Point(
      int period,
      int cause,
      double observed,
      double fitted,
      double residual,
      double standardised) {}

  final Predictor predictor;
  private final LogitLayout layout;
  private final NormalEquations equations;
  private final int rank;
  private final boolean converged;
  private final StreamingStatistics response = new StreamingStatistics();
  private final double deviance;
  private final double dispersion;
  private int cells;
  private double squares;

  LogitFit(Predictor predictor, NormalEquations equations, int rank, boolean converged) {
    this.predictor = predictor;
    this.equations = equations;
    this.rank = rank;
    this.converged = converged;
    layout = predictor.layout;
    layout.forEachUsed(this::count);
    deviance = isLeastSquares() ? squares : predictor.total(Predictor::deviance);
    double misfit = isLeastSquares() ? squares : predictor.total(Predictor::pearson);
    dispersion = cells > rank ? misfit / (cells - rank) : Double.NaN;
  }

  private void count(int x, int t, int c) {
    cells++;
    double observed = Math.log(layout.cells.odds[x][t][c]);
    if (Double.isFinite(observed)) {
      response.addValue(observed);
      squares += Math.pow(observed - predictor.logOdds(x, c, layout.time[t]), 2);
    }
  }

  public LogitSpec spec() {
    return layout.spec;
  }

  private boolean isLeastSquares() {
    return layout.spec.method() != Method.MULTINOMIAL;
  }

  public boolean converged() {
    return converged;
  }

  /** Causes by ages by periods that took part. */
  public int cells() {
    return cells;
  }

  /** The known cells with no deaths, whether or not they took part. */
  public long emptyCells() {
    return Arrays.stream(layout.cells.odds)
        .flatMap(Arrays::stream)
        .flatMapToDouble(Arrays::stream)
        .filter(odds -> odds == 0)
        .count();
  }

  /** The pairs of cause and age group that are given no chance of death, as they never had one. */
  public long impossiblePairs() {
    int causes = layout.cells.causes;
    return IntStream.range(0, layout.design.ages * causes)
        .filter(i -> !layout.isPossible(i / causes, i % causes))
        .count();
  }

  public int parameters() {
    return rank;
  }

  public int degreesOfFreedom() {
    return cells - rank;
  }

  /** Under least squares, the residual sum of squares. */
  public double deviance() {
    return deviance;
  }

  /** The residual variance, or Pearson's χ² for each degree of freedom. */
  public double dispersion() {
    return dispersion;
  }

  /** What variances are multiplied by. Counts are never taken to vary less than by chance. */
  double scale() {
    return isLeastSquares() || dispersion > 1 ? dispersion : 1;
  }

  /** Of the log-odds of the cells that have deaths, under either method. */
  public double rSquared() {
    return 1 - squares / response.getSecondMoment();
  }

  public double adjustedRSquared() {
    long used = response.getN();
    return used > rank ? 1 - (1 - rSquared()) * (used - 1) / (used - rank) : Double.NaN;
  }

  /** In the order of the terms. */
  public List<Coefficient> coefficients() {
    Design design = layout.design;
    List<Coefficient> all = new ArrayList<>();
    for (int x = 0; x < design.ages; x++) {
      List<Effect> effects = x == 0 ? design.shared : design.local;
      for (int i = 0; i < effects.size(); i++) {
        double[] unit = new double[design.slots(x).length];
        unit[i] = 1;
        double known = equations.isDropped(x, i) ? Double.NaN : 1;
        all.add(
            new Coefficient(
                effects.get(i).term(),
                effects.get(i).cause(),
                x == 0 ? -1 : x,
                known * predictor.coefficients[x][i],
                known * Math.sqrt(scale() * equations.variance(x, unit))));
      }
    }
    all.sort(
        Comparator.comparing(Coefficient::term, Comparator.nullsFirst(Comparator.naturalOrder())));
    return all;
  }

  /** Every cell that took part. */
  public List<Point> points() {
    List<Point> points = new ArrayList<>();
    for (int x = 0; x < layout.design.ages; x++) {
      double[][] expected = new double[layout.cells.periods][layout.cells.causes];
      for (int t = 0; t < expected.length; t++) {
        predictor.expected(x, t, expected[t]);
      }
      double[][] variances = new double[layout.cells.causes][];
      int age = x;
      Arrays.setAll(variances, c -> varianceInTime(age, c));
      layout.forEachUsed(
          x, (at, t, c) -> points.add(point(at, t, c, expected[t][c], variances[c])));
    }
    return points;
  }

  private Point point(int x, int t, int c, double expected, double[] variance) {
    Cells data = layout.cells;
    double time = layout.time[t];
    double observed = Math.log(data.odds[x][t][c]);
    double fitted = predictor.logOdds(x, c, time);
    double residual = observed - fitted;
    double leverage = variance[0] + time * (variance[1] + time * variance[2]);
    if (!isLeastSquares()) {
      // One cause against all other outcomes is binomial.
      double deaths = data.deaths(x, t, c);
      double entrants = data.entrants(x, t);
      boolean open = data.ages.get(x).isOpen();
      double others = open ? 0 : Predictor.deviance(entrants - deaths, entrants - expected);
      residual =
          Math.copySign(
              Math.sqrt(Predictor.deviance(deaths, expected) + others), deaths - expected);
      leverage *= open ? expected : 1 / (1 / expected + 1 / data.base[x][t]);
    }
    double spread = leverage < 1 - 1e-6 ? Math.sqrt(scale() * (1 - leverage)) : Double.NaN;
    return new Point(t, c, observed, fitted, residual, residual / spread);
  }

  /** The unscaled variance of a fitted log-odds is a quadratic in time: its three coefficients. */
  private double[] varianceInTime(int x, int c) {
    double before = varianceAt(x, c, -1);
    double now = varianceAt(x, c, 0);
    double after = varianceAt(x, c, 1);
    return new double[] {now, (after - before) / 2, (after + before) / 2 - now};
  }

  private double varianceAt(int x, int c, double time) {
    double[] slots = new double[layout.design.slotCount()];
    for (int cause : new int[] {-1, c}) {
      slots[Design.slot(cause, false)] = 1;
      slots[Design.slot(cause, true)] = time;
    }
    return equations.variance(
        x, Arrays.stream(layout.design.slots(x)).mapToDouble(slot -> slots[slot]).toArray());
  }
}
