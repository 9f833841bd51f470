package graunt.study.causes;

import graunt.causes.CauseOutlook;
import graunt.causes.Gains;
import graunt.causes.HoldOut;
import graunt.causes.Term;
import graunt.lifetable.SolvencyStress;
import graunt.outlook.Observed;
import graunt.outlook.Quote;
import graunt.report.Section;
import graunt.report.Text;
import graunt.report.Words;
import graunt.study.causes.Analysis.Track;
import graunt.study.causes.Stresses.Stress;
import graunt.study.finding.Finding;
import graunt.study.finding.Quoted;
import graunt.study.finding.Unit;
import graunt.study.lifetable.LifeTableRows;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** What the causes cost, where they are heading, and what a stress would do. */
final class Summary {
  private static final Unit YEARS = Unit.decimals(2, " years");
  private static final int MOST_NAMED = 3;

  /** Years of life expectancy by which a fit may miss without a caution. */
  private static final double CLOSE = 0.5;

  /** In percent: below this, the intervals come with a caution. */
  private static final double POOR_COVERAGE = 85;

  private final Analysis analysis;
  private final Setting setting;
  private final Gains gains;
  private final Finding finding = new Finding();

  private Summary(Analysis analysis) {
    this.analysis = analysis;
    setting = analysis.setting();
    gains = analysis.gains();
  }

  static Section of(Analysis analysis) {
    return new Summary(analysis).section();
  }

  private Section section() {
    List<Stress> own = analysis.stresses().run().stream().filter(Stress::own).toList();
    own.stream()
        .limit(MOST_NAMED)
        .forEach(stress -> effect(finding::answer, "Your scenario \"%s\"", stress));
    own.stream()
        .limit(1)
        .forEach(
            stress ->
                finding
                    .tile(
                        stress.label(),
                        YEARS.of(stress.change()),
                        "change in "
                            + setting
                                .expectancyName(setting.parameters().tables().age())
                                .replaceFirst("L", "l"))
                    .tile(
                        "Annuity", Unit.PERCENT.of(stress.annuityChange()), "change in its value"));
    costs(own.isEmpty() ? finding::answer : finding::say);
    (own.isEmpty() ? new DecrementSection(analysis).chart() : new StressSection(analysis).chart())
        .ifPresent(finding::chart);
    fit(analysis.tracks().get(0));
    analysis.history().ifPresent(finding::restsOn);
    analysis.future().ifPresent(this::forecast);
    stresses();
    Observed.note(setting.scale().plan()).ifPresent(finding::note);
    for (Text remark : setting.data().remarks()) {
      Sentences to = remark.role() == Text.Role.WARNING ? finding::caution : finding::note;
      to.add(remark.text());
    }
    return finding.section();
  }

  /** One of the finding's places for a sentence. */
  private interface Sentences {
    void add(String sentence, Object... values);
  }

  private static Quoted size(Unit unit, Quote change) {
    return unit.of(change.value() < 0 ? change.map(value -> -value) : change);
  }

  private void costs(Sentences answer) {
    int age = setting.firstAge();
    int top = gains.ranked().get(0);
    String cause = setting.causes().get(top);
    String name = setting.expectancyName(age);
    answer.add(
        "On %s, %s is %s.",
        setting.basis(), name.replaceFirst("L", "l"), YEARS.of(gains.central(age)));
    answer.add(
        "\"%s\" costs the most: removing it would add %s.",
        cause, YEARS.of(gains.removed(top, age)));
    finding
        .tile(name, YEARS.of(gains.central(age)), "on " + setting.basis())
        .tile(
            "Gain from removing \"" + cause + "\"",
            YEARS.of(gains.removed(top, age)),
            "if causes are independent")
        .say(
            "Cutting \"%s\" by %s would add %s.",
            cause, Unit.exact("%").of(gains.reduction()), YEARS.of(gains.reduced(top, age)));
    analysis
        .chosenCopula()
        .filter(copula -> analysis.tau().value() > 0)
        .ifPresent(
            copula ->
                finding.say(
                    "If causes are dependent, under a %s copula with Kendall's tau of %s, removing it adds %s.",
                    Parameters.label(copula.family()),
                    Unit.exact("").of(analysis.tau()),
                    YEARS.of(copula.removed().get(0))));
    if (setting.deaths().hasCounts()) {
      int deadliest = setting.byToll().get(0);
      finding.say(
          "Of %s deaths in %s groups of causes, the largest, \"%s\", took %s.",
          Unit.COUNT.of(analysis.deaths()),
          setting.causes().size(),
          setting.causes().get(deadliest),
          Unit.percent(0).of(analysis.share(deadliest)));
    }
    analysis
        .fewDeaths()
        .ifPresent(
            deaths ->
                finding.caution(
                    "The table rests on only %s deaths, so chance decides much of each gain. Choose a larger population, or the fitted basis.",
                    Unit.COUNT.of(deaths)));
    if (LifeTableRows.isCutShort(setting.scale().plan())) {
      finding.caution(
          "The life table ends with age %s, so every life expectancy and annuity counts only the years within it.",
          setting.ages().get(setting.ages().size() - 1));
    }
  }

