package graunt.ingest.layout;

import graunt.data.Period;
import graunt.data.Range;
import graunt.ingest.input.Notes;
import graunt.ingest.input.Role;
import graunt.ingest.text.Dates;
import graunt.ingest.text.Numerals;
import graunt.ingest.text.Words;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the periods of one table. Its dates together show their order, and how long each lasts. */
final class Calendar {
  private static final Pattern SHORT_RANGE = Pattern.compile("(\\d{4})[-/–](\\d\\d)?(\\d\\d)");
  private static final int ENOUGH_DATES = 3;

  private final Map<String, Period> ranges = new HashMap<>();
  private final boolean dayFirst;
  private final Period.Unit unit;

  private final Layout layout;
  private final boolean mmwr;

  /** Whether each period ends on the day that it starts. */
  private final boolean daily;

  /** In years such as 2019/20, the first week or month; those before it fall in the second year. */
  private int seasonStart;

  Calendar(Layout layout, Set<String> labels, Notes notes) {
    this.layout = layout;
    dayFirst = dayFirst(labels, layout);
    List<Column> ends = layout.columns.with(Role.WEEK_START, Role.WEEK_END);
    daily =
        ends.size() == 2
            && ends.get(0).profile.labels().size() > 1
            && List.copyOf(ends.get(0).profile.labels())
                .equals(List.copyOf(ends.get(1).profile.labels()));
    List<Column> weeks = layout.columns.with(Role.WEEK);
    mmwr =
        layout
            .settings
            .text("weeks")
            .map("mmwr"::equals)
            .orElse(weeks.stream().anyMatch(c -> Words.squeeze(c.header).contains("mmwr")));
    if (layout.settings.text("weeks").isEmpty()
        && weeks.stream().anyMatch(c -> c.profile.isNumeric())
        && !layout.columns.has(Role.DATE, Role.WEEK_START, Role.WEEK_END)) {
      notes.read(
          mmwr
              ? "The weeks are taken as MMWR weeks, which start on Sunday."
              : "The weeks are taken as ISO weeks, which start on Monday. For those of the United States, set \"weeks\" to \"mmwr\".");
    }
    findRanges(labels, notes);
    findSharedEnds(labels, notes);
    List<LocalDate> days =
        labels.stream()
            .flatMap(l -> Dates.parseDate(l, dayFirst).stream())
            .filter(p -> p.unit() == Period.Unit.DAY)
            .map(Period::start)
            .distinct()
            .sorted()
            .toList();
    Optional<String> stated = layout.settings.text("period");
    unit =
        stated
            .map(name -> Period.Unit.valueOf(name.toUpperCase(Locale.ROOT)))
            .orElseGet(() -> spacing(days));
    if (stated.isEmpty()
        && unit != Period.Unit.DAY
        && !layout.columns.has(Role.WEEK_START, Role.WEEK_END)) {
      notes.read(
          "Each date is taken for %s, as the dates are that far apart. If not, set \"period\"."
              .formatted(
                  unit == Period.Unit.WEEK
                      ? "the week that starts on it"
                      : "its " + unit.name().toLowerCase(Locale.ROOT)));
    }
    if (labels.stream().anyMatch(l -> Dates.needsOrder(l) && l.matches(".*\\D\\d\\d"))) {
      notes.warn("Years of two digits are taken to lie between 1950 and 2049.");
    }
  }

  private static boolean dayFirst(Set<String> labels, Layout layout) {
    List<String> dates = labels.stream().filter(Dates::needsOrder).toList();
    long dayFirst = dates.stream().filter(date -> Dates.parse(date, true).isPresent()).count();
    long monthFirst = dates.stream().filter(date -> Dates.parse(date, false).isPresent()).count();
    Optional<String> stated = layout.settings.text("dateOrder");
    if (stated.isPresent() || dayFirst != monthFirst) {
      return stated.map("dmy"::equals).orElse(dayFirst > monthFirst);
    }
    // Nobody puts the month first between dots.
    Optional<String> unclear =
        dates.stream()
            .filter(d -> !d.contains(".") && !Dates.parse(d, true).equals(Dates.parse(d, false)))
            .findFirst();
    if (unclear.isPresent()) {
      throw layout.asker().dateOrder(unclear.get());
    }
    return true;
  }

