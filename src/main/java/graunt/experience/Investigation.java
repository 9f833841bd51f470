package graunt.experience;

import graunt.compute.Internal;
import graunt.compute.Work;
import graunt.data.AgeGroup;
import graunt.data.Range;
import graunt.data.Sex;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.util.MathArrays;

/** The deaths and exposure of a period, by whatever they may be split by. */
@Internal
public interface Investigation {
  String AGE = "age";
  String YEAR = "year";

  /**
   * Which part of the data is studied.
   *
   * @param to the last day
   */
  record Scope(LocalDate from, LocalDate to, Range ages) {}

  /** One sex's deaths and exposure at ages that follow each other. */
  record ByAge(List<AgeGroup> ages, double[] deaths, double[] exposure) {
    public ByAge plus(ByAge other) {
      return new ByAge(
          ages,
          MathArrays.ebeAdd(deaths, other.deaths),
          MathArrays.ebeAdd(exposure, other.exposure));
    }
  }

  Totals all();

  /** By age and by year first. */
  List<Breakdown> breakdowns();

  /** On the same ages for each sex. */
  Map<Sex, ByAge> byAge();

  Optional<Gompertz> survival(List<String> factors, Work work);
}
