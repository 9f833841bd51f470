package graunt.ingest.container;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.poi.hssf.eventusermodel.FormatTrackingHSSFListener;
import org.apache.poi.hssf.eventusermodel.HSSFEventFactory;
import org.apache.poi.hssf.eventusermodel.HSSFListener;
import org.apache.poi.hssf.eventusermodel.HSSFRequest;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellType;
import org.jspecify.annotations.Nullable;

/** Streams the cells of a binary xls workbook. */
final class Xls implements HSSFListener {
  private final Sheets sheets;
  private final FormatTrackingHSSFListener formats =
      new FormatTrackingHSSFListener(this, Locale.ROOT);
  private final List<BoundSheetRecord> names = new ArrayList<>();
  private SSTRecord strings = new SSTRecord();
  private @Nullable FormulaRecord awaitingText;
  private boolean from1904;
  private int started;

  /** 1 in a sheet, and more in a chart on it, whose copies of the numbers are not cells. */
  private int depth;

  private Xls(Sheets sheets) {
    this.sheets = sheets;
  }

  public static void read(Path file, Sheets sheets) throws IOException {
    try (POIFSFileSystem workbook = new POIFSFileSystem(file.toFile(), true)) {
      HSSFRequest request = new HSSFRequest();
      request.addListenerForAllRecords(new Xls(sheets).formats);
      new HSSFEventFactory().processWorkbookEvents(request, workbook);
    }
  }

  @Override
  public void processRecord(org.apache.poi.hssf.record.Record record) {
    if (record instanceof BOFRecord start) {
      if (depth++ == 0 && start.getType() != BOFRecord.TYPE_WORKBOOK) {
        nextSheet();
      }
    } else if (record instanceof EOFRecord) {
      depth--;
    } else if (record instanceof BoundSheetRecord name) {
      names.add(name);
    } else if (record instanceof SSTRecord table) {
      strings = table;
    } else if (record instanceof DateWindow1904Record window) {
      from1904 = window.getWindowing() == 1;
    } else if (depth == 1) {
      cell(record);
    }
  }

  private void nextSheet() {
    try {
      BoundSheetRecord sheet = BoundSheetRecord.orderByBofPosition(names)[started++];
      sheets.start(sheet.getSheetname(), sheet.isHidden() || sheet.isVeryHidden());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void cell(org.apache.poi.hssf.record.Record record) {
    if (record instanceof LabelSSTRecord label) {
      text(label, strings.getString(label.getSSTIndex()).getString());
    } else if (record instanceof LabelRecord label) {
      text(label, label.getValue());
    } else if (record instanceof NumberRecord number) {
      number(number, number.getValue());
    } else if (record instanceof FormulaRecord formula) {
      if (formula.getCachedResultType() == CellType.NUMERIC) {
        number(formula, formula.getValue());
      }
      awaitingText = formula;
    } else if (record instanceof StringRecord result && awaitingText != null) {
      text(awaitingText, result.getString());
    }
  }

  private void text(CellValueRecordInterface cell, String text) {
    sheets.text(cell.getRow(), cell.getColumn(), text);
  }

  private void number(CellValueRecordInterface cell, double value) {
    sheets.number(
        cell.getRow(),
        cell.getColumn(),
        value,
        formats.getFormatIndex(cell),
        formats.getFormatString(cell),
        from1904);
  }
}
