package org.talegraph.engine.row;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Some rows, as a column of term numbers for each variable. 0 is unbound, and so is all of a column
 * that is absent. Columns are shared between batches, so none may be changed, and one may be longer
 * than the batch.
 */
public final class Batch {
  /** Large enough to spread the cost of a call, and small enough for the processor's cache. */
  public static final int MOST_ROWS = 4096;

  /** The one row that binds nothing, from which every query starts. */
  public static final Batch UNIT = ofSize(1);

  private static final int[] UNBOUND = new int[MOST_ROWS];
  private static final int[] COUNTING = IntStream.range(0, MOST_ROWS).toArray();

  private final int size;
  private final int[] @Nullable [] columns;

  private Batch(int size, int[] @Nullable [] columns) {
    this.size = size;
    this.columns = columns;
  }

  public static Batch ofSize(int size) {
    return new Batch(size, new int[0][]);
  }

  public int size() {
    return size;
  }

  public boolean has(int slot) {
    return slot >= 0 && slot < columns.length && columns[slot] != null;
  }

  public int[] column(int slot) {
    if (has(slot)) {
      return columns[slot];
    }
    return size <= MOST_ROWS ? UNBOUND : new int[size];
  }

  public int[][] columns(int[] slots) {
    int[][] chosen = new int[slots.length][];
    Arrays.setAll(chosen, i -> column(slots[i]));
    return chosen;
  }

  public Slots slots() {
    return Slots.of(IntStream.range(0, columns.length).filter(this::has).toArray());
  }

  /** Those of the slots that are bound in every row. */
  public Slots boundThroughout(Slots slots) {
    return Slots.of(Arrays.stream(slots.toArray()).filter(this::isFull).toArray());
  }

  public Batch with(int slot, int[] column) {
    int[][] more = Arrays.copyOf(columns, Math.max(columns.length, slot + 1));
    more[slot] = column;
    return new Batch(size, more);
  }

  public Batch with(int[] slots, int[][] added) {
    Batch more = this;
    for (int i = 0; i < slots.length; i++) {
      more = more.with(slots[i], added[i]);
    }
    return more;
  }

  /** With each row's own position in a column, by which what comes of the row is traced to it. */
  public Batch tagged(int slot) {
    return with(slot, COUNTING);
  }

  public Batch only(Slots kept) {
    int[][] fewer = new int[columns.length][];
    for (int slot = 0; slot < columns.length; slot++) {
      fewer[slot] = kept.has(slot) ? columns[slot] : null;
    }
    return new Batch(size, fewer);
  }

  /** The rows at the first {@code count} of these positions. */
  public Batch pick(int[] rows, int count) {
    if (count <= Math.min(size, MOST_ROWS) && Arrays.equals(rows, 0, count, COUNTING, 0, count)) {
      return new Batch(count, columns);
    }
    int[][] picked = new int[columns.length][];
    for (int slot = 0; slot < columns.length; slot++) {
      picked[slot] = has(slot) ? pick(columns[slot], rows, count) : null;
    }
    return new Batch(count, picked);
  }

  public static int[] pick(int[] column, int[] rows, int count) {
    int[] picked = new int[count];
    for (int i = 0; i < count; i++) {
      picked[i] = column[rows[i]];
    }
    return picked;
  }

  /** The rows that have {@code wanted} in a column of {@code marks}. */
  public Batch where(int[] marks, int wanted) {
    int[] rows = new int[size];
    int count = 0;
    for (int row = 0; row < size; row++) {
      rows[count] = row;
      count += marks[row] == wanted ? 1 : 0;
    }
    return pick(rows, count);
  }

  public Batch range(int from, int to) {
    int[][] part = new int[columns.length][];
    for (int slot = 0; slot < columns.length; slot++) {
      part[slot] = has(slot) ? Arrays.copyOfRange(columns[slot], from, to) : null;
    }
    return new Batch(to - from, part);
  }

  /** At most {@code most} rows, evenly spread. */
  public Batch sample(int most) {
    if (size <= most) {
      return this;
    }
    int[] rows = new int[most];
    Arrays.setAll(rows, i -> (int) ((long) i * size / most));
    return pick(rows, most);
  }

  public long bytes() {
    long bytes = 0;
    for (int[] column : columns) {
      bytes += column == null ? 0 : (long) Integer.BYTES * size;
    }
    return bytes;
  }

  private boolean isFull(int slot) {
    int[] column = column(slot);
    for (int row = 0; row < size; row++) {
      if (column[row] == 0) {
        return false;
      }
    }
    return true;
  }
}
