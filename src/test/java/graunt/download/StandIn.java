package graunt.download;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;

/** A publisher's stand-in on loopback. It answers by the first rule that matches, else with 404. */
public final class StandIn implements AutoCloseable {
  /** Answers one request. */
  public interface Answer {
    void send(HttpExchange exchange) throws IOException, InterruptedException;
  }

  private record Rule(Pattern address, Answer answer, AtomicInteger left) {}

  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final List<Rule> rules = new CopyOnWriteArrayList<>();
  private final List<String> asked = new CopyOnWriteArrayList<>();

  public StandIn() {
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.setExecutor(threads);
    server.createContext("/", this::handle);
    server.start();
  }

  private void handle(HttpExchange exchange) throws IOException {
    String address = exchange.getRequestURI().toString();
    asked.add(address);
    try {
      rules.stream()
          .filter(rule -> rule.address.matcher(address).find() && rule.left.getAndDecrement() > 0)
          .map(Rule::answer)
          .findFirst()
          .orElse(status(404, "Not found"))
          .send(exchange);
      exchange.close();
    } catch (InterruptedException e) {
      throw new IOException(e);
    }
  }

  /** The latest rule comes first. */
  public StandIn on(String address, Answer answer) {
    return times(Integer.MAX_VALUE, address, answer);
  }

  public StandIn times(int count, String address, Answer answer) {
    rules.add(0, new Rule(Pattern.compile(address), answer, new AtomicInteger(count)));
    return this;
  }

  public String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  public List<String> asked() {
    return asked;
  }

  public static Answer ok(String body) {
    return status(200, body);
  }

  public static Answer ok(byte[] body) {
    return exchange -> send(exchange, 200, body);
  }

  /** With headers as names and values in turn. */
  public static Answer status(int status, String body, String... headers) {
    return exchange -> {
      for (int i = 0; i < headers.length; i += 2) {
        exchange.getResponseHeaders().add(headers[i], headers[i + 1]);
      }
      send(exchange, status, body.getBytes(UTF_8));
    };
  }

  /** Promises more than it sends, and hangs up. */
  static Answer broken() {
    return exchange -> {
      exchange.sendResponseHeaders(200, 1000);
      exchange.getResponseBody().write(new byte[] {'{'});
      exchange.getResponseBody().flush();
      throw new IOException("Hung up");
    };
  }

  /** Starts its reply, and then sends nothing. */
  public static Answer stalled() {
    return exchange -> {
      exchange.sendResponseHeaders(200, 0);
      exchange.getResponseBody().write('{');
      exchange.getResponseBody().flush();
      new CountDownLatch(1).await();
    };
  }

  private static void send(HttpExchange exchange, int status, byte[] body) throws IOException {
    // Each reply closes its connection, which spares the tests a delayed acknowledgement.
    exchange.getResponseHeaders().add("Connection", "close");
    exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
    exchange.getResponseBody().write(body);
  }

  public static byte[] gzip(String text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}
