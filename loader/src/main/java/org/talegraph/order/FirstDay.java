package org.talegraph.order;

import org.apache.jena.sparql.expr.E_GreaterThan;
import org.apache.jena.sparql.expr.E_GreaterThanOrEqual;
import org.apache.jena.sparql.expr.E_LessThan;
import org.apache.jena.sparql.expr.E_LessThanOrEqual;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction1;
import org.apache.jena.sparql.expr.ExprFunction2;
import org.apache.jena.sparql.expr.NodeValue;

/**
 * An operand of {@code <}, {@code <=}, {@code >} or {@code >=}, with a year or a month taken for
 * its first day.
 */
public final class FirstDay extends ExprFunction1 {
  private FirstDay(Expr expr) {
    super(expr, "firstDay");
  }

  public static boolean appliesTo(ExprFunction2 function) {
    return (function instanceof E_LessThan
            || function instanceof E_LessThanOrEqual
            || function instanceof E_GreaterThan
            || function instanceof E_GreaterThanOrEqual)
        && function.getArgs().stream()
            .filter(Expr::isConstant)
            .allMatch(operand -> operand.getConstant().hasDateTime());
  }

  public static Expr of(Expr operand) {
    return new FirstDay(operand);
  }

  @Override
  public NodeValue eval(NodeValue value) {
    return Moments.firstDay(value);
  }

  @Override
  public Expr copy(Expr expr) {
    return new FirstDay(expr);
  }
}
