package org.talegraph.index;

import java.io.IOException;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;

/** Arrays of fixed-width numbers in an index file, which are read back with one copy. */
final class IntArrays {
  private IntArrays() {}

  static void write(int[] numbers, DataOutput out) throws IOException {
    out.writeVInt(numbers.length);
    for (int number : numbers) {
      out.writeInt(number);
    }
  }

  static int[] read(DataInput in) throws IOException {
    int[] numbers = new int[in.readVInt()];
    in.readInts(numbers, 0, numbers.length);
    return numbers;
  }
}
