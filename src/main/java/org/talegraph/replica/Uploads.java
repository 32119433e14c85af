package org.talegraph.replica;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.io.function.IORunnable;
import org.jspecify.annotations.Nullable;
import org.talegraph.disk.Disk;
import org.talegraph.disk.Seal;
import org.talegraph.release.ReleaseWriter;
import org.talegraph.store.Lease;
import org.talegraph.store.Listing;
import org.talegraph.store.Store;

/** Puts folders into the bucket, and knows which files are there. For one thread. */
final class Uploads {
  /** What only curators may read. */
  private static final Set<String> PRIVATE = Set.of(ReleaseWriter.REPORT, ReleaseWriter.PROTECTED);

  private final Bucket bucket;
  private final Store store;
  private final Map<String, Long> sizes = new HashMap<>();

  /** The files of uploads that are under way, which no catalogue names yet. */
  private final List<Map<String, Parcel.Blob>> underWay = new ArrayList<>();

  Uploads(Bucket bucket, Store store) {
    this.bucket = bucket;
    this.store = store;
  }

  /** Reads which files the bucket has, so that one which was lost or cut is uploaded again. */
  void survey() {
    Map<String, Long> found = bucket.files();
    sizes.clear();
    sizes.putAll(found);
  }

  boolean has(Parcel parcel) {
    return parcel.isIn(sizes);
  }

  /** Deletes every other file, but for those of an upload that is under way. */
  void keepOnly(Set<String> named) {
    Set<String> checksums = new HashSet<>(named);
    underWay.forEach(blobs -> blobs.values().forEach(blob -> checksums.add(blob.sha256())));
    for (String checksum : List.copyOf(sizes.keySet())) {
      if (!checksums.contains(checksum)) {
        bucket.deleteFile(checksum);
        sizes.remove(checksum);
      }
    }
  }

  /** Runs {@code between} after each file. */
  Edition.Content ofRelease(Listing listing, IORunnable between) throws IOException {
    // A release that is found damaged cannot be leased.
    store.soundness().check(listing, Seal.Depth.CHECKSUMS);
    try (Lease lease = store.lease(listing.id())) {
      Seal seal = publicSeal(listing).orElseThrow();
      return new Edition.Content(
          seal, upload(lease.release().folderWith(""), seal.files().keySet(), between));
    }
  }

  /**
   * Whether the bucket has all of that content, and the release's files have not been rebuilt
   * since.
   */
  boolean isWhole(Listing listing, Edition.@Nullable Content content) {
    return content != null
        && has(content.parcel())
        && publicSeal(listing).equals(Optional.of(content.seal()));
  }

  private Optional<Seal> publicSeal(Listing listing) {
    return Seal.read(store.layout().release(listing))
        .map(
            whole -> {
              SortedMap<String, Seal.Sum> sums = new TreeMap<>(whole.files());
              sums.keySet().removeAll(PRIVATE);
              return new Seal(whole.versions(), whole.notes(), sums);
            });
  }

  Parcel ofSnapshot(Snapshotted part) throws IOException {
    Path folder = store.newStagingFolder();
    try {
      part.writer().accept(folder);
      return upload(
          folder,
          Disk.list(folder).stream().map(file -> String.valueOf(file.getFileName())).toList(),
          () -> {});
    } finally {
      Disk.remove(folder);
    }
  }

  private Parcel upload(Path folder, Collection<String> names, IORunnable between)
      throws IOException {
    SortedMap<String, Parcel.Blob> blobs = new TreeMap<>();
    Path work = store.newStagingFolder();
    underWay.add(blobs);
    try {
      Path scratch = work.resolve("packed");
      for (String name : names) {
        Parcel.Blob blob = Parcel.pack(folder.resolve(name), scratch);
        if (sizes.getOrDefault(blob.sha256(), -1L) != blob.bytes()) {
          bucket.upload(blob.sha256(), scratch);
          sizes.put(blob.sha256(), blob.bytes());
        }
        blobs.put(name, blob);
        between.run();
      }
      return new Parcel(blobs);
    } finally {
      underWay.removeLast();
      Disk.remove(work);
    }
  }
}
