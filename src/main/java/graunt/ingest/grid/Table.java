package graunt.ingest.grid;

import graunt.compute.Internal;
import graunt.ingest.input.ImportLimits;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.Notes;
import graunt.ingest.input.Origin;
import graunt.ingest.input.TooLargeException;
import graunt.ingest.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A grid cut into the lines above its header, the header, and a profiled body. */
public final class Table {
  private static final int LABELS_IN_ALL_COLUMNS = 100_000;
  private static final int MOST_LABELS = 250_000;
  private static final int MOST_REMARKS = 300;
  private static final int MOST_BLOCKS = 300;

  /** Eurostat packs its keys into one column, headed like "sex,age,geo\time". */
  private static final Pattern PACKED_KEYS = Pattern.compile("(\\w++,){1,20}\\w+\\\\\\w+");

  private final Grid grid;
  private final Header header;
  private final boolean packed;
  private final List<Row> above;
  private final List<Profile> profiles = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();
  private Origin origin;
  private List<String> firstPreamble = List.of();
  private List<String> titleAbove = List.of();
  private final List<String> headers;
  private long rows;

  /** The line on which the next table of the grid starts. */
  private long end = Long.MAX_VALUE;

  /** The first line since the last row of data, or 0. */
  private long afterData;

  private Table(Grid grid, Header header, boolean packed, List<Row> sample) {
    this.grid = grid;
    this.header = header;
    this.packed = packed;
    origin = grid.origin();
    headers = header.main().cells().stream().map(Words::squeeze).toList();
    long top = header.rows().get(0).line() + (isHeadless() ? 1 : 0);
    above = sample.stream().filter(row -> row.line() < top).toList();
    int width = header.rows().stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    for (int c = 0; c < width; c++) {
      profiles.add(new Profile(Math.max(20, LABELS_IN_ALL_COLUMNS / width)));
    }
    walk(this::profile);
  }

  /** The grid's tables, from the top: none if it has no header. */
  public static List<Table> of(Grid grid, Mapping settings) {
    List<Table> tables = new ArrayList<>();
    Optional<Table> next =
        from(grid, 1, settings.text("headerRow").map(text -> settings.get("headerRow").asLong()));
    while (next.isPresent()) {
      Table table = next.get();
      tables.add(table);
      // Each table is found by reading the grid from its top.
      if (tables.size() > MOST_BLOCKS
          || tables.size() * grid.text().size() > ImportLimits.UNZIPPED_BYTES) {
        throw new TooLargeException(
            grid.origin()
                + " has too many tables, one under another. Put them under one header, or in separate files.");
      }
      next =
          table.end == Long.MAX_VALUE ? Optional.empty() : from(grid, table.end, Optional.empty());
    }
    List<String> nearest = List.of();
    for (Table table : tables.size() > 1 ? tables : List.<Table>of()) {
      List<String> title = table.preamble();
      nearest = title.isEmpty() ? nearest : title;
      table.titleAbove = nearest;
      table.origin =
          table.origin.block(
              title.isEmpty()
                  ? "line " + table.header.main().line()
                  : Notes.list(title.subList(title.size() - 1, title.size())));
      table.firstPreamble = tables.get(0).preamble();
    }
    return tables;
  }

  private static Optional<Table> from(Grid grid, long line, Optional<Long> headerLine) {
    List<Row> first = grid.sample(line);
    boolean packed = !first.isEmpty() && PACKED_KEYS.matcher(first.get(0).get(0)).matches();
    List<Row> sample = first.stream().map(row -> packed ? unpack(row) : row).toList();
    if (sample.stream().anyMatch(row -> row.cells().size() > ImportLimits.COLUMNS)) {
      throw new TooLargeException(
          grid.origin() + " has more than 16,384 columns. Put its periods in rows.");
    }
    boolean spaced = grid.separator() == Grid.SPACES;
    if (headerLine.equals(Optional.of(0L))) {
      return Header.blank(sample).map(header -> new Table(grid, header, packed, sample));
    }
    return Header.find(sample, headerLine, spaced)
        .map(
            header ->
                new Table(grid, spaced ? overRowNames(header, sample) : header, packed, sample));
  }

