package org.talegraph.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.talegraph.config.Configuration;
import org.talegraph.disk.Disk;
import org.talegraph.finding.TalegraphException;
import org.talegraph.finding.TalegraphException.Kind;
import org.talegraph.rdf.RdfSafety;
import org.talegraph.source.ReleaseId;

/**
 * A store that this process has locked.
 *
 * <p>Every change is one atomic replacement of the catalogue, made after all the files that it
 * names have been synced. A crash at any point therefore leaves the state before the change or
 * after it, and the next start removes what the catalogue does not name. Readers never wait for a
 * change: a lease keeps the release that it was given.
 */
public final class Store implements AutoCloseable {
  private final StoreFolder folder;
  private final StoreLock lock;
  private final boolean readOnly;
  private final boolean isNew;
  private final boolean madeFolder;
  private final OpenReleases open;
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private volatile Catalog catalog;

  private Store(
      Path root, Configuration configuration, StoreLock lock, boolean readOnly, boolean madeFolder)
      throws IOException {
    this.folder = new StoreFolder(root);
    this.lock = lock;
    this.readOnly = readOnly;
    this.madeFolder = madeFolder;
    this.isNew = !StoreFolder.exists(root);
    this.open = new OpenReleases(folder, configuration, this::catalog);
    folder.complete();
    this.catalog = folder.catalog();
    sweep();
  }

  /** Opens the store at {@code root}, making it if the folder is absent or empty. */
  public static Store open(Path root, Configuration configuration) {
    if (!StoreFolder.exists(root) && !StoreFolder.isVacant(root)) {
      throw TalegraphException.invalid(
          root + " is neither a Talegraph store nor an empty folder. Choose another --store.");
    }
    return lock(root, configuration, false);
  }

  /** Opens an existing store, and refuses every change to it. */
  public static Store openReadOnly(Path root, Configuration configuration) {
    return lock(StoreFolder.at(root).root(), configuration, true);
  }

  private static Store lock(Path root, Configuration configuration, boolean readOnly) {
    if (StoreFolder.exists(root)) {
      new StoreFolder(root).checkFormat("The store at " + root);
    }
    RdfSafety.install();
    try {
      boolean absent = !Files.isDirectory(root);
      if (absent) {
        Files.createDirectories(root);
      }
      StoreLock lock = StoreLock.take(root);
      try {
        return new Store(root, configuration, lock, readOnly, absent);
      } catch (IOException | RuntimeException e) {
        lock.close();
        throw e;
      }
    } catch (IOException e) {
      throw TalegraphException.failed("Cannot open the store at " + root, e);
    }
  }

  public Path folder() {
    return folder.root();
  }

  public StoreFolder layout() {
    return folder;
  }

  public boolean isReadOnly() {
    return readOnly;
  }

  public Catalog catalog() {
    return catalog;
  }

  public Optional<ReleaseId> current() {
    return Optional.ofNullable(catalog.current());
  }

  /** Leases the current release. */
  public Lease lease() {
    return open.lease(
        () -> {
          Catalog now = catalog;
          if (now.current() == null) {
            throw new TalegraphException(Kind.UNAVAILABLE, "No release has been published yet.");
          }
          return now.require(now.current());
        });
  }

  /** Leases any release that the store holds, public or not. */
  public Lease lease(ReleaseId id) {
    return open.lease(() -> catalog.require(id));
  }

  /** How many releases are open. */
  public int openReleases() {
    return open.size();
  }

  /** Runs {@code listener} after each change of the current release. It must be quick. */
  public void onSwitch(Runnable listener) {
    listeners.add(listener);
  }

