package graunt.compute;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed when first wanted, as by a study's check, and then kept. */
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
