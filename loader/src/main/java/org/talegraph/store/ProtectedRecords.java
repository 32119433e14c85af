package org.talegraph.store;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.talegraph.folktale.privacy.Pseudonyms;
import org.talegraph.language.Romanisation;
import org.talegraph.record.RecordRights;

/** The records and people that one release protects, by which the records of another are judged. */
final class ProtectedRecords {
  private final Pseudonyms pseudonyms;
  private final Set<String> restricted = new HashSet<>();
  private final Map<String, RecordRights> open = new HashMap<>();
  private final Set<String> people;
  private final Map<String, Boolean> judged = new ConcurrentHashMap<>();

  /** {@code names} are the keyed hashes of the names that the release replaced. */
  ProtectedRecords(List<RecordRights> records, Set<String> names, Pseudonyms pseudonyms) {
    this.pseudonyms = pseudonyms;
    this.people = new HashSet<>(names);
    for (RecordRights record : records) {
      if (record.restricted()) {
        record.keys().forEach(restricted::add);
        people.addAll(record.people().keySet());
      } else {
        open.put(record.id(), record);
      }
    }
  }

  boolean isEmpty() {
    return restricted.isEmpty();
  }

  /**
   * Whether another release's record is restricted here, or names someone protected here and is no
   * longer open.
   */
  boolean exposes(RecordRights other) {
    if (other.restricted()) {
      return mentionsSomeone(other);
    }
    return other.keys().anyMatch(restricted::contains)
        || (!isStillOpen(other)
            && (mentionsSomeone(other)
                || other.people().entrySet().stream()
                    .anyMatch(person -> isProtected(person.getKey(), person.getValue()))));
  }

  private boolean mentionsSomeone(RecordRights other) {
    return other.mentions().stream().map(pseudonyms::hashOfName).anyMatch(people::contains);
  }

  /** An id may have passed to another record, or a pseudonym have taken a name's place. */
  private boolean isStillOpen(RecordRights other) {
    RecordRights now = open.get(other.id());
    if (now == null) {
      return false;
    }
    boolean another =
        !now.marks().isEmpty()
            && !other.marks().isEmpty()
            && Collections.disjoint(now.marks(), other.marks())
            && !now.people().keySet().containsAll(other.people().keySet());
    return !another
        && now.people().keySet().stream()
            .noneMatch(id -> Pseudonyms.isPseudonym(id) && !other.people().containsKey(id));
  }

  private boolean isProtected(String id, String name) {
    return !Pseudonyms.isPseudonym(name)
        && judged.computeIfAbsent(
            id + "\n" + name,
            key ->
                Stream.of(
                        id,
                        pseudonyms.of(id),
                        pseudonyms.of(Romanisation.slug(name)),
                        pseudonyms.hashOfName(id),
                        pseudonyms.hashOfName(name))
                    .anyMatch(people::contains));
  }
}
