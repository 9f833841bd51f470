package graunt.jobs;

import io.smallrye.health.api.AsyncHealthCheck;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** Says how busy this node is. It is ready until it begins to stop. It needs no worker thread. */
@Readiness
@Singleton
class QueueHealth implements AsyncHealthCheck {
  private final JobQueue queue;
  private final Worker worker;

  QueueHealth(JobQueue queue, Worker worker) {
    this.queue = queue;
    this.worker = worker;
  }

  @Override
  public Uni<HealthCheckResponse> call() {
    return Uni.createFrom()
        .item(
            HealthCheckResponse.named("Workers")
                .status(queue.open())
                .withData("workers", queue.workers())
                .withData("busy", worker.busy())
                .build());
  }
}
