package org.talegraph.replica;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.io.function.IOConsumer;
import org.jspecify.annotations.Nullable;
import org.talegraph.disk.Disk;
import org.talegraph.disk.Seal;
import org.talegraph.source.ReleaseId;
import org.talegraph.store.Lease;
import org.talegraph.store.Listing;
import org.talegraph.store.Repairs;
import org.talegraph.store.Store;
import software.amazon.awssdk.core.exception.SdkException;

/** Brings a replica's store in line with the bucket. For one thread. */
final class Follower {
  private final Store store;
  private final Bucket bucket;
  private final List<Snapshotted> parts;
  private final Repairs repairs;
  private final Duration bound;
  private final Map<String, Parcel> adopted = new HashMap<>();
  private volatile @Nullable Moment confirmed;
  private @Nullable Moment unreachableSince;
  private @Nullable Moment lastOutage;
  private String stamp = "";
  private @Nullable Edition edition;

  /**
   * By both clocks, since the one can be set back and the other stands still while a machine
   * sleeps.
   */
  private record Moment(long nanos, Instant time) {
    static Moment now() {
      return new Moment(System.nanoTime(), Instant.now());
    }

    boolean isWithin(Duration age) {
      return System.nanoTime() - nanos < age.toNanos() && Instant.now().isBefore(time.plus(age));
    }
  }

  Follower(Store store, Bucket bucket, List<Snapshotted> parts, Repairs repairs, Duration bound) {
    this.store = store;
    this.bucket = bucket;
    this.parts = parts;
    this.repairs = repairs;
    this.bound = bound;
  }

  /**
   * Whether the store had all that the bucket had, no longer ago than the bound. Any thread may
   * ask.
   */
  boolean isCurrent() {
    Moment last = confirmed;
    return last != null && last.isWithin(bound);
  }

  void catchUp() throws IOException {
    Moment asked = Moment.now();
    Edition wanted = newest(asked);
    keepOnly(wanted, listing -> true);
    for (Snapshotted part : parts) {
      adopt(part, wanted.snapshots().getOrDefault(part.name(), new Parcel(new TreeMap<>())));
    }
    keepOnly(wanted, this::isSound);
    for (Listing listing : wanted.releases().reversed()) {
      if (!listing.wasWithdrawn() && !store.catalog().held().contains(listing)) {
        fetch(listing, wanted);
      }
    }
    if (wanted.current() != null && !wanted.current().equals(store.catalog().current())) {
      try (Lease lease = store.lease(wanted.current())) {
        lease.release().openNow();
      }
    }
    store.follow(wanted.current(), wanted.releases(), Map.of());
    if (!wanted.waiting() && !mayPredateOutage(wanted)) {
      confirmed = asked;
    }
  }

  /**
   * A bucket that is back lacks what the primary restricted while it was down. So it counts only
   * once the primary has written again, or has had time to.
   */
  private boolean mayPredateOutage(Edition wanted) {
    return lastOutage != null
        && lastOutage.isWithin(bound.dividedBy(2))
        && wanted.resumed() < lastOutage.time().toEpochMilli();
  }

  private Edition newest(Moment asked) throws IOException {
    Map.Entry<Long, String> last;
    try {
      last = bucket.catalogues().lastEntry();
    } catch (SdkException unreachable) {
      unreachableSince = Objects.requireNonNullElse(unreachableSince, asked);
      // A single lost request is no outage.
      if (!unreachableSince.isWithin(bound.dividedBy(10))) {
        lastOutage = asked;
      }
      throw unreachable;
    }
    unreachableSince = null;
    if (last == null) {
      throw new IOException(
          "It has no catalogue. Start a primary with --mirror and the same address.");
    }
    if (edition == null || !stamp.equals(last.getValue())) {
      edition =
          Edition.read(bucket.catalogue(last.getKey()))
              .orElseThrow(() -> new IOException("Its newest catalogue is damaged."));
      stamp = last.getValue();
    }
    return edition;
  }

  /** Drops each release that the edition lacks or that is not {@code usable}. */
  private void keepOnly(Edition wanted, Predicate<Listing> usable) {
    List<Listing> kept =
        wanted.releases().stream()
            .filter(
                listing ->
                    listing.wasWithdrawn()
                        || (store.catalog().held().contains(listing) && usable.test(listing)))
            .toList();
    ReleaseId current = store.catalog().current();
    if (current != null && !kept.contains(store.catalog().require(current))) {
      confirmed = null;
      current = null;
    }
    store.follow(current, kept, Map.of());
  }

  /** A release that cannot be repaired here is downloaded again. */
  private boolean isSound(Listing listing) {
    return store.soundness().known(listing).isEmpty() || isWholeAfterRepair(listing);
  }

  private boolean isWholeAfterRepair(Listing listing) {
    return repairs
        .repair(listing, Seal.Depth.CHECKSUMS, "talegraph")
        .map(Repairs.Outcome::failure)
        .isEmpty();
  }

  private void adopt(Snapshotted part, Parcel parcel) throws IOException {
    if (!parcel.equals(adopted.get(part.name()))) {
      adopted.remove(part.name());
      download(parcel, part.adopter());
      adopted.put(part.name(), parcel);
    }
  }

  private void fetch(Listing listing, Edition wanted) throws IOException {
    Edition.Content content = wanted.contents().get(listing.folder());
    if (content == null
        || !listing.folder().matches("[0-9]+-" + Pattern.quote(listing.id().value()))) {
      throw new IOException(
          "Its catalogue lacks the folder of release %s.".formatted(listing.id()));
    }
    download(
        content.parcel(),
        folder -> {
          content.seal().write(folder);
          List<Listing> listed =
              wanted.releases().stream()
                  .filter(
                      other -> other.equals(listing) || store.catalog().releases().contains(other))
                  .toList();
          store.follow(store.catalog().current(), listed, Map.of(listing, folder));
        });
    // The primary may have other versions of Jena or Lucene.
    if (!isWholeAfterRepair(listing)) {
      throw new IOException("Release %s cannot be opened here.".formatted(listing.id()));
    }
  }

  private void download(Parcel parcel, IOConsumer<Path> taker) throws IOException {
    Path work = store.newStagingFolder();
    try {
      parcel.download(bucket, work.resolve("files"), work.resolve("packed"));
      taker.accept(work.resolve("files"));
    } finally {
      Disk.remove(work);
    }
  }
}
