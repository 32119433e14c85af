package org.talegraph.engine.expression;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.ExprLib;
import org.apache.jena.sparql.expr.nodevalue.XSDFuncOp;
import org.apache.jena.sparql.graph.NodeConst;
import org.jspecify.annotations.Nullable;
import org.talegraph.engine.plan.Uses;
import org.talegraph.engine.row.Batch;
import org.talegraph.engine.row.Execution;
import org.talegraph.engine.row.RowBinding;
import org.talegraph.engine.row.Slots;
import org.talegraph.triples.TermKind;

/** An expression that ARQ evaluates, once for each distinct tuple of its operands. */
final class ArqCall implements Evaluator {
  private static final double COST = 30;

  /** Fewer rows than twice this are not worth a second thread. */
  private static final int SHARE = 128;

  private static final int MOST_AHEAD = 2 << 20;
  private static final Node ERROR = Node.ANY;
  private static final Node TRUE = NodeConst.nodeTrue;
  private static final Node FALSE = NodeConst.nodeFalse;

  private final Expr expr;
  private final List<Var> names;
  private final List<Evaluator> operands;
  private final boolean isCondition;
  private final Uses uses;
  private final ValueMemo memo;
  private final Execution run;

  /** With {@code isCondition}, the result is the effective boolean value. */
  ArqCall(Expr expr, Map<Var, Evaluator> operands, boolean isCondition, Execution run) {
    this.expr = expr;
    this.names = List.copyOf(operands.keySet());
    this.operands = List.copyOf(operands.values());
    this.isCondition = isCondition;
    this.uses =
        this.operands.stream()
            .map(Evaluator::uses)
            .reduce(Uses.reading(Slots.NONE, !ExprLib.isStable(expr)), Uses::then);
    this.memo = new ValueMemo(operands.size(), run.meter());
    this.run = run;
  }

  @Override
  public Uses uses() {
    return uses;
  }

  @Override
  public double cost() {
    return COST + operands.stream().mapToDouble(Evaluator::cost).sum();
  }

  @Override
  public int[] values(Batch rows) {
    return apply(
        operands.stream().map(operand -> operand.values(rows)).toArray(int[][]::new), rows.size());
  }

  /** The values for operands that are already worked out. */
  int[] apply(int[][] arguments, int rows) {
    return uses.fixed()
        ? compute(arguments, IntStream.range(0, rows).toArray())
        : memo.results(arguments, rows, fresh -> compute(arguments, fresh));
  }

  private int[] compute(int[][] arguments, int[] rows) {
    IntFunction<Binding> row = i -> new RowBinding(names, arguments, rows[i], run.terms());
    @Nullable Node[] ahead = new Node[rows.length];
    if (!uses.fixed() && rows.length >= 2 * SHARE) {
      computeAhead(row, ahead);
    }
    int[] results = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      Node result = ahead[i] != null ? ahead[i] : result(row.apply(i));
      results[i] = number(result);
    }
    return results;
  }

  private int number(Node result) {
    if (result.equals(ERROR)) {
      return 0;
    }
    return isCondition ? run.terms().of(result.equals(TRUE)) : run.terms().id(result);
  }

  /**
   * Uses every core. Only the query's own thread can count memory, so this stops before it holds
   * much.
   */
  private void computeAhead(IntFunction<Binding> row, @Nullable Node[] results) {
    AtomicLong characters = new AtomicLong();
    IntStream.range(0, Math.ceilDiv(results.length, SHARE))
        .parallel()
        .forEach(
            share -> {
              int end = Math.min(results.length, (share + 1) * SHARE);
              for (int i = share * SHARE; i < end && characters.get() < MOST_AHEAD; i++) {
                results[i] = result(row.apply(i));
                int length = TermKind.textOf(results[i]).length();
                if (length > SHARE) {
                  characters.addAndGet(length);
                }
              }
            });
  }

  private Node result(Binding row) {
    run.meter().check();
    try {
      return isCondition ? truth(row) : expr.eval(row, run.env()).asNode();
    } catch (ExprEvalException error) {
      return ERROR;
    }
  }

  /** As in ARQ's filter, any failure but a stop is an error of that row alone. */
  private Node truth(Binding row) {
    try {
      return XSDFuncOp.effectiveBooleanValue(expr.eval(row, run.env())) ? TRUE : FALSE;
    } catch (QueryCancelledException stop) {
      throw stop;
    } catch (RuntimeException error) {
      return ERROR;
    }
  }
}
