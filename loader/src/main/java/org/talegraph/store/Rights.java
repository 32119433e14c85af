package org.talegraph.store;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.record.RecordFile;
import org.talegraph.source.ReleaseId;

/** Rights reach back: a restriction also closes the earlier releases that contradict it. */
final class Rights {
  private static final int EXAMPLES = 5;

  private Rights() {}

  /** The releases before {@code id} that show as open a record which it restricts. */
  static List<Listing> overtaken(StoreFolder store, Catalog catalog, ReleaseId id, Path files) {
    Set<String> restricted = RecordFile.restricted(files);
    if (restricted.isEmpty()) {
      return List.of();
    }
    return catalog.before(id).stream()
        .filter(listing -> listing.restrictedBy() == null)
        .filter(
            listing -> !Collections.disjoint(restricted, RecordFile.open(store.release(listing))))
        .toList();
  }

  /** Tells the curator which releases this one closes, and which restrictions it lifts. */
  static void report(Store store, ReleaseId id, Path files, boolean now, Findings findings) {
    // Holding the store keeps a withdrawal from removing files that are being compared.
    synchronized (store) {
      Catalog catalog = store.catalog();
      for (Listing earlier : overtaken(store.layout(), catalog, id, files)) {
        Set<String> open = RecordFile.open(store.layout().release(earlier));
        findings.add(
            Finding.warning(
                    "rights-reach-back",
                    "This release restricts %s, which release %s shows as open. %s %s and its diffs"
                            .formatted(
                                common(RecordFile.restricted(files), open),
                                earlier.id(),
                                now ? "From now on," : "Once this one is published,",
                                earlier.id())
                        + " are visible to curators only.")
                .withValue(earlier.id().value()));
      }
      if (catalog.current() != null) {
        Set<String> restricted =
            RecordFile.restricted(store.layout().release(catalog.require(catalog.current())));
        Set<String> open = restricted.isEmpty() ? Set.of() : RecordFile.open(files);
        if (!Collections.disjoint(restricted, open)) {
          findings.add(
              Finding.warning(
                  "rights-lifted",
                  "This release shows %s as open, which release %s restricts. Check that this is meant."
                      .formatted(common(restricted, open), catalog.current())));
        }
      }
    }
  }

  private static String common(Set<String> restricted, Set<String> open) {
    List<String> ids = restricted.stream().filter(open::contains).sorted().toList();
    return ids.size() <= EXAMPLES
        ? String.join(", ", ids)
        : "%s and %s more"
            .formatted(String.join(", ", ids.subList(0, EXAMPLES)), ids.size() - EXAMPLES);
  }
}
