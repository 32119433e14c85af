package org.talegraph.vocabulary;

import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** The RDF vocabulary. */
public final class Rdf {
  public static final String NS = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";

  public static final Node TYPE = term("type");

  private Rdf() {}

  private static Node term(String name) {
    return NodeFactory.createURI(NS + name);
  }
}
