package graunt.forecast;

import graunt.model.Cohorts;
import graunt.stats.SeriesModel;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/** Carries γ on from the last cohort that was estimated. */
final class CohortDynamics {
  private final Cohorts cohorts;
  private final SeriesModel model;
  private final double[] known;
  private final int steps;

  /**
   * @param youngest the last year of birth that the forecast needs
   */
  CohortDynamics(Cohorts cohorts, double[] gamma, IndexModel kind, int youngest) {
    this.cohorts = cohorts;
    int[] estimated =
        IntStream.range(0, gamma.length).filter(c -> !Double.isNaN(gamma[c])).toArray();
    double[] values = Arrays.stream(estimated).mapToDouble(c -> gamma[c]).toArray();
    model = kind.fit(values, Arrays.stream(estimated).asDoubleStream().toArray(), 1, "cohorts");
    known = Arrays.copyOf(gamma, estimated[estimated.length - 1] + 1);
    // An earlier cohort that has no estimate takes that of the next one.
    for (int c = known.length - 2; c >= 0; c--) {
      known[c] = Double.isNaN(known[c]) ? known[c + 1] : known[c];
    }
    steps = Math.max(0, (int) Math.ceil(position(youngest)) + 1 - known.length);
  }

  SeriesModel model() {
    return model;
  }

  /** The years of birth of the cohorts in a future. */
  double[] birthYears() {
    return IntStream.range(0, steps)
        .mapToDouble(i -> cohorts.birthYear(known.length + i))
        .toArray();
  }

  double[] future(DoubleSupplier normal, boolean driftUncertainty) {
    double drift = normal.getAsDouble();
    return model.future(Normals.draw(normal, steps), driftUncertainty ? drift : 0, normal);
  }

  /** γ for a year of birth; between two cohorts that are years apart, on the line between them. */
  double at(int born, double[] future) {
    if (cohorts.step() == 1) {
      return value(born - cohorts.first(), future);
    }
    double position = position(born);
    int before = (int) position;
    double share = position - before;
    return (1 - share) * value(before, future)
        + (share > 0 ? share * value(before + 1, future) : 0);
  }

  /** Fills in γ for those of each age in one year. */
  void along(int year, int[] ages, double[] future, int from, int to, double[] gamma) {
    for (int x = from; x < to; x++) {
      gamma[x] = at(year - ages[x], future);
    }
  }

  /** The cohorts of a future that γ for a year of birth lies between, with their shares. */
  Map<Integer, Double> futureShares(int born) {
    int before = (int) position(born);
    double share = position(born) - before;
    Map<Integer, Double> shares =
        new TreeMap<>(Map.of(before - known.length, 1 - share, before + 1 - known.length, share));
    shares.entrySet().removeIf(cohort -> cohort.getKey() < 0 || cohort.getValue() == 0);
    return shares;
  }

  private double position(int born) {
    return (born - cohorts.first()) / (double) cohorts.step();
  }

  private double value(int position, double[] future) {
    return position < known.length ? known[position] : future[position - known.length];
  }
}
