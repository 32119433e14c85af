package org.talegraph.folktale;

import org.apache.jena.graph.Node;
import org.talegraph.vocabulary.Locrel;

/** What a person did for a recording. */
enum Role {
  NARRATOR,
  COLLECTOR;

  Node node() {
    return this == NARRATOR ? Locrel.NARRATOR : Locrel.COLLECTOR;
  }

  /** The relator code, as in the IRI of an attribution. */
  String code() {
    return node().getURI().substring(Locrel.NS.length());
  }
}
