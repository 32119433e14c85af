package org.talegraph.engine.join;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.talegraph.engine.plan.Source;
import org.talegraph.engine.plan.Step;
import org.talegraph.engine.plan.Uses;
import org.talegraph.engine.row.Batch;
import org.talegraph.engine.row.Collected;
import org.talegraph.engine.row.Groups;
import org.talegraph.engine.row.Meter;
import org.talegraph.engine.row.Slots;
import org.talegraph.engine.row.Tuples;
import org.talegraph.index.Matches;

/**
 * The rows of a table that agree with a row. The table is made when first needed, and hashed on the
 * variables that rows bind.
 */
public final class TableLookup implements IndexLookup {
  /** One hash table is kept for each choice among these variables that some row binds. */
  private static final int MOST_KEYS = 4;

  private record Index(Tuples keys, Groups rows) {}

  private final Source source;
  private final int[] slots;
  private final Meter meter;
  private final Map<Slots, Index> indexes = new HashMap<>();
  private @Nullable Batch table;
  private Slots full = Slots.NONE;

  private TableLookup(Source source, Slots columns, Meter meter) {
    this.source = source;
    this.slots = columns.toArray();
    this.meter = meter;
  }

  public static Step join(Source source, @Nullable Probe probe, Meter meter) {
    Uses uses = source.uses();
    return new LookupJoin(
        new TableLookup(source, uses.writes(), meter),
        new Uses(uses.joins(), uses.sets(), Slots.NONE, false),
        probe,
        meter);
  }

  /**
   * Tells of each row whether MINUS removes it: whether it agrees with a row of the source on at
   * least one of the {@code shared} variables, and differs on none.
   */
  public static Function<Batch, IntPredicate> excluding(Source source, Slots shared, Meter meter) {
    TableLookup lookup = new TableLookup(source, shared, meter);
    return rows -> lookup.new Found(rows)::isExcluded;
  }

  @Override
  public int[] slots() {
    return slots;
  }

  @Override
  public Matches in(Batch rows) {
    return new Found(rows);
  }

  private Batch table() {
    if (table == null) {
      table = Collected.all(source.open(Slots.of(slots)), Slots.of(slots), meter);
      full = table.boundThroughout(Slots.of(slots));
    }
    return table;
  }

  private Index index(int[] keys) {
    int size = table().size();
    meter.hold(2L * Integer.BYTES * size);
    Tuples tuples = new Tuples(keys.length, meter);
    int[] numbers = tuples.add(table().columns(keys), size);
    return new Index(tuples, Groups.of(numbers, size, tuples.size()));
  }

  private final class Found implements Matches {
    private final int[][] values = table().columns(slots);
    private final Batch rows;
    private final int[] keys;
    private final int[][] keyColumns;

    /** The other variables that both have, in the rows and in the table. */
    private final int[][] ours;

    private final int[][] theirs;
    private int choice = -1;
    private int[][] chosenColumns = new int[0][];
    private @Nullable Index index;
    private int[] members = new int[0];
    private int start;
    private int end;

    Found(Batch rows) {
      Slots shared = rows.slots().and(Slots.of(slots));
      this.rows = rows;
      this.keys = Arrays.stream(shared.and(full).toArray()).limit(MOST_KEYS).toArray();
      this.keyColumns = rows.columns(keys);
      int[] others = shared.minus(Slots.of(keys)).toArray();
      this.ours = rows.columns(others);
      this.theirs = table().columns(others);
    }

    @Override
    public int find(int row) {
      turnTo(row);
      if (ours.length > 0) {
        meter.check();
        members =
            Arrays.stream(members, start, end)
                .filter(member -> agreement(row, member) >= 0)
                .toArray();
        start = 0;
        end = members.length;
      }
      return end - start;
    }

    @Override
    public void read(int value, int from, int count, int[] target, int at) {
      for (int i = 0; i < count; i++) {
        target[at + i] = values[value][members[start + from + i]];
      }
    }

    boolean isExcluded(int row) {
      meter.check();
      turnTo(row);
      for (int at = start; at < end && (choice != 0 || ours.length > 0); at++) {
        if (agreement(row, members[at]) >= (choice == 0 ? 1 : 0)) {
          return true;
        }
      }
      return false;
    }

    private void turnTo(int row) {
      int bound = 0;
      for (int key = 0; key < keys.length; key++) {
        bound |= keyColumns[key][row] == 0 ? 0 : 1 << key;
      }
      if (index == null || bound != choice) {
        index = choose(bound);
      }
      int number = index.keys.find(chosenColumns, row);
      members = index.rows.members();
      start = number < 0 ? 0 : index.rows.starts()[number];
      end = number < 0 ? 0 : index.rows.starts()[number + 1];
    }

    private Index choose(int bound) {
      int[] chosen =
          IntStream.range(0, keys.length)
              .filter(key -> (bound >> key & 1) != 0)
              .map(key -> keys[key])
              .toArray();
      choice = bound;
      chosenColumns = rows.columns(chosen);
      return indexes.computeIfAbsent(Slots.of(chosen), any -> index(chosen));
    }

    /** On how many of the other variables two rows agree; -1 if they differ on one. */
    private int agreement(int row, int member) {
      int agreed = 0;
      for (int i = 0; i < ours.length; i++) {
        if (ours[i][row] != 0 && theirs[i][member] != 0) {
          if (ours[i][row] != theirs[i][member]) {
            return -1;
          }
          agreed++;
        }
      }
      return agreed;
    }
  }
}
