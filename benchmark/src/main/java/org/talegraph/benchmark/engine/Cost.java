package org.talegraph.benchmark.engine;

import java.time.Duration;

/**
 * What a process has used since it started. Memory is in MB, and 0 where it is not known.
 *
 * @param resident the peak resident set, mapped files included; known on Linux
 * @param heap the most heap that was still in use after a garbage collection
 */
public record Cost(Duration time, long resident, long heap) {
  /** The memory in words. */
  public String memory() {
    return "%d MB of heap after collection, %d MB resident".formatted(heap, resident);
  }
}
