package graunt.ingest.grid;

import graunt.ingest.input.Role;
import graunt.ingest.text.Ages;
import graunt.ingest.text.Dates;
import graunt.ingest.text.Numerals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The rows that head a table.
 *
 * @param main the row that names the most columns
 * @param rows it and the rows of group names or units around it, from the top
 */
public record Header(Row main, List<Row> rows) {
  private static final int SEARCHED_ROWS = 100;
  private static final int SCORED_CELLS = 200;
  private static final int MOST_EXTRA_ROWS = 2;

  /** Looks for the header among a grid's first rows, unless its line is stated. */
  public static Optional<Header> find(List<Row> sample, Optional<Long> line, boolean spaced) {
    int width = commonestWidth(sample);
    int best = -1;
    double bestScore = 0;
    for (int r = 0; r < Math.min(sample.size(), SEARCHED_ROWS); r++) {
      Row row = sample.get(r);
      // A sentence that was cut at its spaces has more words than the table has columns.
      boolean prose = spaced && row.cells().size() > width + 2;
      double score =
          line.isEmpty() ? (prose ? 0 : score(row, width)) : row.line() == line.get() ? 1 : 0;
      boolean body =
          bestScore >= 3
              || (best >= 0
                  && sample.get(r - 1).looksLikeData()
                  && sample.get(r - 1).cells().size() == width);
      boolean keyed = score > 0 && namesKey(row.get(row.firstFilled()));
      boolean words = spaced && shareOfNumbers(row) < 0.3;
      if (body
          && !keyed
          && !words
          && row.looksLikeData()
          && row.cells().size() == width
          && (score == 0 || hasNumber(sample.get(best)) || score < bestScore + 3)
          && sample.get(best).cells().size() >= width - 1) {
        break;
      }
      if (score > 0 && score >= bestScore) {
        best = r;
        bestScore = score;
      }
    }
    return best < 0
        ? Optional.empty()
        : Optional.of(around(sample, line.isEmpty() ? lowest(sample, best) : best, spaced));
  }

  /**
   * Where each of several rows names a key and its labels, the one with the years is the header.
   */
  private static int lowest(List<Row> sample, int best) {
    int r = best;
    while (r < Math.min(sample.size() - 1, best + 2 * MOST_EXTRA_ROWS)
        && !hasNumber(sample.get(r))
        && !sample.get(r).get(1).isEmpty()) {
      r++;
    }
    Row row = sample.get(r);
    return namesKey(row.get(0))
            && row.filled() > 1
            && row.cells().stream().skip(1).allMatch(Dates::isPeriod)
        ? r
        : best;
  }

  /** A blank header over the first row of figures, for a table that has none. */
  static Optional<Header> blank(List<Row> sample) {
    int width = commonestWidth(sample);
    return sample.stream()
        .filter(row -> row.looksLikeData() && row.written() >= width)
        .findFirst()
        .map(first -> new Row(first.line() - 1, Collections.nCopies(width, ""), first.written()))
        .map(main -> new Header(main, List.of(main)));
  }

  /** Whether the rows have a header that names a key, and is as wide as most of them. */
  static boolean fits(List<Row> sample) {
    int width = commonestWidth(sample);
    return 2 * sample.stream().filter(Row::looksLikeData).count()
            >= sample.stream().filter(row -> row.text().matches("\\d.*")).count()
        && find(sample, Optional.empty(), false)
            .map(Header::main)
            .filter(
                main ->
                    main.cells().size() == width
                        && main.cells().stream().anyMatch(Header::namesKey))
            .isPresent();
  }

  boolean isRepeatedBy(Row row) {
    return row.get(0).equals(main.get(0)) && row.cells().equals(main.cells());
  }

  /** Whether a row of the body is the header of another table. */
  boolean isReplacedBy(Row row) {
    int first = main.firstFilled();
    if (row.get(first).equalsIgnoreCase(main.get(first)) && !Numerals.isNumber(row.get(first))) {
      return namesKey(row.get(first)) && score(row, 0) > 0;
    }
    if (first > 0 && row.firstFilled() == first && Dates.isPeriod(main.get(first))) {
      return row.filled() > 1 && row.cells().stream().skip(first).allMatch(Dates::isPeriod);
    }
    return !row.looksLikeData()
        && row.filled() > 2
        && row.cells().stream()
                .limit(SCORED_CELLS)
                .filter(cell -> Role.named(cell).isPresent())
                .count()
            > row.filled() / 2
        && row.cells().stream().anyMatch(Header::namesKey);
  }

  private static boolean namesKey(String cell) {
    Role role = Heading.of(cell).role();
    return role != null && role.isKey();
  }

  long lastLine() {
    return rows.get(rows.size() - 1).line();
  }

  /** A column's cells in the header's other rows. A group name reaches over the blanks after it. */
  public List<String> besides(int column) {
    List<String> parts = new ArrayList<>();
    for (Row row : rows) {
      if (row.line() != main.line() && !cell(row, column).isEmpty()) {
        parts.add(cell(row, column));
      }
    }
    return parts;
  }

