package graunt.study.coherent;

import graunt.forecast.LiLeeForecast;
import graunt.report.Numbers;
import graunt.report.Section;

/** How both models were fitted and forecast. */
final class MethodSection {
  private MethodSection() {}

  static Section of(Analysis analysis) {
    return Section.of("method", "Method")
        .formula("log m(x, t, g) = a(x, g) + B(x) K(t) + b(x, g) k(t, g)")
        .text(
            ("B K is Lee-Carter on %s. a + b k is Lee-Carter on what that leaves of population g (Li"
                    + " and Lee 2005). Every fit of both models is by %s.")
                .formatted(
                    analysis.grid().hasCounts()
                        ? "the whole group's deaths and exposure"
                        : "the geometric mean of the rates",
                    analysis.isPoisson() ? "Poisson likelihood" : "singular value decomposition"))
        .text(
            ("K, and each separate model's index, is a random walk with drift. Each own index k is an"
                    + " AR(1) with a constant; one with φ of %s or more is held at its last value."
                    + " Forecasts start from the fitted rates. Their intervals (Student's) hold the indices'"
                    + " future steps and the error of the drift, but not the other parameters'"
                    + " errors or the residuals, so they are too narrow for observed rates.")
                .formatted(Numbers.decimals(LiLeeForecast.SLOWEST_PHI, 2)))
        .build();
  }
}
