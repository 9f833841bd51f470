package graunt.lifetable;

import graunt.compute.Internal;
import graunt.data.AgeGroup;
import graunt.data.InputException;
import graunt.data.Period;
import graunt.data.Surface;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * One period of a surface with its rates graduated.
 *
 * @param ages those on the curve: not the first year of life, nor an open group
 */
@Internal
public record Smoothed(List<AgeGroup> ages, Graduation curve, Surface surface) {
  /**
   * @throws InputException if the deaths give no curve
   */
  public static Smoothed of(Surface all, int t, OptionalDouble lambda) {
    List<AgeGroup> closed =
        all.ages().stream().filter(age -> age.start() > 0 && !age.isOpen()).toList();
    List<AgeGroup> ages =
        closed.stream()
            .filter(age -> age.width() == closed.get(closed.size() - 1).width())
            .toList();
    int first = ages.isEmpty() ? 0 : all.ages().indexOf(ages.get(0));
    if (!all.hasCounts() || !all.ages().subList(first, first + ages.size()).equals(ages)) {
      throw new InputException(
          "smooth",
          "Graduation needs deaths and exposure in age groups of one width. Choose such data, or no smoothing.");
    }
    double[] exposure =
        IntStream.range(first, first + ages.size()).mapToDouble(x -> all.exposure(x, t)).toArray();
    Graduation curve =
        Graduation.of(
                IntStream.range(first, first + ages.size())
                    .mapToDouble(x -> all.deaths(x, t))
                    .toArray(),
                exposure,
                lambda)
            .orElseThrow(
                () ->
                    new InputException(
                        "smooth",
                        "Graduation needs deaths at three ages or more. Choose more ages, or a larger population."));
    double[][] rates = new double[all.ages().size()][1];
    double[][] deaths = new double[rates.length][1];
    double[][] lived = new double[rates.length][1];
    for (int x = 0; x < rates.length; x++) {
      boolean on = x >= first && x < first + ages.size();
      rates[x][0] = on ? Math.exp(curve.logRates().get(x - first).value()) : all.rate(x, t);
      lived[x][0] = all.exposure(x, t);
      deaths[x][0] = on ? rates[x][0] * lived[x][0] : all.deaths(x, t);
    }
    List<Period> period = List.of(all.periods().get(t));
    // An age with no exposure has a rate but no deaths, and so the table no intervals.
    return new Smoothed(
        ages,
        curve,
        Arrays.stream(exposure).allMatch(years -> years > 0)
            ? Surface.ofCounts(all.ages(), period, deaths, lived)
            : Surface.ofRates(all.ages(), period, rates));
  }
}
