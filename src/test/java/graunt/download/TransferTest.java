package graunt.download;

import static graunt.download.StandIn.ok;
import static graunt.download.StandIn.status;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.data.InputException;
import graunt.ingest.input.ImportLimits;
import graunt.ingest.input.Mapping;
import graunt.testing.Uploads;
import java.net.Proxy;
import java.net.URI;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The faults that any source may have, tried on the smallest of them. */
class TransferTest extends WithStandIn {
  private static final String TABLE =
      "Entity,Code,Year,index\nDenmark,DNK,2000,1.5\nDenmark,DNK,2001,2.5";
  private static final String CSV = "/chart\\.csv";

  TransferTest() {
    site.on(CSV, ok(TABLE));
  }

  private Haul.Result fetch() {
    return fetch("owid", "chart", "chart");
  }

  private void assertFails(String words) {
    assertFails(words, "owid", "chart", "chart");
  }

  private long tries() {
    return site.asked().stream().filter(address -> address.contains(".csv")).count();
  }

  @Test
  void passingFaultsAreTriedAgainAndLeaveNoTrace() {
    site.times(1, CSV, status(502, "<html>Bad gateway</html>"))
        .times(1, CSV, StandIn.broken())
        .times(1, CSV, ok(LOGIN_PAGE));
    byte[] kept =
        downloader.fetch(
            query("owid", "chart", "chart"),
            false,
            (done, step) -> {},
            haul -> Uploads.bytes(haul.read(Mapping.NONE, () -> {}).originals().get(0)));
    assertEquals(TABLE, new String(kept, UTF_8));
    assertEquals(4, tries());
  }

  @Test
  void triesAreBounded() {
    Map<String, StandIn.Answer> faults =
        Map.of(
            "HTTP 503",
            status(503, ""),
            "broke off",
            StandIn.broken(),
            "web page",
            ok(LOGIN_PAGE),
            "empty reply",
            ok(""),
            "cut short",
            ok(TABLE.substring(0, TABLE.length() - 7)));
    faults.forEach(
        (words, answer) -> {
          site.on(CSV, answer).asked().clear();
          assertFails(words);
          assertEquals(4, tries(), words);
        });
    site.on(CSV, status(429, "")).asked().clear();
    assertFails("HTTP 429");
    assertEquals(6, tries());
    site.on(CSV, status(401, "Who are you?")).asked().clear();
    assertFails("HTTP 401");
    assertEquals(1, tries());
  }

  @Test
  void retryAfterIsWaitedOutUnlessItIsLong() {
    List<Long> times = new CopyOnWriteArrayList<>();
    site.on(
        CSV,
        exchange -> {
          times.add(System.nanoTime());
          (times.size() == 1 ? status(429, "", "Retry-After", "120") : ok(TABLE)).send(exchange);
        });
    fetch();
    assertTrue(times.get(1) - times.get(0) >= 120_000_000);

    String tomorrow =
        DateTimeFormatter.RFC_1123_DATE_TIME.format(ZonedDateTime.now(ZoneOffset.UTC).plusDays(1));
    site.on("/other", status(429, "", "Retry-After", tomorrow)).asked().clear();
    assertFails("a wait of 1,44", "owid", "chart", "other");
    assertEquals(1, tries());
  }

  @Test
  void aStalledTransferTimesOut() {
    settings.put("graunt.download-seconds", "1");
    site.on(CSV, StandIn.stalled());
    assertFails("timed out (tried 3 times)");
  }

  @Test
  void aCancelStopsATransferAndFreesTheHost() {
    site.times(1, CSV, StandIn.stalled());
    Progress impatient =
        (done, step) -> {
          if (tries() > 0) {
            throw new CancellationException();
          }
        };
    assertThrows(
        CancellationException.class,
        () -> downloader.fetch(query("owid", "chart", "chart"), false, impatient, haul -> haul));
    assertEquals(1, fetch().receipts().size());
  }

  @Test
  void redirectsStayOnTheHost() {
    try (StandIn other = new StandIn().on(".", ok(TABLE))) {
      for (String elsewhere :
          List.of(
              other.url(),
              site.url().replace("127.0.0.1", "localhost"),
              other.url().substring("http:".length()))) {
        site.on(CSV, status(302, "", "Location", elsewhere + "/moved"));
        assertFails("another host");
      }
      assertEquals(List.of(), other.asked());
      assertFalse(site.asked().contains("/moved"));
    }
    site.on(CSV, status(307, "", "Location", "chart.csv"));
    assertFails("in a circle");
    site.on(CSV, status(301, "", "Location", "/moved")).on("/moved", ok(TABLE));
    assertTrue(fetch().receipts().get(0).address().contains("chart.csv"));
  }

  @Test
  void theCacheAnswersUntilFreshDataIsAskedFor() {
    assertEquals(fetch().receipts(), fetch().receipts());
    assertEquals(1, tries());
    downloader.fetch(query("owid", "chart", "chart"), true, (done, step) -> {}, haul -> haul);
    assertEquals(2, tries());
  }

