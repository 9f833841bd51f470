package graunt.web.pages.explore;

import graunt.report.Axis;
import graunt.report.Chart;
import graunt.web.render.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** One column of a cube along one dimension, with a series for each value of the others. */
record CubeChart(Cube cube, int along, int measure) {
  static final int MOST_SERIES = 12;
  private static final int MOST_CATEGORIES = 400;
  private static final int MOST_WITH_INTERVALS = 4;

  /** Rates that span more than this factor are drawn on a log scale. */
  private static final double WIDE_SPAN = 20;

  /** The dimensions that still have several values, besides that of the axis. */
  List<Integer> free() {
    return cube.dimensions().stream().filter(c -> c != along && cube.values(c).size() > 1).toList();
  }

  /** Empty if there is too much to draw, or nothing. */
  Optional<Chart> chart(String title) {
    boolean scale = cube.isScale(along);
    Map<List<String>, List<Integer>> series = series(scale);
    List<String> labels = cube.values(along);
    if (series.isEmpty()
        || series.size() > MOST_SERIES
        || (!scale && labels.size() > MOST_CATEGORIES)) {
      return Optional.empty();
    }
    String name = Names.heading(cube.column(measure));
    Chart.Builder chart =
        Chart.of(title, across(scale, labels), up(name)).caption(cube.table().caption());
    boolean joined = scale || labels.stream().allMatch(label -> label.matches("\\d{4}\\b.*"));
    Optional<String> interval = interval().filter(any -> series.size() <= MOST_WITH_INTERVALS);
    List<Integer> free = free();
    series.forEach(
        (key, rows) -> {
          double[] x =
              rows.stream()
                  .mapToDouble(
                      r -> scale ? cube.number(r, along) : labels.indexOf(cube.text(r, along)))
                  .toArray();
          boolean line = joined && Arrays.stream(x).distinct().count() == x.length;
          String colour = key.isEmpty() ? model(rows.get(0)) : String.join(", ", key);
          String label = key.isEmpty() ? name : label(free, rows.get(0));
          interval.ifPresent(
              prefix -> {
                double[] lower = numbers(rows, cube.indexOf(prefix + "lower_95"));
                double[] upper = numbers(rows, cube.indexOf(prefix + "upper_95"));
                String entry = key.isEmpty() ? "95%" : label + ", 95%";
                if (line) {
                  chart.band(entry, colour, x, lower, upper);
                } else {
                  chart.range(entry, colour, x, lower, upper);
                }
              });
          Chart.Mark mark = line ? Chart.Mark.LINE : Chart.Mark.POINTS;
          chart.add(mark, label, colour, x, numbers(rows, measure));
        });
    return Optional.of(chart.build());
  }

  /** A model keeps its colour when it is drawn alone. */
  private String model(int row) {
    int model = cube.indexOf("model");
    return model < 0 ? "" : cube.text(row, model);
  }

  private String label(List<Integer> free, int row) {
    return free.stream()
        .map(c -> Names.of(cube.column(c), cube.text(row, c)))
        .collect(Collectors.joining(", "));
  }

  private Map<List<String>, List<Integer>> series(boolean scale) {
    List<Integer> free = free();
    Map<List<String>, List<Integer>> series = new LinkedHashMap<>();
    for (int r : (scale ? cube.sorted(along, false) : cube).rows()) {
      if (!scale || !Double.isNaN(cube.number(r, along))) {
        List<String> key = free.stream().map(c -> cube.text(r, c)).toList();
        series.computeIfAbsent(key, any -> new ArrayList<>()).add(r);
      }
    }
    return series;
  }

  private Axis across(boolean scale, List<String> labels) {
    String label = Names.heading(cube.column(along));
    if (!scale) {
      return Axis.categories(
          label, labels.stream().map(text -> Names.of(cube.column(along), text)).toList());
    }
    boolean years = labels.stream().anyMatch(text -> text.matches("(1[6-9]|2[0-2])\\d\\d(-.*)?"));
    return years ? Axis.year(label) : Axis.linear(label);
  }

  private Axis up(String label) {
    DoubleSummaryStatistics all =
        Arrays.stream(numbers(cube.rows(), measure)).filter(Double::isFinite).summaryStatistics();
    boolean rates = all.getMin() > 0 && all.getMin() < 0.05;
    return rates && all.getMax() > WIDE_SPAN * all.getMin() ? Axis.log(label) : Axis.linear(label);
  }

  private double[] numbers(List<Integer> rows, int c) {
    return rows.stream().mapToDouble(r -> cube.number(r, c)).toArray();
  }

  /** What the names of the measure's interval start with, if it has one in these rows. */
  private Optional<String> interval() {
    String own = cube.column(measure).name() + "_";
    String prefix = cube.indexOf(own + "lower_95") >= 0 ? own : "";
    int lower = cube.indexOf(prefix + "lower_95");
    return Optional.of(prefix)
        .filter(any -> cube.measures().contains(lower) && cube.indexOf(prefix + "upper_95") >= 0)
        .filter(any -> !prefix.isEmpty() || estimate(cube).equals(Optional.of(measure)));
  }

  /** The column that lower_95 and upper_95 are about: the earlier one nearest their middle. */
  static Optional<Integer> estimate(Cube cube) {
    int lower = cube.indexOf("lower_95");
    int upper = cube.indexOf("upper_95");
    return cube.measures().stream()
        .filter(c -> c < lower && upper >= 0 && offCentre(cube, c, lower, upper) < 0.5)
        .min(Comparator.comparingDouble(c -> offCentre(cube, c, lower, upper)));
  }

  /** The mean distance from the middle of the interval, in its widths. */
  private static double offCentre(Cube cube, int c, int lower, int upper) {
    return cube.rows().stream()
        .mapToDouble(
            r -> {
              double low = cube.number(r, lower);
              double high = cube.number(r, upper);
              return Math.abs(cube.number(r, c) - (low + high) / 2) / (high - low);
            })
        .filter(Double::isFinite)
        .average()
        .orElse(1);
  }
}
