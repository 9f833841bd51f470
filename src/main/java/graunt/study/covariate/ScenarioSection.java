package graunt.study.covariate;

import graunt.covariate.Band;
import graunt.covariate.Scenario;
import graunt.data.AgeGroup;
import graunt.data.Period;
import graunt.data.Surface;
import graunt.model.Attempt;
import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Section;
import graunt.report.Table;
import graunt.study.covariate.Outlook.Expectancy;
import graunt.study.series.Covariate;
import graunt.study.series.SeriesGrid;
import graunt.study.series.Transform;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Forecasts under each scenario, side by side. */
final class ScenarioSection {
  private ScenarioSection() {}

  static Section of(Analysis analysis) {
    Section.Builder section =
        Section.of("scenarios", "Forecasts under scenarios")
            .text(
                "Each forecast takes the path of the series as given and its fitted effect as real. On the trend scenario the series keeps its mean yearly change, and the others are measured against that.");
    List<Evidence> evidence = analysis.evidence();
    for (int i = 0; i < evidence.size(); i++) {
      Attempt<Outlook> attempt = analysis.outlooks().get(i);
      String who = evidence.get(i).population().name() + ": ";
      attempt
          .result()
          .map(Outlook::notes)
          .orElse(List.of("No forecast. " + attempt.reason()))
          .forEach(note -> section.warning(who + note));
    }
    List<Outlook> outlooks = Analysis.present(analysis.outlooks());
    section.add(expectancies(outlooks));
    List<Outlook> drawn = outlooks.stream().limit(SeriesGrid.DRAWN).toList();
    for (Outlook outlook : drawn) {
      section.add(rates(outlook));
      if (!outlook.expectancies().isEmpty()) {
        section.add(expectancy(outlook));
      }
    }
    Covariate covariate = analysis.asked().covariate();
    drawn.stream()
        .collect(
            Collectors.toMap(
                o -> covariate.areaFor(o.evidence().population()),
                o -> o,
                (first, second) -> first,
                LinkedHashMap::new))
        .values()
        .forEach(outlook -> section.add(paths(outlook, covariate)));
    return section.add(forecast(outlooks)).build();
  }

  private static Table expectancies(List<Outlook> outlooks) {
    Set<String> ends = outlooks.stream().map(o -> o.end().toString()).collect(Collectors.toSet());
    Table.Builder table =
        Table.of(
                "life-expectancy",
                "Period life expectancy by scenario, in years",
                SeriesGrid.columns(
                    Column.label("scenario", "Scenario"),
                    Column.label("age", "Age"),
                    Column.label("year", "Year"),
                    Column.decimals("expectancy", "Expectancy", 2),
                    Column.decimals("lower_95", "Lower 95%", 2),
                    Column.decimals("upper_95", "Upper 95%", 2),
                    Column.decimals("change", "Against trend", 2),
                    Column.decimals("change_lower_95", "Lower 95%", 2),
                    Column.decimals("change_upper_95", "Upper 95%", 2),
                    Column.significant("covariate", "", 4),
                    Column.label("model", "")))
            .caption(
                "Where the interval against the trend holds zero, the data cannot tell the scenario from it. The download has every year.")
            .show(row -> ends.contains(row.text("year")));
    for (Outlook outlook : outlooks) {
      for (Expectancy e : outlook.expectancies()) {
        table.row(
            outlook.evidence().areaId(),
            outlook.evidence().sexId(),
            e.scenario().name(),
            e.age(),
            e.period(),
            e.years().central(),
            e.years().lower(),
            e.years().upper(),
            e.change().central(),
            e.change().lower(),
            e.change().upper(),
            outlook.forecast().value(e.scenario(), e.period()),
            outlook.forecast().fit().model().id());
      }
    }
    return table.build();
  }

