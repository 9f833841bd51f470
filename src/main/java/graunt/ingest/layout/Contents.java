package graunt.ingest.layout;

import graunt.data.Countries;
import graunt.data.Period;
import graunt.ingest.grid.Heading;
import graunt.ingest.grid.Profile;
import graunt.ingest.input.Role;
import graunt.ingest.text.Ages;
import graunt.ingest.text.AreaCodes;
import graunt.ingest.text.Dates;
import graunt.ingest.text.Numerals;
import graunt.ingest.text.Sexes;
import graunt.ingest.text.Words;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a column's cells say of its role. */
final class Contents {
  private static final Pattern ICD = Pattern.compile("[A-Z]\\d\\d(\\.?\\d)?(-[A-Z]\\d\\d)?");
  private static final Role[] DATES = {Role.YEAR, Role.DATE, Role.WEEK_START, Role.WEEK_END};

  private final Columns columns;

  /** The roles that columns have, and those that run across: a wide table is searched once. */
  private final Set<Role> held = EnumSet.noneOf(Role.class);

  private final Set<Role> across = EnumSet.noneOf(Role.class);
  private final boolean datedByValues;

  private Contents(Columns columns) {
    this.columns = columns;
    datedByValues =
        columns.all().stream()
            .anyMatch(c -> c.is(DATES) ? fitsAny(Role.YEAR, c) : c.role == null && holdsTime(c));
  }

  /** Takes away the roles that the cells deny, and gives those that they show. */
  static void read(Columns columns) {
    Contents contents = new Contents(columns);
    columns.all().forEach(contents::check);
    for (Column column : columns.all()) {
      contents.hold(column);
      contents.across.addAll(column.holdsValues() ? column.facets.keySet() : Set.of());
    }
    contents.time();
    contents.ageWidths();
    for (Column column : columns.all()) {
      if (column.role == null) {
        contents.suggest(column);
        contents.hold(column);
      }
    }
  }

  private void hold(Column column) {
    if (column.role != null) {
      held.add(column.role);
    }
  }

  private boolean covers(Role role) {
    return held.contains(role) || across.contains(role);
  }

  /** A header can mislead: "day" may hold dates, and "time", "weekend" or "x" anything. */
  private void check(Column column) {
    Role role = column.role;
    Profile cells = column.profile;
    if (cells.filled() == 0 && (column.isKey() || column.header.isEmpty())) {
      column.role = Role.IGNORE;
    } else if ((column.traits.contains(Heading.Trait.TOTAL)
            || (column.index == 0 && column.is(Role.VALUE) && !column.stated))
        && !cells.hasNumbers()
        && !cells.labels().stream().allMatch(Numerals::isMissing)) {
      // Words under it: the header only looks like a total, an age or a year.
      column.become(null);
    } else if (column.is(Role.DAY, Role.WEEK) && cells.mostly(Contents::isDay)) {
      column.become(role == Role.DAY ? Role.DATE : Role.WEEK_START);
    } else if (role != null
        && (column.is(DATES) || column.is(Role.DAY))
        && datedByValues
        && !fitsAny(role, column)) {
      column.become(null);
    } else if (column.is(Role.AREA)
        && (cells.mostly(label -> label.matches("(?i)urban|rural"))
            || (cells.count(Numerals.Shape.POINT) > cells.filled() / 2
                && !cells.mostly(label -> Numerals.whole(label).isPresent())))) {
      column.become(null);
    } else if (column.is(Role.MEASURE)
        && Words.means(column.header, "units")
        && cells.labels().stream().allMatch(Contents::isUnit)
        && columns.with(Role.MEASURE).size() + columns.with(Role.DEATHS).size() > 1) {
      column.become(Role.UNIT);
    }
  }

