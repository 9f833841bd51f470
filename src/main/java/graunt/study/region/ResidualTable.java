package graunt.study.region;

import graunt.areas.Spread;
import graunt.compute.Internal;
import graunt.report.Column;
import graunt.report.Table;

/** The table "residuals": a summary of log observed less log fitted for each model and sample. */
@Internal
public final class ResidualTable {
  private final Table.Builder table;

  public ResidualTable(String caption) {
    this("residuals", Column.label("model", "Model"), caption);
  }

  /** Under another id, and with another first column. */
  public ResidualTable(String id, Column whose, String caption) {
    table =
        Table.of(
                id,
                "Residuals of the log rates",
                whose,
                Column.label("sample", "Sample"),
                Column.decimals("min", "Min", 4),
                Column.decimals("q1", "Q1", 4),
                Column.decimals("median", "Median", 4),
                Column.decimals("mean", "Mean", 4),
                Column.decimals("q3", "Q3", 4),
                Column.decimals("max", "Max", 4),
                Column.decimals("sd", "SD", 4),
                Column.decimals("rmse", "RMSE", 4),
                Column.count("cells", "Cells"))
            .caption("Log observed less log fitted: 0.05 is a rate 5% above the model. " + caption);
  }

  public ResidualTable add(String whose, String sample, double[][] residuals) {
    Spread s = Spread.of(residuals);
    table.row(
        whose,
        sample,
        s.min(),
        s.q1(),
        s.median(),
        s.mean(),
        s.q3(),
        s.max(),
        s.sd(),
        s.rms(),
        s.count());
    return this;
  }

  public Table build() {
    return table.build();
  }
}
