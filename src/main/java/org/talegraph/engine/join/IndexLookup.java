package org.talegraph.engine.join;

import org.talegraph.engine.row.Batch;

/** Finds the values that go with a row. */
interface IndexLookup {
  /** The slot of each value that a match has; -1 where there is no variable. */
  int[] slots();

  Matches in(Batch rows);

  /** The matches of one row at a time. */
  interface Matches {
    /** Turns to a row, and counts its matches. */
    int find(int row);

    /** Copies one value of some of the matches, by its position in {@link IndexLookup#slots}. */
    void read(int value, int from, int count, int[] target, int at);
  }
}
