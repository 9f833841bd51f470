package graunt.compute;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import graunt.report.Column;
import graunt.report.Table;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkTest {
  @Test
  void nestedLoopsFinishInOrderThoughTheExecutorNeverHelps() {
    Work work = Work.of(task -> {}, 4, (fraction, step) -> {});
    assertEquals(
        List.of(List.of(0, 1), List.of(10, 11)),
        work.map(2, i -> work.nested().map(2, j -> 10 * i + j)));
  }

  @Test
  void partsAddUpToTheWhole() {
    DoubleAccumulator furthest = new DoubleAccumulator(Math::max, 0);
    Work work = Work.of(Runnable::run, 1, (fraction, step) -> furthest.accumulate(fraction));
    work.part(0.25).forEach(3, i -> work.nested().forEach(5, j -> {}));
    assertEquals(0.25, furthest.get(), 1e-12);
    work.part(0.75).forEach(7, i -> {});
    assertEquals(1, furthest.get(), 1e-12);
  }

  @Test
  void aListenerThatThrowsStopsTheLoop() {
    AtomicInteger done = new AtomicInteger();
    Work work =
        Work.of(
            Runnable::run,
            1,
            (fraction, step) -> {
              if (fraction >= 0.25) {
                throw new CancellationException();
              }
            });
    assertThrows(CancellationException.class, () -> work.forEach(64, i -> done.incrementAndGet()));
    assertEquals(16, done.get());
  }

  @Test
  void theLowestFailureIsReportedOnAnyNumberOfThreads() {
    Work work = Work.of(ForkJoinPool.commonPool(), 4, (fraction, step) -> {});
    IllegalStateException failure =
        assertThrows(
            IllegalStateException.class,
            () ->
                work.forEach(
                    1000,
                    i -> {
                      if (i >= 500) {
                        throw new IllegalStateException("item " + i);
                      }
                    }));
    assertEquals("item 500", failure.getMessage());
  }

  @Test
  void branchesOfASeedGiveDistinctStreams() {
    assertEquals(
        10_000,
        IntStream.range(0, 10_000)
            .mapToLong(i -> new Seed(i % 100).branch(i / 100).stream().nextLong())
            .distinct()
            .count());
  }

  @Test
  void codeThatIsHandedNoWorkStopsWithItsThreadsJobAndOnlyThen() {
    Work stopped =
        Work.of(
            Runnable::run,
            1,
            (fraction, step) -> {
              throw new CancellationException();
            });
    Function<Work, Table> longTable =
        work -> {
          Table.Builder table = Table.of("long", "Long", Column.count("n", "n"));
          IntStream.range(0, 2000).forEach(table::row);
          return table.build();
        };
    assertThrows(CancellationException.class, () -> Checkpoint.within(stopped, longTable));
    assertEquals(2000, longTable.apply(stopped).rows().size());
  }
}
