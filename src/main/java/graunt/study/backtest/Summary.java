package graunt.study.backtest;

import static graunt.study.finding.Unit.PERCENT;

import graunt.data.Range;
import graunt.forecast.Forecaster;
import graunt.outlook.Contest;
import graunt.outlook.Contest.Run;
import graunt.outlook.Contest.Standing;
import graunt.outlook.FigureTrial;
import graunt.outlook.Quote;
import graunt.report.Section;
import graunt.report.Words;
import graunt.study.finding.Finding;
import graunt.study.finding.Quoted;
import graunt.study.finding.Unit;
import java.util.List;

/** Which model erred least, and whose intervals held. */
final class Summary {
  private static final Unit SHARE = Unit.percent(0);

  private final Analysis analysis;
  private final Contest contest;
  private final List<Standing> standings;
  private final Finding finding = new Finding();

  private Summary(Analysis analysis) {
    this.analysis = analysis;
    contest = analysis.contest();
    standings = analysis.standings();
  }

  static Section of(Analysis analysis) {
    Summary summary = new Summary(analysis);
    if (!summary.standings.isEmpty()) {
      summary.accuracy();
      summary.stability();
      summary.coverage();
    }
    summary.gaps();
    return summary.finding.section();
  }

  private void accuracy() {
    Standing best = standings.get(0);
    Standing safest = analysis.safest();
    Quoted error = PERCENT.bare(Analysis.error(best));
    Quote bias = Analysis.bias(best);
    finding
        .answer(
            "Forecasting up to %s ahead from %s, %s missed the observed rates by %s on average%s.",
            Words.count(
                best.outcomes().stream().mapToInt(o -> o.ahead()).max().orElseThrow(), "year"),
            Range.runs(contest.origins()),
            best.forecaster().name(),
            error,
            standings.size() > 1 ? ", the least of " + standings.size() + " models" : "")
        .answer(
            "Overall it %s: forecast over actual %s came to %s.",
            bias.isWithinChance()
                ? "showed no bias"
                : bias.value() > 1 ? "was too high" : "was too low",
            bias.hasInterval() ? "deaths" : "rates",
            Unit.decimals(3, "").bare(bias))
        .tile("Smallest error", best.forecaster().name(), "%s on average", error)
        .tile(
            "Best intervals",
            safest.forecaster().name(),
            "held %s of the rates",
            SHARE.bare(Analysis.coverage(safest)))
        .chart(ScoreSection.errorByHorizon(standings));
    Analysis.furthest(best, FigureTrial.Kind.EXPECTANCY)
        .ifPresent(
            end ->
                finding.say(
                    "At %s ahead, it missed the %s by %s on average.",
                    Words.count(end.ahead(), "year"),
                    analysis.expectancyName().orElseThrow(),
                    Unit.decimals(2, " years").bare(end.error())));
    if (standings.size() > 1) {
      Standing next = standings.get(1);
      finding.say(
          "Next came %s with %s.", next.forecaster().name(), PERCENT.bare(Analysis.error(next)));
    }
    List<String> beaten =
        standings.stream()
            .dropWhile(s -> !s.forecaster().id().equals("naive"))
            .skip(1)
            .map(s -> s.forecaster().name())
            .toList();
    if (!beaten.isEmpty()) {
      finding.say("%s did worse than the naive baseline.", Words.list(beaten));
    }
  }

  private void stability() {
    if (analysis.byWindow().size() < 2 || contest.forecasters().size() < 2) {
      return;
    }
    String windows = Words.list(analysis.byWindow().keySet());
    List<String> winners = analysis.winners();
    if (winners.size() == 1) {
      finding.say(
          "%s comes first with fitting windows of %s years alike.", winners.get(0), windows);
    } else {
      finding.say(
          "The lead depends on the fitting window: over %s years it passes between %s.",
          windows, Words.list(winners));
    }
  }

  private void coverage() {
    finding.paragraph().say("A 95% interval should hold about 95% of what follows.");
    for (Standing standing : standings) {
      finding.say(
          "Those of %s held %s%s.",
          standing.forecaster().name(),
          SHARE.bare(Analysis.coverage(standing)),
          Analysis.isHonest(standing) ? "" : ", so they were too narrow");
    }
  }

  private void gaps() {
    for (Forecaster forecaster : contest.forecasters()) {
      List<Run> failed = contest.runsOf(forecaster).stream().filter(Run::failed).toList();
      if (!failed.isEmpty()) {
        finding.caution(
            "%s has no forecast from %s%s. %s",
            forecaster.name(),
            Range.runs(failed.stream().map(Run::origin).toList()),
            contest.fields().size() == 1
                ? ""
                : " in "
                    + Words.list(failed.stream().map(run -> run.area().name()).distinct().toList()),
            failed.get(0).result().reason());
      }
    }
    for (Standing best : standings.stream().limit(1).toList()) {
      List<Run> shared = contest.shared(best.forecaster());
      if (shared.isEmpty()) {
        finding.caution(
            "The models share no origin, so each is scored on its own, and the ranking is not a fair one.");
      } else if (shared.size() < contest.runsOf(best.forecaster()).size()) {
        finding.note(
            "The ranking uses only the %s at which all its models have a forecast, from %s.",
            contest.fields().size() == 1 ? "origins" : "areas and origins",
            Range.runs(shared.stream().map(Run::origin).toList()));
      }
    }
    if (!analysis.scoredShocks().isEmpty()) {
      finding.caution(
          "The scores include the shock of %s, which no forecast could have foreseen. To judge the trend alone, leave those years out.",
          Range.runs(analysis.scoredShocks()));
    }
    if (!analysis.skippedShocks().isEmpty()) {
      finding.note(
          "Where an origin had seen the shock of %s, it was kept out of the trend.",
          Range.runs(analysis.skippedShocks()));
    }
  }
}
