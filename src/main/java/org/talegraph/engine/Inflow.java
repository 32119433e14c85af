package org.talegraph.engine;

import org.jspecify.annotations.Nullable;
import org.talegraph.engine.join.Probe;
import org.talegraph.engine.row.Slots;

/**
 * What flows into a part of a query from outside it.
 *
 * @param perRow whether ARQ runs the part anew for each such row. The engine runs it on many at
 *     once, so it can hold nothing that looks at all rows together
 * @param bound the variables that those rows may bind
 * @param substituted those of them that ARQ writes into the part's own text, subqueries included
 * @param probe that of the EXISTS in which the part directly lies
 */
record Inflow(boolean perRow, Slots bound, Slots substituted, @Nullable Probe probe) {
  static final Inflow NONE = new Inflow(false, Slots.NONE, Slots.NONE, null);

  /**
   * For a branch of a union, or the right side of an OPTIONAL, after steps that may bind {@code
   * more}.
   */
  Inflow substituting(Slots more, @Nullable Probe obeyed) {
    return new Inflow(true, bound.or(more), bound.or(more), obeyed);
  }

  /** For the pattern of an EXISTS or a subquery. */
  Inflow passing(Slots more, @Nullable Probe obeyed) {
    return new Inflow(true, bound.or(more), substituted, obeyed);
  }
}
