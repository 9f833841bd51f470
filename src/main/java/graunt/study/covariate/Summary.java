package graunt.study.covariate;

import graunt.model.Attempt;
import graunt.report.Facts;
import graunt.report.Facts.Fact;
import graunt.report.Numbers;
import graunt.report.Section;
import graunt.report.Words;
import graunt.stats.Estimate;
import graunt.study.covariate.Outlook.Expectancy;
import graunt.study.series.Association.Basis;
import graunt.study.series.Covariate;
import graunt.study.series.SeriesGrid;
import graunt.study.series.Transform;
import graunt.study.series.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hipparchus.stat.StatUtils;

/** What the evidence supports, in plain sentences. */
final class Summary {
  /** The share of the series' gain from which the placebo is said to do as well. */
  private static final double AS_WELL = 0.8;

  private final Analysis analysis;
  private final List<Evidence> all;
  private final Covariate covariate;

  /** The population with the strongest evidence, whose figures are quoted. */
  private final Evidence lead;

  private Summary(Analysis analysis) {
    this.analysis = analysis;
    all = analysis.evidence();
    covariate = analysis.asked().covariate();
    lead = all.stream().min(Comparator.comparingDouble(Evidence::leastP)).orElseThrow();
  }

  static Section of(Analysis analysis) {
    Summary finding = new Summary(analysis);
    Section.Builder section =
        Section.of("finding", "Finding")
            .text(finding.verdict())
            .add(finding.facts())
            .text(
                Wording.correlations(
                    finding.covariate.label(),
                    finding.all.stream().map(Evidence::association).toList()));
    finding.placebo().ifPresent(section::text);
    finding.size().ifPresent(section::text);
    finding.scenario().ifPresent(section::text);
    finding.warnings().forEach(section::warning);
    SeriesGrid.notes(analysis.asked().grid(), List.of(finding.covariate)).forEach(section::note);
    return section.build();
  }

  private String verdict() {
    List<String> supported =
        all.stream()
            .filter(analysis::supports)
            .map(one -> "“" + one.population().name() + "”")
            .toList();
    String p = Wording.p(analysis.adjustedP(lead)) + ", allowing for the number of tests";
    if (supported.isEmpty()) {
      return "The data gives no evidence that %s affects mortality, once their trends are allowed for (%s). That does not rule out a small effect."
          .formatted(covariate.label(), p);
    }
    return "Mortality moves with %s by more than a shared trend explains%s (%s). This is an association: the study cannot show that the series is its cause."
        .formatted(
            covariate.label(),
            all.size() == 1
                ? ""
                : supported.size() == all.size()
                    ? ", in every population"
                    : ", in %s but in no other population".formatted(Words.list(supported)),
            p);
  }

  private Facts facts() {
    String whose = all.size() == 1 ? "" : lead.population().name();
    List<Fact> facts = new ArrayList<>();
    for (Basis basis : List.of(Basis.LEVELS, Basis.DIFFERENCES)) {
      double r = lead.association().pearson(basis).estimate();
      if (Double.isFinite(r)) {
        facts.add(new Fact("Correlation in " + basis.label(), Numbers.decimals(r, 2), whose));
      }
    }
    if (Double.isFinite(lead.byAge().improvement())) {
      facts.add(
          new Fact(
              "Fall in deviance, by age",
              Numbers.percent(lead.byAge().improvement(), 1),
              Numbers.percent(lead.placebos().get(1).improvement(), 1) + " with a plain trend"));
    }
    Estimate effect = lead.association().effect();
    if (effect.isKnown()) {
      facts.add(
          new Fact(
              "Death rates after " + rise(),
              Wording.signed(Wording.percent(effect.value(), step()), 1) + "%",
              "95% interval " + Wording.interval(effect, step())));
    }
    return new Facts(true, facts);
  }

  private Optional<String> placebo() {
    List<Evidence> fitted =
        all.stream()
            .filter(
                one ->
                    Double.isFinite(
                        one.byAge().improvement() + one.placebos().get(1).improvement()))
            .toList();
    if (fitted.isEmpty()) {
      return Optional.empty();
    }
    long asWell =
        fitted.stream()
            .filter(
                one -> one.placebos().get(1).improvement() >= AS_WELL * one.byAge().improvement())
            .count();
    String gains =
        "Adding the series to Lee-Carter lowers the deviance by %s%% as a common effect and by %s%% as an effect by age. A plain linear trend in its place gains %s%% and %s%%. "
            .formatted(
                Wording.span(fitted.stream().mapToDouble(one -> one.common().improvement()), 1),
                Wording.span(fitted.stream().mapToDouble(one -> one.byAge().improvement()), 1),
                Wording.span(
                    fitted.stream().mapToDouble(one -> one.placebos().get(0).improvement()), 1),
                Wording.span(
                    fitted.stream().mapToDouble(one -> one.placebos().get(1).improvement()), 1));
    return Optional.of(
        gains + (asWell == 0 ? beatsPlacebo(fitted) : matchedByPlacebo(asWell, fitted.size())));
  }

