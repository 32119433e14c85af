package org.talegraph.journal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.jena.dboe.DBOpEnvException;
import org.apache.jena.dboe.base.file.Location;
import org.apache.jena.dboe.sys.SystemIndex;
import org.apache.jena.dboe.transaction.txn.TransactionException;
import org.apache.jena.dboe.transaction.txn.journal.Journal;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.tdb2.DatabaseMgr;
import org.apache.jena.tdb2.TDBException;
import org.apache.jena.tdb2.params.StoreParams;
import org.apache.jena.tdb2.params.StoreParamsBuilder;
import org.apache.jena.tdb2.sys.DatabaseConnection;
import org.apache.jena.tdb2.sys.TDBInternal;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.talegraph.disk.Disk;
import org.talegraph.release.Tdb;

/** A TDB2 database that is written to, and compacted as it grows. */
final class GrowingTdb implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(GrowingTdb.class);

  /**
   * Growth that is let pass. With the first 8 MB of the eight busy files, it stays under 200 MB.
   */
  private static final long SLACK = 96L << 20;

  /** A compact triple takes less than this in the three indexes and the node index together. */
  private static final long BYTES_PER_TRIPLE = 200;

  private static final int CACHED_TERMS = 50_000;

  private final Path folder;
  private final DatasetGraph dataset;
  private long allowance = SLACK;

  /** Opens the database in {@code folder}, or makes one there. */
  GrowingTdb(Path folder) {
    this.folder = folder;
    StoreParams params =
        StoreParamsBuilder.create("classifications")
            .nodeId2NodeCacheSize(CACHED_TERMS)
            .node2NodeIdCacheSize(CACHED_TERMS)
            .build();
    dataset = DatabaseConnection.connectCreate(Location.create(folder), params).getDatasetGraph();
  }

  static boolean existsIn(Path folder) {
    return !generations(folder).isEmpty();
  }

  static void removeFrom(Path folder) throws IOException {
    for (Path entry : Disk.list(folder)) {
      if (isOwn(String.valueOf(entry.getFileName()))) {
        remove(entry);
      }
    }
  }

  /** Whether a path from the folder is one of the database's. */
  static boolean isOwn(String name) {
    return name.startsWith("Data-") || name.startsWith("tdb.");
  }

  private static List<Path> generations(Path folder) {
    return Disk.list(folder).stream()
        .filter(path -> String.valueOf(path.getFileName()).matches("Data-\\d+"))
        .sorted(Comparator.comparingInt(path -> path.toString().length()))
        .toList();
  }

  /**
   * TDB2 refuses to open when its journal ends in the middle of an entry. The commit mark is the
   * last entry, so such a write was never acknowledged and can be forgotten.
   */
  static void dropTornJournal(Path folder) {
    Path generation = generations(folder).getLast();
    Journal journal = Journal.create(Location.create(generation));
    try {
      journal.entries().forEachRemaining(entry -> {});
    } catch (TransactionException torn) {
      LOG.warn("Dropping an unfinished write in {}", generation);
      journal.reset();
    } finally {
      journal.close();
    }
  }

  DatasetGraph dataset() {
    return dataset;
  }

  /**
   * Each commit copies the index blocks that it touches. This rewrites the database once the dead
   * blocks outweigh the live ones, so the work per write stays constant. Call it between writes.
   */
  void compactIfBloated(long freeSpace) throws IOException {
    long growth = growth();
    if (growth > allowance) {
      // Counting the triples is slow, so it waits until the last allowance is used up.
      long live = BYTES_PER_TRIPLE * dataset.calculateRead(dataset.getDefaultGraph()::size);
      allowance = Math.max(SLACK, 2 * live);
    }
    if (growth > allowance && freeSpace > allowance / 2) {
      compact();
    }
  }

  /** How far the index files have grown beyond the size that they are made with. */
  private long growth() throws IOException {
    long growth = 0;
    for (Path file : indexFiles(generations(folder).getLast())) {
      growth += Math.max(0, Files.size(file) - SystemIndex.SegmentSize);
    }
    return growth;
  }

  /** Writes what is live into new files, so that nothing deleted stays on the disk. */
  void compact() throws IOException {
    DatabaseMgr.compact(dataset, false);
    List<Path> generations = generations(folder);
    for (Path old : generations.subList(0, generations.size() - 1)) {
      remove(old);
    }
  }

  /**
   * A deleted file keeps its disk space until the garbage collector unmaps it; an empty one has
   * none to keep.
   */
  private static void remove(Path entry) throws IOException {
    for (Path file : indexFiles(entry)) {
      Files.write(file, new byte[0]);
    }
    Disk.remove(entry);
  }

  private static List<Path> indexFiles(Path generation) {
    return Disk.list(generation).stream().filter(Tdb::isTree).toList();
  }

  @Override
  public void close() {
    try {
      if (dataset.isInTransaction()) {
        dataset.abort();
        dataset.end();
      }
    } catch (RuntimeException | InternalError e) {
      LOG.warn("Cannot end a failed write in {}: {}", folder, e.toString());
    }
    TDBInternal.expel(dataset, true);
  }

  /** Whether a failure came from the files, and not from what was asked of them. */
  static boolean isBroken(Throwable failure) {
    return ExceptionUtils.getThrowableList(failure).stream()
        .anyMatch(
            cause ->
                cause instanceof InternalError
                    || cause instanceof TDBException
                    || cause instanceof DBOpEnvException);
  }
}
