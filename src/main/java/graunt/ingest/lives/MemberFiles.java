package graunt.ingest.lives;

import graunt.compute.Internal;
import graunt.data.InputException;
import graunt.data.Lives;
import graunt.ingest.grid.Grid;
import graunt.ingest.grid.Row;
import graunt.ingest.input.Doubt;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.Note;
import graunt.ingest.input.Notes;
import graunt.ingest.input.Origin;
import graunt.ingest.input.Reading;
import graunt.ingest.input.Role;
import graunt.ingest.input.TooLargeException;
import graunt.ingest.text.Numerals;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes one data set of lives from the member tables of an import. */
@Internal
public final class MemberFiles {
  private static final int MOST_RECORDS = 2_000_000;
  private static final int MOST_FACTORS = 20;

  /** A birthday is a heap if it is this many times as common as the others. */
  private static final int HEAP = 4;

  private final Notes notes;
  private final List<MemberSheet> sheets = new ArrayList<>();
  private final List<Origin> others = new ArrayList<>();
  private final Flaws flaws = new Flaws();

  /** By a hash of the id, or of the whole row, the first record that has it. */
  private final Map<Long, Integer> seen = new HashMap<>();

  private final Map<Integer, List<Integer>> later = new HashMap<>();
  private final List<Integer> firstOfSheet = new ArrayList<>();
  private long[] hashes = new long[0];
  private int[] lines = new int[0];
  private int size;
  private boolean undatedDeaths;

  public MemberFiles(List<Grid> grids, Mapping mapping, Notes notes) {
    this.notes = notes;
    for (Grid grid : grids) {
      MemberColumns.find(grid, mapping.at(grid.origin()))
          .ifPresentOrElse(
              columns -> sheets.add(new MemberSheet(columns, mapping, notes)),
              () -> others.add(grid.origin()));
    }
    if (sheets.isEmpty() && mapping.is("kind", "lives")) {
      throw new InputException(
          "Graunt finds no lives here. They need a sex, and a date of birth with dates of entry and exit or a pension, or else ages at entry and exit. Name those under \"columns\".");
    }
  }

  public boolean isEmpty() {
    return sheets.isEmpty();
  }

  public List<Reading> readings() {
    return sheets.stream()
        .map(sheet -> sheet.columns.reading(sheets.size() == 1, sheet.rows))
        .toList();
  }

  public Lives read() {
    if (!others.stream().allMatch(Origin::bundled)
        || sheets.stream()
                .map(
                    sheet ->
                        List.of(
                            sheet.columns.has(Role.BIRTH),
                            !sheet.columns.has(Role.BIRTH) && sheet.columns.has(Role.ENTRY_YEAR)))
                .distinct()
                .count()
            > 1) {
      throw new InputException(
          "Lives by date, lives by age and other tables make separate data sets. Import them one after the other.");
    } else if (!others.isEmpty()) {
      notes.dropped("Not read, as they hold no lives: " + Notes.list(others) + ".");
    }
    long rows = sheets.stream().mapToLong(sheet -> sheet.rows).sum();
    if (rows > MOST_RECORDS) {
      throw new TooLargeException("There are more than 2 million records. Import a part of them.");
    }
    hashes = new long[(int) rows];
    lines = new int[(int) rows];
    sheets.forEach(MemberSheet::settle);
    List<String> factors =
        sheets.stream()
            .flatMap(sheet -> sheet.factors().keySet().stream())
            .distinct()
            .limit(MOST_FACTORS)
            .toList();
    Lives.Builder builder = new Lives.Builder(factors);
    sheets.forEach(sheet -> read(sheet, factors, builder));
    seen.clear();
    Lives records = builder.build();
    findHeaps(records);
    Lives lives = Persons.of(records, later, this::line, flaws);
    report(lives, rows);
    return lives;
  }

  private void read(MemberSheet sheet, List<String> factors, Lives.Builder builder) {
    MemberColumns columns = sheet.columns;
    firstOfSheet.add(size);
    Map<String, Integer> own = sheet.factors();
    List<String> unused =
        IntStream.range(0, columns.roles().size())
            .filter(
                c ->
                    columns.roles().get(c) == Role.IGNORE
                        || columns.roles().get(c) == Role.DATE
                        || (columns.roles().get(c) == Role.FACTOR
                            && factors.stream().noneMatch(name -> own.getOrDefault(name, -1) == c)))
            .mapToObj(columns.header()::get)
            .filter(name -> !name.isEmpty())
            .toList();
    if (!unused.isEmpty()) {
      notes.dropped(
          "Columns that are not kept, as they may name people or are no risk factors: "
              + Notes.list(unused)
              + ".");
    }
    Map<Integer, Double> timesAYear = new LinkedHashMap<>();
    for (int c : columns.all(Role.PENSION)) {
      double times = MemberValues.timesAYear(columns.header().get(c));
      timesAYear.put(c, times);
      notes.add(
          times == 1 ? Note.Kind.READ : Note.Kind.DERIVED,
          Notes.quote(columns.header().get(c))
              + (times == 1
                  ? " is a yearly pension."
                  : " is multiplied by "
                      + Numerals.write(Math.rint(100 * times) / 100)
                      + " to give a yearly pension."));
    }
    int[] at = factors.stream().mapToInt(name -> own.getOrDefault(name, -1)).toArray();
    columns.body(
        row -> {
          Flaws.Line line = new Flaws.Line(columns.grid().origin(), row.line());
          MemberRow member = new MemberRow(sheet, row, timesAYear);
          if (!member.flaw().isEmpty()) {
            flaws.drop(member.flaw(), line);
            undatedDeaths |=
                member.flaw().equals(MemberRow.UNDATED_DEATH)
                    && (columns.has(Role.EXIT) || columns.has(Role.DEATH_DATE));
          } else if (isNew(sheet, row, line)) {
            builder.add(
                sheet.sex(row).orElseThrow(),
                member.values,
                f -> at[f] < 0 ? "" : sheet.label(row, at[f]));
            lines[size++] = (int) row.line();
          }
        });
  }

