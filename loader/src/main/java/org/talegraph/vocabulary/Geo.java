package org.talegraph.vocabulary;

import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** Positions on WGS84. */
public final class Geo {
  public static final String NS = "http://www.w3.org/2003/01/geo/wgs84_pos#";

  public static final Node LAT = term("lat");
  public static final Node LONG = term("long");

  private Geo() {}

  private static Node term(String name) {
    return NodeFactory.createURI(NS + name);
  }
}
