package graunt.web.server;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.vertx.core.Vertx;
import io.vertx.core.impl.VertxInternal;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

class WatchdogTest {
  @Test
  void itHearsThatTheThreadWhichAcceptsConnectionsHasEnded() throws InterruptedException {
    Vertx vertx = Vertx.vertx();
    try {
      CountDownLatch lost = new CountDownLatch(1);
      new Watchdog().watch(vertx, lost::countDown);
      assertFalse(lost.await(200, MILLISECONDS));
      ((VertxInternal) vertx).getAcceptorEventLoopGroup().shutdownGracefully(0, 0, SECONDS).await();
      assertTrue(lost.await(60, SECONDS));
    } finally {
      vertx.close();
    }
  }
}
