package graunt.study.coherent;

import graunt.forecast.LiLeeForecast;
import graunt.outlook.Coherence.View;
import graunt.report.Section;
import graunt.report.Words;
import graunt.study.finding.Finding;
import graunt.study.finding.Quoted;
import graunt.study.finding.Unit;
import java.util.List;

/** Whether the populations drift apart when each is forecast on its own. */
final class Summary {
  private static final Unit RATIO = Unit.decimals(2, "");

  private final Analysis analysis;
  private final Group group;
  private final View separate;
  private final View coherent;
  private final Finding finding = new Finding();

  private Summary(Analysis analysis) {
    this.analysis = analysis;
    group = analysis.group();
    separate = analysis.models().separate();
    coherent = analysis.models().coherent();
  }

  static Section of(Analysis analysis) {
    Summary summary = new Summary(analysis);
    summary.answer();
    summary.reversion();
    summary.repairs();
    return summary.finding.section();
  }

  private void answer() {
    Quoted observed = RATIO.bare(analysis.observedRatio());
    Quoted apart = RATIO.bare(analysis.endRatio(separate));
    Quoted together = RATIO.bare(analysis.endRatio(coherent));
    finding
        .answer(
            "%s: in %s the ratios of their rates move by %s a year at a typical age, against %s under Li-Lee.",
            analysis.driftApart()
                ? "Forecast separately, the populations do not stay together"
                : "Over this horizon the separate forecasts stay together as well as Li-Lee's",
            analysis.end(),
            Unit.percent(2).bare(analysis.pace(separate)),
            Unit.percent(2).bare(analysis.pace(coherent)))
        .tile("Ratio in " + analysis.start(), observed, analysis.ratioName())
        .tile("Separately, " + analysis.end(), apart, "")
        .tile("Li-Lee, " + analysis.end(), together, "")
        .chart(RatioSection.overTime(analysis))
        .say("The separate forecasts keep their pace for ever; Li-Lee's ratios settle.")
        .say(
            "Averaged over the ages, the ratio of %s%s was %s in %s.",
            analysis.ratioName(),
            group.size() > 2 ? ", which drifts most," : "",
            observed,
            analysis.start())
        .say(
            "By %s the separate forecasts take it from a fitted %s to %s, and Li-Lee from %s to %s.",
            analysis.end(),
            RATIO.bare(separate.ratio(analysis.focus(), 0)),
            apart,
            RATIO.bare(coherent.ratio(analysis.focus(), 0)),
            together)
        .restsOn(analysis.histories().get(analysis.focus()));
    if (!apart.quote().isWithheld()
        && analysis.crossings(separate) + analysis.crossings(coherent) > 0) {
      finding.say(
          "The higher rate becomes the lower at %s in the separate forecasts, and at %s under Li-Lee.",
          Words.count(analysis.crossings(separate), "age"), analysis.crossings(coherent));
    }
    int ahead = analysis.end().year() - analysis.start().year();
    if (ahead > 2 * analysis.yearsSeen()) {
      finding.caution(
          "The forecast reaches %s years ahead from data that spans only %s. It shows how the models behave, more than what will happen.",
          ahead, analysis.yearsSeen());
    }
  }

  private void reversion() {
    LiLeeForecast forecast = analysis.models().forecast();
    List<String> held = group.names(forecast::isHeld);
    if (!held.isEmpty()) {
      finding.caution(
          "The own index does not revert for %s. The past shows a lasting departure from the common trend, and Li-Lee simply stops it: that index is held at its last value. Coherence is then an assumption that the data does not support.",
          Words.list(held));
    }
    List<String> unproven =
        group.names(g -> !forecast.isHeld(g) && !forecast.estimated().get(g).isSignificant());
    if (!unproven.isEmpty()) {
      finding.caution(
          "The own index may not revert for %s. It is forecast to, but the data cannot tell it from a random walk, so the level at which the ratios settle is uncertain.",
          Words.list(unproven));
    }
  }

  private void repairs() {
    group.notes().forEach(finding::note);
    if (analysis.asked().method().needsCounts() && !analysis.isPoisson()) {
      finding.note(
          "The Poisson likelihood has no clear maximum for some population, as happens with few deaths. Both models were fitted by singular value decomposition instead.");
    }
    List<String> zeros = analysis.cellsWithout(true);
    if (!zeros.isEmpty()) {
      finding.note(
          "%s the zeros: %s.",
          analysis.isPoisson()
              ? "The likelihood keeps"
              : analysis.grid().hasCounts() ? "Half a death stands in for" : "The fits leave out",
          Words.list(zeros));
    }
    List<String> gaps = analysis.cellsWithout(false);
    if (!gaps.isEmpty()) {
      finding.note(
          "Missing cells have no weight, and the group's total takes their fitted values: %s.",
          Words.list(gaps));
    }
  }
}
