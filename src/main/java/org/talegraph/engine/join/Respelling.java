package org.talegraph.engine.join;

import java.util.Arrays;
import java.util.Optional;
import org.talegraph.engine.plan.Estimate;
import org.talegraph.engine.plan.Step;
import org.talegraph.engine.plan.Uses;
import org.talegraph.engine.row.Batch;
import org.talegraph.engine.row.RowTerms;
import org.talegraph.engine.row.Rows;
import org.talegraph.engine.row.Slots;

/**
 * TDB2 gives back every value that flows through a pattern as it would store it, 7 for 07. This
 * does the same.
 */
public record Respelling(Slots computed, RowTerms terms) implements Step {
  @Override
  public Uses uses() {
    return new Uses(Slots.NONE, computed, computed, false);
  }

  @Override
  public Rows open(Rows input, Slots wanted) {
    return input.map(rows -> respelled(rows.only(wanted)));
  }

  @Override
  public Optional<Estimate> estimate(Batch sample) {
    return Optional.of(Estimate.of(sample, respelled(sample), 1));
  }

  private Batch respelled(Batch rows) {
    Batch changed = rows;
    for (int slot : computed.and(rows.slots()).toArray()) {
      changed =
          changed.with(
              slot,
              Arrays.stream(rows.column(slot), 0, rows.size()).map(terms::respelled).toArray());
    }
    return changed;
  }
}