  @Test
  void whatTheImporterRefusesIsNotKept() {
    site.times(1, CSV, ok(TABLE + "\nDenmark,DNK,2001,9.5"));
    assertThrows(InputException.class, this::fetch);
    assertEquals(1, fetch().receipts().size());
  }

  @Test
  void aHostGetsOneRequestAtATime() {
    AtomicInteger open = new AtomicInteger();
    AtomicInteger most = new AtomicInteger();
    site.on(
        "\\.csv",
        exchange -> {
          most.accumulateAndGet(open.incrementAndGet(), Math::max);
          Thread.sleep(40);
          open.decrementAndGet();
          ok(TABLE).send(exchange);
        });
    ExecutorService users = Executors.newFixedThreadPool(4);
    IntStream.range(0, 4)
        .mapToObj(n -> CompletableFuture.supplyAsync(() -> fetch("owid", "chart", "c" + n), users))
        .toList()
        .forEach(CompletableFuture::join);
    users.shutdown();
    assertEquals(1, most.get());
  }

  @Test
  void theLimitOnAFileHoldsAsPromisedAsSentAndAsUnzipped() {
    site.on(
        CSV,
        exchange -> {
          exchange.sendResponseHeaders(200, ImportLimits.FILE_BYTES + 1);
          exchange.getResponseBody().flush();
          new CountDownLatch(1).await();
        });
    assertFails("limit of 128 MB");
    site.on(
        CSV,
        exchange -> {
          exchange.sendResponseHeaders(200, 0);
          for (int megabytes = 0; megabytes < 200; megabytes++) {
            exchange.getResponseBody().write(new byte[1 << 20]);
          }
        });
    assertFails("limit of 128 MB");
    byte[] part = StandIn.gzip(("Entity,Code,Year," + "x".repeat(1000) + "\n").repeat(1100));
    site.on(
        CSV,
        exchange -> {
          exchange.sendResponseHeaders(200, 0);
          for (int parts = 0; parts < 130; parts++) {
            exchange.getResponseBody().write(part);
          }
        });
    assertFails("limit of 128 MB");
  }

  @Test
  void theProxyOfTheEnvironmentIsUsed() {
    List<String> logins = new CopyOnWriteArrayList<>();
    site.on(
        CSV,
        exchange -> {
          logins.add(exchange.getRequestHeaders().getFirst("Proxy-Authorization"));
          ok(TABLE).send(exchange);
        });
    environment.put("HTTP_PROXY", site.url().replace("//", "//ann:secret@"));
    URI mirror = URI.create("http://mirror.invalid");
    Proxies proxies = new Proxies(environment);
    // Before any request, so that none can go elsewhere.
    assertEquals("127.0.0.1", proxies.firstHop(mirror).getHostString());
    settings.put("graunt.source.owid.url", mirror.toString());
    fetch();
    assertTrue(site.asked().get(0).startsWith("http://mirror.invalid/grapher/"));
    assertEquals(List.of("Basic YW5uOnNlY3JldA=="), logins);

    environment.put("no_proxy", "localhost, .invalid");
    assertEquals(List.of(Proxy.NO_PROXY), proxies.select(mirror));
  }

  @Test
  void withNoNetworkItSaysSo() {
    site.close();
    assertEquals(List.of("127.0.0.1"), downloader.unreachable());
    assertFails("no connection to 127.0.0.1");
  }

  @Test
  void nothingIsAskedForUnlessItIsWantedAndAllowed() {
    assertEquals(List.of(), downloader.unreachable());
    settings.put("graunt.downloads", "off");
    assertTrue(assertThrows(InputException.class, this::fetch).getMessage().contains("turned off"));
    assertEquals(List.of(), site.asked());

    DownloadSettings mirrors =
        new DownloadSettings(
            name -> Optional.of("mirrors").filter(mode -> name.equals("graunt.downloads")),
            Map.of());
    assertTrue(Sources.all().stream().allMatch(source -> mirrors.ban(source).isPresent()));
  }

  @ParameterizedTest
  @CsvSource({
    "graunt.downloads,no",
    "graunt.source.wpp.url,file:///data",
    "graunt.download-seconds,0"
  })
  void aSettingThatCannotBeUsedIsRefused(String setting, String value) {
    assertThrows(
        InputException.class,
        () ->
            new DownloadSettings(
                name -> Optional.of(value).filter(v -> name.equals(setting)), Map.of()));
  }

  @ParameterizedTest
  @CsvSource({
    "owid,chart,../admin",
    "owid,url,http://127.0.0.1/",
    "owid,chart,a?b",
    "worldbank,indicator,..",
    "noaa,stations,A&b=c",
    "eurostat,areas,DK&geo=SE",
    "eurostat,areas,Japan",
    "eurostat,topic,births",
    "wpp,areas,Atlantis",
    "istat,from,1900",
    "istat,from,2099",
    "nomis,to,soon",
    "hmd,areas,DNK",
    "who,areas,DK"
  })
  void aUserCannotShapeAnAddress(String source, String name, String value) {
    assertThrows(InputException.class, () -> query(source, name, value));
  }
}
