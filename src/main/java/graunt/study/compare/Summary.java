package graunt.study.compare;

import static graunt.study.finding.Unit.PERCENT;
import static graunt.study.finding.Unit.YEARS;

import graunt.data.Period;
import graunt.forecast.Pooled;
import graunt.outlook.Course;
import graunt.outlook.Quote;
import graunt.outlook.Relative;
import graunt.report.Section;
import graunt.report.Words;
import graunt.study.finding.Finding;
import graunt.study.finding.Quoted;
import graunt.study.finding.Unit;
import graunt.study.modelling.Borrowing;
import java.util.List;

/** What the models forecast, which fits best, and how far to trust that. */
final class Summary {
  private final Analysis analysis;
  private final Finding finding = new Finding();

  private Summary(Analysis analysis) {
    this.analysis = analysis;
  }

  static Section of(Analysis analysis) {
    Summary summary = new Summary(analysis);
    analysis.lead().ifPresent(summary::forecast);
    analysis.bestFit().ifPresent(summary::fit);
    summary.cautions();
    return summary.finding.section();
  }

  private void forecast(Entrant lead) {
    String name = analysis.expectancyName(analysis.age());
    Quote end = analysis.ending(lead);
    if (end.isWithheld()) {
      finding.restsOn(end);
      rate(lead);
      return;
    }
    Course past = analysis.pastExpectancy(analysis.age());
    Quote now = past.last();
    Period then = past.periods().get(past.periods().size() - 1);
    String who = who(lead);
    Period year = analysis.lastForecast();
    if (now.isWithheld()) {
      finding.answer("%s puts %s in %s at %s.", who, name, year, YEARS.of(end));
    } else {
      finding
          .answer(
              "%s puts %s in %s at %s, against %s in %s.",
              who, name, year, YEARS.of(end), YEARS.bare(now), then)
          .tile(
              Words.capitalised(name) + ", " + then,
              YEARS.bare(now),
              now.isExtrapolated() ? "from that year's rates, extended to older ages" : "observed");
    }
    finding
        .tile("Forecast for " + year, YEARS.of(end), lead.name())
        .chart(ModelSection.expectancy(analysis, lead, analysis.age(), ": " + lead.name()));
    spread(end);
  }

  /** Where life expectancy is withheld, the rates may still stand. */
  private void rate(Entrant lead) {
    int x = Math.max(0, analysis.observed().indexOfAge(analysis.age()));
    String name = "death rate at age " + analysis.observed().ages().get(x);
    Quoted rate = Unit.significant(3, "").of(lead.forecast().rates().get(x).last());
    finding
        .answer("%s puts the %s in %s at %s.", who(lead), name, analysis.lastForecast(), rate)
        .tile(Words.capitalised(name) + ", " + analysis.lastForecast(), rate, lead.name());
    if (!rate.quote().isWithheld()) {
      finding.chart(ModelSection.rate(analysis, lead, x));
    }
  }

  private static String who(Entrant lead) {
    return switch (lead.id()) {
      case "ensemble" -> "The ensemble";
      case "naive", Pooled.ID, Relative.ID -> "The " + lead.id() + " model";
      default -> lead.name();
    };
  }

  private void spread(Quote lead) {
    List<Entrant> sorted = analysis.believable();
    if (sorted.size() < 2) {
      return;
    }
    Entrant low = sorted.get(0);
    Entrant high = sorted.get(sorted.size() - 1);
    boolean beyond =
        analysis.ending(low).value() < lead.lower() || analysis.ending(high).value() > lead.upper();
    finding
        .paragraph()
        .say(
            "The %s forecasts run from %s (%s) to %s (%s)%s.",
            sorted.size() < analysis.forecasts().size() ? "plausible central" : "central",
            YEARS.bare(analysis.ending(low)),
            low.name(),
            YEARS.bare(analysis.ending(high)),
            high.name(),
            beyond
                ? ", beyond that interval: the choice of model matters more than the interval shows"
                : "");
  }

  private void fit(Entrant best) {
    List<Entrant> byBic = analysis.byBic();
    Quoted error = PERCENT.bare(Analysis.error(best));
    finding
        .tile(byBic.size() > 1 ? "Best fit, by BIC" : "Model", best.name(), "%s mean error", error)
        .paragraph();
    if (byBic.size() > 1) {
      Entrant byAic = analysis.byAic().get(0);
      finding
          .andAnswer("%s fits the past best of the %s fitted models.", best.name(), byBic.size())
          .say(
              "The BIC of %s is %s below that of %s%s.",
              best.name(),
              Unit.decimals(analysis.isCloseRun() ? 1 : 0, "").bare(analysis.bicGap()),
              byBic.get(1).name(),
              analysis.isCloseRun() ? ", too little to tell them apart" : "")
          .say(
              byAic.id().equals(best.id())
                  ? "AIC agrees."
                  : "AIC, which charges less for parameters, prefers " + byAic.name() + ".");
    }
    finding.say("%s misses the observed rates by %s on average.", best.name(), error);
    Analysis.overdispersion(best)
        .ifPresent(
            times ->
                finding.say(
                    "Deaths vary %s as much about it as chance alone would give, so AIC and BIC favour the larger models too much.",
                    Unit.decimals(1, " times").bare(times)));
  }

  private void cautions() {
    finding.restsOn(
        analysis.lead().map(e -> e.forecast().outlook().history()).orElse(analysis.history()));
    if (analysis.isLong()
        && analysis.entrants().stream().noneMatch(entrant -> entrant.id().equals(Pooled.ID))) {
      finding.note(Borrowing.advice(analysis.asked().referencesAtHand()));
    }
    analysis
        .lead()
        .filter(e -> e.fit().isEmpty() && !e.id().equals("ensemble"))
        .ifPresent(e -> e.forecast().outlook().forecast().remarks().forEach(finding::note));
    String lead = analysis.lead().map(Entrant::id).orElse("");
    for (Entrant entrant : analysis.entrants()) {
      if (!entrant.hasForecast()) {
        String what =
            entrant.isFitted()
                ? "has no forecast"
                : entrant.fit().isPresent() ? "did not converge" : "failed";
        finding.caution("%s %s. %s", entrant.name(), what, entrant.prospect().reason());
      } else if (!entrant.isPlausible() && !entrant.id().equals(lead)) {
        finding.caution(
            "The forecast of %s looks implausible. %s",
            entrant.name(), String.join(" ", entrant.forecast().outlook().faults()));
      }
    }
    if (analysis.forecasts().stream().anyMatch(entrant -> entrant.fit().isPresent())) {
      finding.note(
          "A model's intervals assume that the model is right, and in backtests they prove too narrow. A good fit need not forecast well either. %s",
          analysis.forecasts().stream().anyMatch(entrant -> entrant.id().equals("ensemble"))
              ? "The ensemble's intervals are calibrated on past errors; the backtest study measures each model on this data."
              : "Add the ensemble for intervals calibrated on past errors, or run the backtest study on this data.");
    }
  }
}
