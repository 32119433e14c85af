package org.talegraph.store;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.talegraph.finding.TalegraphException;
import org.talegraph.finding.TalegraphException.Kind;

/** One user at a time. The system drops the lock with its process, so it is never stale. */
final class StoreLock implements AutoCloseable {
  /** Closing any channel on the file would drop this process's lock, so none is opened twice. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path root;
  private final FileChannel channel;

  private StoreLock(Path root, FileChannel channel) {
    this.root = root;
    this.channel = channel;
  }

  static StoreLock take(Path folder) throws IOException {
    Path root = folder.toRealPath();
    if (!HELD.add(root)) {
      throw inUse(folder);
    }
    try {
      FileChannel channel = FileChannel.open(root.resolve(StoreFolder.LOCK), CREATE, WRITE);
      if (channel.tryLock() == null) {
        channel.close();
        throw inUse(folder);
      }
      return new StoreLock(root, channel);
    } catch (IOException | RuntimeException e) {
      HELD.remove(root);
      throw e;
    }
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw TalegraphException.failed("Cannot unlock the store at " + root, e);
    } finally {
      HELD.remove(root);
    }
  }

  private static TalegraphException inUse(Path folder) {
    return new TalegraphException(
        Kind.UNAVAILABLE, "The store at " + folder + " is in use by another Talegraph process.");
  }
}
