package org.talegraph.vocabulary;

import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** The predicate of jena-text, whose syntax searches the index of a release. */
public final class JenaText {
  public static final String PREFIX = "text";
  public static final String NS = "http://jena.apache.org/text#";
  public static final Node QUERY = NodeFactory.createURI(NS + "query");

  private JenaText() {}
}
