package graunt.ingest.assembly;

import graunt.data.AgeGroup;
import graunt.data.Area;
import graunt.data.CalendarYears;
import graunt.data.InputException;
import graunt.data.Period;
import graunt.data.Range;
import graunt.data.Regrouping;
import graunt.data.Sex;
import graunt.ingest.cells.AreaIndex;
import graunt.ingest.cells.Axis;
import graunt.ingest.cells.Cells;
import graunt.ingest.cells.Quantity;
import graunt.ingest.input.Notes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gives deaths the exposure or population of another source, which may have finer ages, both sexes
 * apart, other periods and other names for its areas.
 */
final class Denominators {
  /**
   * @param days how many days of the deaths' period lie in this one of the source
   */
  private record Overlap(int period, long days) {}

  private final Cells events;
  private final Cells people;
  private final int[] areas;
  private final Map<Integer, List<Overlap>> periods = new HashMap<>();
  private final Map<Integer, List<Integer>> periodsByYear = new HashMap<>();

  /** The source's ages by their start, the widest first. */
  private final Map<Integer, List<Integer>> agesFrom;

  private Denominators(Cells events, Cells people, Notes notes) {
    this.events = events;
    this.people = people;
    areas = matchAreas(notes);
    people.used(Axis.PERIOD).stream()
        .forEach(
            p ->
                IntStream.rangeClosed(
                        people.periods.get(p).year(), people.periods.get(p).lastYear())
                    .forEach(
                        year ->
                            periodsByYear.computeIfAbsent(year, y -> new ArrayList<>()).add(p)));
    agesFrom =
        people.used(Axis.AGE).stream()
            .boxed()
            .sorted(Comparator.comparing(people.ages::get).reversed())
            .collect(Collectors.groupingBy(age -> people.ages.get(age).start()));
  }

  /** The deaths with their denominators, in wider age groups if the source has only those. */
  static Cells join(Cells deaths, Cells people, Notes notes) {
    boolean moving =
        deaths.quantities().equals(Set.of(Quantity.DEATHS))
            && people.usedAges().stream().filter(age -> age.isOpen() && age.start() > 0).count()
                > 1;
    Cells events = inAgesOf(people, deaths, moving, notes);
    Denominators denominators = new Denominators(events, people, notes);
    if (moving) {
      denominators.closeEachPeriod(notes);
    }
    denominators.fill(notes);
    return events;
  }

  /**
   * Where the source's open class moves, a low one costs its own area and period their old ages,
   * and no other.
   */
  private void closeEachPeriod(Notes notes) {
    Map<List<Integer>, Integer> starts = new HashMap<>();
    people
        .rows()
        .filter(
            row -> people.age(row).isOpen() && people.age(row).start() > 0 && !people.isEmpty(row))
        .forEach(
            row ->
                starts.merge(
                    List.of(people.level(Axis.AREA, row), people.level(Axis.PERIOD, row)),
                    people.age(row).start(),
                    Math::min));
    Map<Long, List<Integer>> groups = new TreeMap<>();
    for (int row : events.rows().toArray()) {
      int area = areas[events.level(Axis.AREA, row)];
      int start =
          overlapsOf(row).stream()
              .mapToInt(
                  overlap -> starts.getOrDefault(List.of(area, overlap.period), Integer.MAX_VALUE))
              .min()
              .orElse(Integer.MAX_VALUE);
      if (events.age(row).start() >= start) {
        groups
            .computeIfAbsent(
                Axis.AGE.with(events.keyAt(row), events.ages.add(AgeGroup.open(start))),
                key -> new ArrayList<>())
            .add(row);
      }
    }
    Set<Integer> years = new TreeSet<>();
    groups.forEach(
        (key, rows) -> {
          List<AgeGroup> ages = rows.stream().map(events::age).sorted().toList();
          boolean whole =
              ages.get(0).start() == events.cell(key).age().start()
                  && ages.get(ages.size() - 1).isOpen()
                  && IntStream.range(1, ages.size())
                      .allMatch(i -> ages.get(i - 1).end() == ages.get(i).start());
          if (whole && rows.size() > 1) {
            double sum = rows.stream().mapToDouble(row -> events.get(Quantity.DEATHS, row)).sum();
            years.add(events.period(rows.get(0)).year());
            rows.forEach(events::remove);
            events.set(Quantity.DEATHS, events.row(key), sum);
          }
        });
    if (!years.isEmpty()) {
      notes.derived(
          "The deaths at the oldest ages are added up to the population's open class, in "
              + Range.runs(years)
              + ".");
    }
  }

