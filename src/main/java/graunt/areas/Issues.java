package graunt.areas;

import graunt.compute.Internal;
import graunt.data.Area;
import java.util.ArrayList;
import java.util.List;

/** What had to be repaired or left out. */
@Internal
public final class Issues {
  /** In the order in which they are told. */
  public enum Kind {
    EXCLUDED,
    UNUSABLE,
    TOTAL,
    NO_BOUNDARY,
    MISSING,
    NO_RATE,
    ZERO
  }

  /** The details name the cells, or give a reason. */
  public record Issue(Area area, Kind kind, int cells, List<String> details) {}

  private final List<Issue> issues = new ArrayList<>();

  public void add(Area area, Kind kind, String detail) {
    issues.add(new Issue(area, kind, 0, List.of(detail)));
  }

  /** Records the named cells, if there are any. */
  void addCells(Area area, Kind kind, List<String> cells) {
    if (!cells.isEmpty()) {
      issues.add(new Issue(area, kind, cells.size(), cells));
    }
  }

  public List<Issue> of(Kind kind) {
    return issues.stream().filter(issue -> issue.kind == kind).toList();
  }
}
