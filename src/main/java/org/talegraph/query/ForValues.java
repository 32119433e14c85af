package org.talegraph.query;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.jena.graph.Node;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.sparql.ARQConstants;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.expr.E_Bound;
import org.apache.jena.sparql.expr.E_LogicalAnd;
import org.apache.jena.sparql.expr.E_LogicalNot;
import org.apache.jena.sparql.expr.E_LogicalOr;
import org.apache.jena.sparql.expr.E_NotEquals;
import org.apache.jena.sparql.expr.E_NotOneOf;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction2;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.ExprVars;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.function.FunctionEnv;
import org.talegraph.engine.expression.BindsVariable;

/**
 * A condition on a parameter that has several values. It holds for any of them or, if it only
 * excludes, for all.
 */
final class ForValues extends ExprFunction2 implements BindsVariable {
  private final List<Node> values;
  private final boolean all;

  private ForValues(Expr parameter, Expr condition, List<Node> values, boolean all) {
    super(parameter, condition, "forValues");
    this.values = values;
    this.all = all;
  }

  /**
   * The conditions, with those on {@code parameter} made one, since a single value must satisfy
   * them together.
   */
  static List<Expr> over(Var parameter, List<Node> values, List<Expr> conditions) {
    List<Expr> changed = new ArrayList<>(conditions);
    changed.removeIf(condition -> mentions(condition, parameter));
    conditions.stream()
        .filter(condition -> mentions(condition, parameter))
        .reduce(E_LogicalAnd::new)
        .ifPresent(
            condition ->
                changed.add(
                    new ForValues(
                        new ExprVar(parameter),
                        condition,
                        values,
                        excludes(condition, parameter))));
    return changed;
  }

  @Override
  protected NodeValue evalSpecial(Binding row, FunctionEnv env) {
    if (!getArg1().isVariable() || row.contains(getArg1().asVar())) {
      return getArg2().eval(row, env);
    }
    for (Node value : values) {
      // Conditions on several parameters multiply, and ARQ looks for a stop only between rows.
      if (env.getContext().get(ARQConstants.symCancelQuery) instanceof AtomicBoolean stopped
          && stopped.get()) {
        throw new QueryCancelledException();
      }
      if (getArg2().isSatisfied(BindingFactory.binding(row, getArg1().asVar(), value), env)
          != all) {
        return NodeValue.booleanReturn(!all);
      }
    }
    return NodeValue.booleanReturn(all);
  }

  @Override
  public NodeValue eval(NodeValue parameter, NodeValue condition) {
    return condition;
  }

  @Override
  public Expr copy(Expr parameter, Expr condition) {
    return new ForValues(parameter, condition, values, all);
  }

  private static boolean excludes(Expr condition, Var parameter) {
    return switch (condition) {
      case ForValues inner -> excludes(inner.getArg2(), parameter);
      case ExprFunction2 both when both instanceof E_LogicalAnd || both instanceof E_LogicalOr ->
          both.getArgs().stream()
              .allMatch(
                  part ->
                      !mentions(part, parameter)
                          || part instanceof E_Bound
                          || excludes(part, parameter));
      default ->
          condition instanceof E_LogicalNot
              || condition instanceof E_NotEquals
              || condition instanceof E_NotOneOf;
    };
  }

  private static boolean mentions(Expr condition, Var parameter) {
    return ExprVars.getNonOpVarsMentioned(condition).contains(parameter);
  }
}
