package org.talegraph.triples;

import java.util.function.Function;
import org.apache.jena.datatypes.RDFDatatype;
import org.apache.jena.datatypes.TypeMapper;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.TextDirection;
import org.apache.jena.graph.impl.LiteralLabelFactory;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.nodevalue.NodeValueLang;
import org.apache.jena.sparql.expr.nodevalue.NodeValueNode;
import org.apache.jena.sparql.expr.nodevalue.NodeValueString;

/** All of a term but its text. An IRI and a blank node have a word in place of a datatype. */
public record TermKind(String datatype, String language, String direction) {
  public static final TermKind IRI = new TermKind("iri", "", "");
  public static final TermKind BLANK = new TermKind("blank", "", "");
  public static final TermKind STRING = new TermKind(XSDDatatype.XSDstring.getURI(), "", "");

  /** No release holds a triple term, but a query may compute one. */
  public static final TermKind OTHER = new TermKind("other", "", "");

  public static TermKind of(Node term) {
    if (!term.isLiteral()) {
      return term.isURI() ? IRI : term.isBlank() ? BLANK : OTHER;
    }
    TextDirection direction = term.getLiteralBaseDirection();
    return new TermKind(
        term.getLiteralDatatypeURI(),
        term.getLiteralLanguage(),
        direction == null ? "" : direction.direction());
  }

  public static String textOf(Node term) {
    if (term.isLiteral()) {
      return term.getLiteralLexicalForm();
    }
    return term.isURI() ? term.getURI() : term.isBlank() ? term.getBlankNodeLabel() : "";
  }

  /**
   * The same as {@link NodeValue#makeNode}, which passes even a string through a cache that all
   * threads share.
   */
  public NodeValue value(Node term) {
    if (!goesByText()) {
      return NodeValue.makeNode(term);
    }
    if (namesResource()) {
      return new NodeValueNode(term);
    }
    return language.isEmpty()
        ? new NodeValueString(term.getLiteralLexicalForm(), term)
        : new NodeValueLang(term);
  }

  public boolean namesResource() {
    return equals(IRI) || equals(BLANK);
  }

  /** Whether terms of this kind are compared and ordered by their text alone. */
  public boolean goesByText() {
    return namesResource() || equals(STRING) || (!language.isEmpty() && direction.isEmpty());
  }

  /** Makes the terms of this kind from their text. */
  @SuppressWarnings(
      "deprecation") // The other ways work out the language tag's spelling anew for each term.
  public Function<String, Node> maker() {
    if (namesResource()) {
      return equals(IRI) ? NodeFactory::createURI : NodeFactory::createBlankNode;
    }
    if (!language.isEmpty()) {
      return direction.isEmpty()
          ? text -> NodeFactory.createLiteral(LiteralLabelFactory.createLang(text, language))
          : text -> NodeFactory.createLiteralDirLang(text, language, direction);
    }
    RDFDatatype type = TypeMapper.getInstance().getSafeTypeByName(datatype);
    return text -> NodeFactory.createLiteralDT(text, type);
  }
}
