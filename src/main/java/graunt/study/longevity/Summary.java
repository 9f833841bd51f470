package graunt.study.longevity;

import static graunt.study.finding.Unit.PERCENT;

import graunt.outlook.Quote;
import graunt.report.Section;
import graunt.study.finding.Finding;
import graunt.study.finding.Quoted;
import graunt.study.finding.Unit;
import graunt.study.lifetable.LifeTableRows;
import graunt.study.modelling.Borrowing;
import graunt.valuation.Book.Entry;
import graunt.valuation.Opinion;
import graunt.valuation.Sample;
import java.util.List;

/** What the annuity is worth, and the capital that it needs. */
final class Summary {
  private static final Unit VALUE = Unit.decimals(2, "");

  private final Analysis analysis;
  private final Parameters asked;
  private final Entry annuity;
  private final Finding finding = new Finding();

  private Summary(Analysis analysis) {
    this.analysis = analysis;
    asked = analysis.asked();
    annuity = analysis.annuity();
  }

  static Section of(Analysis analysis) {
    Summary summary = new Summary(analysis);
    summary.finding.restsOn(summary.annuity.basis()).restsOn(analysis.history());
    if (!summary.annuity.basis().isWithheld()) {
      summary.answer();
      summary.capital();
      summary.cautions();
    }
    summary.others();
    return summary.finding.section();
  }

  private void answer() {

    finding
        .answer(
            "An annuity of 1 a year, paid %s%s, is worth %s %s for someone aged %s at the start of %s.",
            ContractNames.terms(annuity.product().contract()),
            asked.pension().toSpouse(),
            VALUE.bare(annuity.bestEstimate()),
            asked.pension().discounting(),
            asked.age(),
            analysis.year())
        .answer(
            "On the %s forecast they can expect %s%s, and Solvency II's standard formula asks for %s more as capital.",
            asked.forecaster().name(),
            Unit.decimals(1, " more years").of(annuity.basis()),
            analysis.plan().isOpenEnded() ? "" : " within the fitted ages",
            PERCENT.bare(annuity.standardCapital()))
        .tile("Best estimate", VALUE.of(annuity.bestEstimate()), "")
        .tile(
            "Standard-formula capital",
            PERCENT.bare(annuity.standardCapital()),
            "every q 20% lower");
    CapitalSection.distribution(annuity).ifPresent(finding::chart);
  }

  private void capital() {
    Quote runOff = annuity.capital(annuity.runOff());
    finding
        .tile("Run-off capital", PERCENT.of(runOff), "by simulation")
        .say(
            "At 99.5%% confidence the model needs %s more to pay the annuity to its end.",
            PERCENT.bare(runOff));
    if (annuity.oneYear().size() > 0) {
      Quote oneYear = annuity.capital(annuity.oneYear());
      finding
          .tile("One-year capital", PERCENT.of(oneYear), "by simulation")
          .say("It needs %s to get through one year.", PERCENT.bare(oneYear));
    }
    finding.say("Simulated capital takes the model as true.");
  }

  private void others() {
    List<Opinion> sorted = analysis.believable();
    if (sorted.isEmpty()) {
      finding.say("No other model gives a plausible forecast of this data.");
      return;
    }
    Opinion cheapest = sorted.get(0);
    Opinion dearest = sorted.get(sorted.size() - 1);
    if (sorted.size() == 1) {
      finding.say("Another model values the annuity at %s (%s).", value(dearest), name(dearest));
    } else {
      finding.say(
          "Other models value the annuity at %s (%s) to %s (%s).",
          value(cheapest), name(cheapest), value(dearest), name(dearest));
    }
    if (dearest.value().value() > annuity.bestEstimate().upper()) {
      finding.caution(
          "The choice of model matters more here than this model's interval shows: %s puts the best estimate %s higher, above 97.5%% of its paths. Run a backtest before choosing.",
          name(dearest), PERCENT.bare(analysis.difference(dearest)));
    }
  }

  private static Quoted value(Opinion opinion) {
    return VALUE.bare(opinion.value());
  }

  private static String name(Opinion opinion) {
    return opinion.forecaster().name();
  }

  private void cautions() {
    analysis.book().oneYear().trouble().ifPresent(finding::caution);
    analysis
        .refitShift()
        .ifPresent(
            shift ->
                finding.caution(
                    "Refitting a year later moves this model's value by %s on average, whatever the year brings, and the one-year capital includes that move. Measured from the mean of the refits, it is %s.",
                    Unit.percent(2).bare(shift.mean()), PERCENT.bare(shift.capital())));
    Sample.tooFew(asked.paths()).ifPresent(finding::caution);
    LifeTableRows.closureWarning(analysis.tables().get(0).central()).ifPresent(finding::caution);
    analysis
        .overhang()
        .ifPresent(
            late ->
                finding.caution(
                    "The yield curve ends at %s. Its last spot rate, %s, is held for later payments, which make up %s of the annuity's value.",
                    Unit.exact(" years").bare(late.term()),
                    Unit.percent(2).bare(late.rate()),
                    PERCENT.bare(late.share())));
    if (analysis.isCapped()) {
      finding.note("Where a projected rate would give q above 1, q is 1 and nobody lives longer.");
    }
    if (asked.forecaster().followsOwnTrend()) {
      finding.note(Borrowing.advice(asked.pooled().isPresent()));
    }
    analysis.remarks().forEach(finding::note);
  }
}
