package org.talegraph.store;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.talegraph.config.Configuration;
import org.talegraph.folktale.privacy.Pseudonyms;
import org.talegraph.record.RecordRights;
import org.talegraph.source.ReleaseId;

/**
 * The last known rights of each record: for each that was restricted when it was last published,
 * the release that did so. They outlast that release, and so are filed under keyed hashes.
 */
final class Restrictions {
  private final Pseudonyms hashes;
  private final Map<String, ReleaseId> known;

  Restrictions(Pseudonyms hashes, Map<String, ReleaseId> known) {
    this.hashes = hashes;
    this.known = known;
  }

  /** Those of a store that has not kept them, as far as its releases can still be read. */
  static Map<String, ReleaseId> replayed(
      StoreFolder store, Catalog catalog, Configuration configuration) {
    Pseudonyms hashes = new Pseudonyms(store.secret());
    Map<String, ReleaseId> known = Map.of();
    for (Catalog.Event event : catalog.switches()) {
      Optional<Path> files =
          catalog
              .find(event.release())
              .filter(listing -> !listing.wasWithdrawn())
              .map(store::release);
      Optional<List<RecordRights>> records =
          files.flatMap(folder -> ReachBack.readable(folder, configuration));
      if (records.isPresent()) {
        known = new Restrictions(hashes, known).after(event.release(), records.get());
      }
    }
    return known;
  }

  /** The release that last restricted the record, unless one has shown it as open since. */
  Optional<ReleaseId> on(RecordRights record) {
    return known.isEmpty()
        ? Optional.empty()
        : record
            .keys()
            .map(key -> known.get(hashes.hash(key)))
            .filter(Objects::nonNull)
            .findFirst();
  }

  /** What is known once a release with these records is current. */
  Map<String, ReleaseId> after(ReleaseId release, List<RecordRights> records) {
    Map<String, ReleaseId> next = new HashMap<>(known);
    for (RecordRights record : records) {
      if (record.restricted()) {
        record.keys().forEach(key -> next.put(hashes.hash(key), release));
      } else if (!known.isEmpty()) {
        record.keys().forEach(key -> next.remove(hashes.hash(key)));
      }
    }
    return next;
  }
}
