package graunt.study.areatrends;

import graunt.areas.AreaModel;
import graunt.areas.AreaRates;
import graunt.areas.Spread;
import graunt.data.Area;
import graunt.data.Period;
import graunt.outlook.Quote;
import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.HeatMap;
import graunt.report.Section;
import graunt.report.Shading;
import graunt.report.Table;
import graunt.study.modelling.SvdTables;
import graunt.study.region.AreaFigures;
import graunt.study.region.ResidualTable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The fitted rates beside the observed. */
final class FitSection {
  private static final int MOST_POINTS = 4_000;
  private static final int MOST_ROWS = 60;

  private FitSection() {}

  static Section of(Analysis analysis) {
    return Section.of("fit", "How well it fits")
        .add(fittedAgainstObserved(analysis))
        .add(residuals(analysis))
        .add(
            new ResidualTable("")
                .add(ModelSection.MODEL, "fitted", analysis.model().residuals())
                .build())
        .add(fitted(analysis))
        .build();
  }

  private static Chart fittedAgainstObserved(Analysis analysis) {
    AreaRates rates = analysis.rates();
    AreaModel model = analysis.model();
    List<Period> periods = analysis.panel().periods();
    int count = periods.size();
    int[] cells =
        IntStream.range(0, rates.panel().size() * count)
            .filter(
                i ->
                    Double.isFinite(model.residuals()[i / count][i % count])
                        && !analysis.fitted(i / count, i % count).isWithheld())
            .toArray();
    // Steps of the golden ratio spread a sample over areas and periods alike.
    int[] drawn =
        cells.length <= MOST_POINTS
            ? cells
            : IntStream.range(0, MOST_POINTS)
                .map(i -> cells[(int) (i * 0.6180339887498949 % 1 * cells.length)])
                .toArray();
    double[] observed =
        IntStream.of(drawn)
            .mapToDouble(i -> AreaFigures.PER * Math.exp(rates.logRates(i / count)[i % count]))
            .toArray();
    double[] fitted =
        IntStream.of(drawn)
            .mapToDouble(i -> AreaFigures.PER * model.fittedRate(i / count, i % count))
            .toArray();
    Spread range = Spread.of(Arrays.stream(fitted));
    return Chart.of(
            "Fitted against observed",
            Axis.log("Observed, per 100,000 a year"),
            Axis.log("Fitted, per 100,000 a year"))
        .caption(
            "Each point is one area in one period; a perfect fit lies on the line."
                + (drawn.length < cells.length ? " An even sample of 4,000 is drawn." : ""))
        .points("", ModelSection.MODEL, observed, fitted)
        .guide(range.min(), range.min(), range.max(), range.max())
        .build();
  }

  private static HeatMap residuals(Analysis analysis) {
    AreaModel model = analysis.model();
    List<Integer> ranked = Spread.ranked(model.misfit());
    List<Integer> rows = ranked.subList(Math.max(0, ranked.size() - MOST_ROWS), ranked.size());
    return new HeatMap(
        "Residuals by area and time",
        "Red is more deaths than the model gives, blue fewer. "
            + (rows.size() < ranked.size()
                ? "These are the %d areas that it fits worst; the download has all."
                    .formatted(MOST_ROWS)
                : "The areas that it fits worst are on top."),
        ModelSection.periodAxis(analysis.panel().periods()),
        Axis.categories("", rows.stream().map(g -> analysis.panel().area(g).name()).toList()),
        "Log observed less log fitted",
        Shading.DIVERGING,
        rows.stream().map(g -> model.residuals()[g]).toArray(double[][]::new));
  }

  private static Table fitted(Analysis analysis) {
    AreaRates rates = analysis.rates();
    AreaModel model = analysis.model();
    List<Area> areas = analysis.panel().areas();
    List<String> periods = analysis.panel().periods().stream().map(String::valueOf).toList();
    Table.Builder table =
        Table.of(
                "fitted",
                "Observed and fitted rates",
                Stream.concat(
                        SvdTables.fitted("area", "period").build().columns().stream(),
                        Stream.of(Column.text("reason", "")))
                    .toList())
            .downloadOnly();
    for (int g = 0; g < areas.size(); g++) {
      for (int t = 0; t < periods.size(); t++) {
        Quote fitted = analysis.fitted(g, t);
        table.row(
            areas.get(g).code(),
            periods.get(t),
            rates.rate(g, t),
            fitted.value(),
            model.residuals()[g][t],
            fitted.whyWithheld());
      }
    }
    return table.build();
  }
}
