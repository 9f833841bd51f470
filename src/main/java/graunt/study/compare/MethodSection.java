package graunt.study.compare;

import graunt.data.Period;
import graunt.model.Cells;
import graunt.report.Section;
import graunt.report.Words;
import graunt.study.modelling.ForecastFields;
import java.util.List;
import java.util.stream.IntStream;

/** How the figures were made. */
final class MethodSection {
  private MethodSection() {}

  static Section of(Analysis analysis) {
    Parameters parameters = analysis.asked();
    Section.Builder section = Section.of("method", "Method").text(cells(analysis));
    if (analysis.cells().hasCounts()) {
      section.text(
          "Models of logit q are turned into rates by m = q / (1 − q/2) before they are scored; their own binomial deviance is in the download. A cell with no deaths is data, but has no percentage error. Residuals are deviance residuals, divided by the root of the dispersion.");
    }
    section.text(
        ForecastFields.describe(parameters.settings())
            + " Bands are the 50, 80 and 95% quantiles of "
            + Words.count(parameters.paths(), "joint path")
            + ".");
    if (!isEvenlySpaced(analysis.cells().surface().periods())) {
      section.text(
          "The years are unevenly spaced, so a random walk's drift is the change from first to last year over the time between them, and its variance allows for the gaps (Li, Lee and Tuljapurkar 2004). ARIMA takes the gaps as missing values.");
    }
    parameters
        .models()
        .covariate()
        .ifPresent(
            series ->
                section.text(
                    "The covariate is "
                        + series.describe(parameters.population())
                        + ", over the fitted years only. Where it is a term z(t), it is centred and forecast like a period index; the covariate study forecasts under stated paths."));
    analysis.plan().result().ifPresent(plan -> section.text(plan.describe()));
    return section.build();
  }

  private static String cells(Analysis analysis) {
    Cells cells = analysis.cells();
    String excluded = analysis.asked().excludedRuns();
    int unused = cells.ages() * cells.periods() - cells.count();
    return "x is age, t the year, c = t − x the year of birth, m the central death rate, and x̄ the mean of the fitted ages. The fits use %s."
            .formatted(Words.count(cells.count(), "cell"))
        + (unused == 0
            ? ""
            : " Another "
                + unused
                + " have no weight, as they lack data"
                + (cells.clip() == 0
                    ? "."
                    : " or belong to the "
                        + Words.count(cells.clip(), "cohort")
                        + " clipped at each end."))
        + (excluded.isEmpty() ? "" : " These years are left out: " + excluded + ".");
  }

  private static boolean isEvenlySpaced(List<Period> periods) {
    return IntStream.range(1, periods.size())
        .allMatch(t -> periods.get(t - 1).next().equals(periods.get(t)));
  }
}