  private static Table forecast(List<Outlook> outlooks) {
    Set<String> shown =
        outlooks.stream().map(o -> o.headlineAge() + " " + o.end()).collect(Collectors.toSet());
    Table.Builder table =
        Table.of(
                "forecast",
                "Death rates by scenario",
                SeriesGrid.columns(
                    Column.label("scenario", "Scenario"),
                    Column.label("age", "Age"),
                    Column.label("year", "Year"),
                    Column.significant("rate", "Rate", 3),
                    Column.significant("lower_95", "Lower 95%", 3),
                    Column.significant("upper_95", "Upper 95%", 3),
                    Column.significant("covariate", "Series", 4),
                    Column.label("model", "Model")))
            .caption("The download has every age and year.")
            .show(row -> shown.contains(row.text("age") + " " + row.text("year")));
    outlooks.forEach(
        outlook -> outlook.scenarios().forEach(scenario -> addRates(table, outlook, scenario)));
    return table.build();
  }

  private static void addRates(Table.Builder table, Outlook outlook, Scenario scenario) {
    ScenarioForecast forecast = outlook.forecast();
    List<String> ages = forecast.fit().surface().ages().stream().map(AgeGroup::toString).toList();
    String name = scenario.name();
    String sex = outlook.evidence().sexId();
    for (Period period : forecast.periods()) {
      List<Band> rates = outlook.rates(scenario, period);
      String year = period.toString();
      double value = forecast.value(scenario, period);
      for (int x = 0; x < ages.size(); x++) {
        Band rate = rates.get(x);
        table.row(
            outlook.evidence().areaId(),
            sex,
            name,
            ages.get(x),
            year,
            rate.central(),
            rate.lower(),
            rate.upper(),
            value,
            forecast.fit().model().id());
      }
    }
  }

  private static Chart paths(Outlook outlook, Covariate covariate) {
    Evidence evidence = outlook.evidence();
    ScenarioForecast forecast = outlook.forecast();
    double[] past =
        Arrays.stream(evidence.association().series()).map(covariate.transform()::invert).toArray();
    String title =
        "Paths of " + covariate.withTransform(Transform.NONE).describe(evidence.population());
    Chart.Builder chart =
        Chart.of(title, Axis.year("Year"), Axis.linear(covariate.column()))
            .line("Observed", Chart.OBSERVED, evidence.association().times(), past);
    for (Scenario scenario : outlook.scenarios()) {
      chart.line(
          scenario.name(),
          scenario.name(),
          times(outlook),
          forecast.periods().stream().mapToDouble(p -> forecast.value(scenario, p)).toArray());
    }
    return chart.build();
  }

  private static Chart rates(Outlook outlook) {
    Surface data = outlook.forecast().fit().surface();
    int x = outlook.headlineRow();
    Chart.Builder chart =
        Chart.of(
                outlook.evidence().population().name() + ": death rate at " + outlook.headlineAge(),
                Axis.year("Year"),
                Axis.log("Deaths per person-year"))
            .points("Observed", Chart.OBSERVED, data.times(), data.ratesAt(x));
    return withScenarios(
        chart,
        outlook,
        s -> outlook.forecast().periods().stream().map(p -> outlook.rates(s, p).get(x)).toList());
  }

  private static Chart expectancy(Outlook outlook) {
    Chart.Builder chart =
        Chart.of(
                outlook.evidence().population().name()
                    + ": life expectancy at "
                    + outlook.headlineAge().start(),
                Axis.year("Year"),
                Axis.linear("Years"))
            .points(
                "Observed",
                Chart.OBSERVED,
                outlook.forecast().fit().surface().times(),
                Outlook.observed(outlook.evidence(), outlook.headlineAge().start()));
    return withScenarios(
        chart,
        outlook,
        s -> outlook.headlineExpectancies(s).stream().map(Expectancy::years).toList());
  }

  private static Chart withScenarios(
      Chart.Builder chart, Outlook outlook, Function<Scenario, List<Band>> bands) {
    List<Band> trend = bands.apply(new Scenario.Trend());
    chart.band(
        "",
        new Scenario.Trend().name(),
        times(outlook),
        trend.stream().mapToDouble(Band::lower).toArray(),
        trend.stream().mapToDouble(Band::upper).toArray());
    for (Scenario scenario : outlook.scenarios()) {
      chart.line(
          scenario.name(),
          scenario.name(),
          times(outlook),
          bands.apply(scenario).stream().mapToDouble(Band::central).toArray());
    }
    return chart.caption("The band is the 95% interval of the trend scenario.").build();
  }

  private static double[] times(Outlook outlook) {
    return outlook.forecast().periods().stream().mapToDouble(Period::time).toArray();
  }
}
