package org.talegraph.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.talegraph.disk.Disk;
import org.talegraph.disk.Fault;
import org.talegraph.disk.Seal;
import org.talegraph.finding.TalegraphException;
import org.talegraph.release.ReleaseFiles;

/** Knows which releases are damaged, and keeps their readers out. Thread-safe. */
public final class Soundness {
  private static final Logger LOG = LoggerFactory.getLogger(Soundness.class);

  /** Left in a release's folder, so that the next start looks beyond the sizes. */
  private static final String MARK = "damaged";

  private final StoreFolder store;
  private final Map<String, List<Fault>> byFolder = new ConcurrentHashMap<>();
  private final AtomicLong mended = new AtomicLong();

  Soundness(StoreFolder store) {
    this.store = store;
  }

  /**
   * Looks at the release's files, and returns all faults that are known. Only a repair clears them.
   */
  public List<Fault> check(Listing listing, Seal.Depth depth) {
    Path folder = store.release(listing);
    long before = mended.get();
    boolean marked = known(listing).isEmpty() && Files.exists(folder.resolve(MARK));
    List<Fault> faults = ReleaseFiles.check(folder, marked ? Seal.Depth.CHECKSUMS : depth);
    // What was seen during a repair, or a withdrawal, says nothing.
    synchronized (this) {
      if (before == mended.get()
          && (faults.isEmpty()
              || !store.catalog().find(listing.id()).map(Listing::wasWithdrawn).orElse(true))) {
        note(listing, faults);
      }
    }
    return known(listing);
  }

  /** The faults that have been found so far. */
  public List<Fault> known(Listing listing) {
    return byFolder.getOrDefault(listing.folder(), List.of());
  }

  /** Grows with each repair, after which no answer from before it may be used. */
  public long repairs() {
    return mended.get();
  }

  /** Throws if the release is known to be damaged, or has these faults. */
  void refuse(Listing listing, List<Fault> found) {
    note(listing, found);
    List<Fault> faults = known(listing);
    if (!faults.isEmpty()) {
      throw refusal(listing, faults.getFirst());
    }
  }

  /** Notes the fault, and gives the error for a reader. */
  TalegraphException refusal(Listing listing, Fault fault) {
    if (known(listing).isEmpty()) {
      note(listing, List.of(fault));
    }
    return new TalegraphException(
        TalegraphException.Kind.UNAVAILABLE,
        "Release %s is damaged: %s. It answers again once a curator has repaired it (talegraph repair)."
            .formatted(listing.id(), fault));
  }

  synchronized void clear(Listing listing) {
    Disk.remove(store.release(listing).resolve(MARK));
    byFolder.remove(listing.folder());
    mended.incrementAndGet();
  }

  private void note(Listing listing, List<Fault> faults) {
    if (!faults.isEmpty() && byFolder.put(listing.folder(), List.copyOf(faults)) == null) {
      LOG.error("Release {} is damaged: {}", listing.id(), faults.getFirst());
      try {
        Files.write(store.release(listing).resolve(MARK), new byte[0]);
      } catch (IOException e) {
        LOG.warn("Cannot mark it as damaged: {}", e.getMessage());
      }
    }
  }
}
