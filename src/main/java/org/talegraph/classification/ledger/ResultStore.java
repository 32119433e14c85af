package org.talegraph.classification.ledger;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.jena.graph.Graph;
import org.talegraph.journal.JournaledGraph;
import org.talegraph.store.SideStore;
import org.talegraph.store.Store;
import org.talegraph.store.StoreFolder;

/** The writable graph of runs, which outlives releases. */
public final class ResultStore implements SideStore, AutoCloseable {
  private final Store store;
  private final JournaledGraph graph;

  /** It reaches clients in ETags, so no other process may count through the same numbers. */
  private final AtomicLong version =
      new AtomicLong(ThreadLocalRandom.current().nextLong(Long.MAX_VALUE / 2));

  public ResultStore(Store store) {
    this.store = store;
    this.graph = new JournaledGraph(store.layout().classifications());
    // What may be shown of the graph depends on the current release.
    store.onSwitch(version::incrementAndGet);
  }

  /** Grows with every change, before that change is acknowledged. */
  public long version() {
    return version.get();
  }

  public <T> T read(Function<Graph, T> reader) {
    return graph.read(reader);
  }

  /** When this returns, all the changes are on disk. If it throws, none is. */
  <T> T write(Function<Graph, T> writer) {
    return change(() -> graph.write(writer));
  }

  /** Like {@link #write}, and what is deleted leaves the disk too. */
  <T> T erase(Function<Graph, T> writer) {
    return change(() -> graph.erase(writer));
  }

  /** For a replica, which refuses every other change. */
  public void adopt(Path snapshot) throws IOException {
    try {
      graph.replaceBy(snapshot);
    } finally {
      version.incrementAndGet();
    }
  }

  private <T> T change(Supplier<T> change) {
    store.requireWritable();
    try {
      return change.get();
    } finally {
      version.incrementAndGet();
    }
  }

  @Override
  public String folder() {
    return StoreFolder.CLASSIFICATIONS;
  }

  @Override
  public void snapshot(Path target) throws IOException {
    graph.copyTo(target);
  }

  @Override
  public void close() {
    graph.close();
  }
}