  /** A matrix written with spaces has no heading over its row names. */
  private static Header overRowNames(Header header, List<Row> sample) {
    Row main = header.main();
    if (main.cells().size() + 1 != Header.commonestWidth(sample)) {
      return header;
    }
    Row shifted = Row.of(main.line(), Stream.concat(Stream.of(""), main.cells().stream()).toList());
    return new Header(shifted, List.of(shifted));
  }

  private static Row unpack(Row row) {
    return Row.of(
        row.line(),
        Stream.concat(Arrays.stream(row.get(0).split(",", -1)), row.cells().stream().skip(1))
            .toList());
  }

  private void profile(Row row) {
    boolean repeated = header.isRepeatedBy(row);
    // The rows under a repeated header may name another sex or measure.
    boolean starts = afterData > 0 || header.lastLine() > header.main().line();
    if (rows > 0 && (repeated ? starts : header.isReplacedBy(row))) {
      end = afterData > 0 ? afterData : row.line();
    } else if (!repeated && row.looksLikeData()) {
      rows++;
      afterData = 0;
      for (int c = 0; c < profiles.size(); c++) {
        profiles.get(c).add(row.get(c), row.line());
      }
    } else if (!repeated) {
      afterData = afterData > 0 ? afterData : row.line();
      if (row.filled() <= 2 && remarks.size() < MOST_REMARKS) {
        remarks.add(row.text());
      }
    }
  }

  /** Visits the rows under the header, without any that repeat it. */
  public void body(Consumer<Row> visitor) {
    walk(
        row -> {
          if (!header.isRepeatedBy(row)) {
            visitor.accept(row);
          }
        });
  }

  private void walk(Consumer<Row> visitor) {
    long start = header.lastLine();
    grid.walk(
        row -> {
          if (row.line() > start && row.line() < end) {
            visitor.accept(packed ? unpack(row) : row);
          }
          return row.line() < end;
        });
  }

  public Origin origin() {
    return origin;
  }

  public char separator() {
    return grid.separator();
  }

  public Header header() {
    return header;
  }

  /** The main header's cells, squeezed for comparison. */
  public List<String> headers() {
    return headers;
  }

  @Internal
  public boolean isHeadless() {
    return header.main().filled() == 0;
  }

  public boolean hasHeaders(String... squeezed) {
    return headers().containsAll(List.of(squeezed));
  }

  public int width() {
    return profiles.size();
  }

  /** The number of rows that hold data. */
  public long rows() {
    return rows;
  }

  public Profile profile(int column) {
    return profiles.get(column);
  }

  /** The first labels under a squeezed header, or none if there is no such column. */
  public Set<String> labels(String squeezedHeader) {
    int column = headers().indexOf(squeezedHeader);
    return column < 0 ? Set.of() : profile(column).labels();
  }

  /** All distinct labels of a column, even if that takes another pass. */
  public Set<String> allLabels(int column) {
    if (profile(column).hasAllLabels()) {
      return profile(column).labels();
    }
    Set<String> labels = new LinkedHashSet<>();
    body(
        row -> {
          if (labels.size() < MOST_LABELS && !row.get(column).isEmpty()) {
            labels.add(row.get(column));
          }
        });
    return labels;
  }

  public List<Row> rowsAbove() {
    return above;
  }

  public List<String> preamble() {
    return rowsAbove().stream().map(Row::text).toList();
  }

  /** The titles of the table at the top of the grid, which may speak for those below it. */
  public List<String> firstPreamble() {
    return firstPreamble;
  }

  /** Its own titles, else those of the nearest table above it that has any. */
  @Internal
  public List<String> nearestPreamble() {
    return titleAbove.isEmpty() ? preamble() : titleAbove;
  }

  /** Lines of text in and below the body. */
  public List<String> remarks() {
    return remarks;
  }
}
