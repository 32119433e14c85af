package org.talegraph.guard;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.algebra.op.OpGroup;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprAggregator;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.aggregate.Accumulator;
import org.apache.jena.sparql.expr.aggregate.AccumulatorExpr;
import org.apache.jena.sparql.expr.aggregate.AggCount;
import org.apache.jena.sparql.expr.aggregate.AggCountVarDistinct;
import org.apache.jena.sparql.expr.aggregate.AggGroupConcat;
import org.apache.jena.sparql.expr.aggregate.AggGroupConcatDistinct;
import org.apache.jena.sparql.expr.aggregate.AggMax;
import org.apache.jena.sparql.expr.aggregate.AggMaxDistinct;
import org.apache.jena.sparql.expr.aggregate.AggMin;
import org.apache.jena.sparql.expr.aggregate.AggMinDistinct;
import org.apache.jena.sparql.expr.aggregate.Aggregator;
import org.apache.jena.sparql.function.FunctionEnv;
import org.jspecify.annotations.Nullable;
import org.talegraph.guard.limit.Budget;
import org.talegraph.order.Extreme;

/** The aggregates of one grouping, changed so that groups and concatenated text are counted. */
final class GuardedAggregates {
  private static final Var NEVER_BOUND = Var.alloc(".groups");

  private final Budget budget;
  private final Holding holding;

  GuardedAggregates(Budget budget, Holding holding) {
    this.budget = budget;
    this.holding = holding;
  }

  List<ExprAggregator> of(OpGroup group) {
    List<ExprAggregator> guarded = new ArrayList<>();
    for (ExprAggregator aggregate : group.getAggregators()) {
      guarded.add(new ExprAggregator(aggregate.getVar(), guard(aggregate.getAggregator())));
    }
    long groupBytes = Holding.rowBytes(group.getGroupVars().size() + guarded.size());
    guarded.add(new ExprAggregator(NEVER_BOUND, new GroupCounter(groupBytes)));
    return guarded;
  }

  Aggregator guard(Aggregator aggregator) {
    return switch (aggregator) {
      case AggGroupConcat all -> concat(all.getExprList().get(0), all.getSeparator(), false);
      case AggGroupConcatDistinct distinct ->
          concat(distinct.getExprList().get(0), distinct.getSeparator(), true);
      case AggCountVarDistinct count when count.getExprList().get(0).isVariable() ->
          countDistinct(count.getExprList().get(0));
      case AggMax max -> new Extreme(max.getExprList().get(0), true);
      case AggMaxDistinct max -> new Extreme(max.getExprList().get(0), true);
      case AggMin min -> new Extreme(min.getExprList().get(0), false);
      case AggMinDistinct min -> new Extreme(min.getExprList().get(0), false);
      default -> aggregator;
    };
  }

  private Aggregator countDistinct(Expr variable) {
    return new AggCountVarDistinct(variable) {
      @Override
      public Accumulator createAccumulator() {
        return new DistinctTerms(variable.asVar());
      }
    };
  }

  private Aggregator concat(Expr expr, @Nullable String separator, boolean distinct) {
    return new AggGroupConcat(expr, separator) {
      @Override
      public Accumulator createAccumulator() {
        return new Concatenation(expr, separator == null ? " " : separator, distinct);
      }
    };
  }

  /** ARQ makes one accumulator for each group, which is the only sign of a new group it gives. */
  private final class GroupCounter extends AggCount implements Accumulator {
    private final long groupBytes;

    GroupCounter(long groupBytes) {
      this.groupBytes = groupBytes;
    }

    @Override
    public Accumulator createAccumulator() {
      holding.add(groupBytes);
      return this;
    }

    @Override
    public void accumulate(Binding row, FunctionEnv env) {}

    @Override
    public @Nullable NodeValue getValue() {
      return null;
    }

    @Override
    public @Nullable Node getValueEmpty() {
      return null;
    }
  }

  /** ARQ works out the value of each term first, which takes longer than all the rest. */
  private final class DistinctTerms implements Accumulator {
    private static final int TERM_BYTES = 50;

    private final Set<Node> terms = new HashSet<>(2);
    private final Var variable;

    DistinctTerms(Var variable) {
      this.variable = variable;
    }

    @Override
    public void accumulate(Binding row, FunctionEnv env) {
      Node term = row.get(variable);
      if (term != null && terms.add(term)) {
        holding.add(TERM_BYTES);
      }
    }

    @Override
    public NodeValue getValue() {
      return NodeValue.makeInteger(terms.size());
    }
  }

  private final class Concatenation extends AccumulatorExpr {
    private final StringBuilder text = new StringBuilder();
    private final String separator;

    Concatenation(Expr expr, String separator, boolean distinct) {
      super(expr, distinct);
      this.separator = separator;
    }

    @Override
    protected void accumulate(NodeValue value, Binding row, FunctionEnv env) {
      int before = text.length();
      text.append(getAccCount() == 0 ? "" : separator).append(value.asString());
      budget.checkValue(text.length());
      holding.add((long) Character.BYTES * (text.length() - before));
    }

    @Override
    protected void accumulateError(Binding row, FunctionEnv env) {}

    @Override
    protected NodeValue getAccValue() {
      return NodeValue.makeString(text.toString());
    }
  }
}
