package graunt.study.areaclusters;

import graunt.report.Section;
import graunt.report.Words;

/** How the figures were made. */
final class MethodSection {
  private MethodSection() {}

  static Section of(Analysis analysis) {

    Section.Builder method =
        Section.of("method", "Method")
            .text(
                ("The clusters are the leaves of a regression tree on each area's %s in %s. A leaf"
                        + " holds at least %s. The tree cuts any spread of values into runs:"
                        + " it is no test that they are distinct kinds.")
                    .formatted(
                        analysis.clustering().statistic().label,
                        Analysis.span(analysis.fitted()),
                        Words.count(analysis.asked().smallest(), "area")));
    if (analysis.proposals().isPresent()) {
      method
          .text("The first proposal is Lee-Carter on the clusters' crude rates:")
          .formula("log m(g, t) = a(g) + b(g) k(t)");
    }
    if (analysis.pair().isPresent()) {
      method
          .text(
              "The second fits each cluster by age, and recombines the rates with the clusters'"
                  + " exposure E at each age, as STAT0035 (2021) does with their population (section 4.4.1). All fits are by singular value decomposition"
                  + (analysis.asked().byDeaths() ? ", with each age weighted by its deaths." : "."))
          .formula("log m(g, x, t) = a(g, x) + b(g, x) k(g, t)")
          .formula("m(x, t) = Σ E(g, x, t) m(g, x, t) / Σ E(g, x, t)");
    }
    if (analysis.proposals().isPresent() && analysis.asked().holdOut() > 0) {
      method.text(
          ("Each k is a random walk with drift, correlated between the clusters, and each of %s"
                  + " draws its own drifts. The forecast is the paths' median. Intervals add Poisson"
                  + " noise. Of the held-out years, only the exposure reaches a forecast.")
              .formatted(Words.count(analysis.asked().paths(), "path")));
    }
    analysis
        .verdict()
        .ifPresent(
            v ->
                method.text(
                    "The verdict is \"helped\" or \"hurt\" only if the held-out error changes by at least 5% and a sign test over the ages agrees at the 5% level. Errors at different ages move together, so even that is evidence from few years, not proof."));
    return method.build();
  }
}
