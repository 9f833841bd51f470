package graunt.ingest.container;

import static java.nio.charset.StandardCharsets.UTF_8;

import graunt.ingest.input.ImportLimits;
import graunt.ingest.input.Upload;
import graunt.ingest.text.Numerals;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Streams the cells of an OpenDocument spreadsheet. */
final class Ods {
  static final String CONTENT = "content.xml";
  private static final int LONGEST_TEXT = 1 << 15;

  /** Past any sheet's last row, where its blank rest may end. */
  private static final int FAR = 1 << 24;

  private final XMLStreamReader xml;
  private final Sheets sheets;
  private final Set<String> hiddenStyles = new HashSet<>();
  private int row;

  private Ods(XMLStreamReader xml, Sheets sheets) {
    this.xml = xml;
    this.sheets = sheets;
  }

  static void read(Path content, Sheets sheets) throws IOException {
    try (Reader in = Upload.of(content).text(UTF_8)) {
      new Ods(Xml.open(in), sheets).read();
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }

  private void read() throws XMLStreamException, IOException {
    String style = "";
    while (xml.hasNext()) {
      switch (xml.next() == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "") {
        case "style" -> style = Xml.attribute(xml, "name");
        case "table-properties" -> {
          if (Xml.attribute(xml, "display").equals("false")) {
            hiddenStyles.add(style);
          }
        }
        case "table" -> {
          sheets.start(
              Xml.attribute(xml, "name"), hiddenStyles.contains(Xml.attribute(xml, "style-name")));
          row = 0;
        }
        case "table-row" -> row();
        default -> {}
      }
    }
  }

  private void row() throws XMLStreamException {
    int rows = repeats("number-rows-repeated");
    Map<Integer, String> cells = new TreeMap<>();
    for (int column = 0; xml.nextTag() == XMLStreamConstants.START_ELEMENT; ) {
      int end = Math.min(FAR, column + repeats("number-columns-repeated"));
      String cell = cell();
      for (; !cell.isEmpty() && column < Math.min(end, ImportLimits.COLUMNS); column++) {
        cells.put(column, cell);
      }
      column = end;
    }
    int end = Math.min(FAR, row + rows);
    for (; !cells.isEmpty() && row < end; row++) {
      cells.forEach((column, cell) -> sheets.text(row, column, cell));
    }
    row = end;
  }

  private int repeats(String attribute) {
    String count = Xml.attribute(xml, attribute);
    return count.isEmpty() ? 1 : (int) Math.max(1, Math.min(FAR, Long.parseLong(count)));
  }

  /** A number or a date as it is stored, not as it is shown; else the text, without comments. */
  private String cell() throws XMLStreamException {
    String number = Xml.attribute(xml, "value");
    String date = Xml.attribute(xml, "date-value").replaceFirst("T.*", "");
    StringBuilder text = new StringBuilder();
    int comment = Integer.MAX_VALUE;
    for (int depth = 1; depth > 0; ) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        depth++;
        comment = xml.getLocalName().equals("annotation") ? Math.min(comment, depth) : comment;
        text.append(xml.getLocalName().equals("span") || text.length() > LONGEST_TEXT ? "" : " ");
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        comment = depth-- == comment ? Integer.MAX_VALUE : comment;
      } else if (xml.isCharacters() && depth < comment && text.length() < LONGEST_TEXT) {
        text.append(xml.getText());
      }
    }
    return !number.isEmpty()
        ? Numerals.writePlainly(Double.parseDouble(number))
        : date.isEmpty() ? text.toString().strip() : date;
  }
}
