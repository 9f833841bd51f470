package graunt.download;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import graunt.ingest.input.ImportLimits;
import graunt.text.Phrases;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * One download's requests to one publisher: each is judged by its body, and tried again in bounds.
 */
final class Visit implements AutoCloseable {
  /** The requests' share of a download's progress. The import has the rest. */
  static final double SHARE = 0.85;

  private static final int MOST_REDIRECTS = 5;
  private static final int PEEK_BYTES = 1 << 16;
  private static final long LONGEST_WAIT_SECONDS = 120;
  private static final long MOST_BYTES = 2 * ImportLimits.FILE_BYTES;
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

  /** Makes sense of a reply, or throws a {@link Fault}. */
  interface Judge<T> {
    T read(Reply reply) throws IOException;
  }

  /**
   * What the visits of one server share.
   *
   * @param second the unit of all waits
   */
  record Means(DownloadSettings settings, Http http, ReplyCache cache, Duration second) {}

  private final Means means;
  private final Source source;
  private final boolean fresh;
  private final Progress progress;
  private final Folder folder = new Folder();
  private final Map<String, String> cookies = new LinkedHashMap<>();
  private double planned = 1;
  private boolean peeking;
  private double done;
  private long bytes;
  private String step = "";

  /**
   * @param fresh whether to ask again for what the cache has
   */
  Visit(Means means, Source source, boolean fresh, Progress progress) {
    this.means = means;
    this.source = source;
    this.fresh = fresh;
    this.progress = progress;
  }

  /** Says how many tables will be asked for. */
  void plan(int tables) {
    planned = Math.max(1, tables);
  }

  void planMore(long tables) {
    planned = Math.max(planned, done + tables);
  }

  void checkpoint() {
    progress.report(SHARE * Math.min(1, done / planned), step);
  }

  Path file() throws IOException {
    return folder.file();
  }

  URI address(String path) {
    return URI.create(means.settings.base(source) + path);
  }

  /** Data, from the cache or the publisher. A web page in its place is a fault. */
  <T> T get(String path, String what, Judge<T> judge) {
    step = "Fetching " + what + " from " + source.name();
    T result =
        cached(
            address(path),
            reply -> {
              if (reply.isPage()) {
                throw Fault.passing(
                    "sent a web page in place of data, such as a login page or a notice of maintenance");
              }
              return judge.read(reply);
            });
    done++;
    return result;
  }

  /** A web page or a list of codes, which leads to the data. */
  <T> T browse(String path, Judge<T> judge) {
    step = "Asking " + source.name() + " what it has";
    return cached(address(path), judge);
  }

  /** The start of a large file. It is not cached. */
  <T> T peek(String path, Judge<T> judge) {
    peeking = true;
    try {
      return persist(address(path), judge);
    } catch (Fault fault) {
      throw failure(fault, address(path));
    } finally {
      peeking = false;
    }
  }

  /** A form is sent once only. */
  <T> T post(String path, Map<String, String> fields, Judge<T> judge) {
    step = "Signing in to " + source.name();
    String form =
        fields.entrySet().stream()
            .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
            .collect(Collectors.joining("&"));
    try {
      return attempt(address(path), form, judge);
    } catch (Fault fault) {
      throw failure(fault, address(path));
    }
  }

  /** Within the judging of another request, as to follow it through a queue. */
  <T> T poll(String path, Judge<T> judge) {
    return persist(address(path), judge);
  }

  /** Empty if the publisher has no such data. */
  static <T> Optional<T> ifThere(Supplier<T> request) {
    try {
      return Optional.of(request.get());
    } catch (Failure failure) {
      if (!failure.absent) {
        throw failure;
      }
      return Optional.empty();
    }
  }

