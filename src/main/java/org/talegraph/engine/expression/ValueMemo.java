package org.talegraph.engine.expression;

import java.util.function.UnaryOperator;
import org.talegraph.engine.row.Batch;
import org.talegraph.engine.row.Ints;
import org.talegraph.engine.row.Meter;
import org.talegraph.engine.row.Tuples;

/** Remembers the result for each tuple of values, so that it is worked out once. */
final class ValueMemo {
  /** Past this, values rarely come again, and all are forgotten. */
  private static final int MOST_TUPLES = 1 << 16;

  private final Tuples seen;
  private final Ints results;

  ValueMemo(int width, Meter meter) {
    this.seen = new Tuples(width, meter);
    this.results = new Ints(meter);
  }

  /**
   * Each row's result. {@code compute} is given the positions of the rows whose results are not
   * known, and returns those.
   */
  int[] results(int[][] keys, int rows, UnaryOperator<int[]> compute) {
    if (seen.size() > MOST_TUPLES) {
      seen.release();
      results.release();
    }
    int[] numbers = seen.add(keys, rows);
    int[] fresh = seen.fresh(numbers, results.size());
    if (fresh.length > 0) {
      results.add(compute.apply(fresh), fresh.length);
    }
    return Batch.pick(results.cells(), numbers, rows);
  }
}
