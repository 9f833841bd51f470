package graunt.model;

import graunt.compute.Internal;
import graunt.data.AgeGroup;
import graunt.data.InputException;
import graunt.data.Surface;
import graunt.stats.PenalisedPoisson;
import graunt.stats.PenalisedPoisson.Solution;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The age-period-cohort improvement model, log m = α(x) + β(x)(t - t̄) + κ(t) + γ(t - x), with
 * every term smoothed by a penalty, and Σκ = Σtκ = Σγ = Σcγ = Σc²γ = 0. Years with no data, as
 * those of a shock, are bridged by the penalty.
 *
 * @param kappa by year, from {@code firstYear}
 * @param gamma by year of birth, from the oldest age in the first year
 * @param penalty what smoothing adds to the deviance
 */
@Internal
public record Apci(
    int firstAge,
    int firstYear,
    double[] alpha,
    double[] beta,
    double[] kappa,
    double[] gamma,
    double deviance,
    double penalty) {
  public static final int FEWEST_YEARS = 5;
  private static final int FEWEST_AGES = 5;

  private static final double ALPHA_SMOOTHING = 1e7;
  private static final double BETA_SMOOTHING = 1e9;
  private static final double GAMMA_SMOOTHING = 1e7;

  /** Why the model cannot be fitted to the surface, if it cannot. */
  public static Optional<String> obstacle(Surface surface) {
    if (!surface.hasCounts()) {
      return Optional.of(
          "APCI needs deaths and exposure, and this data has rates alone. Add the exposure.");
    }
    List<AgeGroup> ages = surface.ages();
    int span = ages.get(ages.size() - 1).start() - ages.get(0).start() + 1;
    if (span != ages.size()
        || ages.stream().anyMatch(age -> age.width() != 1)
        || surface.periods().stream().anyMatch(period -> period.length() != 1)) {
      return Optional.of(
          "APCI needs single years of age and of time, with no open group. End the ages below any open group, or choose another model.");
    }
    return ages.size() < FEWEST_AGES || surface.periods().size() < FEWEST_YEARS
        ? Optional.of(
            "APCI needs at least %d ages and %d years. Widen the ranges."
                .formatted(FEWEST_AGES, FEWEST_YEARS))
        : Optional.empty();
  }

  /**
   * @param periodSmoothing S, for a penalty of 10^S Σ(Δ²κ)²
   */
  public static Apci fit(Surface surface, double periodSmoothing) {
    Optional<String> obstacle = obstacle(surface);
    if (obstacle.isPresent()) {
      throw new InputException(obstacle.get());
    }
    int ages = surface.ages().size();
    int firstYear = surface.periods().get(0).year();
    int years = surface.periods().get(surface.periods().size() - 1).year() - firstYear + 1;
    int cohorts = ages + years - 1;
    // α and β alternate, so that they form a band; γ and κ follow as its border.
    int gammaAt = 2 * ages;
    int kappaAt = gammaAt + cohorts;
    int size = kappaAt + years;
    PenalisedPoisson regression =
        new PenalisedPoisson(size)
            .penalise(0, ages, 2, 3, ALPHA_SMOOTHING)
            .penalise(1, ages, 2, 3, BETA_SMOOTHING)
            .penalise(gammaAt, cohorts, 1, 3, GAMMA_SMOOTHING)
            .penalise(kappaAt, years, 1, 2, Math.pow(10, periodSmoothing));
    for (int t = 0; t < surface.periods().size(); t++) {
      int y = surface.periods().get(t).year() - firstYear;
      double[] values = {1, y - (years - 1) / 2.0, 1, 1};
      for (int x = 0; x < ages; x++) {
        if (surface.isCounted(x, t)) {
          int[] columns = {2 * x, 2 * x + 1, gammaAt + y + ages - 1 - x, kappaAt + y};
          regression.observe(surface.deaths(x, t), surface.exposure(x, t), columns, values);
        }
      }
    }
    freeOfTrend(regression, size, kappaAt, years, 1);
    freeOfTrend(regression, size, gammaAt, cohorts, 2);
    Solution solution =
        regression
            .solve()
            .orElseThrow(
                () ->
                    new InputException(
                        "APCI has no finite optimum on these cells. Widen the ages or the years."));
    double[] theta = solution.parameters();
    return new Apci(
        surface.ages().get(0).start(),
        firstYear,
        IntStream.range(0, ages).mapToDouble(x -> theta[2 * x]).toArray(),
        IntStream.range(0, ages).mapToDouble(x -> theta[2 * x + 1]).toArray(),
        Arrays.copyOfRange(theta, kappaAt, size),
        Arrays.copyOfRange(theta, gammaAt, kappaAt),
        solution.deviance(),
        solution.penalty());
  }

  private static void freeOfTrend(
      PenalisedPoisson regression, int size, int at, int count, int degree) {
    for (int power = 0; power <= degree; power++) {
      double[] weights = new double[size];
      for (int i = 0; i < count; i++) {
        weights[at + i] = Math.pow(i / (count - 1.0) - 0.5, power);
      }
      regression.constrain(weights);
    }
  }

  public int lastYear() {
    return firstYear + kappa.length - 1;
  }

  public double logRate(int x, int year) {
    int y = year - firstYear;
    return alpha[x]
        + beta[x] * (y - (kappa.length - 1) / 2.0)
        + kappa[y]
        + gamma[y + alpha.length - 1 - x];
  }

  /** The fall of log m into the last year that is due to age and period. */
  public double ageImprovement(int x) {
    return -beta[x] + kappa[kappa.length - 2] - kappa[kappa.length - 1];
  }

  /** The rest of it, which the cohort then at that age carries on. */
  public double cohortImprovement(int x) {
    int c = gamma.length - 1 - x;
    return gamma[c - 1] - gamma[c];
  }

  /** The fitted rates in the surface's periods, [x][t]. */
  public double[][] rates(Surface surface) {
    return IntStream.range(0, alpha.length)
        .mapToObj(
            x ->
                surface.periods().stream()
                    .mapToDouble(p -> Math.exp(logRate(x, p.year())))
                    .toArray())
        .toArray(double[][]::new);
  }

  /** One estimated vector, with the age, year or year of birth of its first value. */
  public record Term(String name, int first, double[] values) {}

  public List<Term> terms() {
    return List.of(
        new Term("alpha", firstAge, alpha),
        new Term("beta", firstAge, beta),
        new Term("kappa", firstYear, kappa),
        new Term("gamma", firstYear - firstAge - alpha.length + 1, gamma));
  }
}
