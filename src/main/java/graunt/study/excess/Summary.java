package graunt.study.excess;

import static graunt.study.finding.Unit.COUNT;
import static graunt.study.finding.Unit.PERCENT;

import graunt.data.Range;
import graunt.excess.Excess.Method;
import graunt.outlook.Quote;
import graunt.report.Section;
import graunt.report.Words;
import graunt.study.finding.Finding;
import graunt.study.finding.Unit;
import graunt.study.form.Choice;

/** How many more died than expected, and how much that depends on the method. */
final class Summary {
  /** Past so many years, a baseline's trend is a forecast. */
  private static final int FAR = 3;

  private Summary() {}

  static Section of(Analysis analysis) {
    Quote excess = Analysis.excess(analysis.chosen());
    boolean fewer = excess.value() < 0;
    Finding finding =
        new Finding()
            .answer(
                "From %s to %s, the deaths %s than expected came to %s, or %s.",
                analysis.periods().get(0).start(),
                analysis.lastDay(),
                fewer ? "fewer" : "more",
                COUNT.of(fewer ? excess.map(deaths -> -deaths) : excess),
                PERCENT.bare(
                    Analysis.percent(analysis.chosen()).map(percent -> fewer ? -percent : percent)))
            .andAnswer(
                "%s died, where %s were expected.",
                COUNT.bare(analysis.observed()), COUNT.bare(analysis.expected()))
            .tile("Excess deaths", COUNT.of(excess), "")
            .tile("Of the expected deaths", PERCENT.of(Analysis.percent(analysis.chosen())), "")
            .chart(PeriodSection.deaths(analysis));
    analysis
        .standardised()
        .ifPresent(
            rate ->
                finding.tile(
                    "Standardised excess",
                    Unit.decimals(1, "").of(rate.excess()),
                    "per 100,000 a year"));
    analysis
        .yearsLost()
        .result()
        .ifPresent(years -> finding.tile("Years of life lost", COUNT.of(years), ""));
    methods(analysis, finding);
    cautions(analysis, finding);
    return finding.section();
  }

  private static void methods(Analysis analysis, Finding finding) {
    Method chosen = analysis.asked().method();
    for (Choice<Method> other : Parameters.METHODS) {
      if (other.value() != chosen) {
        finding.say(
            "By the method \"%s\" the excess is %s.",
            other.label(), COUNT.bare(Analysis.excess(analysis.by(other.value()))));
      }
    }
    int tried = analysis.trialsOf(chosen).size();
    if (tried == 0) {
      finding.caution(
          "The data has no other ordinary year with a baseline of its own, so the interval could not be tried.");
    } else {
      finding.say(
          "Tried on the same part of %s, this method's interval held zero in %s.",
          Words.count(tried, "ordinary year"), analysis.held(chosen));
    }
    if (analysis.held(chosen) < tried * 3 / 4) {
      finding.caution(
          "In ordinary years this method often finds an excess or a shortfall, so its interval is too narrow here.");
    }
    if (chosen != Method.BY_AGE) {
      finding.caution(
          "This method %s, and its interval takes the periods as independent. \"By age\" does neither.",
          chosen == Method.MEAN
              ? "ignores trend and ageing"
              : "sees ageing only as part of a straight line");
    }
  }

  private static void cautions(Analysis analysis, Finding finding) {
    Parameters asked = analysis.asked();
    if (!analysis.late().isEmpty()) {
      finding.caution(
          "Deaths fall off at the end of the data (%s), as late registration makes them do. The excess is then too low: end the period earlier.",
          Words.list(analysis.late()));
    }
    if (asked.to().isAfter(analysis.lastDay())) {
      finding.caution(
          "The data ends on %s, before the end of the period asked for.", analysis.lastDay());
    }
    if (analysis.yearsCarried() > FAR) {
      finding.caution(
          "The baseline ends %s before the period does. Its trend may have bent since, which the interval does not allow for.",
          Words.count(analysis.yearsCarried(), "year"));
    }
    finding.note(
        "The baseline is the ordinary periods of %s.", Range.runs(analysis.baselineYears()));
    if (!analysis.isExposed()) {
      finding.note(
          "The population is not known throughout, so its growth counts as part of each group's trend, and there is no standardised rate.");
    }
    finding.note(
        analysis.yearsLost().result().isPresent()
            ? "Years of life lost give each death the life expectancy of its age. Those who die in a crisis tend to be frailer, so the true loss is likely smaller."
            : analysis.yearsLost().reason());
  }
}