  /** A column of dates or years is the time, whatever its header. Dates outrank years. */
  private void time() {
    if (across.contains(Role.YEAR)
        || Stream.of(Role.DATE, Role.WEEK_START, Role.WEEK_END).anyMatch(held::contains)) {
      return;
    }
    int years =
        columns.with(Role.YEAR).stream().mapToInt(c -> c.profile.labels().size()).max().orElse(0);
    boolean parts = covers(Role.MONTH) || covers(Role.WEEK);
    columns.all().stream()
        .filter(c -> c.role == null && holdsTime(c))
        .filter(
            c ->
                years == 0
                    || (!parts
                        && !c.profile.isNumeric()
                        && c.profile.mostly(Contents::isDay)
                        && c.profile.labels().size() > years))
        .min(Comparator.comparing(Column::isMetadata).thenComparing(c -> c.profile.isNumeric()))
        .ifPresent(
            column -> {
              column.role =
                  years == 0 && !(parts && column.profile.mostly(Contents::isDay))
                      ? Role.YEAR
                      : Role.DATE;
              hold(column);
            });
  }

  /** Numbers are years if their place or header hints at it, or if they go in even steps. */
  private boolean holdsTime(Column column) {
    Profile cells = column.profile;
    if (!cells.mostly(label -> Dates.isPeriod(label) || (label.length() == 8 && isDay(label)))) {
      return false;
    }
    return column.index == 0
        || !cells.isNumeric()
        || cells.mostly(label -> label.length() == 8)
        || Words.of(column.header).stream()
            .anyMatch(word -> Words.means(word, "year") || Words.means(word, "date"))
        || (column.index < columns.all().size() - 1
            && (steps(column).size() == 1 || (cells.labels().size() == 1 && cells.filled() > 2)));
  }

  /** The differences between a column's whole numbers, in the order in which they first appear. */
  private static Set<Integer> steps(Column column) {
    int[] numbers =
        column.profile.labels().stream()
            .limit(300)
            .flatMapToInt(l -> Numerals.whole(l).stream())
            .toArray();
    return IntStream.range(1, numbers.length)
        .mapToObj(i -> numbers[i] - numbers[i - 1])
        .collect(Collectors.toSet());
  }

  /** "Age interval" holds the ages themselves, unless it has numbers beside a column of ages. */
  private void ageWidths() {
    List<Column> widths =
        columns.all().stream()
            .filter(c -> !c.stated && Words.means(c.header, "span") && c.profile.isNumeric())
            .toList();
    if (widths.size() == 1
        && columns.with(Role.AGE).stream()
            .anyMatch(
                c ->
                    !widths.contains(c)
                        && c.profile.mostly(l -> Ages.isBare(l) || l.endsWith("+")))) {
      widths.get(0).role = Role.AGE_WIDTH;
    }
  }

  private void suggest(Column column) {
    Profile cells = column.profile;
    List<String> words = Words.of(column.header);
    boolean numeric = cells.isNumeric();
    if (numeric) {
      column.role = !covers(Role.AGE) && holdsAges(column, words) ? Role.AGE : null;
    } else if (!covers(Role.MONTH)
        && cells.labels().size() > 2
        && cells.mostly(l -> Dates.monthName(l).isPresent())) {
      column.role = Role.MONTH;
    } else if (!covers(Role.SEX) && cells.mostly(l -> l.length() > 2 && fits(Role.SEX, l))) {
      column.role = Role.SEX;
    } else if (!covers(Role.AGE) && areAges(cells)) {
      column.role = Role.AGE;
    } else if (!held.contains(Role.UNIT)
        && Words.means(column.header, "units")
        && cells.labels().stream().anyMatch(Contents::scales)) {
      column.role = Role.UNIT;
    } else if (!held.contains(Role.MEASURE)
        && held.contains(Role.VALUE)
        && cells.labels().stream().limit(50).anyMatch(Contents::isMeasure)) {
      column.role = Role.MEASURE;
    } else if (cells.mostly(AreaCodes::isBritish)) {
      column.role = Role.AREA;
      column.traits.add(Heading.Trait.CODE);
      columns.all().stream()
          .skip(column.index + 1L)
          .limit(1)
          .filter(next -> next.role == null && !next.profile.isNumeric())
          .forEach(next -> next.role = Role.AREA_NAME);
    } else if (words.stream().anyMatch(w -> Words.means(w, "cause"))) {
      column.role = Role.CAUSE;
      column.traits.addAll(words.contains("code") ? Set.of(Heading.Trait.CODE) : Set.of());
    } else if (!held.contains(Role.AREA) && cells.mostly(l -> Countries.find(l).isPresent())) {
      column.role = Role.AREA;
    } else if (column.header.isEmpty()
        && column.index > 0
        && columns.all().get(column.index - 1).is(Role.AREA)) {
      column.role = Role.AREA_NAME;
    } else if (!held.contains(Role.AREA)
        && words.size() > 1
        && words.get(0).length() > 4
        && Words.means(words.get(0), "area")) {
      column.role = Role.AREA;
    } else if (column.header.isEmpty()
        && !covers(Role.CAUSE)
        && cells.labels().size() > 2
        && cells.mostly(ICD.asMatchPredicate())) {
      column.role = Role.CAUSE;
    }
  }

