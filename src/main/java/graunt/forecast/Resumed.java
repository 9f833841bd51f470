package graunt.forecast;

import graunt.compute.Internal;
import graunt.data.AgeGroup;
import graunt.data.Period;
import graunt.model.Link;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A forecast taken up some steps after its start, with a known shift of η in each cell. An age past
 * the trend's last moves with that last one.
 *
 * @param skipped the trend's first steps, which lie inside the data
 * @param shifts [step][x]
 */
@Internal
public record Resumed(Forecast trend, List<AgeGroup> ages, int skipped, double[][] shifts)
    implements Forecast {
  @Override
  public List<Period> periods() {
    return trend.periods().subList(skipped, trend.periods().size());
  }

  @Override
  public Path central() {
    return along(trend.central());
  }

  @Override
  public Path path(int number) {
    return along(trend.path(number));
  }

  @Override
  public List<String> remarks() {
    return trend.remarks();
  }

  /** The same resumption of another forecast of the same cells. */
  public Resumed on(Forecast other) {
    return new Resumed(other, ages, skipped, shifts);
  }

  /** Any path of the trend, such as the edge of an interval, as a path of this forecast. */
  public Path along(Path ofTrend) {
    return new Shifted(ofTrend, trend.ages().size(), skipped, shifts);
  }

  /** The trend's own paths behind paths of this forecast. */
  private static List<Path> ofTrend(List<Path> paths) {
    return paths.stream().map(path -> ((Shifted) path).ofTrend).toList();
  }

  @Override
  public Sheaf sheaf(List<Path> paths) {
    return new ShiftedSheaf(trend.sheaf(ofTrend(paths)), skipped, shifts);
  }

  private record ShiftedSheaf(Sheaf ofTrend, int skipped, double[][] shifts) implements Sheaf {
    @Override
    public int size() {
      return ofTrend.size();
    }

    @Override
    public int ages() {
      return shifts[0].length;
    }

    /** The trend's, which start with its skipped steps. */
    @Override
    public List<double[][]> indices() {
      return ofTrend.indices();
    }

    @Override
    public Step at(int step) {
      Step own = ofTrend.at(step + skipped);
      return (x, eta) -> {
        own.predictors(Math.min(x, ofTrend.ages() - 1), eta);
        double shift = shifts[step][x];
        for (int p = 0; shift != 0 && p < eta.length; p++) {
          eta[p] += shift;
        }
      };
    }

    @Override
    public List<double[]> quantiles(int step, double[] probabilities) {
      List<double[]> own = ofTrend.quantiles(step + skipped, probabilities);
      List<double[]> byAge = new ArrayList<>();
      for (double shift : shifts[step]) {
        double[] eta = own.get(Math.min(byAge.size(), own.size() - 1));
        byAge.add(Arrays.stream(eta).map(value -> value + shift).toArray());
      }
      return byAge;
    }
  }

  private record Shifted(Path ofTrend, int fitted, int skipped, double[][] shifts) implements Path {
    @Override
    public Link link() {
      return ofTrend.link();
    }

    @Override
    public double predictor(int x, int step) {
      return ofTrend.predictor(Math.min(x, fitted - 1), step + skipped) + shifts[step][x];
    }

    @Override
    public void predictors(int step, int from, int to, double[] eta) {
      int end = Math.max(from, Math.min(to, fitted));
      if (from < end) {
        ofTrend.predictors(step + skipped, from, end, eta);
      }
      if (end < to) {
        Arrays.fill(eta, end, to, ofTrend.predictor(fitted - 1, step + skipped));
      }
      double[] shift = shifts[step];
      for (int x = from; x < to; x++) {
        eta[x] += shift[x];
      }
    }
  }
}
