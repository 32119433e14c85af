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
    for (int column = 0; column < columns; column++) {
      if (row == 0 || get(row, column) != get(row - 1, column)) {
        return false;
      }
    }
    return true;
  }

  /** The same rows with each number {@code n} replaced by {@code numbers[n]}. */
  public TripleTable renumbered(int[] numbers) {
    return new TripleTable(Arrays.stream(cells).map(number -> numbers[number]).toArray());
  }

  /** The same rows, ordered by three columns; the columns themselves stay where they are. */
  public TripleTable sorted(int first, int second, int third) {
    return by(third).by(second).by(first);
  }

  /** A stable counting sort. */
  public TripleTable by(int column) {
    int bound = 0;
    for (int row = 0; row < rows(); row++) {
      bound = Math.max(bound, get(row, column) + 1);
    }
    int[] next = new int[bound + 1];
    for (int row = 0; row < rows(); row++) {
      next[get(row, column) + 1]++;
    }
    for (int number = 1; number < next.length; number++) {
      next[number] += next[number - 1];
    }
    int[] sorted = new int[cells.length];
    for (int row = 0; row < rows(); row++) {
      int at = 3 * next[get(row, column)]++;
      sorted[at] = get(row, 0);
      sorted[at + 1] = get(row, 1);
      sorted[at + 2] = get(row, 2);
    }
    return new TripleTable(sorted);
  }
}
