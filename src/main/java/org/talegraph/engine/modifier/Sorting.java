package org.talegraph.engine.modifier;

import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.talegraph.engine.expression.Evaluator;
import org.talegraph.engine.plan.Source;
import org.talegraph.engine.row.Batch;
import org.talegraph.engine.row.Collected;
import org.talegraph.engine.row.Execution;
import org.talegraph.engine.row.RowTerms;
import org.talegraph.engine.row.Rows;
import org.talegraph.engine.row.Slots;
import org.talegraph.order.IntSort;

/** {@code ORDER BY}. With a limit, only the rows that can still be among the first are held. */
public final class Sorting {
  /** The slot is the key's own. */
  public record Key(Evaluator value, boolean descending, int slot) {}

  private final List<Key> keys;
  private final int[] keySlots;
  private final int[] tieBreakers;
  private final int limit;
  private final Execution run;

  /** Rows whose keys tie are ordered by the spelling of their {@code tieBreakers}, as in ARQ. */
  public Sorting(List<Key> keys, int[] tieBreakers, long limit, Execution run) {
    this.keys = keys;
    this.keySlots = keys.stream().mapToInt(Key::slot).toArray();
    this.tieBreakers = tieBreakers;
    this.limit = (int) Math.min(limit, Integer.MAX_VALUE);
    this.run = run;
  }

  public Source of(Source source) {
    return source.changed(
        wanted ->
            limit == 0 ? () -> null : Rows.of(sorted(source.open(Slots.of(tieBreakers)), wanted)));
  }

  private Batch sorted(Rows input, Slots wanted) {
    Slots all = Slots.of(tieBreakers).with(keySlots);
    Collected held = new Collected(all, run.meter());
    Batch last = null;
    for (Batch rows = input.next(); rows != null; rows = input.next()) {
      for (Key key : keys) {
        rows = rows.with(key.slot, key.value.values(rows));
      }
      held.add(last == null ? rows : before(rows, last));
      if (held.size() / 2 > limit) {
        Batch best = first(held, all);
        held.add(best);
        last = best.range(limit - 1, limit);
      }
    }
    Batch result = first(held, wanted);
    run.meter().hold(result.bytes());
    return result;
  }

  private Batch before(Batch rows, Batch last) {
    IntBinaryOperator order = order(rows, last);
    int[] kept =
        IntStream.range(0, rows.size()).filter(row -> order.applyAsInt(row, 0) < 0).toArray();
    return rows.pick(kept, kept.length);
  }

  /** Takes the rows out of {@code held}. */
  private Batch first(Collected held, Slots wanted) {
    Batch rows = held.batch();
    long scratch = 2L * Integer.BYTES * rows.size() + rows.only(wanted).bytes();
    run.meter().hold(scratch);
    int[] order = IntSort.positions(rows.size(), order(rows, rows));
    Batch first = held.drain().only(wanted).pick(order, Math.min(limit, order.length));
    run.meter().hold(-scratch);
    return first;
  }

  /** Compares a row of one batch with a row of another. */
  private IntBinaryOperator order(Batch left, Batch right) {
    int[][] leftKeys = left.columns(keySlots);
    int[][] rightKeys = right.columns(keySlots);
    int[][] leftRest = left.columns(tieBreakers);
    int[][] rightRest = right.columns(tieBreakers);
    int[] signs = keys.stream().mapToInt(key -> key.descending ? -1 : 1).toArray();
    RowTerms terms = run.terms();
    return (one, other) -> {
      run.meter().check();
      int order = 0;
      for (int i = 0; i < signs.length && order == 0; i++) {
        order = signs[i] * Integer.signum(terms.compare(leftKeys[i][one], rightKeys[i][other]));
      }
      for (int i = 0; i < leftRest.length && order == 0; i++) {
        order = terms.compareSpelling(leftRest[i][one], rightRest[i][other]);
      }
      return order;
    };
  }
}
