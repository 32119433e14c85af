package org.talegraph.store;

import java.nio.file.Path;
import java.util.List;
import org.apache.jena.sparql.exec.QueryExec;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.talegraph.Releases;
import org.talegraph.config.Configuration;
import org.talegraph.finding.Progress;
import org.talegraph.release.Report;
import org.talegraph.source.ReleaseId;
import org.talegraph.store.Submission.Goal;

/** A new store for each test. */
abstract class StoreCase {
  static final Configuration CONFIGURATION = Configuration.packed();
  static final ReleaseId ONE = new ReleaseId("one");
  static final ReleaseId TWO = new ReleaseId("two");

  @TempDir Path temp;
  Path root;
  Store store;

  @BeforeEach
  void open() {
    root = temp.resolve("store");
    store = Store.open(root, CONFIGURATION);
  }

  @AfterEach
  void close() {
    store.close();
  }

  void reopen() {
    close();
    open();
  }

  Report publish(String id, int recordings) {
    return load(Releases.folder(temp, id, Releases.index(recordings)), Goal.PUBLISH);
  }

  Report load(Path release, Goal goal) {
    return new Publisher(store, CONFIGURATION, List.of())
        .load(Submission.of(release, goal, false, "ann"), Progress.NONE);
  }

  static int recordings(Lease lease) {
    var dataset = lease.release().dataset();
    return dataset.calculateRead(
        () ->
            Integer.parseInt(
                QueryExec.dataset(dataset)
                    .query(Releases.COUNT)
                    .table()
                    .rows()
                    .next()
                    .get("n")
                    .getLiteralLexicalForm()));
  }

  static int recordings(Store store) {
    try (Lease lease = store.lease()) {
      return recordings(lease);
    }
  }
}
