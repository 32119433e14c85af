package org.talegraph.release;

import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.jena.dboe.base.file.Location;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.tdb2.params.StoreParams;
import org.apache.jena.tdb2.params.StoreParamsBuilder;
import org.apache.jena.tdb2.sys.DatabaseConnection;
import org.apache.jena.tdb2.sys.TDBInternal;
import org.talegraph.finding.TalegraphException;
import org.talegraph.finding.TalegraphException.Kind;

/** The TDB2 database of one release, open for reading. */
public final class Tdb implements AutoCloseable {
  static final String FOLDER = "tdb";

  /** TDB2's default of a million cached terms would fill a 512 MB heap with summaries. */
  private static final int CACHED_TERMS = 250_000;

  private static final int CACHED_IDS = 20_000;

  private final DatasetGraph dataset;

  private Tdb(DatasetGraph dataset) {
    this.dataset = dataset;
  }

  public static Tdb open(Path releaseFolder) {
    Path folder = releaseFolder.resolve(FOLDER);
    // TDB2 would make an empty database there, and every query would find nothing.
    if (!Files.isDirectory(folder)) {
      throw new TalegraphException(
          Kind.FAILED, folder + " is missing. Restore the store from a backup.");
    }
    StoreParams params =
        StoreParamsBuilder.create("release")
            .nodeId2NodeCacheSize(CACHED_TERMS)
            .node2NodeIdCacheSize(CACHED_IDS)
            .build();
    return new Tdb(
        DatabaseConnection.connectCreate(Location.create(folder), params).getDatasetGraph());
  }

  public DatasetGraph dataset() {
    return dataset;
  }

  @Override
  public void close() {
    TDBInternal.expel(dataset, true);
  }
}
