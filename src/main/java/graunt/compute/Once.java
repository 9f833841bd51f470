package graunt.compute;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps what a study's check computed, so that its run need not compute it again. */
@Internal
public final class Once<T> {
  private @Nullable T value;

  public synchronized T get(Supplier<T> compute) {
    if (value == null) {
      value = compute.get();
    }
    return value;
  }
}
