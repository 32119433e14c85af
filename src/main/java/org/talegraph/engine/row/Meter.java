package org.talegraph.engine.row;

/** The limits of one query. */
public interface Meter {
  /** Throws if the query was stopped. Any thread may call it. */
  void check();

  /** Counts bytes that the query now holds or, if negative, has let go. Throws past the limit. */
  void hold(long bytes);
}
