package graunt.ingest.layout;

import graunt.data.InputException;
import graunt.data.Sex;
import graunt.ingest.cells.Axis;
import graunt.ingest.cells.Cells;
import graunt.ingest.cells.Quantity;
import graunt.ingest.grid.Row;
import graunt.ingest.input.Doubt;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.MappingRules;
import graunt.ingest.input.Notes;
import graunt.ingest.input.Origin;
import graunt.ingest.input.Role;
import graunt.ingest.text.Numerals;
import graunt.ingest.text.Sexes;
import graunt.ingest.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Walks a table's body, and hands each value on with the key of its cell. */
final class TableReader {
  /** Takes a value, which is NaN where the file has a gap. */
  @FunctionalInterface
  interface Sink {
    void accept(Cells cells, long key, Quantity quantity, double value, Row row);
  }

  /** Weather records mark their gaps with these. */
  private static final Set<Double> SENTINELS =
      Set.of(-99.9, -99.99, -999.0, -999.9, -9999.0, -9999.9);

  /** A word among numbers that comes so often is a mark, and no slip. */
  private static final int RECURRING = 3;

  private static final Pattern MISSING_MARK =
      Pattern.compile("(?i)missing(?: value)? ?[:=] ?(-[\\d.]+)");

  /**
   * @param flags the column that marks its failed values, if any does
   */
  private record Source(Column column, Keys keys, boolean decimalComma, @Nullable Column flags) {}

  private final Layout layout;
  private final Notes notes;
  private final Labels labels;
  private final Measures measures;
  private final RowSieve sieve;
  private final List<Source> sources = new ArrayList<>();
  private final List<Column> sums;
  private final List<Column> multipliers;
  private final Set<String> statedMissing;
  private final Map<String, Long> gaps = new TreeMap<>();
  private long totals;
  private long unstated;
  private double unstatedDeaths;
  private double statedDeaths;

  /** The same deaths come again in each kind of total: over ages, over sexes, over both. */
  private final Map<Set<Role>, Double> unstatedByTotals = new HashMap<>();

  private final Set<String> zeros;
  private long zeroMarks;
  private final Map<String, Long> flagged = new TreeMap<>();
  private final ValueChecks checks;

  TableReader(Layout layout, Draft draft, Notes notes) {
    this.layout = layout;
    this.notes = notes;
    labels = new Labels(layout, notes);
    measures = new Measures(layout, labels, notes);
    sieve = new RowSieve(layout);
    checks = new ValueChecks(layout);
    zeros = Set.copyOf(Mapping.texts(layout.settings.get("zero")));
    sums = layout.columns.with(Role.SUM);
    multipliers = layout.columns.with(Role.MULTIPLIER);
    statedMissing = new HashSet<>(Mapping.texts(layout.settings.get("missing")));
    layout.table.preamble().stream()
        .flatMap(line -> MISSING_MARK.matcher(line).results())
        .forEach(mark -> statedMissing.add(mark.group(1)));
    Keys events = new Keys(layout, labels, draft.events, true);
    Keys people = new Keys(layout, labels, draft.people, false);
    DecimalMarks marks = new DecimalMarks(layout, notes);
    List<Column> values = layout.columns.values();
    Set<Map<Role, String>> ofEvents =
        values.stream()
            .filter(c -> !c.is(Role.EXPOSURE, Role.POPULATION))
            .map(TableReader::cellsOf)
            .collect(Collectors.toSet());
    for (Column column : values) {
      sources.add(
          new Source(
              column,
              ofEvents.contains(cellsOf(column)) ? events : people,
              marks.isComma(column),
              flags(column)));
    }
  }

  private @Nullable Column flags(Column column) {
    return column.flag.isEmpty()
        ? null
        : layout.columns.all().stream()
            .filter(other -> other.names().contains(Words.identity(column.flag)))
            .findFirst()
            .orElseThrow(
                () ->
                    MappingRules.refusal(
                        "names the flag " + Notes.quote(column.flag) + ", which is no column."));
  }

