package org.talegraph.record;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.apache.jena.graph.Node;

/** The values that one field has in each record. A record is known by its place in id order. */
public final class Column {
  private final List<Value> values;
  private final int[] starts;
  private final int[] ordinals;

  /** For some records, the terms of their values in the order in which they are to be shown. */
  private final Map<Integer, List<Node>> sequences;

  private Column(
      List<Value> values, int[] starts, int[] ordinals, Map<Integer, List<Node>> sequences) {
    this.sequences = sequences;
    this.values = values;
    this.starts = starts;
    this.ordinals = ordinals;
  }

  /** The column in which each record has the values whose terms it is linked to. */
  static Column of(
      List<Value> values, Links links, int records, Map<Integer, List<Node>> sequences) {
    int[] ordinalOfNode = new int[links.nodes().size()];
    Arrays.fill(ordinalOfNode, -1);
    for (int ordinal = 0; ordinal < values.size(); ordinal++) {
      for (var term : values.get(ordinal).terms()) {
        ordinalOfNode[links.number(term)] = ordinal;
      }
    }
    LongStream.Builder packed = LongStream.builder();
    links.forEach(
        (record, node) -> {
          if (ordinalOfNode[node] >= 0) {
            packed.add((long) record << Integer.SIZE | ordinalOfNode[node]);
          }
        });
    long[] pairs = packed.build().toArray();
    Arrays.sort(pairs);

    int[] starts = new int[records + 1];
    int[] ordinals = new int[pairs.length];
    int length = 0;
    for (int i = 0; i < pairs.length; i++) {
      if (i == 0 || pairs[i] != pairs[i - 1]) {
        starts[(int) (pairs[i] >>> Integer.SIZE) + 1]++;
        ordinals[length++] = (int) pairs[i];
      }
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    return new Column(values, starts, ordinals, sequences);
  }

  /** The distinct values, in the natural order of their keys. */
  public List<Value> values() {
    return values;
  }

  /** The places in {@link #values()} of a record's values, ascending. */
  public int[] ordinals(int record) {
    return Arrays.copyOfRange(ordinals, starts[record], starts[record + 1]);
  }

  /** The same in the record's own order, if it has one. */
  public int[] asShown(int record) {
    List<Node> sequence = sequences.isEmpty() ? null : sequences.get(record);
    if (sequence == null) {
      return ordinals(record);
    }
    return Arrays.stream(ordinals(record))
        .boxed()
        .sorted(
            Comparator.comparing(
                ordinal ->
                    values.get(ordinal).terms().stream()
                        .mapToInt(sequence::indexOf)
                        .filter(place -> place >= 0)
                        .min()
                        .orElse(sequence.size())))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  public List<Value> of(int record) {
    List<Value> own = new ArrayList<>(starts[record + 1] - starts[record]);
    for (int i = starts[record]; i < starts[record + 1]; i++) {
      own.add(values.get(ordinals[i]));
    }
    return own;
  }
}