  /** 2001-03 is March, unless 2002-04 and the like follow it. */
  private void findRanges(Set<String> labels, Notes notes) {
    Map<String, Range> found = new HashMap<>();
    for (String label : labels) {
      Matcher match = SHORT_RANGE.matcher(label);
      if (match.matches()) {
        int first = Integer.parseInt(match.group(1));
        found.put(
            label,
            new Range(first, first + Math.floorMod(Integer.parseInt(match.group(3)) - first, 100)));
      }
    }
    List<Integer> sizes = found.values().stream().map(Range::size).distinct().toList();
    boolean noMonths = found.keySet().stream().anyMatch(l -> !l.matches("\\d{4}.(0[1-9]|1[0-2])"));
    boolean alike = sizes.size() == 1 && (found.size() > 1 || noMonths);
    boolean sure =
        noMonths && found.size() == found.values().stream().map(Range::first).distinct().count();
    if (!(alike || sure) || sizes.stream().anyMatch(size -> size > 10)) {
      return;
    }
    Set<Integer> starts = found.values().stream().map(Range::first).collect(Collectors.toSet());
    boolean split =
        sizes.equals(List.of(2))
            && (found.keySet().stream().allMatch(l -> l.contains("/"))
                || starts.stream().anyMatch(y -> starts.contains(y + 1)));
    found.forEach(
        (label, years) ->
            ranges.put(label, Period.ofYears(years.first(), split ? years.first() : years.last())));
    List<Column> parts = layout.columns.with(Role.WEEK, Role.MONTH);
    if (sizes.equals(List.of(2)) && !parts.isEmpty()) {
      String first = parts.get(0).profile.labels().stream().findFirst().orElse("");
      seasonStart = Dates.monthName(first).orElseGet(() -> Numerals.whole(first).orElse(0));
      notes.read(
          "Years such as %s are taken to start with the %s %s."
              .formatted(
                  Collections.min(found.keySet()),
                  Objects.requireNonNull(parts.get(0).role).id(),
                  first));
    } else if (split) {
      notes.warn(
          "Years such as %s are filed under the year in which they start."
              .formatted(Collections.min(found.keySet())));
    }
  }

  /** 2005-2010 and 2010-2015 run from the middle of one year to that of another, five years on. */
  private void findSharedEnds(Set<String> labels, Notes notes) {
    Map<String, Period> spans = new TreeMap<>();
    labels.stream()
        .filter(label -> label.length() > 7)
        .forEach(
            label ->
                Dates.parse(label, true)
                    .filter(p -> p.unit() == Period.Unit.YEAR && p.lastYear() > p.year())
                    .ifPresent(p -> spans.put(label, p)));
    List<Period> sorted = spans.values().stream().distinct().sorted().toList();
    boolean chain =
        sorted.size() > 1
            && sorted.get(0).length() > 2
            && IntStream.range(1, sorted.size())
                .allMatch(i -> sorted.get(i - 1).lastYear() == sorted.get(i).year());
    if (!spans.isEmpty() && layout.settings.text("yearEnds").map("shared"::equals).orElse(chain)) {
      spans.forEach(
          (label, period) ->
              ranges.put(label, Period.ofYears(period.year(), period.lastYear() - 1)));
      String first = Collections.min(spans.keySet());
      notes.read(
          "Periods such as %s end where the next begins, so that one is filed as %s."
              .formatted(first, ranges.get(first)));
    }
  }

  /**
   * Whether it is a week 53 of a year that has none. Unless the mapping names the weeks, it asks.
   */
  boolean isOddWeek(Function<Role, String> label, long line) {
    if (!label.apply(Role.WEEK).equals("53")
        || Stream.of(Role.DATE, Role.WEEK_START, Role.WEEK_END)
            .anyMatch(r -> !label.apply(r).isEmpty())) {
      return false;
    }
    Optional<Integer> year =
        dated(label.apply(Role.YEAR)).map(Period::year).filter(y -> week(y, 53).isEmpty());
    if (year.isPresent() && !mmwr && layout.settings.text("weeks").isEmpty()) {
      throw layout.asker().whichWeeks(line, year.get());
    }
    return year.isPresent();
  }

