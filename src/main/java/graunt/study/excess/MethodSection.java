package graunt.study.excess;

import graunt.report.Section;

/** How the expected deaths were found. */
final class MethodSection {
  private MethodSection() {}

  static Section of() {
    return Section.of("method", "Method")
        .text(
            "\"By age\" fits each age group of each sex and area by Poisson regression on a trend and, within a year, two harmonics, with the population as offset where it is known. A group with under 50 deaths in the baseline gets a level alone. The Poisson variance of the deaths and of the fits is multiplied by the larger of two factors from the baseline's own errors: that of their correlation from period to period, and that of their scatter from year to year in the same part of the year. The interval is Student's, since the years are few.")
        .text(
            "\"Linear trend\" is least squares on all ages together, with a level for each week or month and one slope in the year (Karlinsky and Kobak 2021). \"Mean\" has no slope. Both leave week 53 out of the baseline, and give it the level of week 52.")
        .build();
  }
}
