package graunt.study.heat;

import graunt.report.Column;
import graunt.report.Section;
import graunt.report.Table;
import graunt.report.Words;

/** The model, and how well it fits. */
final class MethodSection {
  private MethodSection() {}

  static Section of(Analysis analysis) {
    return Section.of("method", "Method")
        .formula("log μ(t) = Σ η(j, k) Σ B(j, T(t − l)) C(k, l) + weekday + s(t)")
        .text(
            "Daily deaths are quasi-Poisson, as in Gasparrini and others (2015). B is a quadratic spline of temperature with knots at the 10th, 75th and 90th percentiles; C a natural spline of the lags 0 to 21; and s a natural spline of time with 8 degrees of freedom a year, which takes up season and trend.")
        .text(
            "The safest temperature is the whole percentile with the least risk. A day is charged 1 − 1/risk of the mean deaths of that day and the next 21. The intervals of those deaths come from %s of η, with the safest temperature held still."
                .formatted(Words.count(analysis.asked().draws(), "draw")))
        .add(
            Table.of(
                    "summary",
                    "The fit",
                    Column.decimals("deviance", "Deviance", 1),
                    Column.decimals("dispersion", "Dispersion", 3),
                    Column.decimals("minimum_temperature", "Safest temperature", 1),
                    Column.count("minimum_percentile", "Its percentile"),
                    Column.count("days", "Days"))
                .row(
                    analysis.model().deviance(),
                    analysis.model().dispersion(),
                    analysis.safest().value(),
                    analysis.burden().safest() + 1,
                    analysis.days().deaths().length)
                .build())
        .build();
  }
}
