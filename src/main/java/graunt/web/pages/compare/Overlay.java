package graunt.web.pages.compare;

import graunt.compute.Internal;
import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Chart.Layer;
import graunt.report.Chart.Mark;
import graunt.report.Gist;
import graunt.report.Numbers;
import graunt.report.Report;
import graunt.report.Section;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A chart of report A and its like in report B, on one pair of axes. */
@Internal
public record Overlay(Chart a, Chart b) {
  private static final int MOST_ROWS = 10;
  private static final List<Mark> DRAWN = List.of(Mark.LINE, Mark.POINTS, Mark.BARS, Mark.BAND);

  /** The two at one point of one series, and B less A. */
  public record Difference(String at, String a, String b, String gap) {}

  /** A forecast if the two have one in common, and by preference that of their summaries. */
  public static Optional<Overlay> of(Report a, Report b) {
    List<Overlay> pairs = new ArrayList<>();
    first(a).flatMap(left -> first(b).map(right -> new Overlay(left, right))).ifPresent(pairs::add);
    for (Section section : FigurePairs.of(a, b).sections()) {
      for (int i = 0; i < section.blocks().size(); i += 2) {
        if (section.blocks().get(i) instanceof Chart left
            && section.blocks().get(i + 1) instanceof Chart right) {
          pairs.add(new Overlay(left, right));
        }
      }
    }
    return pairs.stream().filter(Overlay::fits).min(Comparator.comparing(Overlay::lacksForecast));
  }

  private static Optional<Chart> first(Report report) {
    return new Gist(report).chart().filter(Chart.class::isInstance).map(Chart.class::cast);
  }

  private boolean fits() {
    return a.x().equals(b.x())
        && a.y().equals(b.y())
        && !series(a).isEmpty()
        && !series(b).isEmpty();
  }

  /** A forecast is a line over years that goes on beyond the observed points. */
  private boolean lacksForecast() {
    return a.x().scale() != Axis.Scale.YEAR || end(a, Mark.LINE) <= end(a, Mark.POINTS);
  }

  private static double end(Chart chart, Mark mark) {
    return chart.layers().stream()
        .filter(layer -> layer.mark() == mark)
        .flatMapToDouble(layer -> Arrays.stream(layer.x()))
        .max()
        .orElse(Double.NaN);
  }

  /** Its lines or bars, or with none its points. */
  private static List<Layer> series(Chart chart) {
    return Stream.of(Mark.LINE, Mark.BARS, Mark.POINTS)
        .map(mark -> chart.layers().stream().filter(layer -> layer.mark() == mark).toList())
        .filter(layers -> !layers.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private boolean isSingle() {
    return series(a).size() == 1 && series(b).size() == 1;
  }

  public Chart chart() {
    List<Layer> layers = new ArrayList<>(layers(a, "A", Chart.FIRST));
    layers.addAll(layers(b, "B", Chart.SECOND));
    String title =
        a.title().equals(b.title()) ? a.title() : "A: " + a.title() + ". B: " + b.title();
    return new Chart(title, "", a.x(), a.y(), layers);
  }

  /** One series takes its report's colour and keeps its widest band. Of several, B's are dashed. */
  private List<Layer> layers(Chart chart, String side, String colour) {
    List<Layer> layers = new ArrayList<>();
    boolean banded = !isSingle();
    for (Layer layer : chart.layers()) {
      Mark mark = layer.mark();
      if (DRAWN.contains(mark) && !(mark == Mark.BAND && banded)) {
        banded |= mark == Mark.BAND;
        boolean several = mark == Mark.LINE && !isSingle();
        layers.add(
            new Layer(
                several && side.equals("B") ? Mark.DASHED : mark,
                layer.name().isEmpty() ? side : side + ": " + layer.name(),
                several ? layer.colour() : colour,
                layer.x(),
                layer.y(),
                layer.upper()));
      }
    }
    return layers;
  }

  /** Of one series, at even steps back from its end; of several, at their ends. */
  public List<Difference> differences() {
    List<Difference> rows = new ArrayList<>();
    for (Layer left : series(a)) {
      for (Layer right : series(b)) {
        if (isSingle() || left.name().equals(right.name())) {
          List<double[]> shared = shared(left, right);
          int last = shared.size() - 1;
          int step = isSingle() ? step(shared.size()) : shared.size();
          IntStream.rangeClosed(0, last)
              .filter(i -> (last - i) % step == 0 || (i == 0 && isSingle()))
              .forEach(i -> rows.add(row(isSingle() ? "" : left.name() + ", ", shared.get(i))));
        }
      }
    }
    return rows;
  }

  private static int step(int count) {
    return count <= MOST_ROWS ? 1 : 5 * (1 + count / (5 * MOST_ROWS));
  }

  /** x, A and B, wherever both have a value. */
  private static List<double[]> shared(Layer left, Layer right) {
    List<Double> theirs = Arrays.stream(right.x()).boxed().toList();
    List<double[]> points = new ArrayList<>();
    for (int i = 0; i < left.x().length; i++) {
      int j = theirs.indexOf(left.x()[i]);
      if (j >= 0 && Double.isFinite(left.y()[i] + right.y()[j])) {
        points.add(new double[] {left.x()[i], left.y()[i], right.y()[j]});
      }
    }
    return points;
  }

  private Difference row(String series, double[] point) {
    String at =
        switch (a.x().scale()) {
          case CATEGORY -> a.x().categories().get((int) point[0]);
          case YEAR -> Numbers.exact(point[0]);
          case LINEAR, LOG ->
              Numbers.significant(point[0], point[0] == Math.rint(point[0]) ? 1 : 3);
        };
    double size = Math.max(Math.abs(point[1]), Math.abs(point[2]));
    int decimals = size == 0 ? 0 : Math.max(0, 3 - (int) Math.floor(Math.log10(size)));
    double gap = point[2] - point[1];
    return new Difference(
        series + at,
        text(point[1], decimals),
        text(point[2], decimals),
        (gap > 0 ? "+" : "") + text(gap, decimals));
  }

  private static String text(double value, int decimals) {
    return Numbers.decimals(value, decimals).replace('-', '−');
  }
}
