package graunt.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The packaged jar as a real process, on a free port of loopback. */
public final class Node implements AutoCloseable {
  /** Options for a Java that starts soon, and computes slowly. */
  public static final List<String> QUICK_START =
      List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmx512m");

  private static final Path JAR = Path.of("target/quarkus-app/quarkus-run.jar").toAbsolutePath();
  private static final Pattern LISTENING = Pattern.compile("Listening on: http://\\S+:(\\d+)\\s");

  private final Process process;
  private final Path log;

  private Node(Process process, Path log) {
    this.process = process;
    this.log = log;
  }

  /** Starts it in {@code folder}, with only these settings, and does not wait for it. */
  public static Node launch(Path folder, Map<String, String> settings) throws IOException {
    return launch(folder, settings, command(QUICK_START));
  }

  /** The command line that runs the jar with these options for Java. */
  public static List<String> command(List<String> options, String... arguments) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return Stream.of(List.of(java), options, List.of("-jar", JAR.toString()), List.of(arguments))
        .flatMap(List::stream)
        .toList();
  }

  public static Node launch(Path folder, Map<String, String> settings, List<String> command)
      throws IOException {
    Path log = Files.createTempFile(folder, "node", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().keySet().removeIf(name -> name.matches("(GRAUNT|QUARKUS)_.*"));
    builder.environment().put("QUARKUS_HTTP_PORT", "0");
    builder.environment().put("GRAUNT_DOWNLOADS", "mirrors");
    builder.environment().putAll(settings);
    return new Node(builder.start(), log);
  }

  /** Waits until it listens. */
  public int port() {
    assertTrue(starts(), this::log);
    Matcher line = LISTENING.matcher(log());
    assertTrue(line.find());
    return Integer.parseInt(line.group(1));
  }

  /** Waits until it listens or has given up. */
  public boolean starts() {
    Wait.until("Graunt to start", () -> !process.isAlive() || LISTENING.matcher(log()).find());
    return process.isAlive();
  }

  public Client client() {
    int port = port();
    return new Client(request -> request.baseUri("http://127.0.0.1").basePath("").port(port));
  }

  public String log() {
    return new String(Fixtures.bytes(log), UTF_8);
  }

  /** While they are refused, every write to a file fails, as on a full disk. */
  public void refuseWrites(boolean refused) throws IOException {
    Path prlimit = Path.of("/usr/bin/prlimit");
    Fixtures.require(Files.isExecutable(prlimit), prlimit.toString());
    String size = "--fsize=" + (refused ? "0" : "unlimited") + ":";
    Process limit = new ProcessBuilder(prlimit.toString(), "--pid=" + process.pid(), size).start();
    assertEquals(0, limit.onExit().join().exitValue());
  }

  /** Stops all its threads, as when its machine sleeps, or lets them go on. */
  public void freeze(boolean frozen) {
    freeze(process.toHandle(), frozen);
  }

  static void freeze(ProcessHandle process, boolean frozen) {
    String kill = "kill -" + (frozen ? "STOP " : "CONT ") + process.pid();
    try {
      new ProcessBuilder("sh", "-c", kill).start().onExit().join();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void assertLoggedNoError() {
    assertFalse(log().contains(" ERROR "), this::log);
  }

  /** The processor time that it has used, which other processes do not lengthen. */
  public Duration processorTime() {
    return process.info().totalCpuDuration().orElse(Duration.ZERO);
  }

  /** Waits until it has ended by itself. */
  public int exitStatus() {
    Wait.until("Graunt to exit", () -> !process.isAlive());
    return process.exitValue();
  }

  /** As kill -9. */
  public void kill() {
    process.destroyForcibly().onExit().join();
  }

  /** Sends SIGTERM, and waits. */
  @Override
  public void close() {
    process.destroy();
    try {
      Wait.until("Graunt to stop", () -> !process.isAlive());
    } finally {
      kill();
    }
  }
}
