package graunt.study.temperature;

import graunt.compute.Work;
import graunt.forecast.Bootstrap;
import graunt.forecast.Fan;
import graunt.forecast.ModelForecast;
import graunt.forecast.Projection;
import graunt.model.Attempt;
import graunt.model.Fit;
import graunt.report.Axis;
import graunt.report.Chart;
import graunt.study.modelling.FanCharts;
import graunt.study.modelling.ParameterVector;
import graunt.study.temperature.Window.Criterion;
import graunt.temperature.Contender.Role;
import java.util.ArrayList;
import java.util.List;

/**
 * A Seklecka fit that is shown in full: the best by AIC, for one of the first populations.
 *
 * @param forecastCharts its indices carried forward, and its rates with and without the bootstrap
 */
record Showcase(
    Window window, Fit fit, Attempt<ModelForecast> forecast, List<Chart> forecastCharts) {
  static final int MOST = 2;

  static List<Showcase> of(Analysis analysis, Work work) {
    Parameters asked = analysis.asked();
    List<Showcase> all = new ArrayList<>();
    work.step("Bootstrapping the Seklecka model");
    for (Window window : analysis.longestWindows()) {
      if (all.size() < MOST && window.sample().season() == asked.seasons().first()) {
        window
            .best(Criterion.AIC, Role.TEMPERATURE)
            .ifPresent(best -> all.add(of(window, best, asked, work.part(1.0 / MOST))));
      }
    }
    return all;
  }

  private static Showcase of(Window window, Outcome outcome, Parameters asked, Work work) {
    Fit fit = outcome.refit(window, asked.clipCohorts());
    Attempt<ModelForecast> attempt =
        Attempt.of(() -> ModelForecast.of(fit, window.sample().settings(asked), work));
    List<Chart> charts = new ArrayList<>();
    attempt
        .result()
        .ifPresent(
            forecast -> {
              charts.addAll(indices(forecast, asked.paths(), work.nested()));
              if (!forecast.bootstrap().replicates().isEmpty()) {
                charts.add(parameterRisk(forecast, window.sample(), asked.paths(), work.nested()));
              }
            });
    return new Showcase(window, fit, attempt, charts);
  }

  private static List<Chart> indices(ModelForecast forecast, int count, Work work) {
    ModelForecast plain = forecast.withoutParameterUncertainty();
    List<Projection.Indices> paths = work.map(count, plain::path);
    String colour = forecast.fit().model().id();
    int steps = forecast.periods().size();
    List<Chart> charts = new ArrayList<>();
    for (ParameterVector vector : ParameterVector.of(forecast.fit())) {
      int i = vector.periodIndex();
      if (i >= 0) {
        Chart.Builder chart =
            Chart.of("Forecast of " + vector.term(), FanCharts.YEAR, Axis.linear(vector.term()))
                .caption("By " + forecast.projection().periodModels().get(i).name() + ".")
                .line(
                    "",
                    colour,
                    vector.positions(),
                    vector.values().apply(forecast.fit().parameters()));
        Fan fan = Fan.<Projection.Indices>of(paths, steps, (path, h) -> path.period(i, h), work);
        charts.add(
            FanCharts.bands(chart, colour, forecast.times(), fan)
                .dashed("", colour, forecast.times(), fan.median())
                .build());
      }
    }
    return charts;
  }

  private static Chart parameterRisk(ModelForecast forecast, Sample sample, int count, Work work) {
    int middle = sample.fanAges().length / 2;
    Fan with = Projected.fans(forecast, sample, count, work).get(middle);
    Fan without =
        Projected.fans(forecast.withoutParameterUncertainty(), sample, count, work).get(middle);
    Chart.Builder chart =
        FanCharts.rate(
            sample.surface(),
            sample.fanAges()[middle],
            forecast,
            with,
            forecast.fit().model().id());
    return FanCharts.edges(chart, "95% without the bootstrap", forecast.times(), without)
        .caption("The fan includes the uncertainty of the parameters.")
        .build();
  }

  Bootstrap bootstrap() {
    return forecast.result().map(ModelForecast::bootstrap).orElse(Bootstrap.NONE);
  }
}
