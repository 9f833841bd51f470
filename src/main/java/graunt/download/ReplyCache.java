package graunt.download;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** The replies that were judged sound, on disk, by their address. */
final class ReplyCache implements AutoCloseable {
  private static final long MOST_BYTES = 512L << 20;

  private record Kept(Reply reply, int bytes) {}

  private final Folder folder = new Folder();
  private final Cache<URI, Kept> replies =
      Caffeine.newBuilder()
          .executor(Runnable::run)
          .maximumWeight(MOST_BYTES)
          .<URI, Kept>weigher((address, kept) -> Math.max(kept.bytes, 1 << 16))
          .removalListener(
              (address, kept, cause) -> Folder.delete(requireNonNull(kept).reply.file()))
          .build();

  /** With its file in the caller's folder. */
  Optional<Reply> find(URI address, Duration oldest, Folder into) {
    Kept kept = replies.getIfPresent(address);
    if (kept == null || !kept.reply.time().plus(oldest).isAfter(Instant.now())) {
      return Optional.empty();
    }
    try {
      return Optional.of(kept.reply.at(into.share(kept.reply.file())));
    } catch (IOException gone) {
      return Optional.empty();
    }
  }

  void put(Reply reply) throws IOException {
    replies.put(
        reply.address(),
        new Kept(reply.at(folder.share(reply.file())), (int) Files.size(reply.file())));
  }

  void forget(URI address) {
    replies.invalidate(address);
  }

  @Override
  public void close() {
    folder.close();
  }
}