  private Optional<Period> week(int year, int number) {
    int own = number < seasonStart ? year + 1 : year;
    return mmwr ? Dates.mmwrWeek(own, number) : Dates.week(own, number);
  }

  private static Period.Unit spacing(List<LocalDate> days) {
    if (days.size() < ENOUGH_DATES
        && (days.size() < 2 || !days.get(0).plusYears(1).equals(days.get(1)))) {
      return Period.Unit.DAY;
    }
    LocalDate first = days.get(0);
    if (days.stream().allMatch(d -> d.getDayOfMonth() == first.getDayOfMonth())
        || days.stream().allMatch(d -> d.plusDays(1).getDayOfMonth() == 1)) {
      return days.stream().allMatch(d -> d.getMonth() == first.getMonth())
          ? Period.Unit.YEAR
          : Period.Unit.MONTH;
    }
    return days.stream().allMatch(d -> d.getDayOfWeek() == first.getDayOfWeek())
        ? Period.Unit.WEEK
        : Period.Unit.DAY;
  }

  /** The period that a row's time labels name; a role that is absent is blank. */
  Optional<Period> period(Function<Role, String> label) {
    String start =
        label.apply(Role.WEEK_START).isEmpty()
            ? label.apply(Role.DATE)
            : label.apply(Role.WEEK_START);
    if (!label.apply(Role.WEEK_END).isEmpty()) {
      return day(label.apply(Role.WEEK_END))
          .flatMap(
              last ->
                  start.isEmpty()
                      ? Optional.of(Period.ofWeek(last.minusDays(6)))
                      : day(start)
                          .flatMap(
                              first ->
                                  daily
                                      ? Optional.of(Period.ofDay(first))
                                      : Dates.span(first, last)));
    } else if (!label.apply(Role.WEEK_START).isEmpty()) {
      return day(start).map(Period::ofWeek);
    } else if (!start.isEmpty()) {
      return dated(start);
    }
    Optional<Period> year = dated(label.apply(Role.YEAR));
    if (!label.apply(Role.WEEK).isEmpty()) {
      String week = label.apply(Role.WEEK);
      OptionalInt number = Numerals.whole(week.replaceFirst("^\\p{L}+ ?", ""));
      return Dates.parse(week, dayFirst)
          .or(() -> year.flatMap(y -> week(y.year(), number.orElse(0))));
    }
    return label.apply(Role.MONTH).isEmpty()
        ? year
        : month(year, label.apply(Role.MONTH)).flatMap(m -> dayOf(m, label.apply(Role.DAY)));
  }

  private Optional<Period> month(Optional<Period> year, String label) {
    int number = Dates.monthName(label).orElseGet(() -> Numerals.whole(label).orElse(0));
    if (number >= 1 && number <= 12) {
      return year.filter(y -> y.year() == y.lastYear() || seasonStart > 0)
          .map(y -> Period.ofMonth(y.year() + (number < seasonStart ? 1 : 0), number));
    }
    return Dates.parseDate(label, dayFirst)
        .filter(p -> p.unit() != Period.Unit.YEAR)
        .map(p -> Period.ofMonth(p.year(), p.month()));
  }

  private static Optional<Period> dayOf(Period month, String label) {
    int day = Numerals.whole(label).orElse(0);
    return label.isEmpty()
        ? Optional.of(month)
        : Optional.of(Period.ofDay(month.start().plusDays(day - 1L)))
            .filter(p -> day >= 1 && day <= month.days());
  }

  private Optional<LocalDate> day(String label) {
    return Dates.parseDate(label, dayFirst)
        .filter(p -> p.unit() == Period.Unit.DAY)
        .map(Period::start);
  }

  private Optional<Period> dated(String label) {
    return Optional.ofNullable(ranges.get(label))
        .or(() -> Dates.parseDate(label, dayFirst))
        .map(period -> period.unit() == Period.Unit.DAY ? widen(period.start()) : period);
  }

  private Period widen(LocalDate day) {
    return switch (unit) {
      case DAY -> Period.ofDay(day);
      case WEEK -> Period.ofWeek(day);
      case MONTH -> Period.ofMonth(day.getYear(), day.getMonthValue());
      case YEAR -> Period.ofYear(day.getYear());
    };
  }
}
