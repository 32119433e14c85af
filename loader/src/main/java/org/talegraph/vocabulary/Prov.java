package org.talegraph.vocabulary;

import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** The W3C provenance ontology. */
public final class Prov {
  public static final String NS = "http://www.w3.org/ns/prov#";

  public static final Node ACTIVITY = term("Activity");
  public static final Node AGENT_CLASS = term("Agent");
  public static final Node ATTRIBUTION = term("Attribution");
  public static final Node ENTITY = term("Entity");
  public static final Node ROLE = term("Role");
  public static final Node AGENT = term("agent");
  public static final Node ENDED_AT_TIME = term("endedAtTime");
  public static final Node GENERATED = term("generated");
  public static final Node HAD_ROLE = term("hadRole");
  public static final Node QUALIFIED_ATTRIBUTION = term("qualifiedAttribution");
  public static final Node STARTED_AT_TIME = term("startedAtTime");
  public static final Node USED = term("used");
  public static final Node WAS_ASSOCIATED_WITH = term("wasAssociatedWith");
  public static final Node WAS_ATTRIBUTED_TO = term("wasAttributedTo");
  public static final Node WAS_DERIVED_FROM = term("wasDerivedFrom");
  public static final Node WAS_GENERATED_BY = term("wasGeneratedBy");
  public static final Node WAS_QUOTED_FROM = term("wasQuotedFrom");

  private Prov() {}

  private static Node term(String name) {
    return NodeFactory.createURI(NS + name);
  }
}
