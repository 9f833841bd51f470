package graunt.experience;

import graunt.compute.Internal;
import graunt.data.Lives;
import graunt.data.Sex;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Something that sorts lives into a few levels, in a fixed order. */
@Internal
public record RiskFactor(String name, List<String> levels, int[] codes) {
  public static final String SEX = "sex";
  public static final String AMOUNT = "amount";

  private static final int MOST_NUMBERS = 12;
  private static final int BANDS = 5;
  private static final String UNKNOWN = "unknown";

  public static List<String> names(Lives lives) {
    return Stream.concat(
            lives.has(Lives.Field.AMOUNT) ? Stream.of(SEX, AMOUNT) : Stream.of(SEX),
            lives.factors().stream().map(Lives.Factor::name))
        .toList();
  }

  static List<RiskFactor> of(Lives lives) {
    List<RiskFactor> all = new ArrayList<>();
    IntStream sexes = IntStream.range(0, lives.size()).map(i -> lives.sex(i) == Sex.MALE ? 1 : 0);
    all.add(new RiskFactor(SEX, List.of("female", "male"), sexes.toArray()));
    if (lives.has(Lives.Field.AMOUNT)) {
      all.add(
          banded(
              AMOUNT,
              IntStream.range(0, lives.size())
                  .mapToDouble(i -> lives.get(Lives.Field.AMOUNT, i))
                  .toArray()));
    }
    lives.factors().forEach(factor -> all.add(of(factor)));
    return all;
  }

  private static RiskFactor of(Lives.Factor factor) {
    List<String> labels = factor.labels();
    boolean numeric = labels.stream().allMatch(label -> label.matches("(-?\\d{1,15}(\\.\\d+)?)?"));
    Map<String, Double> numbers = new HashMap<>();
    labels.forEach(
        label ->
            numbers.put(
                label, numeric && !label.isEmpty() ? Double.parseDouble(label) : Double.NaN));
    ToDoubleFunction<String> number = label -> numbers.getOrDefault(label, Double.NaN);
    if (numeric && labels.size() > MOST_NUMBERS) {
      return banded(
          factor.name(),
          IntStream.of(factor.codes()).mapToObj(labels::get).mapToDouble(number).toArray());
    }
    Comparator<String> order =
        Comparator.comparing(String::isEmpty)
            .thenComparingDouble(number)
            .thenComparing(Comparator.naturalOrder());
    List<String> sorted = labels.stream().sorted(order).toList();
    int[] positions =
        labels.stream().mapToInt(label -> Collections.binarySearch(sorted, label, order)).toArray();
    return new RiskFactor(
        factor.name(),
        sorted.stream().map(label -> label.isEmpty() ? UNKNOWN : label).toList(),
        IntStream.of(factor.codes()).map(code -> positions[code]).toArray());
  }

  /** Fifths, cut at round numbers so that no edge is a member's own value. */
  private static RiskFactor banded(String name, double[] values) {
    double[] known = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    int digits = known[0] > known[known.length - 1] / 2 ? 4 : 2;
    List<BigDecimal> cuts =
        IntStream.range(1, BANDS)
            .mapToObj(
                k ->
                    BigDecimal.valueOf(known[k * known.length / BANDS])
                        .round(new MathContext(digits))
                        .stripTrailingZeros())
            .distinct()
            .toList();
    List<String> levels = new ArrayList<>(List.of("under " + cuts.get(0).toPlainString()));
    for (int k = 0; k < cuts.size(); k++) {
      levels.add(
          cuts.get(k).toPlainString()
              + (k + 1 < cuts.size() ? " to " + cuts.get(k + 1).toPlainString() : " and over"));
    }
    levels.add(UNKNOWN);
    double[] edges = cuts.stream().mapToDouble(BigDecimal::doubleValue).toArray();
    return new RiskFactor(
        name,
        levels,
        Arrays.stream(values)
            .mapToInt(
                value ->
                    Double.isNaN(value)
                        ? edges.length + 1
                        : Math.abs(Arrays.binarySearch(edges, value) + 1))
            .toArray());
  }
}
