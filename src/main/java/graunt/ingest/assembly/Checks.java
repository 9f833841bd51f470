package graunt.ingest.assembly;

import graunt.data.AgeGroup;
import graunt.data.Area;
import graunt.data.Dataset;
import graunt.data.Mortality;
import graunt.data.Period;
import graunt.data.Range;
import graunt.data.Regrouping;
import graunt.data.Series;
import graunt.ingest.cells.Cells;
import graunt.ingest.input.Notes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Looks over a finished data set for what may be wrong with it. */
public final class Checks {
  /** Below this age, a rate above 1 is a slip. */
  private static final int YOUNG = 80;

  /** A change by this factor from one period to the next, in a cell too large for chance. */
  private static final double JUMP = 2;

  private static final int ENOUGH_DEATHS = 100;

  /** The number of cells with some fault, and the first of them. */
  private static final class Finding {
    private long count;
    private String first = "";

    void add(Mortality.Cell cell) {
      first = count++ == 0 ? Cells.describe(cell) : first;
    }

    void report(Notes notes, String fault) {
      if (count > 0) {
        notes.warn("%s: %s, such as %s.".formatted(fault, Notes.count(count, "cell"), first));
      }
    }
  }

  private Checks() {}

  public static void run(Dataset data, Notes notes) {
    if (data instanceof Mortality mortality) {
      measures(mortality, notes);
      cells(mortality, notes);
      gaps("The data", mortality.periods(), notes);
      ageGaps(mortality.ages(), notes);
      int[] rows = mortality.sortedRows();
      overTime(mortality, rows, notes);
      Longevity.check(mortality, rows, notes);
    } else if (data instanceof Series series) {
      series(series, notes);
    }
  }

  private static void measures(Mortality data, Notes notes) {
    if (data.hasDeaths() && !data.hasRates()) {
      notes.warn(
          "There are deaths but no exposure or population, so there are no rates. Add a file that has them, or join this data set to one.");
    } else if (data.hasRates() && !data.hasCounts()) {
      notes.read(
          "There are rates but no counts. Life tables and Lee-Carter by SVD can use them; the likelihood models need deaths and exposure.");
    }
  }

  private static void cells(Mortality data, Notes notes) {
    Finding high = new Finding();
    Finding unexposed = new Finding();
    Finding noExposure = new Finding();
    Finding unknown = new Finding();
    boolean ofDeaths = data.hasRates() || data.hasDeaths();
    boolean counts = data.hasCounts();
    for (int row = 0; row < data.size(); row++) {
      if (data.rate(row) > 1 && !data.isLifeTable() && data.cell(row).age().start() < YOUNG) {
        high.add(data.cell(row));
      } else if (data.deaths(row) > 0 && data.exposure(row) == 0) {
        unexposed.add(data.cell(row));
      } else if (counts && data.deaths(row) > 0 && Double.isNaN(data.exposure(row))) {
        noExposure.add(data.cell(row));
      } else if (ofDeaths && Double.isNaN(data.deaths(row)) && Double.isNaN(data.rate(row))) {
        unknown.add(data.cell(row));
      }
    }
    unknown.report(notes, "Suppressed or missing values, which models leave out");
    high.report(
        notes, "Rates above 1 below age " + YOUNG + ", which suggest wrong units or columns");
    unexposed.report(notes, "Deaths with an exposure of zero, which models leave out");
    noExposure.report(notes, "Deaths with no exposure, which models leave out");
  }

  private static void gaps(String subject, Collection<Period> periods, Notes notes) {
    List<String> gaps = new ArrayList<>();
    Period before = null;
    for (Period period : periods) {
      if (before != null && period.start().isBefore(before.end())) {
        notes.warn(
            "The periods %s and %s overlap. A study of rolling periods takes the latest, and those before it that do not overlap."
                .formatted(before, period));
        return;
      } else if (before != null && period.start().isAfter(before.end())) {
        gaps.add(before + " and " + period);
      }
      before = period;
    }
    if (!gaps.isEmpty()) {
      notes.warn(
          "%s has %s in time, between %s."
              .formatted(subject, Notes.count(gaps.size(), "gap"), Notes.list(gaps)));
    }
  }

