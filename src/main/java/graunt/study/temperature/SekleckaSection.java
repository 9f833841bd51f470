package graunt.study.temperature;

import graunt.forecast.Fan;
import graunt.forecast.ModelForecast;
import graunt.model.Fit;
import graunt.model.Goodness;
import graunt.outlook.Course;
import graunt.outlook.Fans;
import graunt.outlook.IndexFuture;
import graunt.outlook.Prospect;
import graunt.report.Axis;
import graunt.report.Chart;
import graunt.report.Column;
import graunt.report.Section;
import graunt.report.Table;
import graunt.study.modelling.FanCharts;
import graunt.study.modelling.ParameterPlots;
import graunt.study.modelling.ParameterVector;
import graunt.study.modelling.ResidualPlots;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The Seklecka model's parameters, their uncertainty, and its residuals. */
final class SekleckaSection {
  private SekleckaSection() {}

  static Section of(List<Showcase> showcases) {
    Section.Builder section =
        Section.of("seklecka", "The Seklecka model")
            .text(
                "The temperature with the lowest AIC is shown, for the first populations and the first season. To see another, run the study on it alone.");
    Table.Builder parameters =
        Table.of(
                "parameters",
                "Parameters",
                Sample.columns(ParameterPlots.table().build().columns().toArray(Column[]::new)))
            .downloadOnly();
    for (Showcase showcase : showcases) {
      Fit fit = showcase.fit();
      section
          .heading(
              "%s: %s, fitted to %d"
                  .formatted(
                      showcase.window().sample().name(),
                      fit.model().name(),
                      showcase.window().lastYear()))
          .formula(fit.model().formula());
      if (!showcase.bootstrap().replicates().isEmpty()) {
        section.text("The fans hold 50, 80 and 95% of the bootstrap refits.");
      }
      showcase
          .prospect()
          .result()
          .ifPresentOrElse(
              prospect -> prospect.outlook().forecast().remarks().forEach(section::note),
              () ->
                  section.warning(
                      "There is no bootstrap or forecast. " + showcase.prospect().reason()));
      section.addAll(ParameterPlots.of(fit, showcase.bootstrap())).add(loading(fit));
      showcase
          .prospect()
          .result()
          .ifPresent(
              prospect -> {
                section.addAll(indices(prospect));
                prospect
                    .fixedParameters()
                    .flatMap(fixed -> parameterRisk(showcase, prospect, fixed))
                    .ifPresent(section::add);
              });
      section.addAll(
          new ResidualPlots(fit.surface(), Goodness.of(fit).residuals(), fit.model().id())
              .all()
              .subList(0, 4));
      Table.Builder own = ParameterPlots.table();
      ParameterPlots.addRows(own, fit, showcase.bootstrap());
      own.build()
          .rows()
          .forEach(cells -> parameters.row(showcase.window().sample().row(cells.toArray())));
    }
    return section.add(parameters.build()).build();
  }

  private static Chart loading(Fit fit) {
    return Chart.of("Loading of k4", FanCharts.AGE, Axis.linear("Loading"))
        .caption("Temperature enters the model only here, in the part above the threshold.")
        .line(
            "",
            fit.model().id(),
            fit.surface().ageMiddles(),
            fit.parameters().periods().get(3).loading())
        .build();
  }

  private static List<Chart> indices(Prospect prospect) {
    ModelForecast forecast = prospect.outlook().model().orElseThrow();
    String colour = forecast.fit().model().id();
    List<Chart> charts = new ArrayList<>();
    for (ParameterVector vector : ParameterVector.of(forecast.fit())) {
      if (vector.periodIndex() >= 0) {
        IndexFuture future =
            IndexFuture.ofPeriod(
                forecast, prospect.fixedParameters().orElse(prospect.fans()), vector.periodIndex());
        Chart.Builder chart =
            Chart.of("Forecast of " + vector.term(), FanCharts.YEAR, Axis.linear(vector.term()))
                .caption("By " + future.model().name() + ".")
                .line(
                    "",
                    colour,
                    vector.positions(),
                    vector.values().apply(forecast.fit().parameters()));
        charts.add(
            FanCharts.bands(chart, colour, future.positions(), future.fan())
                .dashed("", colour, future.positions(), future.fan().median())
                .build());
      }
    }
    return charts;
  }

  private static Optional<Chart> parameterRisk(Showcase showcase, Prospect prospect, Fans fixed) {
    Sample sample = showcase.window().sample();
    int x = sample.middleAge();
    Course rates = prospect.rates().get(x);
    Fan without = fixed.rates().get(x);
    return rates.isWithheld()
        ? Optional.empty()
        : Optional.of(
            FanCharts.fan(
                    FanCharts.pastRates(sample.surface(), x),
                    showcase.fit().model().id(),
                    rates,
                    prospect.fans().rates().get(x))
                .dashed(
                    "95% without the bootstrap",
                    Chart.OBSERVED, rates.times(), rates.mask(without.lower(95)))
                .dashed("", Chart.OBSERVED, rates.times(), rates.mask(without.upper(95)))
                .caption("The fan includes the uncertainty of the parameters.")
                .build());
  }
}
