package graunt.study.covariate;

import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Section;
import graunt.report.Table;
import graunt.stats.Correlation;
import graunt.stats.Correlation.Method;
import graunt.study.series.Association.Basis;
import graunt.study.series.CorrelationTables;
import graunt.study.series.SeriesGrid;
import java.util.List;

/** The series beside the mortality index. */
final class CorrelationSection {
  private CorrelationSection() {}

  static Section of(Analysis analysis) {
    List<Evidence> all = analysis.evidence();
    String label = analysis.asked().covariate().label();
    Section.Builder section =
        Section.of("correlation", "The series and the mortality index")
            .text("The mortality index is Lee-Carter's k: it falls as mortality improves.");
    for (Evidence one : all.stream().limit(SeriesGrid.DRAWN).toList()) {
      boolean inFinding =
          one.population().equals(analysis.lead().who()) && !Summary.showsScenarios(analysis);
      section.addAll(
          CorrelationTables.charts(one.population().name(), label, one.association())
              .subList(0, inFinding ? 1 : 2));
    }
    return section
        .add(
            CorrelationTables.correlations(
                    SeriesGrid.columns(),
                    all.stream()
                        .map(
                            one ->
                                new CorrelationTables.Entry(
                                    List.of(one.areaId(), one.sexId()), one.association()))
                        .toList())
                .build())
        .add(matrix(all))
        .add(series(analysis))
        .build();
  }

  static Chart changes(Analysis analysis, Evidence one) {
    return CorrelationTables.charts(
            one.population().name(), analysis.asked().covariate().label(), one.association())
        .get(1);
  }

  private static Table matrix(List<Evidence> all) {
    Table.Builder table =
        Table.of(
                "correlation-matrix",
                "The three measures, with p-values",
                SeriesGrid.columns(
                    Column.label("basis", "Basis"),
                    Column.decimals("pearson", "Pearson", 3),
                    Column.pValue("pearson_p", "p"),
                    Column.decimals("kendall", "Kendall", 3),
                    Column.pValue("kendall_p", "p"),
                    Column.decimals("spearman", "Spearman", 3),
                    Column.pValue("spearman_p", "p")))
            .caption(
                "These p-values take the years to be independent. That is far from true in levels, often untrue of detrended values, and roughly true of changes.");
    for (Evidence one : all) {
      for (Basis basis : Basis.values()) {
        Correlation r = one.association().correlation(Method.PEARSON, basis);
        Correlation tau = one.association().correlation(Method.KENDALL, basis);
        Correlation rho = one.association().correlation(Method.SPEARMAN, basis);
        table.row(
            one.areaId(),
            one.sexId(),
            basis.label(),
            r.estimate(),
            r.p(),
            tau.estimate(),
            tau.p(),
            rho.estimate(),
            rho.p());
      }
    }
    return table.build();
  }

  private static Table series(Analysis analysis) {
    Table.Builder table =
        Table.of(
                "series",
                "The index and the series by year",
                SeriesGrid.columns(
                    Column.label("year", "Year"),
                    Column.decimals("k", "k", 3),
                    Column.significant("z", "z", 4),
                    Column.significant("value", "Value", 4)))
            .downloadOnly();
    for (Evidence one : analysis.evidence()) {
      double[] z = one.association().series();
      for (int t = 0; t < z.length; t++) {
        table.row(
            one.areaId(),
            one.sexId(),
            one.leeCarter().surface().periods().get(t),
            one.association().index()[t],
            z[t],
            analysis.asked().covariate().transform().invert(z[t]));
      }
    }
    return table.build();
  }
}
