package org.talegraph.engine.modifier;

import org.jspecify.annotations.Nullable;
import org.talegraph.engine.plan.Source;
import org.talegraph.engine.row.Batch;
import org.talegraph.engine.row.Meter;
import org.talegraph.engine.row.Rows;
import org.talegraph.engine.row.Slots;
import org.talegraph.engine.row.Tuples;

/** {@code DISTINCT}, {@code OFFSET} and {@code LIMIT}, which hand rows on as they come. */
public final class Subsets {
  private Subsets() {}

  public static Source distinct(Source source, Slots visible, Meter meter) {
    int[] slots = visible.toArray();
    return source.changed(
        wanted -> {
          Tuples seen = new Tuples(slots.length, meter);
          return source
              .open(visible)
              .map(
                  rows -> {
                    int[] fresh = seen.addNew(rows.columns(slots), rows.size());
                    return rows.only(visible.and(wanted)).pick(fresh, fresh.length);
                  });
        });
  }

  /** No row is asked for once the limit is reached. */
  public static Source slice(Source source, long offset, long limit) {
    return source.changed(
        wanted ->
            new Rows() {
              private final Rows input = source.open(wanted);
              private long toSkip = offset;
              private long toSend = limit;

              @Override
              public @Nullable Batch next() {
                while (toSend > 0) {
                  Batch rows = input.next();
                  if (rows == null) {
                    break;
                  }
                  int from = (int) Math.min(toSkip, rows.size());
                  int count = (int) Math.min(toSend, rows.size() - from);
                  toSkip -= from;
                  toSend -= count;
                  if (count > 0) {
                    return rows.range(from, from + count);
                  }
                }
                return null;
              }
            });
  }
}
