package org.talegraph.guard.function;

import java.util.ArrayList;
import java.util.List;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.E_StrConcat;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.function.FunctionEnv;
import org.talegraph.guard.limit.Bounded;
import org.talegraph.guard.limit.Budget;

/** {@code CONCAT} that adds up the lengths before it builds anything. */
final class GuardedConcat extends E_StrConcat {
  private final Budget budget;

  GuardedConcat(ExprList args, Budget budget) {
    super(args);
    this.budget = budget;
  }

  @Override
  protected NodeValue evalSpecial(Binding binding, FunctionEnv env) {
    List<NodeValue> parts = new ArrayList<>(args.size());
    long length = 0;
    for (Expr arg : args) {
      NodeValue part = arg.eval(binding, env);
      length += Bounded.length(part);
      budget.checkValue(length);
      parts.add(part);
    }
    return super.eval(parts);
  }

  /** The planner comes this way, when it folds constants. */
  @Override
  public NodeValue eval(List<NodeValue> parts) {
    budget.checkValue(parts.stream().mapToLong(Bounded::length).sum());
    return super.eval(parts);
  }

  @Override
  public Expr copy(ExprList newArgs) {
    return new GuardedConcat(newArgs, budget);
  }
}
