package graunt.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import graunt.testing.Archive;
import graunt.testing.Node;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The ways to start a server that a benchmark compares. */
final class Builds {
  static final String EARLIER = "earlier jar";

  private Builds() {}

  /**
   * Commands by name: the quarkus-run.jar that the variable EARLIER_JAR names, if any, this
   * build's, and its archive as the manual installs it, in the folder.
   */
  static Map<String, List<String>> commands(Path folder, List<String> options) throws IOException {
    Map<String, List<String>> commands = new LinkedHashMap<>();
    List<String> jar = Node.command(options);
    String earlier = System.getenv("EARLIER_JAR");
    if (earlier != null) {
      List<String> same = new ArrayList<>(jar);
      same.set(same.size() - 1, Path.of(earlier).toAbsolutePath().toString());
      commands.put(EARLIER, same);
    }
    commands.put("this jar", jar);
    String java = "JAVA_HOME=" + System.getProperty("java.home");
    String script = Archive.unpack(folder).resolve("graunt").toString();
    Node prepare = Node.launch(folder, Map.of(), List.of("env", java, script, "prepare"));
    assertEquals(0, prepare.exitStatus(), prepare::log);
    commands.put(
        "graunt, prepared", List.of("env", java, "JAVA_OPTS=" + String.join(" ", options), script));
    return commands;
  }
}
