package graunt.excess;

import graunt.areas.Standard;
import graunt.compute.Internal;
import graunt.data.AgeGroup;
import graunt.stats.PoissonLimits;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Turns a window's deaths into a rate per 100,000 person-years of the European standard. */
@Internal
public record StandardisedRate(Tally tally, Window window, Map<AgeGroup, Double> perDeath) {
  /** Empty without ages, or without the exposure of every one. */
  public static Optional<StandardisedRate> of(Tally tally, Window window) {
    SortedMap<AgeGroup, Double> exposure = new TreeMap<>();
    for (Tally.Stratum stratum : tally.strata()) {
      exposure.merge(
          stratum.age(),
          IntStream.of(window.periods()).mapToDouble(t -> stratum.exposure()[t]).sum(),
          Double::sum);
    }
    List<AgeGroup> ages = List.copyOf(exposure.keySet());
    if (ages.size() < 2 || !exposure.values().stream().allMatch(years -> years > 0)) {
      return Optional.empty();
    }
    double[] people = Standard.european(ages);
    double all = Arrays.stream(people).sum();
    exposure.replaceAll((age, years) -> 1e5 * people[ages.indexOf(age)] / all / years);
    return Optional.of(new StandardisedRate(tally, window, exposure));
  }

  public double weight(Tally.Stratum stratum) {
    return perDeath.getOrDefault(stratum.age(), 0.0);
  }

  /** Of the observed rate. */
  public PoissonLimits limits() {
    return PoissonLimits.dobson(
        sum(this::weight), sum(stratum -> Math.pow(weight(stratum), 2)), sum(stratum -> 1));
  }

  private double sum(ToDoubleFunction<Tally.Stratum> weight) {
    return Arrays.stream(Excess.weighted(tally, weight, window.periods())).sum();
  }
}
