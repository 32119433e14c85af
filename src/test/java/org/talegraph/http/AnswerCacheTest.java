package org.talegraph.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.FutureTask;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.talegraph.Eventually;

class AnswerCacheTest {
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anEqualRequestWaitsUntilTheFirstHasAnAnswerOrHasFailed(boolean succeeds) throws Exception {
    AnswerCache cache = new AnswerCache(1 << 20);
    Runnable first = cache.takeTurn("key");
    FutureTask<Boolean> second =
        new FutureTask<>(
            () -> {
              cache.takeTurn("key").run();
              return cache.find("key").isPresent();
            });
    Thread thread = Thread.ofPlatform().start(second);
    Eventually.holds(() -> assertThat(thread.getState()).isEqualTo(Thread.State.TIMED_WAITING));

    if (succeeds) {
      cache.keep("key", Answer.of("text/plain", new byte[1]));
    } else {
      first.run();
    }

    assertThat(second.get()).isEqualTo(succeeds);
  }
}
