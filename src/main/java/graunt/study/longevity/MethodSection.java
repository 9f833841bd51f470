package graunt.study.longevity;

import graunt.report.Column;
import graunt.report.Section;
import graunt.report.Table;
import graunt.report.Words;
import graunt.study.modelling.ForecastFields;
import graunt.valuation.OneYear;

/** How the values were made. */
final class MethodSection {
  private static final int CURVE_POINTS_SHOWN = 12;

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
    asked.yieldCurve().ifPresent(curve -> section.add(curveTable(curve)));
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
            analysis.year(),
            oneYear.drawsDeaths()
                ? "draws Poisson deaths on the last year's exposure"
                : "treats them as observed, since the data has no deaths or the path holds their noise already");
  }

  private static Table curveTable(PastedCurve curve) {
    Table.Builder table =
        Table.of(
                "yield-curve",
                "The yield curve, as it was read",
                Column.label("term", "Term (years)"),
                Column.decimals("rate_percent", "Spot rate (%)", 3))
            .caption(
                "It replaces the flat rate. Rates compound yearly, the forward rate is constant between"
                    + " terms, and the first and last rates hold before and after them.")
            .show(
                row ->
                    curve.points().size() <= CURVE_POINTS_SHOWN
                        || row.number("term") == 1
                        || row.number("term") % 10 == 0);
    curve.points().forEach(point -> table.row(point.term(), 100 * point.rate()));
    return table.build();
  }
}