  private static void ageGaps(List<AgeGroup> ages, Notes notes) {
    List<AgeGroup> groups = Regrouping.common(ages);
    List<Range> gaps =
        IntStream.range(1, groups.size())
            .filter(x -> groups.get(x - 1).end() < groups.get(x).start())
            .mapToObj(x -> new Range(groups.get(x - 1).end(), groups.get(x).start() - 1))
            .toList();
    if (!gaps.isEmpty()) {
      notes.warn(
          "The data lacks the ages "
              + Notes.list(gaps)
              + ". If its ages are the starts of groups, set \"ages\" to \"groups\".");
    }
    if (!groups.equals(ages)) {
      notes.read(
          "The age groups differ between years or areas. A study across them uses the groups that all share.");
    }
  }

  /** Follows each age of each population through time, with its causes added up. */
  private static void overTime(Mortality data, int[] rows, Notes notes) {
    record Seen(Period period, double deaths, double exposure) {}
    Finding jumps = new Finding();
    Finding holes = new Finding();
    Map<Period, Period> previous = new HashMap<>();
    IntStream.range(1, data.periods().size())
        .forEach(t -> previous.put(data.periods().get(t), data.periods().get(t - 1)));
    Map<AgeGroup, Seen> last = new HashMap<>();

    Mortality.Cell next = rows.length == 0 ? null : data.cell(rows[0]);
    for (int i = 0; next != null; ) {
      Mortality.Cell cell = next;
      double exposure = data.exposure(rows[i]);
      double deaths = 0;
      do {
        deaths += data.deaths(rows[i++]);
        next = i < rows.length ? data.cell(rows[i]) : null;
      } while (next != null && sameButForCause(cell, next));
      Seen before = last.put(cell.age(), new Seen(cell.period(), deaths, exposure));
      if (before != null && !before.period.equals(previous.get(cell.period()))) {
        holes.add(
            new Mortality.Cell(
                previous.getOrDefault(cell.period(), cell.period()),
                cell.age(),
                cell.sex(),
                cell.area(),
                ""));
      } else if (before != null && before.period.end().equals(cell.period().start())) {
        double expected = before.deaths * exposure / before.exposure;
        double fewer = Math.min(deaths, expected);
        if (Math.max(deaths, expected) > Math.max(JUMP * fewer, fewer + ENOUGH_DEATHS)) {
          jumps.add(new Mortality.Cell(cell.period(), cell.age(), cell.sex(), cell.area(), ""));
        }
      }
      if (next != null && !samePeople(cell, next)) {
        last.clear();
      }
    }
    holes.report(notes, "Gaps where other ages or areas have data");
    jumps.report(
        notes,
        "Rates that double or halve from the period before, as after a war, an epidemic or a slip");
  }

  private static boolean samePeople(Mortality.Cell one, Mortality.Cell other) {
    return one.sex() == other.sex() && one.area().equals(other.area());
  }

  static boolean sameButForCause(Mortality.Cell one, Mortality.Cell other) {
    return one.age().equals(other.age())
        && one.period().equals(other.period())
        && samePeople(one, other);
  }

  private static void series(Series data, Notes notes) {
    List<Area> areas = data.areas();
    List<String> gapped = new ArrayList<>();
    for (String column : data.columns()) {
      for (Area area : areas) {
        Period before = null;
        for (Period period : data.values(column, area).keySet()) {
          if (before != null && period.start().isAfter(before.end())) {
            gapped.add(column + (areas.size() > 1 ? " in " + area : "") + " after " + before);
            break;
          }
          before = period;
        }
      }
    }
    if (!gapped.isEmpty()) {
      notes.warn(
          "Series with gaps in time, and where each first breaks: " + Notes.list(gapped) + ".");
    }
  }
}
