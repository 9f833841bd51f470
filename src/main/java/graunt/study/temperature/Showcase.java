package graunt.study.temperature;

import graunt.compute.Work;
import graunt.forecast.Bootstrap;
import graunt.model.Attempt;
import graunt.model.Fit;
import graunt.model.Fitter;
import graunt.outlook.Outlook;
import graunt.outlook.Prospect;
import graunt.temperature.Contender;
import graunt.temperature.Showing;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A Seklecka fit that is shown in full: the best by AIC, for one of the first populations. */
record Showcase(Window window, Fit fit, Bootstrap bootstrap, Attempt<Prospect> prospect) {
  static final int MOST = 2;

  static List<Showcase> all(List<Window> windows, Parameters asked, Work work) {
    List<Showcase> all = new ArrayList<>();
    work.step("Bootstrapping the Seklecka model");
    for (Window window : windows) {
      if (all.size() < MOST && window.sample().season() == asked.seasons().first()) {
        window
            .best(Window.Criterion.AIC, Contender.Role.TEMPERATURE)
            .ifPresent(best -> all.add(of(window, best, asked, work.part(1.0 / MOST))));
      }
    }
    return all;
  }

  private static Showcase of(Window window, Showing best, Parameters asked, Work work) {
    Fit fit = Fitter.fit(best.model(), window.ground().cells());
    Attempt<Outlook> outlook =
        Attempt.of(() -> window.outlook(best, asked, asked.settings().replicates(), work));
    return new Showcase(
        window,
        fit,
        outlook.then(own -> own.bootstrapOf(fit, work.nested())).result().orElse(Bootstrap.NONE),
        outlook.then(
            own ->
                Prospect.of(
                    own,
                    new Attempt<>(Optional.empty(), "Only rates are shown."),
                    asked.paths(),
                    work.nested())));
  }
}
