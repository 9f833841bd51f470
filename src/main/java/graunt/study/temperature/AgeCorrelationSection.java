package graunt.study.temperature;

import graunt.data.AgeGroup;
import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Section;
import graunt.report.Table;
import graunt.study.modelling.FanCharts;
import graunt.study.series.SeriesGrid;
import graunt.temperature.AgeCorrelation;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;

/** ct(x), the correlation of each age's rate with temperature, and how it moves with the window. */
final class AgeCorrelationSection {
  private AgeCorrelationSection() {}

  static Section of(Analysis analysis) {
    Parameters asked = analysis.asked();
    Section.Builder section =
        Section.of("by-age", "Correlation by age")
            .text(
                "ct(x) is Pearson's correlation of the death rate at age x with temperature, over the fitted years. The Seklecka model uses it above the threshold age. It is taken in levels, so it too is mostly a shared trend wherever the correlation of changes is near zero.");
    List<Sample> samples = asked.grid().size() == 1 ? analysis.samples() : analysis.firstSeason();
    for (Sample sample : samples.stream().limit(SeriesGrid.DRAWN).toList()) {
      List<Window> windows = analysis.windowsOf(sample);
      section.add(byColumn(windows.get(0)));
      if (windows.size() > 1) {
        section.add(byWindow(windows, asked.thresholds().first()));
      }
    }
    return section.add(robustness(analysis)).add(table(analysis)).build();
  }

  private static Chart.Builder chart(String title, Sample sample) {
    double[] ages = sample.surface().ageMiddles();
    return Chart.of(sample.name() + ": " + title, FanCharts.AGE, Axis.linear("Correlation"))
        .guide(ages[0], 0, ages[ages.length - 1], 0);
  }

  private static Chart byColumn(Window window) {
    Chart.Builder chart =
        chart("by temperature", window.sample())
            .caption("Solid lines are in levels, and dashed ones in yearly changes.");
    for (AgeCorrelation ct : window.byAge()) {
      String colour = "seklecka-" + ct.column();
      chart
          .line(ct.column(), colour, ct.ages(), ct.levels())
          .dashed("", colour, ct.ages(), ct.changes());
    }
    return chart.build();
  }

  private static Chart byWindow(List<Window> windows, int threshold) {
    List<AgeCorrelation> longest = windows.get(0).byAge();
    AgeCorrelation strongest =
        Collections.max(
            longest, Comparator.comparingDouble(ct -> Math.abs(ct.meanAbove(threshold))));
    Chart.Builder chart =
        chart("by window", windows.get(0).sample())
            .caption(
                "With " + strongest.column() + ". Lines that lie together show a robust ct(x).");
    for (int i = 0; i < windows.size(); i++) {
      Window window = windows.get(windows.size() - 1 - i);
      AgeCorrelation ct = window.byAge().get(longest.indexOf(strongest));
      chart.line("To " + window.lastYear(), Chart.shade(i, windows.size()), ct.ages(), ct.levels());
    }
    return chart.build();
  }

  private static Table robustness(Analysis analysis) {
    int threshold = analysis.asked().thresholds().first();
    Table.Builder table =
        Table.of(
                "robustness",
                "ct(x) above age " + threshold + ", over the fitting windows",
                Sample.columns(
                    Column.label("column", "Temperature"),
                    Column.decimals("mean", "Mean, to " + analysis.asked().longestLastYear(), 2),
                    Column.decimals("lowest_mean", "Lowest mean", 2),
                    Column.decimals("highest_mean", "Highest mean", 2),
                    Column.decimals("largest_shift", "Largest shift at one age", 2)))
            .caption("The shift is from the longest window to any other.");
    for (Sample sample : analysis.samples()) {
      List<Window> windows = analysis.windowsOf(sample);
      for (int c = 0; c < sample.temperatures().size(); c++) {
        int column = c;
        List<AgeCorrelation> all = windows.stream().map(w -> w.byAge().get(column)).toList();

        var means = all.stream().mapToDouble(ct -> ct.meanAbove(threshold)).summaryStatistics();
        DoubleStream shifts =
            all.stream().mapToDouble(ct -> ct.largestShift(all.get(0), threshold));
        table.row(
            sample.row(
                all.get(0).column(),
                all.get(0).meanAbove(threshold),
                means.getMin(),
                means.getMax(),
                shifts.filter(Double::isFinite).max().orElse(Double.NaN)));
      }
    }
    return table.build();
  }

  private static Table table(Analysis analysis) {
    Table.Builder table =
        Table.of(
                "age-correlations",
                "Correlation by age and window",
                Window.columns(
                    Column.label("column", "Temperature"),
                    Column.label("age", "Age"),
                    Column.decimals("pearson", "Levels", 3),
                    Column.decimals("pearson_differences", "Yearly changes", 3)))
            .downloadOnly();
    for (Window window : analysis.windows()) {
      List<AgeGroup> ages = window.sample().surface().ages();
      for (AgeCorrelation ct : window.byAge()) {
        for (int x = 0; x < ages.size(); x++) {
          table.row(window.row(ct.column(), ages.get(x), ct.levels()[x], ct.changes()[x]));
        }
      }
    }
    return table.build();
  }
}
