package org.talegraph.engine.row;

import java.util.ArrayList;
import java.util.List;

/** Rows that are held in memory. */
public final class Collected {
  private final int[] slots;
  private final List<Ints> columns = new ArrayList<>();
  private int size;

  public Collected(Slots kept, Meter meter) {
    this.slots = kept.toArray();
    for (int i = 0; i < slots.length; i++) {
      columns.add(new Ints(meter));
    }
  }

  public static Batch all(Rows rows, Slots kept, Meter meter) {
    Collected all = new Collected(kept, meter);
    rows.forEach(all::add);
    return all.batch();
  }

  public int size() {
    return size;
  }

  public void add(Batch rows) {
    for (int i = 0; i < slots.length; i++) {
      columns.get(i).add(rows.column(slots[i]), rows.size());
    }
    if (size > Integer.MAX_VALUE / 2) {
      throw new OutOfMemoryError("More rows than an array can hold");
    }
    size += rows.size();
  }

  public Batch batch() {
    return Batch.ofSize(size).with(slots, columns.stream().map(Ints::cells).toArray(int[][]::new));
  }

  /** Hands over the rows, which no longer count as held, and starts again with none. */
  public Batch drain() {
    Batch all = batch();
    columns.forEach(Ints::release);
    size = 0;
    return all;
  }
}
