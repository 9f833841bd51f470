package graunt.study.heat;

import static graunt.study.finding.Unit.PERCENT;
import static graunt.study.heat.Analysis.BOTH;
import static graunt.study.heat.Analysis.COLD;
import static graunt.study.heat.Analysis.HEAT;

import graunt.report.Section;
import graunt.report.Words;
import graunt.study.finding.Finding;
import graunt.study.finding.Quoted;
import graunt.study.finding.Unit;

/** How many deaths are due to cold and to heat, and what warming would do. */
final class Summary {
  private static final Unit DEGREES = Unit.decimals(1, "°");
  private static final Unit SHARE = Unit.percent(2);
  private static final Unit TIMES = Unit.decimals(2, " times");

  private Summary() {}

  static Section of(Analysis analysis) {
    Quoted warming = Unit.exact("°").bare(analysis.warming());
    Finding finding =
        new Finding()
            .answer(
                "Cold accounts for %s of deaths, and heat for %s.",
                PERCENT.of(analysis.share(COLD)), SHARE.of(analysis.share(HEAT)))
            .andAnswer(
                "Mortality is least at %s, and a warming of %s would change deaths by %s.",
                DEGREES.bare(analysis.safest()), warming, SHARE.of(analysis.change(BOTH)))
            .tile("Due to cold", PERCENT.of(analysis.share(COLD)), "")
            .tile("Due to heat", SHARE.of(analysis.share(HEAT)), "")
            .tile(
                "Least mortality",
                DEGREES.bare(analysis.safest()),
                "percentile " + (analysis.burden().safest() + 1) + " of the days")
            .tile("Net effect of warming", SHARE.of(analysis.change(BOTH)), "")
            .chart(RiskSection.curve(analysis))
            .say(
                "That is %s deaths a year from cold, and %s from heat.",
                Unit.COUNT.bare(analysis.aYear(analysis.share(COLD))),
                Unit.COUNT.bare(analysis.aYear(analysis.share(HEAT))))
            .say(
                "Over the three weeks that follow, a day at the 1st percentile brings %s the deaths of one at the safest temperature, and a day at the 99th %s.",
                TIMES.of(analysis.extremeRisk(COLD)), TIMES.of(analysis.extremeRisk(HEAT)))
            .paragraph()
            .say(
                "With every day %s warmer, deaths from cold would change by %s of all deaths, and those from heat by %s.",
                warming, SHARE.of(analysis.change(COLD)), SHARE.of(analysis.change(HEAT)))
            .caution(
                "The effect of warming assumes the same people and the same curve: no adaptation, no ageing, and days that vary as they do now. On %s of days the temperature would lie outside all that was seen, where the curve is carried on as a straight line.",
                PERCENT.bare(analysis.pastRecord()))
            .note(
                "The model finds an association. Cold's share is mostly that of mildly cold days, and may hold some of winter's other harms, such as influenza.");
    if (analysis.isSafestAtAnEnd()) {
      finding.caution(
          "The risk is least at one end of the temperatures, so the curve has no clear minimum, and the split into cold and heat is arbitrary. Use more years or a larger area.");
    }
    if (analysis.missingDays() > 0) {
      finding.note(
          "%s with no deaths or no temperature, and the three weeks after a missing temperature, are left out.",
          Words.count(analysis.missingDays(), "day"));
    }
    return finding.section();
  }
}