  /**
   * Makes a release current.
   *
   * @param force whether to go on although that shows restricted recordings as open again
   * @return the earlier releases that this closed to the public
   */
  public synchronized List<ReleaseId> activate(ReleaseId id, boolean force, String actor) {
    requireWritable();
    Listing listing = catalog.require(id);
    if (id.equals(catalog.current())) {
      return List.of();
    }
    if (listing.restrictedBy() != null && !force) {
      throw new TalegraphException(
          Kind.CONFLICT,
          "Release %s shows recordings as open that release %s restricts. To publish them again,"
                  .formatted(id, listing.restrictedBy())
              + " activate it with ?force=true (--force on the command line).");
    }
    List<Listing> overtaken =
        new ReachBack(folder, catalog, id, folder.release(listing)).overtaken();
    try (Lease lease = lease(id)) {
      // A release that cannot be opened must fail here, not in its readers' requests.
      lease.release().openNow();
      commit(catalog.activating(id, overtaken, actor));
    }
    return overtaken.stream().map(Listing::id).toList();
  }

  /** Withdraws a release for good. Its files go when the last lease on it is closed. */
  public synchronized void withdraw(ReleaseId id, String actor) {
    requireWritable();
    Listing listing = catalog.require(id);
    commit(catalog.withdrawing(id, actor));
    open.remove(listing);
  }

  /** An empty folder for work in progress. The caller removes it, or else the next start does. */
  public Path newStagingFolder() {
    try {
      return Files.createTempDirectory(folder().resolve(StoreFolder.STAGING), "");
    } catch (IOException e) {
      throw TalegraphException.failed("Cannot write to the store at " + folder(), e);
    }
  }

  public void requireWritable() {
    if (readOnly) {
      throw new TalegraphException(
          Kind.FORBIDDEN, "This server is a read-only replica. Send changes to the primary.");
    }
  }

  /** Moves a finished release in, and lists it or, in the same commit, makes it current. */
  synchronized void add(
      ReleaseId id,
      String hash,
      String source,
      Path staged,
      Optional<ReachBack> activation,
      String actor) {
    Catalog next = catalog.loading(id, hash, source, actor);
    Path target = folder.release(next.require(id));
    if (activation.isPresent()) {
      next = next.activating(id, activation.get().overtaken(), actor);
    }
    try {
      Disk.publish(staged, target);
      commit(next);
    } catch (TalegraphException e) {
      // The new catalogue may be in place although syncing it failed; then its files must stay.
      if (folder.catalog().equals(catalog)) {
        Disk.remove(target);
      }
      throw e;
    }
  }

  /** Notes that other files gave the same release, so that they need not be read again. */
  synchronized void remember(ReleaseId id, String source) {
    Listing listing = catalog.find(id).orElseThrow();
    if (!listing.sources().contains(source)) {
      commit(catalog.replacing(listing.alsoFrom(source)));
    }
  }

  /** Closes the store, and removes it again if this process made it and put nothing in it. */
  public synchronized void abandon() {
    List<Path> entries = Disk.list(folder());
    // A load that is cut off by a signal may still be writing; the next start clears up after it.
    boolean idle = Disk.list(folder().resolve(StoreFolder.STAGING)).isEmpty();
    if (isNew
        && idle
        && catalog.releases().isEmpty()
        && entries.stream().allMatch(StoreFolder::isOwn)) {
      if (madeFolder) {
        Disk.remove(folder());
      } else {
        entries.forEach(Disk::remove);
      }
    }
    close();
  }

  @Override
  public synchronized void close() {
    open.close();
    lock.close();
  }

  private void commit(Catalog next) {
    boolean switched = next.current() != null && !next.current().equals(catalog.current());
    folder.write(next);
    catalog = next;
    if (switched) {
      listeners.forEach(Runnable::run);
    }
  }

  private void sweep() {
    Disk.list(folder().resolve(StoreFolder.STAGING)).forEach(Disk::remove);
    Set<Path> named = catalog.held().stream().map(folder::release).collect(Collectors.toSet());
    Disk.list(folder().resolve(StoreFolder.RELEASES)).stream()
        .filter(path -> !named.contains(path))
        .forEach(Disk::remove);
  }
}
