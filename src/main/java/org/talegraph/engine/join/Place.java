package org.talegraph.engine.join;

/** One place of a pattern: a variable, or else a term. */
public record Place(int slot, int term) {
  public static Place variable(int slot) {
    return new Place(slot, 0);
  }

  public static Place constant(int term) {
    return new Place(-1, term);
  }

  public boolean isVariable() {
    return slot >= 0;
  }

  /** What stands in this place for a row: a term, or 0. The column is that of {@link #slot}. */
  int in(int[] column, int row) {
    return column[row] | term;
  }
}