  private List<Overlap> overlapsOf(int row) {
    return periods.computeIfAbsent(
        events.level(Axis.PERIOD, row), p -> overlaps(events.periods.get(p)));
  }

  /**
   * @param moving whether the open classes are left to {@link #closeEachPeriod}
   */
  private static Cells inAgesOf(Cells people, Cells events, boolean moving, Notes notes) {
    List<AgeGroup> theirs =
        people.usedAges().stream().filter(age -> !moving || !age.isOpen()).toList();
    List<AgeGroup> ours = events.usedAges();
    if (theirs.equals(List.of(AgeGroup.ALL)) && !ours.equals(theirs)) {
      throw new InputException(
          "The deaths are by age, and the population is not. Give a population by age.");
    }
    List<AgeGroup> clashing = new ArrayList<>();
    for (AgeGroup age : ours.stream().filter(a -> !theirs.contains(a)).toList()) {
      theirs.stream()
          .filter(
              t ->
                  t.start() < age.end()
                      && age.start() < t.end()
                      && (t.start() < age.start() || t.end() > age.end()))
          .forEach(t -> clashing.addAll(List.of(age, t)));
    }
    if (clashing.isEmpty() || !events.has(Quantity.DEATHS)) {
      return events;
    }
    List<AgeGroup> groups = Regrouping.common(clashing);
    notes.derived(
        "Deaths are added up to the wider age groups of the population: "
            + Notes.list(groups)
            + ".");
    return Cells.of(Regrouping.ages(events.toMortality(), groups));
  }

  private int[] matchAreas(Notes notes) {
    BitSet ours = events.used(Axis.AREA);
    BitSet theirs = people.used(Axis.AREA);
    int[] match = new int[events.areas.size()];
    Area only = people.areas.get(Math.max(0, theirs.nextSetBit(0)));
    if (ours.cardinality() == 1
        && theirs.cardinality() == 1
        && (only.equals(Area.NONE) || events.areas.get(ours.nextSetBit(0)).equals(Area.NONE))) {
      Arrays.fill(match, theirs.nextSetBit(0));
      if (!only.equals(Area.NONE)) {
        events.areas.rename(ours.nextSetBit(0), only);
      }
      return match;
    }
    AreaIndex index = new AreaIndex(people.areas);
    Arrays.setAll(match, area -> index.find(events.areas.get(area)).orElse(-1));
    List<Area> unmatched =
        ours.stream().filter(area -> match[area] < 0).mapToObj(events.areas::get).toList();
    if (unmatched.size() == ours.cardinality()) {
      throw new InputException(
          "The deaths and the population have no area in common: %s against %s. Import files for the same areas, or give them one name with \"area\" in the mapping."
              .formatted(names(events), names(people)));
    }
    ours.stream().filter(area -> match[area] >= 0).forEach(area -> theirs.clear(match[area]));
    if (!unmatched.isEmpty() && !events.has(Quantity.EXPOSURE)) {
      notes.warn("No population or exposure was found for " + Notes.list(unmatched) + ".");
    }
    if (!theirs.isEmpty()) {
      notes.dropped(
          "Left out the areas with population but no deaths: "
              + Notes.list(theirs.stream().mapToObj(people.areas::get).toList())
              + ".");
    }
    return match;
  }

  private static String names(Cells cells) {
    return Notes.list(
        cells.used(Axis.AREA).stream()
            .mapToObj(area -> Notes.quote(cells.areas.get(area).name()))
            .toList());
  }

