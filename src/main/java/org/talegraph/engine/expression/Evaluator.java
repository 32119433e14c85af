package org.talegraph.engine.expression;

import java.util.List;
import java.util.function.Function;
import org.talegraph.engine.plan.Uses;
import org.talegraph.engine.row.Batch;
import org.talegraph.engine.row.Slots;

/** An expression, ready to give its value for many rows at once. */
public interface Evaluator {
  /** The number of each row's value, or 0 for an error. The array must not be changed. */
  int[] values(Batch rows);

  /** What it reads. It is fixed if it can give another value for the same row. */
  Uses uses();

  /** The work for one row, in the unit of an {@link Estimate}. */
  default double cost() {
    return 1;
  }

  /** An evaluator that reads what its operands read, and does little more than they do. */
  static Evaluator over(List<Evaluator> operands, Function<Batch, int[]> values) {
    return of(
        operands.stream().map(Evaluator::uses).reduce(Uses.joining(Slots.NONE), Uses::then),
        1 + operands.stream().mapToDouble(Evaluator::cost).sum(),
        values);
  }

  static Evaluator column(int slot) {
    return of(Uses.reading(Slots.of(slot), false), 0, rows -> rows.column(slot));
  }

  static Evaluator of(Uses uses, double cost, Function<Batch, int[]> values) {
    return new Evaluator() {
      @Override
      public int[] values(Batch rows) {
        return values.apply(rows);
      }

      @Override
      public Uses uses() {
        return uses;
      }

      @Override
      public double cost() {
        return cost;
      }
    };
  }
}
