package org.talegraph.record;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.talegraph.record.StoredRecord.StoredField;
import org.talegraph.record.StoredRecord.StoredValue;

/** Finds what changed between two versions of a record. */
final class Comparison {
  private final Collection<StoredField> fields;

  /** Only fields that both releases were loaded with can be compared; statements tell the rest. */
  Comparison(List<StoredField> before, List<StoredField> after) {
    Map<String, StoredField> shared = new LinkedHashMap<>();
    after.forEach(field -> shared.put(field.name(), field));
    shared.keySet().retainAll(before.stream().map(StoredField::name).toList());
    this.fields = shared.values();
  }

  List<Change> changes(StoredRecord before, StoredRecord after) {
    List<Change> changes = new ArrayList<>();
    List<StoredField> changedFields = new ArrayList<>();
    for (StoredField field : fields) {
      List<StoredValue> was = before.fields().getOrDefault(field.name(), List.of());
      List<StoredValue> is = after.fields().getOrDefault(field.name(), List.of());
      if (!keys(was).equals(keys(is))) {
        changedFields.add(field);
        changes.add(
            new Change(field.name(), field.label(), keys(was), keys(is), labels(was), labels(is)));
      }
    }
    Set<String> properties = new TreeSet<>(before.statements().keySet());
    properties.addAll(after.statements().keySet());
    for (String property : properties) {
      List<String> was = before.statements().getOrDefault(property, List.of());
      List<String> is = after.statements().getOrDefault(property, List.of());
      if (!was.equals(is) && changedFields.stream().noneMatch(field -> covers(field, property))) {
        changes.add(new Change(property, property, was, is, was, is));
      }
    }
    return changes;
  }

  /** A part's class comes and goes with the part, so it is covered whenever the part is. */
  private static boolean covers(StoredField field, String path) {
    List<String> steps = Arrays.asList(path.split(Statements.STEP, -1));
    boolean classOfPart = steps.size() > 1 && steps.getLast().equals("rdf:type");
    return field.covered().containsAll(classOfPart ? steps.subList(0, steps.size() - 1) : steps);
  }

  private static List<String> keys(List<StoredValue> values) {
    return values.stream().map(StoredValue::key).toList();
  }

  private static List<String> labels(List<StoredValue> values) {
    return values.stream()
        .map(value -> Objects.requireNonNullElse(value.label(), value.key()))
        .toList();
  }
}
