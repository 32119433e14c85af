package org.talegraph.folktale.names;

import org.apache.jena.graph.Node;
import org.talegraph.vocabulary.Locrel;

/** What a person did for a recording. */
public enum Relator {
  NARRATOR,
  COLLECTOR;

  public Node node() {
    return this == NARRATOR ? Locrel.NARRATOR : Locrel.COLLECTOR;
  }

  /** The relator code, as in the IRI of an attribution. */
  public String code() {
    return node().getURI().substring(Locrel.NS.length());
  }
}
