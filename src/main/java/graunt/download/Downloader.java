package graunt.download;

import graunt.compute.Internal;
import graunt.data.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Fetches from the publishers. A server has one, and it calls nobody until it is asked to. */
@Internal
public final class Downloader implements AutoCloseable {
  private final Visit.Means means;
  private final Network network;

  public Downloader(DownloadSettings settings) {
    this(settings, Duration.ofSeconds(1));
  }

  Downloader(DownloadSettings settings, Duration second) {
    means = new Visit.Means(settings, new Http(settings), new ReplyCache(), second);
    network = new Network(settings);
  }

  /**
   * Fetches, and hands over the haul, whose files are deleted afterwards.
   *
   * @param fresh whether to pass the cache by
   * @throws InputException with the cause, and the address to download by hand
   */
  public <T> T fetch(Query query, boolean fresh, Progress progress, Function<Haul, T> use) {
    try (Visit visit = visit(query.source(), fresh, progress)) {
      Haul haul = new Haul(query.source(), means.cache());
      query.source().fetch(query, visit, haul);
      progress.report(Visit.SHARE, "Reading and checking the data");
      return use.apply(haul);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Makes one small request.
   *
   * @throws InputException if a download would fail
   */
  public void check(Source source) {
    try (Visit visit = visit(source, true, (fraction, step) -> {})) {
      source.probe(visit);
    }
  }

  private Visit visit(Source source, boolean fresh, Progress progress) {
    Optional<String> ban = means.settings().ban(source);
    if (ban.isPresent()) {
      throw new InputException(ban.get());
    }
    return new Visit(means, source, fresh, progress);
  }

  /** The hosts that were tried, if none takes a connection. It sends no request. */
  public List<String> unreachable() {
    return network.unreachable();
  }

  @Override
  public void close() {
    means.cache().close();
  }
}
