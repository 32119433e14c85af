package org.talegraph.index;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.talegraph.language.Scripts;

/**
 * A value of a record's field.
 *
 * @param value what selects it in a facet; for plain text, the text
 * @param iri present if the value is a resource
 * @param otherScript its best name in another script than the label's
 */
public record FieldValue(
    String value, String label, @Nullable String iri, @Nullable String otherScript) {
  /** A value that is called by these names, the best first. */
  static FieldValue named(String value, List<String> names, @Nullable String iri) {
    String label = names.getFirst();
    String other =
        names.stream()
            .skip(1)
            .filter(name -> Scripts.of(name) != Scripts.of(label))
            .findFirst()
            .orElse(null);
    return new FieldValue(value, label, iri, other);
  }

  /** Its label, or else its other name if that is in the script. */
  public String labelIn(Character.UnicodeScript script) {
    return otherScript != null && Scripts.of(otherScript) == script ? otherScript : label;
  }
}
