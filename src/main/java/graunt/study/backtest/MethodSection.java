package graunt.study.backtest;

import graunt.outlook.Hindcast;
import graunt.report.Section;
import graunt.report.Words;
import graunt.study.modelling.ForecastFields;

/** How the forecasts were scored. */
final class MethodSection {
  private MethodSection() {}

  static Section of(Hindcast backtest) {
    return Section.of("method", "Method")
        .text(
            "At each origin every model is fitted to %s up to that year%s, and sees nothing later. Its forecast is scored on the observed rates of the years that follow, as far as the horizon and the data reach."
                .formatted(
                    backtest.window() == 0
                        ? "all the years"
                        : "the " + Words.count(backtest.window(), "year"),
                    backtest.clipCohorts() == 0
                        ? ""
                        : ", with "
                            + Words.count(backtest.clipCohorts(), "cohort")
                            + " clipped at each end"))
        .text(
            ForecastFields.describe(backtest.settings()) + " The ensemble has settings of its own.")
        .text(
            "Intervals are the 2.5 and 97.5%% quantiles of %s%s. Cells with no deaths have no percentage error, and count as half a death on the log scale. The interval score is the log width plus 40 times any miss of the log rate (Gneiting and Raftery 2007). Forecast over actual adds up the deaths of all scored cells; the mean percentage bias is above zero even for the true rates where deaths are few."
                .formatted(
                    Words.count(backtest.paths(), "path"),
                    backtest.surface().hasCounts()
                        ? ", each with Poisson deaths drawn at the later exposures"
                        : "; with rates alone, no Poisson noise can be added"))
        .text(
            "Forecasts from nearby origins share most of their years, so their errors are far from independent. A small difference between two models may be chance.")
        .build();
  }
}
