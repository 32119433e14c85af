package org.talegraph.triples;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.Iterator;
import org.talegraph.dump.TripleTable;

/**
 * The triples in one order. Those that begin with one term lie together, as sorted pairs of their
 * other two terms. Thread-safe.
 */
public final class Permutation {
  private final IntBuffer starts;
  private final LongBuffer pairs;

  Permutation(Iterator<ByteBuffer> sections) {
    this.starts = sections.next().asIntBuffer();
    this.pairs = sections.next().asLongBuffer();
  }

  /** Writes rows that are sorted by these columns, and gives where those of each term start. */
  static int[] write(TripleTable rows, int terms, int first, int second, int third, Sections file)
      throws IOException {
    int[] starts = new int[terms + 2];
    for (int row = 0; row < rows.rows(); row++) {
      // Two spellings of one number, such as 1 and 01, are one term.
      starts[rows.get(row, first) + 1] += rows.continues(row, 3) ? 0 : 1;
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    file.write(starts);
    for (int row = 0; row < rows.rows(); row++) {
      if (!rows.continues(row, 3)) {
        file.putLong(pair(rows.get(row, second), rows.get(row, third)));
      }
    }
    file.end();
    return starts;
  }

  public int size() {
    return pairs.limit();
  }

  /**
   * Where the triples that begin with a term start. Those of the next term start where they end.
   */
  public int start(int first) {
    return starts.get(first);
  }

  /** The first position in a range whose pair is not below the given one, or else its end. */
  public int seek(int from, int to, int second, int third) {
    long sought = pair(second, third);
    int low = from;
    int high = to;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (pairs.get(middle) < sought) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** It takes a search, unlike the other two terms. */
  public int first(int position) {
    int low = 0;
    int high = starts.limit() - 1;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (starts.get(middle) <= position) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  public int second(int position) {
    return (int) (pairs.get(position) >>> Integer.SIZE);
  }

  public int third(int position) {
    return (int) pairs.get(position);
  }

  private static long pair(int second, int third) {
    return (long) second << Integer.SIZE | third;
  }
}
