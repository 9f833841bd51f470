package graunt.study.limited;

import graunt.forecast.JumpOff;
import graunt.report.Numbers;
import graunt.report.Section;

/** How the figures were made. */
final class MethodSection {
  private MethodSection() {}

  static Section of(Analysis analysis) {
    Parameters parameters = analysis.parameters();
    Section.Builder method =
        Section.of("method", "Method")
            .formula("log m(x, t) = a(x) + b(x) k(t)")
            .text(
                ("The fit is by singular value decomposition, with %s = 1 and Σk = 0. k is a random"
                        + " walk with drift, seen after gaps of Δu years over a span of S (Li, Lee"
                        + " and Tuljapurkar 2004). The drift rests on the first and last year alone.")
                    .formatted(parameters.unitLength() ? "Σb²" : "Σb"))
            .formula("drift = (last k − first k) / S")
            .formula("σ² = Σ (Δk − drift Δu)² / (S − Σ Δu² / S)")
            .formula("variance h years ahead = h σ² + h² σ² / S")
            .text(
                ("The second term is the uncertainty of the drift. The normal interval is 1.96"
                        + " standard errors each way, and Student's is %s. Forecasts start from the"
                        + " last %s rates. Neither interval includes errors in a and b, the"
                        + " residuals, or a change of trend.")
                    .formatted(
                        Numbers.decimals(analysis.trend().student95(), 2),
                        parameters.jumpOff() == JumpOff.FITTED ? "fitted" : "observed"));
    analysis.lives().result().ifPresent(lives -> method.text(lives.last().plan().describe()));
    return method.build();
  }
}
