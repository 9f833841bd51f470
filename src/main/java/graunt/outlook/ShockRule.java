package graunt.outlook;

import graunt.compute.Internal;
import graunt.data.Surface;
import graunt.forecast.Shocks;
import java.util.Collection;
import java.util.List;

/**
 * What to do with years such as those of a war or a pandemic.
 *
 * @param keep treat them as trend
 * @param years the shock years; with none, they are found
 * @param halfLife the years in which what is left of their excess halves
 */
@Internal
public record ShockRule(boolean keep, List<Integer> years, double halfLife) {
  public static final ShockRule AUTO = new ShockRule(false, List.of(), 1);
  public static final ShockRule KEEP = new ShockRule(true, List.of(), 1);

  /** For populations that are fitted together: a shock to one is a shock year for all. */
  public ShockRule sharedBy(Collection<Surface> surfaces) {
    if (keep || !years.isEmpty()) {
      return this;
    }
    List<Integer> found =
        surfaces.stream()
            .flatMap(surface -> Shocks.find(surface).stream())
            .map(shock -> shock.period().year())
            .distinct()
            .sorted()
            .toList();
    return new ShockRule(false, found, halfLife);
  }
}
