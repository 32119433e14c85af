package org.talegraph.store;

import java.util.concurrent.atomic.AtomicBoolean;

/** Keeps a release open, and its files on disk, until it is closed. */
public final class Lease implements AutoCloseable {
  private final OpenRelease release;
  private final Runnable giveBack;
  private final AtomicBoolean closed = new AtomicBoolean();

  Lease(OpenRelease release, Runnable giveBack) {
    this.release = release;
    this.giveBack = giveBack;
  }

  public OpenRelease release() {
    return release;
  }

  @Override
  public void close() {
    if (closed.compareAndSet(false, true)) {
      giveBack.run();
    }
  }
}
