package graunt.jobs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import graunt.compute.Work;
import graunt.report.Report;
import graunt.store.Refusal;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class QuickRunsTest {
  private static final Report REPORT = new Report("", List.of());

  private final AtomicInteger jobs = new AtomicInteger();

  private Refusal.Reason refusal(Duration limit, Function<Work, Report> analysis) {
    QuickRuns runs = new QuickRuns(jobs::get, limit);
    return assertThrows(Refusal.class, () -> runs.run(analysis, () -> false)).reason();
  }

  @Test
  void itGivesWayAsSoonAsJobsTakeEveryCore() {
    AtomicInteger done = new AtomicInteger();
    Function<Work, Report> analysis =
        work -> {
          work.forEach(
              100,
              i -> {
                if (done.incrementAndGet() >= 3) {
                  jobs.set(Cores.COUNT);
                }
              });
          return REPORT;
        };
    assertEquals(Refusal.Reason.TOO_MANY, refusal(Duration.ofMinutes(1), analysis));
    assertTrue(done.get() < 10, "Only the items in hand are finished");
  }

  @Test
  void itEndsAtItsTimeLimit() {
    Function<Work, Report> endless =
        work -> {
          while (true) {
            work.checkpoint();
          }
        };
    assertEquals(Refusal.Reason.TOO_LARGE, refusal(Duration.ofMillis(1), endless));
  }
}
