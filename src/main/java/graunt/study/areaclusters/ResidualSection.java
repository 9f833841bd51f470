package graunt.study.areaclusters;

import graunt.areas.Mixture;
import graunt.report.Axis;
import graunt.report.Column;
import graunt.report.HeatMap;
import graunt.report.Section;
import graunt.report.Shading;
import graunt.report.Table;
import graunt.study.region.ResidualTable;

/** The residuals of each cluster's own model, as in Figure 30 of STAT0035. */
final class ResidualSection {
  private ResidualSection() {}

  static Section of(Analysis analysis, Mixture model) {
    Section.Builder section =
        Section.of("cluster-residuals", "Residuals by cluster")
            .text(
                "Each cluster's rates beside its own model. Chance alone makes the residuals larger where there are fewer deaths: in small clusters, and at young ages.");
    ResidualTable summary =
        new ResidualTable("cluster-residuals", Column.label("cluster", "Cluster"), "");
    Table.Builder cells =
        Table.of(
                "cluster-residual-cells",
                "Each cluster's residuals by age and year",
                Column.label("cluster", "Cluster"),
                Column.label("age", "Age"),
                Column.label("year", "Year"),
                Column.decimals("residual", "Residual", 4))
            .downloadOnly();
    for (int c = 0; c < model.parts().size(); c++) {
      double[][] residuals = model.residuals(c);
      section.add(map(analysis, analysis.clustering().label(c), "Of its own rates.", residuals));
      summary.add(Integer.toString(c + 1), "fitted", residuals);
      for (int x = 0; x < residuals.length; x++) {
        for (int t = 0; t < residuals[x].length; t++) {
          cells.row(
              c + 1, analysis.panel().ages().get(x), analysis.fitted().get(t), residuals[x][t]);
        }
      }
    }
    return section.add(summary.build()).add(cells.build()).build();
  }

  static HeatMap map(Analysis analysis, String name, String whose, double[][] residuals) {
    return new HeatMap(
        name + ": residuals",
        whose + " Red is more deaths than the model gives, blue fewer.",
        Axis.categories("Year", analysis.fitted().stream().map(String::valueOf).toList()),
        Axis.categories("Age", analysis.panel().ages().stream().map(String::valueOf).toList()),
        "Log observed less log fitted",
        Shading.DIVERGING,
        residuals);
  }
}
