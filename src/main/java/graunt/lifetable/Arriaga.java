package graunt.lifetable;

import graunt.compute.Internal;
import graunt.data.AgeGroup;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Splits a difference in life expectancy by the age at which mortality differs (Arriaga 1984). */
public final class Arriaga {
  /**
   * The years that one age group adds.
   *
   * @param direct lived within the group
   * @param indirect lived later by those whom the group spares, with the interaction
   */
  public record Contribution(AgeGroup age, double direct, double indirect) {
    public double total() {
      return direct + indirect;
    }
  }

  private Arriaga() {}

  /** Whether the rows of two tables start at the same ages. */
  public static boolean canCompare(LifeTable one, LifeTable other) {
    return one.size() == other.size()
        && IntStream.range(0, one.size()).allMatch(x -> one.start(x) == other.start(x));
  }

  /** The totals add up to the first expectancy of {@code to} less that of {@code from}. */
  public static List<Contribution> of(LifeTable from, LifeTable to) {
    if (!canCompare(from, to)) {
      throw new IllegalArgumentException("The tables have different ages");
    }
    return IntStream.range(0, from.size()).mapToObj(x -> at(x, from, to)).toList();
  }

  /** The same for infancy, then by decade of age. */
  @Internal
  public static List<Contribution> byDecade(LifeTable from, LifeTable to) {
    List<Contribution> bands = new ArrayList<>();
    for (Contribution part : of(from, to)) {
      AgeGroup age = part.age();
      Contribution open = bands.isEmpty() ? part : bands.get(bands.size() - 1);
      int start = open.age().start();
      if (bands.isEmpty() || age.start() == 1 || age.start() / 10 != start / 10) {
        bands.add(part);
      } else {
        AgeGroup band = new AgeGroup(start, age.isOpen() ? 0 : age.end() - start);
        double direct =
            from.survivors(from.rowAt(start))
                / LifeTable.RADIX
                * (yearsWithin(to, band) - yearsWithin(from, band));
        bands.set(
            bands.size() - 1, new Contribution(band, direct, open.total() + part.total() - direct));
      }
    }
    return bands;
  }

  /** The years lived in a band by each who enters it. */
  private static double yearsWithin(LifeTable table, AgeGroup band) {
    int first = table.rowAt(band.start());
    double years =
        IntStream.range(first, table.size())
            .filter(x -> band.isOpen() || table.start(x) < band.end())
            .mapToDouble(table::personYears)
            .sum();
    return years > 0 ? years / table.survivors(first) : 0;
  }

  private static Contribution at(int x, LifeTable from, LifeTable to) {
    double alive = from.survivors(x) / LifeTable.RADIX;
    double later = x + 1 < to.size() ? to.expectancy(x + 1) : 0;
    return new Contribution(
        to.ages().get(x),
        alive * (to.lived(x) - from.lived(x)),
        alive * (to.p(x) - from.p(x)) * later);
  }
}
