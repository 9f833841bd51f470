package graunt.study.areatrends;

import graunt.areas.Panel;
import graunt.data.Period;
import graunt.report.Section;
import graunt.report.Words;

/** How the figures were made. */
final class MethodSection {
  private MethodSection() {}

  static Section of(Analysis analysis) {
    Panel panel = analysis.panel();
    Section.Builder method =
        Section.of("method", "Method")
            .formula("log m(g, t) = a(g) + b(g) k(t)")
            .text(
                ("m is the %s of area g in period t, as deaths per person-year. The fit is by"
                        + " singular value decomposition, with Σb = 1 and Σk = 0, over %s and %s."
                        + " It weights every area alike, whatever its size. R² is the share of the"
                        + " variation about each area's own mean that b k explains.")
                    .formatted(
                        analysis.modelled(),
                        Words.count(analysis.model().areas(), "area"),
                        Words.count(panel.periods().size(), "period")));
    if (panel.hasAges()) {
      method.text(
          "Standardised rates are direct, weighted by %s, over the chosen ages."
              .formatted(analysis.asked().standard().description));
    }
    if (panel.periods().get(0).unit() == Period.Unit.MONTH) {
      method.text(
          analysis.asked().equalMonths()
              ? "Each month counts as a twelfth of a year, so the index also reflects how many days"
                  + " a month has: February's rate is about 8% too low."
              : "A month's exposure follows its number of days, so February does not look safer"
                  + " for being short.");
    }
    return method.build();
  }
}