  private void fit(Track track) {
    if (!analysis.converged()) {
      finding.caution(
          "The likelihood did not reach its maximum, so the fitted figures and forecasts are not to"
              + " be relied on. Choose fewer terms, or group the rare causes.");
    }
    finding.paragraph();
    track
        .worst()
        .ifPresent(
            t -> {
              Quoted miss = size(YEARS, track.miss(t));
              String at = Setting.at(track.age());
              finding.say(
                  "The model's life expectancy %s differs from each year's own by %s at most.",
                  at, miss);
              if (miss.quote().value() > CLOSE) {
                finding.caution(
                    "The model misses life expectancy %s by %s in %s. %s%s",
                    at,
                    miss,
                    track.observed().periods().get(t),
                    remedy(),
                    setting.parameters().tables().fitted()
                        ? ""
                        : " The gains and stresses use observed rates, and do not depend on it.");
              }
            });
  }

  private String remedy() {
    return Stream.of(Term.CAUSE_AGE, Term.CAUSE_TIME, Term.TIME_AGE)
        .filter(term -> !setting.spec().has(term))
        .findFirst()
        .map(term -> "Adding the term " + term.id() + ", or choosing fewer years, may fit better.")
        .orElse("A steady trend may suit a shorter run of years better.");
  }

  private void forecast(CauseOutlook future) {
    Quoted last = Unit.YEARS.of(future.expectancy(setting.firstAge()).last());
    finding
        .say(
            "If each cause keeps its trend, life expectancy will be %s in %s.", last, future.last())
        .tile("Forecast for " + future.last(), last, Setting.at(setting.firstAge()));
    if (!future.model().steepCauses().isEmpty()) {
      finding.caution(
          "The fitted trend of %s passes 15%% a year at some age, and is held to that after the"
              + " data. Such a cause is rare, new or newly coded: do not rely on its forecast.",
          Words.list(future.model().steepCauses()));
    }
    if (future.isChecked()) {
      List<HoldOut> checks = future.checks();
      Quote miss = setting.miss(checks.get(checks.size() - 1));
      finding
          .say(
              "Tried on the last %s, the forecast's intervals held %s of the death counts.",
              checks.size() == 1 ? "period" : checks.size() + " periods",
              Unit.percent(0).of(future.coverage()))
          .say(
              "Its life expectancy then ended %s too %s.",
              size(YEARS, miss), miss.value() < 0 ? "low" : "high");
      if (future.coverage().value() < POOR_COVERAGE) {
        finding.caution(
            "The forecast's intervals missed too often on past years: take them as too narrow.");
      }
    }
  }

  private void stresses() {
    Stresses stresses = analysis.stresses();
    String at = Setting.at(setting.parameters().tables().age());
    List<Stress> presets = stresses.run().stream().filter(stress -> !stress.own()).toList();
    Comparator<Stress> order = Comparator.comparingDouble(stress -> stress.change().value());
    finding
        .paragraph()
        .say(
            "%s, life expectancy is %s with no stress.",
            Words.capitalised(at), YEARS.of(stresses.central().expectancy()));
    presets.stream()
        .min(order)
        .filter(worst -> worst.change().value() < 0)
        .ifPresent(worst -> effect(finding::say, "The worst of Valter's stresses, \"%s\",", worst));
    presets.stream()
        .max(order)
        .filter(best -> best.change().value() > 0)
        .ifPresent(best -> effect(finding::say, "Valter's \"%s\"", best));
    finding.say(
        "Solvency II's own longevity stress (Article 138) raises the annuity's value by %s.",
        Unit.PERCENT.of(stresses.standard(SolvencyStress.LONGEVITY).change()));
    List<String> unplaced = stresses.unplaced();
    if (setting.parameters().scenarios().presets().stream()
            .anyMatch(one -> !one.missing(List.of()).isEmpty())
        && !unplaced.isEmpty()
        && unplaced.size() < setting.causes().size()) {
      finding.caution(
          "The scenarios treat %s as \"other\", since the names do not say what they are. If that is wrong, say which cause is which.",
          Words.list(unplaced));
    }
    List<String> skipped =
        stresses.all().stream()
            .filter(one -> one.change().isWithheld())
            .map(Stress::label)
            .toList();
    if (!skipped.isEmpty() && !stresses.central().change().isWithheld()) {
      finding.caution("Not run: %s. The table of stresses says why.", Words.list(skipped));
    }
  }

  private void effect(Sentences to, String subject, Stress stress) {
    to.add(
        subject + " %s life expectancy %s by %s, and %s an annuity's value by %s.",
        stress.label(),
        stress.change().value() < 0 ? "shortens" : "lengthens",
        Setting.at(setting.parameters().tables().age()),
        size(YEARS, stress.change()),
        stress.annuityChange().value() < 0 ? "lowers" : "raises",
        size(Unit.PERCENT, stress.annuityChange()));
  }
}
