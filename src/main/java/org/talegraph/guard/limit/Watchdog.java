package org.talegraph.guard.limit;

import java.lang.management.ManagementFactory;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.talegraph.finding.TalegraphException.Kind;

/** Stops queries that run late, and the greediest one when memory is short. It sleeps when idle. */
public final class Watchdog implements AutoCloseable {
  private static final long TICK_NANOS = 10_000_000;

  /** A query that has allocated less cannot be the cause of a full heap. */
  private static final long HARMLESS_BYTES = 16 << 20;

  /** The thread of a query, and what it had allocated when the watchdog first saw the query. */
  private static final class Worker {
    final long threadId = Thread.currentThread().threadId();
    long allocatedBefore = -1;

    long allocated() {
      long total =
          ManagementFactory.getThreadMXBean() instanceof com.sun.management.ThreadMXBean threads
              ? threads.getThreadAllocatedBytes(threadId)
              : 0;
      if (allocatedBefore < 0) {
        allocatedBefore = total;
      }
      return total - allocatedBefore;
    }
  }

  private final QueryLimits limits;
  private final Map<Budget, Worker> running = new ConcurrentHashMap<>();
  private final Thread thread;
  private volatile boolean asleep;

  public Watchdog(QueryLimits limits) {
    this.limits = limits;
    this.thread = Thread.ofPlatform().daemon().name("query-watchdog").start(this::patrol);
  }

  /** Watches the query that the calling thread is about to run. */
  public void watch(Budget budget) {
    running.put(budget, new Worker());
    if (asleep) {
      LockSupport.unpark(thread);
    }
  }

  public void forget(Budget budget) {
    running.remove(budget);
  }

  @Override
  public void close() {
    thread.interrupt();
  }

  private void patrol() {
    while (!Thread.currentThread().isInterrupted()) {
      asleep = true;
      if (running.isEmpty()) {
        LockSupport.park();
      }
      asleep = false;
      LockSupport.parkNanos(TICK_NANOS);
      try {
        inspect();
      } catch (OutOfMemoryError e) {
        // Losing this thread would lift the time limit for good.
        running.keySet().forEach(budget -> budget.cancelSignal().set(true));
      }
    }
  }

  private void inspect() {
    running.keySet().forEach(Budget::stopIfLate);
    List<Budget> active = running.keySet().stream().filter(budget -> !budget.isStopped()).toList();
    if (active.stream().mapToLong(Budget::held).sum() > limits.totalMemory()) {
      active.stream()
          .max(Comparator.comparingLong(Budget::held))
          .ifPresent(Watchdog::stopForMemory);
    }
    // Not every use of memory is counted, so the heap itself has the last word.
    running.entrySet().stream()
        .filter(query -> !query.getKey().isStopped())
        .filter(query -> query.getValue().allocated() > HARMLESS_BYTES)
        .max(Comparator.comparingLong(query -> query.getValue().allocated()))
        .filter(greediest -> Heap.isNearlyFull())
        .ifPresent(greediest -> stopForMemory(greediest.getKey()));
  }

  public static void stopForMemory(Budget budget) {
    budget.stop(
        Kind.UNAVAILABLE,
        "memory.total",
        "The server is short of memory, and stopped its largest query. Narrow it, or try later.");
  }
}
