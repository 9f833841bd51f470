package graunt.causes;

import graunt.data.AgeGroup;
import graunt.data.Period;
import graunt.data.Surface;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * One population's mortality split by cause: a surface for each, on the same ages, periods and
 * exposure. A cell is known only if it is known for every cause.
 */
public record CauseDeaths(List<String> causes, List<Surface> surfaces) {
  private static final int FIRST_POOLED_AGE = 85;

  public CauseDeaths {
    causes = List.copyOf(causes);
    surfaces = List.copyOf(surfaces);
  }

  public List<AgeGroup> ages() {
    return surfaces.get(0).ages();
  }

  public List<Period> periods() {
    return surfaces.get(0).periods();
  }

  public double[] times() {
    return surfaces.get(0).times();
  }

  public boolean hasCounts() {
    return surfaces.get(0).hasCounts();
  }

  public boolean isKnown(int x, int t) {
    return Double.isFinite(rate(x, t));
  }

  /** Whether a period has every age group, as a life table needs. */
  public boolean isComplete(int t) {
    return IntStream.range(0, ages().size()).allMatch(x -> isKnown(x, t));
  }

  public double exposure(int x, int t) {
    return surfaces.get(0).exposure(x, t);
  }

  public double deaths(int x, int t, int c) {
    return surfaces.get(c).deaths(x, t);
  }

  public double rate(int x, int t, int c) {
    return surfaces.get(c).rate(x, t);
  }

  /** The rate from all causes. */
  public double rate(int x, int t) {
    double sum = 0;
    for (Surface surface : surfaces) {
      sum += surface.rate(x, t);
    }
    return sum;
  }

  /** A cause's deaths in all known cells; with rates alone, the sum of its rates. */
  public double toll(int c) {
    return IntStream.range(0, ages().size()).mapToDouble(x -> tollAt(x, c)).sum();
  }

  /** As {@link #toll}, in one age group. */
  public double tollAt(int x, int c) {
    boolean counts = hasCounts();
    return IntStream.range(0, periods().size())
        .filter(t -> isKnown(x, t))
        .mapToDouble(t -> counts ? deaths(x, t, c) : rate(x, t, c))
        .filter(Double::isFinite)
        .sum();
  }

  /** All causes together. */
  public Surface total() {
    double[][] sums = new double[ages().size()][periods().size()];
    double[][] exposure = new double[sums.length][periods().size()];
    boolean counts = hasCounts();
    for (int x = 0; x < sums.length; x++) {
      for (int t = 0; t < sums[x].length; t++) {
        exposure[x][t] = exposure(x, t);
        sums[x][t] = rate(x, t) * (counts ? exposure[x][t] : 1);
      }
    }
    return counts
        ? Surface.ofCounts(ages(), periods(), sums, exposure)
        : Surface.ofRates(ages(), periods(), sums);
  }

  public CauseDeaths filterAges(Predicate<AgeGroup> keep) {
    return new CauseDeaths(causes, surfaces.stream().map(s -> s.filterAges(keep)).toList());
  }

  public CauseDeaths filterPeriods(Predicate<Period> keep) {
    return new CauseDeaths(causes, surfaces.stream().map(s -> s.filterPeriods(keep)).toList());
  }

  /**
   * With the oldest ages joined into one group if, from 85 on, some have a year with nobody at risk
   * or no death. The last group then has deaths in every year, where that can be had.
   */
  public CauseDeaths withSparseAgesPooled() {
    int last = ages().size() - 1;
    int first = IntStream.rangeClosed(0, last).filter(this::isSparse).findFirst().orElse(-1);
    if (first < 1 || !hasCounts()) {
      return this;
    }
    List<AgeGroup> ages = new ArrayList<>(ages().subList(0, first - 1));
    int start = ages().get(first - 1).start();
    AgeGroup top = ages().get(last);
    ages.add(top.isOpen() ? AgeGroup.open(start) : AgeGroup.of(start, top.end() - 1));
    return new CauseDeaths(causes, surfaces.stream().map(s -> pooled(s, ages)).toList());
  }

  private boolean isSparse(int x) {
    return ages().get(x).start() > FIRST_POOLED_AGE
        && IntStream.range(0, periods().size())
            .anyMatch(t -> exposure(x, t) == 0 || rate(x, t) == 0);
  }

  private static Surface pooled(Surface surface, List<AgeGroup> ages) {
    double[][] deaths = new double[ages.size()][surface.periods().size()];
    double[][] exposure = new double[ages.size()][surface.periods().size()];
    for (int x = 0; x < surface.ages().size(); x++) {
      int row = Math.min(x, ages.size() - 1);
      for (int t = 0; t < deaths[row].length; t++) {
        boolean empty = surface.exposure(x, t) == 0 && Double.isNaN(surface.deaths(x, t));
        deaths[row][t] += empty ? 0 : surface.deaths(x, t);
        exposure[row][t] += surface.exposure(x, t);
      }
    }
    return Surface.ofCounts(ages, surface.periods(), deaths, exposure);
  }
}
