package org.talegraph.store;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.apache.jena.sparql.core.DatasetGraph;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.talegraph.profile.Profile;
import org.talegraph.release.ReleaseInfo;
import org.talegraph.release.Tdb;
import org.talegraph.source.ReleaseId;

/** A stored release, for as long as a lease on it is held. Each part opens when first asked for. */
public final class OpenRelease {
  private static final Logger LOG = LoggerFactory.getLogger(OpenRelease.class);

  private static final class Part {
    volatile @Nullable Object value;
  }

  private final ReleaseId id;
  private final Path folder;
  private final Function<String, Profile> profiles;
  private final Map<Class<?>, Part> parts = new ConcurrentHashMap<>();

  OpenRelease(ReleaseId id, Path folder, Function<String, Profile> profiles) {
    this.id = id;
    this.folder = folder;
    this.profiles = profiles;
  }

  public ReleaseId id() {
    return id;
  }

  public Path folder() {
    return folder;
  }

  public ReleaseInfo info() {
    return part(ReleaseInfo.class, release -> ReleaseInfo.read(folder));
  }

  public Profile profile() {
    return profiles.apply(info().profile());
  }

  /** The graph, in TDB2. Read it in a read transaction, and never write to it. */
  public DatasetGraph dataset() {
    return part(Tdb.class, release -> Tdb.open(folder)).dataset();
  }

  /**
   * Something derived from this release, made once. It is closed with the release if it is {@link
   * AutoCloseable}. While one part is being made, the others can be used.
   */
  public <T> T part(Class<T> type, Function<OpenRelease, T> open) {
    Part part = parts.computeIfAbsent(type, key -> new Part());
    Object value = part.value;
    if (value == null) {
      synchronized (part) {
        value = part.value;
        if (value == null) {
          value = open.apply(this);
          part.value = value;
        }
      }
    }
    return type.cast(value);
  }

  void close() {
    for (Part part : parts.values()) {
      if (part.value instanceof AutoCloseable closeable) {
        try {
          closeable.close();
        } catch (Exception e) {
          LOG.warn("Cannot close a part of release {}", id, e);
        }
      }
    }
    parts.clear();
  }

  /** Opens what every request needs, so that a release which cannot be opened fails here. */
  public void openNow() {
    profile();
    dataset();
  }
}
