package graunt.lifetable;

import graunt.compute.Internal;
import graunt.data.AgeGroup;
import graunt.data.Mortality;
import graunt.data.Sex;
import graunt.data.Surface;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The surface of data that {@link Mortality#isLifeTable was given as q or l}. */
@Internal
public record GivenTable(Surface surface) {
  private static final int STEPS = 200;

  /** TRUNCATE for a table that ends itself, with q = 1. */
  public Closure closure() {
    return endsItself()
        ? Closure.TRUNCATE
        : Closure.suiting(rates(Sex.TOTAL, Separation.HALF, Closure.OPEN).ages());
  }

  private boolean endsItself() {
    return IntStream.range(0, surface.periods().size())
        .allMatch(t -> IntStream.range(0, surface.ages().size()).anyMatch(x -> q(x, t) == 1));
  }

  private double q(int x, int t) {
    return Mortality.probability(surface.ages().get(x), surface.rate(x, t));
  }

  /**
   * The central rates from which a plan gives every q back. Those who outlive the last q get an
   * open group with no rate, for the closure to supply.
   */
  public Surface rates(Sex sex, Separation separation, Closure closure) {
    List<AgeGroup> ages = new ArrayList<>(surface.ages());
    AgeGroup top = ages.get(ages.size() - 1);
    if (closure != Closure.TRUNCATE && !top.isOpen() && !endsItself()) {
      ages.add(AgeGroup.open(top.end()));
    }
    double[][] rates = new double[ages.size()][surface.periods().size()];
    for (int x = 0; x < rates.length; x++) {
      int row = x;
      AgeGroup age = ages.get(x);
      Arrays.setAll(
          rates[x], t -> age.isOpen() ? Double.NaN : rate(age, q(row, t), sex, separation));
    }
    return Surface.ofRates(ages, surface.periods(), rates);
  }

  /** m = q / (n (1 - (1 - a) q)), where a itself may depend on m. */
  private static double rate(AgeGroup age, double q, Sex sex, Separation separation) {
    double share = 0.5;
    double m = 0;
    for (int step = 0; step < STEPS; step++) {
      m = q / (age.width() * (1 - (1 - share) * q));
      double next = q < 1 ? separation.share(age.start(), age.width(), sex, m) : share;
      if (next == share) {
        break;
      }
      share = next;
    }
    return m;
  }
}
