package graunt.areas;

import graunt.compute.Internal;
import graunt.data.AgeGroup;
import graunt.data.Area;
import graunt.data.Period;
import graunt.data.Surface;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Deaths and person-years by area g, age x and period t, with every gap filled by {@link Gaps}.
 *
 * @param pooled the rates of all areas together, over the cells that were given, [x][t]
 * @param issues what was repaired or left out on the way
 * @param empty the ages and periods that are left out, as no area has data for them
 * @param estimatedShare of the deaths, that lies in filled cells
 * @param zeros the number of cells with no deaths
 */
@Internal
public record Panel(
    Content content,
    List<AgeGroup> ages,
    List<Period> periods,
    List<Place> places,
    double[][] pooled,
    Issues issues,
    List<String> empty,
    double estimatedShare,
    long zeros) {
  /** The fewest from which a trend can be told. */
  public static final int FEWEST_PERIODS = 3;

  /** What the data gave. For RATES the exposure is the European standard population. */
  public enum Content {
    COUNTS,
    RATES,
    POPULATION
  }

  /**
   * One area; arrays are [x][t].
   *
   * @param level its deaths over those that the pooled rates give, in the fitted periods
   * @param estimated by period, the share of its expected deaths that lies in filled cells
   */
  public record Place(
      Area area, double[][] deaths, double[][] exposure, double level, double[] estimated) {
    double deathsIn(int t) {
      return total(deaths, t);
    }

    double exposureIn(int t) {
      return total(exposure, t);
    }

    private static double total(double[][] cells, int t) {
      double sum = 0;
      for (double[] age : cells) {
        sum += age[t];
      }
      return sum;
    }
  }

  public int size() {
    return places.size();
  }

  public List<Area> areas() {
    return places.stream().map(Place::area).toList();
  }

  public boolean hasAges() {
    return ages.size() > 1;
  }

  /** The areas that pass the test, added up. */
  public Surface sum(IntPredicate chosen) {
    double[][] deaths = new double[ages.size()][periods.size()];
    double[][] exposure = new double[ages.size()][periods.size()];
    for (int g = 0; g < size(); g++) {
      for (int x = 0; chosen.test(g) && x < deaths.length; x++) {
        for (int t = 0; t < periods.size(); t++) {
          deaths[x][t] += places.get(g).deaths[x][t];
          exposure[x][t] += places.get(g).exposure[x][t];
        }
      }
    }
    return Surface.ofCounts(ages, periods, deaths, exposure);
  }

  public double[] times() {
    return periods.stream().mapToDouble(Period::time).toArray();
  }

  public Area area(int g) {
    return places.get(g).area();
  }
}
