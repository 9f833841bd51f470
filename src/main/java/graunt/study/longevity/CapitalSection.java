package graunt.study.longevity;

import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Numbers;
import graunt.report.Section;
import graunt.report.Table;
import graunt.valuation.Book;
import graunt.valuation.Book.Entry;
import graunt.valuation.Sample;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** The capital bases side by side, and the values of all contracts. */
final class CapitalSection {
  private static final int BINS = 40;

  private CapitalSection() {}

  static Section capital(Book book) {
    Entry annuity = book.chosen();
    return Section.of("capital", "Capital")
        .add(bases(book))
        .heading("What each basis covers")
        .text(
            "The standard formula lowers every future q by 20%, at once and for good. It is a"
                + " regulator's allowance for all longevity risk, and takes no account of this"
                + " population or model. "
                + severity(annuity))
        .text(
            "The run-off basis is enough to pay the annuity to its end in 199 of 200 of the model's"
                + " futures. It covers the whole life of the contract, and so is a harder test than"
                + " the one year that Solvency II asks for.")
        .text(
            "The one-year basis is enough, in 199 of 200 years, to meet next year's mortality and"
                + " the new best estimate that its data would lead to. It covers only what one year"
                + " can reveal to this model: not later years' shocks, and not news such as a new"
                + " treatment that has yet to show in deaths.")
        .text(
            "Neither simulated basis covers the risk that the model or the closure is wrong, that"
                + " annuitants outlive the general population, or that a small portfolio is"
                + " unlucky. No basis here covers interest, expenses, catastrophe or the risk margin.")
        .build();
  }

  private static String severity(Entry annuity) {
    return annuity.basis().isWithheld()
        ? ""
        : "Here it is enough on %s of the simulated paths."
            .formatted(
                Numbers.percent(
                    Math.floor(1000 * annuity.runOff().shareUpTo(annuity.stressed())) / 10, 1));
  }

  private static Table bases(Book book) {
    Entry annuity = book.chosen();
    String withheld = annuity.basis().whyWithheld();
    Table.Builder table =
        Table.of(
                "capital",
                ContractNames.name(annuity.product().contract()),
                Column.label("basis", "Basis"),
                Column.decimals("annuity", "Value", 3),
                Column.decimals("capital", "Capital", 3),
                Column.decimals("capital_percent", "Capital (%)", 2),
                Column.decimals("capital_lower_95", "Simulation error: from", 3),
                Column.decimals("capital_upper_95", "to", 3),
                Column.count("simulations", "Simulations"),
                Column.decimals("mean", "", 3),
                Column.text("remark", ""))
            .caption(
                "Per 1 a year. Capital is the value less the best estimate. A simulated quantile is"
                    + " itself an estimate: its 95% interval narrows with more paths or refits.")
            .row(
                "best-estimate", annuity.best(), annuity.quote(0).value(), annuity.quote(0).value())
            .set("remark", withheld)
            .row(
                "standard-formula",
                annuity.stressed(),
                annuity.stressed() - annuity.best(),
                annuity.percent(annuity.stressed()))
            .set("remark", withheld);
    simulated(table, "run-off", annuity, annuity.runOff(), withheld);
    simulated(
        table, "one-year", annuity, annuity.oneYear(), book.oneYear().trouble().orElse(withheld));
    return table.build();
  }

  private static void simulated(
      Table.Builder table, String basis, Entry entry, Sample sample, String remark) {
    double value = sample.solvencyValue();
    table.row(
        basis,
        value,
        value - entry.best(),
        entry.percent(value),
        sample.solvencyEdge(-1) - entry.best(),
        sample.solvencyEdge(1) - entry.best(),
        sample.size(),
        sample.mean(),
        remark);
  }

