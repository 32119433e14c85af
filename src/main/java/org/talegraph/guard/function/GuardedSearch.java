package org.talegraph.guard.function;

import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.expr.E_StrBefore;
import org.apache.jena.sparql.expr.E_StrContains;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction2;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.nodevalue.NodeValueOps;
import org.talegraph.guard.limit.Bounded;
import org.talegraph.guard.limit.Budget;

/**
 * {@code CONTAINS}, {@code STRBEFORE} and {@code STRAFTER}. Java's search takes quadratic time at
 * worst, so that for a long text can be stopped.
 */
final class GuardedSearch extends ExprFunction2 {
  private final ExprFunction2 function;
  private final Budget budget;

  GuardedSearch(ExprFunction2 function, Expr text, Expr sought, Budget budget) {
    super(text, sought, function.getFunctionSymbol().getSymbol());
    this.function = function;
    this.budget = budget;
  }

  @Override
  public NodeValue eval(NodeValue text, NodeValue sought) {
    if (Bounded.length(sought) <= budget.limits().operandLength()) {
      return function.eval(text, sought);
    }
    NodeValueOps.checkTwoArgumentStringLiterals(getFunctionSymbol().getSymbol(), text, sought);
    String whole = text.asNode().getLiteralLexicalForm();
    String part = sought.asNode().getLiteralLexicalForm();
    for (int at = 0; at + part.length() <= whole.length(); at++) {
      budget.check();
      if (whole.startsWith(part, at)) {
        String rest =
            function instanceof E_StrBefore
                ? whole.substring(0, at)
                : whole.substring(at + part.length());
        return function instanceof E_StrContains
            ? NodeValue.TRUE
            : NodeValue.makeNode(
                NodeFactory.createLiteralLang(rest, text.asNode().getLiteralLanguage()));
      }
    }
    return function instanceof E_StrContains ? NodeValue.FALSE : NodeValue.makeString("");
  }

  @Override
  public Expr copy(Expr text, Expr sought) {
    return new GuardedSearch(function, text, sought, budget);
  }
}
