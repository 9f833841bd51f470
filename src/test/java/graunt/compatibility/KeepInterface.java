package graunt.compatibility;

import graunt.testing.KeptDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Writes what programs can rely on in this version. Run it for a release, after {@code
 * KeepDatabase} has made the version's folder, and never again for that version.
 */
class KeepInterface {
  @Test
  void write() throws IOException {
    List<KeptDatabase> releases = KeptDatabase.all();
    Path folder = releases.get(releases.size() - 1).folder();
    List<String> tables = new ArrayList<>();
    for (String request : Files.readAllLines(KeptDatabase.FOLDER.resolve("requests.txt"))) {
      if (!request.startsWith("#")) {
        tables.add(KeptDatabase.JSON.writeValueAsString(Tables.ofThisBuild(request)));
      }
    }
    write(folder.resolve("tables.jsonl"), tables);
    write(folder.resolve("members.txt"), Members.ofThisBuild());
    write(folder.resolve("routes.txt"), Routes.ofThisBuild());
    write(folder.resolve("parameters.txt"), Parameters.ofThisBuild());
    write(folder.resolve("settings.txt"), Settings.ofThisBuild());
  }

  private static void write(Path file, Iterable<String> lines) throws IOException {
    Files.write(file, lines, StandardOpenOption.CREATE_NEW);
  }
}
