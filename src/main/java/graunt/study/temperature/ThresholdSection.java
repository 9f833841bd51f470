package graunt.study.temperature;

import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Section;
import graunt.report.Table;
import graunt.study.series.SeriesGrid;
import graunt.study.temperature.Window.Criterion;
import graunt.temperature.Contender.Role;
import graunt.temperature.Search;
import graunt.temperature.ThresholdVote;
import java.util.List;
import java.util.stream.Stream;

/** The search for the threshold age. */
final class ThresholdSection {
  private ThresholdSection() {}

  static Section of(Analysis analysis) {
    return Section.of("threshold", "The threshold age")
        .addAll(charts(analysis).skip(Summary.showsScenarios(analysis) ? 0 : 1).toList())
        .add(votes(analysis))
        .add(thresholds(analysis))
        .build();
  }

  static Stream<Chart> charts(Analysis analysis) {
    Parameters asked = analysis.asked();
    List<Window> searched =
        analysis.longestWindows().stream()
            .filter(
                window ->
                    asked.searches()
                        && window.sample().season() == asked.seasons().first()
                        && window.best(Criterion.AIC, Role.TEMPERATURE).isPresent())
            .limit(SeriesGrid.DRAWN)
            .toList();
    return Stream.concat(
        asked.byMape() && !searched.isEmpty() ? Stream.of(meanErrors(analysis)) : Stream.empty(),
        searched.stream().map(ThresholdSection::search));
  }

  private static Chart meanErrors(Analysis analysis) {
    List<ThresholdVote> votes =
        analysis.votes().getOrDefault(analysis.asked().longestLastYear(), List.of());
    return Chart.of(
            "Mean MAPE of all data sets, by threshold",
            Axis.linear("Threshold age"),
            Axis.linear("MAPE of log rates, %"))
        .caption(
            "Of the Seklecka models. It decides among the ages at which they beat the other models most often.")
        .line(
            "",
            "seklecka",
            votes.stream().mapToDouble(ThresholdVote::threshold).toArray(),
            votes.stream().mapToDouble(ThresholdVote::meanMapeLog).toArray())
        .build();
  }

  private static Table votes(Analysis analysis) {
    String longest = Integer.toString(analysis.asked().longestLastYear());
    Table.Builder table =
        Table.of(
                "threshold-choice",
                "One threshold for all data sets",
                Column.label("last_year", "Fitted to"),
                Column.label("threshold", "Threshold"),
                Column.count("wins", "Beats the other models"),
                Column.count("cases", "Of"),
                Column.decimals("mean_mape_log", "Mean MAPE of logs, %", 4),
                Column.label("best", ""))
            .caption(
                "The thesis's rule (its note 31): the age at which the Seklecka model most often has a lower MAPE than Lee-Carter, Plat and O'Hare-Li. Here a tie goes to the lowest mean. "
                    + (analysis.asked().byMape()
                        ? "The age in bold is used."
                        : "To use the age in bold, set thresholdBy to mape."))
            .show(row -> row.text("last_year").equals(longest));
    analysis
        .votes()
        .forEach(
            (year, votes) -> {
              for (ThresholdVote vote : votes) {
                boolean best = vote.equals(ThresholdVote.best(votes));
                table.row(
                    year,
                    vote.threshold(),
                    vote.wins(),
                    vote.cases(),
                    vote.meanMapeLog(),
                    best ? "yes" : "");
                if (best) {
                  table.mark("threshold");
                }
              }
            });
    return table.build();
  }

  private static Chart search(Window window) {
    Chart.Builder chart =
        Chart.of(
                window.sample().name() + ": AIC by threshold",
                Axis.linear("Threshold age"),
                Axis.linear("AIC"))
            .caption(
                "Fitted to "
                    + window.lastYear()
                    + ". Within a few points of the lowest, the data cannot choose.");
    for (Search search : window.searches()) {
      if (search.contender().role() != Role.BASELINE && !search.scores().isEmpty()) {
        chart.line(
            search.contender().name(),
            search.contender().id(),
            search.scores().keySet().stream().mapToDouble(age -> age).toArray(),
            search.scores().values().stream().mapToDouble(Search.Score::aic).toArray());
      }
    }
    return chart.build();
  }

  private static Table thresholds(Analysis analysis) {
    Table.Builder table =
        Table.of(
                "thresholds",
                "AIC at each threshold age",
                Window.columns(
                    Column.label("model", "Model"),
                    Column.label("threshold", "Threshold"),
                    Column.decimals("aic", "AIC", 1),
                    Column.decimals("mape_log", "MAPE of logs, %", 4)))
            .downloadOnly();
    for (Window window : analysis.windows()) {
      for (Search search : window.searches()) {
        if (search.contender().role() != Role.BASELINE) {
          search
              .scores()
              .forEach(
                  (age, score) ->
                      table.row(
                          window.row(search.contender().id(), age, score.aic(), score.mapeLog())));
        }
      }
    }
    return table.build();
  }
}
