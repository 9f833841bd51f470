package graunt.study.reproduction;

import graunt.data.Area;
import graunt.data.Dataset;
import graunt.data.Mortality;
import graunt.data.Period;
import graunt.data.Series;
import graunt.data.Sex;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which sexes and years a data set has figures for. */
final class Holdings {
  private Holdings() {}

  /** Counts of the two sexes add up to their total, and rates do not. */
  static boolean has(Mortality data, Sex sex) {
    boolean adds = data.sexes().size() == 2 && (data.hasCounts() || !data.hasRates());
    return data.sexes().contains(sex) || (sex == Sex.TOTAL && adds);
  }

  /** The years in which a data set has any period. */
  static Set<Integer> years(Dataset data) {
    Stream<Period> periods =
        data instanceof Series series
            ? series.columns().stream()
                .flatMap(
                    c ->
                        series.areas().stream().flatMap(a -> series.values(c, a).keySet().stream()))
            : ((Mortality) data).periods().stream();
    return periods.map(Period::year).collect(Collectors.toCollection(TreeSet::new));
  }

  /** The years with a rate, or with a head count if that is all there is. "" is any area. */
  static List<Integer> years(Mortality data, String area, Sex sex) {
    if (!has(data, sex)) {
      return List.of();
    }
    boolean rates = data.hasRates();
    return IntStream.range(0, data.size())
        .filter(row -> (rates ? data.rate(row) : data.population(row)) >= 0)
        .mapToObj(data::cell)
        .filter(cell -> area.isEmpty() || cell.area().equals(Area.of(area)))
        .filter(cell -> sex == Sex.TOTAL || cell.sex() == sex)
        .map(cell -> cell.period().year())
        .distinct()
        .sorted()
        .toList();
  }
}
