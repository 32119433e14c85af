package org.talegraph.vocabulary;

import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** The Simple Knowledge Organization System. */
public final class Skos {
  public static final String NS = "http://www.w3.org/2004/02/skos/core#";

  public static final Node CONCEPT = term("Concept");
  public static final Node CONCEPT_SCHEME = term("ConceptScheme");
  public static final Node ALT_LABEL = term("altLabel");
  public static final Node BROADER = term("broader");
  public static final Node BROAD_MATCH = term("broadMatch");
  public static final Node CLOSE_MATCH = term("closeMatch");
  public static final Node DEFINITION = term("definition");
  public static final Node EXACT_MATCH = term("exactMatch");
  public static final Node IN_SCHEME = term("inScheme");
  public static final Node NARROW_MATCH = term("narrowMatch");
  public static final Node NOTATION = term("notation");
  public static final Node PREF_LABEL = term("prefLabel");
  public static final Node RELATED_MATCH = term("relatedMatch");
  public static final Node TOP_CONCEPT_OF = term("topConceptOf");

  public static final Node NOTE = term("note");

  private Skos() {}

  private static Node term(String name) {
    return NodeFactory.createURI(NS + name);
  }
}
