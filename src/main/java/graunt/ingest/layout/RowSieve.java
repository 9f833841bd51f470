package graunt.ingest.layout;

import graunt.data.InputException;
import graunt.data.Period;
import graunt.data.Range;
import graunt.ingest.grid.Grid;
import graunt.ingest.grid.Row;
import graunt.ingest.grid.Table;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.Notes;
import graunt.ingest.input.Origin;
import graunt.ingest.input.Role;
import graunt.ingest.text.Dates;
import graunt.ingest.text.Numerals;
import graunt.ingest.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sorts a table's rows into data, notes and rows that the mapping leaves out. */
final class RowSieve {
  private static final Pattern REMARK =
      Pattern.compile("(?i)# .*|.*:|(sources?|notes?|footnotes?|last updated)\\b.*");
  private static final Pattern UNSPLIT_ROW =
      Pattern.compile(
          "\\d{1,4}[^ ;,\\t|]*[;,|].*[;,|] ?[\\d.,]+|\\d{4}(?: \\S++){0,30} [\\d.,]+ [\\d.,]+");

  private static final Pattern FOOTNOTES = Pattern.compile("(?i)(foot)?notes?:?|symbol legend:");

  private static final Pattern YES = Pattern.compile("(?i)yes|y|true|1");
  private static final Pattern FAILED =
      Pattern.compile("(?i)fail(ed)?|invalid|erroneous|rejected|bad");

  private final Layout layout;
  private final List<Column> values;
  private final Map<Column, Set<String>> wanted = new LinkedHashMap<>();
  private final Map<Column, String> above = new LinkedHashMap<>();

  /** Columns that repeat a key, as where two tables stand side by side, each with that key. */
  private final Map<Column, Column> twins = new LinkedHashMap<>();

  /** The labels that mark a row as counting a part of its period, or as failing a check. */
  private final Map<Column, Set<String>> unsound = new LinkedHashMap<>();

  private final Map<String, Long> leftOut = new TreeMap<>();
  private long passed;
  private boolean inFootnotes;
  private long beyondHeader;
  private final int lastUsed;
  private final Set<Integer> remarks = new TreeSet<>();
  private long filtered;
  private long grandTotals;

  RowSieve(Layout layout) {
    this.layout = layout;
    values = layout.columns.values();
    ColumnSettings where = new ColumnSettings(layout.settings, "where");
    List<Column> keys = layout.columns.with(Role.YEAR, Role.AGE, Role.SEX);
    for (Column column : layout.columns.all()) {
      where
          .of(column)
          .ifPresent(
              labels ->
                  wanted.put(
                      column,
                      Mapping.texts(labels).stream()
                          .map(Words::identity)
                          .collect(Collectors.toSet())));
      markUnsound(column);
      keys.stream()
          .filter(
              key ->
                  column.is(Role.IGNORE)
                      && !column.stated
                      && !key.header.isEmpty()
                      && key.header.equals(column.header))
          .forEach(key -> twins.put(column, key));
      if (repeatsFromAbove(column)) {
        above.put(column, "");
      }
    }
    lastUsed =
        layout.columns.all().stream()
            .filter(c -> c.isKey() || c.holdsValues())
            .mapToInt(c -> c.index)
            .max()
            .orElse(0);
  }

  /** A year that is not over does not make its months or weeks partial. */
  private void markUnsound(Column column) {
    if (layout.isSeries()
        || layout.settings.is("partial", "keep")
        || column.holdsValues()
        || (column.isKey() && !Role.TIMES.contains(column.role))) {
      return;
    }
    boolean finer =
        layout.columns.has(Role.MONTH, Role.WEEK, Role.DATE, Role.WEEK_START, Role.WEEK_END);
    boolean flags = UnusedColumns.holdsFlags(column);
    boolean yesOrNo = column.isUnused() && Dates.isPartial(column.header.replace('_', ' '));
    for (String label : column.profile.labels()) {
      boolean partial =
          Dates.isPartial(label)
              && !(finer
                  && Dates.parse(label, true)
                      .filter(p -> p.unit() == Period.Unit.YEAR)
                      .isPresent());
      if (partial
          || (yesOrNo && YES.matcher(label).matches())
          || (flags && FAILED.matcher(label).matches())) {
        unsound.computeIfAbsent(column, c -> new HashSet<>()).add(label);
      }
    }
  }

