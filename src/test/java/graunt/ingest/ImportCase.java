package graunt.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;

import graunt.ingest.input.Upload;
import graunt.testing.Fixtures;
import graunt.testing.Zip;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * Some small files, and what importing them must give. In the folder src/test/resources/import:
 *
 * <pre>
 * ## the name of the case
 * &gt; a file's name, also "book.xlsx [Sheet]" or "archive.zip/inner.txt"; its lines follow, with → for a tab
 * + a mapping
 * ? part of a question, then "=&gt;" and part of the answer to give, unless that is the first
 * = the result in the tidy layout, with " / " between rows; columns that it leaves out are not compared
 * ~ part of a note
 * ! part of a refusal
 * </pre>
 */
record ImportCase(String name, Map<String, String> files, Map<Character, List<String>> marks) {
  static List<ImportCase> in(Path file) {
    String text = new String(Fixtures.bytes(file), UTF_8);
    return Stream.of(text.split("(?m)^## ")).skip(1).map(ImportCase::parse).toList();
  }

  private static ImportCase parse(String text) {
    List<String> lines = text.stripTrailing().lines().toList();
    Map<String, String> files = new LinkedHashMap<>();
    Map<Character, List<String>> marks = new HashMap<>();
    String file = "";
    for (String line : lines.subList(1, lines.size())) {
      if (line.startsWith("> ")) {
        file = line.substring(2);
        files.put(file, "");
      } else if (line.matches("[+?=~!] .*")) {
        marks.computeIfAbsent(line.charAt(0), mark -> new ArrayList<>()).add(line.substring(2));
      } else {
        files.merge(file, line.replace('→', '\t') + "\n", String::concat);
      }
    }
    return new ImportCase(lines.get(0), files, marks);
  }

  List<String> marked(char mark) {
    return marks.getOrDefault(mark, List.of());
  }

  List<Upload> uploads() throws IOException {
    Map<String, Map<String, String>> containers = new LinkedHashMap<>();
    files.forEach(
        (path, text) -> {
          String[] parts = path.split("(?<=\\.xlsx) \\[|(?<=\\.zip)/|]$", -1);
          containers
              .computeIfAbsent(parts[0], outer -> new LinkedHashMap<>())
              .put(parts.length > 1 ? parts[1] : "", text);
        });
    List<Upload> uploads = new ArrayList<>();
    for (Map.Entry<String, Map<String, String>> file : containers.entrySet()) {
      uploads.add(Upload.of(file.getKey(), bytes(file.getKey(), file.getValue())));
    }
    return uploads;
  }

  private static byte[] bytes(String name, Map<String, String> parts) throws IOException {
    if (name.endsWith(".zip")) {
      return Zip.write(parts);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    if (name.endsWith(".xlsx")) {
      try (Workbook book = new Workbook(bytes, "Graunt", "1.0")) {
        parts.forEach((sheet, text) -> fill(book.newWorksheet(sheet), text.lines().toList()));
      }
    } else {
      try (OutputStream out = name.endsWith(".gz") ? new GZIPOutputStream(bytes) : bytes) {
        out.write(parts.get("").getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  /** Cells are set apart by "|". */
  private static void fill(Worksheet sheet, List<String> rows) {
    for (int r = 0; r < rows.size(); r++) {
      String[] cells = rows.get(r).split("\\|", -1);
      for (int c = 0; c < cells.length; c++) {
        if (cells[c].matches("-?\\d+(\\.\\d+)?")) {
          sheet.value(r, c, Double.valueOf(cells[c]));
        } else if (cells[c].matches("\\d{4}-\\d\\d-\\d\\d")) {
          sheet.value(r, c, LocalDate.parse(cells[c]));
          sheet.style(r, c).format("mmm-yy").set();
        } else if (!cells[c].isEmpty()) {
          sheet.value(r, c, cells[c]);
        }
      }
    }
  }

  @Override
  public String toString() {
    return name;
  }
}
