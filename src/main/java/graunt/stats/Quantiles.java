package graunt.stats;

import graunt.compute.Internal;
import java.util.Arrays;

/**
 * Sample quantiles, interpolated between order statistics (R's type 7).
 *
 * <p>A report takes thousands of them from 10,000 values each, so the values are counted into bins
 * and only the bins that hold a wanted rank are sorted.
 */
public final class Quantiles {
  private Quantiles() {}

  /** One quantile for each probability; all NaN if there are no values, or any is NaN. */
  public static double[] of(double[] values, double... probabilities) {
    return new Finder(values.length, probabilities).of(values);
  }

  /**
   * The same quantiles of one sample after another, with its arrays used again. It is for one
   * thread.
   */
  @Internal
  public static final class Finder {
    private static final int VALUES_PER_BIN = 8;

    /** The bins span so many of the first values, and the outer two take the rest. */
    private static final int LOOKED_AT = 256;

    /**
     * Added to a number, it leaves the nearest integer in the low bits, sooner than a cast does.
     */
    private static final double ROUNDER = 0x1.8p52;

    private final double[] probabilities;
    private final int[] ranks;
    private final double[] places;
    private final int[] counts;

    /** Where a wanted bin's next value goes among those that are picked, from 1; else 0. */
    private final int[] next;

    public Finder(int size, double... probabilities) {
      this.probabilities = probabilities;
      ranks = new int[2 * probabilities.length];
      for (int i = 0; i < probabilities.length; i++) {
        ranks[2 * i] = (int) (probabilities[i] * (size - 1));
        ranks[2 * i + 1] = Math.min(ranks[2 * i] + 1, size - 1);
      }
      places = new double[size];
      counts = new int[size / VALUES_PER_BIN + 2];
      next = new int[counts.length];
    }

    public double[] of(double[] values) {
      double[] ordered = orderStatistics(values);
      double[] quantiles = new double[probabilities.length];
      for (int i = 0; i < quantiles.length; i++) {
        double share = probabilities[i] * (values.length - 1) - ranks[2 * i];
        double low = ordered[2 * i];
        double high = ordered[2 * i + 1];
        quantiles[i] = share == 0 || low == high ? low : (1 - share) * low + share * high;
      }
      return quantiles;
    }

    private double[] orderStatistics(double[] values) {
      double[] found = new double[ranks.length];
      if (values.length == 0 || !count(values)) {
        Arrays.fill(found, Double.NaN);
        return found;
      }
      Arrays.fill(next, 0);
      int[] positions = new int[ranks.length];
      int[] bins = new int[ranks.length];
      int picked = 1;
      for (int i = 0, bin = 0, below = 0; i < ranks.length; i++) {
        if (ranks[i] < below) {
          bin = 0;
          below = 0;
        }
        while (below + counts[bin] <= ranks[i]) {
          below += counts[bin++];
        }
        if (next[bin] == 0) {
          next[bin] = picked;
          picked += counts[bin];
        }
        bins[i] = bin;
        positions[i] = next[bin] + ranks[i] - below;
      }
      double[] members = new double[picked];
      for (int i = 0; i < values.length; i++) {
        int bin = (int) Double.doubleToRawLongBits(places[i]);
        if (next[bin] > 0) {
          members[next[bin]++] = values[i];
        }
      }
      for (int i = 0; i < ranks.length; i++) {
        if (i == 0 || bins[i] != bins[i - 1]) {
          Arrays.sort(members, next[bins[i]] - counts[bins[i]], next[bins[i]]);
        }
        found[i] = members[positions[i]];
      }
      return found;
    }

    /** False if a value is NaN. */
    private boolean count(double[] values) {
      double min = Double.MAX_VALUE;
      double max = -Double.MAX_VALUE;
      for (int i = 0; i < Math.min(LOOKED_AT, values.length); i++) {
        min = values[i] < min && values[i] > -1e300 ? values[i] : min;
        max = values[i] > max && values[i] < 1e300 ? values[i] : max;
      }
      double top = counts.length - 1;
      double from = min < max ? min : 0;
      double scale = min < max ? Math.min(top / (max - min), 1e300) : 1;
      for (int i = 0; i < values.length; i++) {
        places[i] = Math.min(Math.max((values[i] - from) * scale, 0), top) + ROUNDER;
      }
      Arrays.fill(counts, 0);
      for (double place : places) {
        if (Double.isNaN(place)) {
          return false;
        }
        counts[(int) Double.doubleToRawLongBits(place)]++;
      }
      return true;
    }
  }
}
