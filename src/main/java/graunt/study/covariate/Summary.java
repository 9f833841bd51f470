package graunt.study.covariate;

import graunt.model.Attempt;
import graunt.outlook.History;
import graunt.report.Section;
import graunt.report.Words;
import graunt.study.covariate.Analysis.Tested;
import graunt.study.finding.Finding;
import graunt.study.finding.Quoted;
import graunt.study.finding.Unit;
import graunt.study.form.Population;
import graunt.study.scenario.ScenarioSection;
import graunt.study.scenario.ScenarioSummary;
import graunt.study.series.Association.Basis;
import graunt.study.series.Covariate;
import graunt.study.series.SeriesGrid;
import graunt.study.series.Transform;
import graunt.study.series.Wording;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the evidence supports, and what the scenarios would mean. */
final class Summary {
  private Summary() {}

  static Section of(Analysis analysis) {
    Covariate covariate = analysis.asked().covariate();
    Tested lead = analysis.lead();
    boolean alone = analysis.tested().size() == 1;
    String whose = alone ? "" : lead.who().name();
    Finding finding = new Finding();
    verdict(analysis, finding);
    for (Basis basis : List.of(Basis.LEVELS, Basis.DIFFERENCES)) {
      if (!lead.calm().correlation(basis).isWithheld()) {
        finding.tile(
            "Correlation in " + basis.label(),
            Wording.CORRELATION.bare(lead.calm().correlation(basis)),
            whose);
      }
    }
    if (lead.calm().association().effect().isKnown()) {
      finding
          .tile(
              "Death rates after " + EffectSection.rise(analysis),
              Wording.SIGNED_PERCENT.of(analysis.effect()),
              "")
          .say(
              "%s, %s in %s beyond its trend goes with a change in death rates of %s.%s",
              alone ? "At all ages together" : "Where the evidence is strongest (" + whose + ")",
              EffectSection.rise(analysis),
              covariate.withTransform(Transform.NONE).label(),
              Wording.SIGNED_PERCENT.of(analysis.effect()),
              alone ? "" : " The interval does not allow for that choice.");
    }
    finding
        .paragraph()
        .say(
            Wording.correlations(
                covariate.label(), analysis.calm().stream().map(Evidence::association).toList()));
    placebo(analysis, finding.paragraph());
    lead.futures()
        .result()
        .ifPresentOrElse(
            futures ->
                ScenarioSummary.tell(
                    finding,
                    lead.who(),
                    alone ? "" : " for " + whose,
                    futures,
                    analysis.supports(lead.calm())),
            () ->
                finding.caution(
                    "There is no forecast under the scenarios. %s", lead.futures().reason()));
    if (!showsScenarios(analysis)) {
      finding.chart(CorrelationSection.changes(analysis, lead.all()));
    }
    cautions(analysis, finding);
    return finding.section();
  }

  /** Whether the scenarios give the chart. If not, the yearly changes do. */
  static boolean showsScenarios(Analysis analysis) {
    Tested lead = analysis.lead();
    return lead.futures()
        .result()
        .flatMap(futures -> ScenarioSection.headline(lead.who(), futures))
        .isPresent();
  }

  private static void verdict(Analysis analysis, Finding finding) {
    List<String> supported =
        analysis.calm().stream()
            .filter(analysis::supports)
            .map(one -> "“" + one.population().name() + "”")
            .toList();
    String label = analysis.asked().covariate().label();
    Quoted p = Wording.P.bare(analysis.adjustedP(analysis.lead().calm()));
    int all = analysis.tested().size();
    if (supported.isEmpty()) {
      finding.answer(
          "The data gives no evidence that %s affects mortality, once their trends are allowed for (%s, allowing for the number of tests), though it cannot rule out a small effect.",
          label, p);
    } else {
      finding
          .answer(
              "Mortality moves with %s by more than a shared trend explains%s (%s, allowing for the number of tests).",
              label,
              all == 1
                  ? ""
                  : supported.size() == all
                      ? ", in every population"
                      : ", in %s but in no other population".formatted(Words.list(supported)),
              p)
          .caution("This is an association: the study cannot show that the series is its cause.");
    }
  }

  private static void placebo(Analysis analysis, Finding finding) {
    List<Evidence> fitted = analysis.calm().stream().filter(Evidence::hasGains).toList();
    Evidence lead = analysis.lead().calm();
    if (!lead.hasGains()) {
      return;
    }
    finding.say(
        "Giving Lee-Carter an effect of the series at each age lowers its deviance by %s%s, and a plain linear trend in its place by %s.",
        Unit.PERCENT.bare(lead.gain()),
        fitted.size() == 1 ? "" : " for " + lead.population().name(),
        Unit.PERCENT.bare(lead.placeboGain()));
    long asWell = fitted.stream().filter(Evidence::placeboDoesAsWell).count();
    if (asWell > 0) {
      finding.say(
          "This placebo does about as well as the series, or better%s, so the better fit is no evidence of a cause.",
          asWell == fitted.size()
              ? ""
              : ", in %d of %d populations".formatted(asWell, fitted.size()));
    } else {
      finding.say(
          analysis.beatsLookalikes()
              ? "The series does better than this placebo, and better than made-up series that resemble it."
              : "The series does better than this placebo, but made-up series that resemble it often do as well.");
    }
  }

  private static void cautions(Analysis analysis, Finding finding) {
    List<Population> grid = analysis.asked().grid();
    Map<Population, History> histories = new LinkedHashMap<>();
    for (int i = 0; i < grid.size(); i++) {
      Attempt<Tested> attempt = analysis.attempts().get(i);
      if (attempt.result().isEmpty()) {
        finding.caution("%s is left out. %s", grid.get(i).name(), attempt.reason());
      }
    }
    for (Tested one : analysis.tested()) {
      histories.put(one.who(), one.history());
      if (!one.calm().leeCarter().converged()) {
        finding.caution(
            "Lee-Carter did not converge for %s, so its figures are in doubt.", one.who().name());
      }
    }
    if (!analysis.lead().all().leeCarter().cells().hasCounts()) {
      finding.caution(
          "The data has rates alone. The index is fitted by SVD; the effect models and the scenarios need deaths and exposure.");
    }
    SeriesGrid.restsOn(finding, histories, analysis.lead().who());
    if (histories.values().stream().anyMatch(History::skipsShocks)) {
      finding.note(Wording.WITHOUT_SHOCKS);
    }
    SeriesGrid.notes(grid, List.of(analysis.asked().covariate())).forEach(finding::note);
  }
}
