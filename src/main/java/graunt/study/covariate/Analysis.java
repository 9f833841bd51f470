package graunt.study.covariate;

import graunt.compute.Seed;
import graunt.compute.Work;
import graunt.covariate.ArtificialStrata;
import graunt.data.InputException;
import graunt.data.Surface;
import graunt.model.Attempt;
import graunt.study.form.Population;
import graunt.study.series.Season;
import java.util.List;

/**
 * The analysis. Each list follows another: {@code attempts} the grid, {@code strata} the strata
 * that were asked for, and {@code outlooks} and {@code artificial} the {@link #evidence}.
 */
record Analysis(
    Parameters asked,
    List<Attempt<Evidence>> attempts,
    List<Attempt<Strata.Result>> strata,
    List<Attempt<Outlook>> outlooks,
    List<Attempt<ArtificialStrata>> artificial) {

  static Analysis of(Parameters asked, Work work) {
    List<Population> grid = asked.grid();
    List<Attempt<Evidence>> attempts =
        work.part(0.5)
            .step("Fitting and testing the effect models")
            .map(
                grid.size(),
                i ->
                    Attempt.of(
                        () ->
                            Evidence.of(
                                grid.get(i),
                                asked.covariate(),
                                seed(asked, "lookalikes", grid.get(i)))));
    List<Evidence> evidence = present(attempts);
    if (evidence.isEmpty()) {
      throw new InputException(attempts.get(0).reason());
    }
    return new Analysis(
        asked,
        attempts,
        work.part(0.2)
            .step("Fitting the strata")
            .map(asked.strata().size(), i -> Attempt.of(asked.strata().get(i)::fit)),
        work.part(0.1)
            .step("Forecasting the scenarios")
            .map(evidence.size(), i -> Attempt.of(() -> Outlook.of(evidence.get(i), asked))),
        work.part(0.2)
            .map(
                asked.artificialStrata() ? evidence.size() : 0,
                i -> Attempt.of(() -> artificial(evidence.get(i), asked))));
  }

  /** By name, so that a population's figures do not change with the rest of the grid. */
  private static Seed seed(Parameters asked, String purpose, Population population) {
    return asked
        .seed()
        .branch(purpose)
        .branch(population.areaId())
        .branch(population.selection().sex().id());
  }

  private static ArtificialStrata artificial(Evidence evidence, Parameters asked) {
    Surface surface = evidence.leeCarter().surface();
    Population population = evidence.population();
    double[] levels = asked.covariate().means(population, surface.periods(), Season.ALL);
    return ArtificialStrata.of(surface, levels, seed(asked, "strata", population));
  }

  static <T> List<T> present(List<Attempt<T>> attempts) {
    return attempts.stream().flatMap(attempt -> attempt.result().stream()).toList();
  }

  /** Of the populations that Lee-Carter could be fitted to. */
  List<Evidence> evidence() {
    return present(attempts);
  }

  /** Bonferroni's, over every test of every population. */
  double adjustedP(Evidence one) {
    return Math.min(1, one.leastP() * Evidence.TESTS * evidence().size());
  }

  boolean supports(Evidence one) {
    return adjustedP(one) < 0.05;
  }
}