  /** Merged cells leave a label in the first of its rows alone. */
  private boolean repeatsFromAbove(Column column) {
    boolean alone =
        column.is(Role.AGE, Role.SEX, Role.CAUSE)
            || (column.is(Role.YEAR) && !layout.columns.has(Role.DATE, Role.WEEK_START))
            || (column.is(Role.AREA) && !layout.columns.has(Role.AREA_NAME));
    return layout
        .settings
        .text("blank")
        .map(blank -> blank.equals("above") && column.isKey())
        .orElse(alone && 2 * column.profile.filled() <= layout.table.rows());
  }

  /** The row, with labels filled in from above, if it is one to read. */
  Optional<Row> pass(Row raw, Predicate<Row> hasReadableKeys) {
    if (!isData(raw, hasReadableKeys)) {
      inFootnotes |= passed > 0 && FOOTNOTES.matcher(raw.text()).matches();
      if (raw.filled() == 1 && UNSPLIT_ROW.matcher(raw.text()).matches()) {
        throw fault(
            raw, "does not use the separator of the other rows. Give all rows the same one.");
      }
      remarks.add((int) raw.line());
      return Optional.empty();
    }
    if (isGrandTotal(raw)) {
      grandTotals++;
      return Optional.empty();
    }
    requireWidth(raw);
    requireSameKeys(raw);
    Row row = above.isEmpty() ? raw : filledIn(raw);
    for (Map.Entry<Column, Set<String>> filter : wanted.entrySet()) {
      if (!filter.getValue().contains(Words.identity(row.get(filter.getKey().index)))) {
        filtered++;
        return Optional.empty();
      }
    }
    for (Map.Entry<Column, Set<String>> marks : unsound.entrySet()) {
      String label = row.get(marks.getKey().index);
      if (marks.getValue().contains(label)) {
        leftOut.merge(Notes.quote(label) + " in " + marks.getKey(), 1L, Long::sum);
        return Optional.empty();
      }
    }
    passed++;
    return Optional.of(row);
  }

  private boolean isData(Row row, Predicate<Row> hasReadableKeys) {
    String first = row.get(0);
    if (!first.isEmpty()
        && !Character.isDigit(first.charAt(0))
        && row.filled() <= 4
        && REMARK.matcher(first).matches()) {
      return false;
    }
    for (Column column : values) {
      if (Numerals.isNumber(row.get(column.index))) {
        // In a line of prose that was cut at its spaces, a number may fall anywhere.
        return layout.table.separator() != Grid.SPACES
            || row.cells().stream().filter(Numerals::isNumber).count() * 3 > row.filled()
            || hasReadableKeys.test(row);
      }
    }
    if (inFootnotes) {
      return false;
    }
    boolean gaps = values.stream().allMatch(c -> Numerals.isMissing(row.get(c.index)));
    boolean keyed =
        layout.columns.covers(Role.YEAR)
            ? layout.columns.has(Role.YEAR, Role.AGE)
            : layout.columns.has(Role.DATE, Role.WEEK_START, Role.AGE, Role.MONTH);
    boolean labelled = row.filled() > 1 || (keyed && row.written() > lastUsed);
    return labelled && (gaps || keyed) && hasReadableKeys.test(row);
  }

  /** "Total" in the first cell, with a blank where the row should say what it is for. */
  private boolean isGrandTotal(Row row) {
    return row.get(0).regionMatches(true, 0, "total", 0, "total".length())
        && Words.means(row.get(0), "total")
        && !layout.settings.is("blank", "total")
        && layout.columns.all().stream()
            .anyMatch(
                c ->
                    c.isKey()
                        && !c.is(Role.AGE_END)
                        && !above.containsKey(c)
                        && row.get(c.index).isEmpty()
                        && c.profile.filled() >= layout.table.rows() - 1);
  }

