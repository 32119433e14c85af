package org.talegraph.profile;

import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** The vocabulary in which profiles are written. */
public final class Tg {
  static final String NAMESPACE = "urn:talegraph:profile:";

  private Tg() {}

  public static Node term(String localName) {
    return NodeFactory.createURI(NAMESPACE + localName);
  }
}
