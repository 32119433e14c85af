package org.talegraph.folktale;

import org.apache.jena.graph.Node;
import org.talegraph.vocabulary.Locrel;

/** What a person did for a recording. */
enum Role {
  NARRATOR("nrt", Locrel.NARRATOR),
  COLLECTOR("col", Locrel.COLLECTOR);

  private final String code;
  private final Node node;

  Role(String code, Node node) {
    this.code = code;
    this.node = node;
  }

  String code() {
    return code;
  }

  Node node() {
    return node;
  }
}
