package org.talegraph.guard.limit;

import java.math.BigDecimal;
import java.util.function.LongConsumer;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.ExprFunction1;
import org.apache.jena.sparql.expr.NodeValue;

/** Passes a value through, once a check has seen its length. */
public final class Bounded extends ExprFunction1 {
  private static final int BITS_PER_DIGIT = 3;

  private final LongConsumer lengthCheck;

  public Bounded(Expr expr, LongConsumer lengthCheck) {
    super(expr, "bounded");
    this.lengthCheck = lengthCheck;
  }

  @Override
  public NodeValue eval(NodeValue value) {
    lengthCheck.accept(length(value));
    if (value.isDuration() && Durations.isVast(value.asString())) {
      throw new ExprEvalException("The duration overflows");
    }
    return value;
  }

  @Override
  public Expr copy(Expr expr) {
    return new Bounded(expr, lengthCheck);
  }

  /** About the length of the lexical form, found without writing a number out. */
  public static long length(NodeValue value) {
    if (value.hasNode()) {
      return length(value.asNode());
    }
    if (value.isInteger()) {
      return value.getInteger().bitLength() / BITS_PER_DIGIT;
    }
    if (value.isDecimal()) {
      BigDecimal decimal = value.getDecimal();
      return Math.max(decimal.precision(), Math.abs((long) decimal.scale()));
    }
    return value.isString() || value.isLangString() ? value.getString().length() : 0;
  }

  public static long length(Node node) {
    if (node.isLiteral()) {
      return node.getLiteralLexicalForm().length();
    }
    return node.isURI() ? node.getURI().length() : 0;
  }
}
