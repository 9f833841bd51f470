package graunt.lifetable;

import graunt.compute.Internal;
import graunt.stats.Estimate;
import graunt.stats.PenalisedPoisson;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;

/**
 * Whittaker-Henderson: the log rates θ that minimise deviance + λ Σ (Δ²θ)². Ages with no exposure
 * are extrapolated.
 */
@Internal
public record Graduation(double lambda, List<Estimate> logRates) {
  private static final double LEAST_LAMBDA = 1;
  private static final double MOST_LAMBDA = 1e9;

  /**
   * For evenly spaced ages. Empty if their deaths do not determine a level and a slope.
   *
   * @param lambda if empty, that of the greatest marginal likelihood
   */
  public static Optional<Graduation> of(double[] deaths, double[] exposure, OptionalDouble lambda) {
    int n = deaths.length;
    if (IntStream.range(0, n).filter(x -> deaths[x] > 0 && exposure[x] > 0).count() < 3) {
      return Optional.empty();
    }
    double chosen = lambda.orElseGet(() -> likeliest(deaths, exposure));
    return solve(deaths, exposure, chosen)
        .map(
            fit ->
                new Graduation(
                    chosen,
                    IntStream.range(0, n)
                        .mapToObj(
                            x -> {
                              double[] own = new double[n];
                              own[x] = 1;
                              return Estimate.normal(
                                  fit.parameters()[x], Math.sqrt(fit.variance(own)));
                            })
                        .toList()));
  }

  /** Minimises deviance + θᵀPθ + log |W + P| - log |P|₊. */
  private static double likeliest(double[] deaths, double[] exposure) {
    UnivariateFunction criterion =
        log ->
            solve(deaths, exposure, Math.exp(log))
                .map(
                    fit ->
                        fit.deviance()
                            + fit.penalty()
                            + fit.logDeterminant()
                            - (deaths.length - 2) * log)
                .orElse(Double.MAX_VALUE);
    SearchInterval logs = new SearchInterval(Math.log(LEAST_LAMBDA), Math.log(MOST_LAMBDA));
    return Math.exp(
        new BrentOptimizer(1e-8, 1e-6)
            .optimize(
                new MaxEval(500),
                new UnivariateObjectiveFunction(criterion),
                GoalType.MINIMIZE,
                logs)
            .getPoint());
  }

  private static Optional<PenalisedPoisson.Solution> solve(
      double[] deaths, double[] exposure, double lambda) {
    PenalisedPoisson regression =
        new PenalisedPoisson(deaths.length).penalise(0, deaths.length, 1, 2, lambda);
    for (int x = 0; x < deaths.length; x++) {
      if (exposure[x] > 0 && deaths[x] >= 0) {
        regression.observe(deaths[x], exposure[x], new int[] {x}, new double[] {1});
      }
    }
    return regression.solve();
  }
}
