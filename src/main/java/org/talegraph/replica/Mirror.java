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
import org.talegraph.source.ReleaseId;
import org.talegraph.store.Catalog;
import org.talegraph.store.Listing;
import org.talegraph.store.Store;

/** Brings the bucket in line with what is public in the primary's store. For one thread. */
final class Mirror {
  /** How long a mirror with nothing to do goes without looking at the bucket. */
  private static final Duration IDLE = Duration.ofSeconds(15);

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

    if (takeBack()) {
      sweep();
    }
    uploadSnapshots();
    if (resumes) {
      resumed = Instant.now().toEpochMilli();
    }
    commit();
    for (Listing listing : store.catalog().published().reversed()) {
      if (!uploads.isWhole(listing, contents.get(listing.folder()))
          && store.soundness().known(listing).isEmpty()) {
        contents.put(listing.folder(), uploads.ofRelease(listing, this::takeBack));
        commit();
      }
    }
    sweep();
    complete = contents.keySet().containsAll(publicFolders(store.catalog()));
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

  /** Commits at once if the bucket offers a release that is no longer public. */
  private boolean takeBack() throws IOException {
    boolean needed =
        chain
            .newest()
            .filter(
                edition -> !publicFolders(store.catalog()).containsAll(edition.contents().keySet()))
            .isPresent();
    if (needed) {
      commit();
    }
    return needed;
  }

  private void uploadSnapshots() throws IOException {
    for (Snapshotted part : parts) {
      Object version = part.version().get();
      Parcel last = snapshots.get(part.name());
      if (last == null
          || !uploads.has(last)
          || !version.equals(snapshotVersions.get(part.name()))) {
        snapshots.put(part.name(), uploads.ofSnapshot(part));
        snapshotVersions.put(part.name(), version);
      }
    }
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
