package org.talegraph.store;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.talegraph.record.Diff;
import org.talegraph.record.RecordFile;
import org.talegraph.source.ReleaseId;

/**
 * What publishing a stored release would do, in records.
 *
 * @param current the release that it would replace, if there is one that can be read
 * @param restricted those that it restricts and the current release does not
 * @param lifted those that it shows as open, and that were restricted when the store last had them
 * @param closes the releases that would be for curators only
 * @param removesMany whether more than a tenth of the current records would go
 */
public record Impact(
    @Nullable ReleaseId current,
    int currentRecords,
    int added,
    int changed,
    int removed,
    int restricted,
    int lifted,
    List<ReleaseId> closes,
    boolean removesMany,
    @Nullable Diff diff) {
  private static final int DIFF_PAGE = 20;

  public static Impact of(Store store, OpenRelease release) {
    ReachBack rights;
    synchronized (store) {
      rights = store.reachBack(release.id(), release.records());
    }
    int lifted = rights.liftedIds().size();
    List<ReleaseId> closes = rights.overtaken().stream().map(Listing::id).toList();
    Set<String> restricted = new HashSet<>(RecordFile.restricted(release.records()));
    if (!store.hasSoundCurrent()) {
      return new Impact(
          null, 0, release.info().records(), 0, 0, restricted.size(), lifted, closes, false, null);
    }
    try (Lease lease = store.lease()) {
      OpenRelease current = lease.release();
      restricted.removeAll(RecordFile.restricted(current.records()));
      Diff diff = Diff.between(current.records(), release.records(), 1, DIFF_PAGE);
      Diff.Counts counts = diff.counts();
      int before = current.info().records();
      return new Impact(
          current.id(),
          before,
          counts.added(),
          counts.changed(),
          counts.removed(),
          restricted.size(),
          lifted,
          closes,
          10L * counts.removed() > before,
          diff);
    }
  }
}
