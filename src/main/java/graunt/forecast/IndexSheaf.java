package graunt.forecast;

import graunt.model.Vectors;
import graunt.stats.Quantiles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Paths of one projection, or of a bootstrap's many, as their indices side by side. */
final class IndexSheaf implements Sheaf {
  private final List<Projection> projections;

  /** The position of each path's projection. */
  private final int[] owners;

  /** [index][step][path], and [future cohort][path]. */
  private final double[][][] k;

  private final double[][] gamma;

  IndexSheaf(List<Projection.Indices> paths) {
    Map<Projection, Integer> positions = new LinkedHashMap<>();
    owners =
        paths.stream()
            .mapToInt(
                path -> positions.computeIfAbsent(path.projection(), none -> positions.size()))
            .toArray();
    projections = List.copyOf(positions.keySet());
    k = new double[projections.get(0).indices()][][];
    Arrays.setAll(k, i -> Sheaf.transposed(paths, path -> path.periods(i)));
    gamma = Sheaf.transposed(paths, Projection.Indices::cohorts);
  }

  @Override
  public int size() {
    return owners.length;
  }

  @Override
  public int ages() {
    return projections.get(0).parameters().level().length;
  }

  @Override
  public List<double[][]> indices() {
    List<double[][]> all = new ArrayList<>(Arrays.asList(k));
    all.add(gamma);
    return all;
  }

  @Override
  public Step at(int step) {
    return (x, eta) -> {
      double[] known = each(own -> own.known(x, step));
      if (known.length == 1) {
        Arrays.fill(eta, known[0]);
      } else {
        Arrays.setAll(eta, p -> known[owners[p]]);
      }
      projections
          .get(0)
          .futureCohorts(x, step)
          .forEach(
              (cohort, share) ->
                  add(
                      eta,
                      each(own -> share * own.parameters().cohort().loading()[x]),
                      gamma[cohort]));
      for (int i = 0; i < k.length; i++) {
        int index = i;
        add(eta, each(own -> own.loading(index, x)), k[i][step]);
      }
    };
  }

  private double[] each(ToDoubleFunction<Projection> value) {
    double[] values = new double[projections.size()];
    Arrays.setAll(values, r -> value.applyAsDouble(projections.get(r)));
    return values;
  }

  private void add(double[] eta, double[] loadings, double[] index) {
    if (Arrays.stream(loadings).allMatch(loading -> loading == loadings[0])) {
      Vectors.addScaled(eta, loadings[0], index);
      return;
    }
    for (int p = 0; p < eta.length; p++) {
      eta[p] += loadings[owners[p]] * index[p];
    }
  }

  /**
   * An age that only one index moves takes that index's quantiles, in reverse where b is negative.
   */
  @Override
  public List<double[]> quantiles(int step, double[] probabilities) {
    if (k.length > 1 || projections.size() > 1) {
      return Sheaf.super.quantiles(step, probabilities);
    }
    Projection only = projections.get(0);
    double[] ofK = Quantiles.of(k[0][step], probabilities);
    return quantiles(
        step,
        probabilities,
        x -> {
          if (!only.futureCohorts(x, step).isEmpty()) {
            return Optional.empty();
          }
          double a = only.known(x, step);
          double b = only.loading(0, x);
          return Optional.of(
              IntStream.range(0, ofK.length)
                  .mapToDouble(j -> a + b * ofK[b < 0 ? ofK.length - 1 - j : j])
                  .toArray());
        });
  }
}
