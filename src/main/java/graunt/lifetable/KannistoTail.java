package graunt.lifetable;

import graunt.data.AgeGroup;
import graunt.data.InputException;
import graunt.data.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Carries rates past the data along logit m = α + β x: by least squares on the top ages, or, where
 * those have few deaths, by Poisson likelihood on more ages with β drawn towards the usual slope.
 */
final class KannistoTail {
  /** Rates from this age rest on few lives: the curve replaces them. */
  static final int TRUSTED_BELOW = 100;

  static final int OPEN_AT = 110;

  private static final int FITTED_YEARS = 10;
  private static final int FITTED_GROUPS = 3;

  /** With so many deaths at each age, weights would hardly move the curve. */
  private static final double MANY_DEATHS = 30;

  /** A thin population's ages are widened to hold so many deaths, up to so many years. */
  private static final double WANTED_DEATHS = 500;

  private static final int WIDEST_YEARS = 30;

  /** The slopes that national populations show in old age: their range, mean and spread. */
  private static final double LEAST_SLOPE = 0.07;

  private static final double MOST_SLOPE = 0.2;
  private static final double USUAL_SLOPE = 0.115;
  private static final double SLOPE_SPREAD = 0.015;

  /** Ages that end so many years before OLD say nothing of the slope after it. */
  private static final double REMOTE_YEARS = 8;

  private static final int OLD = 80;

  private static final int SCORING_STEPS = 3;

  /** A product of 45 rates above this cannot underflow. */
  private static final double SMALLEST = 1e-6;

  /** The curve stays below 1, and the logit of a rate near 1 would swamp the others. */
  private static final double HIGHEST_RATE = 0.95;

  /** logit m = level + slope x. */
  record Curve(double level, double slope) {
    double odds(double age) {
      return Math.exp(Math.min(level + slope * age, 30));
    }

    double rate(double age) {
      double odds = odds(age);
      return odds / (1 + odds);
    }

    /** The rate of an open group, 1 / e. */
    double openRate(int start) {
      int end = Math.max(start, OPEN_AT);
      double e = 1 / rate(end);
      for (int age = end - 1; age >= start; age--) {
        double m = rate(age);
        e = (1 + (1 - m / 2) * e) / (1 + m / 2);
      }
      return 1 / e;
    }
  }

  private final OldAges data;
  private final int first;
  private final int kept;
  private final boolean thin;
  private final boolean yearly;

  /** Past the last row that is fitted: a likelihood can use the sparse ages too. */
  private final int past;

  /** The weight of the usual slope against the ages' own. */
  private final double remoteness;

  private final List<AgeGroup> ages;
  private final double[] middles;

  /**
   * @param sound how many of the data's groups may stand
   */
  KannistoTail(OldAges data, int sound) {
    List<AgeGroup> given = data.ages();
    if (!canExtend(given)) {
      throw new InputException(
          "closure",
          "The Kannisto closure needs at least two closed age groups below 100 to fit its curve."
              + " Choose more ages, or another closure.");
    }
    this.data = data;
    int rows = trusted(given);
    kept = Math.max(2, Math.min(rows, sound));
    int end = given.get(kept - 1).end();
    int from = Math.max(0, kept - FITTED_GROUPS);
    while (from > 0 && given.get(from - 1).start() >= end - FITTED_YEARS) {
      from--;
    }
    thin = IntStream.range(from, kept).anyMatch(x -> data.deaths(x) < MANY_DEATHS);
    while (thin
        && from > 0
        && given.get(from - 1).start() >= end - WIDEST_YEARS
        && IntStream.range(from, kept).mapToDouble(data::deaths).sum() < WANTED_DEATHS) {
      from--;
    }
    first = from;
    yearly = given.subList(from, kept).stream().allMatch(age -> age.width() == 1);
    past = thin ? Math.max(kept, trusted(data.known())) : kept;
    remoteness = Math.max(0, Math.min(1, (OLD - end) / REMOTE_YEARS));
    List<AgeGroup> all = new ArrayList<>(given.subList(0, rows));
    int width = given.get(rows - 1).width() == 1 ? 1 : 5;
    int age = given.get(rows - 1).end();
    for (; age < OPEN_AT; age += width) {
      all.add(new AgeGroup(age, width));
    }
    all.add(AgeGroup.open(age));
    ages = List.copyOf(all);
    middles = ages.stream().mapToDouble(AgeGroup::middle).toArray();
  }

  static boolean canExtend(List<AgeGroup> data) {
    return trusted(data) >= 2;
  }

