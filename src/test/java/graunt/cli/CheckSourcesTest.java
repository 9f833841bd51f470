package graunt.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.data.InputException;
import graunt.download.Cubes;
import graunt.download.DownloadSettings;
import graunt.download.StandIn;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class CheckSourcesTest {
  @Test
  void eachSourceGetsALineAndAFailureFailsTheCommand() {
    try (StandIn site = new StandIn()) {
      Cubes.serve(site, 2019, 2019);
      Map<String, String> settings =
          Map.of(
              "graunt.downloads",
              "mirrors",
              "graunt.source.eurostat.url",
              site.url(),
              "graunt.source.owid.url",
              site.url());
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      InputException failed =
          assertThrows(
              InputException.class,
              () ->
                  CheckSources.run(
                      new DownloadSettings(
                          name -> Optional.ofNullable(settings.get(name)), Map.of()),
                      new PrintStream(out, true, UTF_8)));
      assertTrue(failed.getMessage().startsWith("1 source failed"));
      assertTrue(
          out.toString(UTF_8)
              .matches(
                  "(?s)eurostat +ok.*hmd +skipped.*owid +FAILED: Our World in Data has no such chart.*"),
          out.toString(UTF_8));
      assertEquals(2, site.asked().size());
    }
  }
}