  private void requireSameKeys(Row row) {
    twins.forEach(
        (twin, key) -> {
          if (!row.get(twin.index).isEmpty() && !row.get(twin.index).equals(row.get(key.index))) {
            List<Column> starts =
                Stream.concat(
                        Stream.of(key),
                        twins.keySet().stream().filter(c -> key.equals(twins.get(c))))
                    .sorted(Comparator.comparingInt(c -> c.index))
                    .toList();
            throw layout
                .asker()
                .ofRoles()
                .whichTable(
                    layout.origin().line(row.line())
                        + " has two different values under "
                        + key
                        + ".",
                    starts,
                    layout.columns.all());
          }
        });
  }

  private void requireWidth(Row row) {
    Table table = layout.table;
    if (!table.origin().sheet().isEmpty()) {
      beyondHeader += row.cells().stream().skip(table.width()).filter(Numerals::isNumber).count();
      return;
    }
    boolean spaced = table.separator() == Grid.SPACES;
    if (row.cells().size() > table.width()
        && (!spaced || Numerals.isNumber(row.get(table.width())))
        && row.cells().size() > table.header().main().written()) {
      throw fault(
          row,
          "has more cells than the header. Put quotation marks around labels or numbers that hold the separator.");
    }
    // Some programs leave off the empty cells that end a row of a wide table.
    if (row.written() <= lastUsed
        && (spaced || !(layout.columns.across(Role.YEAR) || layout.columns.across(Role.MONTH)))) {
      throw fault(
          row,
          "has fewer cells than the header. If the file was cut short, download it again; else mark the missing value.");
    }
  }

  private Row filledIn(Row row) {
    List<String> cells =
        new ArrayList<>(IntStream.range(0, layout.table.width()).mapToObj(row::get).toList());
    above.replaceAll(
        (column, last) -> row.get(column.index).isEmpty() ? last : row.get(column.index));
    above.forEach((column, label) -> cells.set(column.index, label));
    return new Row(row.line(), cells, cells.size());
  }

  private InputException fault(Row row, String text) {
    return new InputException(layout.table.origin().line(row.line()) + " " + text);
  }

  void report(Notes notes) {
    Origin origin = layout.table.origin();
    if (!remarks.isEmpty()) {
      notes.dropped(
          "%s: read as notes, not data: line%s %s."
              .formatted(
                  origin,
                  remarks.size() > 1 ? "s" : "",
                  Notes.list(List.of(Range.runs(remarks).split(", ", -1)))));
    }
    long early =
        layout.table.rowsAbove().stream()
            .filter(row -> row.cells().stream().filter(Numerals::isNumber).count() > 1)
            .count();
    if (early > 1) {
      notes.warn(
          "%s: %s of figures above the header are not read. If they are data, set \"headerRow\"."
              .formatted(origin, Notes.count(early, "line")));
    }
    if (beyondHeader > 0) {
      notes.dropped(
          "%s: left out %s to the right of the header."
              .formatted(origin, Notes.count(beyondHeader, "number")));
    }
    if (!leftOut.isEmpty() && passed == 0) {
      throw layout.asker().keepPartial();
    } else if (!leftOut.isEmpty()) {
      notes.warn(
          "%s: left out as partial or unsound: %s. To keep them, set \"partial\" to \"keep\"."
              .formatted(
                  origin,
                  Notes.list(
                      leftOut.entrySet().stream()
                          .map(e -> Notes.count(e.getValue(), "row") + " with " + e.getKey())
                          .toList())));
    }
    if (grandTotals > 0) {
      notes.dropped(origin + ": left out " + Notes.count(grandTotals, "row") + " of totals.");
    }
    if (filtered > 0) {
      notes.dropped(
          "%s: kept only the rows with %s, and left out %s."
              .formatted(
                  origin,
                  Notes.list(
                      wanted.entrySet().stream()
                          .map(e -> e.getKey() + " = " + Notes.list(e.getValue()))
                          .toList()),
                  Notes.count(filtered, "other")));
    }
    if (!above.isEmpty()) {
      notes.read("Blank cells in " + Notes.list(above.keySet()) + " repeat the label above them.");
    }
  }
}
