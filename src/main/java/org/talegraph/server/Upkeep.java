package org.talegraph.server;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.talegraph.disk.Seal;
import org.talegraph.finding.TalegraphException;
import org.talegraph.store.Listing;
import org.talegraph.store.Repairs;
import org.talegraph.store.Store;

/**
 * Rebuilds at a start what is damaged or outdated, and then keeps reading every release against its
 * checksums.
 */
final class Upkeep implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Upkeep.class);
  private static final String ACTOR = "talegraph";

  /** The first round leaves the start to its readers. */
  private static final Duration FIRST_PAUSE = Duration.ofSeconds(5);

  private static final Duration LEAST_PAUSE = Duration.ofSeconds(30);

  /** A pause is this many times as long as the round before it. */
  private static final int REST = 100;

  private final Store store;
  private final Repairs repairs;
  private final ScheduledExecutorService worker =
      Executors.newSingleThreadScheduledExecutor(
          Thread.ofPlatform().name("upkeep").daemon().factory());

  Upkeep(Store store, Repairs repairs) {
    this.store = store;
    this.repairs = repairs;
  }

  /**
   * Returns once the current release is as whole as it can be made. The others follow in the
   * background.
   */
  void start() {
    store.current().map(store.catalog()::require).ifPresent(this::repair);
    worker.execute(
        () ->
            store.catalog().held().reversed().stream()
                .filter(listing -> !store.current().equals(Optional.of(listing.id())))
                .takeWhile(any -> !worker.isShutdown())
                .forEach(this::repair));
    checkAfter(FIRST_PAUSE);
  }

  @Override
  public void close() {
    worker.shutdownNow();
    worker.close();
  }

  private void repair(Listing listing) {
    repairs
        .repair(listing, Seal.Depth.SIZES, ACTOR)
        .ifPresent(
            outcome -> {
              if (outcome.failure() == null) {
                LOG.info("Release {} was rebuilt from its dump.", listing.id());
              } else {
                LOG.error("Release {} stays damaged. {}", listing.id(), outcome.failure());
              }
            });
  }

  @SuppressWarnings("FutureReturnValueIgnored")
  private void checkAfter(Duration pause) {
    worker.schedule(
        () -> {
          long start = System.nanoTime();
          try {
            store.catalog().held().reversed().stream()
                .takeWhile(any -> !worker.isShutdown())
                .forEach(listing -> store.soundness().check(listing, Seal.Depth.CHECKSUMS));
          } catch (TalegraphException e) {
            LOG.error("{}", e.getMessage());
          }
          checkAfter(
              Collections.max(
                  List.of(
                      LEAST_PAUSE,
                      Duration.ofNanos(System.nanoTime() - start).multipliedBy(REST))));
        },
        pause.toMillis(),
        TimeUnit.MILLISECONDS);
  }
}
