package org.talegraph.diff;

import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.talegraph.folktale.privacy.Pseudonyms;
import org.talegraph.record.Change;
import org.talegraph.record.Diff;
import org.talegraph.record.Difference;

/**
 * A diff as the public may see it: nothing in it sets a name beside the pseudonym that took its
 * place, or gave way to it.
 */
record PublicDiff(Predicate<String> restrictedBefore, Predicate<String> restrictedAfter) {
  Diff of(Diff diff) {
    return new Diff(
        diff.counts(),
        diff.page(),
        diff.size(),
        diff.pages(),
        diff.added(),
        diff.removed(),
        diff.changed().stream().map(this::ofRecord).toList(),
        diff.related().stream()
            .map(related -> keeping(related, change -> !movesPseudonym(change)))
            .toList());
  }

  private Difference ofRecord(Difference record) {
    boolean before = restrictedBefore.test(record.id());
    if (before == restrictedAfter.test(record.id())) {
      return keeping(
          record, change -> !movesPseudonym(change) || (before && onlyPseudonyms(change)));
    }
    // The restricted side may also have left out a name that the other shows, so only the rights
    // are told.
    return keeping(record, change -> change.field().toLowerCase(Locale.ROOT).contains("rights"));
  }

  private static boolean movesPseudonym(Change change) {
    return !Pseudonyms.allIn(change.oldValues() + " " + change.oldLabels())
        .equals(Pseudonyms.allIn(change.newValues() + " " + change.newLabels()));
  }

  /** Where a name was missed in a text, its correction would give it away. */
  private static boolean onlyPseudonyms(Change change) {
    return Stream.concat(change.oldValues().stream(), change.newValues().stream())
        .allMatch(value -> Pseudonyms.isPseudonym(String.valueOf(value)));
  }

  private static Difference keeping(Difference difference, Predicate<Change> shown) {
    return new Difference(
        difference.kind(),
        difference.id(),
        difference.iri(),
        difference.label(),
        difference.changes().stream().filter(shown).toList());
  }
}
