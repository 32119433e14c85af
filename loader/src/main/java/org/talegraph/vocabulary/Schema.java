package org.talegraph.vocabulary;

import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** Schema.org. */
public final class Schema {
  public static final String NS = "https://schema.org/";

  public static final Node BIRTH_DATE = term("birthDate");

  public static final Node KEYWORDS = term("keywords");
  public static final Node CONTENT_LOCATION = term("contentLocation");
  public static final Node ASSOCIATED_MEDIA = term("associatedMedia");

  private Schema() {}

  private static Node term(String name) {
    return NodeFactory.createURI(NS + name);
  }
}
