package org.talegraph.record;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One line of a record file.
 *
 * @param iri null for a blank node
 * @param fields the values of each field that is not derived
 * @param statements the objects of each property, whether or not a field shows them
 */
@JsonFormat(shape = JsonFormat.Shape.ARRAY)
@JsonPropertyOrder({"id", "iri", "label", "fields", "statements"})
record StoredRecord(
    String id,
    @Nullable String iri,
    String label,
    Map<String, List<StoredValue>> fields,
    Map<String, List<String>> statements) {

  /** A field's value; {@code label} is null where the key says it all. */
  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  @JsonPropertyOrder({"key", "label"})
  record StoredValue(String key, @Nullable String label) {}

  /** A field as the profile declared it when the release was loaded. */
  record StoredField(String name, String label, List<String> covered) {}
}
