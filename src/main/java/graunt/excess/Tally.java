package graunt.excess;

import graunt.compute.Internal;
import graunt.data.AgeGroup;
import graunt.data.Area;
import graunt.data.Mortality;
import graunt.data.Period;
import graunt.data.Selection;
import graunt.data.Sex;
import graunt.data.Surface;
import graunt.model.Attempt;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.IntStream;

/** Deaths in each period of one calendar, for every age group of each sex and area. */
@Internal
public record Tally(List<Period> periods, List<Stratum> strata) {
  /**
   * NaN is missing.
   *
   * @param exposure person-years
   */
  public record Stratum(AgeGroup age, Sex sex, Area area, double[] deaths, double[] exposure) {}

  /** Both sexes are read apart where the data has each whenever it has their total. */
  public static Tally of(Mortality data, Selection who) {
    Tally together = read(data, who, List.of(who.sex()));
    if (who.sex() != Sex.TOTAL || !data.sexes().containsAll(List.of(Sex.MALE, Sex.FEMALE))) {
      return together;
    }
    return Attempt.of(() -> read(data, who, List.of(Sex.MALE, Sex.FEMALE)))
        .result()
        .filter(apart -> apart.periods.equals(together.periods) && apart.addsUpTo(together))
        .orElse(together);
  }

  private boolean addsUpTo(Tally total) {
    return IntStream.range(0, periods.size())
        .allMatch(
            t -> Double.isNaN(total.deaths(t)) || Math.abs(deaths(t) - total.deaths(t)) < 0.5);
  }

  private static Tally read(Mortality data, Selection who, List<Sex> sexes) {
    List<SortedMap<Area, Surface>> bySex =
        sexes.stream().map(sex -> data.surfacesByArea(who.withSex(sex))).toList();
    // Periods that the data skips get their place, so that a gap can be named.
    List<Period> periods = new ArrayList<>();
    for (Period period : bySex.get(0).values().iterator().next().periods()) {
      Period last = periods.isEmpty() ? period : periods.get(periods.size() - 1);
      for (Period next = last.next(); !next.end().isAfter(period.start()); next = next.next()) {
        periods.add(next);
      }
      periods.add(period);
    }
    List<Stratum> strata = new ArrayList<>();
    for (int s = 0; s < sexes.size(); s++) {
      for (Map.Entry<Area, Surface> area : bySex.get(s).entrySet()) {
        Surface surface = area.getValue();
        int[] at =
            periods.stream()
                .mapToInt(period -> Collections.binarySearch(surface.periods(), period))
                .toArray();
        for (int age = 0; age < surface.ages().size(); age++) {
          int x = age;
          strata.add(
              new Stratum(
                  surface.ages().get(x),
                  sexes.get(s),
                  area.getKey(),
                  IntStream.of(at)
                      .mapToDouble(t -> t < 0 ? Double.NaN : surface.deaths(x, t))
                      .toArray(),
                  IntStream.of(at)
                      .mapToDouble(t -> t < 0 ? Double.NaN : surface.exposure(x, t))
                      .toArray()));
        }
      }
    }
    return new Tally(periods, strata);
  }

  /** Of all the strata; NaN if one is missing. */
  public double deaths(int t) {
    double sum = 0;
    for (Stratum stratum : strata) {
      sum += stratum.deaths[t];
    }
    return sum;
  }

  public Period.Unit unit() {
    return periods.get(0).unit();
  }

  /** The positions of the periods that start on or between two days. */
  public int[] between(LocalDate from, LocalDate to) {
    return IntStream.range(0, periods.size())
        .filter(t -> !periods.get(t).start().isBefore(from) && !periods.get(t).start().isAfter(to))
        .toArray();
  }

  /** The year of a period; a week's is that of its middle, as in ISO 8601. */
  public int year(int t) {
    return unit() == Period.Unit.WEEK
        ? middle(t).get(IsoFields.WEEK_BASED_YEAR)
        : periods.get(t).year();
  }

  /** Its week, month or day of the year, from 1. */
  int slot(int t) {
    return switch (unit()) {
      case YEAR -> 1;
      case MONTH -> periods.get(t).month();
      case WEEK -> middle(t).get(IsoFields.WEEK_OF_WEEK_BASED_YEAR);
      case DAY -> periods.get(t).start().getDayOfYear();
    };
  }

  /** The slots that every year has: a 53rd week comes too seldom to have a level of its own. */
  int slots() {
    return switch (unit()) {
      case YEAR -> 1;
      case MONTH -> 12;
      case WEEK -> 52;
      case DAY -> 365;
    };
  }

  /** In years, counting the slots: one more for the same week of the next year. */
  double position(int t) {
    return year(t) + (Math.min(slot(t), slots() + 0.5) - 1) / slots();
  }

  private LocalDate middle(int t) {
    return periods.get(t).start().plusDays(periods.get(t).days() / 2);
  }
}
