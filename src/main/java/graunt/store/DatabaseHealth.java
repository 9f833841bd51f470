package graunt.store;

import io.smallrye.health.api.AsyncHealthCheck;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javax.sql.DataSource;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/**
 * Says within seconds whether the database answers. It has a thread of its own, since requests that
 * wait for a silent database may hold all the others.
 */
@Readiness
@Singleton
class DatabaseHealth implements AsyncHealthCheck {
  private static final int SECONDS = 5;
  private static final String UP = "UP";

  private final DataSource database;
  private CompletableFuture<String> probe = CompletableFuture.completedFuture(UP);

  DatabaseHealth(DataSource database) {
    this.database = database;
  }

  @Override
  public Uni<HealthCheckResponse> call() {
    CompletableFuture<String> state =
        probe()
            .copy()
            .completeOnTimeout("No answer in " + SECONDS + " s", SECONDS, TimeUnit.SECONDS);
    return Uni.createFrom().completionStage(state).map(DatabaseHealth::response);
  }

  /** Checks that come while one waits share its answer. */
  private synchronized CompletableFuture<String> probe() {
    if (probe.isDone()) {
      probe = CompletableFuture.supplyAsync(this::ask, DatabaseHealth::onItsOwnThread);
    }
    return probe;
  }

  private String ask() {
    try (Connection connection = database.getConnection();
        Statement statement = connection.createStatement()) {
      statement.execute("select 1");
      return UP;
    } catch (SQLException e) {
      // Anybody may read this, and the message can name the database's host and account.
      return "Out of reach (SQL state " + e.getSQLState() + ")";
    }
  }

  private static void onItsOwnThread(Runnable task) {
    Thread thread = new Thread(task, "graunt-health");
    thread.setDaemon(true);
    thread.start();
  }

  private static HealthCheckResponse response(String state) {
    return HealthCheckResponse.named("Database connections health check")
        .status(state.equals(UP))
        .withData("<default>", state)
        .build();
  }
}
