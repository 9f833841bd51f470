package graunt.web.access;

import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.testing.Client;
import graunt.testing.Fixtures;
import graunt.testing.Node;
import graunt.testing.Wait;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Debian's nginx before a node, set up as the manual says but on loopback and without TLS. */
final class Nginx implements AutoCloseable {
  private static final Path PROGRAM = Path.of("/usr/sbin/nginx");

  private final Process process;
  private final int port;

  Nginx(Path folder, Node node) throws IOException {
    Fixtures.require(Files.isExecutable(PROGRAM), PROGRAM.toString());
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    String server =
        Files.readString(Path.of("docs/access.md"))
            .replaceAll("(?s).*```nginx(.*?)```.*", "$1")
            .replace("listen 443 ssl", "listen 127.0.0.1:" + port)
            .replaceAll("ssl_.*", "")
            .replace("127.0.0.1:8080", "127.0.0.1:" + node.port());
    Path settings =
        Files.writeString(
            folder.resolve("nginx.conf"),
            """
            daemon off; master_process off; pid pid; events {}
            http {
              access_log off;
              client_body_temp_path .; proxy_temp_path .; fastcgi_temp_path .;
              uwsgi_temp_path .; scgi_temp_path .;
            """
                + server
                + "}");
    Path log = folder.resolve("nginx.log");
    process =
        new ProcessBuilder(
                PROGRAM.toString(),
                "-p",
                folder.toString(),
                "-c",
                settings.toString(),
                "-e",
                "stderr")
            .redirectError(log.toFile())
            .start();
    Wait.until("nginx", () -> !process.isAlive() || Files.exists(folder.resolve("pid")));
    assertTrue(process.isAlive(), () -> new String(Fixtures.bytes(log), StandardCharsets.UTF_8));
  }

  String origin() {
    return "http://127.0.0.1:" + port;
  }

  Client client() {
    return new Client(request -> request.baseUri("http://127.0.0.1").basePath("").port(port));
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
