package org.talegraph.engine.plan;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.talegraph.engine.row.Batch;
import org.talegraph.engine.row.Meter;
import org.talegraph.engine.row.Rows;
import org.talegraph.engine.row.Slots;

/**
 * Steps that are written one after the other, and run in the cheapest order that gives the same
 * rows. That order is chosen when the first rows arrive, and only as far as they let one see.
 */
public final class Pipeline {
  private record Situation(BitSet done, Slots columns) {}

  private final List<Step> steps;
  private final Uses uses;
  private final Planner planner;
  private final Map<Situation, List<Integer>> plans = new HashMap<>();

  public Pipeline(List<Step> steps, Meter meter) {
    this.steps = List.copyOf(steps);
    this.uses = usesOf(steps);
    this.planner = new Planner(this.steps, meter);
  }

  public static Uses usesOf(List<Step> steps) {
    return steps.stream().map(Step::uses).reduce(Uses.joining(Slots.NONE), Uses::then);
  }

  public Uses uses() {
    return uses;
  }

  public Rows open(Rows input, Slots wanted) {
    return openRest(new BitSet(), input, wanted);
  }

  public Estimate estimate(Batch sample) {
    return planner.estimate(sample);
  }

  private Rows openRest(BitSet done, Rows input, Slots wanted) {
    if (done.cardinality() == steps.size()) {
      return input;
    }
    return Rows.later(
        () -> {
          Batch first = input.next();
          if (first == null) {
            return input;
          }
          Rows rows = Rows.concat(List.of(Rows.of(first), input).iterator());
          List<Integer> order =
              plans.computeIfAbsent(
                  new Situation(done, first.slots()), situation -> planner.order(done, first));
          BitSet planned = (BitSet) done.clone();
          order.forEach(planned::set);
          return openRest(planned, chain(order, rows, readBeyond(planned, wanted)), wanted);
        });
  }

  private Rows chain(List<Integer> order, Rows input, Slots wanted) {
    Deque<Slots> live = new ArrayDeque<>(List.of(wanted));
    for (int step : order.subList(1, order.size()).reversed()) {
      live.push(live.element().or(steps.get(step).uses().all()));
    }
    Rows rows = input;
    for (int step : order) {
      rows = steps.get(step).open(rows, live.pop());
    }
    return rows;
  }

  private Slots readBeyond(BitSet planned, Slots wanted) {
    return IntStream.range(0, steps.size())
        .filter(step -> !planned.get(step))
        .mapToObj(step -> steps.get(step).uses().all())
        .reduce(wanted, Slots::or);
  }
}
