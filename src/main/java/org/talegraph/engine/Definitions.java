package org.talegraph.engine;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_Bound;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction;
import org.apache.jena.sparql.expr.ExprFunctionOp;
import org.apache.jena.sparql.expr.ExprLib;
import org.apache.jena.sparql.expr.ExprTransformCopy;
import org.apache.jena.sparql.expr.ExprTransformer;
import org.apache.jena.sparql.expr.ExprVar;
import org.talegraph.engine.expression.BindsVariable;

/**
 * Writes what BINDs define into the expressions that directly follow them. A long text that is
 * computed only to be tested or measured then never needs a number, nor the memory that goes with
 * one.
 */
final class Definitions extends ExprTransformCopy {
  /** A definition may be written in many times, and into others. */
  private static final int MOST_PARTS = 16;

  private final Map<Var, Expr> known = new HashMap<>();

  /**
   * Takes in the next BIND. It defines its variable only if that {@code isNew}, and ends the
   * definitions that read it.
   */
  void note(Var variable, Expr expr, boolean isNew) {
    known.remove(variable);
    if (isNew && ExprLib.isStable(expr) && isPlain(expr) && parts(expr).count() <= MOST_PARTS) {
      known.put(variable, expr);
    }
    known.values().removeIf(definition -> definition.getVarsMentioned().contains(variable));
  }

  Expr in(Expr expr) {
    return known.isEmpty() || !isPlain(expr) ? expr : ExprTransformer.transform(this, expr);
  }

  @Override
  public Expr transform(ExprVar variable) {
    return known.getOrDefault(variable.asVar(), variable);
  }

  private static boolean isPlain(Expr expr) {
    return parts(expr)
        .noneMatch(
            part ->
                part instanceof ExprFunctionOp
                    || part instanceof E_Bound
                    || part instanceof BindsVariable);
  }

  private static Stream<Expr> parts(Expr expr) {
    return expr instanceof ExprFunction function
        ? Stream.concat(Stream.of(expr), function.getArgs().stream().flatMap(Definitions::parts))
        : Stream.of(expr);
  }
}
