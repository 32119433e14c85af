package org.talegraph.result;

import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.sparql.expr.NodeValue;
import org.jspecify.annotations.Nullable;

/** An RDF term as a program that knows no RDF wants it. */
public final class PlainValue {
  private PlainValue() {}

  /** A number, a boolean or text; null where the variable is unbound. */
  static @Nullable Object of(@Nullable Node node) {
    if (node == null) {
      return null;
    }
    if (!node.isLiteral() || XSDDatatype.XSDstring.equals(node.getLiteralDatatype())) {
      return text(node);
    }
    NodeValue value = NodeValue.makeNode(node);
    if (value.isInteger()) {
      return value.getInteger();
    }
    if (value.isDecimal()) {
      return value.getDecimal();
    }
    if (value.isDouble() && Double.isFinite(value.getDouble())) {
      return Double.valueOf(node.getLiteralLexicalForm());
    }
    return value.isBoolean() ? value.getBoolean() : text(node);
  }

  /** The IRI or the lexical form; empty where the variable is unbound. */
  public static String text(@Nullable Node node) {
    if (node == null) {
      return "";
    }
    if (node.isURI()) {
      return node.getURI();
    }
    return node.isLiteral() ? node.getLiteralLexicalForm() : NodeFmtLib.strNT(node);
  }
}
