package graunt.areas;

import graunt.areas.Panel.Content;
import graunt.areas.Panel.Place;
import graunt.data.AgeGroup;
import graunt.data.Area;
import graunt.data.Period;
import graunt.data.Surface;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Fills suppressed and missing cells, so that a gap never passes for a fall in mortality. Exposure
 * comes from the area's nearest period; deaths are the pooled rate times the area's own level.
 */
final class Gaps {

  private final Content content;
  private final SortedMap<Area, Surface> surfaces;
  private final Issues issues;
  private final List<AgeGroup> ages;
  private final List<Period> periods;
  private final int fitted;
  private final double[][] pooled;
  private double allDeaths;
  private double filledDeaths;
  private long zeros;

  Gaps(Content content, SortedMap<Area, Surface> surfaces, int heldOut, Issues issues) {
    this.content = content;
    this.surfaces = surfaces;
    this.issues = issues;
    Surface first = surfaces.values().iterator().next();
    ages = first.ages();
    periods = first.periods();
    fitted = Math.max(1, periods.size() - heldOut);
    pooled = IntStream.range(0, ages.size()).mapToObj(this::pooledAt).toArray(double[][]::new);
  }

  Panel fill(List<String> empty) {
    List<Place> places = new ArrayList<>();
    surfaces.forEach((area, surface) -> fill(area, surface).ifPresent(places::add));
    findTotal(places);
    return new Panel(
        content, ages, periods, places, pooled, issues, empty, filledDeaths / allDeaths, zeros);
  }

  private double[] pooledAt(int x) {
    double[] deaths = new double[periods.size()];
    double[] exposure = new double[periods.size()];
    for (Surface surface : surfaces.values()) {
      for (int t = 0; t < deaths.length; t++) {
        if (surface.isCounted(x, t)) {
          deaths[t] += surface.deaths(x, t);
          exposure[t] += surface.exposure(x, t);
        }
      }
    }
    return IntStream.range(0, deaths.length)
        .map(t -> nearest(t, at -> exposure[at] > 0))
        .mapToDouble(t -> t < 0 ? 0 : deaths[t] / exposure[t])
        .toArray();
  }

  /** The closest period that passes, never a later one that is held out; -1 if there is none. */
  private int nearest(int t, IntPredicate known) {
    for (int step = 0; step < periods.size(); step++) {
      if (step <= t && known.test(t - step)) {
        return t - step;
      }
      if (t + step < fitted && known.test(t + step)) {
        return t + step;
      }
    }
    return -1;
  }

  private Optional<Place> fill(Area area, Surface given) {
    double[][] exposure = new double[ages.size()][];
    for (int x = 0; x < exposure.length; x++) {
      exposure[x] = exposureAt(given, x);
      if (Double.isNaN(exposure[x][0])) {
        issues.add(area, Issues.Kind.UNUSABLE, "It has no exposure at age " + ages.get(x) + ".");
        return Optional.empty();
      }
    }
    double level = level(given);
    double[][] deaths = new double[ages.size()][periods.size()];
    double[] estimated = new double[periods.size()];
    List<String> gaps = new ArrayList<>();
    for (int t = 0; t < periods.size(); t++) {
      double expected = 0;
      for (int x = 0; x < deaths.length; x++) {
        double own = exposure[x][t] * pooled[x][t];
        boolean known = isKnown(given, x, t);
        deaths[x][t] = given.isCounted(x, t) ? given.deaths(x, t) : level * own;
        expected += own;
        zeros += given.rate(x, t) == 0 ? 1 : 0;
        allDeaths += deaths[x][t];
        if (!known) {
          estimated[t] += own;
          filledDeaths += deaths[x][t];
          gaps.add((ages.size() > 1 ? "age " + ages.get(x) + " in " : "") + periods.get(t));
        }
      }
      estimated[t] = expected > 0 ? estimated[t] / expected : 0;
    }
    issues.addCells(area, Issues.Kind.MISSING, gaps);
    return Optional.of(new Place(area, deaths, exposure, level, estimated));
  }

  /** A cell in which nobody lives is no gap. */
  private boolean isKnown(Surface given, int x, int t) {
    double exposure = given.exposure(x, t);
    return exposure == 0
        || (exposure > 0 && (content == Content.POPULATION || given.deaths(x, t) >= 0));
  }

  private double[] exposureAt(Surface given, int x) {
    double[] exposure = new double[periods.size()];
    for (int t = 0; t < exposure.length; t++) {
      exposure[t] = given.exposure(x, t);
      if (Double.isNaN(exposure[t])) {
        int from = nearest(t, at -> given.exposure(x, at) >= 0);
        exposure[t] =
            from < 0
                ? Double.NaN
                : given.exposure(x, from) * periods.get(t).length() / periods.get(from).length();
      }
    }
    return exposure;
  }

  /** The standardised mortality ratio of the cells that are given. */
  private double level(Surface given) {
    double observed = 0;
    double expected = 0;
    for (int x = 0; x < ages.size(); x++) {
      for (int t = 0; t < fitted; t++) {
        if (given.isCounted(x, t)) {
          observed += given.deaths(x, t);
          expected += given.exposure(x, t) * pooled[x][t];
        }
      }
    }
    return expected > 0 ? observed / expected : 1;
  }

  private void findTotal(List<Place> places) {
    double[] people = places.stream().mapToDouble(place -> place.exposureIn(0)).toArray();
    double all = Arrays.stream(people).sum();
    for (int g = 0; people.length > 3 && g < people.length; g++) {
      if (Math.abs(2 * people[g] - all) < 0.002 * all) {
        issues.add(places.get(g).area(), Issues.Kind.TOTAL, "It holds half of all the people.");
      }
    }
  }
}
