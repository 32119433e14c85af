package org.talegraph.search;

import org.talegraph.index.RecordIndex;
import org.talegraph.store.OpenRelease;

/** Opens the index of a release once, and leaves it to the release to close. */
public final class Indexes {
  private Indexes() {}

  public static RecordIndex of(OpenRelease release) {
    // Only the files of Lucene's segments are read again once the index is open.
    release.folderWith("index/_");
    return release.part(
        RecordIndex.class, open -> RecordIndex.open(open.folderWith("index/"), open.profile()));
  }
}
