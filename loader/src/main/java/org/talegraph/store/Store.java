package org.talegraph.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.commons.lang3.Validate;
import org.jspecify.annotations.Nullable;
import org.talegraph.config.Configuration;
import org.talegraph.disk.Disk;
import org.talegraph.disk.Seal;
import org.talegraph.finding.Findings;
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
  private final Configuration configuration;
  private final Soundness soundness;
  private final OpenReleases open;
  private volatile BiConsumer<Set<String>, Findings> inspector = (ids, findings) -> {};
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private volatile Runnable lastReader = () -> {};
  private volatile Catalog catalog;

  private Store(
      Path root, Configuration configuration, StoreLock lock, boolean readOnly, boolean madeFolder)
      throws IOException {
    this.folder = new StoreFolder(root);
    this.lock = lock;
    this.readOnly = readOnly;
    this.madeFolder = madeFolder;
    this.isNew = !StoreFolder.exists(root);
    this.configuration = configuration;
    this.soundness = new Soundness(folder);
    this.open = new OpenReleases(folder, configuration, soundness, this::catalog);
    folder.complete();
    Migration.run(folder, configuration);
    this.catalog = folder.catalog();
    sweep();
  }

  /** Opens the store at {@code root}, making it if the folder is absent or empty. */
  public static Store open(Path root, Configuration configuration) {
    if (!StoreFolder.exists(root) && !StoreFolder.isVacant(root)) {
      throw TalegraphException.invalid(
          root + " is neither a Talegraph store nor an empty folder. Choose another --store.");
    }
    if (new StoreFolder(root).isCopy()) {
      throw TalegraphException.invalid(
          "The store at %s is a replica's copy, without the primary's secret. Serve it with --follow. A new primary starts from a backup."
              .formatted(root));
    }
    return lock(root, configuration, false);
  }

  /** Opens or makes a store that holds only what {@link #follow} gives it. */
  public static Store openCopy(Path root, Configuration configuration) {
    if (!new StoreFolder(root).isCopy()) {
      if (!StoreFolder.isVacant(root)) {
        throw TalegraphException.invalid(
            root
                + " is not empty, and following would replace what it holds. Choose another --store.");
      }
      try {
        Disk.replace(Files.createDirectories(root).resolve(StoreFolder.FOLLOWING), new byte[0]);
      } catch (IOException e) {
        throw TalegraphException.failed("Cannot make a store at " + root, e);
      }
    }
    return lock(root, configuration, true);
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

  /** Whether there is a current release, and it can be read. */
  public boolean hasSoundCurrent() {
    return current()
        .map(catalog::require)
        .filter(listing -> soundness.check(listing, Seal.Depth.SIZES).isEmpty())
        .isPresent();
  }

  public Soundness soundness() {
    return soundness;
  }

  /** Leases the current release. One that is damaged is refused. */
  public Lease lease() {
    return leaseSound(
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
    return leaseSound(() -> catalog.require(id));
  }

  /** Keeps the files of a release from being removed, whatever their state. */
  Lease hold(ReleaseId id) {
    return open.lease(() -> catalog.require(id));
  }

  void evict(Listing listing) throws InterruptedException {
    open.evict(listing);
  }

  private Lease leaseSound(Supplier<Listing> lookUp) {
    Lease lease = open.lease(lookUp);
    try {
      lease.release().requireSound();
      return lease;
    } catch (RuntimeException e) {
      lease.close();
      throw e;
    }
  }

  /**
   * Names who adds to a report what is kept outside the releases about records that become
   * restricted.
   */
  public void onRestriction(BiConsumer<Set<String>, Findings> inspector) {
    this.inspector = inspector;
  }

  /**
   * What publishing the release in {@code files} would mean for rights. The caller holds this
   * store.
   */
  ReachBack reachBack(ReleaseId id, Path files) {
    return new ReachBack(folder, catalog, configuration, id, files, inspector);
  }

  /** Notes in the audit log that something outside the releases was erased. */
  public synchronized void noteErasure(String subject, String actor) {
    commit(catalog.erasing(subject, actor));
  }

  /** The time now. A switch is either complete, or will be logged as no earlier. */
  public synchronized Instant timeBetweenSwitches() {
    return Instant.now();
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
   */
  public synchronized Activation activate(ReleaseId id, boolean force, String actor) {
    requireWritable();
    Listing listing = catalog.require(id);
    if (id.equals(catalog.current())) {
      return new Activation(id, List.of(), List.of());
    }
    if (listing.restrictedBy() != null && !force) {
      throw new TalegraphException(
          Kind.CONFLICT,
          "Release %s shows recordings as open that release %s restricts. To publish them again,"
                  .formatted(id, listing.restrictedBy())
              + " activate it with ?force=true (--force on the command line).");
    }
    try (Lease lease = lease(id)) {
      lease.release().openNow();
      ReachBack rights = reachBack(id, lease.release().records());
      Findings findings = new Findings();
      rights.report(true, findings);
      commit(rights.activating(catalog, actor));
      return new Activation(
          id, rights.overtaken().stream().map(Listing::id).toList(), findings.list());
    }
  }

  /** Withdraws a release for good. Its files go when the last lease on it is closed. */
  public void withdraw(ReleaseId id, String actor) {
    requireWritable();
    lastReader.run();
    synchronized (this) {
      Listing listing = catalog.require(id);
      commit(catalog.withdrawing(id, actor));
      open.remove(listing);
    }
  }

  /** Names who gets to read a release once more before it is withdrawn. */
  public void beforeWithdrawal(Runnable reader) {
    lastReader = reader;
  }

  /** Removes a release if it is still a draft. */
  public synchronized void discard(ReleaseId id, String actor) {
    requireWritable();
    catalog
        .find(id)
        .filter(Listing::draft)
        .ifPresent(
            draft -> {
              commit(catalog.discarding(draft, actor));
              open.remove(draft);
            });
  }

  /** Makes a draft a staged release, which stays. */
  public synchronized void keep(ReleaseId id) {
    requireWritable();
    commit(catalog.replacing(catalog.require(id).kept()));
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
      Submission submission) {
    String actor = submission.actor();
    Catalog next =
        catalog.loading(id, hash, source, submission.goal() == Submission.Goal.DRAFT, actor);
    Path target = folder.release(next.require(id));
    if (activation.isPresent()) {
      next = activation.get().activating(next, actor);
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

  /**
   * Makes a copy list just these releases. The files of any other go when its last reader is done.
   *
   * @param arrived the finished folder of each release that is not held yet
   */
  public synchronized void follow(
      @Nullable ReleaseId current, List<Listing> releases, Map<Listing, Path> arrived) {
    Validate.validState(folder.isCopy());
    Catalog next = new Catalog(current, releases, List.of(), Map.of());
    if (next.equals(catalog)) {
      return;
    }
    arrived.forEach(
        (listing, files) -> {
          if (!open.has(listing)) {
            Disk.remove(folder.release(listing));
          }
          Disk.publish(files, folder.release(listing));
          soundness.clear(listing);
        });
    List<Listing> gone =
        catalog.held().stream().filter(listing -> !next.held().contains(listing)).toList();
    commit(next);
    gone.forEach(open::remove);
  }

  synchronized void noteRepair(ReleaseId id, String actor) {
    commit(catalog.noting(actor, "repair", id));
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
