package org.talegraph.store;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.apache.jena.sparql.core.DatasetGraph;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.talegraph.disk.Fault;
import org.talegraph.disk.Seal;
import org.talegraph.dump.DumpFormat;
import org.talegraph.profile.Profile;
import org.talegraph.record.RecordFile;
import org.talegraph.release.ReleaseFiles;
import org.talegraph.release.ReleaseInfo;
import org.talegraph.release.Tdb;
import org.talegraph.source.ReleaseId;
import org.talegraph.triples.TripleIndex;

/** A stored release, for as long as a lease on it is held. Each part opens when first asked for. */
public final class OpenRelease {
  private static final Logger LOG = LoggerFactory.getLogger(OpenRelease.class);

  private record Restricted(Set<String> ids) {}

  private static final class Part {
    volatile @Nullable Object value;
  }

  private final Listing listing;
  private final Soundness soundness;
  private final Path folder;
  private final Function<String, Profile> profiles;
  private final Map<Class<?>, Part> parts = new ConcurrentHashMap<>();

  OpenRelease(
      Listing listing, Path folder, Soundness soundness, Function<String, Profile> profiles) {
    this.listing = listing;
    this.soundness = soundness;
    this.folder = folder;
    this.profiles = profiles;
  }

  public ReleaseId id() {
    return listing.id();
  }

  /**
   * The release's folder, once the files whose names start with {@code prefix} have the right
   * sizes. A file can be cut while it is open, so each use of one asks again.
   */
  public Path folderWith(String prefix) {
    soundness.refuse(listing, seal().check(folder, prefix, Seal.Depth.SIZES));
    return folder;
  }

  public Path file(String name) {
    return folderWith(name).resolve(name);
  }

  public Path dump(DumpFormat format) {
    return format.file(folderWith("dump."));
  }

  /** The folder, for reading its {@link RecordFile}. */
  public Path records() {
    return folderWith("records/");
  }

  public ReleaseInfo info() {
    return part(
        ReleaseInfo.class,
        release ->
            ReleaseInfo.find(folderWith(ReleaseInfo.FILE))
                .orElseThrow(
                    () ->
                        soundness.refusal(listing, new Fault(ReleaseInfo.FILE, "cannot be read"))));
  }

  /** Whether the profile restricted the record with that id when the release was loaded. */
  public boolean restricts(String record) {
    return part(Restricted.class, release -> new Restricted(RecordFile.restricted(records())))
        .ids()
        .contains(record);
  }

  /** Throws if the release is damaged. The first call looks at the sizes of all its files. */
  void requireSound() {
    soundness.refuse(listing, List.of());
    seal();
  }

  Path uncheckedFolder() {
    return folder;
  }

  private Seal seal() {
    return part(
        Seal.class,
        release -> {
          soundness.refuse(listing, soundness.check(listing, Seal.Depth.SIZES));
          return Seal.read(folder)
              .orElseThrow(() -> soundness.refusal(listing, ReleaseFiles.NO_SEAL));
        });
  }

  public Profile profile() {
    return profiles.apply(info().profile());
  }

  /** The graph, in TDB2. Read it in a read transaction, and never write to it. */
  public DatasetGraph dataset() {
    Path checked = folderWith(Tdb.FOLDER);
    return part(Tdb.class, release -> Tdb.open(checked)).dataset();
  }

  /**
   * The graph as the query engine reads it. A release from before that file has none until it is
   * completed.
   */
  public Optional<TripleIndex> triples() {
    if (!seal().files().containsKey(TripleIndex.FILE)) {
      return Optional.empty();
    }
    Path checked = folderWith(TripleIndex.FILE);
    return Optional.of(part(TripleIndex.class, release -> TripleIndex.open(checked)));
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
          LOG.warn("Cannot close a part of release {}", id(), e);
        }
      }
    }
    parts.clear();
  }

  /** Opens what every request needs, so that a release which cannot be opened fails here. */
  public void openNow() {
    profile();
    dataset();
    triples();
  }
}
