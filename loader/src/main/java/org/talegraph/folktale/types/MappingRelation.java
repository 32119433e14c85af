package org.talegraph.folktale.types;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.talegraph.vocabulary.Skos;

/** How a local type stands to a type of ATU. */
enum MappingRelation {
  EXACT,
  CLOSE,
  BROAD,
  NARROW,
  RELATED;

  static final String ADVICE = "Write exact, close, broad, narrow or related.";

  static Optional<MappingRelation> parse(String written) {
    String word = written.toUpperCase(Locale.ROOT).replace("MATCH", "").strip();
    return Arrays.stream(values()).filter(relation -> relation.name().equals(word)).findFirst();
  }

  Node property() {
    return switch (this) {
      case EXACT -> Skos.EXACT_MATCH;
      case CLOSE -> Skos.CLOSE_MATCH;
      case BROAD -> Skos.BROAD_MATCH;
      case NARROW -> Skos.NARROW_MATCH;
      case RELATED -> Skos.RELATED_MATCH;
    };
  }
}
