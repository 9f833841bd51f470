package graunt.study.causes;

import graunt.causes.LogitFit.Point;
import graunt.causes.LogitSpec.Method;
import graunt.report.Axis;
import graunt.report.Block;
import graunt.report.Chart;
import graunt.report.Numbers;
import graunt.report.Text;
import graunt.stats.Lowess;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;

/** The three residual plots of a regression. */
final class ResidualSection {
  private static final int MOST_POINTS = 1200;

  /** At each end, these many of the largest values are always drawn. */
  private static final int EXTREMES = 30;

  private static final int FEWEST_POINTS = 5;

  private ResidualSection() {}

  static List<Block> of(List<Point> all, Method method, String colour) {
    List<Point> points =
        all.stream()
            .filter(point -> Double.isFinite(point.standardised()))
            .sorted(Comparator.comparingDouble(Point::standardised))
            .toList();
    if (points.size() < FEWEST_POINTS) {
      return List.of(
          new Text(Text.Role.NOTE, "The model has a coefficient for each cell, so no residuals."));
    }
    double[] fitted = points.stream().mapToDouble(Point::fitted).toArray();
    double[] residuals = points.stream().mapToDouble(Point::residual).toArray();
    double[] standardised = points.stream().mapToDouble(Point::standardised).toArray();
    double[] roots = Arrays.stream(standardised).map(r -> Math.sqrt(Math.abs(r))).toArray();
    NormalDistribution normal = new NormalDistribution();
    double[] quantiles = new double[fitted.length];
    Arrays.setAll(quantiles, i -> normal.inverseCumulativeProbability((i + 0.5) / fitted.length));
    double edge = Math.ceil(quantiles[quantiles.length - 1]);
    String thinned =
        fitted.length <= MOST_POINTS
            ? ""
            : " The line uses all %s cells; the points are a sample that keeps the extremes."
                .formatted(Numbers.decimals(fitted.length, 0));
    Axis across = Axis.linear("Fitted log-odds");
    Axis misfit =
        Axis.linear(method != Method.MULTINOMIAL ? "Residual log-odds" : "Deviance residual");
    Chart.Builder level = Chart.of("Residuals against fitted values", across, misfit);
    Chart.Builder shape =
        Chart.of(
            "Normal quantile plot",
            Axis.linear("Normal quantile"),
            Axis.linear("Standardised residual"));
    Chart.Builder spread =
        Chart.of("Scale against fitted values", across, Axis.linear("√|standardised residual|"));
    return List.of(
        smoothed(level, fitted, residuals, colour)
            .caption("With no bias the LOWESS line stays at zero." + thinned)
            .build(),
        smoothed(shape, quantiles, standardised, colour)
            .guide(-edge, -edge, edge, edge)
            .caption("Normal residuals follow the diagonal; heavy tails bend away at the ends.")
            .build(),
        smoothed(spread, fitted, roots, colour)
            .caption("With an even variance the LOWESS line is flat, near 0.8.")
            .build());
  }

  private static Chart.Builder smoothed(
      Chart.Builder chart, double[] x, double[] y, String colour) {
    int every = (x.length + MOST_POINTS - 1) / MOST_POINTS;
    int[] drawn =
        IntStream.range(0, x.length)
            .filter(i -> i % every == 0 || i < EXTREMES || i >= x.length - EXTREMES)
            .toArray();
    Lowess line = Lowess.of(x, y);
    return chart
        .points(
            "",
            Chart.OBSERVED,
            Arrays.stream(drawn).mapToDouble(i -> x[i]).toArray(),
            Arrays.stream(drawn).mapToDouble(i -> y[i]).toArray())
        .line("LOWESS", colour, line.x(), line.y());
  }
}
