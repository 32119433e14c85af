package org.talegraph.guard.limit;

import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.jena.query.QueryCancelledException;
import org.talegraph.finding.TalegraphException;
import org.talegraph.finding.TalegraphException.Kind;

/**
 * What one running query may still use. Its own thread spends it; any thread may stop it.
 *
 * <p>ARQ swallows most exceptions inside an expression, so a stop travels as ARQ's own
 * cancellation, and the reason waits here.
 */
public final class Budget {
  private final QueryLimits limits;
  private final Duration time;
  private final long memory;
  private final long start = System.nanoTime();
  private final AtomicBoolean cancelSignal = new AtomicBoolean();
  private final AtomicReference<TalegraphException> reason = new AtomicReference<>();
  private long held;
  private boolean fellBack;
  private volatile long publishedHeld;

  public Budget(QueryLimits limits, Duration time, long memory) {
    this.limits = limits;
    this.memory = memory;
    this.time = time;
  }

  public QueryLimits limits() {
    return limits;
  }

  public AtomicBoolean cancelSignal() {
    return cancelSignal;
  }

  boolean isStopped() {
    return cancelSignal.get();
  }

  /** Ends the work if the query was stopped. It costs one read of a field. */
  public void check() {
    if (isStopped()) {
      throw new QueryCancelledException();
    }
  }

  public void stop(Kind kind, String setting, String message) {
    reason.compareAndSet(null, QueryLimits.exceeded(kind, setting, message));
    cancelSignal.set(true);
  }

  void stopIfLate() {
    if (System.nanoTime() - start > time.toNanos()) {
      stop(
          Kind.UNAVAILABLE,
          "time",
          "The query was stopped at its time limit of %s.".formatted(QueryLimits.describe(time)));
    }
  }

  /** Why the query was stopped, once it has been. */
  public TalegraphException reason() {
    return Objects.requireNonNull(reason.get());
  }

  /** Counts bytes that the query now holds or, if negative, has let go. */
  public void hold(long bytes) {
    held += bytes;
    // Publishing every row would cost a memory fence each.
    if (Math.abs(held - publishedHeld) > 1 << 16) {
      publishedHeld = held;
    }
    if (bytes > 0 && held > memory) {
      stop(
          Kind.UNAVAILABLE,
          "memory.query",
          "The query needs more than %s of memory to sort, join or group. Narrow it."
              .formatted(QueryLimits.describe(memory)));
      check();
    }
  }

  public void noteFallback() {
    fellBack = true;
  }

  public boolean fellBack() {
    return fellBack;
  }

  long held() {
    return publishedHeld;
  }

  public void checkValue(long length) {
    checkLength(length, limits.valueLength(), "value.length", "value");
  }

  public void checkOperand(long length) {
    checkLength(
        length, limits.operandLength(), "operand.length", "number, IRI or regular expression");
  }

  private void checkLength(long length, int limit, String setting, String what) {
    if (length > limit) {
      stop(
          Kind.REFUSED,
          setting,
          "The query computes a %s that is longer than %d characters.".formatted(what, limit));
    }
    check();
  }
}
