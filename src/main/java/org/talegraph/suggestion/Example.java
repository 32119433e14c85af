package org.talegraph.suggestion;

import java.util.List;
import org.apache.jena.graph.Node;
import org.talegraph.folktale.types.TypeCode;

/**
 * A text to learn from. It names the text and does not hold it, so a list of them stays small.
 *
 * @param subject a recording, or the type that the text defines
 */
record Example(Node subject, Kind kind, List<TypeCode> types) {
  enum Kind {
    DEFINITION,
    TRANSCRIPT,
    DESCRIPTION
  }
}
