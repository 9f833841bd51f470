package graunt.service;

import graunt.store.Viewer;
import java.util.function.BooleanSupplier;

/** Tells who made the request that is being served. */
public interface Visitor {
  Viewer viewer();

  /** Whether the client has hung up, so that nobody waits for the answer. Any thread may ask. */
  default BooleanSupplier hasGone() {
    return () -> false;
  }
}
