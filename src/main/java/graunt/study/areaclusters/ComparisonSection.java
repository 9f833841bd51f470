package graunt.study.areaclusters;

import graunt.areas.Counts;
import graunt.areas.HeldOut;
import graunt.areas.Panel;
import graunt.areas.Proposals;
import graunt.areas.Proposals.Pair;
import graunt.areas.Proposals.Trial;
import graunt.areas.Spread;
import graunt.areas.Verdict;
import graunt.data.AgeGroup;
import graunt.data.Period;
import graunt.model.RankOne;
import graunt.outlook.Quote;
import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Section;
import graunt.report.Table;
import graunt.study.form.Choice;
import graunt.study.modelling.SvdTables;
import graunt.study.region.ResidualTable;
import java.util.List;
import java.util.stream.IntStream;

/** The models by cluster beside the national one. */
final class ComparisonSection {
  private final Analysis analysis;
  private final Proposals proposals;
  private final Panel panel;
  private final List<Period> fitted;

  private ComparisonSection(Analysis analysis, Proposals proposals) {
    this.analysis = analysis;
    this.proposals = proposals;
    panel = analysis.panel();
    fitted = analysis.fitted();
  }

  static Section of(Analysis analysis, Proposals proposals) {
    return new ComparisonSection(analysis, proposals).comparison();
  }

  private Section comparison() {
    Section.Builder section = Section.of("comparison", "Did clustering help?").add(residuals());
    proposals
        .byAge()
        .ifPresent(
            pair -> {
              pair.both()
                  .forEach(
                      trial ->
                          section.add(
                              ResidualSection.map(
                                  analysis,
                                  trial.name(),
                                  "Of the national rates.",
                                  trial.model().residuals())));
              analysis
                  .verdict()
                  .ifPresent(v -> section.add(errors(pair)).add(scores(pair)).add(verdict(v)));
              section.add(rates(pair));
            });
    return section.add(parameters()).build();
  }

  private Chart errors(Pair pair) {
    double[] ages = panel.ages().stream().mapToDouble(AgeGroup::middle).toArray();
    int last = analysis.heldOut().size() - 1;
    Chart.Builder chart =
        Chart.of(
                "Forecast errors in " + analysis.heldOut().get(last),
                Axis.linear("Age"),
                Axis.linear("Log observed less log forecast"))
            .caption("Nearer to zero is better. Above it, more died than was forecast.")
            .guide(ages[0], 0, ages[ages.length - 1], 0);
    for (Trial trial : pair.both()) {
      double[] errors =
          IntStream.range(0, ages.length)
              .mapToDouble(x -> trial.heldOut().at(x, last).residual())
              .toArray();
      chart.line(trial.name(), trial.id(), ages, errors).points("", trial.id(), ages, errors);
    }
    return chart.build();
  }

  private Table residuals() {
    ResidualTable table =
        new ResidualTable(
            proposals.byAge().isEmpty()
                ? ""
                : "lee-carter-svd is the national model and by-cluster is proposal 2, both on the"
                    + " national rates by age. cluster-as-age, proposal 1, is on the clusters' crude"
                    + " rates, so its figures do not compare with theirs.");
    for (Trial trial : proposals.all()) {
      table.add(trial.id(), "fitted", trial.model().residuals());
      if (trial.heldOut().steps() > 0) {
        table.add(trial.id(), "held-out", trial.heldOut().residuals());
      }
    }
    return table.build();
  }

  private Table scores(Pair pair) {
    Table.Builder table =
        Table.of(
                "scores",
                "The held-out years",
                Column.label("model", "Model"),
                Column.decimals("rmse", "RMSE of log rates", 4),
                Column.decimals("mape", "MAPE, %", 1),
                Column.decimals("coverage_95", "Share inside the 95% interval", 2))
            .caption("Honest intervals hold about 0.95 of what happened.");
    for (Trial trial : pair.both()) {
      HeldOut heldOut = trial.heldOut();
      table.row(
          trial.id(), Spread.of(heldOut.residuals()).rms(), heldOut.mape(), heldOut.coverage());
    }
    return table.build();
  }

  private Table verdict(Verdict verdict) {
    return Table.of(
            "verdict",
            "The verdict",
            Column.label("verdict", "Verdict"),
            Column.decimals("improvement", "Error removed, %", 1),
            Column.count("ages_closer", "Ages closer"),
            Column.count("ages", "Of"),
            Column.pValue("p", "Sign test, p"))
        .row(
            Choice.idOf(verdict.outcome()),
            100 * verdict.improvement(),
            verdict.closer(),
            verdict.ages(),
            verdict.p())
        .build();
  }

  private Table rates(Pair pair) {
    Table.Builder table =
        Table.of(
                "rates",
                "National rates: observed, fitted and forecast",
                Column.label("model", "Model"),
                Column.label("sample", "Sample"),
                Column.label("age", "Age"),
                Column.label("year", "Year"),
                Column.significant("observed", "Observed", 4),
                Column.significant("rate", "Modelled", 4),
                Column.significant("lower_95", "Lower 95%", 4),
                Column.significant("upper_95", "Upper 95%", 4),
                Column.text("reason", ""))
            .downloadOnly();
    for (Trial trial : pair.both()) {
      Counts counts = trial.model().whole();
      for (int x = 0; x < counts.rows(); x++) {
        for (int t = 0; t < counts.periods(); t++) {
          Object age = panel.ages().get(x);
          Object year = panel.periods().get(t);
          double observed = counts.rate(x, t);
          boolean seen = t < fitted.size();
          Quote rate =
              seen
                  ? HeldOut.modelled(trial.model().fittedRate(x, t))
                  : trial.heldOut().at(x, t - fitted.size()).forecast();
          table.row(
              trial.id(),
              seen ? "fitted" : "held-out",
              age,
              year,
              observed,
              rate.value(),
              rate.lower(),
              rate.upper(),
              rate.whyWithheld());
        }
      }
    }
    return table.build();
  }

  private Table parameters() {
    Table.Builder table = SvdTables.parameters(Column.label("cluster", "Cluster"));
    for (Trial trial : proposals.all()) {
      List<RankOne> fits = trial.model().fits();
      List<?> rows =
          trial.id().equals(proposals.clusterAsAge().id())
              ? IntStream.rangeClosed(1, trial.model().whole().rows()).boxed().toList()
              : panel.ages();
      for (int c = 0; c < fits.size(); c++) {
        String cluster = fits.size() > 1 ? "" + (c + 1) : "";
        addTerm(table, trial, "a", rows, fits.get(c).a(), cluster);
        addTerm(table, trial, "b", rows, fits.get(c).b(), cluster);
        addTerm(table, trial, "k", fitted, fits.get(c).k(), cluster);
      }
    }
    return table.build();
  }

  private static void addTerm(
      Table.Builder table, Trial trial, String term, List<?> at, double[] values, String cluster) {
    for (int i = 0; i < values.length; i++) {
      table.row(trial.id(), term, at.get(i), values[i], cluster);
    }
  }
}
