package graunt.study.longevity;

import graunt.report.Section;
import graunt.report.Words;
import graunt.study.modelling.ForecastFields;
import graunt.valuation.OneYear;

/** How the values were made. */
final class MethodSection {

  private MethodSection() {}

  static Section of(Analysis analysis) {
    Parameters asked = analysis.asked();
    Section.Builder section = Section.of("method", "Method");
    asked
        .forecaster()
        .model()
        .ifPresent(
            model ->
                section.formula(model.formula()).text(ForecastFields.describe(asked.settings())));
    section
        .text(
            "Contracts are valued at the start of %d, on the rates that the cohort meets year by year. The best estimate uses the central forecast. Deaths fall evenly within each year of age. %s"
                .formatted(analysis.year(), analysis.plan().describe()))
        .text(
            "The run-off value is the 99.5% quantile of the value over the paths. "
                + oneYear(analysis));
    if (asked.pension().spouse().share() > 0) {
      section.text(
          "Every annuity goes on to a spouse, as a(x) + f (a(y) − a(xy)) for independent lives. The spouse's rates are the same model's forecast of the other sex, and stray from it as the member's do.");
    }
    asked.pension().curveTable().ifPresent(section::add);
    return section.build();
  }

  private static String oneYear(Analysis analysis) {
    OneYear oneYear = analysis.book().oneYear();
    if (oneYear.values().isEmpty()) {
      return "";
    }
    return "The one-year value follows Richards, Currie and Ritchie (2014). Each of %s takes the rates of %d from a path, %s, adds that year to the data, and fits and forecasts again. The contract is valued, at the same date as before, on that year's rates followed by the new central forecast; the figure is the 99.5%% quantile."
        .formatted(
            Words.count(analysis.asked().refits(), "simulation"),
            analysis.history().last().lastYear() + 1,
            oneYear.drawsDeaths()
                ? "draws Poisson deaths on the last year's exposure"
                : "treats them as observed, since the data has no deaths or the path holds their noise already");
  }
}
