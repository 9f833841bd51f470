package graunt.study.lifetable;

import graunt.lifetable.law.Experience;
import graunt.lifetable.law.Experience.Cell;
import graunt.lifetable.law.LawFit;
import graunt.lifetable.law.LawFit.Estimate;
import graunt.lifetable.law.LawFit.Status;
import graunt.outlook.Gate;
import graunt.outlook.Quote;
import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Section;
import graunt.report.Table;
import graunt.report.Words;
import graunt.study.form.Choice;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** The mortality laws fitted to the chosen year, best first. */
final class LawsSection {
  private static final int CLOSELY_DRAWN = 3;

  private final Experience data;
  private final List<LawFit> fits;
  private final List<LawFit> drawn;

  LawsSection(Analysis analysis) {
    data = analysis.experience();
    fits = analysis.laws();
    drawn = analysis.convergedLaws();
  }

  Section section() {
    Section.Builder section = Section.of("laws", "Mortality laws");
    if (fits.isEmpty()) {
      section.note(
          data.cells().isEmpty()
              ? "The laws are fitted by Poisson likelihood, which needs deaths and exposure. This data has rates alone."
              : "No law was chosen.");
      return section.add(comparison()).build();
    }
    boolean adultLaws = drawn.stream().anyMatch(fit -> fit.law().parameters().size() <= 3);
    if (adultLaws && data.cells().get(0).age().start() < 15) {
      section.note(
          "Only Thiele and Heligman-Pollard describe childhood. For a fair test of the others, fit"
              + " the laws to adult ages alone.");
    }
    section.add(comparison());
    if (!drawn.isEmpty()) {
      section.add(curves()).add(residuals()).add(parameters()).add(rates());
    }
    return section.build();
  }

  private Table comparison() {
    Table.Builder table =
        Table.of(
                "laws",
                "The laws compared",
                Column.label("law", "Law"),
                Column.label("status", "Status"),
                Column.decimals("deviance", "Deviance", 1),
                Column.decimals("aic", "AIC", 1),
                Column.count("parameters", "Parameters"),
                Column.count("cells", ""),
                Column.text("reason", "Remark"))
            .caption("Best first. A lower AIC is a better fit, after a charge for each parameter.");
    for (LawFit fit : fits) {
      table.row(
          Choice.idOf(fit.law()),
          Choice.idOf(fit.status()),
          fit.deviance(),
          fit.aic(),
          fit.law().parameters().size(),
          data.cells().size(),
          fit.status() == Status.CONVERGED ? remark(fit) : fit.reason());
      if (fit.status() == Status.CONVERGED && fit.equals(fits.get(0))) {
        table.mark("aic");
      }
    }
    return table.build();
  }

  private static String remark(LawFit fit) {
    return (named(fit, Estimate::onEdge, "At the edge of the allowed range: ")
            + named(fit, e -> !e.onEdge() && !e.isDetermined(), "Not determined by these ages: "))
        .strip();
  }

  private static String named(LawFit fit, Predicate<Estimate> which, String opening) {
    List<String> names = fit.estimates().stream().filter(which).map(Estimate::name).toList();
    return names.isEmpty() ? "" : opening + Words.list(names) + ". ";
  }

  private double[] centres() {
    return data.cells().stream().mapToDouble(Cell::centre).toArray();
  }

  private Chart curves() {
    double[] observed =
        data.cells().stream()
            .mapToDouble(cell -> cell.deaths() > 0 ? cell.rate() : Double.NaN)
            .toArray();
    double floor = Arrays.stream(observed).filter(m -> m > 0).min().orElseThrow() / 10;
    Chart.Builder chart =
        Chart.of(
                "Observed rates and fitted laws",
                Axis.linear("Age"),
                Axis.log("Deaths per person-year"))
            .caption("An age with no deaths has no point. A curve far below the data is cut off.")
            .points("Observed", Chart.OBSERVED, centres(), observed);
    for (LawFit fit : drawn) {
      double[] rates =
          Arrays.stream(fit.rates(data))
              .map(m -> m < floor ? Double.NaN : Gate.rate(m, Double.NaN, Double.NaN).value())
              .toArray();
      chart.line(fit.law().title(), Choice.idOf(fit.law()), centres(), rates);
    }
    return chart.build();
  }

  private Chart residuals() {
    double[] x = centres();
    Chart.Builder chart =
        Chart.of("Where the best laws miss", Axis.linear("Age"), Axis.linear("Deviance residual"))
            .caption(
                "Above zero, more died than the law expects. A true law leaves no pattern, and few"
                    + " points beyond ±2.")
            .guide(x[0], 0, x[x.length - 1], 0);
    for (LawFit fit : drawn.subList(0, Math.min(CLOSELY_DRAWN, drawn.size()))) {
      double[] residuals = fit.rates(data);
      Arrays.setAll(residuals, i -> data.cells().get(i).residual(residuals[i]));
      chart.points(fit.law().title(), Choice.idOf(fit.law()), x, residuals);
    }
    return chart.build();
  }

  private Table parameters() {
    Table.Builder table =
        Table.of(
                "law-parameters",
                "Parameters of the laws",
                Column.label("law", "Law"),
                Column.label("parameter", "Parameter"),
                Column.significant("value", "Value", 4),
                Column.significant("standard_error", "Standard error", 2),
                Column.text("formula", "Formula"))
            .caption(
                "Standard errors assume that the law is true. A parameter at the edge of its range,"
                    + " or not determined by these ages, has none.");
    for (LawFit fit : drawn) {
      for (Estimate estimate : fit.estimates()) {
        table.row(
            Choice.idOf(fit.law()),
            estimate.name(),
            estimate.value(),
            estimate.isDetermined() ? estimate.standardError() : Double.NaN,
            estimate.equals(fit.estimates().get(0)) ? fit.law().formula() : "");
      }
    }
    return table.build();
  }

  private Table rates() {
    Table.Builder table =
        Table.of(
                "law-rates",
                "Fitted rates of the laws",
                Column.label("law", "Law"),
                Column.label("age", "Age"),
                Column.significant("observed", "Observed", 4),
                Column.significant("fitted", "Fitted", 4),
                Column.reason())
            .downloadOnly();
    for (LawFit fit : drawn) {
      double[] rates = fit.rates(data);
      for (int x = 0; x < rates.length; x++) {
        Cell cell = data.cells().get(x);
        Quote rate = Gate.rate(rates[x], Double.NaN, Double.NaN);
        table.row(
            Choice.idOf(fit.law()), cell.age(), cell.rate(), rate.value(), rate.whyWithheld());
      }
    }
    return table.build();
  }
}
