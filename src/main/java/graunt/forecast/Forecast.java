package graunt.forecast;

import graunt.compute.Internal;
import graunt.compute.Work;
import graunt.data.AgeGroup;
import graunt.data.Period;
import graunt.stats.Quantiles;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A distribution of future death rates. It may be read from many threads. */
public interface Forecast {
  List<AgeGroup> ages();

  /** Those that follow the last fitted period, each as long as it. */
  List<Period> periods();

  /** The future with no shocks, which is the median of each rate. */
  Path central();

  /** A simulated future, always the same for a number. */
  Path path(int number);

  /** What was assumed or repaired, for the report. */
  List<String> remarks();

  /** The paths numbered from 0. */
  default List<Path> paths(int count, Work work) {
    int block = 500;
    return work
        .map(
            (count + block - 1) / block,
            i ->
                IntStream.range(i * block, Math.min(count, (i + 1) * block))
                    .mapToObj(this::path)
                    .toList())
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  /**
   * The quantiles of η at each age in one step, over paths of this forecast.
   *
   * @param probabilities symmetric about one half
   */
  @Internal
  default List<double[]> quantiles(List<Path> paths, int step, double[] probabilities) {
    // Ages read from a path at one visit; memory is this many times the paths.
    int size = 24;
    int ages = ages().size();
    List<double[]> quantiles = new ArrayList<>();
    double[][] block = new double[Math.min(ages, size)][paths.size()];
    double[] eta = new double[ages];
    for (int first = 0; first < ages; first += size) {
      int count = Math.min(size, ages - first);
      for (int p = 0; p < paths.size(); p++) {
        paths.get(p).predictors(step, first, first + count, eta);
        for (int i = 0; i < count; i++) {
          block[i][p] = eta[first + i];
        }
      }
      for (int i = 0; i < count; i++) {
        quantiles.add(Quantiles.of(block[i], probabilities));
      }
    }
    return quantiles;
  }

  /** A forecast whose every path is this one: its intervals are worked out elsewhere. */
  @Internal
  static Forecast certain(List<AgeGroup> ages, List<Period> periods, Path only) {
    record Certain(List<AgeGroup> ages, List<Period> periods, Path central, List<String> remarks)
        implements Forecast {
      @Override
      public Path path(int number) {
        return central;
      }
    }
    return new Certain(ages, periods, only, List.of());
  }

  /** The middle of each period, in years. */
  default double[] times() {
    return periods().stream().mapToDouble(Period::time).toArray();
  }

  /**
   * The number of the period that holds a year: negative before the first, too large after the
   * last.
   */
  default int stepOf(int year) {
    Period first = periods().get(0);
    return Math.floorDiv(year - first.year(), first.lastYear() - first.year() + 1);
  }
}
