package org.talegraph.classification.intake;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.talegraph.classification.run.Release;
import org.talegraph.finding.TalegraphException;
import org.talegraph.finding.TalegraphException.Kind;
import org.talegraph.store.Lease;
import org.talegraph.store.OpenRelease;
import org.talegraph.store.Store;
import org.talegraph.suggestion.Suggester;

/**
 * Trains a release's suggester when it is first asked for, on a thread of its own. The model is a
 * part of the release, and goes when that is closed.
 */
public final class Trainer {
  private static final Logger LOG = LoggerFactory.getLogger(Trainer.class);

  public record Trained(Suggester suggester, Instant at) {}

  private static final class Slot {
    @Nullable CompletableFuture<Trained> training;
  }

  private final Store store;
  private final double precision;

  /** Held while training, so that the memory for two trainings is never needed at once. */
  private final Object turn = new Object();

  public Trainer(Store store, double precision) {
    this.store = store;
    this.precision = precision;
  }

  /** Training goes on after the patience has run out, and a later call finds it done. */
  public Trained await(OpenRelease release, Duration patience) {
    try {
      return start(release).get(patience.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      throw new TalegraphException(
          Kind.UNAVAILABLE,
          "The suggester is still learning from release %s. Try again shortly."
              .formatted(release.id()));
    } catch (ExecutionException e) {
      throw TalegraphException.failed("The suggester cannot learn from " + release.id(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new TalegraphException(Kind.UNAVAILABLE, "The server is stopping.");
    }
  }

  private CompletableFuture<Trained> start(OpenRelease release) {
    Slot slot = release.part(Slot.class, unused -> new Slot());
    synchronized (slot) {
      if (slot.training == null || slot.training.isCompletedExceptionally()) {
        Lease lease = store.lease(release.id());
        slot.training =
            CompletableFuture.supplyAsync(
                () -> train(lease), Thread.ofPlatform().name("suggester").daemon()::start);
      }
      return slot.training;
    }
  }

  private Trained train(Lease lease) {
    try (lease) {
      synchronized (turn) {
        Instant start = Instant.now();
        Suggester suggester = Suggester.train(Release.of(lease.release()).corpus(), precision);
        Instant end = Instant.now();
        LOG.info(
            "The suggester learned from release {} in {} ms",
            lease.release().id(),
            Duration.between(start, end).toMillis());
        return new Trained(suggester, end);
      }
    }
  }
}
