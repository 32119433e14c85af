package org.talegraph.disk;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.lang3.ThreadUtils;
import org.talegraph.finding.TalegraphException;

/** Each method has reached the disk when it returns, and names the file when it fails. */
public final class Disk {
  private static final int TRIES_ON_WINDOWS = 8;

  private Disk() {}

  /** Replaces a file so that a reader, or a restart, sees all of the old or all of the new. */
  public static void replace(Path file, byte[] content) {
    write(file, content);
  }

  /** Like {@link #replace}, for a file that only its owner may read. */
  public static void replacePrivately(Path file, byte[] content) {
    write(file, content, ownerOnly(file));
  }

  /** The attributes that make a new file readable by its owner alone, where the system can. */
  public static FileAttribute<?>[] ownerOnly(Path file) {
    return isPosix(file)
        ? new FileAttribute<?>[] {
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"))
        }
        : new FileAttribute<?>[0];
  }

  /** Syncs a finished file or folder with all that it holds, then renames it in one step. */
  public static void publish(Path finished, Path target) {
    try {
      for (Path path : deepestFirst(finished)) {
        sync(path);
      }
      Files.move(finished, target, ATOMIC_MOVE);
      sync(target.toAbsolutePath().resolve("..").normalize());
    } catch (IOException e) {
      throw TalegraphException.failed("Cannot write " + target, e);
    }
  }

  /** Removes a file, or a folder with all that it holds. Links are not followed. */
  public static void remove(Path path) {
    try {
      if (Files.exists(path)) {
        for (Path inner : deepestFirst(path)) {
          delete(inner, Files::deleteIfExists, isPosix(path) ? 1 : TRIES_ON_WINDOWS);
        }
      }
    } catch (IOException e) {
      throw TalegraphException.failed("Cannot remove " + path, e);
    }
  }

  /**
   * Windows refuses to delete a mapped file, and Java unmaps one only when its buffer is collected.
   */
  static void delete(Path file, IOConsumer<Path> deleter, int tries) throws IOException {
    for (int tried = 1; ; tried++) {
      try {
        deleter.accept(file);
        return;
      } catch (FileSystemException inUse) {
        if (tried == tries) {
          throw inUse;
        }
        System.gc();
        ThreadUtils.sleepQuietly(Duration.ofMillis(10L << tried));
      }
    }
  }

  /** Removes a file so that it stays removed after a loss of power. */
  public static void removeDurably(Path file) {
    try {
      if (Files.deleteIfExists(file)) {
        sync(file.toAbsolutePath().resolve("..").normalize());
      }
    } catch (IOException e) {
      throw TalegraphException.failed("Cannot remove " + file, e);
    }
  }

  /** What lies directly in a folder, sorted; nothing if the folder does not exist. */
  public static List<Path> list(Path folder) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> paths = Files.list(folder)) {
      return paths.sorted().toList();
    } catch (IOException e) {
      throw TalegraphException.failed("Cannot list " + folder, e);
    }
  }

  private static void write(Path file, byte[] content, FileAttribute<?>... attributes) {
    Path draft = file.resolveSibling(file.getFileName() + ".new");
    remove(draft);
    try {
      try (FileChannel channel = FileChannel.open(draft, Set.of(CREATE_NEW, WRITE), attributes)) {
        ByteBuffer bytes = ByteBuffer.wrap(content);
        while (bytes.hasRemaining()) {
          channel.write(bytes);
        }
      }
      publish(draft, file);
    } catch (IOException e) {
      throw TalegraphException.failed("Cannot write " + file, e);
    } finally {
      remove(draft);
    }
  }

  private static void sync(Path path) throws IOException {
    boolean folder = Files.isDirectory(path);
    // Windows cannot open a folder; it journals a rename by itself.
    if (!folder || isPosix(path)) {
      try (FileChannel channel = FileChannel.open(path, folder ? READ : WRITE)) {
        channel.force(true);
      }
    }
  }

  private static boolean isPosix(Path path) {
    return path.getFileSystem().supportedFileAttributeViews().contains("posix");
  }

  private static List<Path> deepestFirst(Path root) throws IOException {
    try (Stream<Path> paths = Files.walk(root)) {
      return paths.sorted(Comparator.reverseOrder()).toList();
    }
  }
}
