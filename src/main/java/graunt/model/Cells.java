package graunt.model;

import graunt.data.InputException;
import graunt.data.Period;
import graunt.data.Surface;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A surface with the cells that carry weight: those with data, outside the clipped cohorts. Models
 * fitted to the same cells can be ranked.
 */
public final class Cells {
  /** The cohorts that a model with a cohort index usually clips at each end. */
  public static final int USUAL_CLIP = 3;

  private final Surface surface;
  private final int clip;
  private final boolean counted;
  private final boolean[][] used;
  private final int count;
  private @Nullable Cohorts cohorts;

  private Cells(Surface surface, int clip) {
    this.surface = surface;
    this.clip = clip;
    counted = surface.hasCounts();
    used = new boolean[surface.ages().size()][surface.periods().size()];
    Cohorts clipped = clip > 0 ? Cohorts.of(surface) : null;
    int total = 0;
    for (int x = 0; x < used.length; x++) {
      for (int t = 0; t < used[x].length; t++) {
        used[x][t] = isKnown(surface, counted, x, t);
        if (clipped != null) {
          int c = clipped.position(surface.ages().get(x), surface.periods().get(t));
          used[x][t] &= clip <= c && c < clipped.count() - clip;
        }
        total += used[x][t] ? 1 : 0;
      }
    }
    count = total;
  }

  private Cells(Cells same, Surface surface) {
    this.surface = surface;
    clip = same.clip;
    counted = same.counted;
    used = same.used;
    count = same.count;
    cohorts = same.cohorts;
  }

  Cells withDeaths(double[][] deaths) {
    return new Cells(this, surface.withDeaths(deaths));
  }

  /** Every cell with data. */
  public static Cells of(Surface surface) {
    return of(surface, 0);
  }

  /**
   * Periods with no data at all are left out.
   *
   * @param clip the number of earliest and of latest cohorts that get no weight
   */
  public static Cells of(Surface surface, int clip) {
    boolean counted = surface.hasCounts();
    List<Period> empty = new ArrayList<>();
    for (int t = 0; t < surface.periods().size(); t++) {
      int x = 0;
      while (x < surface.ages().size() && !isKnown(surface, counted, x, t)) {
        x++;
      }
      if (x == surface.ages().size()) {
        empty.add(surface.periods().get(t));
      }
    }
    if (empty.size() == surface.periods().size()) {
      throw new InputException(
          "dataset",
          "The chosen ages and years hold no death rates. Choose others, or a data set with deaths and exposure.");
    }
    return new Cells(
        empty.isEmpty() ? surface : surface.filterPeriods(p -> !empty.contains(p)), clip);
  }

  private static boolean isKnown(Surface surface, boolean counted, int x, int t) {
    return counted ? surface.isCounted(x, t) : surface.rate(x, t) >= 0;
  }

  public Surface surface() {
    return surface;
  }

  public int ages() {
    return used.length;
  }

  public int periods() {
    return surface.periods().size();
  }

  public int clip() {
    return clip;
  }

  /** False for rates alone. */
  public boolean hasCounts() {
    return counted;
  }

  public boolean isUsed(int x, int t) {
    return used[x][t];
  }

  /** The number of cells that carry weight. */
  public int count() {
    return count;
  }

  /** Refuses a surface that has no cohorts. */
  public Cohorts cohorts() {
    Cohorts known = cohorts;
    if (known == null) {
      known = Cohorts.of(surface);
      cohorts = known;
    }
    return known;
  }

  /** The position of each cell's cohort is {@code byAge[x] + byPeriod[t]}. */
  record Diagonals(int[] byAge, int[] byPeriod) {}

  Diagonals diagonals() {
    int[] byAge = new int[ages()];
    int[] byPeriod = new int[periods()];
    for (int x = 0; x < byAge.length; x++) {
      byAge[x] = cohorts().position(surface.ages().get(x), surface.periods().get(0));
    }
    for (int t = 0; t < byPeriod.length; t++) {
      byPeriod[t] = cohorts().position(surface.ages().get(ages() - 1), surface.periods().get(t));
    }
    return new Diagonals(byAge, byPeriod);
  }
}
