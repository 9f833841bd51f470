package graunt.study.series;

import graunt.compute.Internal;
import graunt.data.Period;
import graunt.seasons.Months;
import java.util.List;

/** A part of the calendar year. */
public enum Season {
  ALL("whole year"),
  /** January to April with November and December of the same year. */
  COLD("cold months"),
  /** May to October. */
  WARM("warm months");

  private final String label;

  Season(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  /** Its months in a year or a run of years. */
  public List<Period> monthsOf(Period years) {
    return months().of(years);
  }

  @Internal
  public Months months() {
    return switch (this) {
      case ALL -> Months.YEAR;
      case COLD -> Months.COLD;
      case WARM -> Months.WARM;
    };
  }
}
