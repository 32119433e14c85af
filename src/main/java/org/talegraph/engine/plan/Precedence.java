package org.talegraph.engine.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.talegraph.engine.row.Meter;
import org.talegraph.engine.row.Slots;

/** Which steps of a pipeline must come before which, for the rows to stay the same. */
final class Precedence {
  /** For each step, those that were written before it and must stay there. */
  private final List<BitSet> after = new ArrayList<>();

  /** For each step, the variables that some step, whichever, must have bound before it. */
  private final List<Slots> needs = new ArrayList<>();

  Precedence(List<Uses> steps, Meter meter) {
    List<Slots> uncertain = new ArrayList<>();
    List<Slots> writes = steps.stream().map(Uses::writes).toList();
    Slots certain = Slots.NONE;
    for (int step = 0; step < steps.size(); step++) {
      meter.check();
      Uses uses = steps.get(step);
      needs.add(uses.sensitive().and(certain));
      uncertain.add(uses.sensitive().minus(certain));
      BitSet earlier = new BitSet();
      for (int other = 0; other < step; other++) {
        earlier.set(
            other,
            uses.fixed()
                || steps.get(other).fixed()
                || uncertain.get(step).meets(writes.get(other))
                || uncertain.get(other).meets(writes.get(step)));
      }
      after.add(earlier);
      certain = certain.or(uses.joins());
    }
  }

  /** The first step that is not done is always ready. */
  boolean isReady(int step, BitSet done, Slots certain) {
    BitSet waiting = (BitSet) after.get(step).clone();
    waiting.andNot(done);
    return !done.get(step) && waiting.isEmpty() && needs.get(step).minus(certain).isEmpty();
  }
}
