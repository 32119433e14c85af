package org.talegraph.harvest;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.talegraph.disk.Disk;
import org.talegraph.finding.TalegraphException;
import org.talegraph.finding.TalegraphException.Kind;
import org.talegraph.source.ReleaseId;
import org.talegraph.store.Catalog;
import org.talegraph.store.Lease;
import org.talegraph.store.SideStore;
import org.talegraph.store.Store;

/**
 * Keeps a {@link History} for each public release. They are stored, because the releases that they
 * are made from may be withdrawn. Thread-safe.
 */
public final class Histories implements SideStore, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Histories.class);
  private static final String FOLDER = "harvest";

  /** Leaves a new release to its first readers. */
  private static final Duration PAUSE = Duration.ofMinutes(1);

  private final Store store;
  private final HistoryFolder folder;
  private final Cache<Path, History> read =
      Caffeine.newBuilder().maximumSize(2).softValues().build();
  private final ScheduledExecutorService worker =
      Executors.newSingleThreadScheduledExecutor(
          Thread.ofPlatform().name("harvest").daemon().factory());

  public Histories(Store store) {
    this.store = store;
    this.folder = new HistoryFolder(store.folder().resolve(FOLDER));
    store.onSwitch(this::catchUpSoon);
    store.beforeWithdrawal(this::tryToCatchUp);
    catchUpSoon();
  }

  /** The history as of the last time that the release became current. */
  synchronized History of(ReleaseId release) {
    catchUp();
    return folder
        .newestOf(release)
        .flatMap(this::read)
        .orElseThrow(
            () ->
                new TalegraphException(
                    Kind.UNAVAILABLE, "The history of the records is not ready. Try again."));
  }

  @Override
  public String folder() {
    return FOLDER;
  }

  @Override
  public synchronized void snapshot(Path target) throws IOException {
    tryToCatchUp();
    for (HistoryFolder.Stored stored : folder.list()) {
      Files.copy(stored.file(), target.resolve(stored.file().getFileName()));
    }
  }

  /** Takes over the folder of a {@link #snapshot}. */
  public synchronized void adopt(Path snapshot) {
    Disk.remove(folder.path());
    Disk.publish(snapshot, folder.path());
    read.invalidateAll();
  }

  @Override
  public void close() {
    worker.shutdownNow();
    worker.close();
  }

  @SuppressWarnings("FutureReturnValueIgnored")
  private void catchUpSoon() {
    if (!worker.isShutdown()) {
      worker.schedule(this::catchUpIfBehind, PAUSE.toMillis(), TimeUnit.MILLISECONDS);
    }
  }

  /** Spares a server that has only been restarted the reading of its history. */
  private void catchUpIfBehind() {
    int turns = store.catalog().switches().size();
    if (folder.list().stream().noneMatch(stored -> stored.turn() == turns)) {
      tryToCatchUp();
    }
  }

  private void tryToCatchUp() {
    try {
      catchUp();
    } catch (TalegraphException e) {
      LOG.warn("The history for harvesters is not up to date. {}", e.getMessage());
    }
  }

  /** A follower's catalogue has no audit log, so it makes no history of its own. */
  private synchronized void catchUp() {
    Catalog catalog = store.catalog();
    List<Catalog.Event> turns = catalog.switches();
    if (turns.isEmpty()) {
      return;
    }
    History history =
        folder.list().stream()
            .flatMap(stored -> read(stored).stream())
            .findFirst()
            .orElse(History.NONE);
    for (int turn = history.turn() + 1; turn <= turns.size() && !worker.isShutdown(); turn++) {
      Catalog.Event event = turns.get(turn - 1);
      try (Lease lease = store.lease(event.release())) {
        history = history.then(turn, lease.release(), Instant.parse(event.time()));
        folder.add(history, event.release());
      } catch (IOException e) {
        throw TalegraphException.failed("Cannot write the history of the records", e);
      } catch (TalegraphException unreadable) {
        // Nobody has harvested it, so its changes can count as those of the next.
        if (turn == turns.size()) {
          throw unreadable;
        }
      }
    }
    folder.prune(id -> catalog.findPublished(id).isPresent());
  }

  /** A damaged file is removed, and then made again from the releases that are still held. */
  private Optional<History> read(HistoryFolder.Stored stored) {
    try {
      History history = read.getIfPresent(stored.file());
      if (history == null) {
        history = stored.read();
        read.put(stored.file(), history);
      }
      return Optional.of(history);
    } catch (ZipException | EOFException | JsonProcessingException e) {
      LOG.error("{} is damaged, and is dropped: {}", stored.file(), e.getMessage());
      Disk.remove(stored.file());
      return Optional.empty();
    } catch (IOException e) {
      throw TalegraphException.failed("Cannot read " + stored.file(), e);
    }
  }
}
