package org.talegraph.vocabulary;

import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** Schema.org. */
public final class Schema {
  public static final String NS = "https://schema.org/";

  public static final Node BIRTH_DATE = term("birthDate");

  private Schema() {}

  private static Node term(String name) {
    return NodeFactory.createURI(NS + name);
  }
}
