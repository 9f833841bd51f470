package graunt.covariate;

import graunt.compute.Internal;
import graunt.compute.Seed;
import graunt.data.InputException;
import graunt.data.Surface;
import graunt.model.Stratified;
import graunt.stats.LeastSquares;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;

/**
 * Chembe's simulated strata: the data, and a copy for each year's level L of the series in which
 * every cell's deaths are multiplied by a Poisson(L) draw. One stratified fit gives both figures.
 *
 * @param linearDeviance with k replaced by its least-squares line
 * @param levels of the series, one for each stratum after the first
 * @param effects α(g), 0 for the data itself
 * @param agePattern a(x)
 */
@Internal
public record ArtificialStrata(
    double deviance,
    double linearDeviance,
    double[] levels,
    double[] effects,
    double[] agePattern) {

  public static ArtificialStrata of(Surface surface, double[] levels, Seed seed) {
    if (!surface.hasCounts() || surface.ages().size() < 2) {
      throw new InputException("Artificial strata need deaths and exposure at two ages or more.");
    }
    List<Surface> strata = new ArrayList<>(List.of(surface));
    for (int g = 0; g < levels.length; g++) {
      strata.add(multiplied(surface, PoissonSampler.of(seed.branch(g).stream(), levels[g])));
    }
    Stratified fit = Stratified.fit(strata);
    if (!fit.converged()) {
      throw new InputException("The stratified fit did not converge.");
    }
    double[] k = fit.common().parameters().periods().get(0).index();
    return new ArtificialStrata(
        fit.devianceWith(k),
        fit.devianceWith(LeastSquares.withIntercept(k, surface.times()).fitted()),
        levels,
        fit.effects(),
        fit.common().parameters().level());
  }

  private static Surface multiplied(Surface surface, DiscreteSampler draws) {
    double[][] deaths = new double[surface.ages().size()][surface.periods().size()];
    for (int x = 0; x < deaths.length; x++) {
      for (int t = 0; t < deaths[x].length; t++) {
        deaths[x][t] = surface.deaths(x, t) * draws.sample();
      }
    }
    return surface.withDeaths(deaths);
  }

  public int ages() {
    return agePattern.length;
  }

  public int strata() {
    return effects.length;
  }

  public int years() {
    return levels.length;
  }

  /** a(x) + α(g). */
  public double[] agePattern(int stratum) {
    return Arrays.stream(agePattern).map(a -> a + effects[stratum]).toArray();
  }

  public double base() {
    return deviance / ((ages() - 1.0) * (strata() - 1) * (years() - 2));
  }

  public double total() {
    return linearDeviance / ((double) ages() * strata() * (years() - 2));
  }

  /** By how many percent total is below base. */
  public double improvement() {
    return 100 * (1 - total() / base());
  }

  /** The same if the two deviances were equal. */
  public double improvementFromDivisors() {
    return 100 * (1 - (ages() - 1.0) * (strata() - 1) / ((double) ages() * strata()));
  }
}
