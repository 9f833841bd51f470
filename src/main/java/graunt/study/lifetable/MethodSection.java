package graunt.study.lifetable;

import graunt.report.Section;

/** How the figures were made. */
final class MethodSection {
  private MethodSection() {}

  static Section of(Analysis analysis) {
    PeriodTable chosen = analysis.chosen();
    Section.Builder section =
        Section.of("method", "Method")
            .text(
                "A period table follows 100,000 people through one year's death rates. It describes"
                    + " that year, and is no forecast: where mortality goes on falling, real people"
                    + " live longer. In a group n years wide:")
            .formula("q = n m / (1 + (1 − a) n m),   L = n (l − (1 − a) d),   e = T / l")
            .text(chosen.table().plan().describe())
            .text(
                "Intervals treat each age's deaths as Poisson and carry their variance through the"
                    + " table and its closure (Chiang's method). They cover chance alone, and no"
                    + " error in the data or in the choice of closure. The modal age is the top of"
                    + " a parabola through the peak of the death curve, lightly smoothed where ages"
                    + " are single.");
    if (analysis.difference().isPresent()) {
      section.text(
          "The difference is split by Arriaga's method, with the interaction counted as indirect.");
    }
    return section
        .text(
            "Laws are fitted by Poisson likelihood to the closed age groups. A law's rate at an age"
                + " is its force in the middle of that year of age, or −ln(1 − q) for"
                + " Heligman-Pollard; a wider group averages these over the years lived in it.")
        .build();
  }
}
