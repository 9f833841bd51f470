package graunt.study.covariate;

import graunt.covariate.EffectFit;
import graunt.model.Attempt;
import graunt.model.Fit;
import graunt.model.Goodness;
import graunt.model.Models;
import graunt.model.Stratified;
import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Section;
import graunt.report.Table;
import graunt.stats.FTest;
import graunt.study.form.Population;
import graunt.study.series.SeriesGrid;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Lee-Carter against the effect models and their placebos. */
final class DevianceSection {
  private static final FTest UNTESTED = FTest.of(0, 0, 0, 0);

  private final Table.Builder table =
      Table.of(
              "deviances",
              "Deviances",
              SeriesGrid.columns(
                  Column.label("model", "Model"),
                  Column.decimals("deviance", "Deviance", 1),
                  Column.count("parameters", "Parameters"),
                  Column.decimals("aic", "AIC", 1),
                  Column.decimals("improvement", "Improvement, %", 2),
                  Column.decimals("bic", "BIC", 1),
                  Column.pValue("p", "p, look-alikes"),
                  Column.decimals("f", "", 2),
                  Column.pValue("f_p", "p, F test"),
                  Column.decimals("dispersion", "", 2),
                  Column.count("cells", ""),
                  Column.label("status", ""),
                  Column.text("reason", "Remark")))
          .caption(
              "Improvement is the fall in deviance from Lee-Carter. Both tests allow for overdispersion. The F test takes the cells to be independent, and so passes almost any slowly moving series, the placebo included. Go by the look-alike test: the share of made-up series, with the same trend and persistence, that do as well.")
          .show(row -> !row.text("model").equals(Stratified.ID));

  private DevianceSection() {}

  static Section of(Analysis analysis) {
    DevianceSection rows = new DevianceSection();
    for (int i = 0; i < analysis.attempts().size(); i++) {
      Population who = analysis.asked().grid().get(i);
      Attempt<Evidence> attempt = analysis.attempts().get(i).then(Analysis.Tested::all);
      attempt
          .result()
          .ifPresentOrElse(
              rows::add,
              () ->
                  rows.failed(
                      who.areaId(),
                      who.selection().sex().id(),
                      Models.LEE_CARTER.id(),
                      attempt.reason()));
    }
    for (int i = 0; i < analysis.strata().size(); i++) {
      rows.add(analysis.asked().strata().get(i), analysis.strata().get(i));
    }
    Section.Builder section =
        Section.of("models", "Does the series improve the fit?")
            .text(
                "The common-effect model moves every age by the same θ z(t); the age-specific one gives each age its own θ(x). Each is fitted again with the calendar year in place of the series. That placebo shows what a plain trend gains.")
            .add(rows.table.build());
    List<Evidence> drawn =
        analysis.evidence().stream()
            .filter(one -> one.byAge().attempt().result().isPresent())
            .limit(2 * SeriesGrid.DRAWN)
            .toList();
    if (!drawn.isEmpty()) {
      section.add(chart("Common effect", drawn, 0)).add(chart("Age-specific effect", drawn, 1));
    }
    return section.build();
  }

  private void add(Evidence one) {
    Fit fit = one.leeCarter();
    if (fit.cells().hasCounts()) {
      row(
          List.of(one.areaId(), one.sexId(), fit.model().id()),
          Goodness.of(fit),
          0,
          Double.NaN,
          UNTESTED,
          problem(fit));
    } else {
      failed(
          one.areaId(),
          one.sexId(),
          Models.LEE_CARTER.id(),
          "A deviance needs deaths and exposure, and this data has rates alone.");
    }
    add(one, one.common(), one.lookalikes().commonP());
    add(one, one.byAge(), one.lookalikes().byAgeP());
    one.placebos().forEach(placebo -> add(one, placebo, Double.NaN));
  }

  private void add(Evidence one, EffectFit.Entry entry, double p) {
    String id = entry.model().id();
    entry
        .attempt()
        .result()
        .ifPresentOrElse(
            fit ->
                row(
                    List.of(one.areaId(), one.sexId(), id),
                    fit.goodness(),
                    fit.improvement(),
                    p,
                    fit.test(),
                    problem(fit.fit())),
            () -> failed(one.areaId(), one.sexId(), id, entry.attempt().reason()));
  }

  private void add(Strata strata, Attempt<Strata.Result> attempt) {
    attempt
        .result()
        .ifPresentOrElse(
            result ->
                row(
                    List.of(strata.areaId(), strata.sexId(), Stratified.ID),
                    result.stratified(),
                    result.improvement(result.stratified()),
                    Double.NaN,
                    UNTESTED,
                    result.fit().converged() ? "" : "It did not converge."),
            () -> failed(strata.areaId(), strata.sexId(), Stratified.ID, attempt.reason()));
  }

  /** "" for a fit that converged. */
  private static String problem(Fit fit) {
    return fit.converged() ? "" : String.join(" ", fit.remarks());
  }

  private void row(
      List<String> key, Goodness fit, double improvement, double p, FTest test, String problem) {
    table.row(
        key.get(0),
        key.get(1),
        key.get(2),
        fit.poissonDeviance(),
        fit.parameters(),
        fit.aic(),
        improvement,
        fit.bic(),
        p,
        test.f(),
        test.p(),
        fit.dispersion(),
        fit.cells(),
        problem.isEmpty() ? "converged" : "not-converged",
        problem);
  }

  private void failed(String area, String sex, String model, String reason) {
    table.row(
        area, sex, model, null, null, null, null, null, null, null, null, null, null, "failed",
        reason);
  }

  private static Chart chart(String model, List<Evidence> all, int position) {
    double[] x = IntStream.range(0, all.size()).asDoubleStream().toArray();
    return Chart.of(
            model + ": the series against the placebo",
            Axis.categories(
                "Population", all.stream().map(one -> one.population().name()).toList()),
            Axis.linear("Fall in deviance, %"))
        .caption("Where the bars are alike, the series adds nothing to a trend.")
        .add(
            Chart.Mark.BARS,
            "With the series",
            "series",
            x,
            each(all, one -> one.models().get(position).improvement()))
        .add(
            Chart.Mark.BARS,
            "With a plain trend",
            Chart.OBSERVED,
            x,
            each(all, one -> one.placebos().get(position).improvement()))
        .build();
  }

  private static double[] each(List<Evidence> all, ToDoubleFunction<Evidence> value) {
    return all.stream().mapToDouble(value).toArray();
  }
}
