package org.talegraph.vocabulary;

import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** RDF Schema. */
public final class Rdfs {
  public static final String NS = "http://www.w3.org/2000/01/rdf-schema#";

  public static final Node COMMENT = term("comment");
  public static final Node LABEL = term("label");
  public static final Node SEE_ALSO = term("seeAlso");

  private Rdfs() {}

  private static Node term(String name) {
    return NodeFactory.createURI(NS + name);
  }
}
