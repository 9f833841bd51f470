package graunt.study.longevity;

import graunt.outlook.Quote;
import graunt.report.Column;
import graunt.report.Section;
import graunt.report.Table;
import graunt.valuation.Opinion;

/** The chosen annuity under other models. */
final class OtherModelsSection {
  private OtherModelsSection() {}

  static Section of(Analysis analysis) {
    Table.Builder table =
        Table.of(
                "other-models",
                ContractNames.name(analysis.asked().annuity()) + ", under other models",
                Column.label("model", "Model"),
                Column.decimals("cohort_expectancy", "Cohort e", 2),
                Column.decimals("annuity", "Best estimate", 3),
                Column.decimals("difference_percent", "Difference (%)", 2),
                Column.decimals("lower_95", "2.5%", 3),
                Column.decimals("upper_95", "97.5%", 3),
                Column.text("remark", "Remark"))
            .caption(
                "The others use the same data and life table, with their usual settings, uncertain"
                    + " drift and 2,000 paths. Only the ensemble's and the pooled model's intervals are calibrated on past errors.");
    row(table, analysis, analysis.chosen(), "Chosen. ");
    analysis.others().forEach(other -> row(table, analysis, other, ""));
    return Section.of("other-models", "Other models").add(table.build()).build();
  }

  private static void row(Table.Builder table, Analysis analysis, Opinion opinion, String remark) {
    Quote value = opinion.value();
    String check = opinion.plausible() ? "" : " Fails the plausibility check.";
    table.row(
        opinion.forecaster().id(),
        opinion.expectancy().value(),
        value.value(),
        analysis.difference(opinion).value(),
        value.lower(),
        value.upper(),
        (remark + value.whyWithheld()).strip().concat(check).strip());
  }
}