  /** "Total deaths" and "Population" are of the same people. */
  static Map<Role, String> cellsOf(Column column) {
    Map<Role, String> facets = new HashMap<>(column.facets);
    facets.computeIfPresent(
        Role.SEX, (role, label) -> Sexes.word(label).map(Sex::id).orElse(label));
    facets.remove(Role.SEX, Sex.TOTAL.id());
    return facets;
  }

  void read(Sink sink) {
    layout.table.body(
        raw -> {
          if (!startsSection(raw)) {
            sieve.pass(raw, this::hasReadableKeys).ifPresent(row -> read(row, sink));
          }
        });
    checks.finish();
    report();
  }

  /** A line that says only "Females" or "2020", in a table with no column for that. */
  private boolean startsSection(Row row) {
    if ((row.cells().size() > 1 && !row.get(0).isEmpty())
        || row.filled() != 1
        || layout.isSeries()
        || row.text().length() < 3) {
      return false;
    }
    // A footnote's number may follow a word.
    String text = row.text().replaceFirst("(?<=\\p{L}) ?\\d{1,2}$", "");
    Role role =
        text.matches("\\d{4}") && layout.constants.containsKey(Role.YEAR) ? Role.YEAR : Role.SEX;
    if (layout.columns.covers(role) || (role == Role.SEX && Sexes.word(text).isEmpty())) {
      return false;
    }
    layout.constants.put(role, text);
    sources.stream().map(Source::keys).distinct().forEach(Keys::reset);
    notes.read(
        "The rows under the heading %s are taken to be of that %s."
            .formatted(Notes.quote(text), role.id()));
    return true;
  }

  private boolean hasReadableKeys(Row row) {
    try {
      sources.get(0).keys.of(row, sources.get(0).column);
      return true;
    } catch (InputException notData) {
      return false;
    }
  }

  private void read(Row row, Sink sink) {
    for (Column sum : sums) {
      if (row.get(sum.index).isEmpty() || Words.means(row.get(sum.index), "total")) {
        totals++;
        return;
      }
    }
    for (Source source : sources) {
      Measures.Measure measure = measures.of(row, source.column);
      if (measure == null) {
        continue;
      }
      long key = source.keys.of(row, source.column);
      if (key == Keys.TOTAL) {
        totals++;
        continue;
      }
      double value = value(row, source, measure);
      if (key == Keys.UNKNOWN) {
        unstated++;
        if (measure.quantity() == Quantity.DEATHS && value > 0) {
          unstatedDeaths += value;
          unstatedByTotals.merge(labels.at(row, source.column).totals(), value, Double::sum);
          source.keys.cells().unstatedDeaths += value;
        }
      } else {
        statedDeaths += measure.quantity() == Quantity.DEATHS && value > 0 ? value : 0;
        checks.see(
            source.column, measure, source.keys.cells().ages.get(Axis.AGE.of(key)), value, row);
        sink.accept(source.keys.cells(), key, measure.quantity(), value, row);
      }
    }
  }

  private double value(Row row, Source source, Measures.Measure measure) {
    String cell = labels.text(source.column, row.get(source.column.index));
    double value = cell.isEmpty() ? Double.NaN : Numerals.parse(cell, source.decimalComma);
    if (source.flags != null
        && labels.text(source.flags, row.get(source.flags.index)).equals("failed")) {
      gaps.merge("that failed a quality check", 1L, Long::sum);
      return Double.NaN;
    } else if (Double.isNaN(value) && zeros.contains(cell)) {
      zeroMarks++;
      return 0;
    }
    boolean sentinel = value < 0 && layout.isSeries() && SENTINELS.contains(value);
    if (sentinel
        || statedMissing.contains(cell)
        || (Double.isNaN(value) && Numerals.isMissing(cell))) {
      gaps.merge(cell.isEmpty() ? "blank" : Notes.quote(cell), 1L, Long::sum);
      return Double.NaN;
    }
    if (Double.isNaN(value)
        && source.column.profile.uses(cell) >= RECURRING
        && cell.chars().noneMatch(Character::isDigit)) {
      throw layout.asker().whatMarkMeans(row.line(), source.column, cell, layout.settings);
    }
    if (Double.isNaN(value)) {
      throw fault(
          row,
          source,
          cell,
          Numerals.isNumber(cell)
              ? "has another decimal mark than the rest of its column. Use one mark throughout."
              : "is not a number. Correct it; if it marks a gap, list it under \"missing\" in the mapping.");
    }
    String flag = Numerals.flag(cell);
    if (!flag.isEmpty()) {
      flagged.merge(flag, 1L, Long::sum);
    }
    if (value < 0 && !layout.isSeries() && measure.quantity() != Quantity.IMPROVEMENT) {
      throw fault(
          row,
          source,
          cell,
          "is negative, which %s cannot be. Correct it; if it marks a gap, list it under \"missing\" in the mapping."
              .formatted(measure.quantity().word));
    }
    double per = measure.per();
    if (per == 1 && (measure.quantity().isRate() || measure.quantity() == Quantity.IMPROVEMENT)) {
      per = cell.endsWith("%") ? 100 : cell.endsWith("‰") ? 1000 : 1;
    }
    for (Column multiplier : multipliers) {
      per /= Math.pow(10, Numerals.whole(row.get(multiplier.index)).orElse(0));
    }
    double scaled = per == 1 ? value : scale(value, per);
    if (Math.abs(scaled) > 1e100) {
      throw fault(row, source, cell, "is too large to be right. Correct it.");
    }
    return scaled;
  }

