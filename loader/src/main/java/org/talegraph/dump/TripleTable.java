package org.talegraph.dump;

import java.util.Arrays;

/** Rows of three term numbers. Millions of them sort in linear time and in little memory. */
public final class TripleTable {
  private final int[] cells;

  TripleTable(int[] cells) {
    this.cells = cells;
  }

  public int rows() {
    return cells.length / 3;
  }

  public int get(int row, int column) {
    return cells[3 * row + column];
  }

  /** Whether a row begins with the same {@code columns} numbers as the row before it. */
  public boolean continues(int row, int columns) {
    return row > 0
        && Arrays.equals(
            cells, 3 * row, 3 * row + columns, cells, 3 * row - 3, 3 * row - 3 + columns);
  }

  /** The same rows with each number {@code n} replaced by {@code numbers[n]}. */
  public TripleTable renumbered(int[] numbers) {
    return new TripleTable(Arrays.stream(cells).map(number -> numbers[number]).toArray());
  }

  /** The same rows, ordered by three columns; the columns themselves stay where they are. */
  public TripleTable sorted(int first, int second, int third) {
    int bound = Arrays.stream(cells).max().orElse(0) + 1;
    return by(third, bound).by(second, bound).by(first, bound);
  }

  /** A stable counting sort. */
  private TripleTable by(int column, int bound) {
    int[] next = new int[bound + 1];
    for (int row = 0; row < rows(); row++) {
      next[get(row, column) + 1]++;
    }
    for (int number = 1; number < next.length; number++) {
      next[number] += next[number - 1];
    }
    int[] sorted = new int[cells.length];
    for (int row = 0; row < rows(); row++) {
      System.arraycopy(cells, 3 * row, sorted, 3 * next[get(row, column)]++, 3);
    }
    return new TripleTable(sorted);
  }
}
