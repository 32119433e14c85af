package org.talegraph.engine.expression;

import java.util.Arrays;
import java.util.Optional;
import org.talegraph.engine.plan.Estimate;
import org.talegraph.engine.plan.Step;
import org.talegraph.engine.plan.Uses;
import org.talegraph.engine.row.Batch;
import org.talegraph.engine.row.Execution;
import org.talegraph.engine.row.Rows;
import org.talegraph.engine.row.Slots;

/**
 * {@code BIND}. A row that already has another value is dropped, as in ARQ, whose optimiser relies
 * on that.
 */
public final class Assignment implements Step {
  private final int slot;
  private final Evaluator value;
  private final Uses uses;
  private final Execution run;

  public Assignment(int slot, Evaluator value, Execution run) {
    this.slot = slot;
    this.value = value;
    this.uses = new Uses(Slots.NONE, Slots.of(slot), value.uses().reads(), value.uses().fixed());
    this.run = run;
  }

  @Override
  public Uses uses() {
    return uses;
  }

  @Override
  public Rows open(Rows input, Slots wanted) {
    return input.map(
        rows -> (wanted.has(slot) || rows.has(slot) ? assigned(rows) : rows).only(wanted));
  }

  @Override
  public Optional<Estimate> estimate(Batch sample) {
    return Optional.of(Estimate.of(sample, assigned(sample), value.cost()));
  }

  private Batch assigned(Batch rows) {
    run.meter().check();
    int[] values = value.values(rows);
    if (!rows.has(slot)) {
      return rows.with(slot, values);
    }
    int[] merged = Arrays.copyOf(rows.column(slot), rows.size());
    int[] clashes = new int[rows.size()];
    for (int row = 0; row < rows.size(); row++) {
      if (merged[row] == 0) {
        merged[row] = values[row];
      } else if (values[row] != 0 && values[row] != merged[row]) {
        clashes[row] =
            run.terms().node(merged[row]).sameValueAs(run.terms().node(values[row])) ? 0 : 1;
      }
    }
    return rows.with(slot, merged).where(clashes, 0);
  }
}
