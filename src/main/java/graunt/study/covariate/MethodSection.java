package graunt.study.covariate;

import graunt.covariate.Lookalikes;
import graunt.model.Model;
import graunt.report.Section;
import graunt.report.Words;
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
                "The series z is %s, centred on the fitted years. Deaths are Poisson, and the models are fitted by maximum likelihood. They are equations 10 and 21 of Chembe (2016), with the effect in proportion to the series."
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
    List<Outlook> outlooks = Analysis.present(analysis.outlooks());
    if (!outlooks.isEmpty()) {
      section.text(
          "A forecast splits k into c z and a random walk with drift, with c the slope of k on z beyond their trends, and starts from the fitted rates. Its interval holds the walk and the error in its drift. Off the trend it also holds the doubt about the effect, which is taken from the observed rate or life expectancy beyond its trend, since the model is too sure of θ. It leaves out the error in a and b, the chance variation of deaths, and any doubt about the path. A path of your own runs straight between its values, and is held after the last.");
    }
    outlooks.stream()
        .filter(o -> !o.expectancies().isEmpty())
        .findFirst()
        .ifPresent(o -> section.text(Outlook.plan(o.evidence()).describe()));
    all.stream()
        .flatMap(one -> one.leeCarter().remarks().stream())
        .distinct()
        .forEach(section::note);
    return section.build();
  }
}
