package graunt.forecast;

import graunt.compute.Checkpoint;
import graunt.compute.Internal;
import graunt.data.AgeGroup;
import graunt.data.Area;
import graunt.data.CalendarYears;
import graunt.data.InputException;
import graunt.data.Mortality;
import graunt.data.Period;
import graunt.data.Range;
import graunt.data.Selection;
import graunt.data.Sex;
import graunt.data.Surface;
import graunt.model.Attempt;
import graunt.model.Cells;
import graunt.text.Phrases;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** Other populations to borrow a trend from, each with the follower's sex first. */
@Internal
public final class References {
  /** The leading half should be more than one. */
  public static final int FEWEST = 3;

  /** A reference needs so many periods, and may end at most so many years before the origin. */
  private static final int PERIODS_NEEDED = 7;

  private static final int STALEST = 5;

  /** Older years tell little of today's errors. */
  private static final int YEARS_READ = 70;

  static final int MOST_NAMED = 40;

  private record Reference(Area area, List<Surface> bySex, Map<Key, Reading> readings) {
    Reference(Area area, List<Surface> bySex) {
      this(area, bySex, new ConcurrentHashMap<>());
    }
  }

  /**
   * A reference as any follower with some ages and origin sees it. No candidate if it lacks them.
   */
  private record Reading(List<AgeLines> bySex, Optional<Leaders.Candidate> candidate) {}

  /** Those that serve some ages up to an origin, and the names of those that do not. */
  record Usable(Map<String, List<AgeLines>> lines, List<String> leftOut, Leaders leaders) {}

  private record Key(List<AgeGroup> ages, Period origin) {}

  private final List<Reference> all;
  private final Map<Key, Usable> usable = new ConcurrentHashMap<>();

  private References(List<Reference> all) {
    this.all = all;
  }

  /**
   * @param lastYear nothing later is read
   */
  public static References of(Mortality data, Collection<Area> areas, Sex sex, int lastYear) {
    List<Sex> sexes =
        new ArrayList<>(List.of(data.sexes().size() == 1 ? data.sexes().get(0) : sex));
    if (sex != Sex.TOTAL && data.sexes().containsAll(List.of(Sex.MALE, Sex.FEMALE))) {
      sexes.add(sex.other());
    }
    Selection cells = Selection.ALL.withAreas(areas).withYears(new Range(0, lastYear));
    List<SortedMap<Area, Surface>> surfaces =
        areas.isEmpty()
            ? List.of()
            : sexes.stream().map(one -> byArea(data, cells.withSex(one))).toList();
    return new References(
        areas.stream()
            .map(
                area ->
                    new Reference(
                        area,
                        surfaces.stream()
                            .map(all -> all.get(area))
                            .takeWhile(Objects::nonNull)
                            .toList()))
            .toList());
  }

  /** In one pass if the areas share their ages and periods, and else one by one. */
  private static SortedMap<Area, Surface> byArea(Mortality data, Selection cells) {
    return Attempt.of(() -> data.surfacesByArea(cells))
        .result()
        .orElseGet(
            () -> {
              SortedMap<Area, Surface> each = new TreeMap<>();
              for (Area area : cells.areas()) {
                Attempt.of(() -> data.surface(cells.withArea(area)))
                    .result()
                    .ifPresent(one -> each.put(area, one));
              }
              return each;
            });
  }

  /** Some of them. All who take theirs from one set share its memory and its work. */
  public References only(Collection<Area> areas) {
    Map<Area, Reference> byArea = new HashMap<>();
    all.forEach(one -> byArea.put(one.area, one));
    return new References(areas.stream().map(byArea::get).toList());
  }

  /** The same references for the other sex, where they have it. */
  References forOtherSex() {
    return new References(
        all.stream()
            .map(
                one ->
                    one.bySex.size() < 2
                        ? one
                        : new Reference(one.area, List.of(one.bySex.get(1), one.bySex.get(0))))
            .toList());
  }

  /**
   * Up to the surface's last year, at its ages, and without their own shock years.
   *
   * @throws InputException if too few have those ages and years
   */
  Usable on(Surface own) {
    return usable.computeIfAbsent(
        new Key(own.ages(), own.periods().get(own.periods().size() - 1)), key -> find(own, key));
  }

  private Usable find(Surface own, Key key) {
    double[][] kernel = AgeLines.kernel(own.ageMiddles());
    Map<String, List<AgeLines>> lines = new LinkedHashMap<>();
    List<Leaders.Candidate> candidates = new ArrayList<>();
    List<String> leftOut = new ArrayList<>();
    for (Reference reference : all) {
      Checkpoint.pass();
      Reading reading =
          reference.readings.computeIfAbsent(key, same -> read(reference, key, kernel));
      if (reading.candidate.isEmpty()) {
        leftOut.add(reference.area.name());
      } else {
        lines.put(reference.area.name(), reading.bySex);
        candidates.add(reading.candidate.get());
      }
    }
    if (lines.size() < FEWEST) {
      throw new InputException(
          "referenceAreas",
          "The pooled model needs at least %d reference populations with these ages and %d years up to %d, and has %d.%s Choose a data set of several countries as the reference data."
              .formatted(
                  FEWEST,
                  PERIODS_NEEDED,
                  key.origin.lastYear(),
                  lines.size(),
                  leftOut.isEmpty()
                      ? ""
                      : " These lack them: " + Phrases.list(leftOut, MOST_NAMED) + "."));
    }
    return new Usable(lines, leftOut, Leaders.among(candidates));
  }

  private static Reading read(Reference reference, Key key, double[][] kernel) {
    int origin = key.origin.lastYear();
    List<AgeLines> sexes =
        reference.bySex.stream()
            .map(
                surface ->
                    Attempt.of(() -> calm(surface, key.ages, origin))
                        .result()
                        .filter(s -> reaches(s, origin)))
            .takeWhile(Optional::isPresent)
            .map(surface -> new AgeLines(surface.orElseThrow(), kernel))
            .toList();
    return new Reading(
        sexes,
        sexes.isEmpty()
            ? Optional.empty()
            : Optional.of(Leaders.Candidate.of(reference.area.name(), sexes, key.origin.time()))
                .filter(candidate -> !Double.isNaN(candidate.mortality())));
  }

  private static Surface calm(Surface surface, List<AgeGroup> ages, int origin) {
    Surface seen =
        CalendarYears.of(surface)
            .filterPeriods(p -> p.lastYear() <= origin && p.year() > origin - YEARS_READ);
    Surface known = Cells.of(seen.onAges(ages)).surface();
    List<Period> shocks = Shocks.find(known).stream().map(Shocks.Shock::period).toList();
    return shocks.isEmpty() ? known : known.filterPeriods(period -> !shocks.contains(period));
  }

  private static boolean reaches(Surface surface, int origin) {
    List<Period> periods = surface.periods();
    return periods.size() >= PERIODS_NEEDED
        && periods.get(periods.size() - 1).lastYear() >= origin - STALEST;
  }
}
