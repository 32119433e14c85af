package org.talegraph.store;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.talegraph.config.Configuration;
import org.talegraph.disk.Disk;
import org.talegraph.finding.TalegraphException;
import org.talegraph.profile.Profile;

/** Counts the leases on each release, and closes those that nobody needs. */
final class OpenReleases {
  private static final Logger LOG = LoggerFactory.getLogger(OpenReleases.class);

  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private static final class Slot {
    final OpenRelease release;
    int leases;
    boolean withdrawn;

    Slot(OpenRelease release) {
      this.release = release;
    }
  }

  private final StoreFolder folder;
  private final Configuration configuration;
  private final Supplier<Catalog> catalog;
  private final Soundness soundness;
  private final int bound;
  private final Map<String, Profile> profiles = new ConcurrentHashMap<>();

  /** By folder name, the least recently leased first. */
  private final Map<String, Slot> slots = new LinkedHashMap<>(16, 0.75f, true);

  OpenReleases(
      StoreFolder folder,
      Configuration configuration,
      Soundness soundness,
      Supplier<Catalog> catalog) {
    this.soundness = soundness;
    this.folder = folder;
    this.configuration = configuration;
    this.catalog = catalog;
    this.bound = configuration.settings("server").count("releases.open");
  }

  /**
   * The look-up runs under the lock, so a release cannot be removed between finding and leasing.
   */
  synchronized Lease lease(Supplier<Listing> lookUp) {
    Listing listing = lookUp.get();
    Slot slot = slot(listing);
    slot.leases++;
    return new Lease(slot.release, () -> giveBack(listing, slot));
  }

  /** Removes a withdrawn release's files, now or when its last reader is done. */
  void remove(Listing listing) {
    Lease last;
    synchronized (this) {
      last = lease(() -> listing);
      slot(listing).withdrawn = true;
    }
    last.close();
  }

  /**
   * Closes a release whose files are about to change. Whoever still reads it after a while is cut
   * off.
   */
  synchronized void evict(Listing listing) throws InterruptedException {
    Slot slot = slots.get(listing.folder());
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (slot != null && slot.leases > 0 && System.nanoTime() < deadline) {
      TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
    }
    if (slot != null) {
      slots.remove(listing.folder());
      slot.release.close();
    }
  }

  synchronized boolean has(Listing listing) {
    return slots.containsKey(listing.folder());
  }

  synchronized int size() {
    return slots.size();
  }

  synchronized void close() {
    slots.values().forEach(slot -> slot.release.close());
    slots.clear();
  }

  private Slot slot(Listing listing) {
    return slots.computeIfAbsent(
        listing.folder(),
        name ->
            new Slot(new OpenRelease(listing, folder.release(listing), soundness, this::profile)));
  }

  private Profile profile(String name) {
    return profiles.computeIfAbsent(name, key -> Profile.load(configuration, name));
  }

  private void giveBack(Listing listing, Slot slot) {
    boolean gone;
    synchronized (this) {
      gone = --slot.leases == 0 && slot.withdrawn;
      notifyAll();
      if (gone) {
        slots.remove(listing.folder());
        slot.release.close();
      }
      if (slots.size() > bound) {
        closeIdle();
      }
    }
    if (gone) {
      try {
        Disk.remove(slot.release.uncheckedFolder());
      } catch (TalegraphException e) {
        LOG.warn("{} The next start tries again.", e.getMessage());
      }
      // TDB2 unmaps a file only when its buffer is collected, and a mapped file keeps its space.
      System.gc();
    }
  }

  private void closeIdle() {
    for (Map.Entry<String, Slot> entry : List.copyOf(slots.entrySet())) {
      Slot slot = entry.getValue();
      boolean needed = slot.leases > 0 || slot.release.id().equals(catalog.get().current());
      if (slots.size() > bound && !needed) {
        slots.remove(entry.getKey());
        slot.release.close();
      }
    }
  }
}
