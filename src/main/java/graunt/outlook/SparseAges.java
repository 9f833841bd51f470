package graunt.outlook;

import graunt.data.AgeGroup;
import graunt.data.Sex;
import graunt.data.Surface;
import graunt.lifetable.Closure;
import graunt.lifetable.LifeTable;
import graunt.lifetable.LifeTablePlan;
import graunt.lifetable.Separation;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The oldest ages, where so few die that no model can find a trend: they are graduated. */
final class SparseAges {
  private static final int YOUNGEST = 85;

  /** Deaths in a period. A small population is held to a tenth of its largest age's instead. */
  private static final double ENOUGH_DEATHS = 10;

  /** The curve needs so many years of age below the sparse ones. */
  private static final int FITTED_SPAN = 10;

  private SparseAges() {}

  /** The surface up to the last age that has enough deaths. */
  static Surface without(Surface surface) {
    List<AgeGroup> ages = surface.ages();
    double[] deaths =
        IntStream.range(0, ages.size()).mapToDouble(x -> deaths(surface, x)).toArray();
    double enough =
        Math.max(1, Math.min(ENOUGH_DEATHS, Arrays.stream(deaths).max().orElse(0) / 10));
    int kept = ages.size();
    while (kept > 2
        && ages.get(kept - 1).start() >= Math.max(YOUNGEST, ages.get(0).start() + FITTED_SPAN)
        && ages.get(kept - 1).start() == ages.get(kept - 2).end()
        && deaths[kept - 1] < enough) {
      kept--;
    }
    int end = ages.get(kept - 1).end();
    return kept == ages.size() ? surface : surface.filterAges(age -> age.start() < end);
  }

  /** In the median period. With rates alone there are enough unless most are zero or missing. */
  private static double deaths(Surface surface, int x) {
    double[] counts =
        IntStream.range(0, surface.periods().size())
            .mapToDouble(
                t ->
                    surface.isCounted(x, t)
                        ? surface.deaths(x, t)
                        : surface.rate(x, t) > 0 ? ENOUGH_DEATHS : 0)
            .sorted()
            .toArray();
    return counts[(counts.length - 1) / 2];
  }

  static Optional<String> note(Surface observed, Surface fitted) {
    int kept = fitted.ages().size();
    return kept == observed.ages().size()
        ? Optional.empty()
        : Optional.of(
            "From age %d there are too few deaths for a trend. Those ages are left out of the fits, and their forecast rates are graduated: they follow a logistic curve through the ages below."
                .formatted(observed.ages().get(kept).start()));
  }

  /** Rates at all ages, from those of the youngest ages that were fitted. */
  static double[] graduate(double[] fitted, List<AgeGroup> all) {
    int kept = fitted.length;
    if (kept == all.size()) {
      return fitted;
    }
    int first = kept - 1;
    while (first > 0 && all.get(first - 1).end() == all.get(first).start()) {
      first--;
    }
    LifeTablePlan plan =
        LifeTablePlan.of(all.subList(first, kept), Sex.TOTAL, Separation.HALF, Closure.KANNISTO);
    LifeTable table = plan.table(Arrays.copyOfRange(fitted, first, kept));
    double[] rates = Arrays.copyOf(fitted, all.size());
    for (int x = kept, row = 0; x < rates.length; x++) {
      while (!plan.ages().get(row).contains((int) all.get(x).middle())) {
        row++;
      }
      rates[x] = all.get(x).isOpen() ? 1 / table.expectancy(row) : table.m(row);
    }
    return rates;
  }
}
