package org.talegraph.benchmark.measurement;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** The durations of one request, made many times. */
public record Timing(List<Duration> sorted) {
  private static final Duration WARM_UP = Duration.ofSeconds(3);
  private static final Duration MEASURED = Duration.ofSeconds(2);
  private static final Duration BRIEFLY = Duration.ofMillis(1500);
  private static final int FEWEST_RUNS = 3;

  /** Something to time. */
  public interface Work {
    void run() throws IOException;
  }

  public Timing {
    sorted = sorted.stream().sorted().toList();
  }

  public static Duration once(Work work) throws IOException {
    long start = System.nanoTime();
    work.run();
    return Duration.ofNanos(System.nanoTime() - start);
  }

  public static void warmUp(Work work) throws IOException {
    repeat(work, WARM_UP, 1);
  }

  /** The median, once caches and the JIT compiler have had their warm-up. */
  public static Duration warm(Work work) throws IOException {
    warmUp(work);
    return repeat(work, MEASURED, FEWEST_RUNS).percentile(50);
  }

  /**
   * The same in less time, for a long list of questions. A run that outlasts the warm-up is its own
   * measure.
   */
  public static Duration brief(Work work) throws IOException {
    Timing first = repeat(work, BRIEFLY, 1);
    return first.sorted().getFirst().compareTo(BRIEFLY) > 0
        ? first.sorted().getFirst()
        : repeat(work, BRIEFLY.dividedBy(2), FEWEST_RUNS).percentile(50);
  }

  /** The shortest of the runs that fit in a moment, for choosing among ways to do a thing. */
  public static Duration best(Work work) throws IOException {
    return repeat(work, Duration.ofMillis(200), 1).sorted().getFirst();
  }

  /** The shortest duration that so many percent of the runs did not exceed. */
  public Duration percentile(int percent) {
    return sorted.get((int) Math.ceilDiv((long) percent * sorted.size(), 100) - 1);
  }

  private static Timing repeat(Work work, Duration atLeast, int fewestRuns) throws IOException {
    List<Duration> runs = new ArrayList<>();
    long end = System.nanoTime() + atLeast.toNanos();
    while (runs.size() < fewestRuns || System.nanoTime() < end) {
      runs.add(once(work));
    }
    return new Timing(runs);
  }
}
