package org.talegraph.guard.limit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import org.talegraph.finding.TalegraphException;
import org.talegraph.finding.TalegraphException.Kind;

/**
 * Lets a few queries run at once, in order of arrival. A queue that moves is waited out, so a burst
 * of quick queries meets no error; one that stands still is given up.
 */
public final class Turns {
  private final QueryLimits limits;
  private final ReentrantLock lock = new ReentrantLock();
  private final Deque<Condition> queue = new ArrayDeque<>();
  private int running;
  private long lastMove = System.nanoTime();

  public Turns(QueryLimits limits) {
    this.limits = limits;
  }

  public void take() {
    lock.lock();
    try {
      if (running < limits.running()) {
        running++;
      } else if (queue.size() < limits.waiting()) {
        await();
      } else {
        throw busy();
      }
    } finally {
      lock.unlock();
    }
  }

  /** Hands the turn to the query that has waited longest. */
  public void pass() {
    lock.lock();
    try {
      lastMove = System.nanoTime();
      Condition next = queue.poll();
      if (next == null) {
        running--;
      } else {
        next.signal();
      }
    } finally {
      lock.unlock();
    }
  }

  private void await() {
    Condition turn = lock.newCondition();
    queue.add(turn);
    long arrival = System.nanoTime();
    try {
      while (queue.contains(turn)) {
        long stood = System.nanoTime() - Math.max(arrival, lastMove);
        if (stood >= limits.waitingTime().toNanos()) {
          break;
        }
        turn.await(limits.waitingTime().toNanos() - stood, TimeUnit.NANOSECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    if (queue.remove(turn)) {
      throw busy();
    }
  }

  private TalegraphException busy() {
    return QueryLimits.exceeded(
        Kind.UNAVAILABLE,
        "running",
        "The server is busy with as many queries as it runs at once (%d). Try again shortly."
            .formatted(limits.running()));
  }
}
