package graunt.study.series;

import graunt.data.Period;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/**
 * Which observations make up a season of a year.
 *
 * @deprecated the studies use {@link graunt.seasons.Coverage}
 */
@Deprecated
public final class Coverage {
  private final graunt.seasons.Coverage moved;

  public Coverage(Collection<Period> inOrder) {
    moved = new graunt.seasons.Coverage(inOrder);
  }

  public Period.Unit unit() {
    return moved.unit();
  }

  public Map<Period, Double> shares(Period years, Season season) {
    return moved.shares(years, season.months());
  }

  public List<Period> gaps(Period years, Season season, int missingDays) {
    return moved.gaps(years, season.months(), missingDays);
  }
}
