package graunt.study.areaclusters;

import graunt.areas.Clustering;
import graunt.areas.Proposals.Pair;
import graunt.areas.Spread;
import graunt.data.AgeGroup;
import graunt.model.RankOne;
import graunt.outlook.Quote;
import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Section;
import graunt.report.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A Lee-Carter model for each cluster. */
final class SecondProposalSection {
  private SecondProposalSection() {}

  static Section of(Analysis analysis, Pair pair) {
    double[] ages = analysis.panel().ages().stream().mapToDouble(AgeGroup::middle).toArray();
    Axis age = Axis.linear("Age");
    double[] years = Arrays.copyOf(analysis.panel().times(), analysis.clustering().fitted());
    return Section.of("proposal-2", "Proposal 2: a model for each cluster")
        .text("Each cluster has its own Lee-Carter model by age. The national model is dashed.")
        .add(terms(analysis, pair, "a", "The mean log rate at each age.", age, ages, RankOne::a))
        .add(
            terms(
                analysis,
                pair,
                "b",
                "How far each age moves with the index.",
                age,
                ages,
                RankOne::b))
        .add(
            terms(
                analysis,
                pair,
                "k",
                "The level of mortality over time.",
                Axis.year("Year"),
                years,
                RankOne::k))
        .add(fits(analysis, pair))
        .build();
  }

  private static Chart terms(
      Analysis analysis,
      Pair pair,
      String symbol,
      String caption,
      Axis x,
      double[] at,
      Function<RankOne, double[]> term) {
    Chart.Builder chart = Chart.of(symbol + " by cluster", x, Axis.linear(symbol)).caption(caption);
    List<RankOne> fits = pair.byCluster().model().fits();
    for (int c = 0; c < fits.size(); c++) {
      chart.line(analysis.clustering().label(c), Clustering.name(c), at, term.apply(fits.get(c)));
    }
    RankOne national = pair.national().model().fits().get(0);
    return chart.dashed("National", Chart.OBSERVED, at, term.apply(national)).build();
  }

  private static Table fits(Analysis analysis, Pair pair) {
    List<Quote> changes =
        new ArrayList<>(
            IntStream.range(0, analysis.clustering().count())
                .mapToObj(c -> pair.byCluster().yearlyChange(c))
                .toList());
    changes.add(pair.national().yearlyChange(0));

    boolean heldOut = !analysis.heldOut().isEmpty();
    Table.Builder table =
        Table.of(
                "cluster-fits",
                "Each cluster's model",
                Column.label("cluster", "Cluster"),
                Column.decimals("r_squared", "R²", 3),
                Column.decimals("yearly_change", "Change, % a year", 2),
                Column.decimals("own_rmse", heldOut ? "Error, own model" : "", 4),
                Column.decimals("national_rmse", heldOut ? "Error, national model" : "", 4),
                Column.decimals("change_lower_95", "Change, lower 95%", 2),
                Column.decimals("change_upper_95", "Change, upper 95%", 2),
                Column.text(
                    "reason", changes.stream().anyMatch(Quote::isWithheld) ? "Why empty" : ""))
            .caption(
                "The change is the drift of the fitted rates, averaged over the age groups; it is within chance if its interval holds zero."
                    + (heldOut
                        ? " The errors are the RMSE of the cluster's own held-out log rates."
                        : ""));
    List<RankOne> fits = pair.byCluster().model().fits();
    for (int c = 0; c <= fits.size(); c++) {
      RankOne fit = c < fits.size() ? fits.get(c) : pair.national().model().fits().get(0);

      Quote change = changes.get(c);
      boolean own = c < fits.size();
      table.row(
          own ? c + 1 : "national",
          fit.rSquared(),
          change.value(),
          own ? Spread.of(pair.errorsWithin(c, true)).rms() : Double.NaN,
          own ? Spread.of(pair.errorsWithin(c, false)).rms() : Double.NaN,
          change.lower(),
          change.upper(),
          change.whyWithheld());
    }
    return table.build();
  }
}
