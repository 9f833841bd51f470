package graunt.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import graunt.data.Dataset;
import graunt.ingest.input.Mapping;
import graunt.ingest.input.Question;
import graunt.ingest.input.QuestionException;
import graunt.ingest.input.Upload;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each {@link ImportCase}. The files are our own, written in the publishers' formats. */
class ImportCasesTest {
  private static final Set<String> KEYS =
      Set.of("year", "month", "week_start", "date", "age", "sex", "area", "cause");

  private static final List<String> SLIPS =
      List.of(
          "",
          "\n",
          "\"",
          "0",
          "-1",
          "1e99",
          "99999999999",
          "130+",
          "2019-13",
          "total",
          "=A1",
          "\0");
  private static final List<ImportCase> CASES = cases();

  static List<ImportCase> cases() {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/import"))) {
      return files.sorted().map(ImportCase::in).flatMap(List::stream).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void givesItsResult(ImportCase example) throws IOException {
    List<Upload> files = example.uploads();
    Mapping mapping = Mapping.parse(String.join("", example.marked('+')));
    for (String part : example.marked('?')) {
      Question question =
          assertInstanceOf(
                  QuestionException.class, Importer.preview(files, mapping).fault(), example.name())
              .question();
      String[] askedAndAnswer = (part + " => ").split(" => ", -1);
      assertSays(example, askedAndAnswer[0], question.text());
      mapping = Answering.choose(question, askedAndAnswer[1]);
    }
    Preview read = Importer.preview(files, Mapping.parse(mapping.toString()));
    String fault = read.fault() == null ? "" : read.fault().getMessage();
    if (!example.marked('!').isEmpty()) {
      example.marked('!').forEach(part -> assertSays(example, part, fault));
      return;
    }
    assertEquals("", fault, example.name());
    assertData(
        String.join("\n", example.marked('=')).replace(" / ", "\n"),
        read.result().data(),
        example.name());
    example
        .marked('~')
        .forEach(part -> assertSays(example, part, String.join("\n", read.result().noteTexts())));
  }

  /**
   * Whatever is done to a file, the answer is data that can be stored, or a message for the user.
   */
  @Property(tries = 600, seed = "1662")
  void aDamagedFileNeverBreaksTheImporter(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    ImportCase example = CASES.get(random.nextInt(CASES.size()));
    Map<String, String> files = new LinkedHashMap<>(example.files());
    files.replaceAll((name, text) -> damaged(text, random));
    Imported read =
        Importer.preview(new ImportCase("", files, Map.of()).uploads(), Mapping.NONE).result();
    if (read != null) {
      byte[] stored = Tidy.write(read.data());
      assertEquals(
          new String(stored, UTF_8),
          new String(Tidy.write(Tidy.read(stored)), UTF_8),
          files::toString);
    }
  }

  private static String damaged(String text, Random random) {
    List<String> pieces = new ArrayList<>(List.of(text.split("(?<=[,;|\\s])|(?=[,;|\\s])", -1)));
    for (int slips = 1 + random.nextInt(3); slips > 0; slips--) {
      String other =
          random.nextBoolean()
              ? pieces.get(random.nextInt(pieces.size()))
              : SLIPS.get(random.nextInt(SLIPS.size()));
      pieces.set(random.nextInt(pieces.size()), other);
    }
    return String.join("", pieces);
  }

  /** Columns that the expected table leaves out are not compared, unless they are keys. */
  static void assertData(String tidy, Dataset data, String name) {
    List<List<String>> expected = rows(tidy);
    assertEquals(
        project(expected, expected.get(0)),
        project(rows(new String(Tidy.write(data), UTF_8)), expected.get(0)),
        name);
  }

  private static void assertSays(ImportCase example, String part, String text) {
    assertTrue(text.contains(part), example + ": no \"" + part + "\" in: " + text);
  }

  private static List<List<String>> rows(String csv) {
    return CsvReader.builder().ofCsvRecord(csv).stream().map(CsvRecord::getFields).toList();
  }

  /** The keys and the wanted columns, with numbers to six digits and the rows in order. */
  private static String project(List<List<String>> table, List<String> wanted) {
    List<String> header = table.get(0);
    int[] columns =
        IntStream.range(0, header.size())
            .filter(c -> wanted.contains(header.get(c)) || KEYS.contains(header.get(c)))
            .toArray();
    List<String> rows =
        table.stream()
            .map(
                row ->
                    IntStream.of(columns)
                        .mapToObj(c -> rounded(row.get(c)))
                        .collect(Collectors.joining(",")))
            .toList();
    return rows.get(0) + " / " + rows.stream().skip(1).sorted().collect(Collectors.joining(" / "));
  }

  private static String rounded(String cell) {
    return cell.matches("-?\\d+(\\.\\d+|(\\.\\d+)?e-\\d+)")
        ? new BigDecimal(cell).round(new MathContext(6)).stripTrailingZeros().toPlainString()
        : cell;
  }
}
