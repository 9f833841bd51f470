package graunt.study.portfolio;

import graunt.report.Section;
import graunt.report.Words;
import graunt.study.modelling.ForecastFields;

/** How the values were made. */
final class MethodSection {
  private MethodSection() {}

  static Section of(Analysis analysis) {
    Parameters asked = analysis.asked();
    Section.Builder section =
        Section.of("method", "Method")
            .formula("V = Σ B Σ v(t) g(t) [S(t) + f S(spouse, t) (1 − S(t))]")
            .text(
                "B is a yearly pension, v the discount, g the escalation on each anniversary, S survival and f the spouse's share. Deaths fall evenly within a year, and values are interpolated between whole ages. Every member has a spouse of the other sex, whose life is independent. An open age group keeps its rate, and nobody outlives 130.")
            .text(
                "Each of %s draws a trend, a level and lifetimes. The level is lognormal. The lifetimes behind the 200 largest pensions are drawn one by one, and the luck of the others is normal."
                    .formatted(Words.count(asked.paths(), "future")));
    if (analysis.trend().result().isPresent()) {
      section
          .text(
              "The trend strays from the basis as the paths of the %s forecast of %s stray from their centre, for both sexes at once. It is fitted to ages 50 to 98 in up to 40 years, and other ages follow the nearest. %s"
                  .formatted(
                      asked.reference().forecaster(analysis.firstSex()).name(),
                      asked.reference().name(),
                      ForecastFields.describe(asked.reference().settings())))
          .text(
              "The one-year value adds a simulated year to the reference data and forecasts again (Richards, Currie and Ritchie 2014), with the luck of the members' first year. It leaves out the level.");
    }
    asked.pension().curveTable().ifPresent(section::add);
    return section.build();
  }
}
