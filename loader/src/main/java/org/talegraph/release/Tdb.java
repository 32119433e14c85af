package org.talegraph.release;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.commons.lang3.SystemUtils;
import org.apache.jena.dboe.base.file.Location;
import org.apache.jena.dboe.sys.SystemIndex;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.tdb2.params.StoreParams;
import org.apache.jena.tdb2.params.StoreParamsBuilder;
import org.apache.jena.tdb2.store.DatasetGraphTDB;
import org.apache.jena.tdb2.store.TDB2StorageBuilder;
import org.apache.jena.tdb2.sys.DatabaseOps;
import org.apache.jena.tdb2.sys.SystemTDB;

/** The TDB2 database of one release, open for reading. */
public final class Tdb implements AutoCloseable {
  public static final String FOLDER = "tdb";

  /** TDB2's default of a million cached terms would fill a 512 MB heap with summaries. */
  private static final int CACHED_TERMS = 250_000;

  private static final int CACHED_IDS = 20_000;

  private final DatasetGraphTDB dataset;

  private Tdb(DatasetGraphTDB dataset) {
    this.dataset = dataset;
  }

  /** The files must have been checked: TDB2 makes missing ones anew, and then finds nothing. */
  public static Tdb open(Path releaseFolder) {
    Path folder = releaseFolder.resolve(FOLDER);

    StoreParams params =
        StoreParamsBuilder.create("release")
            .nodeId2NodeCacheSize(CACHED_TERMS)
            .node2NodeIdCacheSize(CACHED_IDS)
            .build();
    // Closing a DatabaseConnection would stop the whole server for a garbage collection.
    return new Tdb(
        TDB2StorageBuilder.build(
            Location.create(DatabaseOps.findStorageLocation(folder)),
            params,
            SystemTDB.getDefaultReorderTransform()));
  }

  /**
   * TDB2 extends its trees to whole segments when it first maps them. Done now, their sizes never
   * change.
   */
  public static void padToSegments(Path releaseFolder) throws IOException {
    try (Stream<Path> files = Files.walk(releaseFolder.resolve(FOLDER))) {
      for (Path tree : files.filter(Tdb::isTree).toList()) {
        try (RandomAccessFile file = new RandomAccessFile(tree.toFile(), "rw")) {
          file.setLength(
              Math.max(1, Math.ceilDiv(file.length(), SystemIndex.SegmentSize))
                  * SystemIndex.SegmentSize);
        }
      }
    }
  }

  public static boolean isTree(Path file) {
    return file.toString().endsWith(".dat") || file.toString().endsWith(".idn");
  }

  public DatasetGraph dataset() {
    return dataset;
  }

  @Override
  public void close() {
    dataset.shutdown();
    // Files stay mapped until their buffers are collected, and Windows cannot move them until then.
    if (SystemUtils.IS_OS_WINDOWS) {
      System.gc();
    }
  }
}
