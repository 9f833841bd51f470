package graunt.areas;

import graunt.areas.Panel.Content;
import graunt.compute.Internal;
import graunt.data.AgeGroup;
import graunt.data.Area;
import graunt.data.CalendarYears;
import graunt.data.InputException;
import graunt.data.Mortality;
import graunt.data.Period;
import graunt.data.Selection;
import graunt.data.Surface;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;

/** Reads areas into a panel, without the ages and periods for which no area has data. */
@Internal
public final class Panels {
  private Panels() {}

  public static Content contentOf(Mortality data) {
    return data.hasCounts() ? Content.COUNTS : data.hasRates() ? Content.RATES : Content.POPULATION;
  }

  /**
   * @param yearly whether months and weeks are added up to years
   * @param heldOut nothing in so many last periods helps to fill a gap before them
   */
  public static Panel of(
      Mortality data, Selection selection, List<Area> excluded, boolean yearly, int heldOut) {
    Content content = contentOf(data);
    SortedMap<Area, Surface> surfaces = data.surfacesByArea(selection);
    if (content == Content.RATES) {
      surfaces.replaceAll((area, rates) -> onStandardPopulation(rates));
    }
    Issues issues = new Issues();
    excluded.forEach(area -> issues.add(area, Issues.Kind.EXCLUDED, "As asked."));
    for (Area area : new TreeSet<>(selection.areas())) {
      Surface own = surfaces.get(area);
      if (own == null || (content != Content.POPULATION && !own.hasCounts())) {
        surfaces.remove(area);
        issues.add(area, Issues.Kind.UNUSABLE, "It has no data for this sex, ages and years.");
      }
    }
    if (yearly && content == Content.COUNTS) {
      surfaces.replaceAll((area, surface) -> CalendarYears.of(surface));
    }
    List<String> empty = trim(surfaces, content);
    return new Gaps(content, surfaces, heldOut, issues).fill(empty);
  }

  private static Surface onStandardPopulation(Surface rates) {
    double[] weights = Standard.european(rates.ages());
    double[][] exposure = new double[weights.length][rates.periods().size()];
    double[][] deaths = new double[weights.length][];
    for (int x = 0; x < weights.length; x++) {
      double weight = weights[x];
      Arrays.fill(exposure[x], weight);
      deaths[x] = Arrays.stream(rates.ratesAt(x)).map(rate -> rate * weight).toArray();
    }
    return Surface.ofCounts(rates.ages(), rates.periods(), deaths, exposure);
  }

  /** Gives the names of what it drops. */
  private static List<String> trim(SortedMap<Area, Surface> surfaces, Content content) {
    Set<AgeGroup> ages = new TreeSet<>();
    Set<Period> periods = new TreeSet<>();
    findKnown(surfaces.values(), content, ages, periods);
    if (ages.isEmpty()) {
      throw new InputException(
          "dataset",
          "No area has a population or exposure for this sex at these ages and years, so there are"
              + " no rates. Choose other years, or upload the deaths together with the population.");
    }
    Surface first = surfaces.values().iterator().next();
    List<String> empty = new ArrayList<>();
    first.ages().stream().filter(a -> !ages.contains(a)).forEach(a -> empty.add("age " + a));
    first.periods().stream().filter(p -> !periods.contains(p)).forEach(p -> empty.add("" + p));
    if (!empty.isEmpty()) {

      surfaces.replaceAll(
          (area, surface) -> surface.filterAges(ages::contains).filterPeriods(periods::contains));
    }
    return empty;
  }

  private static void findKnown(
      Collection<Surface> surfaces, Content content, Set<AgeGroup> ages, Set<Period> periods) {
    for (Surface surface : surfaces) {
      if (ages.size() == surface.ages().size() && periods.size() == surface.periods().size()) {
        return;
      }
      for (int x = 0; x < surface.ages().size(); x++) {
        for (int t = 0; t < surface.periods().size(); t++) {
          if (content == Content.POPULATION
              ? surface.exposure(x, t) >= 0
              : surface.isCounted(x, t)) {
            ages.add(surface.ages().get(x));
            periods.add(surface.periods().get(t));
          }
        }
      }
    }
  }
}
