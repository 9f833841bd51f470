package graunt.seasons;

import graunt.compute.Internal;
import graunt.data.CalendarYears;
import graunt.data.Period;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Which observations, by year, month, week or day, make up a season of a year. */
@Internal
public final class Coverage {
  /** A run of whole weeks may start or stop up to six days inside a year. */
  private static final int LOOSE_DAYS_OF_WEEKS = 6;

  private final Period.Unit unit;
  private final List<Period> observed = new ArrayList<>();

  /** Where units are mixed, as with months and their yearly means, the commonest is read. */
  public Coverage(Collection<Period> inOrder) {
    Map<Period.Unit, List<Period>> byUnit = new EnumMap<>(Period.Unit.class);
    inOrder.forEach(p -> byUnit.computeIfAbsent(p.unit(), key -> new ArrayList<>()).add(p));
    byUnit.values().stream().max(Comparator.comparingInt(List::size)).ifPresent(observed::addAll);
    unit = observed.isEmpty() ? Period.Unit.YEAR : observed.get(0).unit();
  }

  public Period.Unit unit() {
    return unit;
  }

  /** Each observation that reaches into the season, with the share of its days that do. */
  public Map<Period, Double> shares(Period years, Months season) {
    return shares(years, season, month -> 1);
  }

  /**
   * The weights of a mean: as the shares, but a month's other days make up for its missing ones.
   */
  public Map<Period, Double> weights(Period years, Months season) {
    return shares(years, season, month -> month.days() / (double) daysSeen(month));
  }

  private Map<Period, Double> shares(Period years, Months season, ToDoubleFunction<Period> scale) {
    Map<Period, Double> shares = new LinkedHashMap<>();
    for (Period month : season.of(years)) {
      double factor = scale.applyAsDouble(month);
      for (Period period : near(month)) {
        long days = CalendarYears.sharedDays(period, month);
        if (days > 0) {
          shares.merge(period, factor * days / (double) period.days(), Double::sum);
        }
      }
    }
    return shares;
  }

  /** The months of the season that lack more than this many days. */
  public List<Period> gaps(Period years, Months season, int missingDays) {
    return season.of(years).stream().filter(month -> daysMissing(month) > missingDays).toList();
  }

  public long daysMissing(Period month) {
    long missing = month.days() - daysSeen(month);
    return missing <= LOOSE_DAYS_OF_WEEKS && isLooseEnd(month) ? 0 : missing;
  }

  /** These months, but a winter whose start was not observed takes the end of its own year. */
  public Months observedOf(Period years, Months season, int missingDays) {
    boolean unseen =
        season == Months.WINTER
            && !gaps(Period.ofYear(years.year() - 1), Months.BEFORE_NEW_YEAR, missingDays)
                .isEmpty();
    return unseen ? Months.COLD : season;
  }

  private long daysSeen(Period month) {
    long days = 0;
    for (Period period : near(month)) {
      days += CalendarYears.sharedDays(period, month);
    }
    return days;
  }

  private boolean isLooseEnd(Period month) {
    return unit == Period.Unit.WEEK
        && (observed.get(0).start().isAfter(month.start())
            || observed.get(observed.size() - 1).end().isBefore(month.end()));
  }

  /** Those that start in the month, and the one before them. */
  private List<Period> near(Period month) {
    return observed.subList(Math.max(0, firstFrom(month.start()) - 1), firstFrom(month.end()));
  }

  private int firstFrom(LocalDate day) {
    int found =
        Collections.binarySearch(observed, Period.ofDay(day), Comparator.comparing(Period::start));
    return found < 0 ? ~found : found;
  }
}
