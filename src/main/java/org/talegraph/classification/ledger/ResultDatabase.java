package org.talegraph.classification.ledger;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.apache.jena.dboe.base.file.Location;
import org.apache.jena.dboe.sys.SystemIndex;
import org.apache.jena.dboe.transaction.txn.TransactionException;
import org.apache.jena.dboe.transaction.txn.journal.Journal;
import org.apache.jena.graph.Graph;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.tdb2.DatabaseMgr;
import org.apache.jena.tdb2.params.StoreParams;
import org.apache.jena.tdb2.params.StoreParamsBuilder;
import org.apache.jena.tdb2.sys.DatabaseConnection;
import org.apache.jena.tdb2.sys.TDBInternal;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.talegraph.disk.Disk;
import org.talegraph.finding.TalegraphException;

/** The TDB2 files of the classification graph: making, recovering and compacting them. */
final class ResultDatabase implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(ResultDatabase.class);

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

  private ResultDatabase(Path folder) {
    this.folder = folder;
    StoreParams params =
        StoreParamsBuilder.create("classifications")
            .nodeId2NodeCacheSize(CACHED_TERMS)
            .node2NodeIdCacheSize(CACHED_TERMS)
            .build();
    dataset = DatabaseConnection.connectCreate(Location.create(folder), params).getDatasetGraph();
  }

  /** Makes a closed database of the triples in an empty folder. */
  static void create(Path folder, Graph triples) {
    try (ResultDatabase database = new ResultDatabase(folder)) {
      DatasetGraph fresh = database.dataset;
      fresh.executeWrite(() -> triples.find().forEach(fresh.getDefaultGraph()::add));
    }
  }

  /** Opens a database, after clearing away what a killed process may have left in it. */
  static ResultDatabase open(Path folder) {
    List<Path> generations = generations(folder);
    if (generations.isEmpty()) {
      throw TalegraphException.failed(
          "Cannot open " + folder, new IOException("it holds no database. Restore a backup."));
    }
    dropTornJournal(generations.getLast());
    ResultDatabase database = new ResultDatabase(folder);
    generations.subList(0, generations.size() - 1).forEach(Disk::remove);
    return database;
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
  private static void dropTornJournal(Path generation) {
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
  void compactIfBloated() {
    try {
      long growth = growth();
      if (growth > allowance) {
        // Counting the triples is slow, so it waits until the last allowance is used up.
        long live = BYTES_PER_TRIPLE * dataset.calculateRead(dataset.getDefaultGraph()::size);
        allowance = Math.max(SLACK, 2 * live);
      }
      if (growth > allowance) {
        DatabaseMgr.compact(dataset, false);
        removeOldGenerations();
      }
    } catch (IOException | RuntimeException e) {
      // The write is committed, and a failure to tidy up must not report it as lost.
      LOG.warn("Cannot compact {}", folder, e);
      allowance += SLACK;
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

  private void removeOldGenerations() throws IOException {
    List<Path> generations = generations(folder);
    for (Path old : generations.subList(0, generations.size() - 1)) {
      // A deleted file keeps its disk space until the garbage collector unmaps it; an empty one
      // has none to keep.
      for (Path file : indexFiles(old)) {
        Files.write(file, new byte[0]);
      }
      Disk.remove(old);
    }
  }

  private static List<Path> indexFiles(Path generation) {
    return Disk.list(generation).stream()
        .filter(file -> file.toString().endsWith(".dat") || file.toString().endsWith(".idn"))
        .toList();
  }

  @Override
  public void close() {
    TDBInternal.expel(dataset, true);
  }
}
