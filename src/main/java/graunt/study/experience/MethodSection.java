package graunt.study.experience;

import graunt.report.Section;

/** How the figures were made. */
final class MethodSection {
  private MethodSection() {}

  static Section of(Analysis analysis) {
    return Section.of("method", "Method")
        .text(
            analysis.asked().lives().isPresent()
                ? "Each life is cut at birthdays and new years. Exposure is days lived over 365.25, and the table's force is constant within each piece. With H its hazard over a life, and w 1 or the pension:"
                : "Expected deaths are exposure times the table's rate. A wide age group takes the table's mean over its ages. With H the expected deaths of a cell, and w 1:")
        .formula("A / E = Σ w d / Σ w H,   Z = min(1, √(A / 1537)),   percentage = Z A / E + 1 − Z")
        .text(
            "Intervals are exact Poisson limits. By amounts, the count is the one that has the same relative variance, and 1537 grows with 1 + the squared coefficient of variation of the pensions. They cover chance alone, and no error in the records.")
        .text(
            "The graduation is Whittaker-Henderson's on second differences of the log rates, with the smoothing that has the greatest marginal likelihood. The survival model allows for late entry:")
        .formula("log μ = a + b (x − 80) + βᵀz")
        .build();
  }
}
