package graunt.portfolio;

import graunt.compute.Internal;
import graunt.data.AgeGroup;
import graunt.data.InputException;
import graunt.data.Sex;
import graunt.data.Surface;
import graunt.forecast.Path;
import graunt.lifetable.StandardTable;
import graunt.outlook.History;
import graunt.outlook.Outlook;
import graunt.outlook.Quote;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * A forecast of each sex, as improvements to a table and as futures about them. An age or a year
 * that it lacks takes the nearest. Both sexes share each path's random numbers, so that one does
 * not seem to insure the other.
 */
@Internal
public final class Trend implements Basis.Improvement {
  /** Past years' improvements are the mean of so many ages on each side. */
  private static final int NEIGHBOURS = 5;

  private final Map<Sex, Outlook> outlooks;

  /** By sex: the age group of each age, and the central rates by step and group. */
  private final int[][] rows = new int[2][];

  private final double[][][] central = new double[2][][];

  /** The forecasts are by single years. */
  public Trend(Map<Sex, Outlook> outlooks) {
    this.outlooks = new EnumMap<>(outlooks);
    outlooks.forEach(
        (sex, outlook) -> {
          List<AgeGroup> ages = outlook.forecast().ages();
          rows[sex.index()] =
              IntStream.rangeClosed(0, StandardTable.OLDEST)
                  .map(
                      age ->
                          (int)
                              Math.max(
                                  0,
                                  ages.stream().filter(group -> group.start() <= age).count() - 1))
                  .toArray();
          Path path = outlook.forecast().central();
          central[sex.index()] =
              IntStream.rangeClosed(0, outlook.lastStep())
                  .mapToObj(step -> path.rates(step, ages.size()))
                  .toArray(double[][]::new);
        });
  }

  public List<Outlook> outlooks() {
    return List.copyOf(outlooks.values());
  }

  /** A figure with the doubts about the forecasts. */
  public Quote judge(Quote figure) {
    return outlooks.values().stream()
        .reduce(figure, (quote, outlook) -> outlook.judge(quote), (one, other) -> one);
  }

  private History history(Sex sex) {
    return Objects.requireNonNull(outlooks.get(sex)).history();
  }

  @Override
  public double factor(Sex sex, int age, int from, int to) {
    return rate(sex, age, to) / rate(sex, age, from);
  }

  /** Before the forecast: its first step taken back, then the observed change. */
  private double rate(Sex sex, int age, int year) {
    double[][] rates = central[sex.index()];
    int x = rows[sex.index()][age];
    int last = history(sex).last().lastYear();
    if (year > last) {
      return rates[Math.min(year - last, rates.length) - 1][x];
    }
    Surface past = history(sex).observed();
    int then = past.indexOfYear(year);
    int now = past.periods().size() - 1;
    OptionalDouble change =
        IntStream.range(0, then < 0 ? 0 : past.ages().size())
            .filter(
                other ->
                    Math.abs(past.ages().get(other).start() - past.ages().get(x).start())
                        <= NEIGHBOURS)
            .mapToDouble(other -> Math.log(past.rate(other, then) / past.rate(other, now)))
            .filter(Double::isFinite)
            .average();
    return rates[0][x]
        * rates[0][x]
        / rates[1][x]
        * Math.exp(
            change.orElseThrow(
                () ->
                    new InputException(
                        "referenceData",
                        "The reference data has no rates for %d at some ages, so it cannot say how mortality has moved since the table's year. Choose data that covers that year, or another base year."
                            .formatted(year))));
  }

  /**
   * How far the paths, one for each of {@link #outlooks}, lie from the centre in the years from a
   * first.
   */
  Basis.Factor deviation(List<Path> paths, int firstYear) {
    Path[] bySex = new Path[2];
    int[] skipped = new int[2];
    double[][][] known = new double[2][][];
    int next = 0;
    for (Sex sex : outlooks.keySet()) {
      bySex[sex.index()] = paths.get(next++);
      skipped[sex.index()] = firstYear - history(sex).last().lastYear() - 1;
      known[sex.index()] = new double[central[sex.index()].length][central[sex.index()][0].length];
    }
    return (sex, age, k) -> {
      int s = sex.index();
      int step = Math.min(k + skipped[s], known[s].length - 1);
      int x = rows[s][age];
      if (known[s][step][x] == 0) {
        known[s][step][x] = bySex[s].rate(x, step) / central[s][step][x];
      }
      return known[s][step][x];
    };
  }
}
