package org.talegraph;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import org.apache.commons.io.function.IORunnable;
import org.apache.commons.lang3.ThreadUtils;

/** Waits for what another thread or process is about to do. */
public final class Eventually {
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  private Eventually() {}

  /** Returns once the assertions hold, and throws their last failure if they never do. */
  public static void holds(IORunnable assertions) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (true) {
      try {
        assertions.run();
        return;
      } catch (AssertionError | IOException | UncheckedIOException failure) {
        if (System.nanoTime() - deadline > 0) {
          throw new AssertionError(failure);
        }
        ThreadUtils.sleepQuietly(Duration.ofMillis(50));
      }
    }
  }
}
