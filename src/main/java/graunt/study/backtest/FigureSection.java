package graunt.study.backtest;

import graunt.outlook.Contest.Standing;
import graunt.outlook.FigureTrial.Kind;
import graunt.outlook.FigureTrial.Skill;
import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Section;
import graunt.report.Table;
import graunt.study.form.Choice;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The errors in what users quote: life expectancy and an annuity, by horizon. */
final class FigureSection {
  private FigureSection() {}

  static Section of(Analysis analysis) {
    Section.Builder section = Section.of("figures", "Life expectancy and an annuity");
    Table.Builder table =
        Table.of(
                "figure-scores",
                "Errors in life expectancy and the annuity, by horizon",
                Column.label("model", "Model"),
                Column.label("figure", "Figure"),
                Column.label("horizon", "Years ahead"),
                Column.decimals("bias", "Forecast less observed", 3),
                Column.decimals("absolute_error", "Mean absolute error", 3),
                Column.decimals("coverage_95", "Coverage", 3),
                Column.count("cases", "Cases"))
            .show(row -> row.number("horizon") == 1 || row.number("horizon") % 10 == 0);
    Optional<String> name = analysis.expectancyName();
    section.text(
        name.map(
                what ->
                    "Both come from each year's rates at the fitted ages alone: the %s, in years, and the value of 1 a year paid in advance over the same ages, at 3%% interest."
                        .formatted(what))
            .orElse("These ages give no life table."));
    for (Kind kind : name.isPresent() ? List.of(Kind.values()) : List.<Kind>of()) {
      boolean years = kind == Kind.EXPECTANCY;
      Chart.Builder chart =
          Chart.of(
              years ? "Bias in " + name.orElseThrow() : "Bias in the annuity",
              Axis.linear("Years ahead"),
              Axis.linear("Forecast less observed" + (years ? ", years" : "")));
      for (Standing standing : analysis.standings()) {
        String id = standing.forecaster().id();
        Map<Integer, Skill> skills = Analysis.byHorizon(standing, kind);
        skills.forEach(
            (ahead, skill) ->
                table.row(
                    id,
                    Choice.idOf(kind),
                    ahead,
                    skill.bias(),
                    skill.absoluteError(),
                    skill.coverage(),
                    skill.cases()));
        chart.line(
            standing.forecaster().name(),
            id,
            skills.keySet().stream().mapToDouble(ahead -> ahead).toArray(),
            skills.values().stream().mapToDouble(Skill::bias).toArray());
      }
      section.add(chart.build());
    }
    return section.add(table.build()).build();
  }
}
