package graunt.compatibility;

import graunt.testing.Fixtures;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names of the settings and the metrics that this build's source reads and writes. */
final class Settings {
  private static final Pattern NAME = Pattern.compile("(?<=\"|\\$\\{)graunt\\.[a-z.-]+(?=[\":}])");

  private static final String FILES = "graunt\\.(zip|lock|trace\\.db)";

  private Settings() {}

  static NavigableSet<String> ofThisBuild() throws IOException {
    NavigableSet<String> names = new TreeSet<>();
    try (Stream<Path> files = Files.walk(Path.of("src/main"))) {
      files
          .filter(file -> file.toString().matches(".*\\.(java|properties)"))
          .map(file -> new String(Fixtures.bytes(file), StandardCharsets.UTF_8))
          .flatMap(text -> NAME.matcher(text).results())
          .map(MatchResult::group)
          .filter(name -> !name.matches(FILES))
          .forEach(names::add);
    }
    return names;
  }
}
