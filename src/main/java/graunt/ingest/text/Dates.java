package graunt.ingest.text;

import graunt.compute.Internal;
import graunt.data.Period;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The spellings of years, months, weeks and days. */
public final class Dates {
  private static final int FIRST_YEAR = 1500;
  private static final int LAST_YEAR = 2300;

  /** A year of two digits below this is in the 2000s. */
  private static final int PIVOT = 50;

  private static final LocalDate SPREADSHEET_EPOCH = LocalDate.of(1899, 12, 30);
  private static final Pattern ASIDE =
      Pattern.compile(
          " ?(\\[.*\\]|\\(.*\\)|\\*+|[t ]\\d\\d?:\\d\\d.*|(?<=\\d) ?[pr])$|^(mid[- ]?|year ?|yr?|x)(?=\\d{4})");
  private static final Pattern YEARS = Pattern.compile("(\\d{4}) ?(?:-|to|/) ?(\\d{4})");
  private static final Pattern WEEK = Pattern.compile("(\\d{4})[- ]?(?:w|kw|sm|u|v)(\\d\\d?)");
  private static final Pattern SHORT_YEARS = Pattern.compile("(\\d{4})[-/](00|1[3-9]|[2-9]\\d)");
  private static final Pattern INTERVAL =
      Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)/(\\d{4}-\\d\\d-\\d\\d)");
  private static final Pattern UNKNOWN_WEEK = Pattern.compile("(\\d{4}-?)?W99");
  private static final Pattern PARTIAL =
      Pattern.compile("(?i)\\b(partial|year.to.date|ytd)\\b|(^|\\()incomplete($|\\))");
  private static final int LONGEST_SHORT_RANGE = 10;
  private static final Pattern DAY_AND_MONTH =
      Pattern.compile("(\\d\\d?)[-/.] ?(\\d\\d?)[-/.] ?(\\d{4}|\\d\\d)");
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})(?:[-/. ]|[- ]?m)(\\d\\d?)(?:(?:[-/.]|d)(\\d\\d?))?");
  private static final Pattern MONTH_FIRST = Pattern.compile("(\\d\\d?)[-/.](\\d{4})");
  private static final Pattern DIGITS = Pattern.compile("(\\d{5,6}|\\d{8})(?:\\.0+)?");
  private static final Pattern ONE_YEAR = Pattern.compile("\\d{4}([.,]0+)?|[12][,. ]\\d{3}");
  private static final Pattern ORDINAL = Pattern.compile("(?<=\\d)(st|nd|rd|th|er)\\b|\\bde\\b");
  private static final Pattern MONTH_CODE = Pattern.compile("m(0[1-9]|1[0-2])");
  private static final Pattern PART = Pattern.compile("\\d{1,8}|\\p{L}+");

  private Dates() {}

  public static boolean isYear(int number) {
    return number >= FIRST_YEAR && number <= LAST_YEAR;
  }

  /** Whether it is written like 03/04/2020, where the order of day and month must be known. */
  public static boolean needsOrder(String label) {
    return DAY_AND_MONTH.matcher(bare(label)).matches();
  }

  public static boolean isPeriod(String label) {
    return parse(label, true).isPresent()
        || (label.length() > 5 && needsOrder(label) && parse(label, false).isPresent());
  }

  public static Optional<Period> parse(String label, boolean dayFirst) {
    try {
      return label.length() > 60 || label.length() < 4
          ? Optional.empty()
          : period(bare(label), dayFirst).filter(p -> isYear(p.year()) && isYear(p.lastYear()));
    } catch (DateTimeException noSuchDay) {
      return Optional.empty();
    }
  }

  /** As {@link #parse}, with the numbers that only a column of dates can hold: 20200131, 43861. */
  public static Optional<Period> parseDate(String label, boolean dayFirst) {
    Matcher digits = DIGITS.matcher(label);
    if (!digits.matches()) {
      return parse(label, dayFirst);
    }
    String number = digits.group(1);
    if (number.length() == 5) {
      return Optional.of(serialDay(number));
    }
    return parse(
        number.substring(0, 4)
            + "-"
            + number.substring(4, 6)
            + (number.length() == 8 ? "-" + number.substring(6) : ""),
        dayFirst);
  }

  /** The day that a spreadsheet keeps as this count. */
  public static Period serialDay(String digits) {
    return Period.ofDay(SPREADSHEET_EPOCH.plusDays(Integer.parseInt(digits)));
  }

  /** 1 to 12, from a month's name or from a code such as M03. */
  public static OptionalInt monthName(String label) {
    String code = Words.squeeze(label);
    if (MONTH_CODE.matcher(code).matches()) {
      return OptionalInt.of(Integer.parseInt(code.substring(1)));
    }
    return Words.meanings(label).stream()
        .filter(m -> Character.isDigit(m.charAt(0)))
        .mapToInt(Integer::parseInt)
        .findAny();
  }

  /** The week of ISO 8601, which starts on a Monday. */
  public static Optional<Period> week(int year, int week) {
    LocalDate fourth = LocalDate.of(year, 1, 4);
    return fourth.range(IsoFields.WEEK_OF_WEEK_BASED_YEAR).isValidValue(week)
        ? Optional.of(Period.ofWeek(fourth.with(DayOfWeek.MONDAY).plusWeeks(week - 1L)))
        : Optional.empty();
  }

  /** The week of the United States' MMWR, which starts on a Sunday. The first holds 4 January. */
  @Internal
  public static Optional<Period> mmwrWeek(int year, int week) {
    LocalDate start =
        LocalDate.of(year, 1, 4)
            .with(TemporalAdjusters.previousOrSame(DayOfWeek.SUNDAY))
            .plusWeeks(week - 1L);
    return Optional.of(Period.ofWeek(start)).filter(p -> start.plusDays(3).getYear() == year);
  }

  /** The month, the year or the week of up to 14 days that runs from one day to another. */
  @Internal
  public static Optional<Period> span(LocalDate first, LocalDate last) {
    Period days = Period.ofWeek(first, last);
    return Stream.of(
            Period.ofMonth(first.getYear(), first.getMonthValue()), Period.ofYear(first.getYear()))
        .filter(whole -> whole.start().equals(first) && whole.end().equals(days.end()))
        .findFirst()
        .or(() -> Optional.of(days).filter(week -> week.days() >= 1 && week.days() <= 14));
  }

  /** Eurostat's week 99, for deaths whose week is not known. */
  @Internal
  public static boolean isUnknownWeek(String label) {
    return UNKNOWN_WEEK.matcher(label).matches();
  }

  /** Whether a label says that only a part of the period is counted. */
  @Internal
  public static boolean isPartial(String label) {
    return PARTIAL.matcher(label).find();
  }

  private static String bare(String label) {
    return ASIDE.matcher(Words.plain(Numerals.withoutExponent(label))).replaceAll("").strip();
  }

  private static Optional<Period> period(String text, boolean dayFirst) {
    if (ONE_YEAR.matcher(text).matches()) {
      return Optional.of(
          Period.ofYear(Integer.parseInt(text.replaceAll("\\D", "").substring(0, 4))));
    }
    Matcher m = YEARS.matcher(text);
    if (m.matches()) {
      return at(m, 1) <= at(m, 2)
          ? Optional.of(Period.ofYears(at(m, 1), at(m, 2)))
          : Optional.empty();
    } else if (m.usePattern(SHORT_YEARS).matches()) {
      int more = Math.floorMod(at(m, 2) - at(m, 1), 100);
      return Optional.of(Period.ofYears(at(m, 1), at(m, 1) + more))
          .filter(p -> more < LONGEST_SHORT_RANGE);
    } else if (m.usePattern(INTERVAL).matches()) {
      return span(LocalDate.parse(m.group(1)), LocalDate.parse(m.group(2)));
    } else if (m.usePattern(WEEK).matches()) {
      return week(at(m, 1), at(m, 2));
    } else if (m.usePattern(YEAR_FIRST).matches()) {
      return m.group(3) == null
          ? Optional.of(Period.ofMonth(at(m, 1), at(m, 2)))
          : day(at(m, 1), at(m, 2), at(m, 3));
    } else if (m.usePattern(MONTH_FIRST).matches()) {
      return Optional.of(Period.ofMonth(at(m, 2), at(m, 1)));
    } else if (m.usePattern(DAY_AND_MONTH).matches()) {
      return day(century(at(m, 3)), at(m, dayFirst ? 2 : 1), at(m, dayFirst ? 1 : 2));
    }
    return named(ORDINAL.matcher(text).replaceAll(""));
  }

  /** Jan-18, January 2018, 2018 Jan, 31 Jan 2018 or Jan 31, 2018. */
  private static Optional<Period> named(String text) {
    List<String> parts = PART.matcher(text).results().map(MatchResult::group).toList();
    List<String> words = parts.stream().filter(part -> Character.isLetter(part.charAt(0))).toList();
    int[] numbers =
        parts.stream().filter(part -> !words.contains(part)).mapToInt(Integer::parseInt).toArray();
    OptionalInt month = words.size() == 1 ? monthName(words.get(0)) : OptionalInt.empty();
    if (month.isEmpty() || numbers.length == 0 || numbers.length > 2) {
      return Optional.empty();
    }
    if (numbers.length == 1) {
      boolean dayWithNoYear = numbers[0] < 100 && !parts.get(0).equals(words.get(0));
      return dayWithNoYear
          ? Optional.empty()
          : Optional.of(Period.ofMonth(century(numbers[0]), month.getAsInt()));
    }
    int year = isYear(numbers[0]) ? 0 : 1;
    return day(century(numbers[year]), month.getAsInt(), numbers[1 - year]);
  }

  private static Optional<Period> day(int year, int month, int day) {
    return Optional.of(Period.ofDay(LocalDate.of(year, month, day)));
  }

  private static int century(int year) {
    return year >= 100 ? year : year + (year < PIVOT ? 2000 : 1900);
  }

  private static int at(Matcher match, int group) {
    return Integer.parseInt(match.group(group));
  }
}
