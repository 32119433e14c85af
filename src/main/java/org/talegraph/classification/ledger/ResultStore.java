package org.talegraph.classification.ledger;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.apache.jena.graph.Graph;
import org.apache.jena.sparql.core.DatasetGraph;
import org.jspecify.annotations.Nullable;
import org.talegraph.disk.Disk;
import org.talegraph.finding.TalegraphException;
import org.talegraph.finding.TalegraphException.Kind;
import org.talegraph.store.SideStore;
import org.talegraph.store.Store;

/**
 * The writable graph of runs, which outlives releases. It is opened when it is first needed and
 * made by the first write. Writes take turns; a reader sees the state that it began with.
 */
public final class ResultStore implements SideStore, AutoCloseable {
  private static final String FOLDER = "classifications";

  private final Store store;
  private final Path folder;

  /** It reaches clients in ETags, so no other process may count through the same numbers. */
  private final AtomicLong version =
      new AtomicLong(ThreadLocalRandom.current().nextLong(Long.MAX_VALUE / 2));

  private final Object writing = new Object();
  private @Nullable ResultDatabase database;
  private boolean closed;

  public ResultStore(Store store) {
    this.store = store;
    this.folder = store.folder().resolve(FOLDER);
    // What may be shown of the graph depends on the current release.
    store.onSwitch(version::incrementAndGet);
  }

  /** Grows with every change, before that change is acknowledged. */
  public long version() {
    return version.get();
  }

  public <T> T read(Function<Graph, T> reader) {
    DatasetGraph dataset = existing().map(ResultDatabase::dataset).orElse(null);
    return dataset == null
        ? reader.apply(Graph.emptyGraph)
        : dataset.calculateRead(() -> reader.apply(dataset.getDefaultGraph()));
  }

  /** When this returns, all the changes are on disk. If {@code writer} throws, none is. */
  <T> T write(Function<Graph, T> writer) {
    store.requireWritable();
    synchronized (writing) {
      ResultDatabase target = existing().orElseGet(this::create);
      DatasetGraph dataset = target.dataset();
      T outcome = dataset.calculateWrite(() -> writer.apply(dataset.getDefaultGraph()));
      version.incrementAndGet();
      target.compactIfBloated();
      return outcome;
    }
  }

  private synchronized Optional<ResultDatabase> existing() {
    if (closed) {
      throw new TalegraphException(Kind.UNAVAILABLE, "The server is stopping.");
    }
    if (database == null && !Disk.list(folder).isEmpty()) {
      database = ResultDatabase.open(folder);
    }
    return Optional.ofNullable(database);
  }

  /** Built aside and renamed, so that a kill cannot leave half a database. */
  private ResultDatabase create() {
    Path staging = store.newStagingFolder();
    try {
      ResultDatabase.create(staging, Graph.emptyGraph);
      Disk.publish(staging, folder);
    } finally {
      Disk.remove(staging);
    }
    return existing().orElseThrow();
  }

  @Override
  public String folder() {
    return FOLDER;
  }

  @Override
  public void snapshot(Path target) {
    if (existing().isPresent()) {
      read(
          graph -> {
            ResultDatabase.create(target, graph);
            return target;
          });
    }
  }

  @Override
  public void close() {
    synchronized (writing) {
      synchronized (this) {
        closed = true;
        if (database != null) {
          database.close();
          database = null;
        }
      }
    }
  }
}
