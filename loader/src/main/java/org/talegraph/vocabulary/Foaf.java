package org.talegraph.vocabulary;

import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** Friend of a Friend. */
public final class Foaf {
  public static final String NS = "http://xmlns.com/foaf/0.1/";

  public static final Node PERSON = term("Person");
  public static final Node PAGE = term("page");

  public static final Node GENDER = term("gender");

  private Foaf() {}

  private static Node term(String name) {
    return NodeFactory.createURI(NS + name);
  }
}
