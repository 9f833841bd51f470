package graunt.experience;

import graunt.compute.Internal;
import graunt.compute.Work;
import graunt.data.AgeGroup;
import graunt.data.Area;
import graunt.data.CalendarYears;
import graunt.data.Mortality;
import graunt.data.Period;
import graunt.data.Range;
import graunt.data.Selection;
import graunt.data.Sex;
import graunt.data.Surface;
import graunt.lifetable.StandardTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The experience of deaths and exposure that are already counted by age and year. */
@Internal
public final class OfCounts implements Investigation {
  private static final int BAND = 5;

  private record Cell(Sex sex, Area area, AgeGroup age, Period period, Totals totals) {}

  private final List<Cell> cells = new ArrayList<>();
  private final Map<String, Function<Cell, String>> factors = new LinkedHashMap<>();

  /**
   * Takes the years that start within the scope.
   *
   * @throws InputException if the table lacks an age or a year that was lived
   */
  public OfCounts(Mortality data, Area area, Scope scope, Optional<StandardTable> table) {
    factors.put(RiskFactor.SEX, cell -> cell.sex.id());
    if (data.areas().size() > 1) {
      factors.put(data.grouping().noun(), cell -> cell.area.name());
    }
    for (Sex sex : List.of(Sex.FEMALE, Sex.MALE, Sex.TOTAL)) {
      boolean split = data.sexes().containsAll(List.of(Sex.MALE, Sex.FEMALE));
      if (data.sexes().contains(sex)
          && (sex == Sex.TOTAL ? !split : split || !data.sexes().contains(Sex.TOTAL))) {
        data.surfacesByArea(Selection.ALL.withSex(sex).withArea(area).withAges(scope.ages()))
            .forEach((place, surface) -> add(sex, place, CalendarYears.of(surface), scope, table));
      }
    }
  }

  public static List<String> factors(Mortality data) {
    return data.areas().size() > 1
        ? List.of(RiskFactor.SEX, data.grouping().noun())
        : List.of(RiskFactor.SEX);
  }

  private void add(
      Sex sex, Area area, Surface surface, Scope scope, Optional<StandardTable> table) {
    Set<Integer> ages = new HashSet<>();
    Set<Integer> years = new HashSet<>();
    for (int t = 0; t < surface.periods().size(); t++) {
      Period period = surface.periods().get(t);
      Range own = new Range(period.year(), period.lastYear());
      boolean inside =
          !period.start().isBefore(scope.from()) && !period.start().isAfter(scope.to());
      for (int x = 0; inside && x < surface.ages().size(); x++) {
        AgeGroup age = surface.ages().get(x);
        if (surface.isCounted(x, t) && surface.exposure(x, t) > 0) {
          double force =
              table
                  .map(
                      known ->
                          own.stream()
                              .mapToDouble(year -> known.meanForce(sex, age, year))
                              .average()
                              .orElseThrow())
                  .orElse(Double.NaN);
          Totals totals = new Totals();
          totals.live(surface.exposure(x, t), force * surface.exposure(x, t), 0);
          totals.die(surface.deaths(x, t), 0);
          cells.add(new Cell(sex, area, age, period, totals));
          if (Double.isNaN(force)) {
            ages.add(age.start());
            own.stream().forEach(years::add);
          }
        }
      }
    }
    table.ifPresent(
        known ->
            known.requireNone(
                sex, ages, years, "You can also choose other ages, or another table."));
  }

  @Override
  public Totals all() {
    return sum(cells);
  }

  private static Totals sum(List<Cell> some) {
    return some.stream().map(Cell::totals).reduce(new Totals(), Totals::add);
  }

  @Override
  public List<Breakdown> breakdowns() {
    List<Breakdown> all = new ArrayList<>();
    all.add(
        by(
            AGE,
            cell ->
                cell.age.width() == 1
                    ? new AgeGroup(cell.age.start() / BAND * BAND, BAND)
                    : cell.age));
    all.add(by(YEAR, Cell::period));
    factors.forEach((name, level) -> all.add(by(name, level)));
    return all;
  }

  private <L extends Comparable<L>> Breakdown by(String factor, Function<Cell, L> level) {
    SortedMap<L, List<Cell>> groups =
        cells.stream().collect(Collectors.groupingBy(level, TreeMap::new, Collectors.toList()));
    return new Breakdown(
        factor,
        groups.keySet().stream().map(String::valueOf).toList(),
        groups.values().stream().map(OfCounts::sum).toList());
  }

  /** Without the first year of life, which lies on no smooth curve, and an open group. */
  private List<Cell> smooth() {
    return cells.stream().filter(cell -> cell.age.start() > 0 && !cell.age.isOpen()).toList();
  }

  @Override
  public Map<Sex, ByAge> byAge() {
    List<AgeGroup> all = smooth().stream().map(Cell::age).distinct().sorted().toList();
    List<AgeGroup> ages = new ArrayList<>();
    if (!all.isEmpty()) {
      AgeGroup top = all.get(all.size() - 1);
      for (int start = top.start(); start >= all.get(0).start(); start -= top.width()) {
        ages.add(0, new AgeGroup(start, top.width()));
      }
    }
    Map<Sex, ByAge> byAge = new EnumMap<>(Sex.class);
    for (Cell cell : smooth()) {
      ByAge own =
          byAge.computeIfAbsent(
              cell.sex, sex -> new ByAge(ages, new double[ages.size()], new double[ages.size()]));
      int x = Collections.binarySearch(ages, cell.age);
      if (x >= 0) {
        own.deaths()[x] += cell.totals.actual;
        own.exposure()[x] += cell.totals.exposure;
      }
    }
    return byAge;
  }

  /** Each cell counts as one year of age about its middle. */
  @Override
  public Optional<Gompertz> survival(List<String> chosen, Work work) {
    List<Cell> used = smooth();
    double[] middles =
        used.stream()
            .mapToDouble(cell -> cell.age.start() + cell.age.width() / 2.0 - Gompertz.CENTRE)
            .toArray();
    List<RiskFactor> terms = new ArrayList<>();
    factors.forEach(
        (name, level) -> {
          List<String> levels = used.stream().map(level).distinct().sorted().toList();
          if (chosen.contains(name)) {
            terms.add(
                new RiskFactor(
                    name,
                    levels,
                    used.stream()
                        .mapToInt(cell -> Collections.binarySearch(levels, level.apply(cell)))
                        .toArray()));
          }
        });
    return Gompertz.fit(
        new Gompertz.Spells(
            Arrays.stream(middles).map(x -> x - 0.5).toArray(),
            Arrays.stream(middles).map(x -> x + 0.5).toArray(),
            used.stream().mapToDouble(cell -> cell.totals.exposure).toArray(),
            used.stream().mapToDouble(cell -> cell.totals.actual).toArray(),
            middles,
            terms),
        work);
  }
}
