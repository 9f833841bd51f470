package graunt.study.compare;

import graunt.model.Apci;
import graunt.model.Cells;
import graunt.model.Fit;
import graunt.model.Goodness;
import graunt.model.Link;
import graunt.report.Column;
import graunt.report.Section;
import graunt.report.Table;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** The table that ranks the fits. */
final class FitSection {
  private static final List<Map.Entry<String, ToDoubleFunction<Goodness>>> RANKED =
      List.of(
          Map.entry("aic", Goodness::aic),
          Map.entry("bic", Goodness::bic),
          Map.entry("mape", Goodness::mape));

  private FitSection() {}

  static Section of(Analysis analysis) {
    boolean logit =
        analysis.entrants().stream()
            .flatMap(entrant -> entrant.fit().stream())
            .anyMatch(fit -> fit.model().link() == Link.LOGIT && fit.cells().hasCounts());
    Table.Builder table =
        Table.of(
                "comparison",
                "Goodness of fit",
                Column.label("model", "Model"),
                Column.label("status", "Status"),
                Column.decimals("deviance", "", 1),
                Column.decimals("poisson_deviance", "Deviance", 1),
                Column.count("parameters", "Parameters"),
                Column.count("cells", "Cells"),
                Column.decimals("aic", "AIC", 1),
                Column.decimals("bic", "BIC", 1),
                Column.decimals("mape", "MAPE, %", 2),
                Column.decimals("mape_log", "MAPE of logs, %", 2),
                Column.decimals("dispersion", "Dispersion", 2),
                Column.reason(),
                Column.decimals(
                    "log_residual_sd",
                    analysis.cells().hasCounts() ? "" : "SD of log residuals",
                    3),
                Column.decimals("own_aic", logit ? "Own AIC" : "", 1),
                Column.decimals("own_bic", logit ? "Own BIC" : "", 1))
            .caption(
                caption(analysis)
                    + (logit
                        ? " Own AIC and BIC are on each model's own likelihood, binomial for logit q, and rank only models of one link."
                        : ""));
    for (Entrant entrant : analysis.entrants()) {
      addRow(table, entrant, analysis.cells());
      for (var measure : RANKED) {
        List<Entrant> ranked = analysis.ranked(measure.getValue());
        if (ranked.size() > 1 && ranked.get(0).id().equals(entrant.id())) {
          table.mark(measure.getKey());
        }
      }
    }
    return Section.of("fit", "How well the models fit").add(table.build()).build();
  }

  private static void addRow(Table.Builder table, Entrant entrant, Cells cells) {
    String reason = entrant.status().equals("converged") ? null : entrant.prospect().reason();
    if (entrant.fit().isEmpty()) {
      table.row(entrant.id(), entrant.status()).set("reason", reason);
      for (Apci apci : entrant.smoothed().stream().toList()) {
        Goodness g = Goodness.of(cells, apci.rates(cells.surface()), 0);
        table
            .set("deviance", apci.deviance())
            .set("poisson_deviance", g.poissonDeviance())
            .set("cells", g.cells())
            .set("mape", g.mape())
            .set("mape_log", g.mapeLog());
      }
      return;
    }
    Fit fit = entrant.fit().orElseThrow();
    Goodness g = entrant.goodness().orElseThrow();
    Goodness own = fit.model().link() == Link.LOG ? g : Goodness.own(fit);
    table.row(
        entrant.id(),
        entrant.status(),
        fit.deviance(),
        g.poissonDeviance(),
        g.parameters(),
        g.cells(),
        g.aic(),
        g.bic(),
        g.mape(),
        g.mapeLog(),
        g.dispersion(),
        reason,
        Goodness.logResidualSd(fit),
        own.aic(),
        own.bic());
  }

  private static String caption(Analysis analysis) {
    boolean forecastOnly =
        analysis.entrants().stream().anyMatch(entrant -> entrant.forecaster().model().isEmpty());
    return (analysis.cells().hasCounts()
            ? "Lower is better, and the best is marked. All models are scored on the same cells with one Poisson likelihood; a dispersion of 1 is what chance alone gives."
            : "This data has rates alone, so there is no likelihood: only the mean absolute percentage errors are known.")
        + (forecastOnly
            ? " A model with no count of parameters, such as the ensemble, is not ranked here."
            : "");
  }
}
