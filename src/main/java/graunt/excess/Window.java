package graunt.excess;

import graunt.compute.Internal;
import graunt.data.Period;
import graunt.data.Range;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The periods whose excess is wanted, and the ordinary ones that say what to expect.
 *
 * @param periods their positions in a tally
 * @param baseline likewise
 */
@Internal
public record Window(int[] periods, int[] baseline) {
  /** A trend and the scatter about it need this many. */
  public static final int FEWEST_YEARS = 3;

  /** A year counts if this much of it is there. */
  public static final double NEARLY = 0.9;

  private static final double SLACK = 1e-6;

  /** With the last so many years before it, passing over those that are left out. */
  public static Window before(Tally tally, int[] periods, int years, Collection<Integer> leftOut) {
    List<Integer> baseline = new ArrayList<>();
    double end = tally.position(periods[0]) - years - SLACK;
    for (int t = periods[0] - 1; t >= 0; t--) {
      if (leftOut.contains(tally.year(t))) {
        end -= tally.position(t + 1) - tally.position(t);
      } else if (tally.position(t) > end) {
        baseline.add(0, t);
      }
    }
    return new Window(periods, baseline.stream().mapToInt(t -> t).toArray());
  }

  /** With stated years, before or after it, but for its own periods. */
  public static Window among(Tally tally, int[] periods, Range years, Collection<Integer> leftOut) {
    return new Window(
        periods,
        IntStream.range(0, tally.periods().size())
            .filter(t -> t < periods[0] || t > periods[periods.length - 1])
            .filter(t -> years.contains(tally.year(t)) && !leftOut.contains(tally.year(t)))
            .toArray());
  }

  /**
   * The same weeks or months, or the first year of them, some years later; none if one is absent.
   */
  public int[] shifted(Tally tally, int years) {
    double from = tally.position(periods[0]) + years;
    double length =
        Math.min(
            1,
            tally.position(periods[periods.length - 1])
                - tally.position(periods[0])
                + 1.0 / tally.slots());
    int[] moved =
        IntStream.range(0, tally.periods().size())
            .filter(
                t -> tally.position(t) > from - SLACK && tally.position(t) < from + length - SLACK)
            .toArray();
    return moved.length + 0.5 > length * tally.slots() - (tally.slots() > 12 ? 1 : 0)
        ? moved
        : new int[0];
  }

  public double baselineYears(Tally tally) {
    return baseline.length / (double) tally.slots();
  }

  public boolean hasEnoughYears(Tally tally) {
    return baselineYears(tally) >= FEWEST_YEARS - 1 + NEARLY;
  }

  /** The periods, of it or its baseline, in which some deaths are missing. */
  public List<Period> gaps(Tally tally) {
    return IntStream.concat(IntStream.of(baseline), IntStream.of(periods))
        .filter(t -> Double.isNaN(tally.deaths(t)))
        .mapToObj(tally.periods()::get)
        .toList();
  }

  /** Whether the stratum has people throughout. */
  public boolean isExposed(Tally.Stratum stratum) {
    return IntStream.concat(IntStream.of(baseline), IntStream.of(periods))
        .allMatch(t -> stratum.exposure()[t] > 0);
  }

  /** Whether it, or its baseline, holds a period of another. */
  public boolean draws(Window other) {
    int last = other.periods[other.periods.length - 1];
    return IntStream.concat(IntStream.of(baseline), IntStream.of(periods))
        .anyMatch(t -> other.periods[0] <= t && t <= last);
  }
}
