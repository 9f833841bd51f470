package graunt.study.covariate;

import graunt.covariate.Lookalikes;
import graunt.model.Model;
import graunt.report.Section;
import graunt.report.Words;
import graunt.study.scenario.ScenarioSection;
import graunt.study.series.Covariate;
import graunt.study.series.Wording;
import java.util.List;

/** How the figures were made. */
final class MethodSection {
  private MethodSection() {}

  static Section of(Analysis analysis) {
    List<Evidence> all = analysis.evidence();
    Covariate covariate = analysis.asked().covariate();
    Model byAge = all.get(0).byAge().model();
    Section.Builder section =
        Section.of("method", "Method")
            .text(
                "The series z is %s, centred on the fitted years. Deaths are Poisson, and the models are fitted by maximum likelihood. They follow equations 10 and 21 of Chembe (2016), but where the paper gives each level of the series an effect of its own, here the effect is in proportion to the series."
                    .formatted(
                        Words.list(
                            all.stream()
                                .map(one -> covariate.describe(one.population()))
                                .distinct()
                                .toList())))
            .formula(all.get(0).common().model().formula())
            .formula(byAge.formula())
            .text(
                "In the second, "
                    + Words.list(byAge.constraints())
                    + " (Niu and Melenberg 2014). Neither deviance can show an effect that has the age pattern of b(x), since k absorbs it. The effect beyond the trend can.")
            .text(Wording.BEYOND_TREND)
            .text(
                "The look-alike test splits what a line leaves of the series into waves, slow to fast, and gives each a random sign. Each of %s is scored by the fall in deviance that it promises. The finding takes the best of three tests in each population (the two look-alike tests, and the effect beyond the trend) and multiplies its p-value by the number of tests, here %d."
                    .formatted(
                        Words.count(Lookalikes.COUNT, "such look-alike"),
                        Evidence.TESTS * all.size()));
    analysis
        .lead()
        .futures()
        .result()
        .ifPresent(
            futures -> {
              section.text(ScenarioSection.method(futures));
            });
    all.stream()
        .flatMap(one -> one.leeCarter().remarks().stream())
        .distinct()
        .forEach(section::note);
    return section.build();
  }
}
