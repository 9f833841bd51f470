package graunt.ingest.container;

import static java.nio.charset.StandardCharsets.UTF_8;

import graunt.data.InputException;
import graunt.ingest.input.Notes;
import graunt.ingest.input.Origin;
import graunt.ingest.input.Upload;
import graunt.ingest.text.Dates;
import graunt.ingest.text.Numerals;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A PC-Axis file, in its first language: keywords that each end in a semicolon, then the data. */
final class PcAxis {
  private static final Pattern START =
      Pattern.compile(
          "(?s)(CHARSET|AXIS-VERSION|CODEPAGE|LANGUAGES?|CREATION-DATE|DECIMALS|MATRIX|SUBJECT-AREA|SUBJECT-CODE|TITLE|CONTENTS) ?= ?[\"\\d].*;.*");
  private static final Pattern CODE_PAGE = Pattern.compile("CODEPAGE ?= ?\"([A-Za-z0-9][\\w-]*)\"");
  private static final int LONGEST_KEYWORDS = 16 << 20;

  private final Origin origin;

  /** By keyword, with any arguments after it in brackets and without their quotation marks. */
  private final Map<String, List<String>> keywords = new HashMap<>();

  private PcAxis(Origin origin) {
    this.origin = origin;
  }

  static boolean starts(String head) {
    return START.matcher(head).matches();
  }

  /** The encoding that it declares, unless it has since been saved in Unicode. */
  static Optional<Charset> charset(Upload file, String head) throws IOException {
    Matcher stated = CODE_PAGE.matcher(head);
    return stated.find()
            && Charset.isSupported(stated.group(1))
            && Encodings.utf16(file.head(4)).isEmpty()
            && !Encodings.isUtf8(file)
        ? Optional.of(Charset.forName(stated.group(1))).filter(charset -> !charset.equals(UTF_8))
        : Optional.empty();
  }

  static Converted table(Origin origin, Encodings.Decoded text, Scratch scratch)
      throws IOException {
    PcAxis file = new PcAxis(origin);
    try (Reader in = text.open()) {
      file.readKeywords(in);
      Cube cube = new Cube(file.dimensions());
      file.readData(in, cube);
      String period = file.text("REFPERIOD");
      List<String> titles =
          List.of(
              file.text("CONTENTS"),
              file.text("TITLE"),
              file.text("UNITS"),
              Dates.isPeriod(period) ? period : "");
      return cube.table(origin, titles, "value", scratch)
          .creditedTo(file.text("SOURCE").replace('#', ' '));
    }
  }

  private List<String> list(String keyword) {
    return keywords.getOrDefault(keyword, List.of());
  }

  private String text(String keyword) {
    return String.join(" ", list(keyword));
  }

  /** Quoted texts with no comma between them are one text, broken over lines. */
  private void readKeywords(Reader in) throws IOException {
    StringBuilder word = new StringBuilder();
    List<String> values = new ArrayList<>();
    String key = "";
    boolean quoted = false;
    for (int c = in.read(), read = 0; c >= 0 && read < LONGEST_KEYWORDS; c = in.read(), read++) {
      if (c == '"') {
        quoted = !quoted;
      } else if (!quoted && c == '=' && key.isEmpty()) {
        key = word.toString();
        word.setLength(0);
        if (key.equals("DATA")) {
          return;
        }
      } else if (!quoted && !key.isEmpty() && (c == ',' || c == ';')) {
        values.add(word.toString());
        word.setLength(0);
        if (c == ';') {
          keywords.put(key, List.copyOf(values));
          values.clear();
          key = "";
        }
      } else if (quoted || !Character.isWhitespace(c)) {
        word.append((char) c);
      }
    }
    throw broken("has no DATA");
  }

  private List<Cube.Dimension> dimensions() {
    if (keywords.keySet().stream().anyMatch(key -> key.startsWith("KEYS("))) {
      throw new InputException(
          origin
              + " is a PC-Axis file in the sparse form, with KEYS. Download it as JSON-stat or CSV.");
    }
    List<Cube.Dimension> dimensions = new ArrayList<>();
    for (String name : Stream.concat(list("STUB").stream(), list("HEADING").stream()).toList()) {
      List<String> labels = list("VALUES(" + name + ")");
      if (labels.isEmpty()) {
        throw broken("has no VALUES for " + Notes.quote(name));
      }
      boolean time = keywords.containsKey("TIMEVAL(" + name + ")");
      dimensions.add(
          new Cube.Dimension(
              time ? "time" : name,
              labels.stream()
                  .map(label -> Cube.withUnit(label, text("UNITS(" + label + ")")))
                  .toList(),
              name.equals(text("CONTVARIABLE"))));
    }
    return dimensions;
  }

  /** A dash is nil, and dots are a gap. */
  private void readData(Reader in, Cube cube) throws IOException {
    StringBuilder word = new StringBuilder();
    int place = 0;
    for (int c = 0; c >= 0; ) {
      c = in.read();
      if (c > ' ' && c != ',' && c != ';') {
        word.append(c == '"' || word.length() > 100 ? "" : Character.toString(c));
      } else if (!word.isEmpty()) {
        String cell = word.toString();
        double value = cell.equals("-") ? 0 : Numerals.parse(cell, false);
        if (place == cube.size() || (Double.isNaN(value) && !Numerals.isMissing(cell))) {
          throw broken("has %s where it should not".formatted(Notes.quote(cell)));
        }
        cube.set(place++, value);
        word.setLength(0);
      }
    }
    if (place < cube.size()) {
      throw broken("has %s of its %s".formatted(place, Notes.count(cube.size(), "value")));
    }
  }

  private InputException broken(String fault) {
    return new InputException(
        "%s is a PC-Axis file that %s. Download it again.".formatted(origin, fault));
  }
}
