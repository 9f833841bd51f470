package graunt.study.longevity;

import graunt.forecast.Fan;
import graunt.outlook.Course;
import graunt.outlook.Expectancies;
import graunt.outlook.Observed;
import graunt.outlook.Quote;
import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Numbers;
import graunt.report.Section;
import graunt.report.Table;
import graunt.report.Words;
import graunt.study.modelling.FanCharts;
import graunt.valuation.Remaining;
import java.util.Optional;

/** Period and cohort life expectancy at the contract's age. */
final class ExpectancySection {
  private ExpectancySection() {}

  static Section of(Analysis analysis) {
    Section.Builder section = Section.of("life-expectancy", "Life expectancy");
    int age = analysis.asked().age();
    analysis
        .remaining()
        .filter(years -> !years.cohort().isWithheld() && !years.period().at(0).isWithheld())
        .ifPresent(
            years -> {
              Chart.Builder period = chart(analysis, "Period", years.period(), years.periodFan());
              Course past =
                  Observed.expectancy(analysis.history().observed(), analysis.plan(), age);
              section
                  .text(
                      "Period life expectancy holds one year's rates fixed: at %d it is %s years in %d. Cohort life expectancy follows people through the rates of the years that they will live in, and is the one to price on: %s years."
                          .formatted(
                              age,
                              Numbers.decimals(years.period().at(0).value(), 2),
                              analysis.year(),
                              Numbers.decimals(years.cohort().at(0).value(), 2)))
                  .add(
                      FanCharts.past(period, past)
                          .caption("Points come from each year's rates, closed in the same way.")
                          .build())
                  .add(
                      chart(analysis, "Cohort", years.cohort(), years.cohortFan())
                          .caption("For those who reach the age at the start of each year.")
                          .build());
            });
    return section.add(table(analysis)).build();
  }

  private static Chart.Builder chart(Analysis analysis, String kind, Course course, Fan fan) {
    String title = kind + " " + Expectancies.name(analysis.plan(), analysis.asked().age());
    Chart.Builder chart = Chart.of(title, FanCharts.YEAR, Axis.linear("Years still to live"));
    return FanCharts.fan(chart, analysis.asked().forecaster().id(), course, fan);
  }

  private static Table table(Analysis analysis) {
    Parameters asked = analysis.asked();
    int first = analysis.year();
    int last = first + asked.settings().horizon() - 1;
    Table.Builder table =
        Table.of(
                "life-expectancy",
                "Projected " + Expectancies.name(analysis.plan(), asked.age()),
                Column.label("model", ""),
                Column.label("age", ""),
                Column.label("year", "Year"),
                Column.decimals("period", "Period", 2),
                Column.decimals("cohort", "Cohort", 2),
                Column.decimals("period_lower_95", "Period, 95% from", 2),
                Column.decimals("period_upper_95", "to", 2),
                Column.decimals("cohort_lower_95", "Cohort, 95% from", 2),
                Column.decimals("cohort_upper_95", "to", 2),
                Column.reason())
            .show(
                row ->
                    row.number("year") % 5 == 0
                        || row.number("year") == first
                        || row.number("year") == last);
    Optional<Remaining> years = analysis.remaining();
    years.ifPresent(
        known -> table.caption("Intervals are over " + Words.count(known.paths(), "path") + "."));
    Quote none = analysis.annuity().basis();
    for (int year = first; year <= last; year++) {
      int h = year - first;
      Quote period = years.map(known -> known.period().at(h)).orElse(none);
      Quote cohort = years.map(known -> known.cohort().at(h)).orElse(none);
      table.row(
          asked.forecaster().id(),
          asked.age(),
          year,
          period.value(),
          cohort.value(),
          period.lower(),
          period.upper(),
          cohort.lower(),
          cohort.upper(),
          period.restingOn(cohort).whyWithheld());
    }
    return table.build();
  }
}
