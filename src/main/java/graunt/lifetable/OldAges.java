package graunt.lifetable;

import graunt.compute.Internal;
import graunt.data.AgeGroup;
import graunt.data.Surface;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** How far up a population's own rates can carry a life table, judged on its mean period. */
@Internal
public final class OldAges {
  /** Why the last rate cannot end a table. */
  public enum Flaw {
    NONE,
    MISSING,
    FEW_DEATHS,
    TOO_LOW
  }

  /** With fewer deaths, 1 / m is uncertain by more than 40% either way. */
  private static final double CLOSING_DEATHS = 20;

  /** An age is sparse if fewer die at it and above. */
  private static final double SPARSE_DEATHS = 10;

  private static final int SPARSE_FROM = 80;

  /** An open group may live this much longer than the curve through the ages below implies. */
  private static final double MOST_EXCESS = 1.5;

  private final List<AgeGroup> ages;
  private final double[] rates;
  private final double[] exposure;
  private final int known;
  private final int sound;
  private final Flaw flaw;

  /** Of ages alone: every rate is taken to be sound. */
  OldAges(List<AgeGroup> ages) {
    this.ages = List.copyOf(ages);
    rates = new double[ages.size()];
    Arrays.fill(rates, Double.NaN);
    exposure = rates;
    known = ages.size();
    sound = known;
    flaw = Flaw.NONE;
  }

  OldAges(Surface surface) {
    ages = surface.ages();
    int size = ages.size();
    rates = new double[size];
    exposure = new double[size];
    for (int x = 0; x < size; x++) {
      int row = x;
      exposure[x] = mean(surface, t -> counted(surface, row, t, surface.exposure(row, t)));
      rates[x] =
          exposure[x] > 0
              ? mean(surface, t -> counted(surface, row, t, surface.deaths(row, t))) / exposure[x]
              : mean(surface, t -> surface.rate(row, t));
    }
    known = IntStream.range(0, size).filter(x -> rates[x] >= 0).max().orElse(-1) + 1;
    int dense = dense();
    if (known < size) {
      flaw = dense < known ? Flaw.FEW_DEATHS : Flaw.MISSING;
    } else if (dense == size && isTooLow()) {
      flaw = Flaw.TOO_LOW;
    } else {
      flaw = dense < size || deaths(size - 1) < CLOSING_DEATHS ? Flaw.FEW_DEATHS : Flaw.NONE;
    }
    sound = flaw == Flaw.NONE ? size : Math.min(dense, size - 1);
  }

  private static double counted(Surface surface, int x, int t, double value) {
    return surface.isCounted(x, t) ? value : Double.NaN;
  }

  private static double mean(Surface surface, IntToDoubleFunction byPeriod) {
    return IntStream.range(0, surface.periods().size())
        .mapToDouble(byPeriod)
        .filter(value -> value >= 0)
        .average()
        .orElse(Double.NaN);
  }

  /** The groups below the sparse ones. With rates alone, a zero or a hole marks those. */
  private int dense() {
    int count = known;
    double above = 0;
    for (int x = known - 1; x >= 2 && ages.get(x).start() >= SPARSE_FROM; x--) {
      above += Double.isNaN(rates[x]) || rates[x] == 0 ? 0 : deaths(x);
      boolean hole = !(rates[x] > 0 || exposure[x] > 0);
      if (above < SPARSE_DEATHS || (hole && ages.get(x).start() >= LifeTablePlan.SPARSE_FROM)) {
        count = x;
      }
    }
    return count;
  }

  private boolean isTooLow() {
    int last = ages.size() - 1;
    if (!ages.get(last).isOpen()
        || IntStream.range(0, last).filter(x -> rates[x] > 0).count() < 2) {
      return false;
    }
    return KannistoTail.canExtend(ages)
        && new KannistoTail(this, last)
            .tryFit((x, year) -> rates[x], 0)
            .filter(curve -> MOST_EXCESS * rates[last] < curve.openRate(ages.get(last).start()))
            .isPresent();
  }

  public Flaw flaw() {
    return flaw;
  }

  List<AgeGroup> ages() {
    return ages;
  }

  /** The groups up to the last that has a rate. */
  public List<AgeGroup> known() {
    return ages.subList(0, known);
  }

  /** How many groups have rates that can stand. */
  int sound() {
    return sound;
  }

  /** NaN where the data has rates alone. */
  double deaths(int x) {
    return rates[x] * exposure[x];
  }

  double exposure(int x) {
    return exposure[x];
  }

  /** Whether nothing is wrong but that the open group has no rate, as in a table given as q. */
  boolean lacksOnlyOpenRate() {
    return flaw == Flaw.MISSING && known == ages.size() - 1 && ages.get(known).isOpen();
  }
}
