package org.talegraph.guard.function;

import java.util.regex.Pattern;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.ExprFunction1;
import org.apache.jena.sparql.expr.NodeValue;

/** Passes a language tag through. ARQ's {@code STRLANG} takes any text, and fails on it later. */
final class LanguageTag extends ExprFunction1 {
  private static final Pattern TAG = Pattern.compile("[A-Za-z]{1,8}(-[A-Za-z0-9]{1,8}){0,9}");

  LanguageTag(Expr expr) {
    super(expr, "language-tag");
  }

  @Override
  public NodeValue eval(NodeValue tag) {
    if (!tag.isString() || !TAG.matcher(tag.getString()).matches()) {
      throw new ExprEvalException("Not a language tag");
    }
    return tag;
  }

  @Override
  public Expr copy(Expr expr) {
    return new LanguageTag(expr);
  }
}
