package org.talegraph.engine.row;

import java.util.Arrays;

/** Numbers the distinct tuples of ints from 0, in the order in which they are first seen. */
public final class Tuples {
  private static final int FIRST_BITS = 4;
  private static final int GOLDEN = 0x9E3779B9;

  private final int width;
  private final Meter meter;
  private final Ints cells;

  /** Each entry is a tuple's hash above its number plus one, so most probes read nothing else. */
  private long[] table = new long[1 << FIRST_BITS];

  private int shift = Integer.SIZE - FIRST_BITS;
  private int size;

  public Tuples(int width, Meter meter) {
    this.width = width;
    this.meter = meter;
    this.cells = new Ints(meter);
  }

  public int size() {
    return size;
  }

  /** The number of each row's tuple. One that is new gets the next number. */
  public int[] add(int[][] columns, int rows) {
    int[] hashes = hashes(columns, rows);
    int[] numbers = new int[rows];
    for (int row = 0; row < rows; row++) {
      int at = place(hashes[row], columns, row);
      numbers[row] = table[at] != 0 ? (int) table[at] - 1 : insert(at, hashes[row], columns, row);
    }
    return numbers;
  }

  /** The positions of the rows whose tuples are new, given what {@link #add} just returned. */
  public int[] fresh(int[] numbers, int sizeBefore) {
    int[] rows = new int[size - sizeBefore];
    int found = 0;
    for (int row = 0; found < rows.length; row++) {
      if (numbers[row] == sizeBefore + found) {
        rows[found++] = row;
      }
    }
    return rows;
  }

  /** Adds the rows, and gives the positions of those whose tuples are new. */
  public int[] addNew(int[][] columns, int rows) {
    int before = size;
    return fresh(add(columns, rows), before);
  }

  /** The number of a row's tuple, or -1. */
  public int find(int[][] columns, int row) {
    int hash = 0;
    for (int[] column : columns) {
      hash = mixed(hash, column[row]);
    }
    return (int) table[place(hash, columns, row)] - 1;
  }

  public int get(int number, int index) {
    return cells.get(number * width + index);
  }

  /** One value of every tuple, by number. */
  public int[] column(int index) {
    int[] column = new int[size];
    Arrays.setAll(column, number -> get(number, index));
    return column;
  }

  /** Forgets every tuple, and gives back the memory. */
  public void release() {
    meter.hold((long) Long.BYTES * ((1 << FIRST_BITS) - table.length));
    cells.release();
    table = new long[1 << FIRST_BITS];
    shift = Integer.SIZE - FIRST_BITS;
    size = 0;
  }

  private static int[] hashes(int[][] columns, int rows) {
    int[] hashes = new int[rows];
    for (int[] column : columns) {
      for (int row = 0; row < rows; row++) {
        hashes[row] = mixed(hashes[row], column[row]);
      }
    }
    return hashes;
  }

  /** An odd factor keeps the hashes of single values apart, so they need no second look. */
  private static int mixed(int hash, int value) {
    return (Integer.rotateLeft(hash, 15) + value) * GOLDEN;
  }

  private int place(int hash, int[][] columns, int row) {
    int at = hash >>> shift;
    for (long entry = table[at]; entry != 0; entry = table[at]) {
      if ((int) (entry >>> Integer.SIZE) == hash
          && (width <= 1 || holds((int) entry - 1, columns, row))) {
        break;
      }
      at = (at + 1) & (table.length - 1);
    }
    return at;
  }

  private boolean holds(int number, int[][] columns, int row) {
    for (int i = 0; i < width; i++) {
      if (get(number, i) != columns[i][row]) {
        return false;
      }
    }
    return true;
  }

  private int insert(int at, int hash, int[][] columns, int row) {
    for (int[] column : columns) {
      cells.add(column[row]);
    }
    size++;
    table[at] = (long) hash << Integer.SIZE | size;
    if (size > table.length / 2) {
      grow();
    }
    return size - 1;
  }

  private void grow() {
    long[] old = table;
    meter.hold((long) Long.BYTES * old.length);
    table = new long[2 * old.length];
    shift--;
    for (long entry : old) {
      if (entry != 0) {
        int at = (int) (entry >>> Integer.SIZE) >>> shift;
        while (table[at] != 0) {
          at = (at + 1) & (table.length - 1);
        }
        table[at] = entry;
      }
    }
  }
}