  private static String matchedByPlacebo(long asWell, int of) {
    return "By age, this placebo does about as well as the series, or better"
        + (asWell == of ? "" : ", in %d of %d populations".formatted(asWell, of))
        + ", so the better fit is no evidence of a cause.";
  }

  private static String beatsPlacebo(List<Evidence> fitted) {
    double p = fitted.stream().mapToDouble(one -> one.lookalikes().byAgeP()).min().orElseThrow();
    return p * fitted.size() < 0.05
        ? "By age, the series does better than this placebo, and better than made-up series that resemble it ("
            + Wording.p(p)
            + ")."
        : "By age, the series does better than this placebo, but made-up series that resemble it often do as well.";
  }

  private Optional<String> size() {
    Estimate effect = lead.association().effect();
    if (!effect.isKnown()) {
      return Optional.empty();
    }
    return Optional.of(
        "%s, %s in %s beyond its trend goes with a change of %s%% in death rates (%s)."
            .formatted(
                all.size() == 1
                    ? "At all ages together"
                    : "Where the evidence is strongest (" + lead.population().name() + ")",
                rise(),
                covariate.withTransform(Transform.NONE).label(),
                Wording.signed(Wording.percent(effect.value(), step()), 1),
                Wording.pickedInterval(effect, step(), all.size())));
  }

  /** On the model's scale: 10%, or the power of ten below the series' standard deviation. */
  private double step() {
    double deviation = Math.sqrt(StatUtils.variance(lead.association().series()));
    return covariate.transform() == Transform.LOG
        ? Math.log(1.1)
        : Math.pow(10, Math.floor(Math.log10(deviation)));
  }

  private String rise() {
    return "a rise of "
        + (covariate.transform() == Transform.LOG ? "10%" : Numbers.significant(step(), 1));
  }

  private Optional<String> scenario() {
    return analysis
        .outlooks()
        .get(all.indexOf(lead))
        .result()
        .filter(o -> !o.expectancies().isEmpty())
        .map(this::describe);
  }

  private String describe(Outlook outlook) {
    List<Expectancy> ends =
        outlook.scenarios().stream()
            .map(s -> outlook.headlineExpectancies(s).get(outlook.forecast().periods().size() - 1))
            .toList();
    StringBuilder text =
        new StringBuilder(
            "If the series keeps its trend, life expectancy at %d reaches %s years in %s%s."
                .formatted(
                    ends.get(0).age(),
                    Numbers.decimals(ends.get(0).years().central(), 1),
                    outlook.end(),
                    all.size() == 1 ? "" : " for that population"));
    List<Expectancy> others = ends.subList(1, ends.size());
    if (!others.isEmpty()
        && others.stream()
            .allMatch(end -> end.change().lower() <= 0 && end.change().upper() >= 0)) {
      return text
          + " The data cannot tell %s from it."
              .formatted(others.size() == 1 ? "the other scenario" : "any of the other scenarios");
    }
    for (Expectancy end : others) {
      text.append(
          " The scenario “%s” moves that by %s years (%s to %s)."
              .formatted(
                  end.scenario().name(),
                  Wording.signed(end.change().central(), 2),
                  Wording.signed(end.change().lower(), 2),
                  Wording.signed(end.change().upper(), 2)));
    }
    return text.toString();
  }

  private List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (Analysis.present(analysis.outlooks()).stream()
        .anyMatch(o -> o.scenarios().size() > 1 && !analysis.supports(o.evidence()))) {
      warnings.add(
          "Where no effect was found, the gaps between the scenarios rest on an estimate that may be all noise. Read them as a what-if, not as a forecast of the series' effect.");
    }
    for (int i = 0; i < analysis.attempts().size(); i++) {
      Attempt<Evidence> attempt = analysis.attempts().get(i);
      String who = analysis.asked().grid().get(i).name();
      if (attempt.result().isEmpty()) {
        warnings.add(who + " is left out. " + attempt.reason());
      } else if (!attempt.result().get().leeCarter().converged()) {
        warnings.add("Lee-Carter did not converge for " + who + ", so its figures are in doubt.");
      }
    }
    if (!lead.leeCarter().cells().hasCounts()) {
      warnings.add(
          "The data has rates alone. The index is fitted by SVD; the effect models and the scenarios need deaths and exposure.");
    }
    return warnings;
  }
}
