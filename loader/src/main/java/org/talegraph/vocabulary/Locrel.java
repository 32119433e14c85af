package org.talegraph.vocabulary;

import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** The roles of the Library of Congress relator list. */
public final class Locrel {
  public static final String NS = "http://id.loc.gov/vocabulary/relators/";

  public static final Node NARRATOR = term("nrt");
  public static final Node COLLECTOR = term("col");

  private Locrel() {}

  private static Node term(String name) {
    return NodeFactory.createURI(NS + name);
  }
}
