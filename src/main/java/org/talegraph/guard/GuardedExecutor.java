package org.talegraph.guard;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.query.SortCondition;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.OpVars;
import org.apache.jena.sparql.algebra.op.OpDistinct;
import org.apache.jena.sparql.algebra.op.OpExtend;
import org.apache.jena.sparql.algebra.op.OpFilter;
import org.apache.jena.sparql.algebra.op.OpGroup;
import org.apache.jena.sparql.algebra.op.OpJoin;
import org.apache.jena.sparql.algebra.op.OpLeftJoin;
import org.apache.jena.sparql.algebra.op.OpMinus;
import org.apache.jena.sparql.algebra.op.OpOrder;
import org.apache.jena.sparql.algebra.op.OpPath;
import org.apache.jena.sparql.algebra.op.OpTable;
import org.apache.jena.sparql.algebra.op.OpTopN;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.iterator.QueryIterFilterExpr;
import org.apache.jena.sparql.engine.iterator.QueryIterGroup;
import org.apache.jena.sparql.engine.iterator.QueryIterPath;
import org.apache.jena.sparql.engine.iterator.QueryIterRoot;
import org.apache.jena.sparql.engine.join.Join;
import org.apache.jena.sparql.engine.main.OpExecutorFactory;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprLib;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.aggregate.Aggregator;
import org.apache.jena.tdb2.solver.OpExecutorTDB2;
import org.talegraph.engine.Engine;
import org.talegraph.engine.Host;
import org.talegraph.guard.limit.Budget;
import org.talegraph.triples.TripleIndex;

/**
 * Hands to the engine each operator on the release that nothing flows into. For the rest it is
 * TDB2's executor, with the operators that hold rows in memory counting them.
 */
final class GuardedExecutor extends OpExecutorTDB2 {
  /** What the executors of one query share. */
  private record Shared(
      Budget budget,
      Set<Var> computed,
      Optional<TripleIndex> index,
      AtomicReference<Graph> defaultGraph) {}

  private final Shared shared;
  private final Budget budget;

  private GuardedExecutor(ExecutionContext context, Shared shared) {
    super(context);
    this.shared = shared;
    this.budget = shared.budget;
    shared.defaultGraph.compareAndSet(null, context.getActiveGraph());
  }

  /** The index, if there is one, holds the query's default graph. */
  static OpExecutorFactory factory(Budget budget, Optional<TripleIndex> index) {
    Shared shared = new Shared(budget, new HashSet<>(), index, new AtomicReference<>());
    return context -> new GuardedExecutor(context, shared);
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Inside GRAPH, another graph is the active one.
  protected QueryIterator exec(Op op, QueryIterator input) {
    if (shared.index.isEmpty()
        || !(input instanceof QueryIterRoot && input.isJoinIdentity())
        || Engine.isBetterStreamed(op)
        || execCxt.getActiveGraph() != shared.defaultGraph.get()) {
      return super.exec(op, input);
    }
    input.close();
    Holding holding = holding();
    return holding.releaseAfter(
        Engine.evaluate(op, shared.index.get(), new Limited(holding), execCxt));
  }

  @Override
  protected QueryIterator execute(OpExtend extend, QueryIterator input) {
    shared.computed.addAll(extend.getVarExprList().getVars());
    return super.execute(extend, input);
  }

  @Override
  protected QueryIterator execute(OpOrder order, QueryIterator input) {
    return sorted(order.getSubOp(), order.getConditions(), Long.MAX_VALUE, false, input);
  }

  @Override
  protected QueryIterator execute(OpTopN top, QueryIterator input) {
    Op rows = top.getSubOp();
    return rows instanceof OpDistinct distinct
        ? sorted(distinct.getSubOp(), top.getConditions(), top.getLimit(), true, input)
        : sorted(rows, top.getConditions(), top.getLimit(), false, input);
  }

  /**
   * TDB2 would move a filter such as {@code RAND() < 0.5} in front of the patterns, and ask it
   * once.
   */
  @Override
  protected QueryIterator execute(OpFilter filter, QueryIterator input) {
    Map<Boolean, List<Expr>> byStability =
        filter.getExprs().getList().stream().collect(Collectors.partitioningBy(ExprLib::isStable));
    List<Expr> stable = byStability.getOrDefault(true, List.of());
    QueryIterator rows =
        stable.isEmpty()
            ? exec(filter.getSubOp(), input)
            : super.execute(OpFilter.filterDirect(new ExprList(stable), filter.getSubOp()), input);
    for (Expr unstable : byStability.getOrDefault(false, List.of())) {
      rows = new QueryIterFilterExpr(rows, unstable, execCxt);
    }
    return rows;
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
    return holding.releaseAfter(new MinusRows(left, right, shared, execCxt));
  }

  /** ARQ follows a path to its end without looking for a stop. */
  @Override
  protected QueryIterator execute(OpPath path, QueryIterator input) {
    WatchedGraph graph = new WatchedGraph(execCxt.getActiveGraph(), budget);
    return new QueryIterPath(
        path.getTriplePath(), input, ExecutionContext.copyChangeActiveGraph(execCxt, graph));
  }

  private QueryIterator sorted(
      Op rows, List<SortCondition> conditions, long limit, boolean distinct, QueryIterator input) {
    Holding holding = holding();
    return holding.releaseAfter(
        new SortedRows(exec(rows, input), conditions, limit, distinct, execCxt, budget, holding));
  }

  private Holding holding() {
    return new Holding(budget, shared.computed);
  }

  private final class Limited implements Host {
    private final Holding holding;

    Limited(Holding holding) {
      this.holding = holding;
    }

    @Override
    public void check() {
      budget.check();
    }

    @Override
    public void hold(long bytes) {
      holding.add(bytes);
    }

    @Override
    public QueryIterator leaveToArq(Op op, QueryIterator input) {
      budget.noteFallback();
      return GuardedExecutor.super.exec(op, input);
    }

    @Override
    public Aggregator guarded(Aggregator aggregator) {
      return new GuardedAggregates(budget, holding).guard(aggregator);
    }
  }
}
