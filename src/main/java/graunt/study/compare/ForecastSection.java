package graunt.study.compare;

import static graunt.study.modelling.FanCharts.YEAR;

import graunt.outlook.Course;
import graunt.outlook.Prospect;
import graunt.outlook.Quote;
import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Section;
import graunt.report.Table;
import graunt.report.Words;
import graunt.study.modelling.FanCharts;
import java.util.function.Function;

/** The models' central forecasts side by side. */
final class ForecastSection {
  private ForecastSection() {}

  static Section of(Analysis analysis) {
    Section.Builder section = Section.of("forecasts", "What they forecast");
    if (analysis.forecasts().isEmpty()) {
      return section.text("No model has a forecast.").build();
    }
    int age = analysis.age();
    if (analysis.forecasts().stream().anyMatch(e -> !e.forecast().expectancy(age).isWithheld())) {
      Chart.Builder chart =
          Chart.of(Words.capitalised(analysis.expectancyName(age)), YEAR, Axis.linear("Years"));
      FanCharts.past(chart, analysis.pastExpectancy(age));
      boolean members = false;
      for (Entrant entrant : analysis.forecasts()) {
        members |=
            !entrant.forecast().expectancy(age).isWithheld()
                && ModelSection.addMembers(chart, analysis, entrant, age);
      }
      boolean dashes = !analysis.forecasts().stream().allMatch(Entrant::isPlausible);
      section.add(
          lines(chart, analysis, prospect -> prospect.expectancy(age))
              .caption(
                  "Central forecasts, on each year's own rates."
                      + (dashes ? " A model's dashed line failed the plausibility check." : "")
                      + (members ? " " + ModelSection.MEMBERS : ""))
              .build());
    }
    for (int x : FanCharts.tellingAges(analysis.cells().surface())) {
      Chart.Builder chart = FanCharts.pastRates(analysis.observed(), x);
      section.add(lines(chart, analysis, prospect -> prospect.rates().get(x)).build());
    }
    return section.add(endings(analysis)).build();
  }

  private static Chart.Builder lines(
      Chart.Builder chart, Analysis analysis, Function<Prospect, Course> figure) {
    for (Entrant entrant : analysis.forecasts()) {
      Course course = figure.apply(entrant.forecast());
      if (!course.isWithheld()) {
        Chart.Mark mark = entrant.isPlausible() ? Chart.Mark.LINE : Chart.Mark.DASHED;
        chart.add(mark, entrant.name(), entrant.id(), course.times(), course.values());
      }
    }
    return chart;
  }

  private static Table endings(Analysis analysis) {
    Table.Builder table =
        Table.of(
                "outlook",
                Words.capitalised(analysis.expectancyName(analysis.age()))
                    + " in "
                    + analysis.lastForecast(),
                Column.label("model", "Model"),
                Column.decimals("expectancy", "Central, years", 2),
                Column.decimals("lower_95", "Lower 95%", 2),
                Column.decimals("upper_95", "Upper 95%", 2),
                Column.label("plausible", ""),
                Column.text("check", "Plausibility check"))
            .caption(
                "The check looks at the data behind the forecast, at trends outside its range, at rates that fall with age after 60, at the closure, and at the figure itself.");
    for (Entrant entrant : analysis.forecasts()) {
      Quote end = analysis.ending(entrant);
      table.row(
          entrant.id(),
          end.value(),
          end.lower(),
          end.upper(),
          entrant.isPlausible() && !end.isWithheld(),
          end.reasons().isEmpty() ? "Passed." : String.join(" ", end.reasons()));
    }
    return table.build();
  }
}
