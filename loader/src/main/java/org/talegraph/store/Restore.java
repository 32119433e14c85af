package org.talegraph.store;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.util.Collections;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.talegraph.config.Configuration;
import org.talegraph.disk.Disk;
import org.talegraph.disk.SparseFile;
import org.talegraph.finding.TalegraphException;

/** Unpacks a {@link Backup} into an empty folder. The folder is a store only once all is there. */
public final class Restore {
  /** Hidden, so that the folder still counts as empty if a restore is killed while unpacking. */
  private static final String WORK = ".restoring";

  private Restore() {}

  /** Returns the catalogue of the restored store. */
  public static Catalog into(Path root, Path backup) {
    return into(root, backup, Configuration.packed());
  }

  /** A backup of an earlier format is migrated. */
  public static Catalog into(Path root, Path backup, Configuration configuration) {
    if (!StoreFolder.isVacant(root)) {
      throw TalegraphException.invalid(
          root
              + " is not empty. A backup is restored into an empty folder; choose another"
              + " --store.");
    }
    boolean existed = Files.exists(root);
    Path work = root.resolve(WORK);
    try (ZipFile zip = new ZipFile(backup.toFile())) {
      ZipEntry marker = zip.getEntry(StoreFolder.MARKER);
      if (marker == null) {
        throw TalegraphException.invalid(backup + " is not a Talegraph backup.");
      }
      Disk.remove(work);
      StoreFolder unpacked = new StoreFolder(Files.createDirectories(work));
      unpack(zip, marker, work);
      unpacked.checkFormat("The backup " + backup);
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (!entry.isDirectory() && !entry.getName().equals(marker.getName())) {
          unpack(zip, entry, work);
        }
      }
      Migration.run(unpacked, configuration);
      Catalog catalog = unpacked.catalog();
      moveIn(work, root);
      return catalog;
    } catch (ZipException | EOFException e) {
      throw TalegraphException.failed(backup + " is damaged or is not a backup", e);
    } catch (IOException e) {
      throw TalegraphException.failed("Cannot restore " + backup, e);
    } finally {
      Disk.remove(work);
      if (!existed && Disk.list(root).isEmpty()) {
        Disk.remove(root);
      }
    }
  }

  private static void moveIn(Path work, Path root) {
    for (Path entry : Disk.list(work)) {
      if (!entry.endsWith(StoreFolder.MARKER)) {
        Disk.publish(entry, root.resolve(work.relativize(entry)));
      }
    }
    Disk.publish(work.resolve(StoreFolder.MARKER), root.resolve(StoreFolder.MARKER));
  }

  private static void unpack(ZipFile zip, ZipEntry entry, Path work) throws IOException {
    Path folder = work.toAbsolutePath().normalize();
    Path file = folder.resolve(entry.getName()).normalize();
    if (!file.startsWith(folder) || file.equals(folder)) {
      throw new ZipException("its entry " + entry.getName() + " points outside the store.");
    }

    boolean secret =
        Set.of(StoreFolder.SECRET, StoreFolder.TOKENS, StoreFolder.ANSWERS)
            .contains(entry.getName());
    FileAttribute<?>[] access = secret ? Disk.ownerOnly(file) : new FileAttribute<?>[0];
    try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
      SparseFile.write(in, file, access);
      if (in.getChecksum().getValue() != entry.getCrc()) {
        throw new ZipException("the checksum of " + entry.getName() + " is wrong.");
      }
    }
  }
}
