package graunt.download;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Tells in a moment whether there is a network, by opening a connection and closing it. */
final class Network {
  private static final int PATIENCE_MILLIS = 1500;
  private static final int MOST_TRIED = 3;

  private final DownloadSettings settings;
  private final Cache<List<URI>, Boolean> known =
      Caffeine.newBuilder().expireAfterWrite(Duration.ofSeconds(10)).build();

  Network(DownloadSettings settings) {
    this.settings = settings;
  }

  /** Where there are mirrors, only those are tried. */
  List<String> unreachable() {
    List<Source> allowed =
        Sources.all().stream().filter(source -> settings.ban(source).isEmpty()).toList();
    List<Source> mirrored =
        allowed.stream().filter(source -> settings.mirror(source).isPresent()).toList();
    List<URI> tried =
        (mirrored.isEmpty() ? allowed : mirrored)
            .stream()
                .map(source -> URI.create(settings.base(source)).resolve("/"))
                .distinct()
                .limit(MOST_TRIED)
                .toList();
    return tried.isEmpty() || known.get(tried, this::anyConnects)
        ? List.of()
        : tried.stream().map(URI::getHost).distinct().toList();
  }

  /** On threads of their own, since the look-up of a name has no time limit. */
  private boolean anyConnects(List<URI> addresses) {
    ExecutorService threads = Executors.newCachedThreadPool();
    try {
      return threads.invokeAny(
          addresses.stream().<Callable<Boolean>>map(address -> () -> connect(address)).toList(),
          PATIENCE_MILLIS,
          TimeUnit.MILLISECONDS);
    } catch (ExecutionException | TimeoutException none) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    } finally {
      threads.shutdown();
    }
  }

  private boolean connect(URI address) throws IOException {
    InetSocketAddress hop = settings.proxies().firstHop(address);
    try (Socket socket = new Socket(Proxy.NO_PROXY)) {
      socket.connect(new InetSocketAddress(hop.getHostString(), hop.getPort()), PATIENCE_MILLIS);
      return true;
    }
  }
}