  private void fill(Notes notes) {
    long filled = 0;
    for (Quantity quantity :
        Stream.of(Quantity.EXPOSURE, Quantity.POPULATION).filter(people::has).toList()) {
      filled += events.rows().map(row -> fill(quantity, row) ? 1 : 0).sum();
    }
    if (filled == 0) {
      throw new InputException(
          "The deaths and the population have no year, age and sex in common. Deaths by sex need a population by sex, for the same years.");
    }
    Set<Integer> spare = new TreeSet<>(periodsByYear.keySet());
    events.used(Axis.PERIOD).stream()
        .mapToObj(events.periods::get)
        .forEach(p -> IntStream.rangeClosed(p.year(), p.lastYear()).forEach(spare::remove));
    if (!spare.isEmpty()) {
      notes.dropped(
          "Left out the years with population or exposure but no deaths: "
              + Range.runs(spare)
              + ".");
    }
    if (!people.usedAges().equals(events.usedAges())
        || !people.used(Axis.SEX).equals(events.used(Axis.SEX))) {
      notes.derived(
          "The population or exposure is added up, or cut down, to the ages and sexes of the deaths.");
    }
    if (periods.entrySet().stream()
        .anyMatch(
            e ->
                !e.getValue().isEmpty()
                    && people.periods.find(events.periods.get(e.getKey())) < 0)) {
      notes.derived(
          "The deaths' periods differ from the population's, so each takes its share by days.");
    }
  }

  private boolean fill(Quantity quantity, int row) {
    int area = areas[events.level(Axis.AREA, row)];
    List<Overlap> overlaps = overlapsOf(row);
    if (area < 0 || overlaps.isEmpty()) {
      return false;
    }
    double sum = 0;
    long days = 0;
    for (Overlap overlap : overlaps) {
      long key = Axis.PERIOD.with(Axis.AREA.with(0, area), overlap.period);
      double value = ofSex(quantity, key, events.sex(row), events.age(row));
      long whole =
          quantity == Quantity.EXPOSURE ? people.periods.get(overlap.period).days() : overlap.days;
      sum +=
          overlaps.size() == 1 && whole == overlap.days
              ? value
              : value
                  * overlap.days
                  / (quantity == Quantity.EXPOSURE ? whole : events.period(row).days());
      days += overlap.days;
    }
    if (Double.isNaN(sum) || days != events.period(row).days()) {
      return false;
    }
    if (Math.abs(events.get(quantity, row) / sum - 1) > 1e-9) {
      throw new InputException(
          "Two files give the %s for %s, and they differ. Leave one out, or ignore its column."
              .formatted(quantity.word, Cells.describe(events.cell(events.keyAt(row)))));
    }
    events.set(quantity, row, sum);
    return true;
  }

  private List<Overlap> overlaps(Period period) {
    int same = people.periods.find(period);
    if (same >= 0) {
      return List.of(new Overlap(same, period.days()));
    }
    return IntStream.rangeClosed(period.year(), period.lastYear())
        .boxed()
        .flatMap(year -> periodsByYear.getOrDefault(year, List.of()).stream())
        .distinct()
        .map(p -> new Overlap(p, CalendarYears.sharedDays(period, people.periods.get(p))))
        .filter(overlap -> overlap.days > 0)
        .toList();
  }

  private double ofSex(Quantity quantity, long key, Sex sex, AgeGroup age) {
    double own = ofAges(quantity, Cells.withSex(key, sex), age);
    return Double.isNaN(own) && sex == Sex.TOTAL
        ? ofSex(quantity, key, Sex.MALE, age) + ofSex(quantity, key, Sex.FEMALE, age)
        : own;
  }

  /** The sum over the source's ages that make up the group exactly, else NaN. */
  private double ofAges(Quantity quantity, long key, AgeGroup group) {
    double sum = 0;
    for (int start = group.start(); start < group.end(); ) {
      int next = start;
      for (int age : agesFrom.getOrDefault(start, List.of())) {
        double value = people.get(quantity, people.find(Axis.AGE.with(key, age)));
        if (next == start && people.ages.get(age).end() <= group.end() && !Double.isNaN(value)) {
          sum += value;
          next = people.ages.get(age).end();
        }
      }
      if (next == start) {
        // So few live past 100 that a table which ends there has everyone.
        return group.isOpen()
                && start > group.start()
                && start >= 100
                && !agesFrom.containsKey(start)
            ? sum
            : Double.NaN;
      }
      start = next;
    }
    return sum;
  }
}
