package graunt.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import graunt.data.Boundaries;
import graunt.data.Dataset;
import graunt.data.Mortality;
import graunt.data.Range;
import graunt.data.Selection;
import graunt.data.Sex;
import graunt.data.Surface;
import graunt.ingest.Importer;
import graunt.ingest.Tidy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The data and the reference values that tests share. */
public final class Fixtures {
  private static final Path PUBLIC = Path.of("../shared/data/public");
  private static final Map<Path, Dataset> READ = new ConcurrentHashMap<>();

  private static final Map<List<String>, Dataset> IMPORTED = new ConcurrentHashMap<>();

  private Fixtures() {}

  /** Skips the test with a message if something is missing, but fails it with CI=true. */
  public static void require(boolean present, String what) {
    if (!present && "true".equals(System.getenv("CI"))) {
      fail(what + " is missing, and CI=true requires it");
    } else if (!present) {
      abort("Skipped: " + what + " is missing");
    }
  }

  /** A publisher's file. These may not be redistributed, so they are read in place. */
  public static Path publicFile(String name) {
    require(Files.isDirectory(PUBLIC), PUBLIC.toString());
    return PUBLIC.resolve(name);
  }

  /** A file of the public folder tidy/, by its name without the ending. */
  public static Dataset publicTidy(String name) {
    return read(publicFile("tidy/" + name + ".csv"));
  }

  /** Publishers' files as one data set, such as "hmd/USA.Deaths_1x1.txt" with its exposures. */
  public static Dataset publicImport(String... names) {
    Path[] files = Stream.of(names).map(Fixtures::publicFile).toArray(Path[]::new);
    return IMPORTED.computeIfAbsent(List.of(names), key -> Importer.read(files).data());
  }

  /** Boundaries in the public folder areas/, by file name. */
  public static Boundaries publicBoundaries(String name) {
    return (Boundaries) read(publicFile("areas/" + name));
  }

  /** A file of the folder field/, which may not be redistributed either. */
  public static Path fieldFile(String name) {
    Path field = PUBLIC.resolveSibling("field");
    require(Files.isDirectory(field), field.toString());
    return field.resolve(name);
  }

  /** Thirteen countries of the Human Mortality Database, from 1950. */
  public static Mortality panel() {
    return (Mortality) imported(fieldFile("tidy/hmd-panel.csv.gz"));
  }

  /** A case of src/test/resources/figures, by its name without the ending. */
  public static Dataset figures(String name) {
    return imported(Path.of("src/test/resources/figures", name + ".csv"));
  }

  public static Dataset imported(Path file) {
    return IMPORTED.computeIfAbsent(List.of(file.toString()), key -> Importer.read(file).data());
  }

  public static Dataset example(String id) {
    return read(exampleFile(id));
  }

  public static Path exampleFile(String id) {
    return Stream.of(".topojson", ".geojson")
        .map(ending -> Path.of("data/examples", id + ending))
        .filter(Files::exists)
        .findFirst()
        .orElse(Path.of("data/examples", id + ".csv"));
  }

  public static Surface denmark(Sex sex, String ages, String years) {
    return ((Mortality) example("denmark"))
        .surface(
            Selection.ALL.withSex(sex).withAges(Range.parse(ages)).withYears(Range.parse(years)));
  }

  /** Values computed in R, by file name without the ending. */
  public static JsonNode reference(String name) {
    try {
      return new ObjectMapper()
          .readTree(bytes(Path.of("src/test/resources/reference", name + ".json")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A JSON array of numbers, with null as NaN. */
  public static double[] numbers(JsonNode array) {
    return IntStream.range(0, array.size())
        .mapToDouble(i -> array.get(i).asDouble(Double.NaN))
        .toArray();
  }

  private static Dataset read(Path file) {
    return READ.computeIfAbsent(file, f -> Tidy.read(bytes(f)));
  }

  public static byte[] bytes(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
