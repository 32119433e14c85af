package org.talegraph.triples;

import java.io.IOException;
import java.nio.IntBuffer;

/**
 * The triples of one predicate, as sorted pairs of the term at one end and that at the other. A
 * small directory tells where a term's pairs lie, so a join reads little memory, and reads it in
 * order.
 */
public final class Adjacency {
  private static final int HEADER = 3;

  private final Permutation pairs;
  private final IntBuffer directories;
  private final int start;
  private final int end;
  private final int lowest;
  private final int highest;
  private final int shift;
  private final int directory;

  /**
   * One predicate's directory is its lowest key, highest key and shift, and then the start of each
   * bucket of keys.
   */
  Adjacency(Permutation pairs, IntBuffer directories, int predicate, int at) {
    this.pairs = pairs;
    this.directories = directories;
    this.start = pairs.start(predicate);
    this.end = pairs.start(predicate + 1);
    this.lowest = start == end ? 1 : directories.get(at);
    this.highest = start == end ? 0 : directories.get(at + 1);
    this.shift = start == end ? 0 : directories.get(at + 2);
    this.directory = at + HEADER;
  }

  /**
   * Writes the directory of the keys of one predicate, which begin at {@code start}, and gives its
   * length.
   */
  static int write(int[] keys, int start, int end, Sections file) throws IOException {
    int lowest = keys[start];
    int span = keys[end - 1] - lowest;
    int shift = 0;
    while (span >> shift > 2L * (end - start)) {
      shift++;
    }
    file.putInt(lowest);
    file.putInt(keys[end - 1]);
    file.putInt(shift);
    int buckets = (span >> shift) + 2;
    for (int bucket = 0, at = start; bucket < buckets; bucket++) {
      while (at < end && (keys[at] - lowest) >> shift < bucket) {
        at++;
      }
      file.putInt(at);
    }
    return HEADER + buckets;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  /** Where the pairs with that key start, above where they end. */
  public long range(int key) {
    if (key < lowest || key > highest) {
      return 0;
    }
    int bucket = directory + ((key - lowest) >> shift);
    int from = directories.get(bucket);
    int to = directories.get(bucket + 1);
    if (shift > 0) {
      from = pairs.seek(from, to, key, 0);
      to = pairs.seek(from, to, key + 1, 0);
    }
    return (long) from << Integer.SIZE | to;
  }

  public static int from(long range) {
    return (int) (range >>> Integer.SIZE);
  }

  public static int to(long range) {
    return (int) range;
  }

  public boolean has(int key, int value) {
    long range = range(key);
    int at =
        to(range) - from(range) > 1 ? pairs.seek(from(range), to(range), key, value) : from(range);
    return at < to(range) && value(at) == value;
  }

  public int key(int position) {
    return pairs.second(position);
  }

  public int value(int position) {
    return pairs.third(position);
  }
}
