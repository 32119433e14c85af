package org.talegraph.journal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Function;
import org.apache.commons.io.function.Uncheck;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.TxnType;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.graph.GraphWrapper;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.talegraph.disk.Disk;
import org.talegraph.finding.TalegraphException;
import org.talegraph.finding.TalegraphException.Kind;

/**
 * A writable graph, opened when it is first needed and made by the first write. Writes take turns;
 * a reader sees the state that it began with. A write that returns is on disk, and one that throws
 * is not.
 */
public final class JournaledGraph implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(JournaledGraph.class);

  /**
   * TDB2 writes through mapped files, where a full disk is a crash of the thread and no exception.
   */
  private static final long LEAST_FREE = 2L << 20;

  private final JournalFolder folder;
  private final Object writing = new Object();

  /** Whoever uses the database holds the read lock; closing it takes the other. */
  private final ReentrantReadWriteLock inUse = new ReentrantReadWriteLock();

  private @Nullable GrowingTdb database;
  private long logEnd;
  private boolean closed;

  public JournaledGraph(Path path) {
    this.folder = new JournalFolder(path);
    try {
      folder.dropDoubtfulDatabase();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  public <T> T read(Function<Graph, T> reader) {
    try {
      return readOpen(reader);
    } catch (RuntimeException | InternalError e) {
      if (!GrowingTdb.isBroken(e) || inUse.getReadHoldCount() > 0) {
        throw e;
      }
      synchronized (writing) {
        discard();
      }
      throw new TalegraphException(
          Kind.UNAVAILABLE,
          "The index of the classifier results was damaged, and is being built again. Try again.",
          e);
    }
  }

  private <T> T readOpen(Function<Graph, T> reader) {
    inUse.readLock().lock();
    try {
      DatasetGraph dataset = existing().map(GrowingTdb::dataset).orElse(null);
      return dataset == null
          ? reader.apply(Graph.emptyGraph)
          : dataset.calculateRead(() -> reader.apply(dataset.getDefaultGraph()));
    } finally {
      inUse.readLock().unlock();
    }
  }

  public <T> T write(Function<Graph, T> writer) {
    return write(writer, false);
  }

  /** Like {@link #write}, and leaves no trace in any file of what {@code writer} deletes. */
  public <T> T erase(Function<Graph, T> writer) {
    return write(writer, true);
  }

  /** Fills an empty folder with the graph as it is now. */
  public void copyTo(Path target) throws IOException {
    if (folder.exists()) {
      read(graph -> Uncheck.get(() -> new JournalFolder(target).fill(graph)));
    }
  }

  /**
   * Takes over a folder that {@link JournalFolder#fill} wrote, or an empty one. Nothing stays of
   * the former graph.
   */
  public void replaceBy(Path copy) throws IOException {
    JournalFolder next = new JournalFolder(copy);
    if (next.exists()) {
      next.rebuildAndSeal();
    }
    synchronized (writing) {
      inUse.writeLock().lock();
      try {
        shut(false);
        Disk.remove(folder.path);
        Disk.publish(copy, folder.path);
      } finally {
        inUse.writeLock().unlock();
      }
    }
  }

  @Override
  public void close() {
    synchronized (writing) {
      boolean wasOpen = isOpen();
      try {
        if (wasOpen) {
          mendLog(
              existing().orElseThrow(),
              folder.isSealed() || folder.log.end().equals(OptionalLong.of(logEnd)));
        }
        shut(true);
        if (wasOpen && !folder.isSealed()) {
          folder.rebuildAndSeal();
        }
      } catch (IOException | TalegraphException e) {
        shut(true);
        LOG.warn(
            "Cannot seal {}, so its index is built again at the next start: {}",
            folder.path,
            e.getMessage());
      }
    }
  }

  private <T> T write(Function<Graph, T> writer, boolean erases) {
    synchronized (writing) {
      if (freeSpace() < LEAST_FREE + (erases ? folder.log.size() : 0)) {
        throw TalegraphException.diskFull(null);
      }
      boolean inStep = true;
      try {
        GrowingTdb target = existing().orElseGet(this::create);
        DatasetGraph dataset = target.dataset();
        folder.unseal();
        mendLog(target, folder.log.size() >= logEnd);
        inStep = false;
        dataset.begin(TxnType.WRITE);
        Recorded graph = new Recorded(dataset.getDefaultGraph());
        T outcome;
        byte[] commit;
        try {
          outcome = writer.apply(graph);
          commit = TripleLog.encode(graph.changes);
        } catch (TalegraphException refusal) {
          dataset.abort();
          dataset.end();
          inStep = true;
          throw refusal;
        }
        dataset.commit();
        dataset.end();
        if (erases) {
          mendLog(target, false);
        } else if (!graph.changes.isEmpty()) {
          folder.log.append(logEnd, commit);
          logEnd += commit.length;
        }
        inStep = tidy(target, erases);
        return outcome;
      } catch (IOException | InternalError | RuntimeException e) {
        throw e instanceof TalegraphException known ? known : failure(e);
      } finally {
        if (!inStep) {
          discard();
        }
      }
    }
  }

  /** The write is in the log by now, so a failure here must not report it as lost. */
  private boolean tidy(GrowingTdb target, boolean erases) {
    try {
      if (erases) {
        target.compact();
      } else {
        target.compactIfBloated(freeSpace());
      }
      return true;
    } catch (IOException | RuntimeException | InternalError e) {
      LOG.warn("Cannot compact {}: {}", folder.path, e.toString());
      return false;
    }
  }

  private void mendLog(GrowingTdb from, boolean isWhole) throws IOException {
    if (!isWhole) {
      folder.rewriteLog(from);
      logEnd = folder.log.size();
    }
  }

  /**
   * A database that a write has left in doubt may hold its lock, so it goes, and the log gives the
   * next.
   */
  private void discard() {
    shut(false);
    try {
      folder.dropDoubtfulDatabase();
    } catch (IOException e) {
      LOG.warn("Cannot remove the index in {}: {}", folder.path, e.getMessage());
    }
  }

  private void shut(boolean forGood) {
    inUse.writeLock().lock();
    try {
      synchronized (this) {
        closed |= forGood;
        GrowingTdb open = database;
        database = null;
        if (open != null) {
          open.close();
        }
      }
    } finally {
      inUse.writeLock().unlock();
    }
  }

  private synchronized boolean isOpen() {
    return database != null;
  }

  private synchronized Optional<GrowingTdb> existing() {
    if (closed) {
      throw new TalegraphException(Kind.UNAVAILABLE, "The server is stopping.");
    }
    if (database == null && folder.exists()) {
      try {
        if (!GrowingTdb.existsIn(folder.path) && freeSpace() < LEAST_FREE) {
          throw TalegraphException.diskFull(null);
        }
        database = folder.open();
        logEnd = folder.isSealed() ? folder.log.size() : folder.log.end().orElseThrow();
      } catch (IOException | InternalError | RuntimeException e) {
        throw e instanceof TalegraphException known ? known : failure(e);
      }
    }
    return Optional.ofNullable(database);
  }

  private synchronized GrowingTdb create() {
    try {
      Files.write(Files.createDirectories(folder.path).resolve(TripleLog.FILE), new byte[0]);
      Disk.publish(folder.path, folder.path);
    } catch (IOException e) {
      throw failure(e);
    }
    return existing().orElseThrow();
  }

  private long freeSpace() {
    return folder.path.toAbsolutePath().resolve("..").normalize().toFile().getUsableSpace();
  }

  private TalegraphException failure(Throwable cause) {
    return freeSpace() < LEAST_FREE
        ? TalegraphException.diskFull(cause)
        : TalegraphException.failed("Cannot use the classifier results", cause);
  }

  /** Notes each change that is made through it. */
  private static final class Recorded extends GraphWrapper {
    final List<TripleLog.Change> changes = new ArrayList<>();

    Recorded(Graph graph) {
      super(graph);
    }

    @Override
    public void add(Triple triple) {
      super.add(triple);
      changes.add(new TripleLog.Change(true, triple));
    }

    @Override
    public void delete(Triple triple) {
      super.delete(triple);
      changes.add(new TripleLog.Change(false, triple));
    }

    @Override
    public void remove(Node subject, Node property, Node object) {
      find(subject, property, object).toList().forEach(this::delete);
    }
  }
}
