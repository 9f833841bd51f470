package graunt.areas;

import graunt.areas.Panel.Place;
import graunt.compute.Internal;
import graunt.data.AgeGroup;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.regression.SimpleRegression;

/**
 * The one number by which areas are clustered. A group's people are spread evenly over its ages.
 */
@Internal
public enum Statistic {
  AGE_VARIATION(
      "variation of age",
      "the standard deviation of its people's ages over their mean age, which is higher where the"
          + " population is younger"),
  COUNT_SPREAD(
      "spread of head counts",
      "the standard deviation of its head counts by single year of age over its mean age, which"
          + " mostly measures its size"),
  AGE_CHANGE(
      "change of age structure",
      "the years by which its people's mean age rises in a decade, along a straight line through the fitted years"),
  MORTALITY(
      "mortality ratio",
      "its deaths over those that the rates of all the areas together would give it, age by age");

  public final String label;
  public final String definition;

  Statistic(String label, String definition) {
    this.label = label;
    this.definition = definition;
  }

  /** Over the first {@code fitted} periods; not finite for an area with nobody in it. */
  double of(Panel panel, Place place, int fitted) {
    double[] people = people(panel, place, fitted);
    List<AgeGroup> ages = panel.ages();
    double total = Arrays.stream(people).sum();
    double mean = meanAge(ages, people);
    double variance = 0;
    DoubleStream.Builder counts = DoubleStream.builder();
    for (int x = 0; x < people.length; x++) {
      int width = Math.max(1, ages.get(x).width());
      double within = (width * width - 1) / 12.0;
      variance += people[x] / total * (Math.pow(ages.get(x).middle() - mean, 2) + within);
      for (int i = 0; i < width; i++) {
        counts.add(people[x] / width);
      }
    }
    return switch (this) {
      case AGE_VARIATION -> Math.sqrt(variance) / mean;
      case COUNT_SPREAD -> Math.sqrt(StatUtils.variance(counts.build().toArray())) / mean;
      case AGE_CHANGE -> ageing(panel, place, fitted);
      case MORTALITY -> total > 0 ? place.level() : Double.NaN;
    };
  }

  /** Rounded, so that the tree cannot cut between areas that differ only in the last bits. */
  private static double ageing(Panel panel, Place place, int fitted) {
    SimpleRegression line = new SimpleRegression();
    for (int t : IntStream.range(0, fitted).filter(at -> place.exposureIn(at) > 0).toArray()) {
      line.addData(
          panel.periods().get(t).time(),
          meanAge(
              panel.ages(), Arrays.stream(place.exposure()).mapToDouble(age -> age[t]).toArray()));
    }
    return Math.rint(1e10 * line.getSlope()) / 1e9 + 0.0;
  }

  /** The mean head count in each age group. */
  static double[] people(Panel panel, Place place, int fitted) {
    double years = panel.periods().stream().limit(fitted).mapToDouble(p -> p.length()).sum();
    return Arrays.stream(place.exposure())
        .mapToDouble(age -> Arrays.stream(age, 0, fitted).sum() / years)
        .toArray();
  }

  /** Of age last birthday, with an open group at its first age. */
  public static double meanAge(List<AgeGroup> ages, double[] people) {
    double years = 0;
    for (int x = 0; x < people.length; x++) {
      years += people[x] * ages.get(x).middle();
    }
    return years / Arrays.stream(people).sum();
  }
}
