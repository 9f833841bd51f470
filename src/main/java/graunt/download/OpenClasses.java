package graunt.download;

import graunt.data.Area;
import graunt.data.Mortality;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A study adds all its years and areas up to their lowest open class, so references drop the low
 * ones.
 */
final class OpenClasses {
  private static final int HIGH_ENOUGH = 95;

  private OpenClasses() {}

  /**
   * Each area from the year after its last class below 95, or below the usual one if that is lower.
   */
  static Mortality trim(Mortality data, List<String> notes) {
    List<Mortality.Cell> open =
        IntStream.range(0, data.size())
            .mapToObj(data::cell)
            .filter(cell -> cell.age().isOpen())
            .toList();
    int[] starts = open.stream().mapToInt(cell -> cell.age().start()).sorted().toArray();
    int lowest = starts.length == 0 ? 0 : Math.min(HIGH_ENOUGH, starts[starts.length / 2]);
    Map<Area, Integer> lastLow = new TreeMap<>();
    open.stream()
        .filter(cell -> cell.age().start() < lowest)
        .forEach(cell -> lastLow.merge(cell.area(), cell.period().year(), Math::max));
    if (lastLow.isEmpty()) {
      return data;
    }
    notes.add(
        "Left out, so that all have single ages below %d: %s."
            .formatted(
                lowest,
                lastLow.entrySet().stream()
                    .map(last -> last.getKey() + " to " + last.getValue())
                    .collect(Collectors.joining(", "))));
    Mortality.Builder kept = new Mortality.Builder();
    for (int row = 0; row < data.size(); row++) {
      Mortality.Cell cell = data.cell(row);
      if (cell.period().year() > lastLow.getOrDefault(cell.area(), 0)) {
        kept.add(cell, data.deaths(row), data.exposure(row), data.population(row), Double.NaN);
      }
    }
    return kept.build();
  }
}
