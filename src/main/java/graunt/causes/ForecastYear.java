package graunt.causes;

import graunt.compute.Internal;
import graunt.stats.Quantiles;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * One forecast period, with its paths reduced to intervals.
 *
 * @param probabilities by age group, for each cause and then for survival
 * @param expectancies at each of the ages asked for
 */
@Internal
public record ForecastYear(Decrements centre, Band[][] probabilities, List<Band> expectancies) {

  /** A central value with its 95% interval. */
  public record Band(double centre, double lower, double upper) {
    static <T> Band of(T centre, List<T> paths, ToDoubleFunction<T> measure) {
      double[] edges = Quantiles.of(paths.stream().mapToDouble(measure).toArray(), 0.025, 0.975);
      return new Band(measure.applyAsDouble(centre), edges[0], edges[1]);
    }
  }

  /**
   * @param factors on the rate of each age group, for what is left of a shock
   */
  public static ForecastYear of(
      CauseForecast forecast, double year, double[] factors, List<Integer> ages) {
    Decrements centre = forecast.centre(year).times(factors);
    List<Decrements> paths = forecast.paths(year).stream().map(p -> p.times(factors)).toList();
    int causes = centre.causeCount();
    Band[][] probabilities = new Band[factors.length][causes + 1];
    for (int age = 0; age < probabilities.length; age++) {
      int x = age;
      Arrays.setAll(
          probabilities[x],
          c -> Band.of(centre, paths, path -> c < causes ? path.crude(x, c) : path.survival(x)));
    }
    List<double[]> rates = paths.stream().map(Decrements::rates).toList();
    return new ForecastYear(
        centre,
        probabilities,
        ages.stream()
            .map(age -> Band.of(centre.rates(), rates, m -> centre.scale().expectancy(m, age)))
            .toList());
  }
}
