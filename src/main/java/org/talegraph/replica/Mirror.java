package org.talegraph.replica;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.talegraph.finding.TalegraphException;
import org.talegraph.source.ReleaseId;
import org.talegraph.store.Catalog;
import org.talegraph.store.Listing;
import org.talegraph.store.Store;

/** Brings the bucket in line with what is public in the primary's store. For one thread. */
final class Mirror {
  private static final Logger LOG = LoggerFactory.getLogger(Mirror.class);

  /** How long a mirror with nothing to do goes without looking at the bucket. */
  private static final Duration IDLE = Duration.ofSeconds(15);

  /** Ends the upload of a release that is no longer public. */
  private static final class Overtaken extends IOException {
    private static final long serialVersionUID = 1L;
  }

  private final Store store;
  private final List<Snapshotted> parts;
  private final CatalogueChain chain;
  private final Uploads uploads;
  private final Map<String, Edition.Content> contents = new TreeMap<>();
  private final Map<String, Parcel> snapshots = new TreeMap<>();
  private final Map<String, Object> snapshotVersions = new HashMap<>();
  private volatile List<Object> mirrored = List.of();
  private volatile boolean complete;
  private long nextLook;
  private boolean interrupted;
  private long resumed;

  Mirror(Store store, Bucket bucket, List<Snapshotted> parts) {
    this.store = store;
    this.parts = parts;
    this.chain = new CatalogueChain(bucket, store);
    this.uploads = new Uploads(bucket, store);
  }

  /**
   * Whether the bucket had all that is public now when it was last looked at. Any thread may ask.
   */
  boolean isCurrent() {
    return complete && mirrored.equals(state());
  }

  /** What is closed or erased is taken back first, since an upload may take long. */
  void catchUp() throws IOException {
    if (!interrupted && mirrored.equals(state()) && System.nanoTime() - nextLook < 0) {
      return;
    }
    List<Object> state = state();
    boolean resumes = interrupted;
    interrupted = true;
    chain.check();
    uploads.survey();
    chain
        .newest()
        .ifPresent(
            found -> {
              found.contents().forEach(contents::putIfAbsent);
              found.snapshots().forEach(snapshots::putIfAbsent);
              resumed = Math.max(resumed, found.resumed());
            });

    takeBack();
    uploadSnapshots();
    if (resumes) {
      resumed = Instant.now().toEpochMilli();
    }
    commit();
    sweep();
    for (Listing listing : store.catalog().published().reversed()) {
      if (!uploads.isWhole(listing, contents.get(listing.folder()))
          && store.soundness().known(listing).isEmpty()) {
        upload(listing);
      }
    }
    complete =
        contents.keySet().containsAll(publicFolders(store.catalog()))
            && snapshots.size() == parts.size();
    mirrored = state;
    interrupted = false;
    nextLook = System.nanoTime() + IDLE.toNanos();
  }

  private List<Object> state() {
    return Stream.concat(
            Stream.of(store.catalog(), store.soundness().repairs()),
            parts.stream().map(part -> part.version().get()))
        .toList();
  }

  private void upload(Listing listing) throws IOException {
    try {
      requirePublic(listing);
      contents.put(
          listing.folder(),
          uploads.ofRelease(
              listing,
              () -> {
                takeBack();
                if (uploadSnapshots()) {
                  commit();
                  sweep();
                }
                requirePublic(listing);
              }));
    } catch (Overtaken e) {
      LOG.info("Release {} is no longer public, and is not uploaded.", listing.id());
    }
    commit();
    sweep();
  }

  private void requirePublic(Listing listing) throws Overtaken {
    if (!publicFolders(store.catalog()).contains(listing.folder())) {
      throw new Overtaken();
    }
  }

  /** Commits at once if the bucket offers a release that is no longer public. */
  private void takeBack() throws IOException {
    Set<String> open = publicFolders(store.catalog());
    if (chain
        .newest()
        .filter(edition -> !open.containsAll(edition.contents().keySet()))
        .isPresent()) {
      commit();
      sweep();
    }
  }

  /**
   * Returns whether a part had changed. One that cannot be read leaves the bucket, and holds up no
   * other.
   */
  private boolean uploadSnapshots() throws IOException {
    Map<String, Parcel> before = Map.copyOf(snapshots);
    for (Snapshotted part : parts) {
      Object version = part.version().get();
      Parcel last = snapshots.get(part.name());
      boolean changed = !version.equals(snapshotVersions.get(part.name()));
      if (changed || last == null || !uploads.has(last)) {
        try {
          snapshots.put(part.name(), uploads.ofSnapshot(part));
        } catch (TalegraphException unreadable) {
          if (snapshots.remove(part.name()) != null || changed) {
            LOG.warn("Replicas go without the {}. {}", part.name(), unreadable.getMessage());
          }
        }
        snapshotVersions.put(part.name(), version);
      }
    }
    return !before.equals(snapshots);
  }

  private void commit() throws IOException {
    Catalog catalog = store.catalog();
    contents.keySet().retainAll(publicFolders(catalog));
    List<Listing> listed =
        catalog.releases().stream()
            .filter(
                listing ->
                    contents.containsKey(listing.folder())
                        || (listing.wasWithdrawn() && listing.published() != null))
            .map(Listing::withoutSources)
            .toList();
    // Until the current release is uploaded the former one stays current, if it is still public.
    ReleaseId current =
        Stream.concat(
                Stream.ofNullable(catalog.current()), chain.newest().map(Edition::current).stream())
            .filter(
                id ->
                    catalog
                        .find(id)
                        .filter(listing -> contents.containsKey(listing.folder()))
                        .isPresent())
            .findFirst()
            .orElse(null);
    chain.commit(
        new Edition(
            Edition.FORMAT,
            chain.writerOf(catalog),
            current == null && catalog.current() != null,
            resumed,
            current,
            listed,
            new TreeMap<>(contents),
            new TreeMap<>(snapshots)));
  }

  private void sweep() {
    chain.dropOlder();
    chain.newest().map(Edition::checksums).ifPresent(uploads::keepOnly);
  }

  private static Set<String> publicFolders(Catalog catalog) {
    return catalog.published().stream().map(Listing::folder).collect(Collectors.toSet());
  }
}
