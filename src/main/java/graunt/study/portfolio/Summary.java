package graunt.study.portfolio;

import static graunt.study.finding.Unit.PERCENT;

import graunt.data.Lives;
import graunt.data.Range;
import graunt.outlook.Quote;
import graunt.portfolio.Membership;
import graunt.portfolio.Simulation;
import graunt.report.Section;
import graunt.report.Words;
import graunt.study.finding.Finding;
import graunt.study.finding.Quoted;
import graunt.study.finding.Unit;
import graunt.valuation.Sample;
import java.util.List;
import java.util.Map;

/** What the pensions are worth, and the capital that they need. */
final class Summary {
  private Summary() {}

  static Section of(Analysis analysis) {
    Parameters asked = analysis.asked();
    Unit money = Unit.MONEY;
    Quote runOff = analysis.solvent(Simulation::runOff);
    Quoted standard = money.bare(analysis.capital(analysis.stressed()));
    Quoted simulated = money.bare(analysis.capital(runOff));
    List<String> risks =
        analysis.risks().entrySet().stream()
            .filter(risk -> !risk.getValue().isWithheld())
            .map(Map.Entry::getKey)
            .toList();
    Finding finding =
        new Finding()
            .answer(
                "The pensions of %s are worth %s on %s, %s.",
                Words.count(analysis.members().members(), "member"),
                money.bare(analysis.best()),
                asked.date(),
                asked.pension().discounting())
            .andAnswer(
                "Solvency II's standard formula asks for %s more as capital (%s), and simulated %s ask%s for %s (%s).",
                standard,
                PERCENT.bare(analysis.percent(analysis.stressed())),
                Words.list(risks),
                risks.size() == 1 ? "s" : "",
                simulated,
                PERCENT.bare(analysis.percent(runOff)))
            .tile("Best estimate", money.of(analysis.best()), "")
            .tile("Standard-formula capital", standard, "every q 20% lower")
            .tile("Run-off capital", simulated, "for " + Words.list(risks))
            .tile("Duration", Unit.YEARS.bare(analysis.duration()), "")
            .say(
                "They come to %s a year%s, and %s deferred.",
                money.bare(analysis.amount()),
                asked.pension().toSpouse(),
                analysis.members().deferred() == 0
                    ? "none is"
                    : analysis.members().deferred() < Lives.FEWEST_SHOWN
                        ? "a few are"
                        : analysis.members().deferred() + " are")
            .say(
                "The basis is %s of %s in %s,",
                PERCENT.bare(analysis.percentOfTable()),
                asked.table().name(),
                asked.baseYear(analysis.firstSex()));
    improvement(analysis, finding);
    finding
        .paragraph()
        .say(
            "The capital leaves out interest, inflation, expenses, errors in the records, a wrong model or table shape, who is married, and the risk margin.");
    if (asked.levelError().isEmpty() && analysis.errorOfLevel().value() > 0) {
      finding.note(
          "The level is taken to be as uncertain as the file's own deaths leave it, with a standard error of %s.",
          PERCENT.bare(analysis.errorOfLevel()));
    }
    ValueSection.chart(analysis).ifPresent(finding::chart);
    if (!analysis.standing().isWithheld()) {
      analysis.risks().values().forEach(finding::restsOn);
      cautions(analysis, finding);
    }
    return finding.section();
  }

  private static void improvement(Analysis analysis, Finding finding) {
    Parameters asked = analysis.asked();
    if (asked.reference().isChosen()) {
      finding.say(
          "improved by the %s forecast of %s.",
          asked.reference().forecaster(analysis.firstSex()).name(), asked.reference().name());
    } else if (asked.scale().isPresent()) {
      finding.say("improved by %s.", asked.scale().get().name());
      int first = asked.scale().get().data().years().get(0);
      if (asked.scale().get().data().years().size() > 1
          && first > asked.baseYear(analysis.firstSex()) + 1) {
        finding.caution(
            "The scale starts in %s, later than the table. Its first year's improvements stand in for the years before.",
            first);
      }
    } else if (analysis.improvement().value() != 0) {
      finding.say("improved by %s a year.", Unit.percent(2).bare(analysis.improvement()));
    } else {
      finding
          .say("with no improvement.")
          .caution(
              "Mortality is taken never to fall after the table's last year, which most likely undervalues the pensions. Choose a scale, a flat improvement or a model.");
    }
  }

  private static void cautions(Analysis analysis, Finding finding) {
    Parameters asked = analysis.asked();
    Membership members = analysis.members();
    if (analysis.isSuperhuman()) {
      finding.caution(
          "On this basis the members live longer than any population could be expected to. Check the table, the percentage and the improvement.");
    }
    if (analysis.startsFromShock()) {
      finding.caution(
          "The table's last year is a shock year, and every later year starts from its heavy rates. That undervalues the pensions: use a table of an ordinary year, or a percentage that allows for it.");
    }
    if (analysis.startsFromNoise()) {
      finding.caution(
          "The table's last year has under 1,000 deaths, so chance shapes its rates. Use a standard table or a larger population, with a percentage.");
    }
    analysis
        .staleSince()
        .ifPresent(
            last ->
                finding.caution(
                    "The file knows of nothing after %s, and its survivors all count as alive on the valuation date. Use a newer file, or an earlier date.",
                    last));
    if (members.young() > 0 && !asked.source().data().has(Lives.Field.DEFERRED)) {
      finding.caution(
          "Some members under %s are paid from now on. If they are deferred, give the pension age.",
          Membership.YOUNG);
    }
    if (members.later() > 0) {
      finding.caution(
          "Members who enter after the valuation date are left out. If they are deferred, import the file with that column ignored.");
    }
    if (members.departed() > 0) {
      finding.note(
          "Members who had died or left by then are not valued, and nor are their spouses.");
    }
    Sample.tooFew(asked.paths()).ifPresent(finding::caution);
    analysis
        .trend()
        .result()
        .ifPresent(
            trend -> {
              finding
                  .restsOn(trend.judge(analysis.best()))
                  .restsOn(trend.outlooks().get(0).history());
              analysis
                  .simulation()
                  .flatMap(all -> all.oneYear().trouble())
                  .ifPresent(finding::caution);
            });
    asked
        .table()
        .notes(
            List.of(analysis.firstSex()), new Range(asked.date().getYear(), asked.date().getYear()))
        .forEach(finding::note);
  }
}
