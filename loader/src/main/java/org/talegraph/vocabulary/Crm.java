package org.talegraph.vocabulary;

import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** The CIDOC Conceptual Reference Model. */
public final class Crm {
  public static final String NS = "http://www.cidoc-crm.org/cidoc-crm/";

  public static final Node CONCEPTUAL_OBJECT = term("E28_Conceptual_Object");
  public static final Node LINGUISTIC_OBJECT = term("E33_Linguistic_Object");
  public static final Node PLACE = term("E53_Place");
  public static final Node TOOK_PLACE_AT = term("P7_took_place_at");
  public static final Node FALLS_WITHIN = term("P89_falls_within");
  public static final Node CARRIED_OUT_BY = term("P14_carried_out_by");
  public static final Node HAS_CREATED = term("P94_has_created");

  private Crm() {}

  private static Node term(String name) {
    return NodeFactory.createURI(NS + name);
  }
}
