package graunt.forecast;

import graunt.compute.Internal;
import graunt.stats.Quantiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Many paths of one forecast, laid side by side so that loops can run over them. */
@Internal
public interface Sheaf {
  /** One step, read an age at a time. It is for one thread. */
  @FunctionalInterface
  interface Step {
    /** Fills in η at an age group on each path. */
    void predictors(int x, double[] eta);
  }

  int size();

  int ages();

  Step at(int step);

  /** A fitted model's period indices, then its cohort index, each as [step][path]. Else none. */
  default List<double[][]> indices() {
    return List.of();
  }

  /**
   * The quantiles of η at each age in one step.
   *
   * @param probabilities symmetric about one half
   */
  default List<double[]> quantiles(int step, double[] probabilities) {
    return quantiles(step, probabilities, x -> Optional.empty());
  }

  /** The same, where those of some ages are known without a visit to the paths. */
  default List<double[]> quantiles(
      int step, double[] probabilities, IntFunction<Optional<double[]>> known) {
    Step across = at(step);
    Quantiles.Finder finder = new Quantiles.Finder(size(), probabilities);
    double[] eta = new double[size()];
    List<double[]> quantiles = new ArrayList<>();
    for (int x = 0; x < ages(); x++) {
      int age = x;
      quantiles.add(
          known
              .apply(x)
              .orElseGet(
                  () -> {
                    across.predictors(age, eta);
                    return finder.of(eta);
                  }));
    }
    return quantiles;
  }

  static Sheaf of(int size, int ages, IntFunction<Step> steps) {
    record Given(int size, int ages, IntFunction<Step> steps) implements Sheaf {
      @Override
      public Step at(int step) {
        return steps.apply(step);
      }
    }
    return new Given(size, ages, steps);
  }

  /** For any paths: it reads a block of ages at each visit to one. */
  static Sheaf of(List<Path> paths, int ages) {
    int size = 24;
    return of(
        paths.size(),
        ages,
        step -> {
          double[][] block = new double[Math.min(ages, size)][paths.size()];
          double[] own = new double[ages];
          int[] held = {-1};
          return (x, eta) -> {
            // Blocks count from the top, where life tables start.
            int end = ages - (ages - 1 - x) / size * size;
            int first = Math.max(0, end - size);
            for (int p = 0; held[0] != first && p < eta.length; p++) {
              paths.get(p).predictors(step, first, end, own);
              for (int i = first; i < end; i++) {
                block[i - first][p] = own[i];
              }
            }
            held[0] = first;
            System.arraycopy(block[x - first], 0, eta, 0, eta.length);
          };
        });
  }

  /** A vector of each path, as [its position][path]. */
  static <P> double[][] transposed(List<P> paths, Function<P, double[]> vector) {
    double[][] columns = new double[vector.apply(paths.get(0)).length][paths.size()];
    for (int p = 0; p < paths.size(); p++) {
      double[] own = vector.apply(paths.get(p));
      for (int i = 0; i < columns.length; i++) {
        columns[i][p] = own[i];
      }
    }
    return columns;
  }
}
