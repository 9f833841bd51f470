package graunt.study.covariate;

import graunt.model.Attempt;
import graunt.model.Goodness;
import graunt.model.Stratified;
import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Section;
import graunt.report.Table;
import graunt.stats.Estimate;
import graunt.study.form.Population;
import graunt.study.series.SeriesGrid;
import java.util.Arrays;

/** Stratified Lee-Carter on real strata. */
final class StrataSection {
  private StrataSection() {}

  static Section of(Analysis analysis) {
    Section.Builder section =
        Section.of("strata", "Stratified Lee-Carter")
            .text(
                "The strata share one age pattern and one index, and differ by a constant factor. The series plays no part here.")
            .formula("log m(x, t, g) = a(x) + α(g) + b(x) k(t)");
    Table.Builder effects = effectsTable();
    Table.Builder fits = fitsTable();
    for (int i = 0; i < analysis.strata().size(); i++) {
      Strata strata = analysis.asked().strata().get(i);
      Attempt<Strata.Result> attempt = analysis.strata().get(i);
      if (attempt.result().isEmpty()) {
        section.warning(
            "The strata of "
                + strata.members().get(0).name()
                + " have no fit. "
                + attempt.reason());
        continue;
      }
      Strata.Result result = attempt.result().get();
      if (!result.fit().converged()) {
        section.warning(
            "The fit to the strata of " + strata.members().get(0).name() + " did not converge.");
      }
      addEffects(effects, strata, result);
      addFit(fits, strata, result, "pooled", result.pooled());
      addFit(fits, strata, result, Stratified.ID, result.stratified());
      result
          .separate()
          .result()
          .ifPresent(separate -> addFit(fits, strata, result, "separate", separate));
      if (i < SeriesGrid.DRAWN / 2 && strata.members().size() <= SeriesGrid.DRAWN) {
        section.add(levels(strata, result.fit())).add(index(strata, result.fit()));
      }
    }
    return section.add(effects.build()).add(fits.build()).build();
  }

  private static Table.Builder effectsTable() {
    return Table.of(
            "strata",
            "The level of each stratum",
            SeriesGrid.columns(
                Column.decimals("effect", "α", 4),
                Column.decimals("standard_error", "Standard error", 4),
                Column.decimals("ratio", "Rate ratio", 3),
                Column.decimals("lower_95", "Lower 95%", 3),
                Column.decimals("upper_95", "Upper 95%", 3)))
        .caption(
            "Against the first stratum of each fit, whose ratio is 1. The intervals allow for overdispersion.");
  }

  private static void addEffects(Table.Builder table, Strata strata, Strata.Result result) {
    Goodness goodness = result.stratified();
    for (int g = 0; g < strata.members().size(); g++) {
      Population member = strata.members().get(g);
      Estimate effect =
          new Estimate(
              result.fit().effects()[g],
              g == 0
                  ? Double.NaN
                  : result.fit().standardError(g) * Math.sqrt(goodness.dispersion()),
              goodness.cells() - goodness.parameters());
      table.row(
          member.areaId(),
          member.selection().sex().id(),
          effect.value(),
          effect.standardError(),
          Math.exp(effect.value()),
          Math.exp(effect.lower95()),
          Math.exp(effect.upper95()));
    }
  }

  private static Table.Builder fitsTable() {
    return Table.of(
            "strata-fits",
            "Is a constant factor enough?",
            SeriesGrid.columns(
                Column.label("model", "Model"),
                Column.decimals("deviance", "Deviance", 1),
                Column.count("parameters", "Parameters"),
                Column.decimals("aic", "AIC", 1),
                Column.decimals("improvement", "Improvement, %", 2),
                Column.decimals("bic", "BIC", 1)))
        .caption(
            "Pooled is one Lee-Carter for all strata, and separate is one for each. Where separate has the lowest BIC, the strata differ by more than a constant factor.");
  }

  private static void addFit(
      Table.Builder table, Strata strata, Strata.Result result, String model, Goodness fit) {
    table.row(
        strata.areaId(),
        strata.sexId(),
        model,
        fit.poissonDeviance(),
        fit.parameters(),
        fit.aic(),
        result.improvement(fit),
        fit.bic());
  }

  private static Chart levels(Strata strata, Stratified fit) {
    Chart.Builder chart =
        Chart.of(
            "Age pattern of each stratum",
            Axis.linear("Age"),
            Axis.linear("a(x) + α(g), log rate"));
    for (int g = 0; g < strata.members().size(); g++) {
      double effect = fit.effects()[g];
      String name = strata.members().get(g).name();
      chart.line(
          name,
          name,
          fit.common().surface().ageMiddles(),
          Arrays.stream(fit.common().parameters().level()).map(a -> a + effect).toArray());
    }
    return chart.build();
  }

  private static Chart index(Strata strata, Stratified fit) {
    return Chart.of("The shared index", Axis.year("Year"), Axis.linear("k"))
        .caption("Of the " + strata.members().size() + " strata together.")
        .line(
            "",
            Stratified.ID,
            fit.common().surface().times(),
            fit.common().parameters().periods().get(0).index())
        .build();
  }
}
