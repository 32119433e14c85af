package org.talegraph.engine.expression;

import org.talegraph.engine.join.Probe;
import org.talegraph.engine.plan.Pipeline;
import org.talegraph.engine.plan.Uses;
import org.talegraph.engine.row.Batch;
import org.talegraph.engine.row.Execution;
import org.talegraph.engine.row.RowTerms;
import org.talegraph.engine.row.Rows;
import org.talegraph.engine.row.Slots;

/**
 * {@code EXISTS}. Rows flow through the pattern together, at first with only a few matches each.
 * Those that are still undecided go again with more, so no row pays for matches that it does not
 * need.
 */
final class Existence implements Evaluator {
  private static final int FIRST_MATCHES = 8;
  private static final int GROWTH = 16;
  private static final double COST = 16;

  private final Pipeline pattern;
  private final Probe probe;
  private final int[] slots;
  private final ValueMemo memo;
  private final RowTerms terms;

  Existence(Pipeline pattern, Probe probe, Execution run) {
    this.pattern = pattern;
    this.probe = probe;
    this.slots = pattern.uses().all().toArray();
    this.memo = new ValueMemo(slots.length, run.meter());
    this.terms = run.terms();
  }

  @Override
  public Uses uses() {
    return Uses.reading(Slots.of(slots), pattern.uses().fixed());
  }

  @Override
  public double cost() {
    return COST;
  }

  @Override
  public int[] values(Batch rows) {
    Batch read = rows.only(Slots.of(slots));
    return pattern.uses().fixed()
        ? decide(read)
        : memo.results(
            read.columns(slots), read.size(), fresh -> decide(read.pick(fresh, fresh.length)));
  }

  private int[] decide(Batch rows) {
    int[] results = new int[rows.size()];
    Batch tagged = rows.tagged(probe.tag());
    Batch open = tagged;
    for (long most = FIRST_MATCHES; open.size() > 0; most *= GROWTH) {
      probe.allow((int) Math.min(most, Integer.MAX_VALUE));
      markFound(open, results);
      for (int row = 0; row < results.length; row++) {
        if (results[row] == 0 && !probe.wasCut(row)) {
          results[row] = terms.of(false);
        }
      }
      open = tagged.where(results, 0);
    }
    return results;
  }

  private void markFound(Batch open, int[] results) {
    Rows matches = pattern.open(Rows.of(open), Slots.of(probe.tag()));
    int missing = open.size();
    for (Batch batch = matches.next(); batch != null; batch = missing > 0 ? matches.next() : null) {
      int[] tags = batch.column(probe.tag());
      for (int i = 0; i < batch.size(); i++) {
        missing -= results[tags[i]] == 0 ? 1 : 0;
        results[tags[i]] = terms.of(true);
      }
    }
  }
}
