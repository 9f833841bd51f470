package graunt.excess;

import graunt.compute.Internal;
import graunt.data.AgeGroup;
import graunt.data.Sex;
import graunt.lifetable.LifeTable;
import graunt.lifetable.LifeTablePlan;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** The years of life that a death in an age group takes. */
@Internal
public final class YearsLost {
  private YearsLost() {}

  /** The mean expectancy at death of those who, in the table, die within the group. */
  public static double perDeath(LifeTable table, AgeGroup group) {
    double years = 0;
    double deaths = 0;
    for (int x = 0; x < table.size(); x++) {
      AgeGroup row = table.ages().get(x);
      if (row.start() < group.end() && group.start() < row.end()) {
        double weight = table.deaths(x) + 1e-9;
        years +=
            weight
                * (table.expectancy(x) + table.expectancy(Math.min(x + 1, table.size() - 1)))
                / 2;
        deaths += weight;
      }
    }
    return years / deaths;
  }

  /** From one sex's rates over a baseline. */
  public static LifeTable ownTable(Tally tally, Window window, Sex sex) {
    SortedMap<AgeGroup, double[]> byAge = new TreeMap<>();
    for (Tally.Stratum stratum : tally.strata()) {
      double[] sums = byAge.computeIfAbsent(stratum.age(), age -> new double[2]);
      for (int t : stratum.sex() == sex ? window.baseline() : new int[0]) {
        sums[0] += stratum.deaths()[t];
        sums[1] += stratum.exposure()[t];
      }
    }
    return LifeTablePlan.standard(List.copyOf(byAge.keySet()), sex)
        .table(byAge.values().stream().mapToDouble(sums -> sums[0] / sums[1]).toArray());
  }
}
