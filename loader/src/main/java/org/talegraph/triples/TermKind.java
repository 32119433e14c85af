package org.talegraph.triples;

import java.util.function.Function;
import org.apache.jena.datatypes.RDFDatatype;
import org.apache.jena.datatypes.TypeMapper;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.TextDirection;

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

  public boolean namesResource() {
    return equals(IRI) || equals(BLANK);
  }

  /** Whether terms of this kind are compared and ordered by their text alone. */
  public boolean goesByText() {
    return namesResource() || equals(STRING) || (!language.isEmpty() && direction.isEmpty());
  }

  /** Makes the terms of this kind from their text. */
  Function<String, Node> maker() {
    if (namesResource()) {
      return equals(IRI) ? NodeFactory::createURI : NodeFactory::createBlankNode;
    }
    if (!language.isEmpty()) {
      return direction.isEmpty()
          ? text -> NodeFactory.createLiteralLang(text, language)
          : text -> NodeFactory.createLiteralDirLang(text, language, direction);
    }
    RDFDatatype type = TypeMapper.getInstance().getSafeTypeByName(datatype);
    return text -> NodeFactory.createLiteralDT(text, type);
  }
}