  /**
   * False for a copy of a member's row. Without ids a copy may be a twin, and is only pointed out.
   */
  private boolean isNew(MemberSheet sheet, Row row, Flaws.Line line) {
    String id = sheet.cell(row, Role.MEMBER);
    hashes[size] = hash(row.cells());
    if (id.isEmpty()
        || (!Character.isLetterOrDigit(id.charAt(id.length() - 1)) && MemberValues.isBlank(id))) {
      if (sheet.columns.has(Role.BIRTH) && seen.putIfAbsent(hashes[size], size) != null) {
        flaws.warn("that may be a duplicate, kept because no id tells", line);
      }
      return true;
    }
    Integer first = seen.putIfAbsent(hash(List.of(id)), size);
    if (first != null) {
      if (Stream.concat(Stream.of(first), later.getOrDefault(first, List.of()).stream().limit(100))
          .anyMatch(i -> hashes[i] == hashes[size])) {
        flaws.drop("that is a duplicate of an earlier one", line);
        return false;
      }
      later.computeIfAbsent(first, none -> new ArrayList<>()).add(size);
    }
    return true;
  }

  /** FNV-1a, so that a million ids need not be held. */
  private static long hash(List<String> cells) {
    long hash = 0xcbf29ce484222325L;
    for (String cell : cells) {
      for (int i = 0; i <= cell.length(); i++) {
        hash = (hash ^ (i < cell.length() ? cell.charAt(i) : 0)) * 0x100000001b3L;
      }
    }
    return hash;
  }

  private Flaws.Line line(int record) {
    int sheet = (int) firstOfSheet.stream().filter(first -> first <= record).count() - 1;
    return new Flaws.Line(sheets.get(sheet).columns.grid().origin(), lines[record]);
  }

  private void findHeaps(Lives records) {
    if (!records.has(Lives.Field.BIRTH)) {
      return;
    }
    BitSet repeated = new BitSet();
    later.values().forEach(more -> more.forEach(repeated::set));
    // A default is one date for all, or one day of each member's own year.
    for (boolean whole : new boolean[] {true, false}) {
      IntFunction<Object> day =
          i -> whole ? Lives.date(records.birth(i)) : MonthDay.from(Lives.date(records.birth(i)));
      Map<Object, Integer> counts = new HashMap<>();
      IntStream.range(0, size)
          .filter(i -> !repeated.get(i))
          .forEach(i -> counts.merge(day.apply(i), 1, Integer::sum));
      double usual = size / (whole ? 10 * Lives.DAYS_A_YEAR : Lives.DAYS_A_YEAR);
      counts.values().removeIf(count -> count < Lives.FEWEST_SHOWN + HEAP * usual);
      IntStream.range(0, counts.isEmpty() ? 0 : size)
          .filter(i -> counts.containsKey(day.apply(i)))
          .forEach(
              i ->
                  flaws.warn(
                      "in a heap of births on one "
                          + (whole ? "date" : "day of the year")
                          + ", which may be a default for an unknown date",
                      line(i)));
    }
  }

  private void report(Lives lives, long rows) {
    List<Note> found = flaws.notes();
    String losses =
        found.stream()
            .filter(note -> note.kind() == Note.Kind.DROPPED)
            .map(Note::text)
            .collect(Collectors.joining(" "));
    if (lives.size() == 0) {
      throw new InputException(
          "No record can be used. "
              + losses
              + " Mend the file, or change how its columns are read.");
    }
    found.forEach(note -> notes.add(note.kind(), note.text()));
    if (undatedDeaths || flaws.dropped() > Doubt.MUCH * rows) {
      notes.doubt(
          Doubt.Kind.LOSS,
          (undatedDeaths
                  ? "Leaving out deaths makes mortality look lighter. "
                  : "Many records cannot be used. ")
              + losses,
          List.of());
    }
    notes.read(
        "The lives of %s. They are personal data, so the data set stays private and keeps no ids."
            .formatted(Notes.count(lives.people(), "member")));
  }
}
