package org.talegraph.mapping;

import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** The W3C Data Catalog Vocabulary. */
final class Dcat {
  private static final String NS = "http://www.w3.org/ns/dcat#";

  static final Node DATASET = term("Dataset");
  static final Node DISTRIBUTION_CLASS = term("Distribution");
  static final Node ACCESS_URL = term("accessURL");
  static final Node DISTRIBUTION = term("distribution");

  private Dcat() {}

  private static Node term(String name) {
    return NodeFactory.createURI(NS + name);
  }
}
