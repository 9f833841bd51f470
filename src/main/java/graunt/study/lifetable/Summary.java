package graunt.study.lifetable;

import graunt.data.AgeGroup;
import graunt.lifetable.LifeTable;
import graunt.lifetable.law.LawFit;
import graunt.outlook.Observed;
import graunt.outlook.Quote;
import graunt.report.Section;
import graunt.report.Words;
import graunt.study.finding.Finding;
import graunt.study.finding.Unit;
import graunt.study.lifetable.Analysis.Difference;
import java.util.List;

/** How long people live, and how that compares. */
final class Summary {
  private static final Unit YEARS = Unit.decimals(2, " years");
  private static final Unit AGE = Unit.decimals(1, "");

  private Summary() {}

  static Section of(Analysis analysis) {
    PeriodTable chosen = analysis.chosen();
    Finding finding = new Finding();
    answer(finding, chosen);
    tiles(finding, chosen);
    analysis.difference().ifPresent(difference -> compare(finding, difference));
    finding.chart(
        analysis
            .difference()
            .flatMap(DifferenceSection::chart)
            .orElseGet(() -> TrendsSection.survivalCurves(analysis)));
    analysis.convergedLaws().stream().findFirst().ifPresent(best -> law(finding, analysis, best));
    cautions(finding, analysis);
    return finding.section();
  }

  private static void answer(Finding finding, PeriodTable chosen) {
    LifeTable table = chosen.table();
    int first = table.start(0);
    String who = first == 0 ? "a newborn" : "someone aged " + first;
    String sentence = "At the death rates of %s, %s would live %s on average%s.";
    Quote expectancy = chosen.expectancy(0);
    String within = LifeTableRows.end(table).map(age -> " before age " + age).orElse("");
    finding.answer(
        sentence.replace("live", first == 0 ? "live" : "live another"),
        chosen.period(),
        who,
        YEARS.bare(expectancy),
        within);
    int end = table.plan().ownRows();
    if (expectancy.isWithheld() && end < table.size()) {
      finding.answer(
          sentence,
          chosen.period(),
          who,
          YEARS.bare(chosen.yearsWithinData()),
          " before age " + table.start(end) + "; the data cannot say how long after");
    }
  }

  private static void tiles(Finding finding, PeriodTable chosen) {
    LifeTable table = chosen.table();
    int first = table.start(0);
    String detail = chosen.error().isPresent() ? "" : "no interval, as the deaths are not known";
    finding.tile(
        LifeTableRows.expectancyName(table, first), YEARS.of(chosen.expectancy(0)), detail);
    if (first < PeriodTable.PENSION_AGE
        && table.start(table.size() - 1) > PeriodTable.PENSION_AGE) {
      String name = LifeTableRows.expectancyName(table, PeriodTable.PENSION_AGE);
      chosen.atPensionAge().ifPresent(e -> finding.tile(name, YEARS.of(e), detail));
    }
    chosen
        .ageAtDeath(0.5)
        .ifPresent(age -> finding.tile("Median age at death", AGE.of(age), "half live longer"));
    chosen
        .modalAge()
        .ifPresent(
            age -> finding.tile("Modal age at death", AGE.of(age), "the commonest among adults"));
  }

  private static void compare(Finding finding, Difference difference) {
    Quote gap = difference.years();
    if (Math.abs(gap.value()) < 0.005) {
      finding.answer("That is the same as for %s.", difference.baselineName());
      return;
    }
    boolean less = gap.value() < 0;
    finding.answer(
        "That is %s %s than for %s.",
        YEARS.of(less ? gap.map(years -> -years) : gap),
        less ? "less" : "more",
        difference.baselineName());
    if (!gap.isWithinChance()) {
      finding.say(
          "The age group %s accounts for the largest part of the difference, %s%s.",
          difference.largest().age(),
          YEARS.of(difference.largestPart()),
          difference.largestPart().value() > Math.abs(gap.value())
              ? ", which other ages partly offset"
              : "");
    }
  }

  private static void law(Finding finding, Analysis analysis, LawFit best) {
    int count = analysis.convergedLaws().size();
    String ages =
        analysis.experience().cells().get(0).age().start()
            + "-"
            + (analysis.experience().end() - 1);
    finding.paragraph();
    if (count == 1) {
      finding.say("%s was fitted to ages %s.", best.law().title(), ages);
    } else {
      finding.say(
          "Of %s laws fitted to ages %s, %s has the lowest AIC.", count, ages, best.law().title());
    }
    finding.say(
        "Its deviance is %s on %s of freedom, %s.",
        Unit.COUNT.of(analysis.deviance(best)),
        Words.count(analysis.freedom(best), "degree"),
        analysis.missesBeyondChance(best)
            ? "more than chance explains, so it is a summary of these rates and not their true shape"
            : "no more than chance explains");
  }

  private static void cautions(Finding finding, Analysis analysis) {
    PeriodTable chosen = analysis.chosen();
    LifeTable table = chosen.table();
    chosen
        .smoothed()
        .ifPresent(
            own ->
                finding.note(
                    "The table's rates are graduated. The other years and the laws use the observed ones."));
    Observed.note(table.plan()).ifPresent(finding::note);
    if (chosen.expectancy(0).isExtrapolated() && chosen.expectancy(0).reasons().isEmpty()) {
      LifeTableRows.closureWarning(table).ifPresent(finding::note);
    }
    List<AgeGroup> capped = analysis.agesWhere(x -> table.isCapped(x) && x < table.size() - 1);
    if (!capped.isEmpty()) {
      finding.note(
          "The death rate at %s is so high that q would pass 1. There q is 1 and L = l / m, so nobody reaches a later age.",
          Words.list(capped));
    }
    List<AgeGroup> carried =
        analysis.agesWhere(
            x ->
                x < table.plan().ownRows()
                    && !chosen.isObserved(x)
                    && !(table.isOpen(x) && !table.plan().isOpenEnded()));
    if (!carried.isEmpty()) {
      finding.note(
          "The data has no usable rate at %s. The last rate from a younger age stands in.",
          Words.list(carried));
    }
    analysis
        .smallExposure()
        .ifPresent(
            years ->
                finding.caution(
                    "The table rests on only %s person-years. At this size life expectancy is biased upwards and its interval is too narrow.",
                    Unit.COUNT.of(years)));
  }
}
