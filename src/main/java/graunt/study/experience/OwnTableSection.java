package graunt.study.experience;

import graunt.data.AgeGroup;
import graunt.experience.Gompertz;
import graunt.outlook.Gate;
import graunt.outlook.Quote;
import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Numbers;
import graunt.report.Section;
import graunt.report.Table;
import graunt.report.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The scheme's graduated table, and its survival model. */
final class OwnTableSection {
  private OwnTableSection() {}

  static Section of(Analysis analysis) {
    Section.Builder section = Section.of("own", "The scheme's own mortality");
    chart(analysis).filter(chart -> analysis.hasTable()).ifPresent(section::add);
    if (analysis.graduated().isEmpty()) {
      section.text(
          "A graduated table needs %d deaths, at three ages or more."
              .formatted(Analysis.FEWEST_DEATHS));
    }
    return section.add(graduation(analysis)).add(survival(analysis)).build();
  }

  static Optional<Chart> chart(Analysis analysis) {
    Chart.Builder chart =
        Chart.of(
                "Graduated death rates",
                Axis.linear("Age"),
                Axis.log("Deaths a year for each life"))
            .caption("With 95% bands.");
    for (Analysis.Graduated own : analysis.graduated()) {
      double[] ages = own.observed().ages().stream().mapToDouble(AgeGroup::middle).toArray();
      List<Quote> rates = IntStream.range(0, ages.length).mapToObj(own::rate).toList();
      String name = Words.capitalised(own.sex().people());
      chart
          .band(
              name,
              name,
              ages,
              rates.stream().mapToDouble(Quote::lower).toArray(),
              rates.stream().mapToDouble(Quote::upper).toArray())
          .line(name, name, ages, rates.stream().mapToDouble(Quote::value).toArray());
    }
    return analysis.graduated().isEmpty() ? Optional.empty() : Optional.of(chart.build());
  }

  private static Table graduation(Analysis analysis) {
    Table.Builder table =
        Table.of(
                "graduation",
                "The graduated table",
                Column.label("age", "Age"),
                Column.decimals("log_rate", "Log rate", 3),
                Column.decimals("standard_error", "Standard error", 3),
                Column.label("sex", "Sex"),
                Column.decimals("qx", "q for one year", 5),
                Column.reason())
            .caption("The page shows every fifth age.")
            .show(row -> AgeGroup.parse(row.text("age")).start() % 5 == 0);
    for (Analysis.Graduated own : analysis.graduated()) {
      for (int x = 0; x < own.observed().ages().size(); x++) {
        Quote rate = own.rate(x);
        table.row(
            own.observed().ages().get(x),
            Math.log(rate.value()),
            rate.isWithheld() ? null : own.curve().logRates().get(x).standardError(),
            own.sex().id(),
            -Math.expm1(-rate.value()),
            rate.whyWithheld());
      }
    }
    return table.build();
  }

  private static Table survival(Analysis analysis) {
    List<String> against = analysis.survival().map(Gompertz::against).orElse(List.of());
    Table.Builder table =
        Table.of(
                "survival-model",
                "Gompertz's survival model",
                Column.text("term", "Term"),
                Column.decimals("estimate", "Estimate", 4),
                Column.decimals("standard_error", "Standard error", 4),
                Column.significant("factor", "As a factor", 3),
                Column.significant("lower_95", "95% from", 3),
                Column.significant("upper_95", "to", 3),
                Column.reason())
            .caption(
                analysis
                    .survival()
                    .map(
                        model ->
                            "The log-likelihood is "
                                + Numbers.decimals(model.logLikelihood(), 2)
                                + "."
                                + (against.isEmpty()
                                    ? ""
                                    : " Effects are against " + Words.list(against) + "."))
                    .orElseGet(() -> analysis.term(0).whyWithheld()));
    analysis
        .survival()
        .ifPresent(
            model ->
                model
                    .terms()
                    .forEach(
                        (term, log) -> {
                          Quote factor = Gate.change(log).map(Math::exp);
                          table.row(
                              term,
                              log.value(),
                              log.standardError(),
                              factor.value(),
                              factor.lower(),
                              factor.upper(),
                              log.isKnown() ? "" : "It has no deaths.");
                        }));
    return table.build();
  }
}