  static Optional<Chart> distribution(Entry annuity) {
    if (!(annuity.runOff().standardDeviation() > 1e-9)) {
      return Optional.empty();
    }
    double from = annuity.runOff().quantile(0.0005);
    double width = (annuity.runOff().quantile(0.9995) - from) / BINS;
    double[] x = IntStream.range(0, BINS).mapToDouble(i -> from + (i + 0.5) * width).toArray();
    double[] runOff = shares(annuity.runOff(), x, width);
    Chart.Builder chart =
        Chart.of(
                "The annuity's value over the simulations",
                Axis.linear("Value of 1 a year"),
                Axis.linear("Share of simulations (%)"))
            .caption(
                "Dashed lines mark the value that each basis must hold; the thin line is the best estimate.")
            .line("Run-off", "run-off", x, runOff);
    double top = Arrays.stream(runOff).max().orElseThrow();
    if (annuity.oneYear().size() > 0) {
      double[] oneYear = shares(annuity.oneYear(), x, width);
      top = Math.max(top, Arrays.stream(oneYear).max().orElseThrow());
      chart.line("After one year", "one-year", x, oneYear);
      mark(chart, "", "one-year", annuity.oneYear().solvencyValue(), top);
    }
    mark(chart, "", "run-off", annuity.runOff().solvencyValue(), top);
    mark(chart, "Standard formula", "standard-formula", annuity.stressed(), top);
    return Optional.of(chart.guide(annuity.best(), 0, annuity.best(), top).build());
  }

  private static double[] shares(Sample sample, double[] middles, double width) {
    return Arrays.stream(middles)
        .map(x -> 100 * (sample.shareUpTo(x + width / 2) - sample.shareUpTo(x - width / 2)))
        .toArray();
  }

  private static void mark(
      Chart.Builder chart, String name, String colour, double value, double top) {
    chart.dashed(name, colour, new double[] {value, value}, new double[] {0, top});
  }

  static Section contracts(Book book) {
    return Section.of("contracts", "Annuities and assurances")
        .add(values(book))
        .add(capitals(book))
        .build();
  }

  private static Table values(Book book) {
    Table.Builder table =
        Table.of(
                "contracts",
                "Values, and their spread over the paths",
                Column.label("contract", ""),
                Column.text("description", "Contract"),
                Column.decimals("value", "Best estimate", 4),
                Column.decimals("mean", "Mean", 4),
                Column.decimals("sd", "SD", 4),
                Column.decimals("lower_95", "2.5%", 4),
                Column.decimals("median", "", 4),
                Column.decimals("upper_95", "97.5%", 4),
                Column.decimals("quantile_995", "99.5%", 4),
                Column.reason())
            .caption(
                "An annuity pays 1 a year; an assurance pays 1 at the end of the year of death.");
    for (Entry entry : book.entries()) {
      Sample paths = entry.runOff();
      table.row(
          ContractNames.id(entry.product().contract()),
          ContractNames.name(entry.product().contract()),
          entry.best(),
          paths.mean(),
          paths.standardDeviation(),
          paths.quantile(0.025),
          paths.quantile(0.5),
          paths.quantile(0.975),
          paths.solvencyValue(),
          entry.basis().whyWithheld());
    }
    return table.build();
  }

  private static Table capitals(Book book) {
    Table.Builder table =
        Table.of(
                "contract-capital",
                "Capital for each contract, in percent of its best estimate",
                Column.label("contract", ""),
                Column.text("description", "Contract"),
                Column.decimals("standard_formula_percent", "Standard formula", 2),
                Column.decimals("run_off_percent", "Run-off", 2),
                Column.decimals("one_year_percent", "One-year", 2),
                Column.reason())
            .caption(
                "The standard formula lowers q by 20% for an annuity, and raises it by 15% for an"
                    + " assurance. A dash is a basis with no figure, or a contract with no value.");
    for (Entry entry : book.entries()) {
      table.row(
          ContractNames.id(entry.product().contract()),
          ContractNames.name(entry.product().contract()),
          entry.percent(entry.stressed()),
          entry.percent(entry.runOff().solvencyValue()),
          entry.percent(entry.oneYear().solvencyValue()),
          entry.basis().whyWithheld());
    }
    return table.build();
  }
}
