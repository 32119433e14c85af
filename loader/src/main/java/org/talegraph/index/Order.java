package org.talegraph.index;

import java.io.IOException;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.talegraph.record.Column;
import org.talegraph.record.NaturalOrder;
import org.talegraph.record.Records;

/** All records in the order of one field. Those that lack it come last in both directions. */
final class Order {
  private final int[] records;
  private final int withValue;

  private Order(int[] records, int withValue) {
    this.records = records;
    this.withValue = withValue;
  }

  static Order byId(int size) {
    return new Order(IntStream.range(0, size).toArray(), size);
  }

  static Order byLabel(List<Records.Entry> entries) {
    List<Integer> numbers = IntStream.range(0, entries.size()).boxed().toList();
    List<Integer> sorted = NaturalOrder.sort(numbers, number -> entries.get(number).label());
    return new Order(sorted.stream().mapToInt(Integer::intValue).toArray(), entries.size());
  }

  /** By each record's least value, and then by id. */
  static Order by(Column column, int size) {
    IntUnaryOperator least =
        record -> {
          int[] ordinals = column.ordinals(record);
          return ordinals.length == 0 ? Integer.MAX_VALUE : ordinals[0];
        };
    int[] records =
        IntStream.range(0, size)
            .mapToLong(record -> (long) least.applyAsInt(record) << Integer.SIZE | record)
            .sorted()
            .mapToInt(pair -> (int) pair)
            .toArray();
    long withValue = IntStream.range(0, size).map(least).filter(o -> o < Integer.MAX_VALUE).count();
    return new Order(records, (int) withValue);
  }

  static Order read(DataInput in) throws IOException {
    return new Order(IntArrays.read(in), in.readVInt());
  }

  void write(DataOutput out) throws IOException {
    IntArrays.write(records, out);
    out.writeVInt(withValue);
  }

  int recordAt(int position, boolean descending) {
    return records[descending && position < withValue ? withValue - 1 - position : position];
  }
}
