package graunt.ingest.container;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import graunt.ingest.input.ImportLimits;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Streams the cells of an xlsx workbook. */
final class Xlsx {
  /** Unlike the sheets, the workbook's other parts are held in memory. */
  private static final long LARGEST_HELD_PART = 48L << 20;

  /**
   * Strict Open XML's namespaces and its cells of ISO dates, and what the reader takes for them.
   */
  private static final Map<String, String> STRICT =
      Map.of(
          "http://purl.oclc.org/ooxml/spreadsheetml/main",
          "http://schemas.openxmlformats.org/spreadsheetml/2006/main",
          "http://purl.oclc.org/ooxml/officeDocument/relationships",
          "http://schemas.openxmlformats.org/officeDocument/2006/relationships",
          " t=\"d\"",
          " t=\"str\"");

  private static final int BLOCK = 1 << 16;

  private Xlsx() {}

  /**
   * Refuses a workbook that unzips past the limits, before any of it is parsed.
   *
   * @return the workbook, or a copy in the usual dialect if it has anything strict
   */
  static Path prepare(String name, Path file, ZipFile zip, Scratch scratch) throws IOException {
    List<? extends ZipEntry> parts =
        zip.stream().filter(e -> !e.getName().startsWith("xl/media/")).toList();
    boolean strict = false;
    for (ZipEntry part : parts) {
      boolean sheet = part.getName().startsWith("xl/worksheets/");
      try (InputStream in = zip.getInputStream(part)) {
        Transitional text = new Transitional(OutputStream.nullOutputStream());
        scratch.inflate(name, in, text, sheet ? ImportLimits.UNZIPPED_BYTES : LARGEST_HELD_PART);
        strict |= text.changed;
      }
    }
    if (!strict) {
      return file;
    }
    Path copy = scratch.file();
    try (ZipOutputStream out =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(copy)))) {
      out.setLevel(Deflater.BEST_SPEED);
      for (ZipEntry part : parts) {
        out.putNextEntry(new ZipEntry(part.getName()));
        try (InputStream in = zip.getInputStream(part)) {
          Transitional text = new Transitional(out);
          in.transferTo(text);
          text.flush();
        }
      }
    }
    return copy;
  }

  /** Passes XML on without its strict spellings. None holds a "&gt;", so it cuts after those. */
  private static final class Transitional extends OutputStream {
    private final OutputStream out;
    private String held = "";
    private boolean changed;

    Transitional(OutputStream out) {
      this.out = out;
    }

    @Override
    public void write(int one) throws IOException {
      write(new byte[] {(byte) one}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
      String text = held + new String(bytes, from, length, ISO_8859_1);
      int end = held.length() > BLOCK ? text.length() : text.lastIndexOf('>') + 1;
      held = text.substring(end);
      String usual = text.substring(0, end);
      for (Map.Entry<String, String> spelling : STRICT.entrySet()) {
        usual = usual.replace(spelling.getKey(), spelling.getValue());
      }
      changed |= usual.length() != end;
      out.write(usual.getBytes(ISO_8859_1));
    }

    @Override
    public void flush() throws IOException {
      out.write(held.getBytes(ISO_8859_1));
      held = "";
    }
  }

  public static void read(Path file, Sheets sheets) throws IOException {
    try (ReadableWorkbook workbook =
        new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
      for (Sheet sheet : workbook.getSheets().toList()) {
        sheets.start(sheet.getName(), sheet.getVisibility() != SheetVisibility.VISIBLE);
        try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
          rows.forEach(
              row ->
                  row.stream()
                      .filter(Objects::nonNull)
                      .forEach(cell -> pass(cell, sheets, workbook.isDate1904())));
        }
      }
    }
  }

  private static void pass(Cell cell, Sheets sheets, boolean from1904) {
    int row = cell.getAddress().getRow();
    if (cell.getValue() instanceof Number number) {
      int format = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
      sheets.number(
          row,
          cell.getColumnIndex(),
          number.doubleValue(),
          format,
          cell.getDataFormatString(),
          from1904);
    } else if (!cell.getText().isEmpty()) {
      sheets.text(row, cell.getColumnIndex(), cell.getText());
    }
  }
}
