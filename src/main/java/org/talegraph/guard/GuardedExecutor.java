package org.talegraph.guard;

import java.util.HashSet;
import java.util.Set;
import org.apache.jena.sparql.algebra.OpVars;
import org.apache.jena.sparql.algebra.op.OpDistinct;
import org.apache.jena.sparql.algebra.op.OpExtend;
import org.apache.jena.sparql.algebra.op.OpGroup;
import org.apache.jena.sparql.algebra.op.OpJoin;
import org.apache.jena.sparql.algebra.op.OpLeftJoin;
import org.apache.jena.sparql.algebra.op.OpMinus;
import org.apache.jena.sparql.algebra.op.OpOrder;
import org.apache.jena.sparql.algebra.op.OpPath;
import org.apache.jena.sparql.algebra.op.OpTable;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.iterator.QueryIterGroup;
import org.apache.jena.sparql.engine.iterator.QueryIterMinus;
import org.apache.jena.sparql.engine.iterator.QueryIterPath;
import org.apache.jena.sparql.engine.join.Join;
import org.apache.jena.sparql.engine.main.OpExecutorFactory;
import org.apache.jena.tdb2.solver.OpExecutorTDB2;

/**
 * TDB2's executor, with the operators that hold rows in memory counting them. Patterns and filters,
 * where most time goes, run untouched.
 */
final class GuardedExecutor extends OpExecutorTDB2 {
  private final Budget budget;
  private final Set<Var> computed;

  private GuardedExecutor(ExecutionContext context, Budget budget, Set<Var> computed) {
    super(context);
    this.budget = budget;
    this.computed = computed;
  }

  static OpExecutorFactory factory(Budget budget) {
    Set<Var> computed = new HashSet<>();
    return context -> new GuardedExecutor(context, budget, computed);
  }

  @Override
  protected QueryIterator execute(OpExtend extend, QueryIterator input) {
    computed.addAll(extend.getVarExprList().getVars());
    return super.execute(extend, input);
  }

  @Override
  protected QueryIterator execute(OpOrder order, QueryIterator input) {
    Holding holding = holding();
    return holding.releaseAfter(
        new SortedRows(
            exec(order.getSubOp(), input), order.getConditions(), execCxt, budget, holding));
  }

  @Override
  protected QueryIterator execute(OpDistinct distinct, QueryIterator input) {
    Holding holding = holding();
    return holding.releaseAfter(holding.keep(super.execute(distinct, input)));
  }

  @Override
  protected QueryIterator execute(OpGroup group, QueryIterator input) {
    Holding holding = holding();
    return holding.releaseAfter(
        new QueryIterGroup(
            exec(group.getSubOp(), input),
            group.getGroupVars(),
            new GuardedAggregates(budget, holding).of(group),
            execCxt));
  }

  @Override
  protected QueryIterator execute(OpJoin join, QueryIterator input) {
    Holding holding = holding();
    QueryIterator left = holding.keep(exec(join.getLeft(), input));
    return holding.releaseAfter(Join.join(left, exec(join.getRight(), root()), execCxt));
  }

  /** ARQ would hold the input and stream the table; but it is the table whose size is bounded. */
  @Override
  protected QueryIterator execute(OpTable table, QueryIterator input) {
    if (table.isJoinIdentity() || input.isJoinIdentity()) {
      return super.execute(table, input);
    }
    return Join.join(table.getTable().iterator(execCxt), input, execCxt);
  }

  @Override
  protected QueryIterator execute(OpLeftJoin join, QueryIterator input) {
    Holding holding = holding();
    QueryIterator left = exec(join.getLeft(), input);
    QueryIterator right = holding.keep(exec(join.getRight(), root()));
    return holding.releaseAfter(Join.leftJoin(left, right, join.getExprs(), execCxt));
  }

  @Override
  protected QueryIterator execute(OpMinus minus, QueryIterator input) {
    Holding holding = holding();
    QueryIterator left = exec(minus.getLeft(), input);
    QueryIterator right = holding.keep(exec(minus.getRight(), root()));
    Set<Var> shared = OpVars.visibleVars(minus.getLeft());
    shared.retainAll(OpVars.visibleVars(minus.getRight()));
    return holding.releaseAfter(QueryIterMinus.create(left, right, shared, execCxt));
  }

  /** ARQ follows a path to its end without looking for a stop. */
  @Override
  protected QueryIterator execute(OpPath path, QueryIterator input) {
    WatchedGraph graph = new WatchedGraph(execCxt.getActiveGraph(), budget);
    return new QueryIterPath(
        path.getTriplePath(), input, ExecutionContext.copyChangeActiveGraph(execCxt, graph));
  }

  private Holding holding() {
    return new Holding(budget, computed);
  }
}
