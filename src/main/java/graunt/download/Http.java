package graunt.download;

import static java.util.Objects.requireNonNullElse;

import graunt.ingest.input.ImportLimits;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import javax.net.ssl.SSLHandshakeException;

/** Makes single requests: one at a time to a host, within limits of time and size. */
final class Http {
  private static final Duration CONNECTING = Duration.ofSeconds(10);
  private static final long WATCH_MILLIS = 50;

  /** A reply may take four silences, and a second more for so many bytes. */
  private static final long SLOWEST_BYTES_A_SECOND = 5000;

  /** Hears how far a request is, and stops it by throwing. */
  interface Watch {
    /**
     * @param expected -1 if the reply does not say
     */
    void received(long bytes, long expected);
  }

  private static final class Host {
    final Semaphore turn = new Semaphore(1, true);
    final AtomicLong notBefore = new AtomicLong(System.nanoTime());
  }

  private final DownloadSettings settings;
  private final HttpClient client;
  private final Map<String, Host> hosts = new ConcurrentHashMap<>();

  Http(DownloadSettings settings) {
    this.settings = settings;
    client =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NEVER)
            .connectTimeout(CONNECTING)
            .proxy(settings.proxies())
            .build();
  }

  static int port(URI address) {
    return address.getPort() >= 0
        ? address.getPort()
        : "https".equals(address.getScheme()) ? 443 : 80;
  }

  /**
   * @param rest how long the host is left alone after this reply, by every download
   */
  Reply send(HttpRequest.Builder request, Path file, Watch watch, Function<Reply, Duration> rest)
      throws InterruptedException, IOException {
    URI address = request.build().uri();
    request.header("User-Agent", "Graunt");
    settings
        .proxies()
        .authorization(address)
        .ifPresent(login -> request.header("Proxy-Authorization", login));
    Host host =
        hosts.computeIfAbsent(address.getHost().toLowerCase(Locale.ROOT), name -> new Host());
    while (!host.turn.tryAcquire(WATCH_MILLIS, TimeUnit.MILLISECONDS)) {
      watch.received(0, -1);
    }
    try {
      watch.received(0, -1);
      while (System.nanoTime() - host.notBefore.get() < 0) {
        Thread.sleep(WATCH_MILLIS / 5);
        watch.received(0, -1);
      }
      Reply reply = exchange(request.build(), file, watch);
      host.notBefore.set(System.nanoTime() + rest.apply(reply).toNanos());
      return reply;
    } finally {
      host.turn.release();
    }
  }

  /** The client's own time-out ends with the headers, so the body's file is watched instead. */
  private Reply exchange(HttpRequest request, Path file, Watch watch)
      throws InterruptedException, IOException {
    AtomicLong expected = new AtomicLong(-1);
    CompletableFuture<HttpResponse<Path>> coming =
        client.sendAsync(
            request,
            start -> {
              expected.set(start.headers().firstValueAsLong("Content-Length").orElse(-1));
              return HttpResponse.BodySubscribers.ofFile(file, StandardOpenOption.WRITE);
            });
    long silence = settings.silence().toNanos();
    long began = System.nanoTime();
    long heard = began;
    try {
      for (long known = 0; ; ) {
        Optional<HttpResponse<Path>> response = await(coming, request.uri());
        long bytes = Files.size(file);
        long now = System.nanoTime();
        if (Math.max(bytes, expected.get()) > ImportLimits.FILE_BYTES) {
          throw Reply.tooLarge(ImportLimits.FILE_BYTES);
        } else if (response.isPresent()) {
          return new Reply(
              request.uri(),
              response.get().statusCode(),
              response.get().headers(),
              file,
              Instant.now());
        }
        heard = bytes > known ? now : heard;
        known = bytes;
        if (now - heard > silence
            || now - began
                > 4 * silence + TimeUnit.SECONDS.toNanos(bytes / SLOWEST_BYTES_A_SECOND)) {
          throw new Fault(Fault.Kind.SILENT, "timed out");
        }
        watch.received(bytes, expected.get());
      }
    } finally {
      coming.cancel(true);
    }
  }

  private Optional<HttpResponse<Path>> await(
      CompletableFuture<HttpResponse<Path>> coming, URI address) throws InterruptedException {
    try {
      return Optional.of(coming.get(WATCH_MILLIS, TimeUnit.MILLISECONDS));
    } catch (TimeoutException notYet) {
      return Optional.empty();
    } catch (ExecutionException e) {
      Throwable cause = requireNonNullElse(e.getCause(), e);
      if (cause instanceof ConnectException || cause instanceof HttpConnectTimeoutException) {
        throw new Fault(
            Fault.Kind.UNREACHABLE,
            "cannot be reached: there is no connection to %s. The server may have no network, or need a proxy"
                .formatted(settings.proxies().firstHop(address).getHostString()));
      }
      String detail = Fault.quote(requireNonNullElse(cause.getMessage(), "no reason given"));
      throw cause instanceof SSLHandshakeException
          ? Fault.lasting("could not be reached securely: " + detail)
          : Fault.passing("broke off the transfer: " + detail);
    }
  }
}
