package org.talegraph.store;

import java.io.IOException;
import java.nio.file.Path;

/**
 * A folder of the store that changes while the server runs, and so must copy itself for a backup.
 */
public interface SideStore {
  /** Its name, directly under the store's folder. */
  String folder();

  /**
   * Fills the empty folder {@code target} with one consistent state, which a restore puts in the
   * place of {@link #folder()}.
   */
  void snapshot(Path target) throws IOException;
}
