package graunt.study.coherent;

import graunt.data.AgeGroup;
import graunt.data.Area;
import graunt.data.CalendarYears;
import graunt.data.InputException;
import graunt.data.Period;
import graunt.data.Selection;
import graunt.data.Sex;
import graunt.data.Surface;
import graunt.report.Words;
import graunt.study.form.Population;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Populations on the ages and years for which all of them have data. */
record Group(List<Population> populations, List<Surface> surfaces, List<String> notes) {
  /** An AR(1) has two parameters and a variance, and the first year only starts it. */
  static final int FEWEST_YEARS = 4;

  static Group of(List<Population> populations) {
    List<Surface> given = read(populations);
    List<AgeGroup> ages = new ArrayList<>(given.get(0).ages());
    List<Period> periods = new ArrayList<>(given.get(0).periods());
    for (Surface surface : given) {
      ages.retainAll(surface.ages());
      periods.removeIf(period -> !hasData(surface, period));
    }
    if (periods.size() < FEWEST_YEARS || ages.isEmpty()) {
      throw new InputException(
          ages.isEmpty() ? "ages" : "years",
          ("The model needs at least %d years and 1 age group that every population has, and"
                  + " there are %d and %d. Widen the ranges, or choose other populations.")
              .formatted(FEWEST_YEARS, periods.size(), ages.size()));
    }
    List<String> dropped = new ArrayList<>();
    given.stream()
        .flatMap(s -> s.periods().stream())
        .distinct()
        .filter(p -> !periods.contains(p))
        .sorted()
        .forEach(p -> dropped.add("" + p));
    given.stream()
        .flatMap(s -> s.ages().stream())
        .distinct()
        .filter(a -> !ages.contains(a))
        .sorted()
        .forEach(a -> dropped.add("age " + a));
    return new Group(
        populations,
        given.stream()
            .map(s -> s.filterAges(ages::contains).filterPeriods(periods::contains))
            .toList(),
        dropped.isEmpty()
            ? List.of()
            : List.of(
                "Left out, because not every population has data for them: "
                    + Words.list(dropped)
                    + "."));
  }

  private static boolean hasData(Surface surface, Period period) {
    int t = surface.periods().indexOf(period);
    return t >= 0
        && IntStream.range(0, surface.ages().size()).anyMatch(x -> surface.rate(x, t) >= 0);
  }

  /** One pass over the data for each sex. */
  private static List<Surface> read(List<Population> populations) {
    List<Area> areas = populations.stream().map(p -> p.selection().area()).distinct().toList();
    if (areas.size() == 1) {
      return populations.stream().map(Population::surface).toList();
    }
    Map<Sex, Map<Area, Surface>> bySex = new EnumMap<>(Sex.class);
    List<Surface> surfaces = new ArrayList<>();
    for (Population population : populations) {
      Selection own = population.selection();
      Surface surface =
          bySex
              .computeIfAbsent(
                  own.sex(), sex -> population.source().data().surfacesByArea(own.withAreas(areas)))
              .get(own.area());
      if (surface == null) {
        throw new InputException(
            "areas", population.name() + " has no data at these ages and years. Leave it out.");
      }
      surfaces.add(CalendarYears.of(surface));
    }
    return surfaces;
  }

  int size() {
    return populations.size();
  }

  Period last() {
    List<Period> periods = surfaces.get(0).periods();
    return periods.get(periods.size() - 1);
  }

  /** As short as tells it from the others: "males", "Ohio" or "Ohio, males". */
  String name(int g) {
    Selection own = populations.get(g).selection();
    if (populations.stream().allMatch(p -> p.selection().area().equals(own.area()))) {
      return own.sex().people();
    }
    boolean oneSex = populations.stream().allMatch(p -> p.selection().sex() == own.sex());
    return own.area().name() + (oneSex ? "" : ", " + own.sex().people());
  }

  /** The name in a legend or a table. */
  String label(int g) {
    return Words.capitalised(name(g));
  }

  String areaId(int g) {
    return populations.get(g).areaId();
  }

  Sex sex(int g) {
    return populations.get(g).selection().sex();
  }

  List<String> labels() {
    return IntStream.range(0, size()).mapToObj(this::label).toList();
  }

  /** "Denmark: males and females, ages 20-89, 1974-2012". */
  String describe() {
    Population first = populations.get(0);
    String cells = first.describe(surfaces.get(0)).substring(first.name().length());
    String who = size() > 4 ? size() + " populations" : Words.list(names(g -> true));
    boolean oneArea = populations.stream().allMatch(p -> p.areaId().equals(first.areaId()));
    String place =
        oneArea && !first.areaId().isEmpty()
            ? first.selection().area().name()
            : first.source().name();
    return place + ": " + who + cells;
  }

  List<String> names(IntPredicate which) {
    return IntStream.range(0, size()).filter(which).mapToObj(this::name).toList();
  }
}
