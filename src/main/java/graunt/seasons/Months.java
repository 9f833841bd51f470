package graunt.seasons;

import graunt.compute.Internal;
import graunt.data.Period;
import java.util.ArrayList;
import java.util.List;

/** A part of the year. */
@Internal
public enum Months {
  YEAR(1, 12),
  /** January to April, with November and December of the same year. */
  COLD(11, 4),
  /** November and December of the year before, then January to April. */
  WINTER(11, 4),
  WARM(5, 10),
  /** The two parts of a winter. */
  BEFORE_NEW_YEAR(11, 12),
  AFTER_NEW_YEAR(1, 4);

  private final int first;
  private final int last;

  Months(int first, int last) {
    this.first = first;
    this.last = last;
  }

  /** Those of a year or a run of years. */
  public List<Period> of(Period years) {
    List<Period> months = new ArrayList<>();
    for (int year = years.year(); year <= years.lastYear(); year++) {
      for (int month = 1; month <= 12; month++) {
        if (first <= last ? first <= month && month <= last : month >= first || month <= last) {
          months.add(Period.ofMonth(this == WINTER && month >= first ? year - 1 : year, month));
        }
      }
    }
    months.sort(null);
    return months;
  }

  /** Their share of the days. */
  double shareOf(Period years) {
    return of(years).stream().mapToDouble(Period::days).sum() / (double) years.days();
  }
}
