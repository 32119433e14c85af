package org.talegraph.engine.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.talegraph.engine.row.Batch;
import org.talegraph.engine.row.Meter;
import org.talegraph.engine.row.Slots;

/**
 * Orders steps by running them on a sample. From each of the most promising first steps it goes on
 * with the step that leaves the fewest rows for its cost, and the cheapest such walk wins. Samples
 * are evenly spread and not random, so the same query always gives its rows in the same order.
 */
final class Planner {
  private static final int MOST_WALKS = 6;
  private static final int MOST_OPTIONS = 24;

  /** Below this cost, another walk would take longer than it could save. */
  private static final double CHEAP = 5000;

  /** What is assumed of a step that was not tried. */
  private static final double UNKNOWN_COST = 8;

  private static final double UNKNOWN_GROWTH = 1.5;

  /** A step's estimate holds until another of its variables is bound. */
  private record Asked(int step, Slots bound) {}

  private record Option(int step, Optional<Estimate> estimate, double score) {}

  /** A beginning of an order. It cannot go on once its sample is empty. */
  private record Walk(List<Integer> order, BitSet done, Batch sample, double rows, double cost) {}

  private final List<Step> steps;
  private final List<Slots> mentioned;
  private final Precedence precedence;
  private final Slots filtered;
  private final Meter meter;

  Planner(List<Step> steps, Meter meter) {
    List<Uses> uses = steps.stream().map(Step::uses).toList();
    this.steps = steps;
    this.mentioned = uses.stream().map(Uses::all).toList();
    this.precedence = new Precedence(uses, meter);
    this.filtered =
        uses.stream()
            .filter(step -> step.writes().isEmpty())
            .map(Uses::reads)
            .reduce(Slots.NONE, Slots::or);
    this.meter = meter;
  }

  /**
   * At least one of the steps that are not done, in the order in which to run them on such rows.
   */
  List<Integer> order(BitSet done, Batch rows) {
    List<Integer> ready = ready(done);
    boolean noChoice =
        ready.size() == 1
            && (done.cardinality() + 1 == steps.size()
                || steps.get(ready.getFirst()).uses().fixed());
    return noChoice ? ready : best(done, rows).order;
  }

  Estimate estimate(Batch sample) {
    Walk walk = best(new BitSet(), sample);
    return new Estimate(walk.rows / sample.size(), total(walk) / sample.size(), () -> walk.sample);
  }

  private Walk best(BitSet done, Batch rows) {
    Walk start = new Walk(List.of(), done, rows.sample(Estimate.SAMPLE_ROWS), rows.size(), 0);
    Walk best = start;
    double least = Double.POSITIVE_INFINITY;
    for (Option first : options(start, new HashMap<>()).stream().limit(MOST_WALKS).toList()) {
      if (least < CHEAP || (first.estimate.isEmpty() && !best.order.isEmpty())) {
        break;
      }
      Map<Asked, Option> asked = new HashMap<>();
      Walk walk = take(start, first.step, first.estimate);
      while (walk.sample.size() > 0 && remaining(walk) > 0 && walk.cost < least) {
        int step = options(walk, asked).getFirst().step;
        walk = take(walk, step, steps.get(step).estimate(walk.sample));
      }
      if (best.order.isEmpty() || total(walk) < least) {
        best = walk;
        least = total(walk);
      }
      if (first.estimate.isEmpty()) {
        break;
      }
    }
    return best;
  }

  private Walk take(Walk walk, int step, Optional<Estimate> estimate) {
    List<Integer> order = new ArrayList<>(walk.order);
    order.add(step);
    BitSet done = (BitSet) walk.done.clone();
    done.set(step);
    double growth = estimate.map(Estimate::growth).orElse(UNKNOWN_GROWTH);
    // That none of a sample passed shows only that few rows do.
    double rows = Math.max(walk.rows * growth, (walk.rows / walk.sample.size() - 1) / 2);
    return new Walk(
        order,
        done,
        estimate.map(tried -> tried.sample().get()).orElse(Batch.ofSize(0)),
        rows,
        walk.cost + walk.rows * estimate.map(Estimate::cost).orElse(UNKNOWN_COST) + rows);
  }

  private double total(Walk walk) {
    return walk.cost + walk.rows * UNKNOWN_COST * remaining(walk);
  }

  private int remaining(Walk walk) {
    return steps.size() - walk.done.cardinality();
  }

  /** The best first. */
  private List<Option> options(Walk walk, Map<Asked, Option> asked) {
    Slots bound = walk.sample.slots();
    return ready(walk.done).stream()
        .sorted(Comparator.comparing(step -> !mentioned.get(step).meets(bound)))
        .limit(MOST_OPTIONS)
        .map(
            step ->
                asked.computeIfAbsent(
                    new Asked(step, mentioned.get(step).and(bound)),
                    question -> option(step, walk.sample, bound)))
        .sorted(Comparator.comparingDouble(Option::score))
        .toList();
  }

  private Option option(int step, Batch sample, Slots bound) {
    meter.check();
    Optional<Estimate> estimate = steps.get(step).estimate(sample);
    double change = estimate.map(Estimate::growth).orElse(UNKNOWN_GROWTH) - 1;
    double cost = estimate.map(Estimate::cost).orElse(UNKNOWN_COST);
    // A step is worth a little more if it binds what a filter waits for.
    if (steps.get(step).uses().writes().minus(bound).meets(filtered)) {
      change -= 0.25;
    }
    return new Option(step, estimate, change < 0 ? change / cost : change + cost / 1000);
  }

  private List<Integer> ready(BitSet done) {
    Slots certain =
        done.stream()
            .mapToObj(step -> steps.get(step).uses().joins())
            .reduce(Slots.NONE, Slots::or);
    return IntStream.range(0, steps.size())
        .filter(step -> precedence.isReady(step, done, certain))
        .boxed()
        .toList();
  }
}
