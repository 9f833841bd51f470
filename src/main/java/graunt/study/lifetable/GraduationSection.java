package graunt.study.lifetable;

import graunt.data.AgeGroup;
import graunt.lifetable.Smoothed;
import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Numbers;
import graunt.report.Section;
import graunt.report.Table;
import graunt.stats.Estimate;
import java.util.Arrays;
import java.util.List;

/** The chosen year's rates, and the smooth curve that replaces them. */
final class GraduationSection {
  private GraduationSection() {}

  static Section of(PeriodTable chosen, Smoothed smoothed) {
    List<AgeGroup> ages = smoothed.ages();
    List<Estimate> logs = smoothed.curve().logRates();
    Table.Builder table =
        Table.of(
                "graduation",
                "The graduated rates",
                Column.label("age", "Age"),
                Column.decimals("log_rate", "Log rate", 4),
                Column.decimals("standard_error", "Standard error", 4),
                Column.significant("lambda", "", 6))
            .downloadOnly();
    for (int x = 0; x < ages.size(); x++) {
      table.row(
          ages.get(x), logs.get(x).value(), logs.get(x).standardError(), smoothed.curve().lambda());
    }
    double[] x = ages.stream().mapToDouble(AgeGroup::middle).toArray();
    double[] observed =
        Arrays.stream(chosen.surface().filterAges(ages::contains).ratesIn(chosen.t()))
            .map(m -> m > 0 ? m : Double.NaN)
            .toArray();
    return Section.of("graduation", "Graduation")
        .text(
            "Whittaker-Henderson's log rates θ minimise deviance + λ Σ (Δ²θ)², here with λ = %s. The first year of life and an open group keep their own rates."
                .formatted(Numbers.significant(smoothed.curve().lambda(), 4)))
        .add(
            Chart.of(
                    "Observed and graduated death rates",
                    Axis.linear("Age"),
                    Axis.log("Death rate"))
                .band(
                    "95%",
                    "graduated",
                    x,
                    logs.stream().mapToDouble(log -> Math.exp(log.lower95())).toArray(),
                    logs.stream().mapToDouble(log -> Math.exp(log.upper95())).toArray())
                .points("Observed", Chart.OBSERVED, x, observed)
                .line(
                    "Graduated",
                    "graduated",
                    x,
                    logs.stream().mapToDouble(log -> Math.exp(log.value())).toArray())
                .build())
        .add(table.build())
        .build();
  }
}
