package org.talegraph.guard.limit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talegraph.Overlay;

class TurnsTest {
  @TempDir Path folder;

  @Test
  void queueThatStandsStillIsGivenUpAndLeavesNoTrace() throws IOException {
    Turns turns = turns("running = 1\nwaiting.time = 20 ms");
    turns.take();
    assertThatThrownBy(turns::take).hasMessageContaining("(Limit: running)");
    turns.pass();
    turns.take();
    assertThatThrownBy(turns::take).hasMessageContaining("(Limit: running)");
  }

  @Test
  void fullQueueRefusesWithoutWaiting() throws IOException {
    Turns turns = turns("running = 1\nwaiting = 0\nwaiting.time = 600 min");
    turns.take();
    assertThatThrownBy(turns::take).hasMessageContaining("(Limit: running)");
  }

  @Test
  void burstIsServedInFullAndNeverAboveTheLimit() throws Exception {
    Turns turns = turns("running = 2\nwaiting.time = 1 min");
    AtomicInteger running = new AtomicInteger();
    Callable<Integer> query =
        () -> {
          turns.take();
          int together = running.incrementAndGet();
          Thread.sleep(1);
          running.decrementAndGet();
          turns.pass();
          return together;
        };
    try (ExecutorService clients = Executors.newFixedThreadPool(32)) {
      for (Future<Integer> together : clients.invokeAll(Collections.nCopies(100, query))) {
        assertThat(together.get()).isBetween(1, 2);
      }
    }
  }

  private Turns turns(String limits) throws IOException {
    return new Turns(QueryLimits.of(Overlay.of(folder, Map.of(Overlay.LIMITS, limits))));
  }
}
