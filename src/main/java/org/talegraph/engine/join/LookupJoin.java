package org.talegraph.engine.join;

import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.talegraph.engine.plan.Estimate;
import org.talegraph.engine.plan.Step;
import org.talegraph.engine.plan.Uses;
import org.talegraph.engine.row.Batch;
import org.talegraph.engine.row.Meter;
import org.talegraph.engine.row.Rows;
import org.talegraph.engine.row.Slots;

/** Gives each row once for each match that a lookup finds for it. */
final class LookupJoin implements Step {
  private static final int FEWEST_ROWS = 64;
  private static final double LOOKUP_COST = 4;

  private final IndexLookup lookup;
  private final Uses uses;
  private final @Nullable Probe probe;
  private final Meter meter;

  LookupJoin(IndexLookup lookup, Uses uses, @Nullable Probe probe, Meter meter) {
    this.lookup = lookup;
    this.uses = uses;
    this.probe = probe;
    this.meter = meter;
  }

  @Override
  public Uses uses() {
    return uses;
  }

  @Override
  public Rows open(Rows input, Slots wanted) {
    return input.flatMap(rows -> new Cursor(rows, wanted));
  }

  @Override
  public Optional<Estimate> estimate(Batch sample) {
    IndexLookup.Matches matches = lookup.in(sample);
    long[] ends = new long[sample.size()];
    long total = 0;
    for (int row = 0; row < ends.length; row++) {
      total += matches.find(row);
      ends[row] = total;
    }
    return Optional.of(
        new Estimate(
            (double) total / sample.size(), LOOKUP_COST, () -> spread(sample, matches, ends)));
  }

  private Batch spread(Batch sample, IndexLookup.Matches matches, long[] ends) {
    long total = ends[ends.length - 1];
    Output out = new Output((int) Math.min(total, Estimate.SAMPLE_ROWS), slot -> true);
    int row = -1;
    for (int i = 0; i < out.sources.length; i++) {
      long place = (long) ((i + 0.5) * total / out.sources.length);
      int before = row;
      while (row < 0 || ends[row] <= place) {
        row++;
      }
      if (row != before) {
        matches.find(row);
      }
      out.add(matches, row, (int) (place - (row == 0 ? 0 : ends[row - 1])), 1);
    }
    return out.joinedTo(sample);
  }

  /** The matches that make one batch. */
  private final class Output {
    private final int[] sources;
    private final int[] positions;
    private final int[][] values;
    private int size;

    Output(int capacity, IntPredicate wanted) {
      int[] slots = lookup.slots();
      sources = new int[capacity];
      positions =
          IntStream.range(0, slots.length)
              .filter(i -> slots[i] >= 0 && wanted.test(slots[i]))
              .toArray();
      values = new int[positions.length][capacity];
    }

    void add(IndexLookup.Matches matches, int row, int from, int count) {
      for (int i = 0; i < positions.length; i++) {
        matches.read(positions[i], from, count, values[i], size);
      }
      for (int i = 0; i < count; i++) {
        sources[size++] = row;
      }
    }

    /** A value that the row had stays, since the match may spell the same number otherwise. */
    Batch joinedTo(Batch rows) {
      Batch joined = rows.pick(sources, size);
      for (int i = 0; i < positions.length; i++) {
        int slot = lookup.slots()[positions[i]];
        if (joined.has(slot)) {
          int[] had = joined.column(slot);
          for (int row = 0; row < size; row++) {
            values[i][row] = had[row] == 0 ? values[i][row] : had[row];
          }
        }
        joined = joined.with(slot, values[i]);
      }
      return joined;
    }
  }

  /** Batches start small and grow, so that a query with a limit does little more than it must. */
  private final class Cursor implements Rows {
    private final Batch rows;
    private final Batch carried;
    private final Slots filled;
    private final IndexLookup.Matches matches;
    private int capacity;
    private int row = -1;
    private int count;
    private int taken;

    Cursor(Batch rows, Slots wanted) {
      this.rows = rows;
      this.carried = rows.only(wanted);
      this.filled = wanted.minus(rows.boundThroughout(uses.writes()));
      this.matches = lookup.in(rows);
      this.capacity = Math.max(FEWEST_ROWS, rows.size());
      meter.hold(rows.bytes());
    }

    @Override
    public @Nullable Batch next() {
      meter.check();
      if (taken == count && !advance()) {
        return null;
      }
      Output out = new Output(capacity, filled::has);
      do {
        int more = Math.min(count - taken, capacity - out.size);
        out.add(matches, row, taken, more);
        taken += more;
      } while (out.size < capacity && advance());
      capacity = Math.min(Batch.MOST_ROWS, 4 * capacity);
      return out.joinedTo(carried);
    }

    /** Moves to the next row that has a match. */
    private boolean advance() {
      while (row + 1 < rows.size()) {
        count = matches.find(++row);
        count = probe == null ? count : probe.limit(count, rows, row);
        taken = 0;
        if (count > 0) {
          return true;
        }
      }
      if (row < rows.size()) {
        row++;
        meter.hold(-rows.bytes());
      }
      return false;
    }
  }
}
