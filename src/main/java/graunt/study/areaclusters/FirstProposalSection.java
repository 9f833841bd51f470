package graunt.study.areaclusters;

import graunt.areas.Clustering;
import graunt.areas.Counts;
import graunt.areas.HeldOut;
import graunt.areas.Proposals.Trial;
import graunt.model.RankOne;
import graunt.outlook.Quote;
import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Section;
import graunt.report.Table;
import graunt.study.region.AreaFigures;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Lee-Carter with cluster in place of age. */
final class FirstProposalSection {
  private FirstProposalSection() {}

  static Section of(Analysis analysis, Trial trial) {
    double[] times = analysis.panel().times();
    int fitted = analysis.clustering().fitted();

    Counts counts = trial.model().whole();
    Chart.Builder rates =
        Chart.of("Crude rates by cluster", Axis.year("Year"), Axis.log(AreaFigures.RATE))
            .caption(
                "Points are observed and lines fitted; dashes are the forecast of any held-out years.");
    for (int c = 0; c < counts.rows(); c++) {
      double[] observed = new double[times.length];
      double[] modelled = new double[times.length];
      for (int t = 0; t < times.length; t++) {
        observed[t] = AreaFigures.PER * counts.rate(c, t);
        modelled[t] =
            AreaFigures.PER
                * (t < fitted
                        ? HeldOut.modelled(trial.model().fittedRate(c, t))
                        : trial.heldOut().at(c, t - fitted).forecast())
                    .value();
      }
      String name = Clustering.name(c);
      rates.line(
          analysis.clustering().label(c),
          name,
          Arrays.copyOf(times, fitted),
          Arrays.copyOf(modelled, fitted));
      if (fitted < times.length) {
        rates.dashed(
            "",
            name,
            Arrays.copyOfRange(times, fitted - 1, times.length),
            Arrays.copyOfRange(modelled, fitted - 1, times.length));
      }
      rates.points("", name, times, observed);
    }
    Chart index =
        Chart.of("Their shared index, k", Axis.year("Year"), Axis.linear("k"))
            .caption("Each cluster follows it in proportion to its b.")
            .line("", Chart.OBSERVED, Arrays.copyOf(times, fitted), trial.model().fits().get(0).k())
            .build();
    return Section.of("proposal-1", "Proposal 1: cluster in place of age")
        .text(
            "One index drives each cluster's rate at all ages together. It cannot tell an ageing"
                + " population from rising mortality, and gives no rates by age.")
        .add(rates.build())
        .add(index)
        .add(table(trial))
        .build();
  }

  private static Table table(Trial trial) {
    RankOne fit = trial.model().fits().get(0);
    List<Quote> changes =
        IntStream.range(0, fit.a().length).mapToObj(c -> trial.yearlyChange(0, c)).toList();

    Table.Builder table =
        Table.of(
                "cluster-as-age",
                "Level and response of each cluster",
                Column.label("cluster", "Cluster"),
                Column.decimals("a", "a", 3),
                Column.decimals("b", "b", 3),
                Column.decimals("yearly_change", "Change, % a year", 2),
                Column.decimals("r_squared", "", 4),
                Column.decimals("change_lower_95", "Lower 95%", 2),
                Column.decimals("change_upper_95", "Upper 95%", 2),
                Column.text(
                    "reason", changes.stream().anyMatch(Quote::isWithheld) ? "Why empty" : ""))
            .caption("A change whose interval holds zero is within chance.");
    for (int c = 0; c < fit.a().length; c++) {
      Quote change = changes.get(c);
      table.row(
          c + 1,
          fit.a()[c],
          fit.b()[c],
          change.value(),
          fit.rSquared(),
          change.lower(),
          change.upper(),
          change.whyWithheld());
    }
    return table.build();
  }
}
