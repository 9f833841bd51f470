package graunt.forecast;

import graunt.compute.Internal;
import graunt.compute.Work;
import graunt.data.AgeGroup;
import graunt.data.Period;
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

  /** Of paths of this forecast. */
  @Internal
  default Sheaf sheaf(List<Path> paths) {
    return Sheaf.of(paths, ages().size());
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
