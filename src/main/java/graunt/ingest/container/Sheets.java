package graunt.ingest.container;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import graunt.ingest.grid.Grid;
import graunt.ingest.input.ImportLimits;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.Notes;
import graunt.ingest.input.Origin;
import graunt.ingest.text.Numerals;
import graunt.ingest.text.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;

/** Writes a workbook's cells, as they stream by, to one temporary text file a sheet. */
final class Sheets implements AutoCloseable {
  /** Passes the cells of a workbook to {@link Sheets}, in reading order. */
  @FunctionalInterface
  interface Format {
    public void read(Path workbook, Sheets sheets) throws IOException;
  }

  private static final int MOST_ROWS = 1 << 20;

  private final String file;
  private final Scratch scratch;
  private final Map<String, Path> sheets = new LinkedHashMap<>();
  private final Set<String> hidden = new HashSet<>();
  private final List<String> cells = new ArrayList<>();
  private @Nullable CsvWriter out;
  private int row;

  Sheets(String file, Scratch scratch) {
    this.file = file;
    this.scratch = scratch;
  }

  void start(String name, boolean isHidden) throws IOException {
    close();
    if (isHidden) {
      hidden.add(Words.clean(name));
    }
    if (sheets.size() >= ImportLimits.TABLES) {
      throw ImportLimits.tooManyTables();
    }
    Path text = scratch.file();
    sheets.put(Words.clean(name), text);
    out = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text);
    row = 0;
  }

  /** Rows and columns count from 0. */
  void text(int atRow, int column, String text) {
    if (atRow < row || atRow >= MOST_ROWS || column >= ImportLimits.COLUMNS) {
      throw new IllegalStateException("A cell out of place at row " + atRow);
    }
    while (row < atRow) {
      endRow();
    }
    scratch.spend(file, (long) text.length() + Math.max(0, column - cells.size()));
    while (cells.size() <= column) {
      cells.add("");
    }
    cells.set(column, Words.clean(text));
  }

  void number(
      int atRow, int column, double value, int format, @Nullable String pattern, boolean from1904) {
    if (value >= 1 && value < 3e6 && DateUtil.isADateFormat(format, pattern)) {
      text(atRow, column, DateUtil.getLocalDateTime(value, from1904).toLocalDate().toString());
    } else {
      text(atRow, column, Numerals.writePlainly(value));
    }
  }

  private void endRow() {
    Objects.requireNonNull(out).writeRecord(cells);
    cells.clear();
    row++;
  }

  /** A hidden sheet is left out, unless the mapping asks for it. */
  List<Grid> grids(Mapping mapping, Notes notes) throws IOException {
    close();
    hidden.removeIf(
        name -> {
          Mapping own = mapping.at(new Origin(file, name, true));
          return own.text("skip").isPresent() || Mapping.texts(own.get("sheets")).contains(name);
        });
    if (!hidden.isEmpty()) {
      notes.dropped(
          "%s: left out the hidden sheets %s. To read one, name it under \"sheets\"."
              .formatted(file, Notes.list(new TreeSet<>(hidden))));
    }
    sheets.keySet().removeAll(hidden);
    List<Grid> grids = new ArrayList<>();
    sheets.forEach(
        (name, text) ->
            grids.add(
                new Grid(
                    new Origin(file, name, sheets.size() > 1),
                    scratch.upload(file, text),
                    UTF_8,
                    ',')));
    return grids;
  }

  @Override
  public void close() throws IOException {
    if (out != null) {
      endRow();
      Objects.requireNonNull(out).close();
      out = null;
    }
  }
}
