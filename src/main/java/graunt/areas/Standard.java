package graunt.areas;

import graunt.compute.Internal;
import graunt.data.AgeGroup;
import graunt.data.Surface;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The population whose ages weight an age-standardised rate. */
@Internal
public enum Standard {
  POOLED("the ages of all the areas together"),
  EUROPEAN("the European Standard Population of 2013");

  /** Eurostat's weights for 0-4, 5-9 .. 95+. The last is spread over the ages 95 to 99. */
  private static final int[] FIVE_YEARS = {
    5000, 5500, 5500, 5500, 6000, 6000, 6500, 7000, 7000, 7000, 7000, 6500, 6000, 5500, 5000, 4000,
    2500, 1500, 800, 200
  };

  public final String description;

  Standard(String description) {
    this.description = description;
  }

  /** A weight for each age group; they sum to 1. */
  public double[] weights(Panel panel) {
    double[] people = this == EUROPEAN ? european(panel.ages()) : pooled(panel.sum(g -> true));
    double total = Arrays.stream(people).sum();
    return Arrays.stream(people).map(count -> count / total).toArray();
  }

  private static double[] pooled(Surface all) {
    return IntStream.range(0, all.ages().size())
        .mapToDouble(
            x ->
                IntStream.range(0, all.periods().size()).mapToDouble(t -> all.exposure(x, t)).sum())
        .toArray();
  }

  /** People in each group, out of 100,000 of all ages. */
  public static double[] european(List<AgeGroup> ages) {
    return ages.stream()
        .mapToDouble(
            group ->
                IntStream.range(0, 5 * FIVE_YEARS.length)
                    .filter(group::contains)
                    .mapToDouble(age -> FIVE_YEARS[age / 5] / 5.0)
                    .sum())
        .toArray();
  }
}