  private static int trusted(List<AgeGroup> data) {
    return (int) data.stream().filter(a -> !a.isOpen() && a.start() < TRUSTED_BELOW).count();
  }

  /** The data's closed groups below 100, then those that the curve adds. */
  List<AgeGroup> ages() {
    return ages;
  }

  /** How many of the data's groups stand. */
  int kept() {
    return kept;
  }

  /** The youngest that the curve is fitted to. */
  int firstRow() {
    return first;
  }

  Range fittedAges() {
    return new Range(ages.get(first).start(), ages.get(past - 1).end() - 1);
  }

  double middle(int row) {
    return middles[row];
  }

  Curve fit(RateSurface rates, int year) {
    return tryFit(rates, year)
        .orElseThrow(
            () ->
                new InputException(
                    "closure",
                    "Ages %s have too few deaths to fit the Kannisto closure. Choose other ages, or another closure."
                        .formatted(fittedAges())));
  }

  Optional<Curve> tryFit(RateSurface rates, int year) {
    return Optional.ofNullable(thin ? byLikelihood(rates, year) : byLeastSquares(rates, year));
  }

  /** Ages with no deaths are passed over. Only rates that are all the same give a flat curve. */
  private @Nullable Curve byLeastSquares(RateSurface rates, int year) {
    Line line = new Line();
    double top = rates.rate(kept - 1, year);
    boolean constant = true;
    // Σ y and Σ x y take two logarithms in all, of the running product of the odds and of its own.
    double product = 1;
    double products = 1;
    for (int x = first; x < kept; x++) {
      double m = Math.min(rates.rate(x, year), HIGHEST_RATE);
      constant &= Math.abs(m - top) < 1e-6 * top;
      if (m > 0) {
        line.add(middles[x], yearly && m > SMALLEST ? 0 : Math.log(m / (1 - m)), 1);
      }
      products *= product;
      product *= yearly && m > SMALLEST ? m / (1 - m) : 1;
    }
    double sum = Math.log(product);
    line.sumY += sum;
    line.sumXy += middles[kept - 1] * sum - Math.log(products);
    double slope = line.slope(0) + remoteness * (USUAL_SLOPE - line.slope(0));
    return line.weight < 2 ? null : line.curve(constant ? 0 : slope);
  }

  /** Fisher scoring, from the usual slope at the level that gives about the deaths seen. */
  private @Nullable Curve byLikelihood(RateSurface rates, int year) {
    double deaths = 0;
    double expected = 0;
    for (int x = first; x < past; x++) {
      double m = Math.min(rates.rate(x, year), HIGHEST_RATE);
      if (m >= 0 && data.exposure(x) > 0) {
        deaths += data.exposure(x) * m;
        expected += data.exposure(x) * Math.exp(USUAL_SLOPE * middles[x]);
      }
    }
    if (deaths == 0) {
      return null;
    }
    Curve curve = new Curve(Math.log(deaths / expected), USUAL_SLOPE);
    for (int step = 0; step < SCORING_STEPS; step++) {
      Line line = new Line();
      for (int x = first; x < past; x++) {
        double m = Math.min(rates.rate(x, year), HIGHEST_RATE);
        if (m >= 0 && data.exposure(x) > 0) {
          double mu = curve.rate(middles[x]);
          double working = curve.level + curve.slope * middles[x] + (m - mu) / (mu * (1 - mu));
          line.add(middles[x], working, data.exposure(x) * mu * (1 - mu) * (1 - mu));
        }
      }
      curve = line.curve(line.slope(1 / (SLOPE_SPREAD * SLOPE_SPREAD)));
    }
    return curve;
  }

  /** The sums of a weighted straight line. */
  private static final class Line {
    double weight;
    double sumX;
    double sumY;
    double sumXx;
    double sumXy;

    void add(double x, double y, double w) {
      weight += w;
      sumX += w * x;
      sumY += w * y;
      sumXx += w * x * x;
      sumXy += w * x * y;
    }

    /** Drawn towards the usual slope with this precision, and kept in the human range. */
    double slope(double prior) {
      double slope =
          (weight * (sumXy + prior * USUAL_SLOPE) - sumX * sumY)
              / (weight * (sumXx + prior) - sumX * sumX);
      return Math.max(LEAST_SLOPE, Math.min(MOST_SLOPE, slope));
    }

    Curve curve(double slope) {
      return new Curve((sumY - slope * sumX) / weight, slope);
    }
  }
}
