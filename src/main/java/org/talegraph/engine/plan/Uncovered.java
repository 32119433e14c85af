package org.talegraph.engine.plan;

/** The part of a query that is being compiled is one that the engine leaves to ARQ. */
public final class Uncovered extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Uncovered() {
    super(null, null, false, false);
  }
}
