package org.talegraph.store;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.talegraph.disk.Disk;
import org.talegraph.disk.Fault;
import org.talegraph.disk.Seal;
import org.talegraph.finding.TalegraphException;

/**
 * Writes a store as a zip: the releases of one catalogue, the side stores, the hashed tokens and
 * the secret. Loads, withdrawals and writes go on meanwhile.
 */
public final class Backup {
  private static final Set<String> FILES =
      Set.of(
          StoreFolder.SECRET,
          StoreFolder.SECRET_SUM,
          StoreFolder.TOKENS,
          StoreFolder.FOLLOWING,
          StoreFolder.SITE,
          StoreFolder.ANSWERS);

  private final ZipOutputStream zip;

  private Backup(OutputStream out) {
    zip = new ZipOutputStream(out);
    zip.setLevel(Deflater.BEST_SPEED);
  }

  /** Refuses a damaged store, whose backup would take the place of a sound one. */
  public static void requireSound(Store store) {
    List<Fault> faults = StoreCheck.of(store.layout());
    if (!faults.isEmpty()) {
      store
          .catalog()
          .held()
          .forEach(listing -> store.soundness().check(listing, Seal.Depth.CHECKSUMS));
      throw StoreCheck.refusal(
          "The store is damaged (%s), so no backup was made. Repair it first, or back it up as it is with --force (?force=true)."
              .formatted(faults.getFirst()),
          faults);
    }
  }

  /**
   * Writes the backup and leaves {@code out} open.
   *
   * @param live the side stores that are open; the folders of any others are copied as they lie
   */
  public static void write(Store store, List<SideStore> live, OutputStream out) throws IOException {
    List<Lease> leases = new ArrayList<>();
    try {
      Catalog catalog;
      synchronized (store) {
        catalog = store.catalog();
        catalog.held().forEach(listing -> leases.add(store.hold(listing.id())));
      }
      new Backup(out).write(store, catalog, live);
    } finally {
      leases.forEach(Lease::close);
    }
  }

  /** Backs up a store that no server is using, into a file that only its owner can read. */
  public static void save(Store store, Path file) {
    Path draft = file.resolveSibling(file.getFileName() + ".part");
    Disk.remove(draft);
    try {
      try (OutputStream out =
          new BufferedOutputStream(
              Files.newOutputStream(Files.createFile(draft, Disk.ownerOnly(draft))))) {
        write(store, List.of(), out);
      }
      Disk.publish(draft, file);
    } catch (IOException e) {
      throw TalegraphException.failed("Cannot write the backup " + file, e);
    } finally {
      Disk.remove(draft);
    }
  }

  private void write(Store store, Catalog catalog, List<SideStore> live) throws IOException {
    add(store.folder().resolve(StoreFolder.MARKER), StoreFolder.MARKER);
    zip.putNextEntry(new ZipEntry(StoreFolder.CATALOG));
    zip.write(CheckedJson.bytesOf(catalog));
    for (Listing listing : catalog.held()) {
      add(store.layout().release(listing), StoreFolder.RELEASES + "/" + listing.folder());
    }
    for (Path entry : Disk.list(store.folder())) {
      String name = String.valueOf(entry.getFileName());
      boolean atRest =
          Files.isDirectory(entry)
              && !StoreFolder.isOwn(entry)
              && !StoreFolder.isDebris(entry)
              && live.stream().noneMatch(side -> side.folder().equals(name));
      if (atRest || FILES.contains(name)) {
        add(entry, name);
      }
    }
    for (SideStore side : live) {
      Path snapshot = store.newStagingFolder();
      try {
        side.snapshot(snapshot);
        add(snapshot, side.folder());
      } finally {
        Disk.remove(snapshot);
      }
    }
    zip.finish();
    zip.flush();
  }

  private void add(Path root, String name) throws IOException {
    List<Path> files;
    try (Stream<Path> paths = Files.walk(root)) {
      // Reading a lock file would drop this process's lock on it.
      files =
          paths
              .filter(Files::isRegularFile)
              .filter(f -> !f.toString().endsWith(".lock"))
              .sorted()
              .toList();
    }
    for (Path file : files) {
      String inner = root.relativize(file).toString().replace('\\', '/');
      zip.putNextEntry(new ZipEntry(inner.isEmpty() ? name : name + "/" + inner));
      try (InputStream in = Files.newInputStream(file)) {
        in.transferTo(zip);
      }
    }
  }
}
