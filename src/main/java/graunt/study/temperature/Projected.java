package graunt.study.temperature;

import graunt.compute.Work;
import graunt.forecast.Fan;
import graunt.forecast.Forecast;
import graunt.forecast.ModelForecast;
import graunt.forecast.Path;
import graunt.forecast.Plausibility;
import graunt.model.Attempt;
import graunt.model.Fit;
import graunt.temperature.Contender;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** One model's forecast from a sample's longest window, without parameter uncertainty. */
record Projected(Window window, Contender contender, Attempt<Fans> attempt) {
  /**
   * @param byAge at each of the sample's fan ages
   * @param faults why it is not to be believed
   */
  record Fans(Forecast forecast, List<Fan> byAge, List<String> faults) {}

  /** One after another, so that only one set of paths is in memory. */
  static List<Projected> all(Analysis analysis, Work work) {
    List<Window> windows = analysis.longestWindows();
    Work each =
        work.step("Simulating the forecasts")
            .part(1.0 / windows.size() / windows.get(0).rivals().size());
    List<Projected> all = new ArrayList<>();
    for (Window window : windows) {
      for (Outcome outcome : window.rivals()) {
        if (outcome.converged()) {
          all.add(
              new Projected(
                  window,
                  outcome.contender(),
                  Attempt.of(() -> project(window, outcome, analysis.asked(), each))));
        }
      }
    }
    return all;
  }

  private static Fans project(Window window, Outcome outcome, Parameters asked, Work work) {
    Fit fit = outcome.refit(window, asked.clipCohorts());
    Forecast forecast =
        ModelForecast.of(fit, window.sample().settings(asked).withReplicates(0), work.nested());
    return new Fans(
        forecast,
        fans(forecast, window.sample(), asked.paths(), work),
        Plausibility.faults(fit.surface(), forecast));
  }

  static List<Fan> fans(Forecast forecast, Sample sample, int count, Work work) {
    List<Path> paths = forecast.paths(count, work);
    return IntStream.of(sample.fanAges())
        .mapToObj(
            x ->
                Fan.<Path>of(
                        paths,
                        forecast.periods().size(),
                        (path, step) -> path.predictor(x, step),
                        work.nested())
                    .map(Math::exp))
        .toList();
  }
}
