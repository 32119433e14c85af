package org.talegraph.order;

import org.apache.jena.graph.Node;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.aggregate.Accumulator;
import org.apache.jena.sparql.expr.aggregate.AccumulatorExpr;
import org.apache.jena.sparql.expr.aggregate.AggCountVar;
import org.apache.jena.sparql.function.FunctionEnv;
import org.jspecify.annotations.Nullable;

/**
 * {@code MIN} or {@code MAX}, in the order of {@code ORDER BY}. ARQ's own two cannot be extended.
 */
public final class Extreme extends AggCountVar {
  private final boolean greatest;

  public Extreme(Expr expr, boolean greatest) {
    super(expr);
    this.greatest = greatest;
  }

  @Override
  public Accumulator createAccumulator() {
    return new Best();
  }

  @Override
  public @Nullable Node getValueEmpty() {
    return null;
  }

  private final class Best extends AccumulatorExpr {
    private @Nullable NodeValue best;
    private @Nullable NodeValue bestKey;

    Best() {
      super(getExprList().get(0), false);
    }

    @Override
    protected void accumulate(NodeValue value, Binding row, FunctionEnv env) {
      NodeValue key = Moments.sortKey(value);
      int order = best == null ? 0 : NodeValue.compareAlways(key, bestKey);
      if (best != null && order == 0) {
        order = NodeValue.compareAlways(value, best);
      }
      if (best == null || (greatest ? order > 0 : order < 0)) {
        best = value;
        bestKey = key;
      }
    }

    @Override
    protected void accumulateError(Binding row, FunctionEnv env) {}

    @Override
    protected @Nullable NodeValue getAccValue() {
      return best;
    }
  }
}
