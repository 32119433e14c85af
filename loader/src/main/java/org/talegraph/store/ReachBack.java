package org.talegraph.store;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.talegraph.finding.Finding;
import org.talegraph.finding.Findings;
import org.talegraph.record.RecordFile;
import org.talegraph.source.ReleaseId;

/** Rights reach back: a restriction also closes the earlier releases that contradict it. */
final class ReachBack {
  private static final int EXAMPLES = 5;

  private final StoreFolder store;
  private final Catalog catalog;
  private final Path files;
  private final Map<Listing, List<String>> contradicted = new LinkedHashMap<>();

  /** The caller holds the store, so that no withdrawal removes the files that are compared. */
  ReachBack(StoreFolder store, Catalog catalog, ReleaseId id, Path files) {
    this.store = store;
    this.catalog = catalog;
    this.files = files;
    Set<String> restricted = RecordFile.restricted(files);
    for (Listing earlier : catalog.before(id)) {
      if (earlier.restrictedBy() == null) {
        List<String> shown = openAmong(restricted, store.release(earlier));
        if (!shown.isEmpty()) {
          contradicted.put(earlier, shown);
        }
      }
    }
  }

  /** The earlier releases that show as open a record which this one restricts. */
  List<Listing> overtaken() {
    return List.copyOf(contradicted.keySet());
  }

  /** Tells the curator which releases this one closes, and which restrictions it lifts. */
  void report(boolean now, Findings findings) {
    contradicted.forEach(
        (earlier, ids) -> {
          String message =
              "This release restricts %s, which release %s shows as open. %s %s and its diffs are visible to curators only."
                  .formatted(
                      examples(ids),
                      earlier.id(),
                      now ? "From now on," : "Once this one is published,",
                      earlier.id());
          findings.add(
              Finding.warning("rights-reach-back", message).withValue(earlier.id().value()));
        });
    if (catalog.current() != null) {
      List<String> lifted =
          openAmong(
              RecordFile.restricted(store.release(catalog.require(catalog.current()))), files);
      if (!lifted.isEmpty()) {
        String message =
            "This release shows %s as open, which release %s restricts. Check that this is meant.";
        findings.add(
            Finding.warning(
                "rights-lifted", message.formatted(examples(lifted), catalog.current())));
      }
    }
  }

  private static List<String> openAmong(Set<String> ids, Path release) {
    return ids.isEmpty()
        ? List.of()
        : RecordFile.open(release).stream().filter(ids::contains).sorted().toList();
  }

  private static String examples(List<String> ids) {
    return ids.size() <= EXAMPLES
        ? String.join(", ", ids)
        : "%s and %s more"
            .formatted(String.join(", ", ids.subList(0, EXAMPLES)), ids.size() - EXAMPLES);
  }
}
