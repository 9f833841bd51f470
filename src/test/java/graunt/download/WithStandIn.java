package graunt.download;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.data.Area;
import graunt.data.InputException;
import graunt.data.Mortality;
import graunt.data.Sex;
import graunt.ingest.input.Mapping;
import graunt.testing.Fixtures;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;

/** A downloader that may call nothing but a stand-in, and whose second is a millisecond. */
abstract class WithStandIn {
  static final String LOGIN_PAGE =
      "<!DOCTYPE html>\n<html><body><form><input name=\"Password\"></form></body></html>";

  final StandIn site = new StandIn();
  final Map<String, String> settings = new HashMap<>(Map.of("graunt.downloads", "mirrors"));
  final Map<String, String> environment = new HashMap<>();
  final Downloader downloader =
      new Downloader(
          new DownloadSettings(name -> Optional.ofNullable(settings.get(name)), environment),
          Duration.ofMillis(1));

  WithStandIn() {
    Sources.all()
        .forEach(
            source ->
                settings.put(
                    "graunt.source." + source.id() + ".url", site.url() + "/" + source.id() + "/"));
  }

  @AfterEach
  void close() {
    downloader.close();
    site.close();
  }

  /** With parameters as names and values in turn. */
  static Query query(String source, Object... parameters) {
    Map<String, Object> values = new HashMap<>();
    for (int i = 0; i < parameters.length; i += 2) {
      values.put((String) parameters[i], parameters[i + 1]);
    }
    return new Query(source, values);
  }

  Haul.Result fetch(String source, Object... parameters) {
    return downloader.fetch(
        query(source, parameters),
        false,
        (fraction, step) -> {},
        haul -> haul.read(Mapping.NONE, () -> {}));
  }

  /** It fails with these words, and an address to download by hand. */
  void assertFails(String words, String source, Object... parameters) {
    String message =
        assertThrows(InputException.class, () -> fetch(source, parameters)).getMessage();
    assertTrue(message.contains(words), message);
    assertTrue(message.contains("download " + site.url() + "/" + source), message);
  }

  static int row(Mortality data, String area, int year, String age, Sex sex) {
    return IntStream.range(0, data.size())
        .filter(
            row ->
                data.cell(row).period().year() == year
                    && data.cell(row).sex() == sex
                    && data.cell(row).age().toString().equals(age)
                    && data.cell(row).area().matches(Area.of(area)))
        .findFirst()
        .orElseThrow();
  }

  /** A reply that was recorded from the publisher. */
  static String recorded(String name) {
    return new String(Fixtures.bytes(Fixtures.fieldFile("replies/" + name)), UTF_8);
  }
}
