package org.talegraph.engine.row;

import java.util.Arrays;

/** A list of ints that counts its memory as it grows. */
public final class Ints {
  private static final int FIRST_CAPACITY = 16;

  private final Meter meter;
  private int[] cells = new int[FIRST_CAPACITY];
  private int size;

  public Ints(Meter meter) {
    this.meter = meter;
  }

  public int size() {
    return size;
  }

  public int get(int index) {
    return cells[index];
  }

  /** The list's own array, which may be longer than it, and is replaced when it grows. */
  public int[] cells() {
    return cells;
  }

  public void add(int number) {
    reserve(size + 1L);
    cells[size++] = number;
  }

  public void add(int[] numbers, int count) {
    reserve((long) size + count);
    System.arraycopy(numbers, 0, cells, size, count);
    size += count;
  }

  /** Cuts the list, or fills it up with zeros. */
  public void resize(int length) {
    reserve(length);
    Arrays.fill(cells, Math.min(size, length), length, 0);
    size = length;
  }

  /** Empties the list and gives back its memory. An array that was handed out stays as it is. */
  public void release() {
    meter.hold((long) Integer.BYTES * (FIRST_CAPACITY - cells.length));
    cells = new int[FIRST_CAPACITY];
    size = 0;
  }

  private void reserve(long length) {
    if (length > cells.length) {
      long capacity = Math.max(length, cells.length + cells.length / 2L);
      meter.hold(Integer.BYTES * (capacity - cells.length));
      if (capacity >= Integer.MAX_VALUE) {
        throw new OutOfMemoryError("More rows than an array can hold");
      }
      cells = Arrays.copyOf(cells, (int) capacity);
    }
  }
}
