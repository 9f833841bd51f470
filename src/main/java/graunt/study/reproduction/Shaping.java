package graunt.study.reproduction;

import graunt.data.AgeGroup;
import graunt.data.Area;
import graunt.data.Mortality;
import graunt.data.Range;
import graunt.data.Regrouping;
import graunt.data.Selection;
import graunt.data.Series;
import graunt.data.Sex;
import graunt.data.Surface;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Copies of data sets under a paper's names. They last for one run, and are never stored. */
final class Shaping {
  private Shaping() {}

  /** Only these areas and columns, renamed. The columns are from new name to old. */
  static Series series(Series series, Map<Area, Area> areas, Map<String, String> columns) {
    Series.Builder copy = new Series.Builder();
    columns.forEach(
        (name, column) ->
            areas.forEach(
                (area, renamed) ->
                    series
                        .values(column, area)
                        .forEach((period, value) -> copy.add(name, renamed, period, value))));
    return copy.build();
  }

  /** Only these areas, renamed, with any deaths in the role's age groups. */
  static Mortality mortality(Mortality data, Map<Area, Area> areas, Role role) {
    Mortality kept = copy(data, cell -> areas.get(cell.area()));
    List<AgeGroup> groups = groups(role.ageStarts());
    boolean regroup = !groups.isEmpty() && !groups.equals(kept.ages()) && kept.hasDeaths();
    return regroup ? Regrouping.ages(kept, groups) : kept;
  }

  /** The deaths of the two sexes added up, with no exposure. */
  static Mortality bothSexes(Mortality data) {
    boolean given = data.sexes().contains(Sex.TOTAL);
    Map<Mortality.Cell, Double> sums = new LinkedHashMap<>();
    for (int row = 0; row < data.size(); row++) {
      Mortality.Cell cell = data.cell(row);
      if (given == (cell.sex() == Sex.TOTAL)) {
        sums.merge(
            new Mortality.Cell(cell.period(), cell.age(), Sex.TOTAL, cell.area(), cell.cause()),
            data.deaths(row),
            Double::sum);
      }
    }
    Mortality.Builder both = new Mortality.Builder();
    sums.forEach((cell, deaths) -> both.add(cell, deaths, Double.NaN, Double.NaN, Double.NaN));
    return both.build();
  }

  static Mortality ages(Mortality data, Range ages) {
    return copy(data, cell -> ages.contains(cell.age().start()) ? cell.area() : null);
  }

  static Mortality years(Mortality data, Set<Integer> years) {
    return copy(data, cell -> years.contains(cell.period().year()) ? cell.area() : null);
  }

  /** A cell is left out where {@code placing} gives no area. */
  private static Mortality copy(Mortality data, Function<Mortality.Cell, @Nullable Area> placing) {
    Mortality.Builder copy = new Mortality.Builder();
    for (int row = 0; row < data.size(); row++) {
      Mortality.Cell cell = data.cell(row);
      Area area = placing.apply(cell);
      if (area != null) {
        copy.add(
            new Mortality.Cell(cell.period(), cell.age(), cell.sex(), area, cell.cause()),
            data.deaths(row),
            data.exposure(row),
            data.population(row),
            data.rate(row));
      }
    }
    return copy.build();
  }

  private static List<AgeGroup> groups(List<Integer> starts) {
    return IntStream.range(0, starts.size())
        .mapToObj(
            i ->
                i == starts.size() - 1
                    ? AgeGroup.open(starts.get(i))
                    : AgeGroup.of(starts.get(i), starts.get(i + 1) - 1))
        .toList();
  }

  /** The rates of both sexes together, rounded. Data that cannot give those stays as it is. */
  static Mortality rounded(Mortality data, int decimals) {
    if (!Holdings.has(data, Sex.TOTAL)) {
      return data;
    }
    Surface surface = data.surface(Selection.ALL);
    Mortality.Builder rates = new Mortality.Builder();
    for (int x = 0; x < surface.ages().size(); x++) {
      for (int t = 0; t < surface.periods().size(); t++) {
        double rate = surface.rate(x, t);
        rates.add(
            new Mortality.Cell(
                surface.periods().get(t),
                surface.ages().get(x),
                Sex.TOTAL,
                data.areas().get(0),
                Mortality.ALL_CAUSES),
            Double.NaN,
            Double.NaN,
            Double.NaN,
            Double.isFinite(rate)
                ? BigDecimal.valueOf(rate).setScale(decimals, RoundingMode.HALF_UP).doubleValue()
                : rate);
      }
    }
    return rates.build();
  }
}
