package org.talegraph.triples;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Iterator;
import java.util.stream.IntStream;
import org.talegraph.dump.TripleTable;

/**
 * An order that begins with the predicate, with the directories of its {@link Adjacency}.
 * Thread-safe.
 */
public final class ByPredicate {
  private final Permutation pairs;
  private final IntBuffer directories;

  /** Each predicate, in order, and after them all where the directory of each begins. */
  private final int[] places;

  ByPredicate(Iterator<ByteBuffer> sections) {
    pairs = new Permutation(sections);
    directories = sections.next().asIntBuffer();
    IntBuffer stored = sections.next().asIntBuffer();
    places = new int[stored.limit()];
    stored.get(places);
  }

  /**
   * The rows are sorted by the predicate, and then by the columns {@code key} and {@code value}.
   */
  static void write(TripleTable rows, int terms, int key, int value, Sections file)
      throws IOException {
    int[] starts = Permutation.write(rows, terms, 1, key, value, file);
    int[] keys =
        IntStream.range(0, rows.rows())
            .filter(row -> !rows.continues(row, 3))
            .map(row -> rows.get(row, key))
            .toArray();
    int[] predicates =
        IntStream.rangeClosed(1, terms).filter(term -> starts[term] < starts[term + 1]).toArray();
    int[] places = Arrays.copyOf(predicates, 2 * predicates.length);
    for (int i = 0, at = 0; i < predicates.length; i++) {
      places[predicates.length + i] = at;
      at += Adjacency.write(keys, starts[predicates[i]], starts[predicates[i] + 1], file);
    }
    file.end();
    file.write(places);
  }

  public Permutation all() {
    return pairs;
  }

  /** They are empty for a number that is no predicate's, and for 0. */
  public Adjacency of(int predicate) {
    int found = Arrays.binarySearch(places, 0, places.length / 2, predicate);
    return found < 0
        ? new Adjacency(pairs, directories, 0, 0)
        : new Adjacency(pairs, directories, predicate, places[places.length / 2 + found]);
  }
}
