package org.talegraph.engine.plan;

import org.talegraph.engine.row.Slots;

/**
 * What a step does with variables, which decides how far it may be moved.
 *
 * @param joins those that it binds in every row, as a join does: it gives the same rows whether or
 *     not they were bound before it
 * @param sets those that it binds in some other way: in some rows only, or to a computed term
 * @param reads those of which it matters whether they are bound before it
 * @param fixed whether it must keep its place among all the other steps
 */
public record Uses(Slots joins, Slots sets, Slots reads, boolean fixed) {
  public static Uses joining(Slots slots) {
    return new Uses(slots, Slots.NONE, Slots.NONE, false);
  }

  public static Uses reading(Slots slots, boolean fixed) {
    return new Uses(Slots.NONE, Slots.NONE, slots, fixed);
  }

  /** The uses of this and then of {@code next}, as those of a single step. */
  public Uses then(Uses next) {
    Slots allJoins = joins.or(next.joins.minus(sets));
    return new Uses(
        allJoins,
        writes().or(next.writes()).minus(allJoins),
        reads.or(next.reads.minus(joins)),
        fixed || next.fixed);
  }

  /** The uses of a union. */
  public Uses or(Uses other) {
    Slots both = joins.and(other.joins);
    return new Uses(
        both, writes().or(other.writes()).minus(both), reads.or(other.reads), fixed || other.fixed);
  }

  public Slots writes() {
    return joins.or(sets);
  }

  /** Those for which its place among the steps that bind them makes a difference. */
  public Slots sensitive() {
    return sets.or(reads);
  }

  public Slots all() {
    return writes().or(reads);
  }
}
