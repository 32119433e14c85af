package org.talegraph.engine.expression;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.ExprLib;
import org.apache.jena.sparql.expr.nodevalue.XSDFuncOp;
import org.talegraph.engine.plan.Uses;
import org.talegraph.engine.row.Batch;
import org.talegraph.engine.row.RowBinding;
import org.talegraph.engine.row.Run;
import org.talegraph.engine.row.Slots;

/** An expression that ARQ evaluates, once for each distinct tuple of its operands. */
final class ArqCall implements Evaluator {
  private static final double COST = 30;

  /** Fewer conditions than twice this are not worth a second thread. */
  private static final int SHARE = 128;

  private final Expr expr;
  private final List<Var> names;
  private final List<Evaluator> operands;
  private final boolean isCondition;
  private final Uses uses;
  private final Memo memo;
  private final Run run;

  /** With {@code isCondition}, the result is the effective boolean value. */
  ArqCall(Expr expr, Map<Var, Evaluator> operands, boolean isCondition, Run run) {
    this.expr = expr;
    this.names = List.copyOf(operands.keySet());
    this.operands = List.copyOf(operands.values());
    this.isCondition = isCondition;
    this.uses =
        this.operands.stream()
            .map(Evaluator::uses)
            .reduce(Uses.reading(Slots.NONE, !ExprLib.isStable(expr)), Uses::then);
    this.memo = new Memo(operands.size(), run.meter());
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
    int[] results = new int[rows.length];
    // A condition adds no term, so threads can share it. That is how long texts are searched.
    boolean shared = isCondition && !uses.fixed() && rows.length >= 2 * SHARE;
    IntStream shares = IntStream.range(0, Math.ceilDiv(rows.length, SHARE));
    (shared ? shares.parallel() : shares)
        .forEach(
            share -> {
              for (int i = share * SHARE; i < Math.min(rows.length, (share + 1) * SHARE); i++) {
                run.meter().check();
                Binding row = new RowBinding(names, arguments, rows[i], run.terms());
                results[i] = isCondition ? truth(row) : value(row);
              }
            });
    return results;
  }

  private int value(Binding row) {
    try {
      return run.terms().id(expr.eval(row, run.env()).asNode());
    } catch (ExprEvalException error) {
      return 0;
    }
  }

  /** As in ARQ's filter, any failure but a stop is an error of that row alone. */
  private int truth(Binding row) {
    try {
      return run.terms().of(XSDFuncOp.effectiveBooleanValue(expr.eval(row, run.env())));
    } catch (QueryCancelledException stop) {
      throw stop;
    } catch (RuntimeException error) {
      return 0;
    }
  }
}
