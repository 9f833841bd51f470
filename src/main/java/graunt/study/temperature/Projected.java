package graunt.study.temperature;

import graunt.compute.Work;
import graunt.forecast.Fan;
import graunt.forecast.Path;
import graunt.model.Attempt;
import graunt.outlook.Course;
import graunt.outlook.Outlook;
import graunt.temperature.Contender;
import graunt.temperature.Showing;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** One model's forecast from a sample's longest window, without parameter uncertainty. */
record Projected(Window window, Contender contender, Attempt<Rates> attempt) {
  /**
   * At each of the sample's fan ages.
   *
   * @param faults why it is not to be believed
   */
  record Rates(List<Course> byAge, List<Fan> fans, List<String> faults) {}

  /** One after another, so that only one set of paths is in memory. */
  static List<Projected> all(List<Window> windows, Parameters asked, Work work) {
    Work each =
        work.step("Simulating the forecasts")
            .part(1.0 / windows.size() / windows.get(0).rivals().size());
    List<Projected> all = new ArrayList<>();
    for (Window window : windows) {
      for (Showing showing : window.rivals()) {
        if (showing.converged()) {
          all.add(
              new Projected(
                  window,
                  showing.contender(),
                  Attempt.of(
                      () ->
                          rates(
                              window.outlook(showing, asked, 0, each.nested()),
                              window.sample().fanAges(),
                              asked.paths(),
                              each))));
        }
      }
    }
    return all;
  }

  private static Rates rates(Outlook outlook, int[] ages, int count, Work work) {
    List<Path> paths = outlook.forecast().paths(count, work);
    List<Fan> fans =
        IntStream.of(ages)
            .mapToObj(
                x ->
                    Fan.<Path>of(
                            paths,
                            outlook.periods().size(),
                            (path, step) -> path.predictor(x, step),
                            work.nested())
                        .map(Math::exp))
            .toList();
    return new Rates(
        IntStream.range(0, ages.length).mapToObj(i -> outlook.rates(ages[i], fans.get(i))).toList(),
        fans,
        outlook.faults());
  }

  Sample sample() {
    return window.sample();
  }
}
