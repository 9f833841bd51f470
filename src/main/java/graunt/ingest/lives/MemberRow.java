package graunt.ingest.lives;

import graunt.data.Lives;
import graunt.data.Lives.Field;
import graunt.data.Period;
import graunt.ingest.grid.Row;
import graunt.ingest.input.Role;
import graunt.ingest.text.Dates;
import graunt.ingest.text.Words;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;

/** Reads one row as a record of {@link Lives}, or says what is wrong with it. */
final class MemberRow {
  static final String UNDATED_DEATH = "of a death with no date";

  private static final int OLDEST = 120;
  private static final int YOUNGEST_AT_ENTRY = 15;

  final double[] values = new double[Field.values().length];
  private final MemberSheet sheet;
  private final Row row;
  private String flaw = "";

  /**
   * @param timesAYear by column
   */
  MemberRow(MemberSheet sheet, Row row, Map<Integer, Double> timesAYear) {
    this.sheet = sheet;
    this.row = row;
    Arrays.fill(values, Double.NaN);
    require(row.filled() > 2, "that is no member's, such as a total or a remark");
    require(sheet.sex(row).isPresent(), "with no known sex");
    MemberValues.State state = sheet.state(row);
    boolean died =
        (sheet.columns.has(Role.BIRTH) ? dates() : ages()) || state == MemberValues.State.DEAD;
    boolean ended = !Double.isNaN(get(Field.EXIT)) || !Double.isNaN(get(Field.EXIT_AGE));
    require(ended || !died, UNDATED_DEATH);
    require(ended || state != MemberValues.State.LEFT, "of a leaver with no date of exit");
    if (sheet.columns.has(Role.STATUS) || sheet.columns.has(Role.DEATH_DATE)) {
      set(Field.DIED, died ? 1 : 0);
    }
    if (sheet.tellsDeferred()) {
      boolean flagged = Words.identity(sheet.cell(row, Role.DEFERRED)).matches("1|y|yes|true");
      set(Field.DEFERRED, flagged || state == MemberValues.State.DEFERRED ? 1 : 0);
    }
    set(Field.PENSION_AGE, age(Role.PENSION_AGE));
    timesAYear.forEach(
        (column, times) -> {
          double amount = times * number(row.get(column), "pension");
          require(!(amount < 0), "with a negative pension");
          if (!Double.isNaN(amount)) {
            set(Field.AMOUNT, amount + (Double.isNaN(get(Field.AMOUNT)) ? 0 : get(Field.AMOUNT)));
          }
        });
  }

  /** Why it must be left out, or "". */
  String flaw() {
    return flaw;
  }

  /** Whether there is a date of death. */
  private boolean dates() {
    double entry = day(Role.ENTRY);
    double left = day(Role.EXIT);
    double death = day(Role.DEATH_DATE);
    // One who left alive and died later is no death of the scheme's.
    boolean died = !Double.isNaN(death) && !(left + Lives.DAYS_A_YEAR / 12 < death);
    double exit = died ? death : left;
    double birth = day(Role.BIRTH);
    double first = !Double.isNaN(entry) ? entry : !Double.isNaN(exit) ? exit : sheet.today;
    if (birth + YOUNGEST_AT_ENTRY * Lives.DAYS_A_YEAR > first
        && MemberValues.lacksCentury(sheet.cell(row, Role.BIRTH))) {
      birth = Lives.date(birth).minusYears(100).toEpochDay();
    }
    require(!Double.isNaN(birth), "with no date of birth");
    require(!(exit < entry), "with the exit before the entry");
    require(first >= birth, "with an impossible age: born after the entry or the exit");
    require(
        (Double.isNaN(exit) ? first : exit) - birth <= OLDEST * Lives.DAYS_A_YEAR,
        "with an impossible age, above " + OLDEST);
    require(
        !sheet.columns.has(Role.ENTRY)
            || !Double.isNaN(entry)
            || sheet.state(row) == MemberValues.State.DEFERRED
            || sheet.columns.has(Role.DEFERRED),
        "with no date of entry");
    set(Field.BIRTH, birth);
    set(Field.ENTRY, entry);
    set(Field.EXIT, exit);
    return died;
  }

  private boolean ages() {
    if (sheet.columns.has(Role.EXIT_AGE)) {
      set(Field.ENTRY_AGE, age(Role.ENTRY_AGE));
      set(Field.EXIT_AGE, age(Role.EXIT_AGE));
      require(
          !Double.isNaN(get(Field.ENTRY_AGE) + get(Field.EXIT_AGE)),
          "with no age at entry or exit");
      require(get(Field.EXIT_AGE) >= get(Field.ENTRY_AGE), "with the exit before the entry");
      double day = day(Role.ENTRY);
      set(
          Field.ENTRY_YEAR,
          Double.isNaN(day)
              ? number(sheet.cell(row, Role.ENTRY_YEAR), "year")
              : 1970 + day / 365.2425);
      require(
          !(sheet.columns.has(Role.ENTRY_YEAR) || sheet.columns.has(Role.ENTRY))
              || Dates.isYear((int) get(Field.ENTRY_YEAR)),
          "with no year of entry");
    } else {
      set(Field.AGE, age(Role.AGE));
      require(!Double.isNaN(get(Field.AGE)), "with no age");
      require(
          Double.isNaN(day(Role.DEATH_DATE)) && Double.isNaN(day(Role.EXIT)),
          "of a member who has died or left");
    }
    return false;
  }

  private double age(Role role) {
    double age = number(sheet.cell(row, role), "age");
    require(!(age < 0 || age > OLDEST), "with an impossible age, below 0 or above " + OLDEST);
    return age;
  }

  private double number(String cell, String what) {
    double value = cell.isEmpty() ? Double.NaN : sheet.number(cell);
    require(
        !Double.isNaN(value) || MemberValues.isBlank(cell), "whose " + what + " cannot be read");
    return value;
  }

  private double day(Role role) {
    String cell = sheet.cell(row, role);
    Optional<Period> period = sheet.period(cell);
    long day = period.map(known -> known.start().toEpochDay() + known.days() / 2).orElse(0L);
    // Spreadsheets count from 1900, and so show an empty date as its first day.
    boolean empty =
        period.isEmpty() || (role != Role.BIRTH && (Math.abs(day + 25_567) < 3 || day > 47_000));
    require(period.isPresent() || MemberValues.isNoDate(cell), "with a date that cannot be read");
    return empty ? Double.NaN : day;
  }

  private double get(Field field) {
    return values[field.index()];
  }

  private void set(Field field, double value) {
    values[field.index()] = value;
  }

  private void require(boolean holds, String otherwise) {
    flaw = holds || !flaw.isEmpty() ? flaw : otherwise;
  }
}