  /** A first label that is not read, such as "Newborn", does not count against the others. */
  private static boolean areAges(Profile cells) {
    return cells.mostly(l -> fits(Role.AGE, l))
        || (cells.labels().size() > 2
            && cells.labels().stream()
                .skip(1)
                .allMatch(l -> fits(Role.AGE, l) || Words.means(l, "total")));
  }

  /** For a column of numbers. */
  private boolean holdsAges(Column column, List<String> words) {
    if (!areAges(column.profile)) {
      return false;
    }
    boolean rowNames =
        column.index == 0
            && (column.header.isEmpty() || Role.named(column.header).isPresent())
            && (across.contains(Role.YEAR) || across.contains(Role.SEX))
            && !held.contains(Role.AREA)
            && !held.contains(Role.YEAR);
    // A run from 1 to 12 or to 53 is as likely of months or weeks.
    boolean run =
        columns.isHeadless()
            && column.index < Math.min(3, columns.all().size() - 1)
            && !steps(column).isEmpty()
            && Set.of(1, 4, 5, 10).containsAll(steps(column))
            && !(column.profile.labels().iterator().next().equals("1")
                && column.profile.labels().size() <= 53);
    return rowNames || run || words.stream().anyMatch(w -> w.length() > 1 && Words.means(w, "age"));
  }

  private static boolean isMeasure(String label) {
    Heading heading = Heading.of(label);
    return label.length() > 1
        && (heading.has(Heading.Trait.M_OR_Q)
            || (heading.role() != null && Role.MEASURES.contains(heading.role())));
  }

  private static boolean isUnit(String label) {
    return scales(label) || Words.means(label, "value");
  }

  /** Whether a unit makes something else of a number than a plain count. */
  private static boolean scales(String unit) {
    return Heading.per(Words.plain(unit)) != 1
        || Words.means(unit, "share")
        || unit.matches("(?i)rates?");
  }

  private static boolean fitsAny(Role role, Column column) {
    return column.profile.labels().stream().limit(300).anyMatch(label -> fits(role, label));
  }

  private static boolean isDay(String label) {
    return Dates.parseDate(label, true)
        .or(() -> Dates.parseDate(label, false))
        .filter(p -> p.unit() == Period.Unit.DAY)
        .isPresent();
  }

  static boolean fits(Role role, String label) {
    return switch (role) {
      case YEAR, DATE, WEEK_START, WEEK_END ->
          Dates.isPeriod(label)
              || isDay(label)
              || label.matches("\\d{6}|\\d{4}[-/]\\d\\d|\\d{4}[-+]");
      case DAY -> Numerals.whole(label).isPresent();
      case MONTH -> Dates.monthName(label).isPresent() || Dates.isPeriod(label);
      case AGE -> Ages.parse(label).isPresent();
      case SEX -> Sexes.word(label).isPresent();
      default -> true;
    };
  }
}
