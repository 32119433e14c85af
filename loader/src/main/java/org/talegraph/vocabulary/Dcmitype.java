package org.talegraph.vocabulary;

import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** The Dublin Core type vocabulary. */
public final class Dcmitype {
  public static final String NS = "http://purl.org/dc/dcmitype/";

  public static final Node COLLECTION = term("Collection");

  private Dcmitype() {}

  private static Node term(String name) {
    return NodeFactory.createURI(NS + name);
  }
}
