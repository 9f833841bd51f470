package graunt.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A throw-away PostgreSQL on a free port of loopback, which ends with the tests' JVM. */
public final class Postgres {
  private static final boolean ROOT = System.getProperty("user.name").equals("root");
  private static Postgres shared;

  private final Path programs;
  private final Path folder;
  private final int port;
  private int databases;

  private Postgres(Path programs) throws IOException {
    this.programs = programs;
    folder = Files.createTempDirectory("graunt-postgres");
    if (ROOT) {
      var users = folder.getFileSystem().getUserPrincipalLookupService();
      Files.setOwner(folder, users.lookupPrincipalByName("postgres"));
    }
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
  }

  /** Skips the test if PostgreSQL is not installed. */
  public static synchronized Postgres get() throws IOException {
    if (shared == null) {
      Optional<Path> programs = installed();
      Fixtures.require(programs.isPresent(), "PostgreSQL's initdb");
      Postgres server = new Postgres(programs.orElseThrow());
      Runtime.getRuntime().addShutdownHook(new Thread(server::discard));
      server.run("initdb", "-U", "graunt", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync");
      server.start();
      shared = server;
    }
    return shared;
  }

  private static Optional<Path> installed() {
    File[] versions = new File("/usr/lib/postgresql").listFiles();
    Stream<Path> debian =
        versions == null ? Stream.of() : Stream.of(versions).map(v -> v.toPath().resolve("bin"));
    Stream<Path> onPath = Stream.of(System.getenv("PATH").split(File.pathSeparator)).map(Path::of);
    return Stream.concat(debian.sorted(Comparator.reverseOrder()), onPath)
        .filter(folder -> Files.isExecutable(folder.resolve("initdb")))
        .findFirst();
  }

  /** The settings that point a node at a new, empty database. */
  public synchronized Map<String, String> newDatabase() throws SQLException {
    String server = "jdbc:postgresql://127.0.0.1:" + port + "/";
    String name = "graunt" + ++databases;
    try (Connection admin = DriverManager.getConnection(server + "postgres", "graunt", "");
        Statement create = admin.createStatement()) {
      create.execute("create database " + name);
    }
    return Map.of(
        "GRAUNT_DB_URL", server + name, "GRAUNT_DB_USER", "graunt", "GRAUNT_DB_PASSWORD", "unused");
  }

  public void start() {
    String options =
        "-p " + port + " -c listen_addresses=127.0.0.1 -c unix_socket_directories= -c fsync=off";
    run("pg_ctl", "-w", "-l", "log", "-o", options, "start");
  }

  /** As in a crash: no connection is told, and the next start replays the log. */
  public void stop() {
    run("pg_ctl", "-w", "-m", "immediate", "stop");
  }

  /** While frozen, it keeps its connections and takes new ones, but answers none. */
  public void freeze(boolean frozen) throws IOException {
    long pid = Long.parseLong(Files.readAllLines(folder.resolve("data/postmaster.pid")).get(0));
    ProcessHandle server = ProcessHandle.of(pid).orElseThrow();
    Node.freeze(server, frozen);
    server.descendants().forEach(child -> Node.freeze(child, frozen));
  }

  private void discard() {
    if (Files.exists(folder.resolve("data/postmaster.pid"))) {
      stop();
    }
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void run(String program, String... arguments) {
    // PostgreSQL refuses to run as root.
    List<String> command =
        new ArrayList<>(ROOT ? List.of("runuser", "-u", "postgres", "--") : List.of());
    command.addAll(List.of(programs.resolve(program).toString(), "-D", "data"));
    command.addAll(List.of(arguments));
    Path output = folder.resolve(program + ".log");
    try {
      Process process =
          new ProcessBuilder(command)
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(output.toFile())
              .start();
      assertEquals(
          0, process.onExit().join().exitValue(), () -> new String(Fixtures.bytes(output), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
