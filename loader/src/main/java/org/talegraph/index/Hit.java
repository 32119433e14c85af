package org.talegraph.index;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.talegraph.index.text.Snippet;

/**
 * A record as the index holds it.
 *
 * @param iri null for a blank node
 * @param fields the values of each field asked for, in the profile's order; a list may be empty
 * @param languages the tag of each field whose texts have one, and that of the label under "label"
 */
public record Hit(
    @Nullable String iri,
    String id,
    String label,
    Map<String, List<FieldValue>> fields,
    List<Snippet> snippets,
    Map<String, String> languages) {
  /** Empty if it is not known. */
  public String languageOf(String field) {
    return languages.getOrDefault(field, "");
  }

  /** Empty also for a field that was not asked for. */
  public List<FieldValue> values(String field) {
    return fields.getOrDefault(field, List.of());
  }
}
