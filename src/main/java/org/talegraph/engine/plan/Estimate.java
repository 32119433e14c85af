package org.talegraph.engine.plan;

import java.util.function.Supplier;
import org.talegraph.engine.row.Batch;

/**
 * What a step did with a sample.
 *
 * @param growth rows out for each row in
 * @param cost the work for each row in, where handing on one row is 1
 * @param sample some of the rows that came out
 */
public record Estimate(double growth, double cost, Supplier<Batch> sample) {
  /** Enough to tell a step that keeps few rows from one that keeps most. */
  public static final int SAMPLE_ROWS = 32;

  /** For a step that gives at most one row for each. */
  public static Estimate of(Batch in, Batch out, double cost) {
    return new Estimate((double) out.size() / in.size(), cost, () -> out);
  }
}
