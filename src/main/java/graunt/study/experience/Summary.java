package graunt.study.experience;

import static graunt.study.finding.Unit.COUNT;
import static graunt.study.finding.Unit.PERCENT;

import graunt.experience.Gompertz;
import graunt.outlook.Quote;
import graunt.report.Section;
import graunt.report.Words;
import graunt.study.finding.Finding;
import graunt.study.finding.Quoted;
import graunt.study.finding.Unit;
import java.util.List;

/** Whether the scheme is heavier than the table, and the percentage to use. */
final class Summary {
  private Summary() {}

  static Section of(Analysis analysis) {
    Finding finding = new Finding();
    if (analysis.hasTable()) {
      againstTable(analysis, finding);
    } else {
      alone(analysis, finding);
    }
    if (!analysis.silentYears().isEmpty()) {
      finding.caution(
          "Nobody died in %s, though many would be expected. If deaths were not recorded then, mortality looks too light: choose other dates.",
          Words.list(analysis.silentYears()));
    }
    if (analysis.outrunsTheFile()) {
      finding.caution(
          "The period runs past the last date in the file, and members with no exit count as alive to its end. If their deaths were not recorded, mortality looks too light.");
    }
    if (analysis.startsLate()) {
      finding.note(
          "Exposure counts from %s, and not before. Check that the file holds everyone who was a member then or later, the dead too.",
          analysis.asked().scope().from());
    }
    analysis.tableNotes().forEach(finding::note);
    return finding.section();
  }

  private static void againstTable(Analysis analysis, Finding finding) {
    boolean amounts = analysis.all().hasAmounts();
    Quote lives = analysis.percent(false);
    finding
        .answer(
            "There were %s deaths where the rates of %s would give %s: %s, which is %s.",
            COUNT.bare(analysis.deaths()),
            analysis.asked().expected().orElseThrow().name(),
            Unit.decimals(analysis.expected().value() < 100 ? 1 : 0, "").bare(analysis.expected()),
            PERCENT.of(lives),
            verdict(lives))
        .andAnswer(
            "Weighted by its credibility, the percentage to use %s is %s.",
            amounts ? "for pensions, by amounts," : "by lives",
            PERCENT.bare(analysis.percentToUse(amounts)))
        .tile("Actual over expected, by lives", PERCENT.of(lives), "")
        .chart(RatioSection.chart(analysis.breakdowns().get(0)));
    if (amounts) {
      finding
          .tile("By amounts", PERCENT.of(analysis.percent(true)), "")
          .say(
              "By amounts it is %s, which is %s.",
              PERCENT.of(analysis.percent(true)), verdict(analysis.percent(true)));
    }
    finding
        .tile(
            "Percentage to use",
            PERCENT.bare(analysis.percentToUse(amounts)),
            amounts ? "by amounts" : "by lives")
        .tile("Credibility", Unit.decimals(2, "").bare(analysis.credibility(amounts)), "1 is full")
        .say("That rests on %s years of exposure.", COUNT.bare(analysis.exposure()));
    if (analysis.credibilityLags()) {
      finding.caution(
          "The percentage to use lies outside the scheme's own interval, as credibility pulls it towards a table that does not fit. Prefer a nearer table, or the scheme's own figure.");
    }
    if (!analysis.unevenFactors().isEmpty()) {
      finding.caution(
          "The ratio varies beyond chance by %s, so one percentage does not fit all.",
          Words.list(analysis.unevenFactors()));
    }
  }

  private static String verdict(Quote percent) {
    return percent.lower() > 100
        ? "heavier beyond chance"
        : percent.upper() < 100 ? "lighter beyond chance" : "within chance";
  }

  private static void alone(Analysis analysis, Finding finding) {
    List<String> against =
        analysis.survival().map(Gompertz::against).orElse(List.of()).stream()
            .map(level -> level.matches("(fe)?male") ? level + "s" : level)
            .filter(level -> !level.matches("all|total"))
            .toList();
    Quoted rise = PERCENT.of(analysis.term(1).map(slope -> 100 * Math.expm1(slope)));
    Quoted rate = Unit.decimals(1, "").of(analysis.rateAtCentre());
    finding
        .answer(
            "There were %s deaths in %s years of exposure.",
            COUNT.bare(analysis.deaths()), COUNT.bare(analysis.exposure()))
        .answer(
            "At 80, deaths per 1,000 a year are %s%s, and each year of age adds %s.",
            rate, against.isEmpty() ? "" : " for " + Words.list(against), rise)
        .tile("Deaths per 1,000 at 80", rate, Words.list(against))
        .tile("Rise with each year of age", rise, "")
        .note("Choose a table to see actual against expected deaths, and a percentage to use.");
    OwnTableSection.chart(analysis).ifPresent(finding::chart);
    if (analysis.reachesYouth()) {
      finding.caution(
          "The survival model is a straight line in the log rate, which fits the young badly. Choose ages from 40.");
    }
  }
}