  public String cell(Row row, int column) {
    boolean spans =
        rows.stream().anyMatch(lower -> lower.line() > row.line() && !lower.get(column).isEmpty());
    // Blanks past the last cell need no search, which over a wide table would be quadratic.
    int at = spans ? Math.max(0, Math.min(column, row.cells().size() - 1)) : column;
    while (spans && at > 0 && row.get(at).isEmpty()) {
      at--;
    }
    return at == 0 && column > 0 && !namesGroup(row.get(0)) ? "" : row.get(at);
  }

  /** A row counts by its share of numbers, so that a title with a date in it counts little. */
  static int commonestWidth(List<Row> sample) {
    return sample.stream()
        .filter(Row::looksLikeData)
        .collect(
            Collectors.groupingBy(
                row -> row.cells().size(),
                TreeMap::new,
                Collectors.summingDouble(Header::shareOfNumbers)))
        .descendingMap()
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(0);
  }

  private static double score(Row row, int width) {
    if (row.filled() < 2 || (hasNumber(row) && !isRun(row)) || row.get(0).startsWith("# ")) {
      return 0;
    }
    double score = row.cells().size() >= width - 1 ? 1 : -2;
    for (String cell : row.cells().stream().limit(SCORED_CELLS).toList()) {
      Role role = Heading.of(cell).role();
      score += role == null ? 0 : role == Role.VALUE ? 1 : 2;
    }
    return Math.max(score, 0.1);
  }

  private static double shareOfNumbers(Row row) {
    return row.cells().stream().filter(Numerals::isNumber).count() / (double) row.filled();
  }

  private static boolean hasNumber(Row row) {
    return row.cells().stream().anyMatch(Numerals::isNumber);
  }

  /** Whether its numbers could all be headings: years or ages in order, up or down. */
  private static boolean isRun(Row row) {
    List<String> cells = row.cells().stream().filter(Numerals::isNumber).toList();
    int[] numbers = cells.stream().mapToInt(cell -> Numerals.whole(cell).orElse(-1)).toArray();
    boolean years = Arrays.stream(numbers).allMatch(Dates::isYear);
    boolean ages = Arrays.stream(numbers).allMatch(n -> n >= 0 && n <= Ages.OLDEST);
    if (numbers.length == 0 || (!years && !ages)) {
      return false;
    }
    if (row.cells().stream().anyMatch(Header::namesKey)) {
      // "Year, 2020" above a table is a remark on it.
      return numbers.length > 1
          || row.filled() > 2
          || Role.named(row.get(0)).filter(Role.TIMES::contains).isEmpty();
    }
    int[] steps =
        IntStream.range(1, numbers.length).map(i -> numbers[i] - numbers[i - 1]).toArray();
    IntPredicate up = step -> step >= 0 && step <= (years ? 50 : 10);
    return steps.length > 0
        && (Arrays.stream(steps).allMatch(up)
            || (years && Arrays.stream(steps).allMatch(step -> up.test(-step))));
  }

  private static Header around(List<Row> sample, int main, boolean spaced) {
    int first = main;
    while (!spaced
        && first > 0
        && main - first < MOST_EXTRA_ROWS
        && sample.get(first - 1).line() == sample.get(first).line() - 1
        && isGroupRow(sample.get(first - 1))) {
      first--;
    }
    int last = main;
    while (last + 1 < sample.size()
        && last - main < MOST_EXTRA_ROWS
        && isSubRow(sample, last + 1)) {
      last++;
    }
    return new Header(sample.get(main), List.copyOf(sample.subList(first, last + 1)));
  }

  /** "Males" in the first column reaches over the next ones, as "Age" does not. */
  private static boolean namesGroup(String cell) {
    return Heading.of(cell).facets().containsKey(Role.SEX);
  }

  private static boolean isGroupRow(Row row) {
    boolean remark =
        !row.get(0).isEmpty()
            && !namesGroup(row.get(0))
            && (row.filled() == 2 || !namesKey(row.get(0)));
    return !remark
        && row.cells().stream()
            .skip(1)
            .limit(SCORED_CELLS)
            .anyMatch(cell -> Heading.of(cell).role() != null);
  }

  /** Units or further names: words over figures, where data would have figures or gaps. */
  private static boolean isSubRow(List<Row> sample, int r) {
    Row row = sample.get(r);
    if (hasNumber(row)) {
      return row.get(0).isEmpty()
          && isRun(row)
          && row.cells().stream().filter(Numerals::isNumber).allMatch(Dates::isPeriod);
    }
    if (Dates.isPeriod(row.get(0))) {
      return false;
    }
    Optional<Row> data = sample.stream().skip(r).filter(Row::looksLikeData).findFirst();

    return namesKey(row.get(0))
        || (data.isPresent()
            && IntStream.range(1, row.cells().size())
                .anyMatch(
                    c -> !Numerals.isMissing(row.get(c)) && Numerals.isNumber(data.get().get(c))));
  }
}