  /** In decimal, so that 2.17 per mille is 0.00217 and not a digit off in the 17th place. */
  private static double scale(double value, double per) {
    double digits = Math.log10(per);
    if (Math.abs(digits) > 30 || Math.abs(digits - Math.rint(digits)) > 1e-9) {
      return value / per;
    }
    return BigDecimal.valueOf(value).scaleByPowerOfTen((int) -Math.rint(digits)).doubleValue();
  }

  private InputException fault(Row row, Source source, String cell, String text) {
    return new InputException(
        "%s: %s in %s %s"
            .formatted(
                layout.table.origin().line(row.line()), Notes.quote(cell), source.column, text));
  }

  private void report() {
    Origin origin = layout.table.origin();
    sieve.report(notes);
    if (!gaps.isEmpty()) {
      String text =
          "%s: taken as missing, not as zero: %s."
              .formatted(
                  origin,
                  Notes.list(
                      gaps.entrySet().stream()
                          .map(gap -> Notes.count(gap.getValue(), "cell") + " " + gap.getKey())
                          .toList()));
      notes.read(text);
    }
    if (zeroMarks > 0) {
      notes.read(
          "%s: %s marked %s are taken as zero."
              .formatted(
                  origin,
                  Notes.count(zeroMarks, "cell"),
                  Notes.list(zeros.stream().sorted().map(Notes::quote).toList())));
    }
    if (!flagged.isEmpty()) {
      notes.read(
          "%s: stored as given, though the publisher flags them: %s."
              .formatted(
                  origin,
                  Notes.list(
                      flagged.entrySet().stream()
                          .map(
                              f ->
                                  Notes.count(f.getValue(), "value")
                                      + " "
                                      + Notes.quote(f.getKey()))
                          .toList())));
    }
    if (totals > 0) {
      notes.dropped(
          "%s: left out %s in rows of totals.".formatted(origin, Notes.count(totals, "value")));
    }
    if (unstatedDeaths > Doubt.MUCH * (unstatedDeaths + statedDeaths)) {
      notes.doubt(
          Doubt.Kind.LOSS,
          "%s: of the deaths, %s%% are left out, as their age, sex or date is not stated."
              .formatted(
                  origin, Math.round(100 * unstatedDeaths / (unstatedDeaths + statedDeaths))),
          List.of());
    }
    if (unstated > 0) {
      notes.dropped(
          "%s: left out %s whose age, sex or date is not stated (%s)."
              .formatted(
                  origin,
                  Notes.count(unstated, "value"),
                  Notes.count(
                      Math.round(unstatedByTotals.values().stream().reduce(0.0, Math::max)),
                      "known death")));
    }
    if (!sums.isEmpty()) {
      notes.derived("The rows are added up over " + Notes.list(sums) + ".");
    }
    if (!multipliers.isEmpty()) {
      notes.derived(
          "The values are multiplied by ten to the power in " + Notes.list(multipliers) + ".");
    }
  }
}
