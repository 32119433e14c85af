package org.talegraph.engine.join;

import java.util.List;
import java.util.function.Supplier;
import org.talegraph.engine.plan.Pipeline;
import org.talegraph.engine.plan.Step;
import org.talegraph.engine.plan.Uses;
import org.talegraph.engine.row.Batch;
import org.talegraph.engine.row.Collected;
import org.talegraph.engine.row.Groups;
import org.talegraph.engine.row.Meter;
import org.talegraph.engine.row.Rows;
import org.talegraph.engine.row.Slots;

/**
 * {@code OPTIONAL}: a batch flows through the inner steps, and its rows that come to nothing are
 * kept as they are.
 */
public final class OptionalJoin implements Step {
  /** While a batch has no more matches than this, its rows keep their order. */
  private static final int MOST_ORDERED = 8 * Batch.MOST_ROWS;

  private final Pipeline inner;
  private final int tag;
  private final Uses uses;
  private final Meter meter;

  /** The slot {@code tag} is this step's own. */
  public OptionalJoin(Pipeline inner, int tag, Meter meter) {
    this.inner = inner;
    this.tag = tag;
    this.uses =
        new Uses(Slots.NONE, inner.uses().writes(), inner.uses().all(), inner.uses().fixed());
    this.meter = meter;
  }

  @Override
  public Uses uses() {
    return uses;
  }

  @Override
  public Rows open(Rows input, Slots wanted) {
    Slots added = uses.writes().and(wanted);
    return input.flatMap(
        rows ->
            join(
                rows.only(wanted),
                inner.open(Rows.of(rows.only(uses.all()).tagged(tag)), added.with(tag)),
                added));
  }

  private Rows join(Batch rows, Rows matches, Slots added) {
    Collected early = new Collected(added.with(tag), meter);
    int[] matched = new int[rows.size()];
    Rows marked =
        matches.map(
            batch -> {
              int[] tags = batch.column(tag);
              for (int i = 0; i < batch.size(); i++) {
                matched[tags[i]] = 1;
              }
              return batch;
            });
    Supplier<Batch> unmatched = () -> rows.tagged(tag).only(added.with(tag)).where(matched, 0);
    while (early.size() <= MOST_ORDERED) {
      Batch batch = marked.next();
      if (batch == null) {
        early.add(unmatched.get());
        Batch all = early.drain();
        int[] order = Groups.of(all.column(tag), all.size(), rows.size()).members();
        return Rows.of(all.pick(order, all.size())).map(found -> merged(rows, found, added));
      }
      early.add(batch);
    }
    return Rows.concat(
            List.of(Rows.of(early.drain()), marked, Rows.later(() -> Rows.of(unmatched.get())))
                .iterator())
        .map(found -> merged(rows, found, added));
  }

  private Batch merged(Batch rows, Batch found, Slots added) {
    int[] slots = added.toArray();
    return rows.pick(found.column(tag), found.size()).with(slots, found.columns(slots));
  }
}
