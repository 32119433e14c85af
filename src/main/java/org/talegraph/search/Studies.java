package org.talegraph.search;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.talegraph.finding.TalegraphException;
import org.talegraph.finding.TalegraphException.Kind;
import org.talegraph.store.Lease;
import org.talegraph.store.OpenRelease;
import org.talegraph.store.Store;

/**
 * Works something out from a release when it is first asked for, on a thread of its own. The result
 * is a part of the release, and goes when that is closed.
 */
public final class Studies<T> {
  private static final Logger LOG = LoggerFactory.getLogger(Studies.class);

  /** Held while working, so that the memory for two studies is never needed at once. */
  private static final Object TURN = new Object();

  private static final class Slots {
    final Map<Studies<?>, CompletableFuture<?>> byStudy = new HashMap<>();
  }

  private final Store store;
  private final String student;
  private final Function<OpenRelease, T> work;

  /** {@code student} opens a sentence, as "The suggester" does. */
  public Studies(Store store, String student, Function<OpenRelease, T> work) {
    this.store = store;
    this.student = student;
    this.work = work;
  }

  /** The work goes on after the patience has run out, and a later call finds it done. */
  public T await(OpenRelease release, Duration patience) {
    try {
      return start(release).get(patience.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      throw new TalegraphException(
          Kind.UNAVAILABLE,
          "%s is still learning from release %s. Try again shortly."
              .formatted(student, release.id()));
    } catch (ExecutionException e) {
      throw TalegraphException.failed(student + " cannot learn from " + release.id(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new TalegraphException(Kind.UNAVAILABLE, "The server is stopping.");
    }
  }

  @SuppressWarnings("unchecked") // Only this study fills its slot.
  private CompletableFuture<T> start(OpenRelease release) {
    Slots slots = release.part(Slots.class, unused -> new Slots());
    synchronized (slots) {
      CompletableFuture<?> study = slots.byStudy.get(this);
      if (study == null || study.isCompletedExceptionally()) {
        Lease lease = store.lease(release.id());
        study =
            CompletableFuture.supplyAsync(
                () -> study(lease), Thread.ofPlatform().name("study").daemon()::start);
        slots.byStudy.put(this, study);
      }
      return (CompletableFuture<T>) study;
    }
  }

  private T study(Lease lease) {
    try (lease) {
      synchronized (TURN) {
        Instant start = Instant.now();
        T result = work.apply(lease.release());
        LOG.info(
            "{} learned from release {} in {} ms",
            student,
            lease.release().id(),
            Duration.between(start, Instant.now()).toMillis());
        return result;
      }
    }
  }
}
