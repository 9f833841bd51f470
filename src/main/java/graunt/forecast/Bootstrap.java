package graunt.forecast;

import graunt.compute.Seed;
import graunt.compute.Work;
import graunt.data.InputException;
import graunt.data.Surface;
import graunt.model.Attempt;
import graunt.model.Fit;
import graunt.model.Parameters;
import graunt.model.Refitter;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The semi-parametric bootstrap (Brouhns, Denuit and Van Keilegom 2005): each cell's deaths are
 * drawn from a Poisson distribution with the observed deaths as mean, and the model is fitted
 * again.
 *
 * @param replicates those that converged
 * @param firstFailure why the first of the others did not, or ""
 */
public record Bootstrap(List<Parameters> replicates, int failed, String firstFailure) {
  public static final Bootstrap NONE = new Bootstrap(List.of(), 0, "");

  public static Bootstrap of(Fit fit, int count, Seed seed, Work work) {
    if (!fit.cells().hasCounts()) {
      throw new InputException(
          "bootstrap",
          "The bootstrap draws deaths, and this data has rates alone. Set it to 0, or add the exposure.");
    }
    Refitter refitter = new Refitter(fit);
    List<Attempt<Parameters>> attempts =
        work.map(
            count,
            i ->
                Attempt.of(
                    () ->
                        refitter
                            .refit(draw(fit.surface(), seed.branch(i)))
                            .requireConverged()
                            .parameters()));
    List<Parameters> replicates =
        attempts.stream().flatMap(attempt -> attempt.result().stream()).toList();
    String reason =
        attempts.stream().map(Attempt::reason).filter(r -> !r.isEmpty()).findFirst().orElse("");
    return new Bootstrap(replicates, count - replicates.size(), reason);
  }

  private static double[][] draw(Surface surface, Seed seed) {
    UniformRandomProvider random = seed.stream();
    double[][] deaths = new double[surface.ages().size()][surface.periods().size()];
    for (int x = 0; x < deaths.length; x++) {
      for (int t = 0; t < deaths[x].length; t++) {
        double observed = surface.deaths(x, t);
        deaths[x][t] = observed > 0 ? PoissonDraws.next(random, observed) : observed;
      }
    }
    return deaths;
  }

  /** The spread over the replicates of one vector of parameters, such as b(x). */
  public Fan fan(Function<Parameters, double[]> vector) {
    List<double[]> vectors = replicates.stream().map(vector).toList();
    return Fan.of(vectors, vectors.get(0).length, (values, i) -> values[i], Work.serial());
  }
}
