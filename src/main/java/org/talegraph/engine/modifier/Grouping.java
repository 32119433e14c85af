package org.talegraph.engine.modifier;

import java.util.List;
import java.util.stream.Stream;
import org.talegraph.engine.expression.Evaluator;
import org.talegraph.engine.plan.Source;
import org.talegraph.engine.row.Batch;
import org.talegraph.engine.row.Meter;
import org.talegraph.engine.row.Rows;
import org.talegraph.engine.row.Slots;
import org.talegraph.engine.row.Tuples;

/** {@code GROUP BY}, and the one group of a query that only aggregates. */
public final class Grouping {
  /** The slot is where the grouped rows have the value. */
  public record Key(Evaluator value, int slot) {}

  private final List<Key> keys;
  private final List<Aggregate> aggregates;
  private final Meter meter;

  public Grouping(List<Key> keys, List<Aggregate> aggregates, Meter meter) {
    this.keys = keys;
    this.aggregates = aggregates;
    this.meter = meter;
  }

  /** Those of the keys that are {@code certain} are terms of the release in every row. */
  public Source of(Source source, Slots certain) {
    Slots all =
        Slots.of(keys.stream().mapToInt(Key::slot).toArray())
            .with(aggregates.stream().mapToInt(Aggregate::slot).toArray());
    return new Source(certain, all, wanted -> Rows.of(grouped(source)));
  }

  private Batch grouped(Source source) {
    Slots read =
        Stream.concat(
                keys.stream().map(Key::value),
                aggregates.stream().flatMap(one -> one.arguments().stream()))
            .map(value -> value.uses().all())
            .reduce(Slots.NONE, Slots::or);
    Tuples groups = new Tuples(keys.size(), meter);
    List<Aggregate.Tally> tallies =
        aggregates.stream().map(aggregate -> aggregate.new Tally()).toList();
    source
        .open(read)
        .forEach(
            rows -> {
              int[][] values =
                  keys.stream().map(key -> key.value.values(rows)).toArray(int[][]::new);
              int[] numbers = groups.add(values, rows.size());
              tallies.forEach(tally -> tally.add(rows, numbers, groups.size()));
            });
    boolean oneEmptyGroup = groups.size() == 0 && keys.isEmpty();
    Batch result = Batch.ofSize(oneEmptyGroup ? 1 : groups.size());
    meter.hold((long) Integer.BYTES * result.size() * (keys.size() + aggregates.size()));
    for (int i = 0; i < keys.size(); i++) {
      result = result.with(keys.get(i).slot, groups.column(i));
    }
    for (int i = 0; i < aggregates.size(); i++) {
      Aggregate aggregate = aggregates.get(i);
      int[] values =
          oneEmptyGroup ? new int[] {aggregate.ofNoRows()} : tallies.get(i).finish(groups.size());
      result = result.with(aggregate.slot(), values);
    }
    groups.release();
    return result;
  }
}
