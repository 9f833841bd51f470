package graunt.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Waits for another thread or process. The limit only ends a test that would hang. */
public final class Wait {
  private static final Duration LIMIT = Duration.ofMinutes(5);

  private Wait() {}

  public static void until(String what, BooleanSupplier condition) {
    Instant end = Instant.now().plus(LIMIT);
    while (!condition.getAsBoolean()) {
      assertTrue(Instant.now().isBefore(end), "Gave up waiting for " + what);
      LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
    }
  }
}
