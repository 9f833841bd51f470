package graunt.ingest.assembly;

import graunt.data.Area;
import graunt.data.Mortality;
import graunt.ingest.input.Doubt;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.Notes;
import graunt.ingest.input.Question;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Doubts a data set whose rates imply a life expectancy that no people has had. */
final class Longevity {
  /** Adult rates grow by about this much with each year of age. */
  private static final double AGEING = 0.1;

  /** Rates a thousand times too low give a mean age at death of about 150, and true ones 85. */
  private static final double OLDEST_MEAN = 132;

  private static final double UNLIKELY_MEAN = 110;
  private static final int ENOUGH_DEATHS = 20;

  /** One area's mean rate at each first age of a group. */
  private static final class Rates {
    /** The sums of rate times weight, and of weight. */
    final NavigableMap<Integer, double[]> sums = new TreeMap<>();

    double deaths;
    int end;

    double at(int age) {
      double[] sum = Objects.requireNonNull(sums.floorEntry(age)).getValue();
      return sum[0] / sum[1];
    }

    /** Years to live from the first age, with the rates multiplied, and growing past the data. */
    double expectancy(double factor) {
      double old =
          IntStream.range(Math.max(sums.firstKey(), end - 10), end)
              .mapToDouble(this::at)
              .average()
              .orElse(0);
      double alive = 1;
      double years = 0;
      for (int age = sums.firstKey(); age < 250; age++) {
        double m = factor * (age < end ? at(age) : old * Math.exp(AGEING * (age - end + 5)));
        years += m > 0 ? -alive * Math.expm1(-m) / m : alive;
        alive *= Math.exp(-m);
      }
      return years;
    }

    boolean isTooShort(double factor) {
      int first = sums.firstKey();
      return first < 80 && expectancy(factor) < (first <= 20 && end > 50 ? 8 : first < 70 ? 2 : 1);
    }

    /** Only rates that reach old age can show it. */
    boolean isLongerThan(double meanAge, double factor) {
      return end > 60
          && end - sums.firstKey() >= 20
          && sums.firstKey() + expectancy(factor) > meanAge;
    }
  }

  private Longevity() {}

  static void check(Mortality data, int[] sortedRows, Notes notes) {
    // Some causes alone let people live for ever.
    boolean allCauses = data.causes().equals(List.of(Mortality.ALL_CAUSES));
    Map<Area, Rates> areas = rates(data, sortedRows);
    areas.values().removeIf(rates -> rates.deaths < ENOUGH_DEATHS);
    Predicate<Rates> absurd =
        rates -> rates.isTooShort(1) || (allCauses && rates.isLongerThan(OLDEST_MEAN, 1));
    List<Area> odd =
        areas.entrySet().stream()
            .filter(
                e ->
                    absurd.test(e.getValue())
                        || (allCauses && e.getValue().isLongerThan(UNLIKELY_MEAN, 1)))
            .map(Map.Entry::getKey)
            .toList();
    if (odd.isEmpty()) {
      return;
    }
    Rates first = Objects.requireNonNull(areas.get(odd.get(0)));
    String text =
        String.format(
            Locale.ROOT,
            "The rates%s imply a life expectancy of %.1f years at age %d, which no people has had. A unit or a column may be misread%s.",
            areas.size() > 1 ? " of " + Notes.list(odd) : "",
            first.expectancy(1),
            first.sums.firstKey(),
            first.isTooShort(1) ? "" : ", or the deaths are those of one cause");
    if (2 * areas.values().stream().filter(absurd).count() >= areas.size()) {
      notes.doubt(Doubt.Kind.LEVEL, text, remedies(first, data.hasCounts()));
    } else {
      notes.warn(text);
    }
  }

  private static Map<Area, Rates> rates(Mortality data, int[] rows) {
    Map<Area, Rates> areas = new TreeMap<>();
    Rates rates = new Rates();
    Mortality.Cell before = null;
    for (int row : rows) {
      double rate = data.rate(row);
      if (rate >= 0) {
        Mortality.Cell cell = data.cell(row);
        rates =
            before != null && before.area().equals(cell.area())
                ? rates
                : areas.computeIfAbsent(cell.area(), area -> new Rates());
        double weight = data.exposure(row) > 0 ? data.exposure(row) : 1;
        double[] sum = rates.sums.computeIfAbsent(cell.age().start(), age -> new double[2]);
        sum[0] += rate * weight;
        sum[1] += before != null && Checks.sameButForCause(before, cell) ? 0 : weight;
        // Rates alone, or deaths in thousands, may stand for any number of deaths.
        rates.deaths +=
            data.deaths(row) == Math.rint(data.deaths(row))
                ? data.deaths(row)
                : ENOUGH_DEATHS / 3.0;
        rates.end = Math.max(rates.end, cell.age().start() + Math.max(1, cell.age().width()));
        before = cell;
      }
    }
    return areas;
  }

  /** The units under which the rates would be plausible. */
  private static List<Question.Answer> remedies(Rates rates, boolean counts) {
    Map<Double, Question.Answer> byFactor = new LinkedHashMap<>();
    if (counts) {
      Map<String, Integer> people =
          new TreeMap<>(Map.of("population", 1000, "exposure", 1000, "initial_exposure", 1000));
      byFactor.put(
          1e-3,
          new Question.Answer(
              "The population or exposure is in thousands", Mapping.NONE.with("times", people)));
      byFactor.put(
          1e3,
          new Question.Answer(
              "The deaths are in thousands", Mapping.NONE.with("times", Map.of("deaths", 1000))));
    } else {
      for (int per : new int[] {1000, 100, 100_000}) {
        byFactor.put(
            1.0 / per,
            new Question.Answer(
                String.format(Locale.ROOT, "The rates are per %,d", per),
                Mapping.NONE.with("per", per)));
      }
      byFactor.put(
          1e3, new Question.Answer("The rates are per person", Mapping.NONE.with("per", 1)));
      byFactor.put(
          1e2,
          new Question.Answer(
              "The rates are per 1,000, not per 100,000", Mapping.NONE.with("per", 1000)));
    }
    byFactor
        .keySet()
        .removeIf(factor -> rates.isTooShort(factor) || rates.isLongerThan(UNLIKELY_MEAN, factor));
    return List.copyOf(byFactor.values());
  }
}
