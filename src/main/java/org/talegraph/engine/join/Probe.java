package org.talegraph.engine.join;

import java.util.BitSet;
import org.talegraph.engine.row.Batch;

/** Lets EXISTS look at the first few matches of each row, and tells which rows had more. */
public final class Probe {
  private final int tag;
  private final BitSet cut = new BitSet();
  private int most = Integer.MAX_VALUE;

  /** Each row carries its number in the slot {@code tag}. */
  public Probe(int tag) {
    this.tag = tag;
  }

  public int tag() {
    return tag;
  }

  /** Begins a round in which a join gives a row so many matches at most. */
  public void allow(int matches) {
    most = matches;
    cut.clear();
  }

  public boolean wasCut(int row) {
    return cut.get(row);
  }

  int limit(int matches, Batch rows, int row) {
    if (matches > most) {
      cut.set(rows.column(tag)[row]);
    }
    return Math.min(matches, most);
  }
}