  private <T> T cached(URI address, Judge<T> judge) {
    try {
      checkpoint();
      Optional<Reply> kept =
          means.cache.find(address, fresh ? Duration.ZERO : source.keptFor(), folder);
      if (kept.isPresent()) {
        return judge.read(counted(kept.get()));
      }
      return persist(
          address,
          reply -> {
            T result = judge.read(reply);
            if (!source.keptFor().isZero()) {
              means.cache.put(reply);
            }
            counted(reply);
            return result;
          });
    } catch (Fault fault) {
      throw failure(fault, address);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Reply counted(Reply reply) throws IOException {
    bytes += Files.size(reply.file());
    if (bytes > MOST_BYTES) {
      throw Reply.tooLarge(MOST_BYTES);
    }
    return reply;
  }

  private Failure failure(Fault fault, URI address) {
    return new Failure(
        source.name() + " " + fault.getMessage() + ".", address, fault.kind == Fault.Kind.ABSENT);
  }

  private <T> T persist(URI address, Judge<T> judge) {
    String task = step;
    Map<Fault.Kind, Integer> seen = new HashMap<>();
    while (true) {
      try {
        return attempt(address, null, judge);
      } catch (Fault fault) {
        int tries = seen.merge(fault.kind, 1, Integer::sum);
        if (tries >= fault.kind.tries) {
          throw tries == 1
              ? fault
              : Fault.lasting("%s (tried %d times)".formatted(fault.getMessage(), tries));
        }
        step = "%s: it %s. Waiting to ask again".formatted(task, fault.getMessage());
        pause(means.second.multipliedBy(Math.min(60, 1L << (tries - 1))));
      }
    }
  }

  private void pause(Duration length) {
    long end = System.nanoTime() + length.toNanos();
    try {
      for (long left = length.toNanos(); left > 0; left = end - System.nanoTime()) {
        checkpoint();
        TimeUnit.NANOSECONDS.sleep(Math.min(left, 50_000_000));
      }
    } catch (InterruptedException e) {
      throw stopped();
    }
  }

  private static CancellationException stopped() {
    Thread.currentThread().interrupt();
    return new CancellationException();
  }

  private <T> T attempt(URI address, @Nullable String form, Judge<T> judge) {
    try {
      Reply reply = follow(address, form);
      long wait = retryAfter(reply);
      if (wait > LONGEST_WAIT_SECONDS) {
        throw Fault.lasting(
            "is limiting requests, and asks for a wait of %s. Try again then"
                .formatted(Phrases.count((wait + 59) / 60, "minute")));
      } else if (reply.status() == 429) {
        throw new Fault(Fault.Kind.THROTTLED, "is limiting requests (HTTP 429)");
      } else if (reply.status() >= 500 || reply.status() == 408) {
        throw Fault.passing("is not working at present (HTTP " + reply.status() + ")");
      }
      reply = source.screen(reply.from(address), this).from(address);
      if (reply.status() == 404 || reply.status() == 410) {
        throw Fault.absent("has nothing at this address (HTTP " + reply.status() + ")");
      } else if (reply.status() != 200 && !(peeking && reply.status() == 206)) {
        throw Fault.lasting("refused the request (HTTP " + reply.status() + ")");
      } else if (reply.head().isEmpty()) {
        throw Fault.passing("sent an empty reply");
      }
      return judge.read(reply);
    } catch (JsonProcessingException | EOFException | ZipException e) {
      throw Fault.cutShort();
    } catch (UncheckedIOException e) {
      throw e.getCause() instanceof EOFException || e.getCause() instanceof ZipException
          ? Fault.cutShort()
          : e;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw stopped();
    }
  }

  private Reply follow(URI address, @Nullable String form)
      throws IOException, InterruptedException {
    Reply reply = send(address, form);
    for (int hops = 0; REDIRECTS.contains(reply.status()); hops++) {
      if (hops == MOST_REDIRECTS) {
        throw Fault.lasting("redirects in a circle");
      }
      reply = send(target(reply), null);
    }
    return reply;
  }

  /** The same host and port, or the same host's step up from HTTP to HTTPS. */
  private static URI target(Reply redirect) {
    URI from = redirect.address();
    URI to;
    try {
      to =
          from.resolve(
              new URI(
                  redirect
                      .headers()
                      .firstValue("Location")
                      .orElseThrow(Fault::strange)
                      .replace(" ", "%20")));
    } catch (URISyntaxException e) {
      throw Fault.lasting("redirects to something that is no address");
    }
    boolean same = from.getScheme().equals(to.getScheme()) && Http.port(from) == Http.port(to);
    boolean secured =
        Http.port(from) == 80 && "https".equals(to.getScheme()) && Http.port(to) == 443;
    if (!from.getHost().equalsIgnoreCase(to.getHost()) || !(same || secured)) {
      throw Fault.lasting(
          "redirects to another host, %s, and Graunt follows no such redirect"
              .formatted(Fault.quote(to.getScheme() + "://" + to.getAuthority())));
    }
    return to;
  }

  private Reply send(URI address, @Nullable String form) throws IOException, InterruptedException {
    HttpRequest.Builder request = HttpRequest.newBuilder(address);
    if (form != null) {
      request
          .header("Content-Type", "application/x-www-form-urlencoded")
          .POST(HttpRequest.BodyPublishers.ofString(form));
    }
    if (peeking) {
      request.header("Range", "bytes=0-" + (PEEK_BYTES - 1));
    }
    if (!cookies.isEmpty()) {
      request.header("Cookie", String.join("; ", cookies.values()));
    }
    Reply reply = means.http.send(request, file(), this::received, this::rest);
    for (String cookie :
        source.needsLogin() ? reply.headers().allValues("Set-Cookie") : List.<String>of()) {
      cookies.put(cookie.split("=", 2)[0], cookie.split(";", 2)[0]);
    }
    return reply;
  }

  private void received(long count, long expected) {
    double part = expected > 0 ? Math.min(1, (double) count / expected) : 0;
    progress.report(
        SHARE * Math.min(1, (done + part) / planned),
        count < 1 << 20 ? step : "%s: %d MB".formatted(step, count >> 20));
  }

  private Duration rest(Reply reply) {
    long asked = retryAfter(reply);
    return means.second.multipliedBy(
        Math.max(source.restSeconds(), asked > LONGEST_WAIT_SECONDS ? 0 : asked));
  }

  /** In seconds, from a number or a date; 0 if it names none. */
  private static long retryAfter(Reply reply) {
    String value = reply.headers().firstValue("Retry-After").orElse("").strip();
    if (reply.status() != 429 && reply.status() != 503) {
      return 0;
    } else if (value.matches("\\d{1,15}")) {
      return Long.parseLong(value);
    }
    try {
      Instant then = ZonedDateTime.parse(value, DateTimeFormatter.RFC_1123_DATE_TIME).toInstant();
      return Math.max(0, Duration.between(Instant.now(), then).toSeconds() + 1);
    } catch (DateTimeParseException e) {
      return 0;
    }
  }

  @Override
  public void close() {
    folder.close();
  }
}
