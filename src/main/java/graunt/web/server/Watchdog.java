package graunt.web.server;

import io.netty.util.concurrent.EventExecutor;
import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.vertx.core.Vertx;
import io.vertx.core.impl.VertxInternal;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/**
 * Ends a node that has lost a thread of its HTTP server. Netty replaces none that a full heap
 * kills, and the node would keep its port and answer nobody.
 */
@Singleton
final class Watchdog {
  private static final long PAUSE_NANOS = 1_000_000_000;

  private volatile boolean stopping;

  void start(@Observes StartupEvent event, Vertx vertx) {
    VertxInternal server = (VertxInternal) vertx;
    List<EventExecutor> loops = new ArrayList<>();
    server.getAcceptorEventLoopGroup().forEach(loops::add);
    server.getEventLoopGroup().forEach(loops::add);
    Thread thread = new Thread(() -> watch(loops), "graunt-watchdog");
    thread.setDaemon(true);
    thread.start();
  }

  void stop(@Observes ShutdownEvent event) {
    stopping = true;
  }

  /** It polls, since a dying thread may lack the memory to tell a listener. */
  private void watch(List<EventExecutor> loops) {
    while (!stopping) {
      try {
        if (loops.stream().anyMatch(EventExecutor::isShuttingDown) && !stopping) {
          Log.error(
              "A thread of the web server has died, most likely for lack of memory. Start Graunt again, with a larger heap (-Xmx) or fewer GRAUNT_WORKERS.");
          // An orderly stop would wait for that thread. A kill loses nothing that was acknowledged.
          Runtime.getRuntime().halt(1);
        }
      } catch (OutOfMemoryError stillFull) {
        // There may be room at the next turn.
      }
      LockSupport.parkNanos(PAUSE_NANOS);
    }
  }
}
