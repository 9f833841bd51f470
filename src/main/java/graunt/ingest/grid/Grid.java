package graunt.ingest.grid;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import graunt.data.InputException;
import graunt.ingest.input.Origin;
import graunt.ingest.input.Upload;
import graunt.ingest.text.Numerals;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Rows of cells, read from their file each time they are walked. */
public record Grid(Origin origin, Upload text, Charset charset, char separator) {
  /** The separator of a table whose columns are set apart by runs of spaces. */
  public static final char SPACES = ' ';

  static final int LONGEST_LINE = 1 << 20;
  private static final int SAMPLE_ROWS = 150;
  private static final int SAMPLE_CHARACTERS = 1_000_000;
  private static final int SAMPLE_BYTES = 8192;
  private static final int READ_AHEAD_BYTES = 2 << 20;
  private static final Pattern QUANTITY = Pattern.compile("-?\\d[\\d.,/ -]*( ?[a-z]{1,2})?");

  /** The grid under the separator that finds a header, and the most figures, in the first rows. */
  public static Grid sniff(Origin origin, Upload text, Charset charset) {
    Grid best = new Grid(origin, text, charset, ',');
    long most = 0;
    for (char separator : new char[] {'\t', ';', '|', ',', SPACES}) {
      Grid grid = new Grid(origin, text, charset, separator);
      long merit = grid.merit();
      if (merit > most) {
        best = grid;
        most = merit;
      }
    }
    return best;
  }

  private long merit() {
    try {
      List<Row> sample = sample();
      long figures = figures(sample);
      if (figures == 0 || separator == SPACES) {
        // Spaces also cut labels such as "1 to 4 years" into figures, so they must win clearly.
        return figures / 3;
      }
      return figures + (Header.fits(sample) ? SAMPLE_CHARACTERS : 0);
    } catch (InputException unreadableThisWay) {
      return 0;
    }
  }

  private static long figures(List<Row> sample) {
    return sample.stream()
        .filter(row -> row.filled() > 1)
        .flatMap(row -> row.cells().stream())
        .filter(cell -> QUANTITY.matcher(cell).matches())
        .filter(
            cell -> Numerals.isNumber(cell) || cell.chars().noneMatch(c -> c == ',' || c == ' '))
        .mapToLong(String::length)
        .sum();
  }

  /** The first rows that hold something. */
  public List<Row> sample() {
    return sample(1);
  }

  List<Row> sample(long fromLine) {
    List<Row> rows = new ArrayList<>();
    long[] size = {0};
    walk(
        row -> {
          if (row.line() >= fromLine) {
            rows.add(row);
            size[0] += row.written() + row.text().length();
          }
          return size[0] < SAMPLE_CHARACTERS && rows.size() < SAMPLE_ROWS;
        });
    return rows;
  }

  /** Visits the rows that hold something, for as long as the visitor answers true. */
  public void walk(Predicate<Row> visitor) {
    Predicate<Row> filled = row -> row.cells().isEmpty() || visitor.test(row);
    try {
      if (separator == SPACES) {
        SpacedRows.walk(this, filled);
      } else {
        walkDelimited(filled);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  // A note may go on after a quoted word, and the library has no other way to allow that.
  @SuppressWarnings("removal")
  private void walkDelimited(Predicate<Row> visitor) throws IOException {
    long[] line = {0};
    // The parser that allows spaces before a quotation mark is slower, and stricter after one.
    boolean padded = new String(text.head(SAMPLE_BYTES), charset).contains(separator + " \"");
    try (CsvReader<CsvRecord> csv =
        CsvReader.builder()
            .fieldSeparator(separator)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .allowExtraCharsAfterClosingQuote(!padded)
            .trimWhitespacesAroundQuotes(padded)
            .build(
                CsvRecordHandler.of(
                    cells ->
                        cells
                            .maxFields(LONGEST_LINE)
                            .maxFieldSize(LONGEST_LINE)
                            .maxRecordSize(LONGEST_LINE)),
                open())) {
      Iterator<Row> rows =
          csv.stream()
              .map(
                  record -> {
                    line[0] = record.getStartingLineNumber();
                    List<String> fields = record.getFields();
                    requireClosedQuotes(line[0], fields);
                    return Row.of(line[0], fields);
                  })
              .iterator();
      if (text.size() > READ_AHEAD_BYTES) {
        ReadAhead.walk(rows, visitor);
        return;
      }
      while (rows.hasNext()) {
        if (!visitor.test(rows.next())) {
          return;
        }
      }
    } catch (CsvParseException e) {
      if (e.getCause() instanceof CancellationException stopped) {
        throw stopped;
      }
      throw new InputException(
          origin.line(line[0] + 1)
              + " cannot be split into cells: it is too long, or a quotation mark is not closed."
              + " Mend the line, or save the table as CSV again.");
    }
  }

  /** A stray quotation mark swallows the rows after it, which would otherwise vanish unseen. */
  private void requireClosedQuotes(long line, List<String> fields) {
    for (int f = 0; f < fields.size(); f++) {
      String field = fields.get(f);
      int end = field.indexOf('\n');
      if (end >= 0 && field.substring(end).lines().anyMatch(this::isRowOfFigures)) {
        throw new InputException(
            origin.line(line)
                + " opens a quotation mark that it does not close. Remove or close it.");
      }
    }
  }

  private boolean isRowOfFigures(String line) {
    return Arrays.stream(line.split(Pattern.quote("" + separator), -1))
            .filter(Numerals::isNumber)
            .count()
        > 1;
  }

  Reader open() throws IOException {
    return text.text(charset);
  }
}
